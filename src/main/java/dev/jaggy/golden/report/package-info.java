/** Results, and their reports as HTML, JUnit XML and JSON. */
package dev.jaggy.golden.report;
