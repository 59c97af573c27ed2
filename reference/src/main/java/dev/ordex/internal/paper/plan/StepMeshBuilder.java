package dev.ordex.internal.paper.plan;

import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.spec.Ratio;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Steps laid one after another along a subinterval, in whole ticks of 2^-bits of it. */
final class StepMeshBuilder {
  /** Ticks are fine enough for every end of a profile's cells. */
  private static final int MIN_BITS = 64;

  private final int bits;
  private final BigInteger start;
  private final BigInteger end;
  private final List<BigInteger> lengths = new ArrayList<>();
  private final List<BigInteger> counts = new ArrayList<>();
  private BigInteger position;
  private BigInteger steps = BigInteger.ZERO;

  /**
   * An empty mesh between two fractions of a subinterval. Rounding a step down to ticks shortens it
   * by under 2^-64 of its length.
   *
   * @param shortest no step but the last is a smaller share of the subinterval
   */
  StepMeshBuilder(double from, double to, Rational shortest) {
    bits = MIN_BITS + shortest.pow(-1).ceiling().bitLength();
    start = ticks(from);
    end = ticks(to);
    position = start;
  }

  /** A fraction of the subinterval in ticks, rounded down. */
  BigInteger ticks(double fraction) {
    return Dyadic.of(fraction).toFixed(bits, Round.DOWN);
  }

  /** The same for an exact fraction. */
  BigInteger ticks(Ratio fraction) {
    return fraction.numerator().shiftLeft(bits).divide(fraction.denominator());
  }

  /** Ticks as a fraction of the subinterval, rounded down. */
  double fraction(BigInteger ticks) {
    return Dyadic.of(ticks, -bits).toDouble(Round.DOWN);
  }

  BigInteger position() {
    return position;
  }

  BigInteger steps() {
    return steps;
  }

  /** Adds so many steps, or as many as are left; the last is cut off at the end. */
  void advance(BigInteger length, BigInteger count) {
    BigInteger whole = end.subtract(position).divide(length).min(count);
    append(length, whole);
    if (whole.compareTo(count) < 0 && position.compareTo(end) < 0) {
      append(end.subtract(position), BigInteger.ONE);
    }
  }

  private void append(BigInteger length, BigInteger count) {
    int last = lengths.size() - 1;
    if (last >= 0 && lengths.get(last).equals(length)) {
      counts.set(last, counts.get(last).add(count));
    } else if (count.signum() > 0) {
      lengths.add(length);
      counts.add(count);
    }
    position = position.add(length.multiply(count));
    steps = steps.add(count);
  }

  FixedOrderSteps toRegion(Subinterval subinterval, int k) {
    Rational tick =
        subinterval.length().multiply(new Rational(BigInteger.ONE, BigInteger.ONE.shiftLeft(bits)));
    List<EqualSteps> runs = new ArrayList<>();
    BigInteger at = start;
    for (int i = 0; i < lengths.size(); i++) {
      runs.add(
          new EqualSteps(
              subinterval.from().add(tick.multiply(Rational.of(at))),
              tick.multiply(Rational.of(lengths.get(i))),
              counts.get(i)));
      at = at.add(lengths.get(i).multiply(counts.get(i)));
    }
    return new FixedOrderSteps(subinterval, k, runs);
  }
}
