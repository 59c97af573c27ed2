package dev.ordex.claims.support;

import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.model.Term;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import java.util.ArrayList;
import java.util.List;

/** Υ_P of Appendix B, from symbolic derivatives. It shares no code with the bounds of a plan. */
public final class LeastUpsilon {
  private final int size;
  private final List<List<Term>> derivatives = new ArrayList<>();

  /** For the terms of one piece. */
  public LeastUpsilon(Hamiltonian problem, int piece) {
    size = 1 << problem.qubits();
    derivatives.add(problem.pieces().get(piece).terms());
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

  /** Each H_μ^(p). */
  public List<Term> terms(int p) {
    while (derivatives.size() <= p) {
      derivatives.add(
          derivatives.get(derivatives.size() - 1).stream().map(Models::derivative).toList());
    }
    return derivatives.get(p);
  }
}
