package dev.ordex.internal.paper.plan;

import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.bounds.UpsilonProfile;
import dev.ordex.internal.paper.bounds.UpsilonProfile.LinearCell;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.spec.Costs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The second example's method: each subinterval has one region at a higher k, and k = 1 before and
 * after it. Lemma 7 holds for each order with its share of ε. Those regions and the shares are
 * chosen for the fewest exponentials; that choice affects only the cost.
 */
final class MixedOrderScheduler {
  /** The higher order is not tried where its Υ is over so many times the largest for k = 1. */
  static final int MAX_RATIO = 4_096;

  /** Thresholds on Υ_high/Υ_low are tried in this ratio, which makes about 60 of them. */
  private static final double RATIO_STEP = 1.15;

  /** The two orders share ε in this many equal parts; finer shares would hardly change the cost. */
  private static final int PARTS = 1_024;

  private final PlanInputs inputs;
  private final int k;
  private final List<UpsilonProfile> low;
  private final List<UpsilonProfile> high;
  private final Execution execution;

  /** The fractions of a subinterval between which the higher k is used; it may be empty. */
  private record HighOrderRegion(double from, double to) {}

  /**
   * A cell on which both staircases are constant, with the area under each as a share of low's
   * ceiling.
   */
  private record CommonCell(double from, double to, double lowArea, double highArea) {}

  private record Choice(List<HighOrderRegion> highRegions, int lowParts, BigInteger cost) {}

  /** The staircases of one order, and the subinterval of each. */
  private record OrderGroup(
      int k, List<Subinterval> subintervals, List<UpsilonProfile> staircases) {
    OrderGroup(int k) {
      this(k, new ArrayList<>(), new ArrayList<>());
    }

    void add(Subinterval subinterval, UpsilonProfile staircase, double from, double to) {
      if (from < to) {
        subintervals.add(subinterval);
        staircases.add(staircase.between(from, to));
      }
    }
  }

  private record PlannedRegion(FixedOrderSteps region, UpsilonProfile upsilon) {}

  /**
   * Takes the staircases of both orders, one for each subinterval.
   *
   * @param low for k = 1
   * @param high for the higher k, cut off at {@link #MAX_RATIO} times the ceilings of low. A stair
   *     that is cut off does not bound Υ, so the higher k is never used there.
   */
  MixedOrderScheduler(
      PlanInputs inputs,
      int k,
      List<UpsilonProfile> low,
      List<UpsilonProfile> high,
      Execution execution) {
    this.inputs = inputs;
    this.k = k;
    this.low = low;
    this.high = high;
    this.execution = execution;
  }

  PlannedSteps schedule() {
    List<List<CommonCell>> commonCells =
        IntStream.range(0, low.size()).mapToObj(i -> commonCells(low.get(i), high.get(i))).toList();
    List<HighOrderRegion> highRegions =
        commonCells.stream().map(cells -> new HighOrderRegion(1, 1)).toList();
    Choice lowAlone = share(highRegions);
    Choice best = lowAlone;
    // At the optimum the higher k is used where Υ_high/Υ_low is under some threshold.
    for (double threshold = RATIO_STEP; threshold < MAX_RATIO; threshold *= RATIO_STEP) {
      execution.report("choosing the split", Math.log(threshold) / Math.log(MAX_RATIO));
      List<HighOrderRegion> tried = highRegions(commonCells, threshold);
      if (!tried.equals(highRegions)) {
        highRegions = tried;
        Choice choice = share(highRegions);
        best = choice.cost().compareTo(best.cost()) < 0 ? choice : best;
      }
    }
    // The costs above are estimates, which can misjudge a close call.
    return Stream.of(lowAlone, best)
        .distinct()
        .map(this::lay)
        .min(Comparator.comparing(MixedOrderScheduler::cost))
        .orElseThrow();
  }

  /** In proportion to the exponentials. */
  static BigInteger cost(PlannedSteps planned) {
    return planned.schedule().regions().stream()
        .map(region -> Costs.exponentialsPerStep(region.k(), 1).multiply(region.steps()))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static List<CommonCell> commonCells(UpsilonProfile low, UpsilonProfile high) {
    List<CommonCell> commonCells = new ArrayList<>();
    int i = 0;
    int j = 0;
    while (i < low.cells().size()) {
      LinearCell below = low.cells().get(i);
      LinearCell above = high.cells().get(j);
      double from = Math.max(below.from(), above.from());
      double to = Math.min(below.to(), above.to());
      double height = above.first() > 1 ? MAX_RATIO / above.first() : Double.POSITIVE_INFINITY;
      commonCells.add(new CommonCell(from, to, (to - from) / below.first(), (to - from) * height));
      i += below.to() == to ? 1 : 0;
      j += above.to() == to ? 1 : 0;
    }
    return commonCells;
  }

  private static List<HighOrderRegion> highRegions(
      List<List<CommonCell>> commonCells, double threshold) {
    return commonCells.stream().map(cells -> highRegion(cells, threshold)).toList();
  }

  /** The run of cells with the largest gain, by Kadane's scan. */
  private static HighOrderRegion highRegion(List<CommonCell> commonCells, double threshold) {
    HighOrderRegion best = new HighOrderRegion(1, 1);
    double most = 0;
    double gain = 0;
    double from = 0;
    for (CommonCell cell : commonCells) {
      gain += threshold * cell.lowArea() - cell.highArea();
      if (gain < 0) {
        gain = 0;
        from = cell.to();
      } else if (gain >= most) {
        most = gain;
        best = new HighOrderRegion(from, cell.to());
      }
    }
    return best;
  }

  private List<OrderGroup> groups(List<HighOrderRegion> highRegions) {
    OrderGroup ends = new OrderGroup(1);
    OrderGroup middles = new OrderGroup(k);
    for (int i = 0; i < highRegions.size(); i++) {
      Subinterval subinterval = inputs.subintervals().get(i);
      HighOrderRegion highRegion = highRegions.get(i);
      ends.add(subinterval, low.get(i), 0, highRegion.from());
      middles.add(subinterval, high.get(i), highRegion.from(), highRegion.to());
      ends.add(subinterval, low.get(i), highRegion.to(), 1);
    }
    return List.of(ends, middles);
  }

  /** The best shares of ε for these regions. The cost is convex in them. */
  private Choice share(List<HighOrderRegion> highRegions) {
    List<OrderGroup> groups = groups(highRegions);
    List<Rational> means =
        groups.stream()
            .map(group -> PlannedSteps.mean(group.subintervals(), group.staircases()))
            .toList();
    int least = groups.get(1).subintervals().isEmpty() ? PARTS : 1;
    int most = groups.get(0).subintervals().isEmpty() ? 0 : Math.max(least, PARTS - 1);
    least = Math.min(least, most);
    while (most - least > 2) {
      int third = (most - least) / 3;
      if (estimate(means, least + third).compareTo(estimate(means, most - third)) < 0) {
        most -= third;
      } else {
        least += third;
      }
    }
    int lowParts = (least + most) / 2;
    return new Choice(highRegions, lowParts, estimate(means, lowParts));
  }

  private BigInteger estimate(List<Rational> means, int lowParts) {
    return estimate(1, means.get(0), lowParts).add(estimate(k, means.get(1), PARTS - lowParts));
  }

  private BigInteger estimate(int index, Rational mean, int parts) {
    return parts == 0
        ? BigInteger.ZERO
        : IteratedScheduler.estimate(inputs, index, mean, tolerance(parts))
            .multiply(Costs.exponentialsPerStep(index, 1));
  }

  private Rational tolerance(int parts) {
    return inputs.variableTolerance().multiply(Rational.of(parts, PARTS));
  }

  private PlannedSteps lay(Choice choice) {
    List<PlannedRegion> laid = new ArrayList<>();
    for (OrderGroup group : groups(choice.highRegions())) {
      if (!group.subintervals().isEmpty()) {
        Rational epsilon =
            tolerance(group.k() == 1 ? choice.lowParts() : PARTS - choice.lowParts());
        List<FixedOrderSteps> regions =
            new IteratedScheduler(
                    inputs, group.k(), epsilon, group.subintervals(), group.staircases())
                .regions(execution);
        for (int i = 0; i < regions.size(); i++) {
          laid.add(new PlannedRegion(regions.get(i), group.staircases().get(i)));
        }
      }
    }
    laid.sort(Comparator.comparing(part -> part.region().start()));
    return PlannedSteps.of(
        laid.stream().map(PlannedRegion::region).toList(),
        laid.stream().map(PlannedRegion::upsilon).toList());
  }
}
