package dev.ordex.internal.paper.plan;

import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.bounds.UpsilonProfile;
import dev.ordex.internal.paper.bounds.UpsilonProfile.Segment;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.spec.Costs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The second example's method: each stretch has a body at a higher k, and k = 1 before and after
 * it. Lemma 7 holds for each order with its share of ε. The bodies and the shares are chosen for
 * the fewest exponentials; that choice affects only the cost.
 */
final class MixedOrderScheduler {
  /** The higher order is not tried where its Υ is over so many times the largest for k = 1. */
  static final int MAX_RATIO = 4_096;

  private static final double RATIO_STEP = 1.15;

  /** ε is shared out in so many parts. */
  private static final int PARTS = 1_024;

  private final PlanInputs inputs;
  private final int k;
  private final List<UpsilonProfile> low;
  private final List<UpsilonProfile> high;
  private final Execution execution;

  /** The fractions of a stretch between which the higher k is used; it may be empty. */
  private record Body(double from, double to) {}

  /** Where both staircases are constant, with the area under each as a share of low's ceiling. */
  private record Slice(double from, double to, double lowArea, double highArea) {}

  private record Choice(List<Body> bodies, int lowParts, BigInteger cost) {}

  /** The staircases of one order, and the stretch of each. */
  private record Group(int k, List<Subinterval> subintervals, List<UpsilonProfile> staircases) {
    Group(int k) {
      this(k, new ArrayList<>(), new ArrayList<>());
    }

    void add(Subinterval subinterval, UpsilonProfile staircase, double from, double to) {
      if (from < to) {
        subintervals.add(subinterval);
        staircases.add(staircase.between(from, to));
      }
    }
  }

  private record Laid(FixedOrderSteps region, UpsilonProfile upsilon) {}

  /** The ceilings of high are {@link #MAX_RATIO} times those of low, and no bound. */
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

  PlannedSteps pace() {
    List<List<Slice>> slices =
        IntStream.range(0, low.size()).mapToObj(i -> slices(low.get(i), high.get(i))).toList();
    List<Body> bodies = slices.stream().map(stretch -> new Body(1, 1)).toList();
    Choice lowAlone = share(bodies);
    Choice best = lowAlone;
    // At the optimum the body holds the times where Υ_high/Υ_low is under some price.
    for (double price = RATIO_STEP; price < MAX_RATIO; price *= RATIO_STEP) {
      execution.report("choosing the split", Math.log(price) / Math.log(MAX_RATIO));
      List<Body> tried = bodies(slices, price);
      if (!tried.equals(bodies)) {
        bodies = tried;
        Choice choice = share(bodies);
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

  private static List<Slice> slices(UpsilonProfile low, UpsilonProfile high) {
    List<Slice> slices = new ArrayList<>();
    int i = 0;
    int j = 0;
    while (i < low.segments().size()) {
      Segment below = low.segments().get(i);
      Segment above = high.segments().get(j);
      double from = Math.max(below.from(), above.from());
      double to = Math.min(below.to(), above.to());
      double height = above.first() > 1 ? MAX_RATIO / above.first() : Double.POSITIVE_INFINITY;
      slices.add(new Slice(from, to, (to - from) / below.first(), (to - from) * height));
      i += below.to() == to ? 1 : 0;
      j += above.to() == to ? 1 : 0;
    }
    return slices;
  }

  private static List<Body> bodies(List<List<Slice>> slices, double price) {
    return slices.stream().map(stretch -> body(stretch, price)).toList();
  }

  /** The run of slices with the largest gain, by Kadane's scan. */
  private static Body body(List<Slice> slices, double price) {
    Body best = new Body(1, 1);
    double most = 0;
    double gain = 0;
    double from = 0;
    for (Slice slice : slices) {
      gain += price * slice.lowArea() - slice.highArea();
      if (gain < 0) {
        gain = 0;
        from = slice.to();
      } else if (gain >= most) {
        most = gain;
        best = new Body(from, slice.to());
      }
    }
    return best;
  }

  private List<Group> groups(List<Body> bodies) {
    Group ends = new Group(1);
    Group middles = new Group(k);
    for (int i = 0; i < bodies.size(); i++) {
      Subinterval subinterval = inputs.subintervals().get(i);
      Body body = bodies.get(i);
      ends.add(subinterval, low.get(i), 0, body.from());
      middles.add(subinterval, high.get(i), body.from(), body.to());
      ends.add(subinterval, low.get(i), body.to(), 1);
    }
    return List.of(ends, middles);
  }

  /** The best shares of ε for these bodies. The cost is convex in them. */
  private Choice share(List<Body> bodies) {
    List<Group> groups = groups(bodies);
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
    return new Choice(bodies, lowParts, estimate(means, lowParts));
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
    List<Laid> laid = new ArrayList<>();
    for (Group group : groups(choice.bodies())) {
      if (!group.subintervals().isEmpty()) {
        Rational epsilon =
            tolerance(group.k() == 1 ? choice.lowParts() : PARTS - choice.lowParts());
        List<FixedOrderSteps> regions =
            new IteratedScheduler(
                    inputs, group.k(), epsilon, group.subintervals(), group.staircases())
                .regions(execution);
        for (int i = 0; i < regions.size(); i++) {
          laid.add(new Laid(regions.get(i), group.staircases().get(i)));
        }
      }
    }
    laid.sort(Comparator.comparing(part -> part.region().start()));
    return PlannedSteps.of(
        laid.stream().map(Laid::region).toList(), laid.stream().map(Laid::upsilon).toList());
  }
}
