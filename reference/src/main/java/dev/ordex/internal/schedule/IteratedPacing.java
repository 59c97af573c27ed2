package dev.ordex.internal.schedule;

import dev.ordex.internal.base.Execution;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.smooth.Profile;
import dev.ordex.internal.smooth.Profile.Segment;
import dev.ordex.spec.AdaptiveSteps;
import dev.ordex.spec.Ratio;
import dev.ordex.spec.VariableSteps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Examples section's fixed point: guess r, lay the longest steps that eq:varstep allows, and
 * take their number as the next guess. Any round that lays no more steps than it guessed obeys
 * Lemma 7.
 */
final class IteratedPacing {
  /** Each round gains at least half a digit, so only counts beyond 10^19 can stop short. */
  private static final int MOST_ROUNDS = 40;

  private final Frame frame;
  private final int k;
  private final Rational epsilon;
  private final List<Stretch> stretches;
  private final List<Profile> staircases;

  /** Steps of one order, whose integrator errs by at most ε/2 over all the staircases. */
  IteratedPacing(
      Frame frame, int k, Rational epsilon, List<Stretch> stretches, List<Profile> staircases) {
    this.frame = frame;
    this.k = k;
    this.epsilon = epsilon;
    this.stretches = stretches;
    this.staircases = staircases;
  }

  /** About the number of steps for a Υ of this mean: r_g without its K. */
  static BigInteger estimate(Frame frame, int k, Rational mean, Rational epsilon) {
    return AdaptiveSteps.of(
            k,
            frame.sparsity(),
            mean.multiply(frame.duration()).toRatio(),
            Ratio.of(0, 1),
            epsilon.toRatio())
        .stepBound();
  }

  /** One region for each staircase. */
  List<Region> regions(Execution execution) {
    BigInteger guess = estimate(frame, k, Pacing.mean(stretches, staircases), epsilon);
    List<Track> tracks = lay(guess);
    while (count(tracks).compareTo(guess) > 0) {
      guess = count(tracks).shiftLeft(1).subtract(guess);
      tracks = lay(guess);
    }
    for (int round = 0; round < MOST_ROUNDS && count(tracks).compareTo(guess) < 0; round++) {
      execution.report("laying steps", (double) round / MOST_ROUNDS);
      guess = count(tracks);
      List<Track> next = lay(guess);
      if (count(next).compareTo(guess) > 0) {
        break;
      }
      tracks = next;
    }
    List<Region> regions = new ArrayList<>();
    for (Track track : tracks) {
      regions.add(track.toRegion(stretches.get(regions.size()), k));
    }
    return regions;
  }

  private static BigInteger count(List<Track> tracks) {
    return tracks.stream().map(Track::steps).reduce(BigInteger.ZERO, BigInteger::add);
  }

  private List<Track> lay(BigInteger guess) {
    Rational allowance =
        Rational.of(VariableSteps.of(k, frame.sparsity(), epsilon.toRatio(), guess).allowance());
    return IntStream.range(0, stretches.size())
        .mapToObj(i -> lay(allowance, stretches.get(i), staircases.get(i)))
        .toList();
  }

  private Track lay(Rational allowance, Stretch stretch, Profile staircase) {
    Rational scale = staircase.ceiling().multiply(frame.lasting(stretch));
    Rational shortest = scale.compareTo(allowance) <= 0 ? Rational.ONE : allowance.divide(scale);
    List<Segment> stairs = staircase.segments();
    Track track = new Track(stairs.get(0).from(), stairs.get(stairs.size() - 1).to(), shortest);
    BigInteger unit = track.ticks(shortest.toRatio());
    List<BigInteger> longest = stairs.stream().map(stair -> times(unit, stair.first())).toList();
    List<BigInteger> ends = stairs.stream().map(stair -> track.ticks(stair.to())).toList();
    for (int i = 0; i < stairs.size(); i++) {
      BigInteger length = longest.get(i);
      if (track.position().compareTo(ends.get(i)) < 0) {
        track.advance(length, ends.get(i).subtract(track.position()).divide(length));
      }
      if (track.position().compareTo(ends.get(i)) < 0) {
        // This step leaves the stair. Each stair that it meets may shorten it, or end it.
        for (int j = i + 1; j < stairs.size(); j++) {
          BigInteger reached = ends.get(j - 1).subtract(track.position());
          if (length.compareTo(reached) <= 0) {
            break;
          }
          length = length.min(longest.get(j)).max(reached);
        }
        track.advance(length, BigInteger.ONE);
      }
    }
    return track;
  }

  /** Rounded down. */
  private static BigInteger times(BigInteger ticks, double factor) {
    int fractionBits = 52;
    return ticks.multiply(Dyadic.of(factor).toFixed(fractionBits, false)).shiftRight(fractionBits);
  }
}
