package dev.ordex.internal.paper.run;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.paper.oracle.OracleEntry;
import dev.ordex.internal.paper.plan.EqualSteps;
import dev.ordex.internal.paper.plan.Subinterval;
import dev.ordex.spec.Ratio;
import dev.ordex.spec.TimeMesh;
import java.math.BigInteger;

/**
 * Where a run has got to: the time and the duration of the exponential at hand. Times are fractions
 * of the whole interval, and durations are multiplied by Λ_max. Each comes as a double and as an
 * enclosure.
 */
final class SampleCursor {
  private final TimeMesh mesh;
  private final double meshSize;

  /** Λ_max Δt. */
  private final Interval scale;

  private Subinterval subinterval;
  private long firstIndex;
  private long lastIndex;

  private EqualSteps run;
  private Interval start;
  private Interval length;
  private Interval scaledLength;
  private double nearStart;
  private double nearLength;
  private double nearScaledLength;

  private long step;
  private StepFormula.Slot slot;
  private double time;

  /** Null until it is asked for. */
  private BigInteger meshIndex;

  /** Works at the precision of the scale, Λ_max Δt. */
  SampleCursor(int timeBits, Interval scale) {
    this.mesh = TimeMesh.of(timeBits);
    this.meshSize = Math.scalb(1.0, timeBits);
    this.scale = scale;
  }

  void enter(Subinterval nextSubinterval, EqualSteps nextRun) {
    if (!nextSubinterval.equals(subinterval)) {
      subinterval = nextSubinterval;
      firstIndex = nearest(subinterval.from().toRatio()).longValue();
      lastIndex = nearest(subinterval.to().toRatio()).longValue();
    }
    run = nextRun;
    start = Interval.of(run.start(), scale.bits());
    length = Interval.of(run.length(), scale.bits());
    scaledLength = length.multiply(scale);
    nearStart = start.approximate();
    nearLength = length.approximate();
    nearScaledLength = scaledLength.approximate();
  }

  /** Moves to a slot of a step, which is counted from the start of its run. */
  void advance(long nextStep, StepFormula.Slot nextSlot) {
    step = nextStep;
    slot = nextSlot;
    if (slot.newTime()) {
      time = nearStart + (step + slot.time()) * nearLength;
      meshIndex = null;
    }
  }

  int piece() {
    return subinterval.piece();
  }

  /** τ_p, within {@link OracleEntry#MAX_TIME_ERROR}. */
  double approximateTime() {
    return time;
  }

  Interval time() {
    return start.add(slot.factor().time().add(Interval.of(step)).multiply(length));
  }

  /** Λ_max Δt_p, within a relative 6 × 2^-53 unless it underflows. */
  double approximateDuration() {
    return nearScaledLength * slot.duration();
  }

  Interval duration() {
    return scaledLength.multiply(slot.factor().duration());
  }

  /** The q of the mesh time that is nearest to τ_p, among those in the subinterval (Appendix A). */
  BigInteger meshIndex() {
    if (meshIndex == null) {
      double cell = Math.floor(time * meshSize);
      double margin = 0.5 - Math.abs(time * meshSize - cell - 0.5);
      meshIndex =
          margin > 2 * OracleEntry.MAX_TIME_ERROR * meshSize
              ? BigInteger.valueOf(Math.max(firstIndex, Math.min(lastIndex, (long) cell + 1)))
              : nearest(exactTime());
    }
    return meshIndex;
  }

  /** Unreduced, since finding common factors would cost more than all the rest. */
  private Ratio exactTime() {
    int bits = scale.bits();
    BigInteger within = slot.factor().time().middle().toFixed(bits, Round.DOWN);
    BigInteger steps = BigInteger.valueOf(step).shiftLeft(bits).add(within);
    Rational from = run.start();
    Rational each = run.length();
    BigInteger before = from.numerator().multiply(each.denominator()).shiftLeft(bits);
    return Ratio.of(
        before.add(steps.multiply(each.numerator()).multiply(from.denominator())),
        from.denominator().multiply(each.denominator()).shiftLeft(bits));
  }

  private BigInteger nearest(Ratio at) {
    Ratio from = subinterval.from().toRatio();
    Ratio to = subinterval.to().toRatio();
    // A formula that samples at the very end of a step may be rounded to just past it.
    return mesh.nearest(at.isAtMost(from) ? from : to.isAtMost(at) ? to : at, from, to);
  }
}
