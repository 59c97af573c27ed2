package dev.ordex.internal.expr;

import dev.ordex.internal.runtime.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Where an expression is defined, as it was written. The normal form cancels sqrt(x)/sqrt(x) to 1,
 * so the conditions on x are kept here, for {@code DomainCheck} to prove on each piece.
 */
public final class Domain {
  static final Domain EVERYWHERE = new Domain(Set.of(), false, 0);

  /** That of a factor which is defined everywhere, and may switch others off. */
  static final Domain SWITCH = new Domain(Set.of(), true, 0);

  /** Keeps the recursion of a check far inside a thread's stack. */
  private static final int MAX_NESTED_GUARDS = 500;

  private final Set<Condition> conditions;
  private final boolean switched;
  private final int depth;

  /** Something that must hold at all times of a piece, apart from isolated ones. */
  public sealed interface Condition {}

  /** The condition on a divisor. */
  public record NotZero(ComplexExpr value) implements Condition {}

  /** The condition on the argument of a root or a logarithm. */
  public record NotNegative(Expr value) implements Condition {}

  /** The condition on a pulse, which may have no value outside its knots. */
  public record HasValue(Expr value) implements Condition {}

  /** The conditions of one factor, which lapse where another factor is switched off. */
  public record Guarded(OperatorExpr guard, OperatorExpr factor) implements Condition {}

  private Domain(Set<Condition> conditions, boolean switched, int depth) {
    Limits.require(depth, MAX_NESTED_GUARDS, "the number of switches in a product", "");
    this.conditions = Collections.unmodifiableSet(conditions);
    this.switched = switched;
    this.depth = depth;
  }

  public Set<Condition> conditions() {
    return conditions;
  }

  /** Where all of several expressions are defined. */
  static Domain common(List<Domain> domains) {
    Domain only = EVERYWHERE;
    for (Domain domain : domains) {
      if (domain != EVERYWHERE) {
        if (only != EVERYWHERE) {
          return merged(domains);
        }
        only = domain;
      }
    }
    return only;
  }

  private static Domain merged(List<Domain> domains) {
    Set<Condition> all = new LinkedHashSet<>();
    boolean switched = false;
    int depth = 0;
    for (Domain domain : domains) {
      all.addAll(domain.conditions);
      switched |= domain.switched;
      depth = Math.max(depth, domain.depth);
    }
    return new Domain(all, switched, depth);
  }

  public static Domain ofProduct(OperatorExpr left, OperatorExpr right) {
    if (left.domain() == EVERYWHERE && right.domain() == EVERYWHERE) {
      return EVERYWHERE;
    }
    return common(List.of(guarded(left, right), guarded(right, left)));
  }

  private static Domain guarded(OperatorExpr factor, OperatorExpr guard) {
    Domain own = factor.domain();
    return own.conditions.isEmpty() || !guard.domain().switched
        ? own
        : new Domain(Set.of(new Guarded(guard, factor)), own.switched, own.depth + 1);
  }

  static Domain ofDivisor(ComplexExpr divisor) {
    return divisor.isConstant() ? EVERYWHERE : new Domain(Set.of(new NotZero(divisor)), false, 0);
  }

  static Domain ofPulse(Expr value) {
    return value.isConstant() ? EVERYWHERE : new Domain(Set.of(new HasValue(value)), false, 0);
  }

  private static Domain ofRadicand(Expr radicand) {
    return radicand.isConstant() && (radicand.isZero() || Constants.sign(radicand) > 0)
        ? EVERYWHERE
        : new Domain(Set.of(new NotNegative(radicand)), false, 0);
  }

  /** What a power asks of its base. */
  static Domain ofPower(ComplexExpr base, ComplexExpr exponent) {
    List<Domain> parts = new ArrayList<>();
    if (exponent.integer().isEmpty()) {
      parts.add(ofRadicand(base.re()));
    }
    boolean positive =
        exponent.isConstant() && exponent.im().isZero() && Constants.sign(exponent.re()) > 0;
    if (!positive && !exponent.isZero()) {
      parts.add(ofDivisor(base));
    }
    return common(parts);
  }

  /** What a function asks of its argument. */
  static Domain ofFunction(Operation function, ComplexExpr argument) {
    return switch (function) {
      case STEP, ABS, FLOOR -> SWITCH;
      case SQRT -> ofRadicand(argument.re());
      case LOG -> common(List.of(ofRadicand(argument.re()), ofDivisor(argument)));
      case TAN -> ofDivisor(argument.apply(Operation.COS));
      case SINC -> argument.im().isZero() ? EVERYWHERE : ofDivisor(argument);
      case TANH, SECH ->
          argument.im().isZero() ? EVERYWHERE : ofDivisor(argument.apply(Operation.COSH));
      default -> EVERYWHERE;
    };
  }
}
