package dev.ordex;

import dev.ordex.internal.base.Arguments;
import dev.ordex.internal.exact.ExactPropagator;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.linalg.Matrix;
import java.util.Arrays;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;

/** The exact propagator's action on one state, which reaches more qubits than its matrix does. */
public final class EvolvedState {
  private final Matrix state;
  private final DecimalMatrix printed;

  private EvolvedState(Matrix state, int digits) {
    this.state = state;
    this.printed = new DecimalMatrix(state, digits);
  }

  /** Evolves a state of norm 1, with a radius of at most 10^-digits. */
  public static EvolvedState of(Problem problem, Apcomplex[] initial, int digits) {
    int size = problem.hamiltonian().register().stateSize();
    Matrix start = Apfloats.state(initial, size, 4 * Arguments.digits(digits) + 64);
    ExactPropagator exact = new ExactPropagator(problem.hamiltonian(), problem.execution());
    return new EvolvedState(exact.evolve(start, DecimalMatrix.tolerance(digits)).matrix(), digits);
  }

  /** The final amplitudes, in the problem's qubit order. */
  public Apcomplex[] amplitudes() {
    return Arrays.stream(Apfloats.of(printed)).map(row -> row[0]).toArray(Apcomplex[]::new);
  }

  /** At least the distance from {@link #amplitudes} to the true final state. */
  public Apfloat radius() {
    return Apfloats.of(printed.radius());
  }

  /** The distance from the true final state to another. */
  public Enclosure distanceTo(Apcomplex[] other) {
    return new Enclosure(state.distanceTo(Apfloats.state(other, state.rows(), state.bits())));
  }
}
