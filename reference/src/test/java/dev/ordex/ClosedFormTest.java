package dev.ordex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The propagator against closed forms, which Apfloat evaluates at twice the digits. */
class ClosedFormTest {
  private static final int DIGITS = 40;
  private static final Apfloat PI = ApfloatMath.pi(2 * DIGITS);

  private static Apfloat n(String value) {
    return new Apfloat(value, 2 * DIGITS);
  }

  /** exp(-i (x X + y Y + z Z)). */
  private static Apcomplex[][] rotation(Apfloat x, Apfloat y, Apfloat z) {
    Apfloat angle = ApfloatMath.sqrt(x.multiply(x).add(y.multiply(y)).add(z.multiply(z)));
    Apfloat cos = ApfloatMath.cos(angle);
    Apfloat sinc = ApfloatMath.sin(angle).divide(angle);
    Apcomplex diagonal = new Apcomplex(cos, sinc.multiply(z).negate());
    Apcomplex below = new Apcomplex(sinc.multiply(y), sinc.multiply(x).negate());
    return new Apcomplex[][] {{diagonal, below.conj().negate()}, {below, diagonal.conj()}};
  }

  private static Apcomplex[][] aboutX(Apfloat angle) {
    return rotation(angle, Apfloat.ZERO, Apfloat.ZERO);
  }

  private static Apcomplex[][] aboutZ(Apfloat angle) {
    return rotation(Apfloat.ZERO, Apfloat.ZERO, angle);
  }

  private static Apcomplex[][] product(Apcomplex[][] a, Apcomplex[][] b) {
    Apcomplex[][] c = new Apcomplex[2][2];
    for (int e = 0; e < 4; e++) {
      c[e / 2][e % 2] = a[e / 2][0].multiply(b[0][e % 2]).add(a[e / 2][1].multiply(b[1][e % 2]));
    }
    return c;
  }

  /** The Frobenius distance is at least the spectral one, so this is the harder test. */
  private static void assertWithinRadius(Propagator actual, Apcomplex[][] expected, int digits) {
    Apcomplex[][] matrix = actual.matrix();
    Apfloat squares = Apfloat.ZERO;
    for (int i = 0; i < expected.length; i++) {
      for (int j = 0; j < expected.length; j++) {
        Apcomplex slip = matrix[i][j].precision(2L * digits + 40).subtract(expected[i][j]);
        squares = squares.add(ApcomplexMath.norm(slip));
      }
    }
    assertThat(squares).isLessThanOrEqualTo(actual.radius().multiply(actual.radius()));
    assertThat(actual.radius()).isLessThanOrEqualTo(n("1e-" + digits));
  }

  private static void assertPropagator(String problem, Apcomplex[][] expected) {
    assertWithinRadius(Propagator.of(Problems.parse(problem), DIGITS), expected, DIGITS);
  }

  @Test
  void theRabiDriveIsConstantInItsRotatingFrame() {
    // With R(t) = exp(-i w t Z/2), U = R(b) exp(-i (b - a) ((w0 - w) Z + g X)/2) R(a)†.
    Apcomplex[][] inFrame = rotation(n("1.05"), Apfloat.ZERO, n("0.45"));
    assertPropagator(
        """
        qubits: 1
        interval: [0.5, 3.5]
        parameters: {w0: 2.3, w: 2, g: 0.7}
        terms: [w0/2*Z0, g/2*(cos(w*t)*X0 + sin(w*t)*Y0)]
        """,
        product(aboutZ(n("3.5")), product(inFrame, aboutZ(n("-0.5")))));
  }

  @Test
  void aConstantHamiltonianIsOneRotation() {
    assertPropagator(
        "{qubits: 1, interval: [-pi, pi], terms: [30*X0 - 20*Y0, sqrt(2)*Z0]}",
        rotation(
            PI.multiply(n("60")),
            PI.multiply(n("-40")),
            PI.multiply(n("2")).multiply(ApfloatMath.sqrt(n("2")))));
  }

  @Test
  void aScalarKeepsItsPhaseAndZeroIsTheIdentity() {
    Apcomplex phase = ApcomplexMath.exp(new Apcomplex(Apfloat.ZERO, n("-1.5")));
    Apcomplex zero = Apcomplex.ZERO;
    assertPropagator(
        "{qubits: 1, interval: [1, 2], terms: [t]}",
        new Apcomplex[][] {{phase, zero}, {zero, phase}});
    assertPropagator(
        "{qubits: 1, interval: [1, 2], terms: [0]}",
        new Apcomplex[][] {{Apcomplex.ONE, zero}, {zero, Apcomplex.ONE}});
  }

  /** Coefficients f with an antiderivative F; f(t) X commutes with itself at all times. */
  enum Family {
    TAN("tan(t)", t -> ApfloatMath.log(ApfloatMath.cos(t)).negate()),
    LOG("log(t)", t -> t.multiply(ApfloatMath.log(t)).subtract(t)),
    ROOT("t^(1/3)", t -> ApfloatMath.cbrt(t).multiply(t).multiply(n("0.75"))),
    LORENTZIAN("1/(1 + 100*t^2)", t -> ApfloatMath.atan(t.multiply(n("10"))).divide(n("10"))),
    CHIRP("t*cos(40*t^2)", t -> ApfloatMath.sin(t.multiply(t).multiply(n("40"))).divide(n("80"))),
    TANH("tanh(9*t)", t -> ApfloatMath.log(ApfloatMath.cosh(t.multiply(n("9")))).divide(n("9"))),
    LOGISTIC(
        "exp(t)/(3 + 2*exp(t))",
        t -> ApfloatMath.log(ApfloatMath.exp(t).add(n("1.5"))).divide(n("2"))),
    SECH("sech(t)", t -> ApfloatMath.atan(ApfloatMath.sinh(t))),
    HYPERBOLIC("sinh(t) + cosh(t)", ApfloatMath::exp),
    ATAN("atan(t) + t/(1 + t^2)", t -> t.multiply(ApfloatMath.atan(t))),
    ERF("erf(t) + 2*t*exp(-t^2)/sqrt(pi)", t -> t.multiply(ApfloatMath.erf(t)));

    final String coefficient;
    final UnaryOperator<Apfloat> antiderivative;

    Family(String coefficient, UnaryOperator<Apfloat> antiderivative) {
      this.coefficient = coefficient;
      this.antiderivative = antiderivative;
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCommutingFamilyTurnsThroughItsIntegral(Family family) {
    assertPropagator(
        "{qubits: 1, interval: [0.1, 1.5], terms: ['(" + family.coefficient + ")*X0']}",
        aboutX(
            family.antiderivative.apply(n("1.5")).subtract(family.antiderivative.apply(n("0.1")))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.0013", "3.14159", "5", "7.3333333", "9.9987"})
  void aPulseOfWidthOneInAHundredThousandIsFoundAnywhere(String centre) {
    assertPropagator(
        "{qubits: 1, interval: [0, 10], parameters: {a: 1e-4}, terms:"
            + " ['0.1*X0', 'exp(-((t - "
            + centre
            + ")/a)^2)/a*X0']}",
        aboutX(ApfloatMath.sqrt(PI).add(n("1"))));
  }

  private static Apfloat sineIntegral(Apfloat x) {
    Apfloat sum = Apfloat.ZERO;
    Apfloat term = x;
    for (int odd = 1; odd < 200; odd += 2) {
      sum = sum.add(term.divide(n("" + odd)));
      term = term.multiply(x).multiply(x).divide(n("" + -(odd + 1) * (odd + 2)));
    }
    return sum;
  }

  @Test
  void aSincPulseHasNoPole() {
    Apfloat area = sineIntegral(PI.multiply(n("7"))).add(sineIntegral(PI.multiply(n("3"))));
    assertPropagator(
        "{qubits: 1, interval: [0, 1], terms: ['sin(10*pi*(0.3 - t))/(0.3 - t)*X0']}",
        aboutX(area));
  }

  @Test
  void laterPiecesStandOnTheLeft() {
    assertPropagator(
        """
        qubits: 1
        interval: [0, pi]
        breakpoints: [pi/2]
        terms: ['step(cos(t))*X0/3', 'step(t - pi/2)*abs(cos(t))*Z0']
        """,
        product(aboutZ(n("1")), aboutX(PI.divide(n("6")))));
  }

  @Test
  void singularEndsAreEnclosed() {
    assertPropagator(
        "{qubits: 1, interval: [-1, 1], terms: ['sqrt(1 - t^2)*X0']}", aboutX(PI.divide(n("2"))));
    assertPropagator(
        "{qubits: 1, interval: [0, 1.1], breakpoints: [0.1],"
            + " terms: ['step(t - 0.1)*(t - 0.1)^1.5*X0']}",
        aboutX(n("0.4")));
  }

  @Test
  void endsAtWhichPartsDivergeAreEnclosed() {
    // The first is the derivative of exp(-1/sin t), and the second is exp(t) + 1.
    Problem flat =
        Problems.parse(
            "{qubits: 1, interval: [pi/2, pi], terms: ['exp(-1/sin(t))*cos(t)/sin(t)^2*X0']}");
    assertWithinRadius(Propagator.of(flat, 15), aboutX(ApfloatMath.exp(n("-1")).negate()), 15);
    Problem quotient =
        Problems.parse("{qubits: 1, interval: [0, 1], terms: ['(exp(2*t) - 1)/(exp(t) - 1)*X0']}");
    assertWithinRadius(Propagator.of(quotient, 10), aboutX(ApfloatMath.exp(n("1"))), 10);
  }

  @Test
  void thePapersSingularExampleIsEnclosedToFifteenDigits() {
    // With u = 1/t, ∫ t^5 sin(1/t) e^(-t) = Im Σ (-1)^m/m! E_(7+m)(-i), from E_n(z) = ∫
    // e^(-zu)/u^n.
    Apcomplex z = new Apcomplex(Apfloat.ZERO, n("-1"));
    Apcomplex sum = Apcomplex.ZERO;
    Apcomplex integral = ApcomplexMath.expIntegralE(n("7"), z);
    Apfloat weight = n("1");
    for (int m = 0; m < 40; m++) {
      sum = sum.add(integral.multiply(weight));
      integral =
          ApcomplexMath.exp(z.negate()).subtract(z.multiply(integral)).divide(n("" + (7 + m)));
      weight = weight.divide(n("" + -(m + 1)));
    }
    Problem problem =
        Problems.parse("{qubits: 1, interval: [0, 1], terms: ['t^5*sin(1/t)*exp(-t)*X0']}");
    assertWithinRadius(Propagator.of(problem, 15), aboutX(sum.imag()), 15);
  }

  @ParameterizedTest
  @CsvSource({
    "'[1e9, 1e9 + 2]', (t - 1e9)*X0",
    "'[0, 1e-30]', 4e60*t*X0",
    "'[0, 1e30]', 4e-60*t*X0",
    "'[0, 1]', (1e40*(sqrt(2)*sqrt(3) - sqrt(6)) + 2)*X0",
  })
  void unitsAndOffsetsCostNoDigits(String interval, String term) {
    assertPropagator(
        "{qubits: 1, interval: " + interval + ", terms: ['" + term + "']}", aboutX(n("2")));
  }

  @Test
  void hundredsOfDigitsAreReached() {
    Problem problem = Problems.parse("{qubits: 1, interval: [0, 1], terms: ['cos(t)*X0']}");
    assertWithinRadius(
        Propagator.of(problem, 400), aboutX(ApfloatMath.sin(new Apfloat(1, 450))), 400);
  }

  @Test
  void aBasisChangeIsTDaggerHT() {
    // For T = [[1, -i], [1, i]]/√2, T†ZT = Y; for the Hadamard transform, T†YT = -Y and T†ZT = X.
    assertPropagator(
        """
        qubits: 1
        interval: [0, 1]
        parameters: {r: 1/sqrt(2)}
        terms:
          - {operator: 5*Z0, basis: {matrix: [[r, -i*r], [r, i*r]]}}
          - {operator: 2*Y0 + Z0, basis: hadamard}
          - {entries: [[0, 1, 0.5 - 0.25*i]], basis: hadamard}
        """,
        rotation(n("1"), n("2.75"), n("0.5")));
  }

  @ParameterizedTest
  @CsvSource({"big, 2", "little, 1"})
  void theQubitOrderPlacesQubitZero(String order, int flipped) {
    Problem problem =
        Problems.parse("{qubits: 2, qubitOrder: " + order + ", interval: [0, pi/2], terms: [X0]}");
    Apcomplex[] start = {Apcomplex.ONE, Apcomplex.ZERO, Apcomplex.ZERO, Apcomplex.ZERO};
    Apcomplex[] end = {Apcomplex.ZERO, Apcomplex.ZERO, Apcomplex.ZERO, Apcomplex.ZERO};
    end[flipped] = Apcomplex.I.negate();
    EvolvedState state = EvolvedState.of(problem, start, DIGITS);
    assertThat(state.distanceTo(end).atMost(n("1e-40"))).isEqualTo(Verdict.HOLDS);
    assertThat(state.distanceTo(start).atMost(n("1.4"))).isEqualTo(Verdict.VIOLATED);
    assertThat(ApcomplexMath.abs(state.amplitudes()[flipped].subtract(end[flipped])))
        .isLessThanOrEqualTo(state.radius());
  }

  @Test
  void theProductFormulasAreTheirProducts() {
    Problem problem = Problems.parse("{qubits: 1, interval: [1, 3], terms: [t*X0, 20*Z0]}");
    Apcomplex[][] lie =
        product(
            product(aboutZ(n("20")), aboutX(n("2.5"))), product(aboutZ(n("20")), aboutX(n("1.5"))));
    assertWithinRadius(ProductFormula.of(problem, 1, 2, DIGITS).unitary(), lie, DIGITS);

    Apfloat s = n("1").divide(n("4").subtract(ApfloatMath.cbrt(n("4"))));
    Apcomplex[][] suzuki = null;
    Apfloat start = n("1");
    for (int stage = 0; stage < 5; stage++) {
      Apfloat half = stage == 2 ? n("1").subtract(s.multiply(n("4"))) : s;
      Apcomplex[][] outer = aboutX(start.add(half).multiply(half));
      Apcomplex[][] strang = product(outer, product(aboutZ(half.multiply(n("40"))), outer));
      suzuki = suzuki == null ? strang : product(strang, suzuki);
      start = start.add(half).add(half);
    }
    assertWithinRadius(ProductFormula.of(problem, 4, 1, DIGITS).unitary(), suzuki, DIGITS);
  }

  @Test
  void aFormulaThatSamplesABreakpointFindsTheSwitchOn() {
    Problem problem =
        Problems.parse(
            "{qubits: 1, interval: [0, 0.2], breakpoints: [0.1], terms: [step(t - 0.1)*X0]}");
    ProductFormula formula = ProductFormula.of(problem, 2, 1, DIGITS);
    assertWithinRadius(formula.unitary(), aboutX(n("0.2")), DIGITS);
    Apfloat error = ApfloatMath.sin(n("0.05")).multiply(n("2"));
    assertThat(error).isBetween(formula.error().lower(), formula.error().upper());
    assertThat(formula.error().upper().subtract(formula.error().lower())).isLessThan(n("1e-7"));
  }

  @Test
  void aSquareWaveOfAnyFrequencyIsOnAtItsEdge() {
    Problem problem =
        Problems.parse(
            "{qubits: 1, parameters: {w: 1 + pi}, interval: [0, 2*pi/w], breakpoints: [pi/w],"
                + " terms: ['w*step(sin(w*t))*X0/8']}");
    assertWithinRadius(
        ProductFormula.of(problem, 2, 1, DIGITS).unitary(), aboutX(PI.divide(n("4"))), DIGITS);
  }

  @Test
  void aTinyErrorIsStillEnclosedWithinOnePercent() {
    // The midpoint rule misses ∫t² by 1/12.
    Problem problem = Problems.parse("{qubits: 1, interval: [0, 1], terms: [12e-50*t^2*X0]}");
    Enclosure error = ProductFormula.of(problem, 2, 1, 5).error();
    assertThat(error.lower()).isBetween(n("0.99e-50"), n("1e-50"));
    assertThat(error.upper()).isBetween(n("0.9999999e-50"), n("1.01e-50"));
  }
}
