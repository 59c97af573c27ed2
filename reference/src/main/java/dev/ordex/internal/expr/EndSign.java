package dev.ordex.internal.expr;

import dev.ordex.RefusalException;
import dev.ordex.internal.expr.SignSearch.Finding;
import dev.ordex.internal.expr.SignSearch.Zeros;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import java.util.Optional;

/**
 * The sign of a function just inside one end of an interval, where it may be zero or singular and
 * so bisection never finishes. Distances are counted from that end, and named by their depth: the
 * number of times that the interval's length is halved.
 */
final class EndSign {
  /** Past any distance that a literal can name: 10^-5000 is 2^-16610. */
  private static final int MAX_DEPTH = 1 << 20;

  /** Enough for about a hundred cells in each doubling of the depth. */
  private static final int MAX_CELLS = 2000;

  private final Expr function;
  private final Interval length;
  private final Zeros zeros;

  /** The order of the first derivative that is not zero at the end, and its sign or 0. */
  private int order;

  private int leadingSign;

  /** Whether the derivatives before that one are zero by algebra. */
  private boolean exact = true;

  /** Whether one of them is neither provably zero nor plausibly so. */
  private boolean undecided;

  /**
   * For a function of the distance from the end of an interval with that length.
   *
   * @param knownZeros how many of its Taylor coefficients there are already known to be zero
   */
  EndSign(Expr function, Interval length, Zeros zeros, int knownZeros) {
    this.function = function;
    this.length = length;
    this.zeros = zeros;
    try {
      findOrder(knownZeros);
    } catch (RefusalException singular) {
      // There is no Taylor series here, which leaves the other ways to find the sign.
    }
  }

  private void findOrder(int knownZeros) {
    for (Expr derivative = function; order <= EndRange.MAX_ORDER; order++) {
      Expr value = order < knownZeros ? Expr.ZERO : derivative.substitute(Expr.ZERO);
      leadingSign = Constants.sign(value);
      if (leadingSign != 0 || !value.value(length.bits()).isFinite()) {
        return;
      }
      if (!HiddenZero.isPlausible(value)) {
        undecided = true;
        return;
      }
      exact &= value.isZero();
      derivative = Derivatives.of(derivative);
    }
  }

  /** The sign at all distances up to a depth's, apart from 0; or 0 if none is proved. */
  int proved(int depth) {
    int sign = exact ? byTaylor(depth) : 0;
    return sign != 0 ? sign : new EndRange(length.timesPowerOfTwo(-depth), true).sign(function);
  }

  /** By Lagrange's remainder, the function has the sign of its first derivative that is left. */
  private int byTaylor(int depth) {
    if (leadingSign == 0) {
      return 0;
    }
    Interval distances = Interval.ZERO.hull(length.timesPowerOfTwo(-depth));
    Interval remainder =
        new TaylorExpansion(distances, length, order).of(function).coefficient(order);
    return remainder.isFinite() ? remainder.sign() : 0;
  }

  /**
   * Settles the distances up to a depth's, by an assumption about the end itself if need be. A
   * crossing is given as a fraction of the interval, from this end.
   */
  Finding settle(int depth) {
    int sign = 0;
    int outer = depth;
    int halvings = 1;
    for (int cells = 0; cells < MAX_CELLS && outer < MAX_DEPTH; cells++) {
      int proved = proved(outer);
      int inside = proved != 0 ? proved : byTaylor(outer);
      if (inside != 0) {
        return inside == -sign
            ? crossing(sign, outer)
            : new Finding(inside, Optional.empty(), proved != 0);
      }
      Interval inner = length.timesPowerOfTwo(-outer - halvings);
      int found = zeros.sign(function.over(inner.hull(length.timesPowerOfTwo(-outer))));
      if (found != 0 && found != -sign) {
        sign = found;
        outer += halvings;
        halvings *= 2;
      } else if (halvings > 1) {
        halvings /= 2;
      } else {
        // Where even a single distance has no sign, it is the precision that has run out.
        return function.over(inner).sign() == 0 ? assumed(sign, outer) : crossing(sign, outer);
      }
    }
    return outer < MAX_DEPTH ? crossing(sign, outer) : assumed(sign, outer);
  }

  private Finding assumed(int sign, int depth) {
    return sign == 0 || undecided || leadingSign == -sign
        ? crossing(sign, depth)
        : new Finding(sign, Optional.empty(), false);
  }

  private static Finding crossing(int sign, int depth) {
    return new Finding(sign, Optional.of(Rational.HALF.pow(Math.min(depth, 1 << 15))), true);
  }
}
