package dev.ordex.proofs;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.util.Arrays;

/** Z3, in process. Its limit counts work and not time, so a busy machine gives the same answers. */
final class Z3 {
  /** Many times what the hardest goal needs. */
  static final int FULL_EFFORT = 20_000_000;

  /** Only for the parts of Z3 that do not count their work. */
  private static final int TIMEOUT_MILLIS = 120_000;

  private Z3() {}

  static Status check(String script, int effort) {
    return check(script, effort, 0);
  }

  /** Checks all assertions of a script but the last. */
  static Status checkWithoutLast(String script) {
    return check(script, FULL_EFFORT, 1);
  }

  private static Status check(String script, int effort, int dropped) {
    try (Context context = new Context()) {
      Params limits = context.mkParams();
      limits.add("rlimit", effort);
      limits.add("timeout", TIMEOUT_MILLIS);
      Solver solver = context.mkSolver();
      solver.setParameters(limits);
      BoolExpr[] assertions = context.parseSMTLIB2String(script, null, null, null, null);
      solver.add(Arrays.copyOf(assertions, assertions.length - dropped));
      return solver.check();
    }
  }
}
