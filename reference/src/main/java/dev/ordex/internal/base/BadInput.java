package dev.ordex.internal.base;

/** A refusal that the user can act on: the command line prints the message and exits with 2. */
public final class BadInput extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** A refusal that belongs to no place in a file, or whose place a caller will add. */
  public BadInput(String cause) {
    super(cause);
  }

  /** A refusal at a place such as {@code ising.yaml:4:7}. */
  public BadInput(String place, String cause) {
    super(place + ": " + cause);
  }

  /** The same refusal, with a place in front. */
  public BadInput at(String place) {
    return new BadInput(place, getMessage());
  }
}
