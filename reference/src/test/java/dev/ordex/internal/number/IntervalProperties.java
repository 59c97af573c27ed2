package dev.ordex.internal.number;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Verdict;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Exact fractions are the judge, at precisions low enough for a wrong rounding to show. */
class IntervalProperties {
  @Provide
  Arbitrary<Rational> fractions() {
    return Combinators.combine(
            Arbitraries.longs().between(-1_000_000, 1_000_000),
            Arbitraries.longs().between(1, 1000),
            Arbitraries.integers().between(-200, 200))
        .as((top, bottom, shift) -> Rational.of(top, bottom).multiply(Rational.HALF.pow(shift)));
  }

  private static void assertEncloses(Interval interval, Rational value) {
    if (interval.lower().isFinite()) {
      assertThat(interval.lower().toRational(Round.UP)).isLessThanOrEqualTo(value);
    }
    if (interval.upper().isFinite()) {
      assertThat(interval.upper().toRational(Round.DOWN)).isGreaterThanOrEqualTo(value);
    }
  }

  private static Rational width(Interval x) {
    return x.width().toRational(Round.UP);
  }

  private static Rational size(Interval x) {
    return x.largest().toRational(Round.UP);
  }

  /** What the widths of two factors make of their product's. */
  private static Rational productWidth(Interval x, Interval y) {
    return width(x).multiply(size(y)).add(width(y).multiply(size(x)));
  }

  /** No wider than it must be, apart from 2^-bits of a scale for rounding. */
  private static void assertNarrow(Interval result, Rational needed, Rational scale, int bits) {
    assertThat(width(result))
        .isLessThanOrEqualTo(needed.add(scale.multiply(Rational.HALF.pow(bits))));
  }

  @Property(seed = "5", tries = 500)
  void arithmeticAddsOnlyItsRoundingToAWidth(
      @ForAll("fractions") Rational a,
      @ForAll("fractions") Rational nearA,
      @ForAll("fractions") Rational b,
      @ForAll boolean wide,
      @ForAll @IntRange(min = 12, max = 70) int bits,
      @ForAll @IntRange(min = -5, max = 5) int power) {
    Interval x = Interval.of(a, bits).hull(Interval.of(wide ? nearA : a, bits));
    Interval y = Interval.of(b, bits);
    assertNarrow(y, Rational.ZERO, b.abs(), bits - 2);
    assertNarrow(x.add(y), width(x).add(width(y)), size(x).add(size(y)), bits - 3);
    assertNarrow(x.subtract(y), width(x).add(width(y)), size(x).add(size(y)), bits - 3);
    assertNarrow(x.multiply(y), productWidth(x, y), size(x).multiply(size(y)), bits - 3);
    assertNarrow(x.abs().sqrt().square(), width(x), size(x), bits - 5);
    if (b.signum() != 0) {
      assertNarrow(x.divide(y), width(x).divide(b.abs()), size(x).divide(b.abs()), bits - 5);
      assertNarrow(y.pow(power), Rational.ZERO, b.pow(power).abs(), bits - 7);
    }
  }

  @Property(seed = "1", tries = 2000)
  void arithmeticEnclosesEveryPairOfMembers(
      @ForAll("fractions") Rational a,
      @ForAll("fractions") Rational nearA,
      @ForAll("fractions") Rational b,
      @ForAll("fractions") Rational nearB,
      @ForAll boolean wide,
      @ForAll @IntRange(min = 2, max = 70) int bits,
      @ForAll @IntRange(min = -5, max = 5) int power) {
    Interval x = Interval.of(a, bits).hull(Interval.of(wide ? nearA : a, bits));
    Interval y = Interval.of(b, bits).hull(Interval.of(wide ? nearB : b, bits));
    assertEncloses(x.add(y), a.add(b));
    assertEncloses(x.subtract(y), a.subtract(b));
    assertEncloses(x.multiply(y), a.multiply(b));
    assertEncloses(x.abs().sqrt().square(), a.abs());
    if (b.signum() != 0) {
      assertEncloses(x.divide(y), a.divide(b));
      assertEncloses(y.pow(power), b.pow(power));
    }
  }

  /** The width decides which of the ways to take a long sum is used. */
  @Property(seed = "4", tries = 500)
  void aConvolutionEnclosesEveryChoiceOfMembers(
      @ForAll @Size(min = 2, max = 60) List<@From("fractions") Rational> members,
      @ForAll @IntRange(max = 150) int narrowness,
      @ForAll @IntRange(min = 2, max = 200) int bits,
      @ForAll boolean alike) {
    int count = members.size() / 2;
    Interval[][] factors = new Interval[2][count];
    Rational exact = Rational.ZERO;
    for (int j = 0; j < count; j++) {
      Rational product = Rational.ONE;
      for (int side = 0; side < 2; side++) {
        Rational member = members.get(2 * j + side);
        member = alike ? Rational.of(member.numerator().intValue() % 1000, 7) : member;
        Rational end = member.subtract(member.multiply(Rational.HALF.pow(narrowness - 2)));
        factors[side][side == 0 ? j : count - 1 - j] =
            Interval.of(member, bits).hull(Interval.of(end, bits));
        product = product.multiply(member);
      }
      exact = exact.add(product);
    }
    Interval sum = Convolution.of(factors[0], factors[1], count - 1, 0, count - 1);
    assertEncloses(sum, exact);

    Rational widths = Rational.ZERO;
    Rational sizes = Rational.ZERO;
    for (int j = 0; j < count; j++) {
      widths = widths.add(productWidth(factors[0][j], factors[1][count - 1 - j]));
      sizes = sizes.add(size(factors[0][j]).multiply(size(factors[1][count - 1 - j])));
    }
    // With fewer bits, the roundings of thirty terms compound.
    if (bits >= 12) {
      assertNarrow(sum, widths.add(widths), sizes, bits - 8);
    }
  }

  @Property(seed = "2")
  void conversionsRoundTheWayThatWasAsked(@ForAll("fractions") Rational a) {
    Dyadic x = Interval.of(a, 100).lower();
    Rational exact = x.toRational(Round.UP);
    assertThat(Dyadic.of(x.toDouble(Round.DOWN))).isLessThanOrEqualTo(x);
    assertThat(Dyadic.of(x.toDouble(Round.UP))).isGreaterThanOrEqualTo(x);
    assertThat(Rational.of(x.toDecimal(3, Round.DOWN))).isLessThanOrEqualTo(exact);
    assertThat(Rational.of(x.toDecimal(3, Round.UP))).isGreaterThanOrEqualTo(exact);
    Fixed fixed = Fixed.of(Interval.of(a, 100), 10);
    Rational slip = Rational.of(fixed.value()).multiply(Rational.HALF.pow(10)).subtract(a).abs();
    assertThat(slip).isLessThanOrEqualTo(fixed.error().toDyadic().toRational(Round.DOWN));
  }

  @Property(seed = "3")
  void magnitudesRoundUpAndOnlyALittle(
      @ForAll("fractions") Rational a,
      @ForAll("fractions") Rational b,
      @ForAll @IntRange(min = 1, max = 1000) int n) {
    Magnitude x = Magnitude.of(Interval.of(a, 80).largest());
    Magnitude y = Magnitude.of(Interval.of(b, 80).largest());
    Magnitude root = x.multiply(y).add(x).divide(n).sqrt();
    Rational exact = a.multiply(b).abs().add(a.abs()).divide(Rational.of(n));
    assertThat(root.toDyadic().toRational(Round.DOWN).pow(2))
        .isBetween(exact, exact.multiply(Rational.ONE.add(Rational.HALF.pow(45))));
  }

  @Example
  void aMagnitudeSurvivesFarBelowTheRangeOfADouble() {
    Magnitude tiny = Magnitude.powerOfTwo(-5000);
    assertThat(tiny.multiply(tiny).exponentBound()).isEqualTo(-9999);
    assertThat(tiny.toDouble()).isPositive();
    assertThat(Magnitude.INFINITE.multiply(tiny).add(tiny).sqrt().isFinite()).isFalse();
  }

  @Example
  void aDivisorThatTouchesZeroLeavesOneSideBounded() {
    Interval quotient = Interval.ONE.divide(Interval.between(0, 0.25));
    assertThat(quotient.lower()).isEqualTo(Dyadic.of(BigInteger.ONE, 2));
    assertThat(quotient.upper().isFinite()).isFalse();
  }

  @Example
  void aComparisonHasThreeOutcomes() {
    Interval x = Interval.between(1, 2);
    assertThat(x.atMost(Rational.of(2))).isEqualTo(Verdict.HOLDS);
    assertThat(x.atMost(Rational.ONE)).isEqualTo(Verdict.UNDECIDED);
    assertThat(x.atMost(Rational.of(99, 100))).isEqualTo(Verdict.VIOLATED);
  }
}
