package dev.ordex.internal.paper.circuit;

import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.number.Roundoff;
import java.math.BigInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Amplitudes in one machine word each, with one bound on their error. An exponential is dozens of
 * large rotations that nearly cancel, so doubles would lose far more here than in the product.
 */
public final class FixedPointTargetQubit implements TargetQubit {
  private static final int BITS = 62;
  private static final long ONE = 1L << BITS;
  private static final double UNIT = 1.0 / ONE;

  /** For the half-angles π/2^place, within a unit. The last also stands for all smaller ones. */
  private static final long[] SINES = tabulate(Functions::sin);

  private static final long[] COSINES = tabulate(Functions::cos);

  private final double duration;

  /** The amplitude of |target⟩ for an input is at 2 × input + target. */
  private final long[] re;

  private final long[] im;
  private double error;

  /**
   * For one exponential.
   *
   * @param duration Λ_max Δt_p, within a relative 12 × 2^-53
   */
  public FixedPointTargetQubit(int inputs, double duration) {
    this.duration = duration;
    this.re = new long[2 * inputs];
    this.im = new long[2 * inputs];
  }

  private static long[] tabulate(UnaryOperator<Interval> function) {
    return IntStream.rangeClosed(0, BITS + 4)
        .mapToObj(place -> function.apply(Functions.pi(2 * BITS).timesPowerOfTwo(-place)))
        .mapToLong(
            value ->
                value
                    .middle()
                    .toFixed(BITS + 1, Round.DOWN)
                    .add(BigInteger.ONE)
                    .shiftRight(1)
                    .longValueExact())
        .toArray();
  }

  @Override
  public void prepare(int input, int target) {
    re[2 * input + target] = ONE;
  }

  @Override
  public void rotate(Rotation rotation, int place, boolean[] controls) {
    long sin;
    long cos;
    if (rotation.angle() == Rotation.Angle.MODULUS) {
      double half = Math.scalb(duration, -place);
      sin = (long) (Trigonometry.sin(half) * ONE);
      // A versine of 2 saturates the word, and so is one unit short.
      cos = ONE - (long) (Trigonometry.versine(half) * ONE);
      error += 48 * Roundoff.UNIT * Math.abs(half);
    } else {
      sin = SINES[Math.min(place, SINES.length - 1)];
      cos = COSINES[Math.min(place, COSINES.length - 1)];
    }
    error += 9 * UNIT;
    for (int input = 0; input < controls.length; input++) {
      if (controls[input]) {
        rotate(rotation.axis(), cos, rotation.sign() * sin, 2 * input);
      }
    }
  }

  private void rotate(Rotation.Axis axis, long cos, long sin, int at) {
    long re0 = re[at];
    long im0 = im[at];
    long re1 = re[at + 1];
    long im1 = im[at + 1];
    // Each branch gives -iP times the state.
    switch (axis) {
      case X -> mix(at, cos, sin, im1, -re1, im0, -re0);
      case Y -> mix(at, cos, sin, -re1, -im1, re0, im0);
      case Z -> mix(at, cos, sin, im0, -re0, -im1, re1);
    }
  }

  private void mix(int at, long cos, long sin, long re0, long im0, long re1, long im1) {
    re[at] = times(cos, re[at]) + times(sin, re0);
    im[at] = times(cos, im[at]) + times(sin, im0);
    re[at + 1] = times(cos, re[at + 1]) + times(sin, re1);
    im[at + 1] = times(cos, im[at + 1]) + times(sin, im1);
  }

  /** The product, rounded down. */
  private static long times(long a, long b) {
    return (Math.multiplyHigh(a, b) << (Long.SIZE - BITS)) | ((a * b) >>> BITS);
  }

  /** The real part, rounded to a double. */
  public double re(int input, int target) {
    return UNIT * (double) re[2 * input + target];
  }

  /** The real part less 1, rounded to a double. */
  public double reLessOne(int input, int target) {
    long value = re[2 * input + target];
    return value < 0 ? re(input, target) - 1 : UNIT * (double) (value - ONE);
  }

  /** The imaginary part, rounded to a double. */
  public double im(int input, int target) {
    return UNIT * (double) im[2 * input + target];
  }

  /**
   * Bounds the spectral norm of the error in the 2 × 2 block of any two inputs, before they are
   * rounded to doubles.
   */
  public double error() {
    return error;
  }
}
