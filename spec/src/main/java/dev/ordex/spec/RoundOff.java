package dev.ordex.spec;

import static dev.ordex.spec.Arithmetic.big;
import static dev.ordex.spec.Arithmetic.bitsFor;
import static dev.ordex.spec.Arithmetic.check;
import static dev.ordex.spec.Arithmetic.checkIndex;
import static dev.ordex.spec.Arithmetic.checkTolerance;
import static dev.ordex.spec.Arithmetic.fives;
import static dev.ordex.spec.Arithmetic.square;
import static dev.ordex.spec.Arithmetic.threes;

import java.math.BigInteger;

/** The hypotheses of Lemma 1, and the precision that keeps round-off within ε/2 (eq:n'eq0). */
public final class RoundOff {
  private final int k;
  private final int terms;
  private final int sparsity;
  private final Ratio duration;
  private final Ratio epsilon;

  private RoundOff(int k, int terms, int sparsity, Ratio duration, Ratio epsilon) {
    this.k = k;
    this.terms = terms;
    this.sparsity = sparsity;
    this.duration = duration;
    this.epsilon = epsilon;
  }

  /**
   * Bundles the hypotheses.
   *
   * @param terms M ≥ 1
   * @param sparsity d ≥ 1
   * @param duration Δt &gt; 0
   */
  public static RoundOff of(int k, int terms, int sparsity, Ratio duration, Ratio epsilon) {
    checkIndex(k);
    checkTolerance(epsilon);
    check(
        terms >= 1 && sparsity >= 1 && duration.num.signum() > 0,
        "the number of terms, the sparsity and the duration must be positive");
    return new RoundOff(k, terms, sparsity, duration, epsilon);
  }

  private BigInteger xn() {
    return big(32L * k)
        .multiply(big(terms))
        .multiply(square(sparsity))
        .multiply(fives(k))
        .multiply(duration.num)
        .multiply(epsilon.den);
  }

  private BigInteger xd() {
    return threes(k).multiply(duration.den).multiply(epsilon.num);
  }

  /**
   * The least n_t that is at least 1.
   *
   * @param derivativeMax the bound on every ‖H_μ'(t)‖, at least 0
   */
  public int timeBits(Ratio derivativeMax) {
    check(derivativeMax.num.signum() >= 0, "the bound on the derivative must be at least 0");
    return bitsFor(
        xn().multiply(derivativeMax.num).multiply(duration.num),
        xd().multiply(derivativeMax.den).multiply(duration.den));
  }

  /**
   * The least n_H that is at least 2. It is even: half for the modulus, half for the phase.
   *
   * @param normMax Λ_max ≥ 0
   */
  public int valueBits(Ratio normMax) {
    check(normMax.num.signum() >= 0, "the bound on the norm must be at least 0");
    return 2 * bitsFor(big(8).multiply(xn()).multiply(normMax.num), xd().multiply(normMax.den));
  }

  /** Whether n_t and n_H satisfy eq:n'eq0, which is also condition 3 of Corollary 6. */
  public boolean allows(int timeBits, int valueBits, Ratio derivativeMax, Ratio normMax) {
    return timeBits >= timeBits(derivativeMax) && valueBits >= valueBits(normMax);
  }
}
