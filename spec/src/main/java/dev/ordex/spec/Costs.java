package dev.ordex.spec;

import java.math.BigInteger;

/** What steps of U_k cost on M terms of sparsity d, counted over all 6d² colours. */
public final /*@ pure @*/ class Costs {
  private final /*@ spec_public @*/ int k;
  private final /*@ spec_public @*/ int terms;
  private final /*@ spec_public @*/ int sparsity;

  /*@ public invariant hypotheses(k, terms, sparsity); @*/
  /*+KeY@ public invariant terms <= 2147483647 && sparsity <= 2147483647; @*/

  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper boolean hypotheses(int k, int terms, int sparsity) {
  @   return 1 <= k && k <= 100 && terms >= 1 && sparsity >= 1;
  @ }
  @*/

  // Eq. (10): U_k over m terms has 2m 5^(k-1) exponentials.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper \bigint lengthOfStep(\bigint k, \bigint m) {
  @   return Product.times(2 * m, Exact.pow(5, k - 1));
  @ }
  @*/

  // N_exp: r steps over the m = 6Md² one-sparse parts of Eq. (9).
  /*-KeY@ inline code_bigint_math @*/
  /*@ public model pure helper \bigint nExp(\bigint r) {
  @   return Product.times(lengthOfStep(k, Product.times3(6 * terms, sparsity, sparsity)), r);
  @ }
  @*/

  // Eq. (65), with the z_n that the colouring needs.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper \bigint cBound(\bigint n, \bigint valueBits) {
  @   return Product.times(4 * n, CoinTossing.z(n) + 2) + 3 * valueBits;
  @ }
  @*/

  // U_1 has 4M basis changes and 12Md² exponentials.
  /*-KeY@ private normal_behavior
  @   ensures \result;
  @   ensures Product.times3(3 * d, d, Product.times3(4 * m, f, r))
  @       == Product.times(Product.times(2 * Product.times3(6 * m, d, d), f), r);
  @ private static model pure helper boolean perBasisChange(
  @     \bigint m, \bigint d, \bigint f, \bigint r) {
  @   Product.unfold3(4 * m, f, r);
  @   Product.unfold3(3 * d, d, 4 * m * f * r);
  @   Product.unfold3(6 * m, d, d);
  @   Product.unfold(2 * (6 * m * d * d), f);
  @   Product.unfold(2 * (6 * m * d * d) * f, r);
  @   return true;
  @ }
  @*/

  /*@ private normal_behavior
  @   requires hypotheses(k, terms, sparsity);
  @   ensures this.k == k && this.terms == terms && this.sparsity == sparsity;
  @*/
  private Costs(int k, int terms, int sparsity) {
    this.k = k;
    this.terms = terms;
    this.sparsity = sparsity;
  }

  /**
   * Bundles the hypotheses.
   *
   * @param terms M ≥ 1
   * @param sparsity d ≥ 1
   */
  /*@ public normal_behavior
  @   requires hypotheses(k, terms, sparsity);
  @   ensures \invariant_for(\result);
  @   ensures \result.k == k && \result.terms == terms && \result.sparsity == sparsity;
  @ also public exceptional_behavior
  @   requires !hypotheses(k, terms, sparsity);
  @   signals_only IllegalArgumentException;
  @*/
  public static Costs of(int k, int terms, int sparsity) {
    if (k < 1 || k > 100 || terms < 1 || sparsity < 1) {
      throw new IllegalArgumentException("costs need 1 <= k <= 100, terms >= 1, sparsity >= 1");
    }
    return new Costs(k, terms, sparsity);
  }

  /** The 2m 5^(k-1) exponentials in one step of U_k over m terms, Eq. (10). */
  /*@ public normal_behavior
  @   requires 1 <= k && k <= 100 && terms >= 1;
  @   ensures \result.value == lengthOfStep(k, terms);
  @ also public exceptional_behavior
  @   requires !(1 <= k && k <= 100 && terms >= 1);
  @   signals_only IllegalArgumentException;
  @*/
  public static BigInteger exponentialsPerStep(int k, int terms) {
    if (k < 1 || k > 100 || terms < 1) {
      throw new IllegalArgumentException("a step needs 1 <= k <= 100, terms >= 1");
    }
    return Product.of(Exact.big(2L * terms), Exact.fives(k));
  }

  /** The share of its step, 2k/3^k, that no exponential outlasts, Eq. (A5). */
  /*@ public normal_behavior
  @   requires 1 <= k && k <= 100;
  @   ensures \invariant_for(\result) && \result.is(2 * k, Exact.pow(3, k));
  @ also public exceptional_behavior
  @   requires !(1 <= k && k <= 100);
  @   signals_only IllegalArgumentException;
  @*/
  public static Ratio longestExponential(int k) {
    if (k < 1 || k > 100) {
      throw new IllegalArgumentException("a step needs 1 <= k <= 100");
    }
    return new Ratio(Exact.big(2L * k), Exact.power(Exact.big(3), k));
  }

  /** The queries for one one-sparse exponential, C = 4n(z_n + 2) + 3n_H (Lemma 9). */
  /*@ public normal_behavior
  @   requires qubits >= 1 && valueBits >= 2;
  @   ensures \result.value == cBound(qubits, valueBits) && \result.value >= 1;
  @ also public exceptional_behavior
  @   requires !(qubits >= 1 && valueBits >= 2);
  @   signals_only IllegalArgumentException;
  @*/
  public static BigInteger queriesPerExponential(int qubits, int valueBits) {
    if (qubits < 1 || valueBits < 2) {
      throw new IllegalArgumentException("Lemma 9 needs qubits >= 1, valueBits >= 2");
    }
    int rounds = CoinTossing.rounds(qubits);
    return Product.of(Exact.big(4L * qubits), Exact.big(rounds + 2L))
        .add(Exact.big(3L * valueBits));
  }

  /** The bound on all exponentials' total duration, as a multiple of Δt, Eq. (A6). */
  /*@ public normal_behavior
  @   ensures \invariant_for(\result);
  @   ensures \result.is(
  @       Product.times4(8 * k, terms, Product.times(sparsity, sparsity), Exact.pow(5, k - 1)),
  @       Exact.pow(3, k - 1));
  @*/
  public Ratio totalDuration() {
    return new Ratio(
        Product.of(Exact.big(8L * k), Exact.big(terms), Exact.square(sparsity), Exact.fives(k)),
        Exact.threes(k));
  }

  /** The exponentials in r steps, N_exp = 12Md² 5^(k-1) r, Eq. (27). */
  /*@ public normal_behavior
  @   requires steps.value >= 0;
  @   ensures \result.value == nExp(steps.value) && \result.value >= 0;
  @ also public exceptional_behavior
  @   requires steps.value < 0;
  @   signals_only IllegalArgumentException;
  @*/
  public BigInteger exponentials(BigInteger steps) {
    if (steps.signum() < 0) {
      throw new IllegalArgumentException("costs need steps >= 0");
    }
    BigInteger d = Exact.big(sparsity);
    BigInteger parts = Product.of(Exact.big(6L * terms), d, d);
    return Product.of(Product.of(parts.add(parts), Exact.fives(k)), steps);
  }

  /** The basis changes in r steps, N_T = N_exp/(3d²), Eq. (30). */
  /*@ public normal_behavior
  @   requires steps.value >= 0;
  @   ensures Product.times3(3 * sparsity, sparsity, \result.value) == nExp(steps.value);
  @ also public exceptional_behavior
  @   requires steps.value < 0;
  @   signals_only IllegalArgumentException;
  @*/
  public BigInteger basisChanges(BigInteger steps) {
    if (steps.signum() < 0) {
      throw new IllegalArgumentException("costs need steps >= 0");
    }
    /*-KeY@ assert perBasisChange(terms, sparsity, Exact.pow(5, k - 1), steps.value); @*/
    return Product.of(Exact.big(4L * terms), Exact.fives(k), steps);
  }

  /** The queries in r steps, QueryCost = C N_exp, Eq. (25). */
  /*@ public normal_behavior
  @   requires steps.value >= 0 && queriesPerExponential.value >= 0;
  @   ensures \result.value == Product.times(queriesPerExponential.value, nExp(steps.value));
  @ also public exceptional_behavior
  @   requires steps.value < 0 || queriesPerExponential.value < 0;
  @   signals_only IllegalArgumentException;
  @*/
  public BigInteger queries(BigInteger steps, BigInteger queriesPerExponential) {
    if (steps.signum() < 0 || queriesPerExponential.signum() < 0) {
      throw new IllegalArgumentException("costs need steps >= 0, queriesPerExponential >= 0");
    }
    return Product.of(queriesPerExponential, exponentials(steps));
  }
}
