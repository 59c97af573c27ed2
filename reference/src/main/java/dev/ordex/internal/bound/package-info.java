/**
 * A certified bound on a product formula's error at any number of qubits, from a series in nested
 * commutators. docs/large-systems.md has the argument, and the names that are used here.
 */
package dev.ordex.internal.bound;
