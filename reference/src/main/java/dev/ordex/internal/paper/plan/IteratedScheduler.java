package dev.ordex.internal.paper.plan;

import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.paper.bounds.UpsilonProfile;
import dev.ordex.internal.paper.bounds.UpsilonProfile.LinearCell;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.spec.AdaptiveSteps;
import dev.ordex.spec.Ratio;
import dev.ordex.spec.VariableSteps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Examples section's fixed point: guess r, lay the longest steps that Eq. (42) allows, and take
 * their number as the next guess. Any round that lays no more steps than it guessed obeys Lemma 7.
 */
final class IteratedScheduler {
  /** Each round gains at least half a digit, so only counts beyond 10^19 can stop short. */
  private static final int MAX_ROUNDS = 40;

  private final PlanInputs inputs;
  private final int k;
  private final Rational epsilon;
  private final List<Subinterval> subintervals;
  private final List<UpsilonProfile> staircases;

  /** Steps of one order, whose integrator errs by at most ε/2 over all the staircases. */
  IteratedScheduler(
      PlanInputs inputs,
      int k,
      Rational epsilon,
      List<Subinterval> subintervals,
      List<UpsilonProfile> staircases) {
    this.inputs = inputs;
    this.k = k;
    this.epsilon = epsilon;
    this.subintervals = subintervals;
    this.staircases = staircases;
  }

  /** About the number of steps for a Υ of this mean: r_g without its K. */
  static BigInteger estimate(PlanInputs inputs, int k, Rational mean, Rational epsilon) {
    return AdaptiveSteps.of(
            k,
            inputs.sparsity(),
            mean.multiply(inputs.duration()).toRatio(),
            Ratio.of(0, 1),
            epsilon.toRatio())
        .stepBound();
  }

  /** One region for each staircase. */
  List<FixedOrderSteps> regions(Execution execution) {
    BigInteger guess = estimate(inputs, k, PlannedSteps.mean(subintervals, staircases), epsilon);
    List<StepMeshBuilder> meshes = lay(guess);
    while (count(meshes).compareTo(guess) > 0) {
      guess = count(meshes).shiftLeft(1).subtract(guess);
      meshes = lay(guess);
    }
    for (int round = 0; round < MAX_ROUNDS && count(meshes).compareTo(guess) < 0; round++) {
      execution.report("laying steps", (double) round / MAX_ROUNDS);
      guess = count(meshes);
      List<StepMeshBuilder> next = lay(guess);
      if (count(next).compareTo(guess) > 0) {
        break;
      }
      meshes = next;
    }
    List<FixedOrderSteps> regions = new ArrayList<>();
    for (StepMeshBuilder mesh : meshes) {
      regions.add(mesh.toRegion(subintervals.get(regions.size()), k));
    }
    return regions;
  }

  private static BigInteger count(List<StepMeshBuilder> meshes) {
    return meshes.stream().map(StepMeshBuilder::steps).reduce(BigInteger.ZERO, BigInteger::add);
  }

  private List<StepMeshBuilder> lay(BigInteger guess) {
    Rational allowance =
        Rational.of(VariableSteps.of(k, inputs.sparsity(), epsilon.toRatio(), guess).allowance());
    return IntStream.range(0, subintervals.size())
        .mapToObj(i -> lay(allowance, subintervals.get(i), staircases.get(i)))
        .toList();
  }

  private StepMeshBuilder lay(
      Rational allowance, Subinterval subinterval, UpsilonProfile staircase) {
    Rational scale = staircase.ceiling().multiply(inputs.durationOf(subinterval));
    Rational shortest = scale.compareTo(allowance) <= 0 ? Rational.ONE : allowance.divide(scale);
    List<LinearCell> stairs = staircase.cells();
    StepMeshBuilder mesh =
        new StepMeshBuilder(stairs.get(0).from(), stairs.get(stairs.size() - 1).to(), shortest);
    BigInteger unit = mesh.ticks(shortest.toRatio());
    List<BigInteger> longest = stairs.stream().map(stair -> times(unit, stair.first())).toList();
    List<BigInteger> ends = stairs.stream().map(stair -> mesh.ticks(stair.to())).toList();
    for (int i = 0; i < stairs.size(); i++) {
      BigInteger length = longest.get(i);
      if (mesh.position().compareTo(ends.get(i)) < 0) {
        mesh.advance(length, ends.get(i).subtract(mesh.position()).divide(length));
      }
      if (mesh.position().compareTo(ends.get(i)) < 0) {
        // This step leaves the stair. Each stair that it meets may shorten it, or end it.
        for (int j = i + 1; j < stairs.size(); j++) {
          BigInteger reached = ends.get(j - 1).subtract(mesh.position());
          if (length.compareTo(reached) <= 0) {
            break;
          }
          length = length.min(longest.get(j)).max(reached);
        }
        mesh.advance(length, BigInteger.ONE);
      }
    }
    return mesh;
  }

  /** Multiplies ticks by a factor of at least 1, rounding down. */
  private static BigInteger times(BigInteger ticks, double factor) {
    int fractionBits = 52;
    return ticks
        .multiply(Dyadic.of(factor).toFixed(fractionBits, Round.DOWN))
        .shiftRight(fractionBits);
  }
}
