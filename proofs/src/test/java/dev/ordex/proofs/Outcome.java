package dev.ordex.proofs;

import com.microsoft.z3.Status;

/** How an attempt at a proof ended. */
enum Outcome {
  PROVED,
  /** The solver found values that break a goal. */
  REJECTED,
  /** Nothing satisfies the hypotheses, so anything would follow from them. */
  VACUOUS,
  /** A limit on work or time was reached. */
  UNDECIDED;

  static Outcome ofHypotheses(Status status) {
    return switch (status) {
      case SATISFIABLE -> PROVED;
      case UNSATISFIABLE -> VACUOUS;
      case UNKNOWN -> UNDECIDED;
    };
  }

  static Outcome ofDenial(Status status) {
    return switch (status) {
      case UNSATISFIABLE -> PROVED;
      case SATISFIABLE -> REJECTED;
      case UNKNOWN -> UNDECIDED;
    };
  }

  /** The outcome for a method whose cases ended in these two ways. */
  Outcome and(Outcome other) {
    return this == PROVED ? other : this;
  }
}
