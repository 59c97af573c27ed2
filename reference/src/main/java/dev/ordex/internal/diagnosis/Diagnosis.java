package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.EqualStepFormula;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Why a candidate fails.
 *
 * @param explanations alternatives that fit equally well; none if no known mistake fits
 * @param most what accounts for most of the error, though not for enough to be an explanation
 * @param halvesAlike whether half of every angle fits as well as the skipped pulse that is named
 * @param defect a lower bound on ‖C†C - 1‖, or on the change in a state's squared norm, if that is
 *     more than rounding
 * @param untried mistakes of which some forms were over a limit on work or memory
 * @param limit what may have cut the search short
 */
public record Diagnosis(
    List<Explanation> explanations,
    Optional<Explanation> most,
    boolean halvesAlike,
    Optional<Dyadic> defect,
    List<MistakeKind> untried,
    SearchLimit limit) {
  public static final Diagnosis NONE = empty(SearchLimit.WORK);

  /** The outcome of a search that ran out of heap. */
  static final Diagnosis OUT_OF_HEAP = empty(SearchLimit.HEAP);

  /** The outcome of a search that the user did not want. */
  static final Diagnosis SKIPPED = empty(SearchLimit.SKIPPED);

  private static Diagnosis empty(SearchLimit limit) {
    return new Diagnosis(List.of(), Optional.empty(), false, Optional.empty(), List.of(), limit);
  }

  /** What bounds the search for a mistake. */
  public enum SearchLimit {
    /** The limit on work, and those on memory and size, may each leave some mistakes untried. */
    WORK,
    /** The limit on work was lifted, so only those on memory and size do. */
    SIZE,
    /** The heap ran out, and the whole search was given up. */
    HEAP,
    /** No search was asked for. */
    SKIPPED
  }

  /**
   * One account of what the candidate computed.
   *
   * @param mistakes all of which it made; none if it rightly computed something else
   * @param recognised what it computed in place of the reference, if anything
   * @param error its distance from that, once the mistakes are undone
   */
  public record Explanation(
      List<Mistake> mistakes, Optional<Recognised> recognised, Interval error) {
    /** The ids of the mistakes. */
    public List<String> ids() {
      return mistakes.stream().map(mistake -> mistake.kind().id()).toList();
    }

    /** The factor on all angles, if that is one of the mistakes. */
    public Optional<BigDecimal> factor() {
      return mistakes.stream().flatMap(mistake -> mistake.factor().stream()).findFirst();
    }

    /** The wrong term that was applied, if that is one of the mistakes and has a short form. */
    public Optional<String> applied() {
      return mistakes.stream().flatMap(mistake -> mistake.applied().stream()).findFirst();
    }
  }

  /**
   * A legitimate way to evolve that is not the reference.
   *
   * @param formula the product formula, or none for the exact propagator
   * @param variant how it differs from ordex's formula of that order, as a clause, or empty
   */
  public record Recognised(Optional<EqualStepFormula> formula, String variant) {}

  /** The ids of the mistakes in all explanations. */
  public List<String> ids() {
    return explanations.stream().flatMap(one -> one.ids().stream()).distinct().toList();
  }
}
