/**
 * The formulas and preconditions of "Simulating Quantum Dynamics On A Quantum Computer" (Wiebe,
 * Berry, Høyer and Sanders), in exact arithmetic and under JML contracts.
 *
 * <p>Names such as Eq. (12) are the labels in the paper's LaTeX source (arXiv:1011.3489). Every
 * class is immutable. An illegal argument throws {@link java.lang.IllegalArgumentException}. The
 * Suzuki index k is from 1 to 100, and ε is in (0, 1]. Where a quantity is irrational, pass a
 * rational bound on its safe side: above for Λ, Υ, K² and Δt, below for ε.
 */
package dev.ordex.spec;
