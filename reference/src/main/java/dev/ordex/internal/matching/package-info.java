/**
 * Compares a circuit of any size with a product formula, block by block. {@code Search} is a
 * heuristic, and {@code Certificate} alone decides what its moves prove. docs/large-circuits.md has
 * the argument.
 */
package dev.ordex.internal.matching;
