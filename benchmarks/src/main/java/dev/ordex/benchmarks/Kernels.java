package dev.ordex.benchmarks;

import dev.ordex.Method;
import dev.ordex.Plan;
import dev.ordex.Problem;
import dev.ordex.Problems;
import dev.ordex.Propagator;
import dev.ordex.Simulation;
import java.util.concurrent.TimeUnit;
import org.apfloat.Apfloat;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Warm timings, in seconds for one call. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class Kernels {
  static final int DIGITS = 50;
  static final int ROTATIONS = 1_000_000;

  private final Problem four = Problems.parse(Ising.chain(4, 2)).withThreads(1);
  private final Problem six = Problems.parse(Ising.chain(6, 2));
  private final Plan plan = twoQubitPlan();
  private final double[] re = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
  private final double[] im = new double[16];
  private final double[] cosines = {Math.cos(0.1), Math.cos(0.2), Math.cos(0.3)};
  private final double[] sines = {Math.sin(0.1), Math.sin(0.2), Math.sin(0.3)};

  static Plan twoQubitPlan() {
    Problem problem = Problems.parse(Ising.chain(2, 1)).withThreads(1);
    return Plan.of(problem, Method.CONSTANT, 2, new Apfloat("1e-3"));
  }

  @Benchmark
  public Propagator fourQubits() {
    return Propagator.of(four, DIGITS);
  }

  @Benchmark
  public Propagator sixQubitsOneThread() {
    return Propagator.of(six.withThreads(1), DIGITS);
  }

  @Benchmark
  public Propagator sixQubitsTwoThreads() {
    return Propagator.of(six.withThreads(2), DIGITS);
  }

  @Benchmark
  public Simulation simulate() {
    return Simulation.of(plan);
  }

  /** One-sparse exponentials on a 4 × 4 matrix of doubles, with their angles already known. */
  @Benchmark
  public double bareRotations() {
    for (int n = 0; n < ROTATIONS; n++) {
      int kind = n % 3;
      rotate(0, 4 * (kind + 1), cosines[kind], sines[kind]);
      rotate(kind == 0 ? 8 : 4, kind == 2 ? 8 : 12, cosines[kind], sines[kind]);
    }
    return re[0];
  }

  private void rotate(int first, int second, double cos, double sin) {
    for (int column = 0; column < 4; column++) {
      int a = first + column;
      int b = second + column;
      double reA = re[a];
      double imA = im[a];
      re[a] = cos * reA + sin * im[b];
      im[a] = cos * imA - sin * re[b];
      re[b] = cos * re[b] + sin * imA;
      im[b] = cos * im[b] - sin * reA;
    }
  }
}
