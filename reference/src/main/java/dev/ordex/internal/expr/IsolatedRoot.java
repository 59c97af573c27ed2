package dev.ordex.internal.expr;

import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Series;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The one zero of a function in a bracket, where the function is monotone and changes sign. It is a
 * constant like π, and the interval Newton method encloses it to any precision.
 */
final class IsolatedRoot extends Curve {
  /** Bits beyond those asked for, which rounding inside the function may use up. */
  private static final int GUARD_BITS = 64;

  private final Expr function;
  private final Interval bracket;

  /** Holds the derivative throughout the bracket, and not zero. */
  private final Interval slope;

  private final Map<Integer, Interval> enclosures = new ConcurrentHashMap<>();

  IsolatedRoot(Expr function, Interval bracket, Interval slope) {
    super("root");
    this.function = function;
    this.bracket = bracket;
    this.slope = slope;
  }

  /** The order of the zero that a function has at a time by algebra, if that is such a root. */
  static int multiplicity(Expr function, Expr time) {
    if (time.terms().size() != 1) {
      return 0;
    }
    for (Atom atom : time.terms().firstKey().powers().keySet()) {
      if (atom.curve().orElse(null) instanceof IsolatedRoot root && time.equals(Expr.of(atom))) {
        return root.multiplicity(function);
      }
    }
    return 0;
  }

  /** It is a lower bound, and holds if every factor is analytic at this root. */
  private int multiplicity(Expr other) {
    if (other.isConstant()) {
      return 0;
    }
    if (other.terms().size() > 1 || other.equals(function)) {
      return isMultiple(other) ? 1 : 0;
    }
    int order = 0;
    for (Map.Entry<Atom, Integer> factor : other.terms().firstKey().powers().entrySet()) {
      Atom atom = factor.getKey();
      boolean simple = atom.operation() == Operation.GROUP || atom.operation().parity() < 0;
      int own = isMultiple(Expr.of(atom)) ? 1 : simple ? multiplicity(atom.argument()) : 0;
      order += own * factor.getValue();
    }
    return Math.max(0, order);
  }

  private boolean isMultiple(Expr other) {
    return other.divide(function).isConstant();
  }

  @Override
  protected Optional<Expr> exactlyAt(Expr constant) {
    return Optional.empty();
  }

  @Override
  protected Series apply(Series x) {
    int bits = x.coefficient(0).bits();
    return Series.constant(enclose(bits).withBits(bits), x.order());
  }

  @Override
  protected Expr slopeAt(Expr argument) {
    return Expr.ZERO;
  }

  Interval enclose(int bits) {
    return enclosures.computeIfAbsent(cachedPrecision(bits), this::narrow);
  }

  /** By the mean value theorem, the zero is m - f(m)/f'(ξ) for some ξ in any enclosure of it. */
  private Interval narrow(int bits) {
    int most = Math.max(bits, bracket.bits()) + GUARD_BITS;
    Interval enclosure = bracket;
    while (true) {
      // A step can only double the bits that are right, so more than that would be wasted.
      long right = enclosure.largest().exponentBound() - enclosure.width().exponentBound();
      int precision = (int) Math.min(most, bracket.bits() + 2 * Math.max(0, right));
      Interval known = enclosure.withBits(Math.max(precision, enclosure.bits()));
      Interval middle = Interval.point(known.middle(), known.bits());
      Interval derivative =
          new TaylorExpansion(known, Interval.ONE, 1).of(function).coefficient(1).intersect(slope);
      enclosure = known.intersect(middle.subtract(function.over(middle).divide(derivative)));
      Dyadic width = enclosure.width();
      long scale = Math.max(enclosure.largest().exponentBound(), scale() - bits);
      if (width.signum() == 0 || width.exponentBound() < scale - most) {
        return enclosure;
      }
      if (width.exponentBound() >= known.width().exponentBound()) {
        if (known.bits() >= most) {
          return enclosure;
        }
        enclosure = enclosure.withBits(most);
      }
    }
  }

  /** The size of the bracket, which stands in for that of a root at zero. */
  private long scale() {
    return bracket.width().exponentBound();
  }
}
