package dev.ordex.internal.number;

/** A rectangle of complex numbers, under the contract of {@link Interval}. */
public record ComplexInterval(Interval re, Interval im) {
  public static final ComplexInterval ZERO = real(Interval.ZERO);
  public static final ComplexInterval ONE = real(Interval.ONE);

  public static ComplexInterval real(Interval value) {
    return new ComplexInterval(value, Interval.ZERO);
  }

  /** e^(i angle). */
  public static ComplexInterval phase(Interval angle) {
    return new ComplexInterval(Functions.cos(angle), Functions.sin(angle));
  }

  public ComplexInterval add(ComplexInterval other) {
    return new ComplexInterval(re.add(other.re), im.add(other.im));
  }

  public ComplexInterval multiply(Interval factor) {
    return new ComplexInterval(re.multiply(factor), im.multiply(factor));
  }

  public ComplexInterval multiply(ComplexInterval other) {
    return new ComplexInterval(
        re.multiply(other.re).subtract(im.multiply(other.im)),
        re.multiply(other.im).add(im.multiply(other.re)));
  }

  public ComplexInterval conjugate() {
    return new ComplexInterval(re, im.negate());
  }

  public Interval abs() {
    return re.square().add(im.square()).sqrt();
  }
}
