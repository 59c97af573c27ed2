package dev.ordex.internal.paper.plan;

import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.Piece;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.bounds.SmoothnessBounds;
import dev.ordex.internal.paper.bounds.UpperBound;
import dev.ordex.internal.paper.bounds.UpwardRounding;
import dev.ordex.spec.PiecewiseSteps;
import dev.ordex.spec.RoundOff;
import dev.ordex.spec.TimeMesh;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What every method starts from: the subintervals to simulate, the error that they may cause, and
 * the oracle's precision.
 *
 * @param duration at least Δt. Every formula asks for more steps and bits as Δt grows.
 */
record PlanInputs(
    int sparsity,
    Rational duration,
    OraclePrecision oracle,
    ErrorBudget budget,
    Optional<Gaps> gaps,
    List<Subinterval> subintervals,
    List<String> assumed) {

  static PlanInputs of(
      Hamiltonian hamiltonian,
      SmoothnessBounds bounds,
      int k,
      int sparsity,
      UpperBound lambda,
      Rational epsilon) {
    Rational duration = UpwardRounding.duration(hamiltonian);
    int breakpoints = hamiltonian.pieces().size() - 1;
    PiecewiseSteps piecewise =
        PiecewiseSteps.of(
            k, sparsity, lambda.toRatio(), duration.toRatio(), epsilon.toRatio(), breakpoints);
    Rational tolerance = breakpoints == 0 ? epsilon : Rational.of(piecewise.tolerance());
    RoundOff roundOff =
        RoundOff.of(
            k, hamiltonian.terms().size(), sparsity, duration.toRatio(), tolerance.toRatio());
    UpperBound size = bounds.lambdaMax();
    UpperBound slope = bounds.derivativeMax();
    List<String> assumed =
        Stream.concat(size.assumed().stream(), slope.assumed().stream()).toList();
    OraclePrecision oracle =
        new OraclePrecision(
            size.value(),
            slope.value(),
            roundOff.timeBits(slope.toRatio()),
            roundOff.valueBits(size.toRatio()));
    if (breakpoints == 0) {
      Rational half = epsilon.multiply(Rational.HALF);
      return new PlanInputs(
          sparsity,
          duration,
          oracle,
          new ErrorBudget(Rational.ZERO, half, half),
          Optional.empty(),
          List.of(new Subinterval(0, Rational.ZERO, Rational.ONE)),
          assumed);
    }
    Rational shortest = shortestPiece(hamiltonian);
    TimeMesh mesh = TimeMesh.of(Math.max(oracle.timeBits(), bitsToResolve(shortest)));
    UpperBound normMax = bounds.normMax();
    Rational delta =
        shorten(Rational.of(piecewise.gap(mesh, shortest.toRatio(), normMax.toRatio())));
    return new PlanInputs(
        sparsity,
        duration,
        new OraclePrecision(
            size.value(), slope.value(), mesh.size().bitLength() - 1, oracle.valueBits()),
        new ErrorBudget(
            Rational.of(piecewise.gapBudget()),
            Rational.of(piecewise.integratorBudget()),
            Rational.of(piecewise.roundOffBudget())),
        Optional.of(new Gaps(delta, normMax.value(), tolerance, shortest)),
        subintervals(hamiltonian, delta),
        Stream.concat(assumed.stream(), normMax.assumed().stream()).toList());
  }

  private static Rational shortestPiece(Hamiltonian hamiltonian) {
    Rational shortest = Rational.ONE;
    for (Piece piece : hamiltonian.pieces()) {
      Expr share = piece.interval().duration().divide(hamiltonian.interval().duration());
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
    return Rational.of(UpwardRounding.below(delta, UpwardRounding.DIGITS));
  }

  /** Each gap is at most δ on either side of its breakpoint, and more than nothing. */
  private static List<Subinterval> subintervals(Hamiltonian hamiltonian, Rational delta) {
    int bits = Interval.BASE_BITS + delta.denominator().bitLength();
    List<Subinterval> subintervals = new ArrayList<>();
    for (Piece piece : hamiltonian.pieces()) {
      Rational from =
          Constants.lowerBound(hamiltonian.interval().fractionOf(piece.interval().start()), bits);
      Rational to =
          Constants.upperBound(hamiltonian.interval().fractionOf(piece.interval().end()), bits);
      subintervals.add(new Subinterval(subintervals.size(), from.add(delta), to.subtract(delta)));
    }
    return subintervals;
  }

  /** The ε to give Lemma 7 or Theorem 8, which keep the integrator within half of it. */
  Rational variableTolerance() {
    return budget.integrator().multiply(Rational.of(2));
  }

  /** At least the time that a subinterval lasts. */
  Rational durationOf(Subinterval subinterval) {
    return duration.multiply(subinterval.length());
  }
}
