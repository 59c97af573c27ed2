/** A problem as terms on pieces of time, and the checks that make it a Hamiltonian. */
package dev.ordex.internal.hamiltonian;
