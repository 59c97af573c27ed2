package dev.ordex.internal.trotter;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.pauli.PauliString;

/**
 * One rotation exp(-i angle string) of a product formula. A gate such as rz takes twice this angle.
 *
 * @param step counted from 0
 * @param term counted from 0
 * @param string the identity for a global phase
 * @param time when the term is taken
 */
public record PauliRotation(
    long step, int term, PauliString string, Interval time, Interval angle) {}
