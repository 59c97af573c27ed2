/** YAML and JSON as trees of text, in which each value keeps its place. */
package dev.ordex.internal.format.document;
