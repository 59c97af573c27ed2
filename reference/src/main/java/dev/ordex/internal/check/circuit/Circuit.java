package dev.ordex.internal.check.circuit;

import dev.ordex.internal.base.Execution;
import dev.ordex.internal.check.Candidate;
import dev.ordex.internal.linalg.Matrix;
import dev.ordex.internal.number.Magnitude;
import java.util.function.Consumer;

/** A sequence of gates, as a candidate. Its result is a ball, like any other. */
public interface Circuit extends Candidate {
  /** The file that the circuit is in. */
  String source();

  /** At least the number of gates. */
  double gates();

  /** Rough seconds for {@link #forEach} alone. */
  double secondsToList(int bits);

  /** Gives each gate in the order of acting, with angles that are good to 2^-bits. */
  void forEach(int bits, Consumer<Gate> action);

  @Override
  default Matrix result(Matrix start, Magnitude tolerance, Execution execution) {
    return new CircuitRun(this, execution).result(start, tolerance);
  }

  @Override
  default boolean hasPhase() {
    return false;
  }
}
