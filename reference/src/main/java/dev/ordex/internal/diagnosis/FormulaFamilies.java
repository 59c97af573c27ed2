package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.EqualStepFormula;
import dev.ordex.internal.check.ReferenceEvolution;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;

/** The formulas, each for any number of steps, among which a candidate's is looked for. */
final class FormulaFamilies {
  /** The orders that a candidate is looked for among, if it is not the one that was asked for. */
  static final List<Integer> ORDERS = List.of(1, 2, 4, 6);

  private FormulaFamilies() {}

  /** The formula that was asked for, with a lead's mistakes. */
  static LongFunction<Hypothesis> of(Hypothesis lead, EqualStepFormula asked) {
    Hypothesis same =
        new Hypothesis(
            lead.evolution().withFormula(asked), lead.mistakes(), Optional.empty(), false);
    return steps ->
        steps == asked.steps() ? same : same.with(FormulaMistakes.stepCount(asked.steps(), steps));
  }

  /** The formulas that approach a lead's exact evolution, the commonest first. */
  static List<LongFunction<Hypothesis>> near(Hypothesis lead) {
    Hamiltonian hamiltonian = lead.evolution().hamiltonian();
    List<LongFunction<Hypothesis>> families = new ArrayList<>(right(lead));
    GroupingFit grouping = new GroupingFit(hamiltonian);
    grouping.singleStrings().ifPresent(split -> families.addAll(right(lead.with(split))));
    if (!hamiltonian.isConstant()) {
      grouping.wholeSteps().map(lead::with).ifPresent(whole -> families.addAll(lies(whole)));
    }
    for (int order : ORDERS.subList(1, ORDERS.size())) {
      List<InjectedMistake> mistakes =
          new ArrayList<>(FormulaMistakes.sampling(hamiltonian, order));
      mistakes.addAll(FormulaMistakes.constants(order));
      for (InjectedMistake mistake : mistakes) {
        LongFunction<Hypothesis> family = family(lead, order, UnaryOperator.identity(), "");
        families.add(steps -> family.apply(steps).with(mistake));
      }
    }
    return families;
  }

  /** Where no formula was asked for, any order of the terms is right. */
  private static List<LongFunction<Hypothesis>> right(Hypothesis lead) {
    int terms = lead.evolution().hamiltonian().terms().size();
    List<LongFunction<Hypothesis>> families = new ArrayList<>();
    ORDERS.forEach(order -> families.add(family(lead, order, UnaryOperator.identity(), "")));
    if (terms > 1) {
      UnaryOperator<ReferenceEvolution> reversed = FormulaMistakes.reversed(terms).commit();
      ORDERS.forEach(
          order -> families.add(family(lead, order, reversed, "with the terms reversed")));
    }
    if (!lead.evolution().isConstant()) {
      families.addAll(lies(lead).subList(1, 3));
    }
    return families;
  }

  /** So is any time at which Lie's formula takes H: the midpoint, the start or the end. */
  private static List<LongFunction<Hypothesis>> lies(Hypothesis lead) {
    return List.of(
        family(lead, 1, UnaryOperator.identity(), ""),
        family(
            lead,
            1,
            FormulaMistakes.frozen(1, Rational.ZERO, "start").commit(),
            "with H taken at the start of each step"),
        family(
            lead,
            1,
            FormulaMistakes.frozen(1, Rational.ONE, "end").commit(),
            "with H taken at the end of each step"));
  }

  private static LongFunction<Hypothesis> family(
      Hypothesis lead, int order, UnaryOperator<ReferenceEvolution> change, String variant) {
    return steps ->
        lead.choosing(
            change.apply(lead.evolution().withFormula(EqualStepFormula.of(order, steps))), variant);
  }
}
