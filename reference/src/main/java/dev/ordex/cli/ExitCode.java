package dev.ordex.cli;

import dev.ordex.HasVerdict;
import dev.ordex.Report;

/** What the process tells its caller. */
final class ExitCode {
  static final int OK = 0;
  static final int VIOLATED = 1;
  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;

  /** A fault in ordex itself, which must not look like a verdict. */
  static final int INTERNAL = 70;

  private ExitCode() {}

  static int of(Report report) {
    if (!(report instanceof HasVerdict judged)) {
      return OK;
    }
    return switch (judged.verdict()) {
      case HOLDS -> OK;
      case VIOLATED -> VIOLATED;
      case UNDECIDED -> UNDECIDED;
    };
  }
}
