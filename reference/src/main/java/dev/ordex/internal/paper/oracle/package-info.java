/** The oracles Col and MatrixVal, and the colouring into one-sparse parts. */
package dev.ordex.internal.paper.oracle;
