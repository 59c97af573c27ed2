package dev.ordex.internal.check;

import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The order of convergence between two results: p, if the error falls as steps^-p.
 *
 * @param order encloses log(error / finer error) / log(finerSteps / steps)
 */
public record MeasuredOrder(long steps, long finerSteps, Interval order) {
  /** Errors within 2^4 of the rounding of their files say nothing about the method. */
  private static final int CLEARANCE_BITS = 4;

  /** One result: its distance from the exact evolution, and the resolution of its digits. */
  public record Sample(long steps, Interval error, Interval resolution) {}

  /** The order between each two neighbouring step counts whose errors stand clear of rounding. */
  public static List<MeasuredOrder> of(List<Sample> runs) {
    List<Sample> clear =
        runs.stream()
            .filter(
                run ->
                    run.error().subtract(run.resolution().timesPowerOfTwo(CLEARANCE_BITS)).sign()
                        > 0)
            .sorted(Comparator.comparingLong(Sample::steps))
            .toList();
    List<MeasuredOrder> orders = new ArrayList<>();
    for (int i = 1; i < clear.size(); i++) {
      Sample coarse = clear.get(i - 1);
      Sample fine = clear.get(i);
      Interval growth = Functions.log(Interval.of(fine.steps()).divide(coarse.steps()));
      if (growth.sign() > 0) {
        Interval gain = Functions.log(coarse.error().divide(fine.error()));
        orders.add(new MeasuredOrder(coarse.steps(), fine.steps(), gain.divide(growth)));
      }
    }
    return orders;
  }
}
