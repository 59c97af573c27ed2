package dev.ordex.internal.number;

import java.math.BigInteger;

/**
 * Encloses Σ a[j] b[n-j], the inner loop of Taylor arithmetic. A long sum is rounded once and not
 * at each term: in doubles if it is so wide that they lose nothing, and else about exact centres.
 */
final class Convolution {
  /** Sums of fewer terms are taken one interval operation at a time. */
  private static final int LONG = 8;

  /** Doubles will do for a sum that is at least this wide, relative to the sizes of its terms. */
  private static final double WIDE = 0x1p-32;

  private final Interval[] a;
  private final Interval[] b;
  private final int n;
  private final int first;
  private final int last;

  /** Each term is at most 2^exponent. */
  private long exponent = Long.MIN_VALUE;

  private int bits;

  /** A finite interval that is not zero, in the two forms that long sums use. */
  record Digest(long exponent, double lower, double upper, Dyadic centre, Magnitude radius) {
    /** The doubles enclose x / 2^exponent, and the ball encloses x. */
    static Digest of(Interval x) {
      long exponent = x.largest().exponentBound();
      Dyadic centre = x.middle();
      return new Digest(
          exponent,
          x.lower().timesPowerOfTwo(-exponent).toDouble(Round.DOWN),
          x.upper().timesPowerOfTwo(-exponent).toDouble(Round.UP),
          centre,
          Magnitude.of(x.subtract(Interval.point(centre, x.bits())).largest()));
    }
  }

  private Convolution(Interval[] a, Interval[] b, int n, int first, int last) {
    this.a = a;
    this.b = b;
    this.n = n;
    this.first = first;
    this.last = last;
  }

  /** The sum over j from first to last. */
  static Interval of(Interval[] a, Interval[] b, int n, int first, int last) {
    Convolution sum = new Convolution(a, b, n, first, last);
    return last - first >= LONG && sum.measure() ? sum.inDoubles() : sum.termByTerm();
  }

  private Interval termByTerm() {
    Interval sum = Interval.ZERO;
    for (int j = first; j <= last; j++) {
      sum = sum.add(a[j].multiply(b[n - j]));
    }
    return sum;
  }

  private boolean counts(int j) {
    return !a[j].isZero() && !b[n - j].isZero();
  }

  /** Finds the scale of the sum. Returns false if it has none, being zero or unbounded. */
  private boolean measure() {
    for (int j = first; j <= last; j++) {
      if (counts(j)) {
        if (!a[j].isFinite() || !b[n - j].isFinite()) {
          return false;
        }
        exponent = Math.max(exponent, a[j].digest().exponent() + b[n - j].digest().exponent());
        bits = Math.max(bits, Math.max(a[j].bits(), b[n - j].bits()));
      }
    }
    return bits > 0 && Math.abs(exponent) < Integer.MAX_VALUE;
  }

  private Interval inDoubles() {
    double lower = 0;
    double upper = 0;
    double sizes = 0;
    for (int j = first; j <= last; j++) {
      if (counts(j)) {
        Digest x = a[j].digest();
        Digest y = b[n - j].digest();
        double scale =
            Math.scalb(1.0, (int) Math.max(-200, x.exponent() + y.exponent() - exponent));
        double p = x.lower() * y.lower();
        double q = x.lower() * y.upper();
        double r = x.upper() * y.lower();
        double s = x.upper() * y.upper();
        lower += scale * Math.min(Math.min(p, q), Math.min(r, s));
        upper += scale * Math.max(Math.max(p, q), Math.max(r, s));
        sizes += scale;
      }
    }
    if (upper - lower < WIDE * sizes) {
      return aboutCentres();
    }
    // The sizes add up to at least 1, so this also covers underflow and the floor on the scale.
    double rounding = (last - first + 4) * 2.0 * Roundoff.UNIT * sizes;
    return Interval.between(lower - rounding, upper + rounding)
        .withBits(bits)
        .timesPowerOfTwo(exponent);
  }

  private Interval aboutCentres() {
    long fractionBits = bits + Long.SIZE / 2 - exponent;
    BigInteger sum = BigInteger.ZERO;
    Magnitude radius = Magnitude.of(last - first + 1.0).timesPowerOfTwo(-fractionBits);
    for (int j = first; j <= last; j++) {
      if (counts(j)) {
        Digest x = a[j].digest();
        Digest y = b[n - j].digest();
        sum =
            sum.add(
                x.centre()
                    .multiply(y.centre(), Integer.MAX_VALUE, Round.DOWN)
                    .toFixed(fractionBits, Round.DOWN));
        radius = radius.add(size(x).multiply(y.radius())).add(size(y).multiply(x.radius()));
      }
    }
    return Interval.point(Dyadic.of(sum, -fractionBits), bits).widen(radius.toDyadic());
  }

  private static Magnitude size(Digest x) {
    return Magnitude.of(Math.max(-x.lower(), x.upper())).timesPowerOfTwo(x.exponent());
  }
}
