/**
 * Evolves one state in plain doubles, with no bound on the error. It only guides the search for a
 * cause, and nothing that it computes is stated as certified.
 */
package dev.ordex.internal.diagnosis.plain;
