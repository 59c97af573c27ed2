package dev.ordex.claims;

import dev.ordex.Engine;
import dev.ordex.claims.support.Models;
import dev.ordex.internal.circuit.Rotation;
import dev.ordex.internal.exact.ExactPropagator;
import dev.ordex.internal.formula.Splitting;
import dev.ordex.internal.formula.Suzuki;
import dev.ordex.internal.formula.TrotterProduct;
import dev.ordex.internal.linalg.Evolved;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.model.Basis;
import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.schedule.OraclePrecision;
import dev.ordex.internal.schedule.Schedule;
import dev.ordex.internal.simulation.Algorithm;
import dev.ordex.internal.sparse.Col;
import dev.ordex.internal.sparse.Colouring;
import dev.ordex.internal.sparse.Decomposition;
import java.util.List;

/** The seams through which the properties reach ordex. A fault overrides one of them. */
class Subject {
  static final Subject REAL = new Subject();

  /** s_l. */
  Interval constant(int level, int bits) {
    return Suzuki.constant(level, bits);
  }

  /** U_k. */
  Splitting splitting(int k) {
    return new Suzuki(k, this::constant, Rational.HALF);
  }

  /** U as one engine computes it, to within 2^-bits. */
  Evolved propagate(Hamiltonian hamiltonian, Engine engine, int bits) {
    return new ExactPropagator(hamiltonian, engine, Models.EXECUTION)
        .evolve(hamiltonian.identity(), Magnitude.powerOfTwo(-bits));
  }

  /** The ball that holds the exact propagator. */
  MatrixBall ball(Evolved evolved) {
    return evolved.matrix();
  }

  Colouring colouring(Col col) {
    return Colouring.of(col);
  }

  Decomposition decomposition(Hamiltonian hamiltonian) {
    return Decomposition.of(hamiltonian);
  }

  /** T_μ. */
  MatrixBall transform(Basis basis, int size, int bits) {
    return basis.matrix(size, bits);
  }

  /** Eq:2d and eq:1d. */
  List<Rotation> rotations() {
    return Rotation.EXPONENTIAL;
  }

  /** The paper's algorithm, from these ingredients. */
  Algorithm algorithm(Hamiltonian hamiltonian, Schedule schedule, OraclePrecision oracle) {
    return new Algorithm(
        decomposition(hamiltonian),
        schedule,
        oracle,
        this::splitting,
        this::transform,
        rotations());
  }

  /** U_k over the terms as written in so many equal steps, to within 2^-bits. */
  final MatrixBall product(Hamiltonian hamiltonian, int k, long steps, int bits) {
    return new TrotterProduct(hamiltonian, splitting(k), steps)
        .unitary(Magnitude.powerOfTwo(-bits), Models.EXECUTION);
  }
}
