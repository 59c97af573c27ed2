/** The certified comparison of a candidate with its reference. Nothing here guesses. */
package dev.ordex.internal.check;
