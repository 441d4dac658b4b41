/** What YAML, tables and the command line share: decoding, numbers, colours, keywords, messages. */
package dev.jaggy.read.text;
