package dev.ordex.internal.paper.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ordex.RefusalException;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.runtime.Execution;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundsTest {
  private static final String ISING = "'Z0*Z1', 'cos(3*t)*(X0 + X1)'";

  private static SmoothnessBounds bounds(int qubits, String end, String terms, String given) {
    String text =
        "{qubits: "
            + qubits
            + ", interval: [0, "
            + end
            + "], terms: ["
            + terms
            + "]"
            + (given.isEmpty() ? "" : ", bounds: {" + given + "}")
            + "}";
    return new SmoothnessBounds(ProblemReader.parse(text, Path.of("p.yaml")), Execution.standard());
  }

  private static void assertSharp(UpperBound bound, double least) {
    assertThat(bound.value().doubleValue()).isBetween(least * (1 - 1e-12), least * 1.05);
    assertThat(bound.floor().doubleValue()).isLessThanOrEqualTo(least * (1 + 1e-12));
    assertThat(bound.assumed()).isEmpty();
  }

  /** Each least value is base^(1/root), by hand. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'X0 + Z0'                                  | 1  | 2 | 2     | 2
          'X0*X1 + Y0*Y1 + Z0*Z1 + 1'                | 1  | 2 | 2     | 1
          't*X0 + Z0'                                | 3  | 1 | 10    | 2
          'X0*X1 + t*Z1*Z2 + Y0*X2*X3'               | 2  | 1 | 6     | 2
          'sin(10*t)*X0'                             | 1  | 3 | 1e6   | 7
          'sin(1e12*t)*X0'                           | 1  | 2 | 1e48  | 5
          'cos(1000*t)*X0 + sin(1000*t)*Y0'          | 10 | 2 | 1e12  | 5
          'cos(t^2/9)*X0 + sin(t^2/9)*Y0'            | 2  | 1 | 1     | 1
          'exp(-(t - 3.7)^2/1e-8)*X0'                | 10 | 2 | 12e16 | 5
          't^2.7*X0'                                 | 1  | 1 | 4.59  | 3
          '(1 - t/0.3)^(7/3)*X0*0.81'                | 0.3 | 1 | 28   | 3
          'sin(t)^2*X0', 'cos(t)^2*Z0'               | 1  | 1 | 4     | 3
          {entries: [[0, 9, '3*i'], [9, 14, 4]]}     | 1  | 2 | 5     | 1
          {entries: [[0, 0, t], [1, 1, '5 - t^2']]}  | 2  | 2 | 5     | 1
          {operator: 'X0 + Z0', basis: qft}          | 1  | 2 | 2     | 2
          """)
  void lambdaIsWithinFivePercentOfTheLeast(String terms, String end, int k, double base, int root) {
    assertSharp(bounds(4, end, terms, "").lambda(k), Math.pow(base, 1.0 / root));
  }

  /** With u = 1/x, the second derivative of exp(-1/x) is (u⁴ - 2u³) exp(-u). */
  @ParameterizedTest
  @CsvSource({"exp(-1/t), 1", "exp(-1/(0.7 - t)), 0.7", "exp(1/(t - pi))*X0, pi"})
  void aRampThatIsFlatAtAnEndIsCertified(String term, String end) {
    double u = 3 + Math.sqrt(3);
    double largest = (Math.pow(u, 4) - 2 * Math.pow(u, 3)) * Math.exp(-u);
    assertSharp(bounds(1, end, "'" + term + "'", "").lambda(1), Math.cbrt(largest));
  }

  @Test
  void aRampThatDivergesOrTurnsEverFasterAtAnEndIsNot() {
    for (String term : List.of("exp(-1/t)*sin(exp(1/t))", "t^1.9", "exp(-1/(1 + t))*sqrt(t)")) {
      assertThatThrownBy(() -> bounds(1, "1", "'" + term + "'", "").lambda(1))
          .hasMessageContaining("cannot be bounded near t = 0");
    }
  }

  @Test
  void tidyBoundsStayTidy() {
    SmoothnessBounds bounds = bounds(2, "1", "'Z0*Z1 + 0.3*Z0', 'cos(3*t)*(X0 + X1)'", "");
    assertThat(bounds.lambda(2).value()).isEqualByComparingTo("3.3");
    assertThat(bounds.lambdaMax().value()).isEqualByComparingTo("2");
    assertThat(bounds.derivativeMax().value()).isEqualByComparingTo("6");
  }

  @Test
  void aPeriodIsSharedByAllFrequencies() {
    // The two waves are at their crests together only at t = 6π, three periods into the first.
    assertSharp(bounds(1, "100", "'(2 + cos(t) - cos(t/6))*X0'", "").lambdaMax(), 4);
    assertSharp(bounds(1, "100", "'(t/100 + cos(t)^2)*X0'", "").lambdaMax(), 1 + 0.31 * Math.PI);
  }

  @Test
  void aLongChainNeedsNoMatrix() {
    String chain =
        IntStream.range(0, 199)
            .mapToObj(j -> (j % 3 == 0 ? " - Z" : " + Z") + j + "*Z" + (j + 1))
            .collect(Collectors.joining("", "'0", "'"));
    UpperBound lambda = bounds(200, "1", chain, "").lambda(2);
    assertThat(lambda.value()).isEqualByComparingTo("199");
    assertThat(lambda.floor()).isEqualByComparingTo("199");
  }

  @Test
  void termsOfOneFormAddUpButDoNotRaiseTheLargest() {
    String drives =
        IntStream.range(0, 50)
            .mapToObj(j -> "'cos(t)*X" + j + " + sin(t)*Y" + j + "', '2*Z" + j + "'")
            .collect(Collectors.joining(", "));
    SmoothnessBounds bounds = bounds(50, "1", drives, "");
    assertSharp(bounds.lambda(2), 150);
    assertSharp(bounds.lambdaMax(), 2);
    assertSharp(bounds.derivativeMax(), 1);
  }

  @Test
  void theFloorOfAFrustratedSumIsBelowItsNorm() {
    // Each triangle has eigenvalues 3 and -1, so with opposite signs the norm is 4, not 6.
    String triangles = "'Z0*Z1 + Z1*Z2 + Z0*Z2 - Z3*Z4 - Z4*Z5 - Z3*Z5 + X6'";
    UpperBound lambda = bounds(7, "1", triangles, "").lambda(1);
    assertThat(lambda.floor().doubleValue()).isLessThanOrEqualTo(5);
    assertThat(lambda.value().doubleValue()).isGreaterThanOrEqualTo(5);
  }

  @Test
  void theLeastUpsilonAtAPointIsEnclosed() {
    Interval least = bounds(1, "1", "'t^3*X0'", "").leastUpsilon(2, 0, 0.25);
    assertThat(least.pow(3).atMost(Rational.of(1_500_001, 1_000_000)).name()).isEqualTo("HOLDS");
    assertThat(least.pow(3).contains(Interval.of(Rational.of(3, 2), 64))).isTrue();
    assertThat(least.width().toDouble(Round.UP)).isLessThan(1e-6);
  }

  @Test
  void aSingularEndIsCertifiedOnlyForTheOrdersThatStayBounded() {
    SmoothnessBounds bounds = bounds(1, "1", "'t^5*sin(1/t)*exp(-t)'", "");
    assertThat(bounds.lambda(1).assumed()).isEmpty();
    assertThatThrownBy(() -> bounds.lambda(3))
        .isInstanceOf(RefusalException.class)
        .hasMessageContainingAll("p.yaml", "order 6", "near t = 0", "k = 1", "Method.MIXED");
    assertThatThrownBy(() -> bounds(1, "1", "'sqrt(1 - t)*X0'", "").lambda(1))
        .hasMessageContainingAll("near t = 1", "under bounds");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lambda: 2.99               | lambda = 2.99 is too small for k = 2
          lambda: -1                 | lambda must not be negative
          lambda: 1e2000             | over the limit of 1e1000
          lambdaMax: 1.9             | lambdaMax = 1.9 is too small
          derivativeMax: 5.9         | derivativeMax = 5.9 is too small
          upsilon: 2                 | upsilon = 2 is too small
          upsilon: 3.1 - t           | upsilon is too small
          upsilon: -5 - t            | upsilon is too small
          upsilon: 3 + 1/t           | upsilon cannot be bounded near t = 0
          upsilon: 3 + sqrt(t - 0.1) | upsilon is not real
          upsilon: 3 + t, K: 0.3     | K = 0.3 is too small
          """)
  void aWrongBoundIsRefusedWithItsPlace(String given, String cause) {
    SmoothnessBounds bounds = bounds(2, "1", ISING, given);
    assertThatThrownBy(
            () ->
                assertThat(
                        List.of(
                            bounds.lambda(2),
                            bounds.lambdaMax(),
                            bounds.derivativeMax(),
                            bounds.slope()))
                    .isEmpty())
        .isInstanceOf(RefusalException.class)
        .hasMessageStartingWith("p.yaml:1:")
        .hasMessageContaining(cause);
  }

  @Test
  void aGivenBoundIsUsedAndIsAssumedOnlyIfItCannotBeCertified() {
    UpperBound exact = bounds(2, "1", ISING, "lambda: 3").lambda(2);
    assertThat(exact.assumed()).isEmpty();
    assertThat(bounds(2, "1", ISING, "lambda: 7").lambda(2).value()).isEqualByComparingTo("7");
    assertThat(bounds(2, "1", ISING, "upsilon: 3.5 + t").ceiling(2).assumed()).isEmpty();

    SmoothnessBounds rough = bounds(1, "1", "'(1 - cos(t))^1.5*X0'", "lambda: 2");
    assertThat(rough.lambda(1).assumed()).singleElement().asString().contains("lambda = 2");
    assertThat(rough.derivativeMax().value().doubleValue())
        .isGreaterThanOrEqualTo(1.5 * Math.sqrt(1 - Math.cos(1)) * Math.sin(1));
    assertThatThrownBy(() -> bounds(1, "1", "'t^2.7*X0'", "lambda: 2").lambda(2))
        .hasMessageContaining("too small for k = 2");
  }

  @Test
  void aPulseNarrowerThanDoublesResolveStillRefutesABound() {
    String pulse = "'(1 + exp(-1e40*(t - 0.3)^2))*Z0'";
    assertThatThrownBy(() -> bounds(1, "1", pulse, "lambdaMax: 1.5").lambdaMax())
        .hasMessageContainingAll("lambdaMax = 1.5 is too small", "near t = 0.");
    assertSharp(bounds(1, "1", pulse, "").lambda(1), Math.cbrt(2e40));
  }

  @Test
  void sizesPastTheLimitAreRefused() {
    assertThatThrownBy(() -> bounds(1, "1", "'1e2000*X0'", "")).hasMessageContaining("1e1000");
    assertThatThrownBy(() -> bounds(1, "1", "'exp(9000*t)*X0'", "").lambda(1))
        .hasMessageContainingAll("p.yaml", "1e1000");
  }

  @Test
  void aSearchThatWouldTakeTooLongIsRefusedBeforeItStarts() {
    CellBound dear = CellBound.of(cell -> CellBound.Reading.ZERO, 1e3);
    List<IntervalMaximiser.Domain> domains =
        List.of(new IntervalMaximiser.Domain(new TimeInterval(Expr.ZERO, Expr.ONE), dear));
    assertThatThrownBy(() -> new IntervalMaximiser(domains, Execution.standard()))
        .hasMessageContaining("withoutWorkLimit");
  }
}
