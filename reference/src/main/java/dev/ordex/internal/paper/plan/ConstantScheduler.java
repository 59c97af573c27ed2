package dev.ordex.internal.paper.plan;

import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.bounds.UpperBound;
import dev.ordex.internal.paper.bounds.UpsilonProfile;
import dev.ordex.spec.ConstantSteps;
import dev.ordex.spec.PiecewiseSteps;
import dev.ordex.spec.Ratio;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Equal steps: Lemma 4, or Corollary 6 where there are breakpoints. */
final class ConstantScheduler {
  private ConstantScheduler() {}

  static PlannedSteps of(PlanInputs inputs, int k, UpperBound lambda, Rational epsilon) {
    Ratio duration = inputs.duration().toRatio();
    int pieces = inputs.subintervals().size();
    List<FixedOrderSteps> regions = new ArrayList<>();
    for (Subinterval subinterval : inputs.subintervals()) {
      BigInteger steps =
          pieces == 1
              ? ConstantSteps.of(
                      k, inputs.sparsity(), lambda.toRatio(), duration, epsilon.toRatio())
                  .steps()
              : PiecewiseSteps.of(
                      k,
                      inputs.sparsity(),
                      lambda.toRatio(),
                      duration,
                      epsilon.toRatio(),
                      pieces - 1)
                  .steps(subinterval.length().toRatio());
      regions.add(
          new FixedOrderSteps(
              subinterval,
              k,
              List.of(EqualSteps.across(subinterval.from(), subinterval.to(), steps))));
    }
    return new PlannedSteps(
        new Schedule(regions),
        Collections.nCopies(pieces, UpsilonProfile.flat(lambda.exact())),
        lambda.value(),
        Optional.empty());
  }
}
