package dev.ordex.internal.sparse;

import dev.ordex.internal.number.ComplexInterval;

/** The complex numbers within a radius of a centre, in doubles. */
public record Disc(double re, double im, double radius) {
  /** A disc that holds a rectangle. */
  static Disc around(ComplexInterval value) {
    double re = value.re().approximate();
    double im = value.im().approximate();
    double width = value.re().width().toDouble(true) + value.im().width().toDouble(true);
    return new Disc(re, im, width + 0x1p-51 * (Math.abs(re) + Math.abs(im)) + 0x1p-1000);
  }

  /** The modulus of the centre, within a relative 2^-51 or an absolute 2^-500. */
  public double abs() {
    return im == 0 ? Math.abs(re) : Math.sqrt(re * re + im * im);
  }
}
