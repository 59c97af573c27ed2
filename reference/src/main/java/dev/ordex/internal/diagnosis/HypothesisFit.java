package dev.ordex.internal.diagnosis;

/**
 * How well a hypothesis matches the candidate, once some conventions are undone.
 *
 * @param lostPhase whether a wrong global phase is one of the mistakes
 * @param distance how far they are apart on the probe state, as a multiple of the error
 */
record HypothesisFit(
    Hypothesis hypothesis, CorrectedCandidate corrected, boolean lostPhase, double distance) {
  int mistakeCount() {
    return hypothesis.mistakes().size() + conventions();
  }

  int complexity() {
    return hypothesis.complexity() + Hypothesis.MISTAKE_COMPLEXITY * conventions();
  }

  private int conventions() {
    return corrected.mistakes().size() + (lostPhase ? 1 : 0);
  }
}
