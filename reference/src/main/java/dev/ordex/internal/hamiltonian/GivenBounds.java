package dev.ordex.internal.hamiltonian;

import dev.ordex.internal.expr.Expr;
import java.util.Optional;

/**
 * The bounds that a problem file states. Nothing has checked them against the terms yet.
 *
 * @param lambda Λ
 * @param lambdaMax Λ_max
 * @param derivativeMax the largest ‖H_μ'‖
 * @param upsilon Υ(t), the only one that may depend on t
 * @param slope K
 */
public record GivenBounds(
    Optional<Bound> lambda,
    Optional<Bound> lambdaMax,
    Optional<Bound> derivativeMax,
    Optional<Bound> upsilon,
    Optional<Bound> slope) {
  public static final GivenBounds NONE =
      new GivenBounds(
          Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

  /** One bound, and where the user wrote it. */
  public record Bound(Expr value, String place) {}
}
