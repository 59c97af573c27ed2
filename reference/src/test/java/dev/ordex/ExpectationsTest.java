package dev.ordex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ordex.cli.Invocation;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expectation values against closed forms. */
class ExpectationsTest {
  private static final int PRECISION = 90;
  private static final State UP = State.parse("0");

  /** A rotation about x through the angle t². */
  private static final Problem CHIRP =
      Problems.parse("{qubits: 1, interval: [0, 8], parameters: {up: (1 + Z0)/2}, terms: [t*X0]}");

  @TempDir Path folder;

  private static Apfloat number(String text) {
    return new Apfloat(text, PRECISION);
  }

  private static Apfloat cos(Apfloat angle) {
    return series(angle, 0);
  }

  /** The power series of cos or sin, from its first power, as Apfloat's own functions are slow. */
  private static Apfloat series(Apfloat angle, int first) {
    MathContext precision = new MathContext(PRECISION + 40);
    BigDecimal x = new BigDecimal(angle.toString());
    BigDecimal term = x.pow(first);
    BigDecimal sum = BigDecimal.ZERO;
    for (long n = first + 2;
        term.signum() != 0 && term.scale() - term.precision() < PRECISION;
        n += 2) {
      sum = sum.add(term, precision);
      term = term.multiply(x).multiply(x).divide(BigDecimal.valueOf(n * (1 - n)), precision);
    }
    return number(sum.toString());
  }

  private static void assertEncloses(Enclosure value, Apfloat expected, int digits) {
    assertThat(expected).isBetween(value.lower(), value.upper());
    assertThat(value.upper().subtract(value.lower())).isLessThanOrEqualTo(number("1e-" + digits));
  }

  private static void assertFollows(
      Expectations values, String observable, int digits, UnaryOperator<Apfloat> expected) {
    List<Apfloat> times = values.times();
    List<Enclosure> found = values.values(observable);
    assertThat(found).hasSameSizeAs(times).isNotEmpty();
    for (int i = 0; i < times.size(); i++) {
      assertEncloses(found.get(i), expected.apply(times.get(i).precision(PRECISION)), digits);
    }
  }

  /** Few times are read from states and many from polynomials; few digits show a missing term. */
  @ParameterizedTest
  @CsvSource({
    "LIMBS, 1, 6",
    "LIMBS, 1, 161",
    "LIMBS, 4, 161",
    "LIMBS, 30, 6",
    "LIMBS, 30, 161",
    "LIMBS, 60, 161",
    "APFLOAT, 8, 6",
    "APFLOAT, 8, 161"
  })
  void aChirpIsEnclosedAtEveryTime(Engine engine, int digits, int count) {
    Expectations values =
        Propagation.of(CHIRP)
            .withDigits(digits)
            .withEngine(engine)
            .observe(UP, List.of("Z0", "1e6*Y0/3", "up", "0"), Times.parse("0:8:" + count));
    assertFollows(values, "Z0", digits, t -> cos(t.multiply(t)));
    assertFollows(
        values,
        "1e6*Y0/3",
        digits,
        t -> series(t.multiply(t), 1).multiply(number("-1e6")).divide(number("3")));
    assertFollows(
        values, "up", digits, t -> cos(t.multiply(t)).add(number("1")).divide(number("2")));
    assertFollows(values, "0", digits, t -> Apfloat.ZERO);
  }

  @ParameterizedTest
  @CsvSource({"3", "201"})
  void manyQubitsTurnApart(int count) {
    Problem problem =
        Problems.parse("{qubits: 9, interval: [0, 1], terms: ['sum(q, 0, 8, (q + 1)*X(q)/2)']}");
    Expectations values =
        Propagation.of(problem)
            .observe(State.parse("000000001"), List.of("Z2*Z8"), Times.parse("0:1:" + count));
    assertFollows(
        values,
        "Z2*Z8",
        30,
        t -> cos(t.multiply(number("3"))).multiply(cos(t.multiply(number("9")))).negate());
  }

  @Test
  void aDrivenOscillatorFillsAsTheSquareOfTime() {
    Problem problem =
        Problems.parse("{dimensions: [40], interval: [0, 1], terms: ['destroy(0) + create(0)']}");
    assertFollows(
        Propagation.of(problem).withDigits(20).observe(UP, List.of("num(0)")),
        "num(0)",
        20,
        t -> t.multiply(t));
  }

  @Test
  void timesKeepTheirOrderAndMayRepeatOrFallOnABreakpoint() {
    Problem problem =
        Problems.parse(
            "{qubits: 1, interval: [0, pi], breakpoints: [2], terms: [step(2 - t)*X0/2]}");
    List<Enclosure> values =
        Propagation.of(problem)
            .observe(
                UP, List.of("Z0"), Times.parse("pi,2,pi/2,0,2,2*sin(1)^2 + 2*cos(1)^2,2-1e-20"))
            .values("Z0");
    Apfloat last = cos(number("2"));
    List<Apfloat> expected =
        List.of(
            last,
            last,
            Apfloat.ZERO,
            number("1"),
            last,
            last,
            cos(number("1.99999999999999999999")));
    for (int i = 0; i < expected.size(); i++) {
      assertEncloses(values.get(i), expected.get(i), 30);
    }
  }

  @Test
  void aSingularEndIsObserved() {
    Problem problem = Problems.parse("{qubits: 1, interval: [0, 1], terms: [0.75*sqrt(1 - t)*X0]}");
    assertFollows(
        Propagation.of(problem).withDigits(10).observe(UP, List.of("Z0"), Times.parse("0,0.75,1")),
        "Z0",
        10,
        t -> {
          Apfloat left = number("1").subtract(t);
          return cos(number("1").subtract(left.multiply(ApfloatMath.sqrt(left))));
        });
  }

  @Test
  void aStateIsNeverNormalised() {
    State state = State.of(new Apcomplex[] {number("1.005"), Apfloat.ZERO});
    assertFollows(
        Propagation.of(CHIRP).observe(state, List.of("1"), Times.of(3)),
        "1",
        30,
        t -> number("1.010025"));
  }

  @Test
  void doublesComeWithTheirRadiusAndMayPassTheEndByRounding() {
    Expectations values =
        Propagation.of(CHIRP).observe(UP, List.of("Z0"), Times.of(0.5, Math.nextUp(8.0)));
    assertThat(values.timesAsDoubles()).containsExactly(0.5, 8);
    assertThat(values.valuesAsDoubles("Z0"))
        .containsExactly(new double[] {Math.cos(0.25), Math.cos(64)}, within(2e-16));
    assertThat(values.radiusOfDoubles()).isBetween(1e-19, 6e-17);
    assertThat(values.assumed())
        .containsExactly("the time 8.000000000000002 stands for the end of the interval");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "X0 + i*Y0 | 1 | not Hermitian",
        "t*X0 | 1 | cannot depend on t",
        "Z1 | 1 | out of range",
        "down | 1 | unknown name",
        "Z0 | 8.001 | outside the interval",
        "Z0 | -1e-9 | outside the interval",
        "Z0 | 1,,2 | empty",
        "Z0 | 0:1 | three parts",
        "Z0 | 0:0.1:1 | whole number from 2",
        "Z0 | 0:1:1e9 | over the limit",
        "Z0 | t | not a real constant"
      })
  void badInputIsRefused(String observable, String times, String cause) {
    assertThatThrownBy(
            () -> Propagation.of(CHIRP).observe(UP, List.of(observable), Times.parse(times)))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theCommandSavesAndDrawsAllOrNothing() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("p.yaml"), "{qubits: 1, interval: [0, 1], terms: [pi*X0]}");
    Path csv = folder.resolve("x.csv");
    Path svg = folder.resolve("x.svg");
    String population = "ketbra(0, 1, 1)";
    assertThat(
            Invocation.of(
                    "propagate",
                    file,
                    "--state",
                    "0",
                    "--observe",
                    "Z0",
                    "--out",
                    csv,
                    "--plot",
                    "x.png")
                .refusal())
        .contains("must end in .svg");
    assertThat(csv).doesNotExist();
    Invocation.of(
        "propagate",
        file,
        "--state",
        "0",
        "--observe",
        population,
        "--times",
        "0:0.5:3",
        "--digits",
        "3",
        "--out",
        csv,
        "--plot",
        svg);
    assertThat(Files.readAllLines(csv))
        .map(line -> line.substring(0, line.lastIndexOf(',')))
        .containsExactly("t,\"" + population + "\"", "0,0.000", "0.25,0.500", "0.5,1.000");
    assertThat(svg)
        .content()
        .contains("⟨" + population + "⟩", "90.0,376.4 390.0,240.0 690.0,103.6");
    assertThat(Invocation.of("propagate", file, "--observe", "Z0").refusal()).contains("--state");
    assertThat(Invocation.of("propagate", file, "--times", "1").refusal()).contains("--observe");
  }
}
