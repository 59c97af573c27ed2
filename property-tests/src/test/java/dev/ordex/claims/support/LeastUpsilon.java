package dev.ordex.claims.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Verdict;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.paper.plan.SimulationPlan;
import java.util.ArrayList;
import java.util.List;

/** Υ_P of Appendix B, from symbolic derivatives. It shares no code with the bounds of a plan. */
public final class LeastUpsilon {
  private final int size;
  private final List<List<HamiltonianTerm>> derivatives = new ArrayList<>();

  /** For the terms of one piece. */
  public LeastUpsilon(Hamiltonian hamiltonian, int piece) {
    size = 1 << hamiltonian.qubits();
    derivatives.add(hamiltonian.pieces().get(piece).terms());
  }

  /** Encloses max over p ≤ P of (Σ‖H_μ^(p)‖)^(1/(p+1)) at all the given times. */
  public Interval at(int order, Interval times) {
    Interval largest = Interval.ZERO;
    for (int p = 0; p <= order; p++) {
      Interval sum = norms(p, times).stream().reduce(Interval.ZERO, Interval::add);
      largest = largest.max(Functions.root(sum, p + 1));
    }
    return largest;
  }

  /** Encloses ‖H_μ^(p)‖ for each term. */
  public List<Interval> norms(int p, Interval times) {
    return terms(p).stream().map(term -> Models.at(term, size, times).norm()).toList();
  }

  /** Fails if a plan's Λ_max, bound on H' or H_max is certainly too small at a time. */
  public void assertBounded(SimulationPlan plan, Interval time) {
    for (Interval norm : norms(0, time)) {
      assertNotAbove("Λ_max", norm, Rational.of(plan.oracle().lambdaMax()));
    }
    for (Interval norm : norms(1, time)) {
      assertNotAbove("max ‖H'‖", norm, Rational.of(plan.oracle().derivativeMax()));
    }
    plan.gaps()
        .ifPresent(gaps -> assertNotAbove("H_max", at(0, time), Rational.of(gaps.normMax())));
  }

  /**
   * A bound may be reached exactly, and then no enclosure can show that it holds. So the enclosure
   * must only be narrow, and not wholly above the bound.
   */
  public static void assertNotAbove(String name, Interval least, Rational bound) {
    assertThat(least.atMost(bound))
        .as("%s = %s against %s", name, bound.approximate(), least)
        .isNotEqualTo(Verdict.VIOLATED);
    assertThat(least.width().toDouble(Round.UP))
        .as("the width of %s", least)
        .isLessThan(1e-3 * (1 + least.approximate()));
  }

  /** Each H_μ^(p). */
  public List<HamiltonianTerm> terms(int p) {
    while (derivatives.size() <= p) {
      derivatives.add(
          derivatives.get(derivatives.size() - 1).stream().map(Models::derivative).toList());
    }
    return derivatives.get(p);
  }
}
