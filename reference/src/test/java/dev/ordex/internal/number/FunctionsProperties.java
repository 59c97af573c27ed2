package dev.ordex.internal.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/** Apfloat's functions, at more than double the precision, are the judge. */
class FunctionsProperties {
  enum Case {
    EXP(Functions::exp, ApfloatMath::exp),
    LOG(x -> Functions.log(x.abs()), x -> ApfloatMath.log(ApfloatMath.abs(x))),
    ROOT(x -> Functions.root(x.abs(), 5), x -> ApfloatMath.root(ApfloatMath.abs(x), 5)),
    SIN(Functions::sin, ApfloatMath::sin),
    COS(Functions::cos, ApfloatMath::cos),
    TAN(Functions::tan, ApfloatMath::tan),
    ATAN(Functions::atan, ApfloatMath::atan),
    ERF(Functions::erf, ApfloatMath::erf),
    SINH(Functions::sinh, ApfloatMath::sinh),
    COSH(Functions::cosh, ApfloatMath::cosh),
    TANH(Functions::tanh, ApfloatMath::tanh),
    SECH(Functions::sech, x -> Apfloat.ONE.divide(ApfloatMath.cosh(x)));

    final UnaryOperator<Interval> ours;
    final UnaryOperator<Apfloat> theirs;

    Case(UnaryOperator<Interval> ours, UnaryOperator<Apfloat> theirs) {
      this.ours = ours;
      this.theirs = theirs;
    }

    Interval expected(BigDecimal x, int bits) {
      Apfloat value = theirs.apply(new Apfloat(x, bits + 30L));
      return Interval.of(Rational.of(new BigDecimal(value.toString())), 3 * bits + 64);
    }
  }

  /** An odd count of units, so that it is never zero. */
  private static BigDecimal decimal(int units, int places) {
    return BigDecimal.valueOf(2L * units + 1, places);
  }

  @Property(seed = "1", tries = 400)
  void aValueIsEnclosedTightly(
      @ForAll Case function,
      @ForAll @IntRange(min = -5000, max = 5000) int units,
      @ForAll @IntRange(min = 3, max = 7) int places,
      @ForAll @IntRange(min = 3, max = 160) int bits) {
    BigDecimal x = decimal(units, places);
    Interval expected = function.expected(x, bits);
    Interval actual = function.ours.apply(Interval.of(Rational.of(x), bits));
    assertThat(actual.contains(expected)).as("%s holds %s", actual, expected).isTrue();
    if (bits > 40) {
      long size = Math.max(0, expected.largest().exponentBound());
      assertThat(actual.width().exponentBound()).isLessThan(2 * size + 8 - bits);
    }
  }

  @Property(seed = "2", tries = 300)
  void aWideRangeHoldsTheValuesInsideIt(
      @ForAll Case function,
      @ForAll @IntRange(min = -4000, max = 4000) int units,
      @ForAll @IntRange(max = 2000) int below,
      @ForAll @IntRange(max = 2000) int above) {
    Interval range =
        Interval.of(Rational.of(decimal(units - below, 3)), 40)
            .hull(Interval.of(Rational.of(decimal(units + above, 3)), 40));
    Interval values = function.ours.apply(range);
    assertThat(values.contains(function.expected(decimal(units, 3), 40))).isTrue();

    double from = range.lower().toDouble(Round.DOWN);
    double to = range.upper().toDouble(Round.UP);
    Interval sampled = function.ours.apply(Interval.between(to, to));
    for (int i = 0; i < 32; i++) {
      double x = from + (to - from) * i / 32;
      sampled = sampled.hull(function.ours.apply(Interval.between(x, x)));
    }
    boolean singular =
        function == Case.TAN
            ? Math.round(from / Math.PI) != Math.round(to / Math.PI)
            : (function == Case.LOG || function == Case.ROOT) && range.sign() == 0;
    if (!singular) {
      assertThat(values.width().toDouble(Round.UP))
          .isLessThan(2 * sampled.width().toDouble(Round.UP) + 1e-6);
    }
  }

  @Example
  void aHugeAngleIsReducedExactly() {
    BigDecimal angle = new BigDecimal("1e22");
    Interval sine = Functions.sin(Interval.of(Rational.of(angle), 100));
    assertThat(sine.contains(Case.SIN.expected(angle, 100))).isTrue();
    assertThat(sine.width().exponentBound()).isLessThan(-90);
  }

  @Example
  void theFarTailOfAGaussianIsTinyAndNotNegative() {
    Interval tail = Functions.exp(Interval.between(-1e30, -1e20));
    assertThat(tail.lower().signum()).isZero();
    assertThat(tail.upper().signum()).isPositive();
    assertThat(tail.upper().exponentBound()).isLessThan(-1_000_000_000L);
  }

  @Example
  void piMatchesApfloat() {
    Rational expected = Rational.of(new BigDecimal(ApfloatMath.pi(700).toString()));
    assertThat(Functions.pi(1000).contains(Interval.of(expected, 2000))).isTrue();
    assertThat(Functions.pi(1000).width().exponentBound()).isLessThan(-990);
  }
}
