package dev.ordex.spec;

import static dev.ordex.spec.Arithmetic.big;
import static dev.ordex.spec.Arithmetic.check;
import static dev.ordex.spec.Arithmetic.checkIndex;
import static dev.ordex.spec.Arithmetic.fives;
import static dev.ordex.spec.Arithmetic.power;
import static dev.ordex.spec.Arithmetic.square;
import static dev.ordex.spec.Arithmetic.threes;

import java.math.BigInteger;

/** What steps of U_k cost on M terms of sparsity d, counted over all 6d² colours. */
public final class Costs {
  private final int k;
  private final int terms;
  private final int sparsity;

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
  public static Costs of(int k, int terms, int sparsity) {
    checkIndex(k);
    check(terms >= 1 && sparsity >= 1, "the number of terms and the sparsity must be at least 1");
    return new Costs(k, terms, sparsity);
  }

  /** The 2m 5^(k-1) exponentials in one step of U_k over m terms (eq:suzuki2). */
  public static BigInteger exponentialsPerStep(int k, int terms) {
    checkIndex(k);
    check(terms >= 1, "the number of terms must be at least 1");
    return big(2L * terms).multiply(fives(k));
  }

  /** The share of its step, 2k/3^k, that no exponential outlasts (eq:dtformula). */
  public static Ratio longestExponential(int k) {
    checkIndex(k);
    return new Ratio(big(2L * k), power(big(3), k));
  }

  /** The queries for one one-sparse exponential, C = 4n(z_n + 2) + 3n_H (Lemma 9). */
  public static BigInteger queriesPerExponential(int qubits, int valueBits) {
    check(qubits >= 1 && valueBits >= 2, "there must be at least 1 qubit and 2 value bits");
    return big(4L * qubits).multiply(big(CoinTossing.rounds(qubits) + 2L)).add(big(3L * valueBits));
  }

  /** The bound on all exponentials' total duration, as a multiple of Δt (eq:sumtbnd). */
  public Ratio totalDuration() {
    return new Ratio(
        big(8L * k).multiply(big(terms)).multiply(square(sparsity)).multiply(fives(k)), threes(k));
  }

  /** The exponentials in r steps, N_exp = 12Md² 5^(k-1) r (eq:Nexpmod). */
  public BigInteger exponentials(BigInteger steps) {
    check(steps.signum() >= 0, "the number of steps must be at least 0");
    return big(12L * terms).multiply(square(sparsity)).multiply(fives(k)).multiply(steps);
  }

  /** The basis changes in r steps, N_T = N_exp/(3d²) (eq:thmbt0). */
  public BigInteger basisChanges(BigInteger steps) {
    check(steps.signum() >= 0, "the number of steps must be at least 0");
    return big(4L * terms).multiply(fives(k)).multiply(steps);
  }

  /** The queries in r steps, QueryCost = C N_exp (eq:Noracle0). */
  public BigInteger queries(BigInteger steps, BigInteger queriesPerExponential) {
    check(queriesPerExponential.signum() >= 0, "the queries per exponential must be at least 0");
    return queriesPerExponential.multiply(exponentials(steps));
  }
}
