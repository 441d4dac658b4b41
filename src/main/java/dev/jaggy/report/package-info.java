/**
 * The results of a check, a comparison or an audit, and their reports as HTML, JUnit XML, JSON and
 * Markdown.
 */
package dev.jaggy.report;
