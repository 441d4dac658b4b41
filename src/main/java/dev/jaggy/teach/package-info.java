/** Step tables and figures. This package holds what keeps text as text in LaTeX and XML. */
package dev.jaggy.teach;
