package dev.ordex.claims.report;

import java.util.Locale;

/** The claims of the paper, in its own order of argument. */
public enum Claim {
  SUZUKI_CONSTANT(
      "Eq. (10)",
      "s_l = 1/(4 - 4^(1/(2l-1))) solves 4s^(2l-1) + (1-4s)^(2l-1) = 0 and lies between 1/3 and"
          + " 1/2, so every sample time stays in its step."),
  ORDER(
      "Eq. (10)",
      "U_k is unitary and symmetric in time, has 2m 5^(k-1) exponentials, and has a local error of"
          + " order 2k+1."),
  STEP_ERROR(
      "Eq. (44)",
      "One step errs by at most 2[2k(5/3)^(k-1) Λ Δt]^(2k+1), if 4k√2 (5/3)^(k-1) Λ Δt ≤ 3/2."),
  STEP_COUNT(
      "Eq. (12)",
      "r = ⌈2 [2k(5/3)^(k-1) Λ Δt]^(1+1/2k) / ε^(1/2k)⌉ steps reach ε, if ε ≤ (9/10)(5/3)^k Λ Δt."),
  DURATIONS(
      "Eqs. (A5), (A6)",
      "No exponential lasts longer than 2k/3^k of its step, and together they last at most"
          + " 8kMd²(5/3)^(k-1) Δt."),
  DECOMPOSITION(
      "Eq. (9)",
      "6d² one-sparse Hermitian parts sum to H_μ, are fixed in time, and are 6d²Λ-smooth."),
  ROUND_OFF(
      "Lemma 1, Appendix A",
      "n_t bits of time and n_H bits for each entry keep the round-off error within ε/2."),
  PERTURBATION(
      "Eqs. (38), (A3)", "The errors of unitary factors add, and ‖e^(-iA) - e^(-iB)‖ ≤ ‖A - B‖."),
  TRACE_DISTANCE("Eq. (3)", "An operator error of ε leaves a trace distance of at most ε."),
  CONSTANT_STEPS(
      "Lemma 4, Theorem 5",
      "With equal steps the integrator errs by at most ε/2 and the whole run by at most ε, at a"
          + " cost within Eq. (25)."),
  BASIS_CHANGES("Eq. (30)", "A run changes basis at most N_exp/(3d²) times."),
  PIECEWISE(
      "Corollary 6",
      "With jumps, the gaps cost at most ε/6, the integrator ε/3 and round-off ε/2, at a cost"
          + " within Eq. (32)."),
  VARIABLE_STEPS("Lemma 7", "Any mesh that obeys Eq. (42) errs by at most ε/2."),
  ADAPTIVE_STEPS(
      "Theorem 8",
      "Υ obeys Eq. (53), the steps of Eq. (51) obey Eq. (42), r ≤ r_g, and the run reaches ε at"
          + " a cost within Eq. (48)."),
  SCALING(
      "Theorem 2, Corollary 3",
      "The cost grows as (ῩΔt)^(1+1/2k) / ε^(1/2k), and with k_0 the exponent of Δt tends to 1."),
  ONE_SPARSE_COST(
      "Lemma 9",
      "A one-sparse exponential takes at most C = 4n(z_n + 2) + 3n_H queries, with z_n corrected."),
  ONE_SPARSE_CIRCUIT(
      "Lemma 10, Eqs. (70), (72)",
      "The circuit, with Eq. (72) corrected, applies the exponential with 3n_H value queries and one"
          + " value qubit, and clears its ancillas."),
  UPSILON_SLOPE("Appendix B, corrected", "|Υ_P'| ≤ max(Υ_P², Υ_(P+1)^(P+2) / ((P+1) Υ_P^P))."),
  GAUSSIAN_EXAMPLE(
      "Fig. 1",
      "As a Gaussian pulse narrows, the adaptive cost stays nearly constant and the cost of equal"
          + " steps diverges."),
  MIXED_ORDER_EXAMPLE(
      "Fig. 2", "k = 1 near the singularity and k = 2 beyond it costs less than k = 1 alone.");

  private final String source;
  private final String statement;

  Claim(String source, String statement) {
    this.source = source;
    this.statement = statement;
  }

  /** The name in reports and docs. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String source() {
    return source;
  }

  String statement() {
    return statement;
  }

  /** Whether it is one of the paper's figures. */
  boolean isExample() {
    return this == GAUSSIAN_EXAMPLE || this == MIXED_ORDER_EXAMPLE;
  }

  /** Whether it says that a whole run, with the paper's own steps, comes within ε of U. */
  boolean isEndToEnd() {
    return switch (this) {
      case CONSTANT_STEPS, PIECEWISE, VARIABLE_STEPS, ADAPTIVE_STEPS -> true;
      default -> false;
    };
  }

  /** Whether it bounds a distance from an exact evolution. */
  boolean isAboutAnError() {
    return switch (this) {
      case ORDER,
          STEP_ERROR,
          STEP_COUNT,
          ROUND_OFF,
          PERTURBATION,
          TRACE_DISTANCE,
          ONE_SPARSE_CIRCUIT ->
          true;
      default -> isEndToEnd();
    };
  }
}
