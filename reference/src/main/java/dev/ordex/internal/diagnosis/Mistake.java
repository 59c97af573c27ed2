package dev.ordex.internal.diagnosis;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * One form of a mistake.
 *
 * @param advice a sentence that says what is wrong and what to change
 * @param factor what every angle was multiplied by, for {@link MistakeKind#SCALE}
 * @param applied the term that was applied, in the problem's syntax, if it has a short form there
 */
public record Mistake(
    MistakeKind kind,
    String advice,
    Form form,
    Optional<BigDecimal> factor,
    Optional<String> applied) {
  /**
   * How a mistake was arrived at. Of fits that are equally close, the least complex is given. A
   * measured change to H ranks after any two listed mistakes with a phase, since it can mimic them.
   */
  public enum Form {
    /** From a list, and in the whole evolution. */
    WHOLE(4),
    /** From a list, and in a part of H. */
    PARTIAL(5),
    /** An order or a grouping, which a descent has picked from very many. */
    REARRANGED(6),
    /** A factor on all angles that has a meaning, such as π. */
    NAMED_FACTOR(14),
    /** Another string, with the same coefficient. */
    STRING(15),
    /** A fitted factor on all angles. */
    FITTED_FACTOR(16),
    /** A fitted coefficient. */
    FITTED_COEFFICIENT(17),
    /** A new string, with a fitted coefficient. */
    FITTED_STRING(18);

    private final int complexity;

    Form(int complexity) {
      this.complexity = complexity;
    }

    int complexity() {
      return complexity;
    }

    boolean isListed() {
      return this == WHOLE || this == PARTIAL;
    }

    int freeNumbers() {
      return compareTo(FITTED_FACTOR) >= 0 ? 1 : 0;
    }
  }

  /** A listed mistake in the whole evolution. */
  public Mistake(MistakeKind kind, String advice) {
    this(kind, advice, Form.WHOLE);
  }

  Mistake(MistakeKind kind, String advice, Form form) {
    this(kind, advice, form, Optional.empty(), Optional.empty());
  }

  int complexity() {
    return form.complexity();
  }
}
