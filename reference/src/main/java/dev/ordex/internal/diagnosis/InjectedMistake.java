package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.ReferenceEvolution;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A mistake, and the change that puts it into an evolution. That change may throw a
 * RefusalException.
 */
public record InjectedMistake(Mistake mistake, UnaryOperator<ReferenceEvolution> commit) {
  /** The mistakes in H, its interval or its formula that touch the whole evolution. */
  public static List<InjectedMistake> of(ReferenceEvolution evolution) {
    List<InjectedMistake> all = new ArrayList<>(HamiltonianMistakes.scalings(evolution));
    all.addAll(HamiltonianMistakes.origins(evolution));
    evolution
        .formula()
        .ifPresent(formula -> all.addAll(FormulaMistakes.all(evolution.hamiltonian(), formula)));
    all.addAll(HamiltonianMistakes.missingTerms(evolution.hamiltonian()));
    return all;
  }
}
