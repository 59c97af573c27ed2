package dev.ordex;

/**
 * Something that the job needs has no value: H at a pole, say, or a bound on a derivative that is
 * unbounded.
 */
public final class UndefinedValueException extends RefusalException {
  private static final long serialVersionUID = 1;

  /** A refusal that has no place yet. */
  public UndefinedValueException(String reason) {
    this("", reason);
  }

  /** A refusal at a place such as {@code ising.yaml:4:7}. */
  public UndefinedValueException(String place, String reason) {
    this(place, reason, "");
  }

  private UndefinedValueException(String place, String reason, String remedy) {
    super(place, reason, remedy);
  }

  @Override
  RefusalException with(String place, String reason, String remedy) {
    return new UndefinedValueException(place, reason, remedy);
  }
}
