package dev.ordex.benchmarks;

import dev.ordex.Engine;
import dev.ordex.Plan;
import dev.ordex.Simulation;
import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.gates.Gate;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Series;
import dev.ordex.internal.paper.oracle.Decomposition;
import dev.ordex.internal.runtime.CostModel;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Progress;
import dev.ordex.internal.taylor.Evolution;
import dev.ordex.internal.taylor.ExpandedDrive;
import dev.ordex.internal.taylor.FixedPointFormat;
import dev.ordex.internal.taylor.SparseOperator;
import dev.ordex.internal.taylor.TaylorStep;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;

/** Measures the main costs of {@link CostModel}, and prints each beside the model's value. */
public final class Calibration {
  private static final int ROUNDS = 5;
  private static final double ROUND_SECONDS = 0.3;
  private static final int BITS = 96;
  private static final Execution ONE_THREAD = new Execution(1, true, Progress.SILENT);
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /** Holds each result, so that the compiler cannot drop the work. */
  private volatile Object result = "";

  private Calibration() {}

  /** Takes no arguments. benchmarks/calibrate starts this. */
  public static void main(String[] arguments) {
    Calibration calibration = new Calibration();
    Tables.table("operation", "measured, s", "model, s", "measured / model");
    calibration.taylorStep(Engine.LIMBS, 64);
    calibration.taylorStep(Engine.APFLOAT, 4);
    calibration.matrixProduct(16);
    calibration.gate();
    calibration.series(4);
    calibration.exponential();
  }

  /** Steps of exp(-iΣX/8), at about 30 digits. */
  private void taylorStep(Engine engine, int rows) {
    int steps = 16;
    Magnitude tolerance = Magnitude.powerOfTwo(-100);
    FixedPointFormat format = FixedPointFormat.of(tolerance, steps, (long) rows * rows);
    SparseOperator.Builder field = new SparseOperator.Builder(rows, format.bits());
    for (int row = 0; row < rows; row++) {
      for (int flip = 1; flip < rows; flip *= 2) {
        field.add(row ^ flip, BigInteger.ONE.shiftLeft(format.bits()), BigInteger.ZERO);
      }
      field.endRow();
    }
    List<Interval> angle = List.of(Interval.of(Rational.of(1, 8), format.bits()));
    ExpandedDrive drive =
        new ExpandedDrive(field.build(format.bits(), Magnitude.ZERO), angle, Magnitude.ZERO);
    TaylorStep step = TaylorStep.plan(List.of(drive), tolerance, 200, format).orElseThrow();
    Supplier<Evolution> start =
        () -> new Evolution(MatrixBall.identity(rows), format, engine, ONE_THREAD);
    double seconds =
        seconds(
            () -> {
              Evolution evolution = start.get();
              for (int i = 0; i < steps; i++) {
                evolution.apply(step);
              }
              return evolution.result();
            });
    String name = engine.name().toLowerCase(Locale.ROOT);
    print(
        "Taylor step, " + name + ", " + rows + " rows", seconds / steps, start.get().seconds(step));
  }

  private void matrixProduct(int rows) {
    MatrixBall full =
        MatrixBall.of(
            rows, rows, BITS, (row, column) -> ComplexInterval.phase(angle(1 + row + column)));
    print(
        "product of fixed-point matrices, " + rows + " rows",
        seconds(() -> full.multiply(full)),
        CostModel.matrixProduct(rows));
  }

  private void gate() {
    Gate.EulerAngles turn = new Gate.EulerAngles(angle(1), angle(2), angle(3), angle(4));
    print("enclosing a gate", seconds(() -> turn.matrix(BITS)), CostModel.PREPARE_GATE);
  }

  private void series(int order) {
    Series sine = Series.linear(Interval.between(0.3, 0.4), Interval.ONE, order).sin();
    print(
        "exp of a series of order " + order,
        seconds(sine::exp),
        CostModel.SERIES_FUNCTION_WEIGHT * CostModel.seriesOperation(order));
  }

  /** A whole simulation, shared among its exponentials. */
  private void exponential() {
    Plan plan = Kernels.twoQubitPlan();
    double exponentials = Simulation.of(plan).exponentials().doubleValue();
    Hamiltonian chain = ProblemReader.parse(Ising.chain(2, 1), Path.of("chain.yaml"));
    double edges =
        Decomposition.of(chain).parts().stream()
            .mapToInt(part -> part.edges().size())
            .average()
            .orElseThrow();
    print(
        "one-sparse exponential in doubles, 4 rows",
        seconds(() -> Simulation.of(plan)) / exponentials,
        CostModel.doubleExponential(4, edges));
  }

  private static Interval angle(int sevenths) {
    return Interval.of(Rational.of(sevenths, 7), BITS);
  }

  /** This thread's CPU time for one call: the least over some rounds, as the first ones warm up. */
  private double seconds(Supplier<Object> operation) {
    double least = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      long start = THREADS.getCurrentThreadCpuTime();
      long calls = 0;
      double elapsed = 0;
      for (long batch = 1; elapsed < ROUND_SECONDS; batch += batch / 2 + 1) {
        for (long i = 0; i < batch; i++) {
          result = operation.get();
        }
        calls += batch;
        elapsed = 1e-9 * (double) (THREADS.getCurrentThreadCpuTime() - start);
      }
      least = Math.min(least, elapsed / (double) calls);
    }
    Objects.requireNonNull(result);
    return least;
  }

  private static void print(String operation, double measured, double model) {
    Tables.row(
        operation,
        Execution.roughly(measured),
        Execution.roughly(model),
        Tables.figure(measured / model));
  }
}
