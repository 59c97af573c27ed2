package dev.ordex.internal.observe;

import dev.ordex.Verdict;
import dev.ordex.internal.check.CheckRequest;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.format.array.ComplexDecimal;
import dev.ordex.internal.format.array.SeriesTable;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.InputRounding.Limit;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.observe.SeriesResult.Point;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Compares each value of a user's series with the exact one at the time that is written beside it.
 * Rounding can turn "violated" into "undecided", and never anything into "holds".
 */
public record SeriesJudge(Observation observation, BigDecimal epsilon) {
  /** The allowance for a solver's own arithmetic, as for a state with no formula to count. */
  private static final int ROUNDINGS = 1_024;

  /** Judges every row of a table. */
  public SeriesResult judge(SeriesTable file) {
    List<Observable> observables = observation.observables();
    SeriesColumns columns = SeriesColumns.find(file, observables, observation.hamiltonian());
    SeriesTable table = columns.table();
    observation.requireRoom(table.rows());
    StoredTimes times =
        StoredTimes.read(table, columns.times(), observation.hamiltonian().interval());
    List<SeriesTable.Column> given = columns.values().stream().map(table::column).toList();

    List<List<Expr>> wanted = new ArrayList<>();
    for (int row = 0; row < table.rows(); row++) {
      wanted.add(withNeighbours(times.inside().values().get(row), times.rounding().get(row)));
    }
    List<List<Interval>> exact =
        observation.enclose(
            wanted.stream().flatMap(List::stream).toList(), CheckRequest.digitsFor(epsilon));

    List<Point> points = new ArrayList<>();
    for (int a = 0; a < observables.size(); a++) {
      int index = a;
      Magnitude allowance = allowance(observables.get(a), given.get(a));
      int next = 0;
      for (int row = 0; row < table.rows(); row++) {
        int from = next;
        next += wanted.get(row).size();
        ComplexDecimal value = given.get(a).values().get(row);
        points.add(
            point(
                times.written().get(row),
                observables.get(a).text(),
                value,
                exact.subList(from, next).stream().map(values -> values.get(index)).toList(),
                allowance.add(given.get(a).rounding(value.re()))));
      }
    }
    points.sort(Comparator.comparing(Point::time));
    return new SeriesResult(
        table.file(),
        observables.stream().map(Observable::text).toList(),
        Stream.concat(Stream.of(columns.times()), columns.values().stream())
            .map(columns::describe)
            .toList(),
        points,
        epsilon,
        observation.assumed(times.inside()));
  }

  /** A time, and then the earliest and the latest that it may stand for. */
  private List<Expr> withNeighbours(Expr time, Magnitude rounding) {
    if (rounding.isZero()) {
      return List.of(time);
    }
    TimeInterval interval = observation.hamiltonian().interval();
    Expr reach = Expr.of(rounding.toDyadic().toRational(Round.UP));
    return List.of(
        time,
        SampleTimes.nearest(time.subtract(reach), interval),
        SampleTimes.nearest(time.add(reach), interval));
  }

  /** What the solver's arithmetic and the digits of the initial state may add to any value. */
  private Magnitude allowance(Observable observable, SeriesTable.Column column) {
    Limit arithmetic = column.stored() == Limit.SINGLE ? Limit.SINGLE : Limit.DOUBLE;
    Magnitude moved = observation.initial().rounding().resolution();
    return arithmetic
        .roundoff()
        .multiply(ROUNDINGS)
        .add(moved.multiply(moved.add(Magnitude.of(2))))
        .multiply(observable.sumOfWeights());
  }

  private Point point(
      BigDecimal time, String name, ComplexDecimal given, List<Interval> near, Magnitude rounding) {
    Interval exact = near.get(0);
    Interval difference = Interval.of(Rational.of(given.re()), exact.bits()).subtract(exact);
    Interval error =
        given.im().signum() == 0
            ? difference.abs()
            : new ComplexInterval(difference, Interval.of(Rational.of(given.im()), exact.bits()))
                .abs();
    Magnitude swing =
        near.stream()
            .skip(1)
            .map(other -> Magnitude.of(other.subtract(exact).largest()))
            .reduce(Magnitude.ZERO, Magnitude::max);
    Rational bound = Rational.of(epsilon);
    Verdict verdict = error.atMost(bound);
    if (verdict == Verdict.VIOLATED
        && error.widen(rounding.add(swing).toDyadic()).atMost(bound) != Verdict.VIOLATED) {
      verdict = Verdict.UNDECIDED;
    }
    return new Point(time, name, given, exact, error, rounding, swing, verdict);
  }
}
