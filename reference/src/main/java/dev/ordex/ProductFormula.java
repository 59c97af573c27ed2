package dev.ordex;

import dev.ordex.internal.base.Arguments;
import dev.ordex.internal.formula.Splitting;
import dev.ordex.internal.formula.TrotterProduct;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.simulation.FewestSteps;
import dev.ordex.internal.simulation.TrotterError;
import org.apfloat.Apfloat;

/** A product formula over a problem's terms as they are written, with its true error. */
public final class ProductFormula {
  private final TrotterError measured;
  private final int digits;

  private ProductFormula(TrotterError measured, int digits) {
    this.measured = measured;
    this.digits = digits;
  }

  /**
   * Computes the product over equal steps, with a radius of at most 10^-digits.
   *
   * @param order 2k for the paper's U_k, or 1 for Lie's formula
   */
  public static ProductFormula of(Problem problem, int order, long steps, int digits) {
    TrotterProduct product =
        new TrotterProduct(
            problem.hamiltonian(),
            Splitting.ofOrder(Arguments.order(order)),
            Arguments.steps(steps));
    return new ProductFormula(
        TrotterError.of(product, Arguments.digits(digits), problem.execution()), digits);
  }

  /**
   * Searches for the fewest equal steps that certifiably reach an error ε in (0, 1].
   *
   * @param order 2k for the paper's U_k, or 1 for Lie's formula
   */
  public static ProductFormula reaching(Problem problem, int order, Apfloat epsilon, int digits) {
    Arguments.digits(digits);
    Rational target = Rational.of(Apfloats.epsilon(epsilon));
    FewestSteps found =
        FewestSteps.of(problem.hamiltonian(), Arguments.order(order), target, problem.execution());
    return of(problem, order, found.product().steps(), digits);
  }

  /** The number of steps, r. */
  public long steps() {
    return measured.product().steps();
  }

  /** The product itself. */
  public Propagator unitary() {
    return new Propagator(measured.unitary(), digits);
  }

  /** Its distance from the exact propagator, under 1% wide unless the formula may be exact. */
  public Enclosure error() {
    return new Enclosure(measured.error());
  }
}
