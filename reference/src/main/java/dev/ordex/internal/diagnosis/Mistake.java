package dev.ordex.internal.diagnosis;

/**
 * One form of a mistake.
 *
 * @param advice a sentence that says what is wrong and what to change
 * @param partial whether it touches only a part of H, which makes it a less simple explanation
 */
public record Mistake(MistakeKind kind, String advice, boolean partial) {
  Mistake(MistakeKind kind, String advice) {
    this(kind, advice, false);
  }

  int complexity() {
    return Hypothesis.MISTAKE_COMPLEXITY + (partial ? 1 : 0);
  }
}
