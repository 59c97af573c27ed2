package dev.ordex.internal.schedule;

import dev.ordex.internal.number.Rational;
import dev.ordex.internal.smooth.Bound;
import dev.ordex.internal.smooth.Profile;
import dev.ordex.spec.ConstantSteps;
import dev.ordex.spec.PiecewiseSteps;
import dev.ordex.spec.Ratio;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Equal steps: Lemma 4, or Corollary 6 where there are breakpoints. */
final class ConstantPacing {
  private ConstantPacing() {}

  static Pacing of(Frame frame, int k, Bound lambda, Rational epsilon) {
    Ratio duration = frame.duration().toRatio();
    int pieces = frame.stretches().size();
    List<Region> regions = new ArrayList<>();
    for (Stretch stretch : frame.stretches()) {
      BigInteger steps =
          pieces == 1
              ? ConstantSteps.of(k, frame.sparsity(), lambda.toRatio(), duration, epsilon.toRatio())
                  .steps()
              : PiecewiseSteps.of(
                      k,
                      frame.sparsity(),
                      lambda.toRatio(),
                      duration,
                      epsilon.toRatio(),
                      pieces - 1)
                  .steps(stretch.length().toRatio());
      regions.add(new Region(stretch, k, List.of(Run.across(stretch.from(), stretch.to(), steps))));
    }
    return new Pacing(
        new Schedule(regions),
        Collections.nCopies(pieces, Profile.flat(lambda.exact())),
        lambda.value(),
        Optional.empty());
  }
}
