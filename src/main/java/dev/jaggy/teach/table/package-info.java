/** Step tables and worked solutions in text, Markdown, LaTeX, CSV and JSON. */
package dev.jaggy.teach.table;
