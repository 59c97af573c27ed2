package dev.ordex.internal.diagnosis;

/**
 * A hypothesis held against one view of the candidate.
 *
 * @param lostPhase whether a wrong global phase is one of the faults
 * @param distance how far they are apart on the view's probe, as a multiple of the error
 */
record HypothesisFit(
    Hypothesis hypothesis, CorrectedCandidate corrected, boolean lostPhase, double distance) {
  int faults() {
    return hypothesis.mistakes().size() + conventions();
  }

  int complexity() {
    return hypothesis.complexity() + Hypothesis.FAULT * conventions();
  }

  private int conventions() {
    return corrected.mistakes().size() + (lostPhase ? 1 : 0);
  }
}
