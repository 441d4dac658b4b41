/** YAML text to a tree of {@link dev.jaggy.read.yaml.Node}s that know their line and column. */
package dev.jaggy.read.yaml;
