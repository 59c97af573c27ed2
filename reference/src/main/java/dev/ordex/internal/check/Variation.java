package dev.ordex.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A fault, and how to make a model commit it. Committing it may be refused with a RefusalException.
 */
public record Variation(Fault fault, UnaryOperator<Model> commit) {
  /** The faults in H, its interval or its formula that touch the whole of a model. */
  public static List<Variation> of(Model model) {
    List<Variation> all = new ArrayList<>(HamiltonianFaults.scalings());
    all.addAll(HamiltonianFaults.origins(model));
    model.formula().ifPresent(formula -> all.addAll(FormulaFaults.all(model.problem(), formula)));
    all.addAll(HamiltonianFaults.missingTerms(model.problem()));
    return all;
  }
}
