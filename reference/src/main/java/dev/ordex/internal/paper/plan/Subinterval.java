package dev.ordex.internal.paper.plan;

import dev.ordex.internal.number.Rational;

/**
 * What is simulated of one piece: all of it but the gaps of Corollary 6. This is a subinterval I_j
 * of Lemma 1, so mesh times must stay inside it. Its ends are fractions of the whole interval.
 *
 * @param piece the index into the problem's pieces
 */
public record Subinterval(int piece, Rational from, Rational to) {
  public Rational length() {
    return to.subtract(from);
  }
}
