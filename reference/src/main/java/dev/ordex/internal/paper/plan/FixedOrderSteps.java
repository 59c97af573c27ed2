package dev.ordex.internal.paper.plan;

import dev.ordex.internal.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Steps of one order that follow one another inside one subinterval.
 *
 * @param runs at least one, each starting where the last one ends
 */
public record FixedOrderSteps(Subinterval subinterval, int k, List<EqualSteps> runs) {
  /** Copies the list. */
  public FixedOrderSteps {
    runs = List.copyOf(runs);
  }

  public Rational start() {
    return runs.get(0).start();
  }

  public Rational end() {
    return runs.get(runs.size() - 1).end();
  }

  public BigInteger steps() {
    return runs.stream().map(EqualSteps::count).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** The same region in another number of steps, which are dense where these are. */
  FixedOrderSteps withSteps(BigInteger steps) {
    // Both are measured in the old steps: each new step's length, and where the next one ends.
    Rational stepLength = new Rational(steps(), steps);
    Rational next = stepLength;
    Rational time = start();
    List<EqualSteps> resampled = new ArrayList<>();
    for (EqualSteps run : runs) {
      Rational room = Rational.of(run.count()).subtract(next);
      if (room.signum() >= 0) {
        BigInteger inside = room.divide(stepLength).floor();
        if (time.equals(run.start())) {
          resampled.add(
              new EqualSteps(time, run.length().multiply(stepLength), inside.add(BigInteger.ONE)));
        } else {
          resampled.add(EqualSteps.across(time, run.after(next), BigInteger.ONE));
          if (inside.signum() > 0) {
            resampled.add(
                new EqualSteps(run.after(next), run.length().multiply(stepLength), inside));
          }
        }
        time = resampled.get(resampled.size() - 1).end();
        next = next.add(stepLength.multiply(Rational.of(inside.add(BigInteger.ONE))));
      }
      next = next.subtract(Rational.of(run.count()));
    }
    return new FixedOrderSteps(subinterval, k, resampled);
  }
}
