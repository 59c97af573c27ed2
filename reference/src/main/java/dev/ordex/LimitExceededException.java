package dev.ordex;

/** The input may be right, but the job is over a limit on size, memory, precision or work. */
public final class LimitExceededException extends RefusalException {
  private static final long serialVersionUID = 1;

  /** A refusal that has no place yet. */
  public LimitExceededException(String reason) {
    this("", reason);
  }

  /** A refusal at a place such as {@code ising.yaml:4:7}. */
  public LimitExceededException(String place, String reason) {
    this(place, reason, "");
  }

  private LimitExceededException(String place, String reason, String remedy) {
    super(place, reason, remedy);
  }

  @Override
  RefusalException with(String place, String reason, String remedy) {
    return new LimitExceededException(place, reason, remedy);
  }
}
