package dev.ordex.internal.paper.oracle;

import static dev.ordex.internal.paper.oracle.Samples.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ordex.RefusalException;
import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MatrixValProperties {
  private static MatrixVal oracle(Hamiltonian hamiltonian, long scale, int timeBits, int bits) {
    return new MatrixVal(
        hamiltonian, new SparseTerm(hamiltonian, 0), Rational.of(scale), timeBits, 2 * bits);
  }

  private static Hamiltonian entry(String value) {
    return problem(1, "{entries: [[0, 1, '" + value + "']]}");
  }

  /** The integer nearest to a fraction of 2^bits. */
  private static BigInteger units(Rational fraction, int bits) {
    return fraction
        .multiply(Rational.of(BigInteger.ONE.shiftLeft(bits)))
        .add(Rational.HALF)
        .floor();
  }

  /** The modulus and the phase of (1 + t)/3 e^(2πi t/7) are fractions, however it is disguised. */
  @Property(seed = "2", tries = 15)
  void valuesAreTheNearestAtAnyNumberOfBits(
      @ForAll @IntRange(min = 2, max = 120) int bits,
      @ForAll @IntRange(min = 1, max = 90) int timeBits,
      @ForAll boolean cancels,
      @ForAll long seed) {
    String zero = cancels ? " + 1e40*(sin(t)^2 + cos(t)^2 - 1)" : "";
    OracleEntry entry =
        oracle(entry("(1 + t)/3*exp(2*pi*i*t/7)" + zero), 1, timeBits, bits).entry(0, 1);
    Random random = new Random(seed);
    for (int sample = 0; sample < 100; sample++) {
      BigInteger index = new BigInteger(timeBits, random).add(BigInteger.ONE);
      Rational time =
          Rational.of(index)
              .subtract(Rational.HALF)
              .divide(Rational.of(BigInteger.ONE.shiftLeft(timeBits)));
      Polar value = entry.rounded(index);
      assertNearest(value.modulus(), time.add(Rational.ONE).divide(Rational.of(3)), bits);
      assertNearest(value.phase(), time.divide(Rational.of(7)), bits);
    }
  }

  private static void assertNearest(BigInteger found, Rational fraction, int bits) {
    Rational exact = fraction.multiply(Rational.of(BigInteger.ONE.shiftLeft(bits)));
    assertThat(Rational.of(found).subtract(exact).abs()).isLessThanOrEqualTo(Rational.HALF);
  }

  @Example
  void doublesRoundAsIntervalsDoAndEncloseTheTrueValue() {
    compareWithIntervals("sin(40*t)", 46);
    compareWithIntervals("exp(-(t - 0.5)^2/1e-4)", 30);
    compareWithIntervals("t*exp(-9*i*t^2)", 44);
    compareWithIntervals("erf(3*t - 1)", 12);
    compareWithIntervals("sqrt(t)", 40);
    compareWithIntervals("t^5*sin(1/t)", 25);
    compareWithIntervals("(t - 0.3)*(1 - 2*i)/3", 5);
    compareWithIntervals("i*tanh(50*(t - 0.5))", 36);
  }

  /** An oracle that is asked once has no tables, and so works in intervals alone. */
  private static void compareWithIntervals(String function, int bits) {
    Hamiltonian hamiltonian = entry(function);
    OracleEntry busy = oracle(hamiltonian, 1, 14, bits).entry(0, 1);
    for (int q = 1; q <= 1 << 14; q += 5) {
      Interval time = Interval.of(Rational.of(2L * q - 1, 1 << 15), 128);
      ComplexBall ball = busy.approximate(0, time.approximate(), () -> time);
      if (q % 53 == 0) {
        BigInteger index = BigInteger.valueOf(q);
        assertThat(busy.rounded(index))
            .isEqualTo(oracle(hamiltonian, 1, 14, bits).entry(0, 1).rounded(index));
        ComplexInterval exact = valueAt(hamiltonian, time);
        ComplexInterval centre = new ComplexInterval(point(-ball.re()), point(-ball.im()));
        assertThat(exact.add(centre).abs().upper()).isLessThanOrEqualTo(Dyadic.of(ball.radius()));
        assertThat(ball.radius()).isLessThan(1e-11);
      }
    }
  }

  private static ComplexInterval valueAt(Hamiltonian hamiltonian, Interval time) {
    ComplexExpr entry = new SparseTerm(hamiltonian, 0).entry(0, 0, 1);
    return new ComplexInterval(entry.re().over(time), entry.im().over(time));
  }

  private static Interval point(double value) {
    return Interval.between(value, value);
  }

  @Example
  void aQueryGivesOneBitAndIsCountedOnce() {
    // -5i/8 is 101 eighths at 110 eighths of a turn, and its mirror is at 010.
    MatrixVal oracle = oracle(entry("-5*i/8"), 1, 1, 3);
    StringBuilder above = new StringBuilder();
    StringBuilder below = new StringBuilder();
    for (int bit = 0; bit < 6; bit++) {
      MatrixVal.Bit answer = oracle.query(bit, BigInteger.ONE);
      above.append(answer.of(0, 1) ? 1 : 0);
      below.append(answer.of(1, 0) ? 1 : 0);
      assertThat(answer.of(0, 0)).isFalse();
    }
    assertThat(above + " " + below).isEqualTo("101110 101010");
    assertThat(oracle.queries()).isEqualTo(6);
  }

  @Example
  void theLargestModulusTakesTheLastUnitAndALargerOneIsRefused() {
    assertThat(oracle(problem(1, "-2*Z0"), 2, 1, 4).entry(0, 0).rounded(BigInteger.ONE))
        .isEqualTo(new Polar(BigInteger.valueOf(15), BigInteger.valueOf(8), 4));
    OracleEntry above = oracle(problem(1, "2.001*Z0"), 2, 1, 4).entry(0, 0);
    assertThatThrownBy(() -> above.rounded(BigInteger.ONE))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining("lambdaMax");
  }

  @Example
  void eachMeshTimeIsReadInItsOwnPiece() {
    Hamiltonian hamiltonian =
        problem(
            """
            qubits: 1
            interval: [0, 1]
            breakpoints: [5/16, pi/5]
            terms: ["(1 + step(t - 5/16) + step(t - pi/5))/7*X0"]
            """);
    OracleEntry entry = oracle(hamiltonian, 1, 3, 20).entry(0, 1);
    int[] sevenths = {1, 1, 2, 2, 2, 3, 3, 3};
    for (int q : new int[] {1, 8, 2, 3, 6, 5, 4, 7}) {
      assertThat(entry.rounded(BigInteger.valueOf(q)).modulus())
          .isEqualTo(units(Rational.of(sevenths[q - 1], 7), 20));
    }
  }
}
