package dev.ordex.internal.paper.circuit;

import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import java.util.Arrays;

/** Amplitudes as enclosures, at any precision. */
public final class IntervalTargetQubit implements TargetQubit {
  private final Interval duration;

  /** The amplitude of |target⟩ for an input is at 2 × input + target. */
  private final ComplexInterval[] values;

  /**
   * For one exponential.
   *
   * @param duration Λ_max Δt_p, at the precision to work in
   */
  public IntervalTargetQubit(int inputs, Interval duration) {
    this.duration = duration;
    this.values = new ComplexInterval[2 * inputs];
    Arrays.fill(values, ComplexInterval.ZERO);
  }

  @Override
  public void prepare(int input, int target) {
    values[2 * input + target] = ComplexInterval.ONE;
  }

  @Override
  public void rotate(Rotation rotation, int place, boolean[] controls) {
    boolean timed = rotation.angle() == Rotation.Angle.MODULUS;
    Interval half = (timed ? duration : Functions.pi(duration.bits())).timesPowerOfTwo(-place);
    Interval cos = Functions.cos(half);
    Interval sin = Functions.sin(half).multiply(rotation.sign());
    for (int input = 0; input < controls.length; input++) {
      if (controls[input]) {
        ComplexInterval zero = values[2 * input];
        ComplexInterval one = values[2 * input + 1];
        // Each branch gives -iP times the state.
        ComplexInterval[] turned =
            switch (rotation.axis()) {
              case X -> new ComplexInterval[] {overI(one), overI(zero)};
              case Y -> new ComplexInterval[] {overI(overI(one)), zero};
              case Z -> new ComplexInterval[] {overI(zero), overI(overI(overI(one)))};
            };
        values[2 * input] = zero.multiply(cos).add(turned[0].multiply(sin));
        values[2 * input + 1] = one.multiply(cos).add(turned[1].multiply(sin));
      }
    }
  }

  private static ComplexInterval overI(ComplexInterval value) {
    return new ComplexInterval(value.im(), value.re().negate());
  }

  public ComplexInterval at(int input, int target) {
    return values[2 * input + target];
  }
}
