package dev.ordex.internal.bound;

import dev.ordex.internal.bound.Algebra.Derivation;
import dev.ordex.internal.bound.BallVector.Sparse;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.suzuki.Factor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The defect of one step as a series in its length τ, up to τ^degree, with a bound on the rest.
 * Every number is a ball, so each coefficient of the exact recursion lies in the one computed.
 */
final class Expansion {
  private static final Interval MIDDLE = Interval.of(Rational.HALF, PauliModel.BITS);
  private static final Ball MINUS_ONE = Ball.exactly(-1);

  private final PauliModel model;
  private final int order;
  private final int degree;
  private final Algebra algebra;
  private final Derivation clock;
  private final Derivation whole;
  private final List<Derivation> commutators = new ArrayList<>();
  private final List<Sparse> terms = new ArrayList<>();
  private final Sparse corrector;
  private final BallVector remainder = new BallVector();
  private final List<BallVector> sweep;
  private final List<Sparse> defect = new ArrayList<>();

  /**
   * Runs the recursion.
   *
   * @param corrector {@link Corrector#NONE}, unless the degree is at least the order
   * @throws WorkBudget.Exhausted if it outgrows the budget
   */
  Expansion(PauliModel model, int order, int degree, Corrector corrector, WorkBudget budget) {
    this.model = model;
    this.order = order;
    this.degree = degree;
    this.algebra = new Algebra(model, budget);
    this.clock = algebra.clock();
    this.whole = algebra.commutator(model.terms().stream().flatMap(List::stream).toList());
    for (List<PauliModel.Part> term : model.terms()) {
      commutators.add(algebra.commutator(term));
      terms.add(algebra.operator(term));
    }
    this.corrector = corrector.in(algebra);
    this.sweep = expand(Sweep.of(model, order), Ball.ONE);
    List<BallVector> mirror = order == 1 ? expand(List.of(), MINUS_ONE) : sweep;
    if (order > 1) {
      remainder.add(remainder.entries(), Ball.ONE);
    }
    for (int k = 0; k <= degree; k++) {
      BallVector sum = new BallVector();
      if (order == 1 || k % 2 == 0) {
        sum.add(sweep.get(k).entries(), Ball.ONE);
        sum.add(mirror.get(k).entries(), k % 2 == 0 ? Ball.ONE : MINUS_ONE);
      }
      defect.add(k < order ? vanished(sum.entries()) : sum.entries());
    }
  }

  /** The degrees below the order are exactly zero, which checks the recursion on every run. */
  private static Sparse vanished(Sparse coefficient) {
    for (int i = 0; i < coefficient.size(); i++) {
      if (coefficient.value(i).excludesZero()) {
        throw new IllegalStateException("the defect does not vanish below the formula's order");
      }
    }
    return Sparse.EMPTY;
  }

  /** E_0 to E_degree after these exponentials, read at the step's centre. */
  private List<BallVector> expand(List<Factor> factors, Ball correctorSign) {
    List<BallVector> series = Stream.generate(BallVector::new).limit(degree + 1L).toList();
    terms.forEach(term -> series.get(0).add(term, Ball.exactly(-0.5)));
    if (corrector.size() > 0) {
      series.get(order - 1).add(corrector, correctorSign.multiply(Ball.exactly(order)));
      series.get(order).add(drift(corrector), correctorSign.multiply(Ball.exactly(-0.5)));
    }
    Interval reading = Interval.ZERO;
    for (Factor factor : factors) {
      if (!Sweep.isConstant(model, factor.term())) {
        moveReading(series, reading, factor.time());
        reading = factor.time();
      }
      Sparse term = terms.get(factor.term());
      Sparse source = clock.apply(term, Ball.of(reading.subtract(MIDDLE)));
      flow(series, commutators.get(factor.term()), factor.duration(), source);
      series.get(0).add(term, Ball.of(factor.duration()));
    }
    moveReading(series, reading, MIDDLE);
    return series;
  }

  /** Has the coefficients read at another fraction of the step. */
  private void moveReading(List<BallVector> series, Interval from, Interval to) {
    if (!Sweep.isSame(from, to)) {
      flow(series, clock, from.subtract(to), Sparse.EMPTY);
    }
  }

  /**
   * Takes E to exp(wτL) E + Σ (wτ)^l L^(l-1) source / l!. Each series is cut after the degree, and
   * its Taylor remainder is charged.
   */
  private void flow(List<BallVector> series, Derivation map, Interval weight, Sparse source) {
    IntList reach = map.reach();
    Ball[] shares = new Ball[degree + 2];
    Arrays.setAll(shares, l -> Ball.of(weight.divide(Math.max(1, l))));
    for (int k = degree; k >= 0; k--) {
      Sparse addend = series.get(k).entriesAt(reach);
      for (int l = 1; k + l <= degree; l++) {
        addend = map.apply(addend, shares[l]);
        if (k == 0 && l == 1) {
          addend = algebra.sum(addend, source, shares[1]);
        }
        series.get(k + l).add(addend, Ball.ONE);
      }
      map.charge(addend, shares[degree - k + 1], remainder);
    }
    if (degree == 0) {
      algebra.charge(source, shares[1], remainder);
    }
  }

  /** ∂X + i[H, X]. */
  Sparse drift(Sparse operator) {
    return algebra.sum(clock.apply(operator, Ball.ONE), whole.apply(operator, MINUS_ONE), Ball.ONE);
  }

  PauliModel model() {
    return model;
  }

  int order() {
    return order;
  }

  int degree() {
    return degree;
  }

  Algebra algebra() {
    return algebra;
  }

  /** E_k. */
  Sparse sweep(int k) {
    return sweep.get(k).entries();
  }

  /** D_k, the coefficient of τ^k in the defect. */
  Sparse defect(int k) {
    return defect.get(k);
  }

  /** ρ, a polynomial in the sizes of the variables. It multiplies τ^(degree + 1). */
  Sparse remainder() {
    return remainder.entries();
  }

  /** Q. */
  Sparse corrector() {
    return corrector;
  }

  /** A polynomial that bounds ‖Q‖. */
  Sparse correctorSize() {
    BallVector size = new BallVector();
    algebra.charge(corrector, Ball.ONE, size);
    return size.entries();
  }

  /** A polynomial that bounds ‖∂Q‖ + ‖[H, Q]‖. */
  Sparse correctorSpeed() {
    BallVector speed = new BallVector();
    clock.charge(corrector, Ball.ONE, speed);
    whole.charge(corrector, Ball.ONE, speed);
    return speed.entries();
  }
}
