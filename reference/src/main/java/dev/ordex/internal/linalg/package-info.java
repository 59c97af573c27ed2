/** Balls of matrices, and certified norms and distances between them. */
package dev.ordex.internal.linalg;
