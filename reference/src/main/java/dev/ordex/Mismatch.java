package dev.ordex;

import dev.ordex.internal.matching.Match;
import dev.ordex.internal.report.MatchReport;
import java.util.List;
import org.apfloat.Apfloat;

/**
 * A rotation exp(-iθP) of a product formula that a circuit applies with another angle, or lacks. It
 * is one account of the certified error, and not a proof of where the mistake is.
 */
public final class Mismatch {
  private final Match.Mismatch found;

  Mismatch(Match.Mismatch found) {
    this.found = found;
  }

  /** The formula's step, from 0. */
  public long step() {
    return found.step();
  }

  /** The steps of all rotations that this one could be merged with, its own among them. */
  public List<Long> possibleSteps() {
    return found.steps();
  }

  /** The problem's term, from 0. */
  public int term() {
    return found.term();
  }

  /** The Pauli string P on the problem's qubits, as in {@code Z3*Z4}. */
  public String string() {
    return found.string();
  }

  /** When the formula takes the term. */
  public Apfloat time() {
    return Apfloats.of(MatchReport.time(found));
  }

  /** The circuit's gate, from 0, that has the wrong angle or at which the difference shows. */
  public long gate() {
    return found.site().gate();
  }

  /** The line of that gate in the file, from 1. */
  public int line() {
    return found.site().line();
  }

  /**
   * The formula's θ, summed over the rotations that this one could be merged with. If a whole term
   * is off in two half-steps, each is listed with its own.
   */
  public Apfloat angle() {
    return Apfloats.of(MatchReport.decimal(found.angle()));
  }

  /** The circuit's θ less the formula's. A gate such as rz has twice this angle. */
  public Apfloat angleError() {
    return Apfloats.of(MatchReport.decimal(found.angleError()));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Mismatch that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** The mismatch in a sentence. The wording may change. */
  @Override
  public String toString() {
    return MatchReport.describe(List.of(found));
  }
}
