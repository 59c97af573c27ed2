package dev.ordex.internal.paper.oracle;

import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.number.Roundoff;

/** The complex numbers within a radius of a centre, in doubles. */
public record ComplexBall(double re, double im, double radius) {
  /** A ball that holds a rectangle. */
  static ComplexBall around(ComplexInterval value) {
    double re = value.re().approximate();
    double im = value.im().approximate();
    double width = value.re().width().toDouble(Round.UP) + value.im().width().toDouble(Round.UP);
    return new ComplexBall(
        re, im, width + 4 * Roundoff.UNIT * (Math.abs(re) + Math.abs(im)) + 0x1p-1000);
  }

  /** The modulus of the centre, within a relative 2^-51 or an absolute 2^-500. */
  public double abs() {
    return im == 0 ? Math.abs(re) : Math.sqrt(re * re + im * im);
  }
}
