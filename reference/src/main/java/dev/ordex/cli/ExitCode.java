package dev.ordex.cli;

import dev.ordex.Verdict;

/** What the process tells its caller. */
final class ExitCode {
  static final int OK = 0;
  static final int VIOLATED = 1;
  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;

  /** A fault in ordex itself, which must not look like a verdict. */
  static final int INTERNAL = 70;

  private ExitCode() {}

  static int of(Verdict outcome) {
    return switch (outcome) {
      case HOLDS -> OK;
      case VIOLATED -> VIOLATED;
      case UNDECIDED -> UNDECIDED;
    };
  }
}
