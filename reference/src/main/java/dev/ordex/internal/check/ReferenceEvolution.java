package dev.ordex.internal.check;

import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.propagator.ExactPropagator;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.trotter.TrotterProduct;
import java.util.Optional;
import java.util.function.BiFunction;

/** A way to compute an evolution: by a product formula, or exactly if there is none. */
public record ReferenceEvolution(Hamiltonian hamiltonian, Optional<EqualStepFormula> formula) {
  /** The evolution times a matrix or a state, within the tolerance plus the start's radius. */
  public MatrixBall evolve(MatrixBall start, Magnitude tolerance, Execution execution) {
    return repeatable(execution).apply(start, tolerance);
  }

  /** The same as a function, which need not write out H again for a finer tolerance. */
  BiFunction<MatrixBall, Magnitude, MatrixBall> repeatable(Execution execution) {
    if (formula.isPresent()) {
      return (start, tolerance) -> product().evolve(start, tolerance, execution);
    }
    ExactPropagator exact = new ExactPropagator(hamiltonian, execution);
    return (start, tolerance) -> exact.evolve(start, tolerance).matrix();
  }

  /** The product formula, which must be present. */
  public TrotterProduct product() {
    return new TrotterProduct(hamiltonian, formula.get().splitting(), formula.get().steps());
  }

  /** Whether H is the same at all times. */
  public boolean isConstant() {
    return hamiltonian.isConstant();
  }

  public ReferenceEvolution withHamiltonian(Hamiltonian other) {
    return new ReferenceEvolution(other, formula);
  }

  public ReferenceEvolution withFormula(EqualStepFormula other) {
    return new ReferenceEvolution(hamiltonian, Optional.of(other));
  }

  public ReferenceEvolution exact() {
    return new ReferenceEvolution(hamiltonian, Optional.empty());
  }
}
