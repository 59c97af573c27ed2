/**
 * The one scanner of text, places in files, spelling hints, and how numbers are read and printed.
 */
package dev.ordex.internal.text;
