package dev.ordex.internal.schedule;

import dev.ordex.internal.model.Constants;
import dev.ordex.internal.model.Expr;
import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.model.Piece;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.smooth.Bound;
import dev.ordex.internal.smooth.Bounds;
import dev.ordex.internal.smooth.Upward;
import dev.ordex.spec.PiecewiseSteps;
import dev.ordex.spec.RoundOff;
import dev.ordex.spec.TimeMesh;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What every method starts from: the stretches to simulate, the error that they may cause, and the
 * oracle's precision.
 *
 * @param duration at least Δt. Every formula asks for more steps and bits as Δt grows.
 */
record Frame(
    int sparsity,
    Rational duration,
    Oracle oracle,
    Budget budget,
    Optional<Gaps> gaps,
    List<Stretch> stretches,
    List<String> assumed) {

  static Frame of(
      Hamiltonian problem, Bounds bounds, int k, int sparsity, Bound lambda, Rational epsilon) {
    Rational duration = Upward.duration(problem);
    int breakpoints = problem.pieces().size() - 1;
    PiecewiseSteps piecewise =
        PiecewiseSteps.of(
            k, sparsity, lambda.toRatio(), duration.toRatio(), epsilon.toRatio(), breakpoints);
    Rational tolerance = breakpoints == 0 ? epsilon : Rational.of(piecewise.tolerance());
    RoundOff roundOff =
        RoundOff.of(k, problem.terms().size(), sparsity, duration.toRatio(), tolerance.toRatio());
    Bound size = bounds.lambdaMax();
    Bound slope = bounds.derivativeMax();
    List<String> assumed =
        Stream.concat(size.assumed().stream(), slope.assumed().stream()).toList();
    Oracle oracle =
        new Oracle(
            size.value(),
            slope.value(),
            roundOff.timeBits(slope.toRatio()),
            roundOff.valueBits(size.toRatio()));
    if (breakpoints == 0) {
      Rational half = epsilon.multiply(Rational.HALF);
      return new Frame(
          sparsity,
          duration,
          oracle,
          new Budget(Rational.ZERO, half, half),
          Optional.empty(),
          List.of(new Stretch(0, Rational.ZERO, Rational.ONE)),
          assumed);
    }
    Rational shortest = shortestPiece(problem);
    TimeMesh mesh = TimeMesh.of(Math.max(oracle.timeBits(), bitsToResolve(shortest)));
    Bound normMax = bounds.normMax();
    Rational delta =
        shorten(Rational.of(piecewise.gap(mesh, shortest.toRatio(), normMax.toRatio())));
    return new Frame(
        sparsity,
        duration,
        new Oracle(size.value(), slope.value(), mesh.size().bitLength() - 1, oracle.valueBits()),
        new Budget(
            Rational.of(piecewise.gapBudget()),
            Rational.of(piecewise.integratorBudget()),
            Rational.of(piecewise.roundOffBudget())),
        Optional.of(new Gaps(delta, normMax.value(), tolerance, shortest)),
        stretches(problem, delta),
        Stream.concat(assumed.stream(), normMax.assumed().stream()).toList());
  }

  private static Rational shortestPiece(Hamiltonian problem) {
    Rational shortest = Rational.ONE;
    for (Piece piece : problem.pieces()) {
      Expr share = piece.span().duration().divide(problem.span().duration());
      shortest = shortest.min(Constants.lowerBound(share, Interval.BASE_BITS));
    }
    return shortest;
  }

  /** The least n_t that condition 4 allows. */
  private static int bitsToResolve(Rational shortest) {
    int bits =
        Math.max(1, shortest.denominator().bitLength() - shortest.numerator().bitLength() - 1);
    while (!TimeMesh.of(bits).resolves(shortest.toRatio())) {
      bits++;
    }
    return bits;
  }

  /** A slightly smaller δ with few digits, which keeps the times of all steps short. */
  private static Rational shorten(Rational delta) {
    return Rational.of(Upward.below(delta, Upward.DIGITS));
  }

  /** Each gap is at most δ on either side of its breakpoint, and more than nothing. */
  private static List<Stretch> stretches(Hamiltonian problem, Rational delta) {
    int bits = Interval.BASE_BITS + delta.denominator().bitLength();
    List<Stretch> stretches = new ArrayList<>();
    for (Piece piece : problem.pieces()) {
      Rational from = Constants.lowerBound(problem.span().fractionOf(piece.span().start()), bits);
      Rational to = Constants.upperBound(problem.span().fractionOf(piece.span().end()), bits);
      stretches.add(new Stretch(stretches.size(), from.add(delta), to.subtract(delta)));
    }
    return stretches;
  }

  /** The ε to give Lemma 7 or Theorem 8, which keep the integrator within half of it. */
  Rational variableTolerance() {
    return budget.integrator().multiply(Rational.of(2));
  }

  /** At least the time that a stretch lasts. */
  Rational lasting(Stretch stretch) {
    return duration.multiply(stretch.length());
  }
}
