package dev.ordex.internal.number;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/**
 * Elementary functions at one finite point. Each sums a series in interval arithmetic until its
 * terms at least halve from one to the next, so that the tail is at most the last term.
 */
final class PowerSeries {

  /** Extra bits that absorb the rounding of a series. Fewer would only widen the enclosure. */
  private static final int GUARD_BITS = 16;

  /** Constants are kept at multiples of this precision, so no result depends on earlier calls. */
  private static final int CONSTANT_GRID = 256;

  /** Past 2 to this power, exp is bounded by its value there. */
  private static final int EXP_RANGE = 40;

  private static final Map<Integer, Interval> PI = new ConcurrentHashMap<>();
  private static final Map<Integer, Interval> LOG_2 = new ConcurrentHashMap<>();

  private PowerSeries() {}

  static Interval pi(int bits) {
    return PI.computeIfAbsent(
            (bits / CONSTANT_GRID + 2) * CONSTANT_GRID,
            p -> inverse(5, p, -1).multiply(16).subtract(inverse(239, p, -1).multiply(4)))
        .withBits(bits);
  }

  private static Interval logTwo(int bits) {
    return LOG_2
        .computeIfAbsent(
            (bits / CONSTANT_GRID + 2) * CONSTANT_GRID, p -> inverse(3, p, 1).timesPowerOfTwo(1))
        .withBits(bits);
  }

  private static Interval inverse(int n, int bits, int sign) {
    // Division by a small number takes linear time, unlike a product with its reciprocal.
    return oddReciprocals(Interval.of(Rational.of(1, n), bits), x -> x.divide((long) sign * n * n));
  }

  /** atanh x for sign 1 and atan x for sign -1, given |x| ≤ 1/2. */
  private static Interval oddReciprocals(Interval x, int sign) {
    Interval ratio = x.square().multiply(sign);
    return oddReciprocals(x, power -> power.multiply(ratio));
  }

  /** The same, given what takes one signed odd power of x to the next. */
  private static Interval oddReciprocals(Interval x, UnaryOperator<Interval> next) {
    Interval power = x;
    Interval sum = x;
    for (int n = 3; !negligible(power, x); n += 2) {
      power = next.apply(power);
      sum = sum.add(power.divide(n));
    }
    return sum.widen(power.largest());
  }

  private static boolean negligible(Interval term, Interval scale) {
    return term.isZero()
        || term.largest().exponentBound() < scale.largest().exponentBound() - scale.bits();
  }

  static Interval exp(Dyadic x, int bits) {
    if (x.exponentBound() > EXP_RANGE + 1) {
      Interval far = exp(Dyadic.of(BigInteger.valueOf(x.signum()), EXP_RANGE), bits);
      return x.signum() > 0
          ? Interval.between(far.lower(), Dyadic.INFINITY, bits)
          : far.hull(Interval.ZERO);
    }
    int halvings = (int) Math.max(0, x.exponentBound() + (int) Math.sqrt(bits));
    int working = bits + halvings + GUARD_BITS;
    Interval small = Interval.point(x.timesPowerOfTwo(-halvings), working);
    Interval one = Interval.ONE.withBits(working);
    Interval term = one;
    Interval sum = one;
    for (int n = 1; !negligible(term, one); n++) {
      term = term.multiply(small).divide(n);
      sum = sum.add(term);
    }
    sum = sum.widen(term.largest());
    for (int i = 0; i < halvings; i++) {
      sum = sum.square();
    }
    return sum.withBits(bits);
  }

  /** The logarithm of a positive number. */
  static Interval log(Dyadic x, int bits) {
    long shift = x.exponentBound();
    if (x.timesPowerOfTwo(-shift).toDouble(Round.DOWN) < 0.7) {
      shift--;
    }
    Interval reduced = Interval.point(x.timesPowerOfTwo(-shift), bits + GUARD_BITS);
    Interval ratio = reduced.subtract(Interval.ONE).divide(reduced.add(Interval.ONE));
    return oddReciprocals(ratio, 1)
        .timesPowerOfTwo(1)
        .add(logTwo(bits + GUARD_BITS).multiply(shift))
        .withBits(bits);
  }

  /** x / (π/2), with all of its fraction's bits. */
  static Interval quarterTurns(Dyadic x, int bits) {
    int working = bits + GUARD_BITS + (int) Math.max(0, x.exponentBound());
    return Interval.point(x.timesPowerOfTwo(1), working).divide(pi(working));
  }

  /** sin(x + quarters × π/2). */
  static Interval sin(Dyadic x, int quarters, int bits) {
    Interval rest = Interval.point(x, bits + GUARD_BITS);
    int quadrant = quarters;
    if (x.exponentBound() >= 0) {
      Interval turns = quarterTurns(x, bits);
      BigInteger whole = turns.lower().toFixed(1, Round.DOWN).add(BigInteger.ONE).shiftRight(1);
      Interval fraction = turns.subtract(Interval.point(Dyadic.of(whole, 0), bits));
      rest =
          fraction.withBits(bits + GUARD_BITS).multiply(pi(bits + GUARD_BITS)).timesPowerOfTwo(-1);
      quadrant += whole.intValue();
    }
    boolean cosine = (quadrant & 1) == 1;
    Interval ratio = rest.square().negate();
    Interval first = cosine ? Interval.ONE.withBits(rest.bits()) : rest;
    Interval term = first;
    Interval sum = first;
    for (long n = cosine ? 2 : 3; !negligible(term, first); n += 2) {
      term = term.multiply(ratio).divide(n * (n - 1));
      sum = sum.add(term);
    }
    sum = sum.widen(term.largest()).withBits(bits);
    return (quadrant & 2) == 0 ? sum : sum.negate();
  }

  static Interval atan(Dyadic x, int bits) {
    // Each use of atan y = 2 atan(y / (1 + √(1 + y²))) halves an angle that starts below π/2.
    int halvings = 3;
    Interval y = Interval.point(x, bits + GUARD_BITS);
    for (int i = 0; i < halvings; i++) {
      y = y.divide(Interval.ONE.add(Interval.ONE.add(y.square()).sqrt()));
    }
    return oddReciprocals(y, -1).timesPowerOfTwo(halvings).withBits(bits);
  }

  static Interval erf(Dyadic x, int bits) {
    if (x.signum() < 0) {
      return erf(x.negate(), bits).negate();
    }
    Interval first = Interval.point(x, bits + 2 * GUARD_BITS);
    Interval square = first.square();
    Interval bell = Functions.exp(square.negate());
    if (bell.upper().exponentBound() < -bits) {
      // 0 ≤ erfc x ≤ exp(-x²).
      return Interval.ONE.subtract(bell).hull(Interval.ONE).withBits(bits);
    }
    // erf x = (2/√π) exp(-x²) Σ x (2x²)^n / (2n+1)!!, whose terms halve once 2n+1 ≥ 4x².
    double halving = 4 * square.upper().toDouble(Round.UP);
    Interval term = first;
    Interval sum = first;
    for (int odd = 3; odd < halving || !negligible(term, sum); odd += 2) {
      term = term.multiply(square).timesPowerOfTwo(1).divide(odd);
      sum = sum.add(term);
    }
    Interval root = pi(first.bits()).sqrt();
    return sum.widen(term.largest()).multiply(bell).timesPowerOfTwo(1).divide(root).withBits(bits);
  }
}
