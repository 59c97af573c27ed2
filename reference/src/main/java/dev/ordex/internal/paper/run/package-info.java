/** Runs the algorithm: the product Ũ, its counts, and its distance from U. */
package dev.ordex.internal.paper.run;
