package dev.ordex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pulses and switches against closed forms: f(t) Z turns the phase by the area under f. */
class PulseTest {
  private static final int DIGITS = 40;

  @TempDir Path folder;

  private Problem read(String pulse, String term) throws IOException {
    String pulses = pulse == null ? "" : "pulses: {W: {" + pulse + "}}, ";
    String text = "{qubits: 1, interval: [0, 2], " + pulses + "terms: ['" + term + "']}";
    return Problems.read(Files.writeString(folder.resolve("p.yaml"), text));
  }

  private static void assertSame(Problem problem, Problem expected, int digits) {
    assertThat(problem.assumed()).isEmpty();
    Apcomplex[][] other = Propagator.of(expected, digits).matrix();
    assertThat(Propagator.of(problem, digits).distanceTo(other).upper())
        .isLessThan(new Apfloat("1e-" + (digits - 1)));
  }

  /** The area of the seven samples was solved in fractions, by truncated powers. SciPy agrees. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dt: 0.5, values: [1, 2, 4, 8], interpolation: hold           | W(t) | 7.5
          times: [0, 0.5, 2], values: [1, 2, 9], interpolation: hold   | W(t) | 3.5
          dt: 0.5, values: [1, 2], interpolation: hold, outside: zero  | W(t - 0.25) | 1.5
          dt: 0.5, start: 1, values: [1, 2], interpolation: linear, outside: hold | W(t) | 2.75
          times: [0, 0.5, 2], values: [0, 1, 3], interpolation: linear | W(2 - t) | 3.25
          dt: 1, values: [0, 1], interpolation: linear                 | W(mod(t, 0.5)) | 0.5
          dt: 1, values: [1, 2, 3, 4], interpolation: hold             | W(t^2) | 7 - sqrt(2) - sqrt(3)
          dt: pi/4, values: [pi, 1, 0], interpolation: hold            | W(t) | pi^2/4 + pi/4
          dt: 1, values: [3], interpolation: cubic, outside: hold      | W(t) | 6
          dt: 2, values: [1, 3], interpolation: cubic                  | W(t) | 4
          times: [0, 0.5, 2], values: [0, 0.25, 4], interpolation: cubic | W(t) | 8/3
          times: [0, 0.1, 1, 2], values: [0, 0.001, 1, 8], interpolation: cubic | W(t) | 4
          times: [0, 1e-30, 1, 1.5, 2], values: [0, 1e-90, 1, 3.375, 8], interpolation: cubic | W(t) | 4
          times: [0, 0.1, 0.5, 0.6, 1.2, 1.9, 2], values: [1, -2, 0, 3, 1, 0.5, 2], interpolation: cubic | W(t) | 100905943/104148800
          dt: 0.5, values: [-1, -0.875, 0, 2.375, 7], interpolation: cubic | abs(W(t)) | 3.5
          dt: 0.5, values: [-2, -1.875, -1, 1.375, 6], interpolation: cubic | max(0, W(t)) | 1.5*2^(1/3)
          dt: 0.5, values: [0, 0.5+0.25i, 1+i, 1.5+2.25i, 2+4i], interpolation: cubic | abs(W(t))^2 | 8/3 + 32/5
          times: [0, 1, 2], polynomials: [[1, 2], [0, 0, 3]]           | W(t) | 3
          dt: 1, polynomials: [[1, 2]], outside: hold                  | W(t) | 5
          dt: 1, values: [0, 1], interpolation: linear                 | step(t - 1)*W(t - 1) | 0.5
          | floor(3*t) | 5
          | mod(-t, 0.75) | 0.8125
          | sign(sin(5*t)) | 4*pi/5 - 2
          | min(1, t, 3 - 2*t) | 0.5
          | max(0, t^2 - 2) | 4*(sqrt(2) - 1)/3
          | sign(t + exp(t) - 0.5 - exp(0.5)) | 1
          | sinc(t^2 - 1)*(t^2 - 1)*t | (cos(1) - cos(3))/2
          | asin(sin(3*t)) | (2*pi - 6)^2/6
          | acos(-cos(3*t)) | 2*pi - pi^2/3 + (2*pi - 6)^2/6
          | asin(t/4) | pi/3 + 2*sqrt(3) - 4
          | acos(t/4) | 2*pi/3 - 2*sqrt(3) + 4
          """)
  void thePhaseIsTheArea(String pulse, String coefficient, String area) throws IOException {
    assertSame(read(pulse, coefficient + "*Z0"), read(null, "(" + area + ")/2*Z0"), DIGITS);
  }

  @ParameterizedTest
  @CsvSource({"W(t)", "W(2 - t)"})
  void knotsThatFallShortByRoundingAreHeldAndThatIsSaid(String use) throws IOException {
    String ramp = "times: [0, 2 - 2^-52], values: [1, 3], interpolation: linear";
    Problem problem = read(ramp, use + "*Z0");
    assertThat(problem.assumed()).singleElement().asString().contains("W is held after its last");
    assertSame(read(null, "(4 + 2^-52)/2*Z0"), problem, DIGITS);
  }

  @Test
  void aSwitchWithNoClosedFormIsPlacedToEveryDigit() throws IOException {
    Apfloat root = new Apfloat("0.739", 220);
    for (int i = 0; i < 10; i++) {
      Apfloat miss = root.subtract(ApcomplexMath.cos(root).real());
      Apfloat slope = ApcomplexMath.sin(root).real().add(Apfloat.ONE);
      root = root.subtract(miss.divide(slope)).precision(220);
    }
    Problem expected = read(null, root.toString(true) + "/2*Z0");
    assertSame(read(null, "step(cos(t) - t)*Z0"), expected, 200);
  }

  private static Problem driven(String unit, String interpolation) {
    List<String> samples =
        List.of("0", "1+i", "-2", "0.5i", "3").stream().map(x -> "(" + x + ")/u").toList();
    return Problem.builder(1)
        .parameter("u", unit)
        .pulse("W", Pulse.values(samples).withDt("u/2").withInterpolation(interpolation))
        .parameter("drive", "W(t)*create(0)")
        .interval("0", "2*u")
        .term("Z0/u")
        .term("drive + dag(drive)")
        .build();
  }

  @ParameterizedTest
  @CsvSource({"1e-9, hold", "1e-9, linear", "1e-9, cubic", "1e40, cubic", "pi, cubic"})
  void unitsDoNotMatter(String unit, String interpolation) {
    assertSame(driven(unit, interpolation), driven("1", interpolation), DIGITS);
  }

  @Test
  void theKnotsAreListed() {
    Problem problem = driven("1", "cubic");
    assertThat(problem.breakpoints().stream().map(time -> time.upper().doubleValue()))
        .containsExactly(0.5, 1.0, 1.5);
    assertThat(Propagator.of(problem, 5).json().replaceAll("\\s", ""))
        .contains("\"breakpoints\":[\"0.5\",\"1\",\"1.5\"]");
  }

  @Test
  void aLongSplineKeepsItsDigits() throws IOException {
    List<String> cubes = IntStream.rangeClosed(0, 1000).mapToObj(k -> k + "^3/500^3").toList();
    Problem problem =
        Problem.builder(1)
            .interval("0", "2")
            .pulse("W", Pulse.values(cubes).withDt("1/500").withInterpolation("cubic"))
            .term("W(t)*Z0")
            .build();
    assertSame(problem, read(null, "2*Z0"), DIGITS);
  }

  @Test
  void aFormulaSamplesTheGapThatAKnotStarts() throws IOException {
    Problem problem = read("dt: 0.5, values: [1, 2, 4, 8], interpolation: hold", "W(t)*Z0");
    Apcomplex[][] sampled = Propagator.of(read(null, "5*Z0"), DIGITS).matrix();
    assertThat(ProductFormula.of(problem, 2, 2, DIGITS).unitary().distanceTo(sampled).upper())
        .isLessThan(new Apfloat("1e-39"));
  }

  @Test
  void thePapersAlgorithmMeetsItsTolerance() {
    Plan plan = Plan.of(driven("1", "cubic"), Method.CONSTANT, 1, new Apfloat("0.5"));
    assertThat(Simulation.of(plan).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,1/1,2+1j/2,-1                     |
          0 1 0/1 2 1/2 -1 0                  |
          # t I Q/0 1 0/1 2 1/2 -1 0          |
          im;re;time (ns)/0;1;0/1,0;2;1/0;-1;2 |
          ,t,W/0,0.0,(1+0j)/1,1.0,(2+1j)/2,2.0,(-1+0j) |
          "t (ns, lab)",im,re/0,0,1/1,1,2/2,0,-1 |
          W,t/mV,ns/1,0/2+1j,1/-1,2           |
          1/2+1i/-1                           | dt: 1,
          Q,I/0,1/1,2/0,-1                    | times: [0, 1, 2],
          """)
  void aFileHoldsTheSameSamplesAsAList(String rows, String knots) throws IOException {
    Files.writeString(folder.resolve("w.csv"), rows.replace('/', '\n'));
    String term = "Z0 + W(t)*create(0) + conj(W(t))*destroy(0)";
    assertSame(
        read((knots == null ? "" : knots) + " file: w.csv, interpolation: linear", term),
        read("dt: 1, values: [1, 2+i, -1], interpolation: linear", term),
        20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,1/1,nan                | | w.csv:2:6: a value is NaN
          0,1/1,2/1,3              | | w.csv:3:1: the times of a pulse must increase
          0,1/1,2,3                | | w.csv:1:1: this row has 2 values, but another has 3
          t,amp,phase/0,1,0/2,1,1  | | does not name a real and an imaginary part
          1.0/#NUM!/2.0            | dt: 2, | w.csv:2:1: a number is missing
          W/NA/1.0/2.0             | dt: 2, | w.csv:2:1: a number is missing
          t,W/about 0,1.5/1,2/2,3  | | w.csv:2:1: this line has both names and numbers
          amp phase (rad)/1 0/1 1  | dt: 2, | does not name a real and an imaginary part
          0,25/0,75                | dt: 2, | may be a decimal comma
          1/2                      | | no column of times
          0.0,1/2.0,2              | dt: 2, | seems to hold times
          0/0.5/1.5                | dt: 1, | the heading that pandas gives
          """)
  void aDoubtfulFileIsRefused(String rows, String knots, String cause) throws IOException {
    Files.writeString(folder.resolve("w.csv"), rows.replace('/', '\n'));
    String pulse = (knots == null ? "" : knots) + " file: w.csv, interpolation: linear";
    assertThatThrownBy(() -> read(pulse, "W(t)*Z0")).hasMessageContaining(cause);
  }

  @Test
  void noOutputReplacesThePulsesFile() throws IOException {
    Path file = Files.writeString(folder.resolve("w.csv"), "t,W\n0,1\n2,3\n");
    Problem problem = read("file: w.csv, interpolation: linear", "W(t)*Z0");
    assertThatThrownBy(() -> Propagation.of(problem).withOutput(file).unitary())
        .hasMessageContaining("which this run reads");
    assertThat(file).hasContent("t,W\n0,1\n2,3\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          times: [0, 2, 1], values: [1, 2, 3], interpolation: hold | W(t) | 1:58: the times of a pulse must increase
          times: [0, 0, 2], values: [1, 2, 3], interpolation: hold | W(t) | repeats the one before
          times: [0, 2], values: [1, 2, 3], interpolation: hold    | W(t) | needs 3 times, not 2
          dt: 2, values: [1, .nan], interpolation: hold            | W(t) | 1:63: this is NaN
          dt: -1, values: [1], interpolation: hold                 | W(t) | dt must be positive
          dt: 2, values: [1]                                       | W(t) | 'interpolation' is missing
          dt: 2, times: [0], values: [1], interpolation: hold      | W(t) | but not both
          dt: 2, values: [W(0)], interpolation: hold               | W(t) | in its own definition
          dt: 1, values: [1, 2], interpolation: linear             | W(t) | outside its knots from t = 1 to 2
          dt: 1, values: [1, 2], interpolation: linear             | W(t) - W(t) | outside its knots
          dt: 1, values: [1, 2], interpolation: linear             | W(3) | outside its knots at 3
          dt: 1.99999999999999, values: [1, 2], interpolation: linear | W(t) | outside its knots
          dt: 2, values: [1, i], interpolation: linear             | W(t) | not Hermitian
          dt: 2, values: [1, -1], interpolation: linear            | 1/W(t) | zero at t = 1
          dt: 2, values: [1], interpolation: hold                  | W(i*t) | needs a real argument
          """)
  void aBadPulseIsRefusedWithItsPlace(String pulse, String term, String cause) {
    assertThatThrownBy(() -> read(pulse, term))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining("p.yaml:1:")
        .hasMessageContaining(cause);
  }
}
