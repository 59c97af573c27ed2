package dev.ordex.internal.diagnosis;

import java.util.List;
import java.util.stream.Stream;

/**
 * How well a hypothesis matches the candidate, once some conventions are undone.
 *
 * @param lostPhase whether a wrong global phase is one of the mistakes
 * @param distance how far they are apart on the probe state, as a multiple of the error
 */
record HypothesisFit(
    Hypothesis hypothesis, CorrectedCandidate corrected, boolean lostPhase, double distance) {
  /** The mistakes apart from a phase. */
  List<Mistake> mistakes() {
    return Stream.concat(corrected.mistakes().stream(), hypothesis.mistakes().stream()).toList();
  }

  int mistakeCount() {
    return hypothesis.mistakes().size() + corrected.mistakes().size() + (lostPhase ? 1 : 0);
  }

  int complexity() {
    return hypothesis.complexity()
        + corrected.mistakes().stream().mapToInt(Mistake::complexity).sum()
        + (lostPhase ? Mistake.Form.WHOLE.complexity() : 0);
  }

  boolean has(MistakeKind kind) {
    return mistakes().stream().anyMatch(mistake -> mistake.kind() == kind);
  }

  boolean isPhaseAlone() {
    return lostPhase && mistakeCount() == 1 && hypothesis.recognised().isEmpty();
  }

  /** Whether all of its mistakes come from lists, and none from a search. */
  boolean isListed() {
    return mistakes().stream().allMatch(mistake -> mistake.form().isListed());
  }

  int freeNumbers() {
    return mistakes().stream().mapToInt(mistake -> mistake.form().freeNumbers()).sum();
  }
}
