package dev.ordex.internal.runtime;

import dev.ordex.LimitExceededException;
import dev.ordex.RefusalException;

/** The sizes past which ordex refuses at once. docs/commands.md lists them for users. */
public final class Limits {
  /** Qubits or other subsystems in a problem file; only {@code plan} goes this far. */
  public static final int QUBITS = 100_000;

  /** Qubits whose basis states can be numbered: {@code entries}, oracles and the colouring. */
  public static final int INDEX_QUBITS = 62;

  /** Qubits of a state vector. */
  public static final int STATE_QUBITS = 20;

  /** Qubits of a full matrix. */
  public static final int MATRIX_QUBITS = 10;

  /** Decimal digits of a result. */
  public static final int DIGITS = 2_000;

  /** Times at which expectation values are computed or checked. */
  public static final int TIMES = 100_001;

  /** Those times, multiplied by the observables. */
  public static final int EXPECTATIONS = 1_000_000;

  /** The paper's index k. */
  public static final int K = 20;

  /** Bytes of an input file. */
  public static final long FILE_BYTES = 128L << 20;

  /** Values, non-zero entries, Pauli strings or statements in a file that another program wrote. */
  public static final int FILE_ITEMS = 5_000_000;

  /** Operations of a circuit, once its gate definitions are written out. */
  public static final int GATES = 20_000_000;

  /** Depth of brackets, in an expression or a document. */
  public static final int NESTING = 100;

  /** The decimal exponent of a literal, and its count of digits. */
  public static final int LITERAL_EXPONENT = 5_000;

  /** Operations in one coefficient, once its parameters are written out. */
  public static final int EXPRESSION_SIZE = 100_000;

  /** Breakpoints that are found in a problem, and samples in one pulse. */
  public static final int BREAKPOINTS = 200_000;

  /** Those of them that take a search, because a switch's argument is not linear in t. */
  public static final int CURVED_SWITCHES = 2_000;

  /** The degree of a pulse's polynomial. */
  public static final int PULSE_DEGREE = 100;

  /** Pauli strings that a product of sums may expand to. */
  public static final int EXPANSION = 250_000;

  /** Values that the indices of all {@code sum}s in one expression take. */
  public static final int SUM_ADDENDS = 250_000;

  /** Strings in the addends of all {@code sum}s in one expression, or of a term that is split. */
  public static final int SUM_STRINGS = 1_000_000;

  /** The order of a formula whose error is bounded by commutators. */
  public static final int BOUND_ORDER = 8;

  /** Products of a string and a monomial in one such expansion; past it a coarser one is used. */
  public static final int COMMUTATOR_ENTRIES = 1_500_000;

  /** The same for its estimated seconds, unless the limit on work is lifted. */
  public static final int COMMUTATOR_SECONDS = 10;

  /** Values that the aliases of a YAML document may expand to. */
  public static final int ALIAS_EXPANSION = 1_000_000;

  /** The decimal exponent of a bound on H or its derivatives, and of Δt, in a plan. */
  public static final int BOUND_EXPONENT = 1_000;

  /** Steps of one run of {@code simulate}, even with the limit on work lifted. */
  public static final long RUN_STEPS = 1_000_000_000_000_000L;

  /** Estimated seconds of work on one core, unless the limit is lifted. */
  public static final int WORK_SECONDS = 1_800;

  private Limits() {}

  /**
   * Refuses a value above its limit.
   *
   * @param what the quantity, as in "qubits for a full matrix"
   * @param advice what would fit, or empty
   */
  public static void require(long value, long limit, String what, String advice) {
    if (value > limit) {
      throw exceeded(what + ": " + value, Long.toString(limit), advice);
    }
  }

  /** The refusal for a quantity that is past its limit. */
  public static RefusalException exceeded(String what, String limit, String advice) {
    return new LimitExceededException(what + " is over the limit of " + limit).withRemedy(advice);
  }

  /** Refuses arrays that would not fit in the heap, before any of them is allocated. */
  public static void requireMemory(double bytes, String advice) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > 0.8 * heap) {
      throw exceeded(
          "the estimated memory, " + Math.round(bytes / 0.8 / (1 << 20)) + " MB,",
          (heap >> 20) + " MB that the Java heap sets",
          advice + ", or raise the heap with " + Option.HEAP);
    }
  }
}
