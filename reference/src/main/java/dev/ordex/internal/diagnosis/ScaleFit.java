package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.EqualStepFormula;
import dev.ordex.internal.check.ReferenceEvolution;
import dev.ordex.internal.diagnosis.plain.PlainSimulator;
import dev.ordex.internal.hamiltonian.Summand;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** Finds one factor on all angles, and says what it may mean. */
final class ScaleFit {
  /** Points of the scan on each side of 1, which cover its range up to an angle of 12. */
  private static final int POINTS = 200;

  /** Factors that differ by less than this are one. */
  private static final double SAME = 1e-9;

  /** Crank–Nicolson steps of a third of a radian lose this part of each angle. */
  private static final double DRIFT = 0.01;

  /** A factor that a known slip gives, with a clause that says so. */
  private record Meaning(double factor, String clause) {}

  private ScaleFit() {}

  private static List<Meaning> meanings(ReferenceEvolution evolution) {
    double t = PlainSimulator.constant(evolution.hamiltonian().interval().duration());
    List<Meaning> all = new ArrayList<>();
    all.add(new Meaning(Math.PI, "π, as when radians go to a gate that takes half-turns"));
    all.add(new Meaning(1 / Math.PI, "1/π, as when half-turns go to a gate that takes radians"));
    all.add(new Meaning(2 * Math.PI, "2π, as when an angular frequency is multiplied by 2π again"));
    all.add(new Meaning(0.5 / Math.PI, "1/(2π), as when a frequency is not multiplied by 2π"));
    all.add(
        new Meaning(
            Math.PI / 2,
            "π/2, as when ct is the exponent of a gate such as X**a, which needs 2ct/π"));
    all.add(
        new Meaning(
            2 / Math.PI, "2/π, as when the exponent of a gate such as X**a goes to exp(-iaX)"));
    all.add(new Meaning(t, "the duration t, as when the time is applied twice, t² for t"));
    all.add(new Meaning(1 / t, "1/t, as when the time is left out and the whole lasts 1"));
    evolution
        .formula()
        .map(EqualStepFormula::steps)
        .filter(steps -> steps > 1)
        .ifPresent(
            r -> {
              all.add(
                  new Meaning(r, "the step count r, as when each step lasts t in place of t/r"));
              all.add(
                  new Meaning(1.0 / r, "1/r for r steps, as when the time is divided by r twice"));
              all.add(
                  new Meaning(r / t, "r/t for r steps, as when each step lasts 1 in place of t/r"));
            });
    all.removeIf(meaning -> !Double.isFinite(meaning.factor()) || meaning.factor() == 0);
    return all;
  }

  /** A sentence, after a space, on each slip that gives this factor; or nothing. */
  static String meaningOf(double factor, ReferenceEvolution evolution, String opening) {
    List<String> clauses =
        meanings(evolution).stream()
            .filter(meaning -> Math.abs(meaning.factor() / Math.abs(factor) - 1) < SAME)
            .map(meaning -> (factor < 0 ? "minus " : "") + meaning.clause())
            .toList();
    return clauses.isEmpty() ? "" : " " + opening + " " + String.join("; or ", clauses) + ".";
  }

  /** The factors with a meaning, apart from those that have an id of their own. */
  static List<InjectedMistake> named(ReferenceEvolution evolution) {
    return meanings(evolution).stream()
        .map(
            meaning -> new BigDecimal(meaning.factor(), MathContext.DECIMAL64).stripTrailingZeros())
        .filter(factor -> DoubleStream.of(0.5, 1, 2).noneMatch(own -> own == factor.doubleValue()))
        .distinct()
        .map(factor -> scaling(factor, evolution, Mistake.Form.NAMED_FACTOR))
        .toList();
  }

  static void search(Residual residual) {
    DoubleFunction<ReferenceEvolution> family =
        factor -> HamiltonianEdits.scaled(residual.evolution(), Residual.exactly(factor));
    List<Summand> all =
        residual.hamiltonian().terms().stream()
            .flatMap(term -> term.summands().stream())
            .filter(one -> !one.generator().equals(PauliString.IDENTITY))
            .toList();
    Residual.Minimum best = residual.bestFactor(family, residual.angle(all), POINTS);
    // A factor of zero would say only that the candidate does nothing.
    if (residual.isPromising(best.distance())
        && !residual.isSharp(residual.distance(family.apply(0)))) {
      Rational factor = residual.shortest(family, best, Rational.ONE);
      if (mayBeDrift(factor, residual.evolution())) {
        return;
      }
      BigDecimal decimal =
          new BigDecimal(factor.numerator()).divide(new BigDecimal(factor.denominator()));
      residual.offer(scaling(decimal, residual.evolution(), Mistake.Form.FITTED_FACTOR));
    }
  }

  /**
   * Between two constant energies, a solver that keeps norms errs by exactly a factor near 1. Then
   * only a round factor speaks for a mistake.
   */
  private static boolean mayBeDrift(Rational factor, ReferenceEvolution evolution) {
    return evolution.formula().isEmpty()
        && evolution.isConstant()
        && Math.abs(factor.approximate() - 1) < DRIFT
        && factor.bitLength() > WrongTermFit.ROUND_BITS;
  }

  private static InjectedMistake scaling(
      BigDecimal factor, ReferenceEvolution meant, Mistake.Form form) {
    String meaning = meaningOf(factor.doubleValue(), meant, "That is");
    String advice =
        "Every angle is "
            + (meaning.isEmpty() ? Numbers.text(factor) : TermText.rounded(factor.doubleValue(), 6))
            + " times what it should be."
            + (meaning.isEmpty()
                ? " Check the units of H and of time, and the length of a step."
                : meaning + " Divide by it.");
    return new InjectedMistake(
        new Mistake(MistakeKind.SCALE, advice, form, Optional.of(factor), Optional.empty()),
        evolution -> HamiltonianEdits.scaled(evolution, Rational.of(factor)));
  }
}
