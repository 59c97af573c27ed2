package dev.ordex.claims.support;

import dev.ordex.Simulation.Level;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.oracle.Decomposition;
import dev.ordex.internal.paper.oracle.OneSparsePart;
import dev.ordex.internal.paper.plan.EqualSteps;
import dev.ordex.internal.paper.plan.FixedOrderSteps;
import dev.ordex.internal.paper.plan.OraclePrecision;
import dev.ordex.internal.paper.plan.Schedule;
import dev.ordex.internal.paper.plan.Step;
import dev.ordex.internal.paper.plan.Subinterval;
import dev.ordex.internal.paper.run.Algorithm;
import dev.ordex.internal.samples.Dense;
import dev.ordex.internal.samples.Sample;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** Short runs of the paper's algorithm, and what they should give according to {@link Textbook}. */
public final class Replay {
  /** The subinterval of a problem without breakpoints. */
  public static final Subinterval WHOLE = new Subinterval(0, Rational.ZERO, Rational.ONE);

  /** Above every entry of every sample. */
  private static final BigDecimal SCALE = BigDecimal.valueOf(64);

  private Replay() {}

  /** An oracle for any sample, with n_t and n_H as given. */
  public static OraclePrecision oracle(int timeBits, int valueBits) {
    return new OraclePrecision(SCALE, BigDecimal.ZERO, timeBits, valueBits);
  }

  /** An oracle whose round-off is far below {@link Textbook#TOLERANCE}. */
  public static OraclePrecision fineOracle() {
    return oracle(52, 120);
  }

  public static Schedule equalSteps(TrotterCase trotter) {
    EqualSteps run =
        EqualSteps.across(Rational.ZERO, Rational.ONE, BigInteger.valueOf(trotter.steps()));
    return new Schedule(List.of(new FixedOrderSteps(WHOLE, trotter.k(), List.of(run))));
  }

  /** The product of U_k over the one-sparse parts, in each step of a schedule. */
  public static Dense of(Sample sample, Schedule schedule) {
    return of(sample, schedule, subinterval -> DoubleUnaryOperator.identity());
  }

  /** The same, with H read at another fraction of the interval than the formula names. */
  public static Dense of(
      Sample sample, Schedule schedule, Function<Subinterval, DoubleUnaryOperator> reading) {
    List<OneSparsePart> parts = Decomposition.of(Models.read(sample)).parts();
    double start = sample.interval().start().doubleValue();
    double length = sample.interval().length().doubleValue();
    Dense product = Dense.identity(sample.size());
    for (Step step : schedule.stream().toList()) {
      DoubleUnaryOperator read = reading.apply(step.subinterval());
      DoubleFunction<List<Dense>> terms =
          time ->
              Parts.inTheirBases(sample, parts, start + length * read.applyAsDouble(time / length));
      product =
          Textbook.integrator(
                  step.k(),
                  terms,
                  length * step.start().approximate(),
                  length * step.end().approximate())
              .times(product);
    }
    return product;
  }

  /** A run at the matrix level, in doubles. */
  public static Algorithm.Result run(Algorithm algorithm) {
    return algorithm.run(Level.MATRIX, Algorithm.DOUBLES, Models.EXECUTION);
  }
}
