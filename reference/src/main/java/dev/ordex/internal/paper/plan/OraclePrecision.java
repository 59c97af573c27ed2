package dev.ordex.internal.paper.plan;

import java.math.BigDecimal;

/**
 * The precision of the oracle MatrixVal (Lemma 1), and the bounds that it rests on.
 *
 * @param lambdaMax Λ_max, at least every ‖H_μ(t)‖; zero only if H is
 * @param derivativeMax at least every ‖H_μ'(t)‖
 * @param timeBits n_t
 * @param valueBits n_H
 */
public record OraclePrecision(
    BigDecimal lambdaMax, BigDecimal derivativeMax, int timeBits, int valueBits) {}
