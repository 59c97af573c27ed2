package dev.ordex;

/** A file or an argument is malformed, contradicts itself, or cannot be read or written. */
public final class InvalidInputException extends RefusalException {
  private static final long serialVersionUID = 1;

  /** A refusal that has no place yet. */
  public InvalidInputException(String reason) {
    this("", reason);
  }

  /** A refusal at a place such as {@code ising.yaml:4:7}. */
  public InvalidInputException(String place, String reason) {
    this(place, reason, "");
  }

  private InvalidInputException(String place, String reason, String remedy) {
    super(place, reason, remedy);
  }

  @Override
  RefusalException with(String place, String reason, String remedy) {
    return new InvalidInputException(place, reason, remedy);
  }
}
