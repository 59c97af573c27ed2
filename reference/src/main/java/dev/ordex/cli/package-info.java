/**
 * The command line. A command reads its options, calls the Java API and prints the result. The
 * commands and their flags are stable; these classes are not part of the API.
 */
package dev.ordex.cli;
