package dev.ordex.internal.hamiltonian;

import dev.ordex.RefusalException;
import dev.ordex.internal.expr.Domain;
import dev.ordex.internal.expr.OperatorExpr;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Proves on one piece that an expression is defined as it was written, before anything cancelled.
 */
public final class DomainCheck {
  private final PieceBuilder piece;
  private final Map<Domain.Condition, Optional<RefusalException>> faults = new HashMap<>();

  DomainCheck(PieceBuilder piece) {
    this.piece = piece;
  }

  /** Why the expression is not defined on this piece, if it is not. */
  Optional<RefusalException> fault(Domain domain) {
    for (Domain.Condition condition : domain.conditions()) {
      Optional<RefusalException> fault = faults.get(condition);
      if (fault == null) {
        fault = fault(condition);
        faults.put(condition, fault);
      }
      if (fault.isPresent()) {
        return fault;
      }
    }
    return Optional.empty();
  }

  private Optional<RefusalException> fault(Domain.Condition condition) {
    try {
      if (condition instanceof Domain.NotZero divisor) {
        piece.requireNotZero(divisor.value());
      } else if (condition instanceof Domain.NotNegative radicand) {
        piece.requireNotNegative(radicand.value());
      } else if (condition instanceof Domain.Guarded guarded && !isOff(guarded.guard())) {
        return fault(guarded.domain());
      }
      return Optional.empty();
    } catch (RefusalException fault) {
      return Optional.of(fault);
    }
  }

  private boolean isOff(OperatorExpr guard) {
    return guard.coefficients().values().stream()
            .allMatch(value -> piece.isOff(value.re()) && piece.isOff(value.im()))
        && fault(guard.domain()).isEmpty();
  }
}
