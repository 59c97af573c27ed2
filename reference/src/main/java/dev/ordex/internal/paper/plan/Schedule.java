package dev.ordex.internal.paper.plan;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The steps of a simulation in order of time. They are held as runs of equal steps, so the size of
 * a schedule does not grow with their number.
 */
public record Schedule(List<FixedOrderSteps> regions) {
  /** Copies the list. */
  public Schedule {
    regions = List.copyOf(regions);
  }

  /** The number of steps, r. */
  public BigInteger steps() {
    return regions.stream().map(FixedOrderSteps::steps).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Each step, made when it is asked for. */
  public Stream<Step> stream() {
    return regions.stream()
        .flatMap(region -> region.runs().stream().flatMap(run -> stream(region, run)));
  }

  private static Stream<Step> stream(FixedOrderSteps region, EqualSteps run) {
    Rational end = run.end();
    return Stream.iterate(
            run.start(), time -> time.compareTo(end) < 0, time -> time.add(run.length()))
        .map(time -> new Step(time, time.add(run.length()), region.k(), region.subinterval()));
  }

  /** The same regions in so many steps in all, shared out as these are. Equal steps stay equal. */
  public Schedule withSteps(long steps) {
    if (steps < regions.size()) {
      throw new InvalidInputException(
          "the schedule has "
              + regions.size()
              + " regions between breakpoints or changes of k, so it needs at least "
              + regions.size()
              + " steps, not "
              + steps);
    }
    BigInteger spare = BigInteger.valueOf(steps - regions.size());
    BigInteger left = steps();
    List<FixedOrderSteps> resampled = new ArrayList<>();
    for (FixedOrderSteps region : regions) {
      BigInteger share = spare.multiply(region.steps()).divide(left);
      resampled.add(region.withSteps(share.add(BigInteger.ONE)));
      spare = spare.subtract(share);
      left = left.subtract(region.steps());
    }
    return new Schedule(resampled);
  }
}
