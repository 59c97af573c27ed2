package dev.ordex;

import dev.ordex.internal.text.Printable;
import dev.ordex.internal.text.Spelling;
import java.util.Collection;
import java.util.Optional;

/**
 * A job that ordex will not do, with its place, its reason and what would help. The message joins
 * the three as {@code place: reason; remedy}.
 */
public abstract sealed class RefusalException extends IllegalArgumentException
    permits InvalidInputException, LimitExceededException, UndefinedValueException {
  private static final long serialVersionUID = 1;

  private final String place;
  private final String reason;
  private final String remedy;

  RefusalException(String place, String reason, String remedy) {
    this.place = place;
    this.reason = reason;
    this.remedy = remedy;
  }

  /** A refusal of the same kind with other parts; a part that is missing is empty. */
  abstract RefusalException with(String place, String reason, String remedy);

  /** Where the fault lies, such as {@code ising.yaml:4:7}; empty for a fault in an argument. */
  public final Optional<String> place() {
    return Optional.of(place).filter(text -> !text.isEmpty());
  }

  /** What is wrong. */
  public final String reason() {
    return Wording.JAVA.spell(reason);
  }

  /** What to do instead, where the reason does not make that plain. */
  public final Optional<String> remedy() {
    return Optional.of(remedy).filter(text -> !text.isEmpty()).map(Wording.JAVA::spell);
  }

  /** The same refusal, with an enclosing place, such as a file, in front of its own. */
  public final RefusalException at(String outer) {
    boolean named = place.equals(outer) || place.startsWith(outer + ":");
    return named ? this : with(place.isEmpty() ? outer : outer + ": " + place, reason, remedy);
  }

  /** The same refusal, with this remedy. */
  public final RefusalException withRemedy(String advice) {
    return with(place, reason, advice);
  }

  /** The same refusal, whose remedy asks about a known name if one is near the typed one. */
  public final RefusalException withSuggestion(String typed, Collection<String> known) {
    String hint = Spelling.suggestion(typed, known);
    return hint.isEmpty() ? this : withRemedy(hint.substring("; ".length()));
  }

  /** The message for a Java caller. */
  @Override
  public final String getMessage() {
    return getMessage(Wording.JAVA);
  }

  /**
   * The message, with each option named as the given front end names it. It is one line that is
   * safe on a terminal, since control characters are written as escapes.
   */
  public final String getMessage(Wording wording) {
    return Printable.of(
        (place.isEmpty() ? "" : place + ": ")
            + wording.spell(reason + (remedy.isEmpty() ? "" : "; " + remedy)));
  }
}
