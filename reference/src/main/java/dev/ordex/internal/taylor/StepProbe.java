package dev.ordex.internal.taylor;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Fixed;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.runtime.CostModel;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.runtime.Option;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads expectation values inside one step of a state, from the terms that the step forms anyway.
 * For a few times it sums the state at each. For many it forms each value as a polynomial in time,
 * whose cost does not depend on their number. docs/rigour.md derives the enclosure.
 */
public final class StepProbe {
  /** States at single times may take this much memory even if the polynomials would take less. */
  private static final double SPARE_BYTES = 256e6;

  /** The share of a step's limbs that are not zero, as its terms shrink; counted on spin chains. */
  private static final double LIMBS_IN_USE = 0.6;

  private final List<SparseOperator> observables;
  private final List<Interval> positions;
  private final FixedPointFormat format;
  private final Magnitude tolerance;
  private final int terms;
  private final int length;
  private final double seconds;
  private final LimbVector product;
  private final ExpectationPolynomials wholeStep;

  /** The state at each position, or none if the polynomials are used. */
  private final List<StateAtPosition> states = new ArrayList<>();

  /**
   * Prepares to read a step.
   *
   * @param observables Hermitian operators with {@link #operatorBits} fraction bits
   * @param positions enclosures of fractions of the step, each within [0, 1]
   * @param tolerance what may be left out of a value to save work
   */
  public StepProbe(
      List<SparseOperator> observables,
      List<Interval> positions,
      TaylorStep step,
      FixedPointFormat format,
      Magnitude tolerance) {
    this.observables = List.copyOf(observables);
    this.positions = List.copyOf(positions);
    this.format = format;
    this.tolerance = tolerance;
    this.terms = step.order() + 1;
    this.length = (int) (2 * format.entries());
    this.product = new LimbVector(length, format.limbs() + ExpectationPolynomials.EXTRA_LIMBS);
    this.wholeStep = polynomials(terms);

    double limbs = format.limbs() + 1;
    double entries = observables.stream().mapToDouble(a -> (double) a.column.length / a.size).sum();
    double byPolynomials =
        CostModel.expectations(format.entries(), limbs, terms, observables.size(), entries);
    double byStates =
        positions.size()
            * (CostModel.stateInStep(format.entries(), limbs, terms)
                + CostModel.expectations(format.entries(), limbs, 1, observables.size(), entries));
    double polynomialBytes =
        (double) Integer.BYTES
            * length
            * (limbs * terms * LIMBS_IN_USE + ExpectationPolynomials.BATCH);
    double stateBytes = (double) Long.BYTES * length * (limbs + 1) * positions.size();
    boolean few = byStates < byPolynomials && stateBytes <= Math.max(polynomialBytes, SPARE_BYTES);
    Limits.requireMemory(
        few ? stateBytes : polynomialBytes, "use fewer times, or lower " + Option.DIGITS);
    this.seconds = few ? byStates : byPolynomials;
    if (few) {
      positions.forEach(position -> states.add(new StateAtPosition(position)));
    }
  }

  /** The fraction bits that an observable needs, for an evolution on this grid. */
  public static int operatorBits(FixedPointFormat format) {
    return format.bits() + Limbs.BITS * ExpectationPolynomials.EXTRA_LIMBS;
  }

  /** Rough seconds that the reading adds to the step. */
  public double seconds() {
    return seconds;
  }

  private ExpectationPolynomials polynomials(int count) {
    return new ExpectationPolynomials(observables, count, format, product, tolerance);
  }

  /** Takes the next Q_n, rounded to the grid, and keeps no reference to it. */
  void accept(LimbVector term) {
    if (states.isEmpty()) {
      wholeStep.add(term);
      return;
    }
    Magnitude norm = Magnitude.ZERO;
    for (int l = term.lead(); l < term.guard(); l++) {
      norm = norm.add(ExpectationPolynomials.norm(term, l));
    }
    for (StateAtPosition state : states) {
      state.add(term, norm);
    }
  }

  /**
   * For each position, an enclosure of each observable's value in the true state.
   *
   * @param radius the distance of the step's polynomial from the true state, all along the step
   */
  List<List<Interval>> values(Magnitude radius) {
    // An engine may have had to round its terms to the grid.
    Magnitude known =
        radius.add(MatrixBall.spread(format.entries(), format.unit().multiply(terms)));
    List<List<Interval>> values = new ArrayList<>();
    for (int p = 0; p < positions.size(); p++) {
      values.add(
          states.isEmpty()
              ? read(wholeStep, positions.get(p), known)
              : states.get(p).values(known));
    }
    return values;
  }

  /** The true state has a norm of at most 3/2, so a distance r moves a value by ‖A‖ r (3 + r). */
  private List<Interval> read(ExpectationPolynomials source, Interval position, Magnitude radius) {
    Magnitude reach = radius.multiply(radius.add(Magnitude.of(3)));
    List<Interval> values = new ArrayList<>();
    for (int a = 0; a < observables.size(); a++) {
      values.add(
          source.at(a, position).widen(reach.multiply(observables.get(a).normBound()).toDyadic()));
    }
    return values;
  }

  /** Σ Q_n s^n at one s. */
  private final class StateAtPosition {
    private final Interval position;
    private final LimbVector sum = new LimbVector(length, format.limbs());
    private Interval power = Interval.ONE;
    private Magnitude error = Magnitude.ZERO;

    StateAtPosition(Interval position) {
      this.position = position;
    }

    void add(LimbVector term, Magnitude norm) {
      // One limb past the grid, since the terms are far larger than their sum.
      Fixed factor = Fixed.of(power, format.bits() + Limbs.BITS);
      long[][] scalars = {Limbs.split(factor.value(), format.limbs() + 1)};
      sum.addProducts(scalars, new LimbVector[] {term}, 1);
      error = error.add(factor.error().multiply(norm));
      power = power.multiply(position);
    }

    List<Interval> values(Magnitude radius) {
      sum.round();
      ExpectationPolynomials constant = polynomials(1);
      constant.add(sum);
      Magnitude rounding =
          MatrixBall.spread(format.entries(), format.productError().multiply(terms + 1));
      return read(constant, Interval.ZERO, radius.add(error).add(rounding));
    }
  }
}
