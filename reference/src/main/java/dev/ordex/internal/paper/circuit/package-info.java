/** The gates of one one-sparse exponential (Lemmas 9 and 10). */
package dev.ordex.internal.paper.circuit;
