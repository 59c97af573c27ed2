package dev.ordex.internal.expr;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides whether a constant may be assumed to be zero, as sqrt(2)² - 2 may. That its enclosure
 * holds zero is not enough: sqrt(2)² - 2 + exp(-1e6) has a part too small for the enclosure to see.
 */
public final class HiddenZero {
  /** A quarter of the least precision of {@link Constants#sign}, so that cubes are still seen. */
  private static final int VISIBLE_BITS = 512;

  /** tanh(x) is within 2^-512 of 1 from about here on. */
  private static final double TANH_SATURATES = 177;

  /** The same for erf(x). */
  private static final double ERF_SATURATES = 18;

  private HiddenZero() {}

  public static boolean isPlausible(Expr constant) {
    if (constant.isZero()) {
      return true;
    }
    if (Constants.sign(constant) != 0 || !constant.value(VISIBLE_BITS).isFinite()) {
      return false;
    }
    if (constant.terms().keySet().stream().allMatch(HiddenZero::hasPlausibleFactor)) {
      return true;
    }
    // Huge addends, as in cosh(1e4)² - sinh(1e4)², leave an enclosure that says nothing.
    if (constant.value(4 * VISIBLE_BITS).largest().exponentBound() > -VISIBLE_BITS) {
      return false;
    }
    // A factor of every addend cannot tip the balance, however small it is.
    Set<Atom> shared = new HashSet<>(constant.terms().firstKey().powers().keySet());
    constant.terms().keySet().forEach(monomial -> shared.retainAll(monomial.powers().keySet()));
    return !hasInvisiblePart(constant, constant.terms().size() > 1 ? shared : Set.of());
  }

  private static boolean hasPlausibleFactor(Monomial product) {
    return product.powers().entrySet().stream()
        .anyMatch(
            factor ->
                factor.getValue() > 0
                    && factor.getKey().operation() == Operation.GROUP
                    && isPlausible(factor.getKey().argument()));
  }

  private static boolean hasInvisiblePart(Expr sum, Set<Atom> ignored) {
    List<Interval> addends = new ArrayList<>();
    long largest = Long.MIN_VALUE;
    for (Map.Entry<Monomial, Rational> term : sum.terms().entrySet()) {
      for (Atom atom : term.getKey().powers().keySet()) {
        if (!ignored.contains(atom) && hasInvisiblePart(atom)) {
          return true;
        }
      }
      Interval addend = Expr.of(term.getKey(), term.getValue()).value(VISIBLE_BITS);
      addends.add(addend);
      largest = Math.max(largest, addend.largest().exponentBound());
    }
    Interval invisible = Interval.ZERO;
    for (Interval addend : addends) {
      if (addend.sign() != 0 && addend.largest().exponentBound() < largest - VISIBLE_BITS) {
        invisible = invisible.add(addend);
      }
    }
    return invisible.sign() != 0;
  }

  private static boolean hasInvisiblePart(Atom atom) {
    Interval argument = atom.argument().value(VISIBLE_BITS);
    double size = Math.abs(argument.approximate());
    boolean flat =
        switch (atom.operation()) {
          case TANH -> size > TANH_SATURATES;
          case ERF -> size > ERF_SATURATES;
          case ATAN -> argument.largest().exponentBound() > VISIBLE_BITS;
          default -> false;
        };
    boolean tiny = argument.sign() != 0 && argument.largest().exponentBound() < -VISIBLE_BITS;
    return flat || tiny || hasInvisiblePart(atom.argument(), Set.of());
  }
}
