package dev.ordex.internal.matching;

import dev.ordex.internal.number.Interval;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What matching a circuit with a formula has found. The bounds are certified. The places and causes
 * are one account of them.
 *
 * @param error the distance between them, up to a phase
 * @param obstacle why the match is not whole, if it is not
 * @param finalLayout the circuit's qubit at which each of the problem's ends, if that is known
 */
public record Match(
    Interval error,
    Optional<Obstacle> obstacle,
    List<Mismatch> mismatches,
    List<Unexplained> unexplained,
    Shares shares,
    Optional<List<Integer>> finalLayout) {
  /**
   * A place in the circuit's file.
   *
   * @param gate counted from 0, as gates are skipped
   * @param qubits numbered as the circuit does
   */
  public record Site(int gate, int line, List<Integer> qubits) {}

  /**
   * A rotation exp(-iθP) of the formula, which the circuit applies with another angle.
   *
   * @param steps those of the rotations that it could be merged with, which it may stand for
   * @param angle the sum of θ over those rotations
   * @param angleError what the circuit adds to that
   * @param isHalf whether both are halved, for each of two half-steps that are wrong alike
   */
  public record Mismatch(
      long step,
      List<Long> steps,
      int term,
      String string,
      Interval time,
      Site site,
      double angle,
      double angleError,
      boolean isHalf) {
    Mismatch halved() {
      return new Mismatch(step, steps, term, string, time, site, angle / 2, angleError / 2, true);
    }
  }

  /** A block that is so far from the formula, for no reason that was found. */
  public record Unexplained(Site site, double distance) {}

  /**
   * Parts of the upper bound.
   *
   * @param rounding what is put down to the file's digits and to arithmetic
   * @param approximation the sum of the changes that are small enough to be a compiler's
   * @param traced the largest of those that is a change of one angle
   * @param largest the largest difference in one place
   * @param whenMeasured a bound on the error of the measured outcomes, if diagonal gates are lost
   */
  public record Shares(
      double rounding,
      double approximation,
      int approximations,
      Optional<Mismatch> traced,
      double largest,
      OptionalDouble whenMeasured) {
    static final Shares NONE = new Shares(0, 0, 0, Optional.empty(), 0, OptionalDouble.empty());

    /** These without the bound on the outcomes, which holds only for the formula that matched. */
    Shares ofAnotherFormula() {
      return new Shares(
          rounding, approximation, approximations, traced, largest, OptionalDouble.empty());
    }
  }

  /** Why a match is not whole. */
  public sealed interface Obstacle {}

  /** A gate on three or more qubits that has no definition in smaller ones. */
  public record WideGate(Site site) implements Obstacle {}

  /**
   * No account of the whole circuit was found.
   *
   * @param site the first block that does not fit the formula as it is
   * @param step the furthest of the formula that had been reached there
   */
  public record Stopped(Site site, long step) implements Obstacle {}

  /** All blocks fit, but Clifford gates are left over on these of the circuit's qubits. */
  public record LeftOver(List<Integer> qubits) implements Obstacle {}

  /** All blocks fit, and the error would be at most this with the final layout that was found. */
  public record OtherLayout(double errorWithIt) implements Obstacle {}

  /** All blocks fit another formula, which has other rotations. */
  public record OtherFormula() implements Obstacle {}

  /** A match that says nothing of the distance. */
  static Match none(Obstacle obstacle) {
    return new Match(
        Interval.between(0, 2),
        Optional.of(obstacle),
        List.of(),
        List.of(),
        Shares.NONE,
        Optional.empty());
  }

  /** Whether every block fits and the qubits end in some order. */
  boolean isComplete() {
    return obstacle.isEmpty() || obstacle.get() instanceof OtherLayout;
  }

  /** Whether a compiler may have caused all that differs, by removing the last diagonal gates. */
  boolean isCleanWhenMeasured() {
    return isClean() && shares.whenMeasured().isPresent();
  }

  /** Whether nothing else differs, but by rounding and approximation. */
  boolean isClean() {
    return isComplete() && mismatches.isEmpty() && unexplained.isEmpty();
  }
}
