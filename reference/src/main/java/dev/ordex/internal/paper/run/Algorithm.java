package dev.ordex.internal.paper.run;

import dev.ordex.Simulation.Level;
import dev.ordex.internal.hamiltonian.Basis;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.circuit.Rotation;
import dev.ordex.internal.paper.oracle.Decomposition;
import dev.ordex.internal.paper.oracle.MatrixVal;
import dev.ordex.internal.paper.plan.OraclePrecision;
import dev.ordex.internal.paper.plan.Schedule;
import dev.ordex.internal.paper.suzuki.Splitting;
import dev.ordex.internal.paper.suzuki.Suzuki;
import dev.ordex.internal.runtime.Execution;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The paper's algorithm on a small problem: U_k over the one-sparse parts, step by step, with times
 * and entries as the oracles give them. Each ingredient can be replaced, to model a mistake.
 *
 * @param oracle gives Λ_max, n_t and n_H
 * @param splittings the product formula for each k
 * @param rotations those of the circuit; at the matrix level they decide only the count of queries
 */
public record Algorithm(
    Decomposition decomposition,
    Schedule schedule,
    OraclePrecision oracle,
    IntFunction<Splitting> splittings,
    Transforms transforms,
    List<Rotation> rotations) {
  /** The precision that asks for doubles. Any higher one asks for interval arithmetic. */
  public static final int DOUBLES = 53;

  /** Gives the unitary T_μ of a basis that is not the computational one. */
  @FunctionalInterface
  public interface Transforms {
    MatrixBall matrix(Basis basis, int size, int bits);
  }

  /**
   * What a run made, and what it took.
   *
   * @param unitary a ball around Ũ
   */
  public record Result(MatrixBall unitary, Counts counts) {}

  /** Copies the list. */
  public Algorithm {
    rotations = List.copyOf(rotations);
  }

  /** As the paper has it, with the corrected Eq. (72). */
  public static Algorithm of(
      Decomposition decomposition, Schedule schedule, OraclePrecision oracle) {
    return new Algorithm(
        decomposition, schedule, oracle, Suzuki::of, Basis::matrix, Rotation.EXPONENTIAL);
  }

  /**
   * Runs the algorithm.
   *
   * @param precision {@link #DOUBLES}, or the fraction bits of each factor
   */
  public Result run(Level level, int precision, Execution execution) {
    return new Runner(this, ExponentialSource.of(level), precision).run(execution);
  }

  /** The same product with the true entries at the true times, as in Eq. (A1). */
  public MatrixBall unrounded(int precision, Execution execution) {
    return new Runner(this, ExponentialSource.UNROUNDED, precision).run(execution).unitary();
  }

  /** A new oracle MatrixVal for one term. */
  public MatrixVal matrixVal(int term) {
    return new MatrixVal(
        decomposition.hamiltonian(),
        decomposition.entries().get(term),
        scale(),
        oracle.timeBits(),
        oracle.valueBits());
  }

  /** Λ_max; if that is zero then so is every entry, and any scale will do. */
  Rational scale() {
    return oracle.lambdaMax().signum() == 0 ? Rational.ONE : Rational.of(oracle.lambdaMax());
  }

  /** The number of rows. */
  int size() {
    return 1 << decomposition.hamiltonian().qubits();
  }
}
