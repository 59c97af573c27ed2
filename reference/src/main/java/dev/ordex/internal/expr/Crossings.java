package dev.ordex.internal.expr;

import dev.ordex.RefusalException;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.number.Series;
import dev.ordex.internal.runtime.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds the zeros of an analytic function inside an interval, as exact constants: a closed form if
 * algebra confirms one, and otherwise an {@link IsolatedRoot}. It may miss some, since each piece
 * that they cut off is then checked in full.
 */
public final class Crossings {
  /** Leaves about 80 bits within the smallest cell. */
  private static final int BITS = 192;

  /** A little deeper than {@link SignSearch} goes, so that what it finds can be isolated. */
  private static final int MAX_DEPTH = 110;

  /** A wave takes under ten cells for each zero, so this reaches the limit on their number. */
  private static final int MAX_CELLS = 10 * Limits.CURVED_SWITCHES;

  /** So much of each end is left out, since a zero at the end itself would never be isolated. */
  private static final Rational MARGIN = Rational.HALF.pow(12);

  /** A multiple zero is sought this near to where the search for a sign gave up. */
  private static final Rational NEIGHBOURHOOD = Rational.HALF.pow(20);

  /** Where a cell is cut: near its middle, but at no simple fraction, where a zero may be. */
  private static final Interval OFF_CENTRE = Interval.between(0.4985309, 0.4985309);

  private final Expr function;
  private final List<Bracket> brackets = new ArrayList<>();
  private int cells;

  /** Times over which the function is monotone, with that slope, and changes sign. */
  private record Bracket(Interval times, Interval slope) {}

  private Crossings(Expr function) {
    this.function = function;
  }

  /**
   * Some zeros, in order and strictly inside the interval, or none if none can be placed.
   *
   * @param hint the fraction of the interval at which {@link SignSearch} met one
   */
  public static List<Expr> of(Expr function, TimeInterval interval, Rational hint) {
    Rational distance = hint.min(Rational.ONE.subtract(hint));
    if (distance.signum() == 0 || distance.denominator().bitLength() > 4 * BITS) {
      return List.of();
    }
    int depth = distance.denominator().bitLength() - distance.numerator().bitLength();
    TimeInterval.Clock clock = interval.clock(BITS + depth);
    Rational margin = MARGIN.min(distance.multiply(Rational.of(1, 4)));
    Interval inside = clock.between(margin, Rational.ONE.subtract(margin));
    List<Expr> factors = factors(function);
    for (Expr factor : factors) {
      List<Expr> zeros = new Crossings(factor).simpleZeros(inside);
      if (!zeros.isEmpty()) {
        return zeros;
      }
    }
    Rational reach = NEIGHBOURHOOD.multiply(distance);
    Interval near = clock.between(hint.subtract(reach), hint.add(reach));
    return factors.stream().flatMap(f -> multipleZero(f, near).stream()).limit(1).toList();
  }

  /** The factors of a product, whose zeros are simple more often than its own are. */
  private static List<Expr> factors(Expr function) {
    if (function.terms().size() != 1) {
      return List.of(function);
    }
    List<Expr> factors = new ArrayList<>();
    function
        .terms()
        .firstKey()
        .factors(false)
        .powers()
        .forEach(
            (atom, power) -> {
              if (power > 0 && atom.operation() != Operation.EXP) {
                factors.add(Expr.of(atom));
              }
            });
    return factors;
  }

  /** A zero of order n is a simple zero of derivative n - 1. */
  private static Optional<Expr> multipleZero(Expr function, Interval near) {
    Optional<Expr> zero = closedForm(function, near);
    Expr derivative = function;
    for (int order = 1; zero.isEmpty() && order < EndRange.MAX_ORDER; order++) {
      if (derivative.size() > EndRange.MAX_DIFFERENTIATED) {
        break;
      }
      derivative = Derivatives.of(derivative);
      zero =
          new Crossings(derivative)
              .simpleZeros(near).stream()
                  .filter(time -> Constants.sign(function.substitute(time)) == 0)
                  .findFirst();
    }
    return zero;
  }

  private List<Expr> simpleZeros(Interval times) {
    isolate(times, 0);
    List<Expr> zeros = new ArrayList<>();
    for (Bracket bracket : brackets) {
      zeros.add(closedForm(function, bracket.times()).orElseGet(() -> root(bracket)));
    }
    return zeros;
  }

  /** The zero in a bracket, as a fraction or a fraction of π if algebra shows it to be one. */
  private Expr root(Bracket bracket) {
    IsolatedRoot root = new IsolatedRoot(function, bracket.times(), bracket.slope());
    for (Expr unit : List.of(Expr.ONE, Expr.PI)) {
      Rational ratio = root.enclose(BITS).divide(unit.value(BITS)).middle().toRational(Round.DOWN);
      Optional<Expr> guess = shortFraction(ratio, BITS / 2).map(unit::multiply);
      Optional<Expr> zero = confirmed(function, guess.stream().toList(), bracket.times());
      if (zero.isPresent()) {
        return zero.get();
      }
    }
    return root.of(Expr.ZERO);
  }

  /** The continued fraction of x up to a huge quotient, if that comes within so many bits. */
  private static Optional<Rational> shortFraction(Rational x, int bits) {
    Rational whole = Rational.of(x.add(Rational.HALF).floor());
    Rational rest = x.subtract(whole);
    int quotientBits = rest.denominator().bitLength() - rest.numerator().bitLength();
    if (rest.signum() == 0 || quotientBits > BITS / 3) {
      return Optional.of(whole);
    }
    return bits <= 0
        ? Optional.empty()
        : shortFraction(rest.pow(-1), bits - 2 * Math.max(1, quotientBits))
            .map(tail -> whole.add(tail.pow(-1)));
  }

  private void isolate(Interval times, int depth) {
    if (++cells > MAX_CELLS || depth > MAX_DEPTH) {
      return;
    }
    Series series = new TaylorExpansion(times, Interval.ONE, 1).of(function);
    if (series.coefficient(0).sign() != 0) {
      return;
    }
    Interval slope = series.coefficient(1);
    Interval from = Interval.point(times.lower(), times.bits());
    Interval to = Interval.point(times.upper(), times.bits());
    if (slope.isFinite()) {
      Interval first = function.over(from);
      if (slope.sign() != 0) {
        if (first.sign() * function.over(to).sign() < 0) {
          brackets.add(new Bracket(times, slope));
          requireFew(brackets.size());
        }
        return;
      }
      if (first.add(slope.multiply(times.subtract(from))).sign() != 0) {
        return;
      }
    }
    Dyadic cut = from.add(to.subtract(from).multiply(OFF_CENTRE)).lower();
    isolate(Interval.between(times.lower(), cut, times.bits()), depth + 1);
    isolate(Interval.between(cut, times.upper(), times.bits()), depth + 1);
  }

  /** Refuses more switches than the limit, of arguments that are not linear in t. */
  public static void requireFew(long switches) {
    if (switches > Limits.CURVED_SWITCHES) {
      throw Limits.exceeded(
          "the number of switches of arguments that are not linear in t",
          Integer.toString(Limits.CURVED_SWITCHES),
          "use a shorter interval, or write a periodic switch with mod");
    }
  }

  /** A time in the bracket at which the function is zero by algebra. */
  private static Optional<Expr> closedForm(Expr function, Interval bracket) {
    try {
      List<Expr> guesses = new ArrayList<>(List.of(Expr.ZERO));
      guesses.addAll(Roots.near(function, Interval.point(bracket.middle(), bracket.bits())));
      return confirmed(function, guesses, bracket);
    } catch (RefusalException none) {
      return Optional.empty();
    }
  }

  private static Optional<Expr> confirmed(Expr function, List<Expr> guesses, Interval bracket) {
    try {
      return guesses.stream()
          .filter(time -> bracket.contains(time.value(bracket.bits())))
          .filter(time -> function.substitute(time).isZero())
          .findFirst();
    } catch (RefusalException undefined) {
      return Optional.empty();
    }
  }
}
