package dev.ordex.internal.bound;

import dev.ordex.internal.bound.BallVector.Sparse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What is kept of an {@link Expansion}: enough to bound the error of any step. */
final class DefectBound {
  private final int order;
  private final int degree;
  private final Monomials monomials;
  private final List<NormBound> coefficients = new ArrayList<>();
  private final Sparse remainder;
  private final NormBound corrector;
  private final Sparse correctorSize;
  private final Sparse correctorSpeed;

  DefectBound(Expansion expansion) {
    Algebra algebra = expansion.algebra();
    order = expansion.order();
    degree = expansion.degree();
    monomials = algebra.monomials();
    remainder = expansion.remainder();
    correctorSize = expansion.correctorSize();
    correctorSpeed = expansion.correctorSpeed();
    PauliModel model = expansion.model();
    double[][] samples = model.sample(monomials, model.sampleFractions(), derivatives());
    corrector = NormBound.grouped(algebra, expansion.corrector(), samples);
    for (int k = 0; k <= degree; k++) {
      coefficients.add(
          k == order
              ? NormBound.grouped(algebra, expansion.defect(k), samples)
              : NormBound.ungrouped(algebra, expansion.defect(k)));
    }
  }

  int degree() {
    return degree;
  }

  /** The order of the jets that this reads. */
  int derivatives() {
    return degree + 1;
  }

  boolean isCorrected() {
    return corrector.entries() > 0;
  }

  /** The number of products that {@link #steps} takes. */
  long entries() {
    return coefficients.stream().mapToLong(NormBound::entries).sum() + 3L * monomials.size();
  }

  /**
   * Bounds the error of some steps of one length.
   *
   * @param centres the jet at each of their centres
   * @param throughout the jet at each of their times
   */
  Charges steps(long count, double length, Ball[] centres, Ball[] throughout) {
    Ball[] values = monomials.values(centres);
    double series = 0;
    for (int k = order; k <= degree; k++) {
      series = Upward.of(series + coefficients.get(k).at(values) * integral(length, k));
    }
    Ball[] largest = new Ball[throughout.length];
    Arrays.setAll(
        largest, i -> throughout[i] == null ? null : Ball.exactly(throughout[i].magnitude()));
    Ball[] sizes = monomials.values(largest);
    double rest = Upward.of(value(remainder, sizes) * integral(length, degree + 1));
    double quadratic = Upward.of(value(correctorSize, sizes) * value(correctorSpeed, sizes));
    double corrected = Upward.of(quadratic * integral(length, 2 * order));
    double times = Upward.of((double) count);
    return new Charges(
        Upward.of(times * series), Upward.of(times * rest), Upward.of(times * corrected), 0);
  }

  /** At least the integral of τ^power over a step. */
  private static double integral(double length, int power) {
    return Upward.of(Upward.power(length, power + 1) / (power + 1));
  }

  private static double value(Sparse polynomial, Ball[] sizes) {
    Ball sum = Ball.ZERO;
    for (int i = 0; i < polynomial.size(); i++) {
      sum = sum.add(polynomial.value(i).multiply(sizes[polynomial.place(i)]));
    }
    return sum.magnitude();
  }

  /** What the corrector costs at an end of the interval, where the jet is as given. */
  Charges end(double length, Ball[] jet) {
    return uncancelled(length, monomials.values(jet));
  }

  /** What it costs between two steps on which H has different forms. */
  Charges junction(double length, Ball[] before, Ball[] after) {
    Ball[] change = monomials.values(after);
    Ball[] earlier = monomials.values(before);
    Arrays.setAll(change, i -> change[i].add(earlier[i].negate()));
    return uncancelled(length, change);
  }

  private Charges uncancelled(double length, Ball[] values) {
    return new Charges(0, 0, Upward.of(corrector.at(values) * Upward.power(length, order)), 0);
  }
}
