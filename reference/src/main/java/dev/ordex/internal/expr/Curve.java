package dev.ordex.internal.expr;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Series;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A real function that is defined by data, and not by a name: a pulse, one gap of a spline, or a
 * root that has no closed form. It is exact, in that it can be enclosed to any precision.
 */
public abstract class Curve {
  private static final AtomicLong FAMILIES = new AtomicLong();

  private final String label;

  /** Keeps apart curves that have one label and other data, as those of two problems may. */
  private final long family;

  /** A curve that equals no other. */
  protected Curve(String label) {
    this.label = label;
    this.family = FAMILIES.incrementAndGet();
  }

  /** A curve that is made from another one, and equals any that is so made with the same suffix. */
  protected Curve(Curve origin, String suffix) {
    this.label = origin.label + suffix;
    this.family = origin.family;
  }

  /** The name in messages. */
  public final String label() {
    return label;
  }

  /** This function of an expression. */
  public final Expr of(Expr argument) {
    Optional<Expr> known = argument.isConstant() ? exactlyAt(argument) : Optional.empty();
    return known.orElseGet(() -> Expr.of(new Atom(Operation.CURVE, argument, Optional.of(this))));
  }

  /** The value at a constant, if a simpler expression has it. */
  protected abstract Optional<Expr> exactlyAt(Expr constant);

  /** This function of a series, at the precision of its first coefficient. */
  protected abstract Series apply(Series x);

  /** The derivative, away from any jump, as a function of an expression. */
  protected abstract Expr slopeAt(Expr argument);

  /** Whether this may jump, so that it stays unevaluated only at a time that is undecided. */
  protected boolean switches() {
    return false;
  }

  final int order(Curve other) {
    int order = label.compareTo(other.label);
    return order != 0 ? order : Long.compare(family, other.family);
  }

  /**
   * A precision that is at least the given one, from a short list. Enclosures are kept for these
   * alone, so that none depends on what was asked before it.
   */
  public static int cachedPrecision(int bits) {
    return Math.max(4 * Interval.BASE_BITS, Integer.highestOneBit(bits - 1) << 1);
  }
}
