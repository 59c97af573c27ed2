package dev.ordex.internal.check;

import dev.ordex.internal.base.Execution;
import dev.ordex.internal.exact.ExactPropagator;
import dev.ordex.internal.formula.TrotterProduct;
import dev.ordex.internal.linalg.Matrix;
import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.number.Magnitude;
import java.util.Optional;

/** A way to compute an evolution: by a product formula, or exactly if there is none. */
public record Model(Hamiltonian problem, Optional<Formula> formula) {
  /** The evolution times a matrix or a state, within the tolerance plus the start's radius. */
  public Matrix evolve(Matrix start, Magnitude tolerance, Execution execution) {
    return formula.isPresent()
        ? product().evolve(start, tolerance, execution)
        : new ExactPropagator(problem, execution).evolve(start, tolerance).matrix();
  }

  /** The product of a model that has a formula. */
  public TrotterProduct product() {
    return new TrotterProduct(problem, formula.get().splitting(), formula.get().steps());
  }

  /** Whether H is the same at all times. */
  public boolean isConstant() {
    return HamiltonianFaults.isConstant(problem);
  }

  Model withProblem(Hamiltonian other) {
    return new Model(other, formula);
  }

  Model withFormula(Formula other) {
    return new Model(problem, Optional.of(other));
  }

  Model exact() {
    return new Model(problem, Optional.empty());
  }
}
