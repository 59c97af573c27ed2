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
final class DomainCheck {
  private final PieceBuilder piece;
  private final Map<Domain.Condition, Optional<RefusalException>> refusals = new HashMap<>();

  DomainCheck(PieceBuilder piece) {
    this.piece = piece;
  }

  /** Why the expression is not defined on this piece, if it is not. */
  Optional<RefusalException> refusal(Domain domain) {
    for (Domain.Condition condition : domain.conditions()) {
      Optional<RefusalException> refusal = refusals.get(condition);
      if (refusal == null) {
        refusal = refusal(condition);
        refusals.put(condition, refusal);
      }
      if (refusal.isPresent()) {
        return refusal;
      }
    }
    return Optional.empty();
  }

  private Optional<RefusalException> refusal(Domain.Condition condition) {
    try {
      if (condition instanceof Domain.NotZero divisor) {
        piece.requireNotZero(divisor.value());
      } else if (condition instanceof Domain.NotNegative radicand) {
        piece.requireNotNegative(radicand.value());
      } else if (condition instanceof Domain.HasValue pulse) {
        piece.analytic(pulse.value());
      } else if (condition instanceof Domain.Guarded guarded && !isOff(guarded.guard())) {
        return refusal(guarded.factor().domain()).filter(refusal -> !isAnnulled(guarded));
      }
      return Optional.empty();
    } catch (RefusalException refusal) {
      return Optional.of(refusal);
    }
  }

  /**
   * Whether a guard that is no plain switch, such as the ramp x + abs(x), is zero on this piece.
   * Such a guard can cancel against a divisor, so the product must come out as zero too.
   */
  private boolean isAnnulled(Domain.Guarded guarded) {
    return vanishes(guarded.guard())
        && refusal(guarded.guard().domain()).isEmpty()
        && vanishes(guarded.guard().multiply(guarded.factor()));
  }

  private boolean vanishes(OperatorExpr operator) {
    return operator.coefficients().values().stream()
        .allMatch(value -> piece.vanishes(value.re()) && piece.vanishes(value.im()));
  }

  private boolean isOff(OperatorExpr guard) {
    return guard.coefficients().values().stream()
            .allMatch(value -> piece.isOff(value.re()) && piece.isOff(value.im()))
        && refusal(guard.domain()).isEmpty();
  }
}
