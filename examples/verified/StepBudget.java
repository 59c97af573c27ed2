package example;

import dev.ordex.spec.IntegratorBounds;
import dev.ordex.spec.Ratio;
import java.math.BigInteger;

/** A user's class, checked against the contracts of ordex-spec as docs/verification.md shows. */
public final /*@ pure @*/ class StepBudget {
  /*@ private normal_behavior
  @   ensures true;
  @*/
  private StepBudget() {}

  /**
   * A number of steps within the budget at which the paper promises error ε, or 0 if it promises
   * none. Leave out the call of stepsApply, and the checker rejects the method.
   */
  /*@ public normal_behavior
  @   requires \invariant_for(bounds) && \invariant_for(epsilon) && epsilon.tolerance();
  @   ensures \result.value != 0 ==> \result.value <= budget.value
  @       && bounds.satisfiesWbhs10Condition(epsilon)
  @       && bounds.satisfiesRval2(epsilon, \result.value);
  @*/
  public static BigInteger affordable(IntegratorBounds bounds, Ratio epsilon, BigInteger budget) {
    BigInteger steps = bounds.steps(epsilon);
    if (bounds.stepsApply(epsilon) && steps.compareTo(budget) <= 0) {
      return steps;
    }
    return BigInteger.valueOf(0);
  }
}
