/** Sums of Pauli strings, as other libraries save and print them. */
package dev.ordex.internal.format.pauli;
