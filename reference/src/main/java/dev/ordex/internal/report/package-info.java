/**
 * Writes each result as JSON and as a readable summary, once for the Java API and the command line.
 * Nothing here computes a result.
 */
package dev.ordex.internal.report;
