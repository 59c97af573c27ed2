package dev.ordex.internal.paper.run;

import dev.ordex.internal.hamiltonian.Basis;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The basis changes T_μ as matrices. One that is given by its entries is known to be unitary only
 * nearly. The run applies the unitary nearest to it, which is within ‖T†T - 1‖.
 */
final class Bases {
  /** Balls around a unitary and its inverse, and the same in doubles. */
  record Change(
      MatrixBall forward,
      MatrixBall back,
      NearIdentity.Dense nearForward,
      NearIdentity.Dense nearBack) {}

  /** By term; null for the computational basis. */
  private final List<Change> changes = new ArrayList<>();

  Bases(Algorithm algorithm, int bits) {
    Map<Basis, Change> distinct = new HashMap<>();
    for (HamiltonianTerm term : algorithm.decomposition().hamiltonian().terms()) {
      changes.add(
          term.basis().equals(Basis.Named.COMPUTATIONAL)
              ? null
              : distinct.computeIfAbsent(term.basis(), basis -> change(algorithm, basis, bits)));
    }
  }

  private static Change change(Algorithm algorithm, Basis basis, int bits) {
    MatrixBall forward = algorithm.transforms().matrix(basis, algorithm.size(), bits);
    if (!(basis instanceof Basis.Named)) {
      MatrixBall square = forward.adjoint().multiply(forward);
      forward =
          forward.widen(
              Magnitude.of(square.distanceTo(MatrixBall.identity(square.rows())).upper()));
    }
    MatrixBall back = forward.adjoint();
    return new Change(forward, back, new NearIdentity.Dense(forward), new NearIdentity.Dense(back));
  }

  Change of(int term) {
    return changes.get(term);
  }
}
