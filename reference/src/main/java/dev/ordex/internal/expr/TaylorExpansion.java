package dev.ordex.internal.expr;

import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Series;
import java.util.HashMap;
import java.util.Map;

/**
 * Taylor series of expressions in s, where t = centre + scale × s. Coefficient j holds f^(j)(t)
 * scale^j / j! for every t in the centre, however wide that is. Expressions that share a part share
 * its work. Not for several threads at once.
 */
public final class TaylorExpansion {
  private final Series time;
  private final int bits;
  private final Map<Atom, Series> atoms = new HashMap<>();

  /** Expands to the given order, at the precision of the centre. */
  public TaylorExpansion(Interval centre, Interval scale, int order) {
    this.time = Series.linear(centre, scale, order);
    this.bits = centre.bits();
  }

  public Series of(Expr expression) {
    Series sum = null;
    for (Map.Entry<Monomial, Rational> term : expression.terms().entrySet()) {
      Series product = constant(Interval.of(term.getValue(), bits));
      for (Map.Entry<Atom, Integer> factor : term.getKey().powers().entrySet()) {
        product = product.multiply(of(factor.getKey(), factor.getValue()));
      }
      sum = sum == null ? product : sum.add(product);
    }
    return sum == null ? constant(Interval.ZERO.withBits(bits)) : sum;
  }

  /**
   * The series of one factor to a power. 1/cosh is expanded as sech, since dividing by the series
   * of cosh over a wide centre gives huge enclosures of derivatives that are tiny.
   */
  public Series of(Atom atom, int exponent) {
    return atom.operation() == Operation.COSH && exponent < 0
        ? of(atom.argument()).sech().pow(-exponent)
        : of(atom).pow(exponent);
  }

  private Series of(Atom atom) {
    Series series = atoms.get(atom);
    if (series == null) {
      series =
          switch (atom.operation()) {
            case TIME -> time;
            case PI -> constant(Functions.pi(bits));
            default -> atom.apply(of(atom.argument()));
          };
      atoms.put(atom, series);
    }
    return series;
  }

  private Series constant(Interval value) {
    return Series.constant(value, time.order());
  }
}
