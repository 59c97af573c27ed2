/** Matrices and vectors: .npy, Matrix Market, JSON, tables and printed arrays. */
package dev.ordex.internal.format.array;
