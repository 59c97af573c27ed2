package dev.ordex;

/** A result that was compared with a bound. Its verdict is its command's exit code. */
public interface HasVerdict {
  /** Whether the result is within the bound. */
  Verdict verdict();
}
