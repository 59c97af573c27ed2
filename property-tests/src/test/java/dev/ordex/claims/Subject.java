package dev.ordex.claims;

import dev.ordex.Engine;
import dev.ordex.claims.support.Models;
import dev.ordex.internal.hamiltonian.Basis;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.circuit.Rotation;
import dev.ordex.internal.paper.oracle.Col;
import dev.ordex.internal.paper.oracle.Colouring;
import dev.ordex.internal.paper.oracle.Decomposition;
import dev.ordex.internal.paper.plan.OraclePrecision;
import dev.ordex.internal.paper.plan.Schedule;
import dev.ordex.internal.paper.run.Algorithm;
import dev.ordex.internal.paper.suzuki.Splitting;
import dev.ordex.internal.paper.suzuki.Suzuki;
import dev.ordex.internal.propagator.ExactPropagator;
import dev.ordex.internal.taylor.Evolved;
import dev.ordex.internal.trotter.TrotterProduct;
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
        .inFixedPoint(hamiltonian.identity(), Magnitude.powerOfTwo(-bits));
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

  /** Eqs. (70) and (72). */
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
