package dev.ordex.internal.observe;

import dev.ordex.Engine;
import dev.ordex.LimitExceededException;
import dev.ordex.internal.check.ExplicitMatrix;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.propagator.ExactPropagator;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.taylor.FixedPointFormat;
import dev.ordex.internal.taylor.SparseOperator;
import dev.ordex.internal.taylor.StepProbe;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The expectation values ⟨ψ(t)|A|ψ(t)⟩ of some observables, as one state evolves. */
public record Observation(
    Hamiltonian hamiltonian,
    ExplicitMatrix initial,
    List<Observable> observables,
    Engine engine,
    Execution execution) {
  /** The values at these times, as they are printed, each at most 10^-digits wide. */
  public ExpectationTable table(SampleTimes times, int digits) {
    requireRoom(times.values().size());
    return ExpectationTable.of(
        observables.stream().map(Observable::text).toList(),
        times.values().stream().map(time -> SampleTimes.decimal(time, digits + 2)).toList(),
        enclose(times.values(), digits),
        digits,
        assumed(times));
  }

  void requireRoom(int times) {
    Limits.require(
        (long) times * observables.size(),
        Limits.EXPECTATIONS,
        "the number of expectation values",
        "use fewer times or observables");
  }

  List<String> assumed(SampleTimes times) {
    return Stream.of(
            hamiltonian.assumed().stream(),
            observables.stream().flatMap(observable -> observable.assumed().stream()),
            times.assumed().stream())
        .flatMap(statements -> statements)
        .distinct()
        .toList();
  }

  /** For each time in the interval, an enclosure for each observable, under 10^-digits / 2 wide. */
  List<List<Interval>> enclose(List<Expr> times, int digits) {
    Magnitude width = DecimalMatrix.tolerance(digits);
    long scale =
        observables.stream()
            .map(Observable::sumOfWeights)
            .reduce(Magnitude.ONE, Magnitude::max)
            .exponentBound();
    Limits.require(
        digits + (long) (scale * Math.log10(2)),
        Limits.DIGITS,
        "the number of digits, with those of an observable's size",
        "scale the observable down");
    // The state's radius takes at most 3/8 of the width, and the products left out take 1/4.
    Magnitude tolerance = width.timesPowerOfTwo(-4 - scale);
    MatrixBall start = initial.within(tolerance);
    List<Sampler> lastPass = new ArrayList<>();
    new ExactPropagator(hamiltonian, engine, execution)
        .evolve(
            start,
            tolerance,
            format -> {
              lastPass.clear();
              lastPass.add(sampler(times, start.rows(), format, width.timesPowerOfTwo(-3)));
              return lastPass.get(0);
            });
    List<List<Interval>> values = lastPass.get(0).values();
    if (values.stream()
        .flatMap(List::stream)
        .anyMatch(value -> !value.isFinite() || Magnitude.of(value.width()).exceeds(width))) {
      throw new LimitExceededException(
          hamiltonian.source(), "the expectation values cannot be enclosed to that many digits");
    }
    return values;
  }

  private Sampler sampler(List<Expr> times, int rows, FixedPointFormat format, Magnitude slack) {
    List<SparseOperator> operators =
        observables.stream()
            .map(observable -> observable.assemble(rows, StepProbe.operatorBits(format), execution))
            .toList();
    return new Sampler(operators, times, hamiltonian.interval(), format, slack, execution);
  }
}
