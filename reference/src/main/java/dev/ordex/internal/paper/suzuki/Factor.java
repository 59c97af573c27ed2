package dev.ordex.internal.paper.suzuki;

import dev.ordex.internal.number.Interval;

/**
 * One exponential exp(-i H_term(time) duration) of a product formula.
 *
 * @param term counted from 0
 * @param duration negative where the formula runs backwards
 */
public record Factor(int term, Interval time, Interval duration) {}
