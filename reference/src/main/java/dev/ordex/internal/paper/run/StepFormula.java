package dev.ordex.internal.paper.run;

import dev.ordex.internal.hamiltonian.Basis;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.paper.oracle.Decomposition;
import dev.ordex.internal.paper.suzuki.Factor;
import dev.ordex.internal.paper.suzuki.Splitting;
import java.util.ArrayList;
import java.util.List;

/** A product formula over the one-sparse parts, written out once for all steps, Eq. (29). */
record StepFormula(List<Slot> slots) {
  /** A slot, and its share of the intervals that it refers to. */
  static final int BYTES_PER_SLOT = 400;

  /**
   * One exponential of a step from time 0 to time 1.
   *
   * @param factor its {@code term} numbers a part
   * @param time near the factor's, as is {@code duration}
   * @param newTime whether H is sampled at another time than for the slot before
   * @param enters whether T_μ comes before it
   * @param leaves whether T_μ† comes after it
   */
  record Slot(
      Factor factor,
      int term,
      double time,
      double duration,
      boolean newTime,
      boolean enters,
      boolean leaves) {}

  static StepFormula of(Splitting splitting, Decomposition decomposition, int bits) {
    List<Factor> factors = new ArrayList<>();
    if (!decomposition.parts().isEmpty()) {
      splitting.forEach(decomposition.parts().size(), bits, factors::add);
    }
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      Factor factor = factors.get(i);
      int term = decomposition.parts().get(factor.term()).term();
      boolean changes =
          !decomposition.hamiltonian().terms().get(term).basis().equals(Basis.Named.COMPUTATIONAL);
      slots.add(
          new Slot(
              factor,
              term,
              factor.time().approximate(),
              factor.duration().approximate(),
              i == 0 || !isSame(factor.time(), factors.get(i - 1).time()),
              changes && !isOneSweep(factors, i - 1, decomposition),
              changes && !isOneSweep(factors, i, decomposition)));
    }
    return new StepFormula(slots);
  }

  private static boolean isSame(Interval first, Interval second) {
    return first.contains(second) && second.contains(first);
  }

  /** Whether a factor and the next are neighbours in one sweep over the parts of one term. */
  private static boolean isOneSweep(List<Factor> factors, int at, Decomposition decomposition) {
    if (at < 0 || at + 1 == factors.size()) {
      return false;
    }
    int part = factors.get(at).term();
    int next = factors.get(at + 1).term();
    return Math.abs(part - next) == 1
        && decomposition.parts().get(part).term() == decomposition.parts().get(next).term();
  }
}
