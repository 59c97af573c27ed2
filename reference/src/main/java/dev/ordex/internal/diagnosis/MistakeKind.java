package dev.ordex.internal.diagnosis;

import java.util.Locale;

/** The mistakes that a diagnosis can name. docs/checking.md describes each. */
public enum MistakeKind {
  GLOBAL_PHASE,
  QUBIT_ORDER,
  SIGN,
  ADJOINT,
  TRANSPOSED,
  HALF_ANGLE,
  DOUBLE_ANGLE,
  TIME_ORIGIN,
  MISSING_TERM,
  TERM_ORDER,
  SAMPLE_TIME,
  SUZUKI_CONSTANT,
  STEP_COUNT,
  NOT_UNITARY,
  SCALE,
  WRONG_TERM,
  TERM_GROUPING,
  SKIPPED_PULSE;

  /** The word in JSON and in summaries. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
