package dev.ordex.internal.circuit;

import java.util.stream.IntStream;

/** Amplitudes in doubles, with one bound on their error. */
public final class DoubleAmplitudes implements Amplitudes {
  private static final double ROUNDOFF = 0x1p-53;

  /** For the half-angles π/2^place that are too large for a short series. */
  private static final double[] SINES =
      IntStream.range(0, 16).mapToDouble(p -> Trigonometry.sin(Math.PI / (1 << p))).toArray();

  private static final double[] VERSINES =
      IntStream.range(0, 16).mapToDouble(p -> Trigonometry.versine(Math.PI / (1 << p))).toArray();

  private final double duration;

  /** The amplitude of |target⟩ for an input is at 2 × input + target. */
  private final double[] re;

  private final double[] im;
  private double error;

  /**
   * For one exponential.
   *
   * @param duration Λ_max Δt_p, within a relative 12 × 2^-53
   */
  public DoubleAmplitudes(int inputs, double duration) {
    this.duration = duration;
    this.re = new double[2 * inputs];
    this.im = new double[2 * inputs];
  }

  @Override
  public void prepare(int input, int target) {
    re[2 * input + target] = 1;
  }

  @Override
  public void rotate(Rotation rotation, int place, boolean[] controls) {
    boolean timed = rotation.angle() == Rotation.Angle.MODULUS;
    boolean known = !timed && place < SINES.length;
    double half = Math.scalb(timed ? duration : Math.PI, -place);
    double sin = rotation.sign() * (known ? SINES[place] : Trigonometry.sin(half));
    double cos = 1 - (known ? VERSINES[place] : Trigonometry.versine(half));
    error += ROUNDOFF * (8 + 48 * Math.abs(half));
    for (int input = 0; input < controls.length; input++) {
      if (controls[input]) {
        rotate(rotation.axis(), cos, sin, 2 * input);
      }
    }
  }

  private void rotate(Rotation.Axis axis, double cos, double sin, int at) {
    double re0 = re[at];
    double im0 = im[at];
    double re1 = re[at + 1];
    double im1 = im[at + 1];
    // Each branch gives -iP times the state.
    switch (axis) {
      case X -> mix(at, cos, sin, im1, -re1, im0, -re0);
      case Y -> mix(at, cos, sin, -re1, -im1, re0, im0);
      case Z -> mix(at, cos, sin, im0, -re0, -im1, re1);
    }
  }

  private void mix(int at, double cos, double sin, double re0, double im0, double re1, double im1) {
    re[at] = cos * re[at] + sin * re0;
    im[at] = cos * im[at] + sin * im0;
    re[at + 1] = cos * re[at + 1] + sin * re1;
    im[at + 1] = cos * im[at + 1] + sin * im1;
  }

  public double re(int input, int target) {
    return re[2 * input + target];
  }

  public double im(int input, int target) {
    return im[2 * input + target];
  }

  /** Bounds the spectral norm of the error in the 2 × 2 block of any two inputs, if it is small. */
  public double error() {
    return error;
  }
}
