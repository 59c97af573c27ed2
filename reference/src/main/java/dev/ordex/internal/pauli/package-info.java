/** Pauli strings and matrix units, and how qubits number the rows of a matrix. */
package dev.ordex.internal.pauli;
