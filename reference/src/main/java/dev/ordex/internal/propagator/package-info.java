/** The exact propagator U, with a rigorous radius. */
package dev.ordex.internal.propagator;
