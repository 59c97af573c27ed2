package dev.ordex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.apfloat.Apfloat;
import org.apfloat.Aprational;
import org.junit.jupiter.api.Test;

class RefusalTest {
  private static RefusalException refusal(int qubits, String end, String term) {
    String text = "qubits: " + qubits + "\ninterval: [0, " + end + "]\nterms:\n  - " + term + "\n";
    return catchThrowableOfType(
        RefusalException.class, () -> Propagator.of(Problems.parse(text), 30));
  }

  @Test
  void aMalformedTermIsInvalidInputAtItsLine() {
    RefusalException refusal = refusal(1, "1", "0,5*Z0");
    assertThat(refusal).isInstanceOf(InvalidInputException.class);
    assertThat(refusal.place().orElseThrow()).contains(":4:5");
    assertThat(refusal.reason()).isEqualTo("unexpected ','");
    assertThat(refusal.remedy()).hasValue("a decimal point is written '.'");
  }

  @Test
  void aPoleIsAnUndefinedValue() {
    assertThat(refusal(1, "1", "Z0/(t - 0.5)")).isInstanceOf(UndefinedValueException.class);
  }

  @Test
  void aLargeMatrixIsOverALimit() {
    RefusalException refusal = refusal(11, "1", "Z0");
    assertThat(refusal).isInstanceOf(LimitExceededException.class);
    assertThat(refusal.remedy().orElseThrow()).contains("EvolvedState");
  }

  @Test
  void eachReaderIsToldOfAnOptionByTheNameThatItWouldType() {
    RefusalException refusal = refusal(2, "1e12", "Z0*Z1 + cos(t^2)*X0");
    assertThat(refusal.getMessage()).contains("withoutWorkLimit()").doesNotContain("--");
    assertThat(refusal.getMessage(Wording.COMMAND_LINE))
        .contains("--no-work-limit")
        .doesNotContain("withoutWorkLimit");
  }

  @Test
  void aWrongBoundIsThrownOnlyByThePaperSteps() {
    Problem problem =
        Problem.builder(1)
            .interval("0", "1")
            .bound("lambda", "0.01")
            .term("Z0")
            .term("t*X0")
            .build();
    ProductFormula formula = ProductFormula.reaching(problem, 2, new Apfloat("0.1"), 10);
    assertThat(formula).isEqualTo(ProductFormula.reaching(problem, 2, new Apfloat("0.1"), 10));
    assertThat(formula.json()).contains("exhaustive").doesNotContain("paperSteps");
    assertThat(formula.paperStepsApply()).isFalse();
    RefusalException refusal = catchThrowableOfType(RefusalException.class, formula::paperSteps);
    assertThat(formula.summary()).contains(refusal.getMessage());
  }

  @Test
  void aSummaryNamesNoFlagForAJavaCaller() {
    Problem problem = Problem.builder(4).interval("0", "1").term("Z0").build();
    assertThat(Propagator.of(problem, 3).summary()).contains("json()").doesNotContain("--");
  }

  @Test
  void anEpsilonMayBeAFractionThatIsAFiniteDecimal() {
    Check check = Check.of(Problem.builder(1).interval("0", "1").term("Z0").build());
    assertThat(check.withEpsilon(new Aprational("1/8")).toString()).endsWith("ε = 0.125");
    assertThatThrownBy(() -> check.withEpsilon(new Aprational("1/3")))
        .hasMessageContaining("finite decimal");
  }

  @Test
  void aMissingValueIsNoDefault() {
    assertThatThrownBy(() -> State.parse("")).isInstanceOf(InvalidInputException.class);
    Problem problem = Problem.builder(1).interval("0", "1").term("Z0").build();
    Plan plan = Plan.of(problem, Method.CONSTANT, 1, new Apfloat("0.5"));
    assertThatThrownBy(() -> Simulation.of(plan, null)).isInstanceOf(NullPointerException.class);
  }
}
