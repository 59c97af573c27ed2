package dev.ordex.internal.hamiltonian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ordex.RefusalException;
import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.number.Interval;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simplifications, signs and assumptions keep what was written. Each problem is on [0, 2]. */
class MeaningTest {
  private static Hamiltonian read(String term, String rest) {
    String quoted = term.startsWith("{") ? term : "'" + term + "'";
    String more = rest == null ? "" : ", " + rest;
    return ProblemReader.parse(
        "{qubits: 1, interval: [0, 2], terms: [" + quoted + "]" + more + "}", Path.of("p.yaml"));
  }

  /**
   * Requires the sum of the first term's coefficients to have this value at this time: sharply on
   * its piece, and within the enclosure that a product formula would sample.
   */
  static void assertValue(Hamiltonian hamiltonian, double time, double expected, double tolerance) {
    Interval near = Interval.between(expected - tolerance, expected + tolerance);
    Interval settled = valueOf(pieceAt(hamiltonian, time).terms().get(0), time);
    Interval switched = valueOf(hamiltonian.terms().get(0), time);
    assertThat(near.contains(settled) && near.overlaps(switched))
        .as("at t = %s, %s and %s are %s", time, settled, switched, expected)
        .isTrue();
  }

  private static Interval valueOf(HamiltonianTerm term, double time) {
    Interval at = Interval.between(time, time).withBits(256);
    return term.summands().stream()
        .map(summand -> summand.coefficient().over(at))
        .reduce(Interval.ZERO, Interval::add);
  }

  private static Piece pieceAt(Hamiltonian hamiltonian, double time) {
    return hamiltonian.pieces().stream()
        .filter(piece -> time < piece.interval().end().value(Interval.BASE_BITS).approximate())
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          step(t - 1)*g^2/D          | parameters: {g: 1, D: 5*step(t - 1)}, breakpoints: [1] | 0 | 0.2
          step(t - 1)/step(t - 1)^2  | breakpoints: [1] | 0 | 1
          1/D*D*3                    | parameters: {D: 1 - step(t - 1)}, breakpoints: [1] | 3 | 0
          D/D                        | parameters: {D: pi*step(t + 1) - pi*step(t - 1)}, breakpoints: [1] | 1 | 0
          D/D                        | parameters: {D: t*step(t - 1) + step(t - 3)}, breakpoints: [1] | 0 | 1
          {operator: X0/step(t - 1), coefficient: step(t - 1)} | breakpoints: [1] | 0 | 1
          {entries: [[0, 0, sqrt(t - 1)^0]], coefficient: step(t - 1)} | breakpoints: [1] | 0 | 1
          (step(t - 1)*X0 + t*step(t - 1)*Y0)*sqrt(t - 1)^2 | breakpoints: [1] | 0 | 1.25
          sqrt(t - 1)/sqrt(t - 1)*step(t - 1) | breakpoints: [1] | 0 | 1
          1 + step(g)*sqrt(t - 3)    | parameters: {g: -1} | 1 | 1
          1 + (t*step(t - 3))^(4/3)  | | 1 | 1
          abs(W)^2/D                 | parameters: {W: 2*step(t - 1)*exp(i*t), D: 5*step(t - 1)}, breakpoints: [1] | 0 | 0.8
          (t - 1)/(t - 1)            | | 1 | 1
          abs(t - 1)/abs(t - 1) + tan(t)/tan(t) | | 2 | 2
          W*(3/W)                    | parameters: {W: sqrt(1 + cos(3*t))} | 3 | 3
          sin(pi*step(t - 1)/2)*sqrt(2*t - 2) | breakpoints: [1] | 0 | 1
          g^2/D + g/g                | parameters: {g: sqrt(step(t - 1)), D: 5*step(t - 1)}, breakpoints: [1] | 0 | 1.2
          (t - 1 + abs(t - 1))*sqrt(2*t - 2) | breakpoints: [1] | 0 | 1
          (t - t*step(t - 1))*sqrt(2 - 2*t) | breakpoints: [1] | 0.5 | 0
          (t - t*step(t - 1))/sqrt(3 - 2.5*t)*sqrt(1.75) | breakpoints: [1] | 0.5 | 0
          2.5e-3*t + (0.5+0j) + 1j*1j | parameters: {e: 2, j: 3} | -0.49875 | -0.49625
          step(-(t - 1)^2) + 2       | | 2 | 2
          step(t - sin(t))           | | 1 | 1
          step(exp(t) - 1 - t - t^2/2) | | 1 | 1
          step(tanh(1000*(t - 6)) + 1) + step(tanh(1000*(t + 6)) - 1) | | 1 | 1
          sqrt((tanh(1000*(t - 1)) - 1)^2) | | 2 | 0
          sqrt(tanh(1000*(t - 0.2)) - tanh(1000*(t - 1)))^2 | | 2 | 0
          sqrt(1 - tanh(1000*(t - 0.5))^2) | | 1 | 0
          log(1 + tanh(1000*(t - 3)))/1000 | | -4.99930685281944 | -2.99930685281944
          sqrt(1 - cos(t))^2 + cos(t) | | 1 | 1
          (1 - cos(t))/t^2           | | 0.48966975243850897 | 0.4130056881476876
          (1 - cos(2*t - 2))/(t - 1)^2 | | 1.8387907765274409 | 1.8387907765274409
          (t - sin(t))/t^3           | | 0.164595691166376 | 0.14889037433953944
          step(sin(5*t))             | breakpoints: [0.628318530718, 1.256637061436, 1.884955592154] | 1 | 1
          step(cos(2*t))             | breakpoints: [0.785398] | 1 | 0
          step(t - 2/3) + step(t - 0.6666667) | breakpoints: [0.6666667] | 0 | 2
          step(t - 2/3) + step(t - 0.6666666) | breakpoints: [0.6666666] | 0 | 2
          abs(t - 2/3)               | breakpoints: [0.6666666666666666] | 0.16666666666666666 | 0.8333333333333334
          4*J^2 + 2j^2 + 1e-3        | parameters: {J: 0.5, e: 1.6e-19, h: 2.5e-3} | -2.999 | -2.999
          """)
  void aTermHasTheValuesThatWereWritten(String term, String rest, double early, double late) {
    Hamiltonian hamiltonian = read(term, rest);
    assertThat(hamiltonian.assumed()).isEmpty();
    assertValue(hamiltonian, 0.5, early, 1e-12);
    assertValue(hamiltonian, 1.5, late, 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4J^2*Z0                    | parameters: {J: 0.5} | write 4*J for the product, or 4i
          a*Z0                       | parameters: {a: cos(2j*t), j: 1} | j is a parameter
          (2E-1)*Z0                  | parameters: {E: 3} | or 2*10^-1 for the number
          3e2*Z0                     | parameters: {e2: 3} | e2 is a parameter
          a*Z0                       | parameters: {a: PI, PI: 3} | before those that use it
          sqrt(t - 3)/sqrt(t - 3)    | | negative argument
          sqrt(t - 1)/sqrt(t - 1)    | breakpoints: [1] | negative argument
          Z0 + log(1 - t) - log(1 - t) | | singular at t = 1
          Z0 + 0*sqrt(t - 3)*X0      | | negative argument
          ((t - 3)^(1/3))^0          | | negative argument
          abs(sqrt(t - 3))^0*Z0      | | negative argument
          {operator: X0/sqrt(t - 3), coefficient: sqrt(t - 3)} | | negative argument
          {entries: [[0, 0, sqrt(t - 3)^0]]} | | negative argument
          sqrt(t - 2*step(t + 1) - 1)/sqrt(t - 3) | | negative argument
          1/(1/step(t - 1))          | breakpoints: [1] | zero
          Z0 + 0/step(t - 1)         | breakpoints: [1] | where the term divides by it
          D/D                        | parameters: {D: abs(t - 1) + t - 1}, breakpoints: [1] | divides by it
          D/D                        | parameters: {D: t - t*step(t - 1)}, breakpoints: [1] | divides by it
          D*sqrt(t)/D                | parameters: {D: abs(abs(t - 1) + t - 1)}, breakpoints: [1] | divides by it
          (t - t*step(t - 1))*sqrt(t - 1) | breakpoints: [1] | negative argument
          D/D                        | parameters: {D: sin(t)^2 + cos(t)^2 - 1} | divides by it
          step(-(sqrt(2)^2 - 2)^2*t) | | cannot be told from zero
          step(-(sin(t)^2 + cos(t)^2 - 1)^2) | | cannot be told from zero
          step(1e-400 - (t - 2e-200)^2) | | may jump near t = 0 + about
          step(sqrt(t)*(1e-200 - (t - 2e-90)^2)) | | may jump near t = 0 + about
          step(log(t) + 1000)        | | may jump near t = 0 + about
          abs(sin(t) - t + 1e-60*t^2) | | may have a kink near t = 0
          sqrt(t*(t - 1e-20))        | | singular at t = 0 + about
          sqrt(t*(t - 1e-4000))      | | singular at t = 0 + about
          atan(1/(t - 1e-60))        | | zero at t = 0 + about
          step(t^2 - 2 + exp(-1e6))  | breakpoints: [sqrt(2)] | may jump near t = 1.414213562373
          sqrt(sqrt(2)^2 - 2 - exp(-1e6)) | | may be negative
          sqrt(sin(1e-700) - 1e-700)*t | | negative
          i*(sin(t)^2 + cos(t)^2 - 1 + 1e-200)*Z0 | | not Hermitian
          i*(sin(t)^2 + cos(t)^2 - 1 + exp(-1e9*(t - 0.3)^2))*Z0 | | Hermitian
          i*(1 + tanh(1000*(t - 6)))*Z0 | | Hermitian
          i*(cosh(1e4 + t)^2 - sinh(1e4 + t)^2)*Z0 | | Hermitian
          exp(i*t)/(step(t - 1)*exp(i*t)) | breakpoints: [1] | where the term divides by it
          abs(exp(i*sqrt(t - 3)))    | | negative argument
          min(t)                     | | min takes at least 2 arguments, not 1
          mod(t, 0)                  | | division by zero
          mod(1, t - 1)              | | zero at t = 1
          max(i, t)                  | | max needs a real argument
          acos(1.5)                  | | acos of a number outside [-1, 1]
          0*asin(t)                  | | at t = 1
          max(0, 1/(t - 1))          | | zero at t = 1
          sign(t - 1)/(t - 1)        | | cannot be bounded at t = 1
          floor(1/t)                 | | cannot be bounded at t = 0
          floor(sqrt(2)^2)           | | cannot be told from zero
          floor(1e9*t)               | | over the limit of 200000
          floor(1e9*t^2)             | | over the limit of 2000
          sign(t)                    | parameters: {sign: 2} | write sign*(...) for a product
          asinh(t)                   | | unknown function 'asinh'; the functions are
          tahn(t)                    | | did you mean 'tanh'?
          cos(t + phi)               | | unknown name 'phi'; define it under parameters
          sqtr(t)                    | | did you mean 'sqrt'?
          """)
  void whatHasNoOneMeaningIsRefused(String term, String rest, String cause) {
    assertThatThrownBy(() -> read(term, rest))
        .isInstanceOf(RefusalException.class)
        .hasMessageStartingWith("p.yaml:1:")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          step(t^2 - 2)*sqrt(t^2 - 2) | breakpoints: [sqrt(2)] | has no zero just beside
          step(sin(t) - 0.3)         | breakpoints: [0.304692654015] | switches exactly
          step(sqrt(t) - t/2)        | | switches exactly
          sqrt(sqrt(2)^2 - 2) + t    | | is zero, and not just below it
          (tanh(900*t) + 1)*(exp(i*t)*exp(i*t^2) + exp(-i*(t + t^2))) | | is Hermitian
          """)
  void whatIsTrueButNotProvedIsListed(String term, String rest, String assumption) {
    assertThat(read(term, rest).assumed()).anyMatch(line -> line.contains(assumption));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          step(t - 1/3)              | | 1/3
          step(t - 1e-20)            | | 1e-20
          step(t - 1/3)              | breakpoints: [0.3333] | 0.3333; 1/3
          sign(1 - 2*t) + abs(t - 1) | | 1/2; 1
          floor(3 - 2*t)             | | 1/2; 1; 3/2
          mod(t, pi/4)               | | pi/4; pi/2
          abs(mod(t, 1) - 0.25)      | | 0.25; 1; 1.25
          max(0, t - 0.5, 2*t - 2)   | | 0.5; 1.5
          sign(sin(5*t))             | | pi/5; 2*pi/5; 3*pi/5
          abs(cos(t))^3              | | pi/2
          asin(sin(t))               | | pi/2
          max(sin(3*t), cos(2*t))    | | pi/10; pi/2
          floor(t^2)                 | | 1; sqrt(2); sqrt(3)
          max(0, exp(t) - 3)*sign(3 - exp(t)) | | log(3)
          step((t^2 - 2)^3)          | | sqrt(2)
          step(1e-18 - (t - 1)^2)    | | 1 - 1e-9; 1 + 1e-9
          step(1e-30 - (t - 2e-15)^2) | | 1e-15; 3e-15
          step(t*(t - 1e-20))        | | 1e-20
          step(t + sin(t) - 1 - sin(1)) | | 1
          step(t^3 + t - 3*sqrt(2))  | breakpoints: [1.414213562] | sqrt(2)
          """)
  void switchesAreFoundWhereTheyAre(String term, String rest, String times) {
    Hamiltonian hamiltonian = read(term, rest);
    Hamiltonian listed = read("0", "breakpoints: [" + times.replace(';', ',') + "]");
    assertThat(hamiltonian.assumed()).isEmpty();
    assertThat(hamiltonian.pieces()).hasSameSizeAs(listed.pieces());
    for (int i = 0; i < listed.pieces().size(); i++) {
      Interval found = hamiltonian.pieces().get(i).interval().end().value(1000);
      assertThat(found.overlaps(listed.pieces().get(i).interval().end().value(1000))).isTrue();
      assertThat(found.width().exponentBound()).isLessThan(-990);
    }
  }

  @Test
  void aParameterWinsOverANewFunction() {
    Hamiltonian hamiltonian =
        read(
            "min*max + floor*sinc + mod",
            "parameters: {min: 2, max: 3, floor: t, sinc: 4, mod: 1}");
    assertValue(hamiltonian, 0.5, 9, 1e-12);
  }

  @Test
  void aRoundedBreakpointMovesToTheExactTime() {
    Hamiltonian hamiltonian =
        read("step(sin(5*t))", "breakpoints: [0.6283185, 1.2566371, 1.8849556]");
    assertThat(hamiltonian.pieces().stream().map(piece -> piece.interval().end().toString()))
        .containsExactly("1/5*pi", "2/5*pi", "3/5*pi", "2");
  }

  @Test
  void anIntervalThatRunsBackwardsIsToldHowToGoForwards() {
    String problem = "{qubits: 1, interval: [0, -1.3], terms: [X0]}";
    assertThatThrownBy(() -> ProblemReader.parse(problem, Path.of("p.yaml")))
        .hasMessageContaining("negate H");
  }
}
