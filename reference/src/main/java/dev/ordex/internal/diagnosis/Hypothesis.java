package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.ReferenceEvolution;
import dev.ordex.internal.diagnosis.Diagnosis.Recognised;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A guess at what the candidate computed, apart from conventions.
 *
 * @param recognised the legitimate evolution that it takes in place of the reference, if any
 * @param fitted whether its number of steps was chosen to fit, so that only a sharp match counts
 */
record Hypothesis(
    ReferenceEvolution evolution,
    List<Mistake> mistakes,
    Optional<Recognised> recognised,
    boolean fitted) {
  static Hypothesis of(ReferenceEvolution evolution) {
    return new Hypothesis(evolution, List.of(), Optional.empty(), false);
  }

  Hypothesis with(InjectedMistake injected) {
    List<Mistake> more = new ArrayList<>(mistakes);
    more.add(injected.mistake());
    return new Hypothesis(injected.commit().apply(evolution), more, recognised, fitted);
  }

  /** The same mistakes, made in another evolution that is itself a legitimate choice. */
  Hypothesis choosing(ReferenceEvolution other, String variant) {
    return new Hypothesis(
        other, mistakes, Optional.of(new Recognised(other.formula(), variant)), fitted);
  }

  Hypothesis asFitted() {
    return new Hypothesis(evolution, mistakes, recognised, true);
  }

  /** Another formula adds less than any mistake. */
  int complexity() {
    return mistakes.stream().mapToInt(Mistake::complexity).sum()
        + recognised.map(choice -> choice.variant().isEmpty() ? 1 : 2).orElse(0);
  }
}
