package dev.ordex.internal.observe;

import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.hamiltonian.Piece;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.propagator.StepTaker;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.taylor.Evolution;
import dev.ordex.internal.taylor.FixedPointFormat;
import dev.ordex.internal.taylor.SparseOperator;
import dev.ordex.internal.taylor.StepProbe;
import dev.ordex.internal.taylor.TaylorStep;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads the observables at each time during one pass of the propagator. A time that cannot be told
 * from the end of a step is read in each step that may hold it, and the results are joined.
 */
final class Sampler implements StepTaker {
  private static final Interval WHOLE_STEP = Interval.ZERO.hull(Interval.ONE);

  private final List<SparseOperator> observables;
  private final FixedPointFormat format;
  private final Magnitude tolerance;
  private final Execution execution;

  /** Fraction bits at which times are sorted; a closer call only costs a second look. */
  private final int sortingBits;

  private final List<Sample> samples;

  /** The times that no step has come near yet, earliest first. */
  private final Deque<Sample> waiting = new ArrayDeque<>();

  /** The times that may lie in the next step. */
  private List<Sample> near = new ArrayList<>();

  private double seconds;

  private static final class Sample {
    final Expr time;
    final Dyadic earliest;
    List<Interval> values = List.of();

    Sample(Expr time, Dyadic earliest) {
      this.time = time;
      this.earliest = earliest;
    }

    void join(List<Interval> more) {
      values =
          values.isEmpty()
              ? more
              : IntStream.range(0, more.size())
                  .mapToObj(a -> more.get(a).hull(values.get(a)))
                  .toList();
    }
  }

  /** Prepares for times within the interval; the tolerance is that of a {@link StepProbe}. */
  Sampler(
      List<SparseOperator> observables,
      List<Expr> times,
      TimeInterval interval,
      FixedPointFormat format,
      Magnitude tolerance,
      Execution execution) {
    this.observables = observables;
    this.format = format;
    this.tolerance = tolerance;
    this.execution = execution;
    this.sortingBits =
        (int) (Interval.BASE_BITS - SampleTimes.size(interval.duration()).exponentBound());
    this.samples =
        times.stream()
            .map(time -> new Sample(time, Constants.within(time, sortingBits).lower()))
            .toList();
    samples.stream().sorted(Comparator.comparing(one -> one.earliest)).forEach(waiting::add);
  }

  @Override
  public void take(Evolution evolution, Piece piece, Rational from, Rational to, TaylorStep step) {
    if (waiting.isEmpty() && near.isEmpty()) {
      return;
    }
    TimeInterval span = piece.interval().between(from, to);
    Dyadic latest = Constants.within(span.end(), sortingBits).upper();
    while (!waiting.isEmpty() && waiting.peek().earliest.compareTo(latest) <= 0) {
      near.add(waiting.remove());
    }
    List<Sample> inside = new ArrayList<>();
    List<Interval> positions = new ArrayList<>();
    List<Sample> later = new ArrayList<>();
    for (Sample sample : near) {
      Interval position = position(sample.time, span);
      if (position.overlaps(WHOLE_STEP)) {
        inside.add(sample);
        positions.add(position.intersect(WHOLE_STEP));
      }
      if (position.upper().compareTo(Dyadic.ONE) > 0) {
        later.add(sample);
      }
    }
    near = later;
    if (inside.isEmpty()) {
      evolution.apply(step);
      return;
    }
    StepProbe probe = new StepProbe(observables, positions, step, format, tolerance);
    seconds += probe.seconds();
    execution.requireAffordable(
        seconds, "the expectation values so far", "use fewer times, observables or digits");
    List<List<Interval>> values = evolution.apply(step, probe);
    for (int i = 0; i < inside.size(); i++) {
      inside.get(i).join(values.get(i));
    }
  }

  /** The fraction of a step that has passed at a time. */
  private Interval position(Expr time, TimeInterval span) {
    if (time.equals(span.end()) || time.equals(span.start())) {
      return time.equals(span.end()) ? Interval.ONE : Interval.ZERO;
    }
    return Constants.within(span.fractionOf(time), StepProbe.operatorBits(format));
  }

  /** For each time, in the order given, an enclosure for each observable. */
  List<List<Interval>> values() {
    return samples.stream().map(sample -> sample.values).toList();
  }
}
