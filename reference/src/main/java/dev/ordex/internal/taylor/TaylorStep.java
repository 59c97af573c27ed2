package dev.ordex.internal.taylor;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Fixed;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One step of X' = -i Σ g_a(s) P_a X from s = 0 to 1, planned and bounded before any matrix is
 * touched. An engine forms Q_0 = X and (n+1) Q_(n+1) = -i Σ_a P_a Σ_j g_(a,j) Q_(n-j), and sums
 * them up to the step's order. The true evolution is unitary, so that sum errs by at most the
 * integral of the residual of Σ Q_n s^n; docs/rigour.md derives each part of the bound.
 */
public final class TaylorStep {
  /** The largest Σ|g_(a,j)| ‖P_a‖ of a step. It keeps every intermediate value below 2^24. */
  public static final int MAX_STRENGTH = 12;

  /** A bound on ‖X‖ and on the step's polynomial, which {@link Evolution} checks at the end. */
  static final int NORM = 2;

  /** An operator and its polynomial, in fixed point and scaled to the operator's own matrix. */
  record RoundedDrive(SparseOperator operator, List<BigInteger> coefficients) {}

  final List<RoundedDrive> parts = new ArrayList<>();
  private final FixedPointFormat format;
  private final Magnitude tolerance;
  private Magnitude[] strengths = {};
  private int order;
  private Magnitude tails = Magnitude.ZERO;
  private Magnitude rounding = Magnitude.ZERO;

  private TaylorStep(FixedPointFormat format, Magnitude tolerance) {
    this.tolerance = tolerance;
    this.format = format;
  }

  /** The step of least order whose own tail is within the tolerance, if the limits allow one. */
  public static Optional<TaylorStep> plan(
      List<ExpandedDrive> drives, Magnitude tolerance, int maxOrder, FixedPointFormat format) {
    TaylorStep step = new TaylorStep(format, tolerance);
    for (ExpandedDrive drive : drives) {
      if (!step.add(drive)) {
        return Optional.empty();
      }
    }
    return step.strength() <= MAX_STRENGTH && step.truncate(maxOrder)
        ? Optional.of(step)
        : Optional.empty();
  }

  /** Rounds a drive, and accounts for all that separates the rounded one from the true one. */
  private boolean add(ExpandedDrive drive) {
    SparseOperator operator = drive.operator();
    Magnitude trueNorm = operator.norm.add(operator.error);
    tails = tails.add(drive.remainder().multiply(operator.normBound()).multiply(NORM));
    BigInteger[] coefficients = new BigInteger[drive.polynomial().size()];
    int known = strengths.length;
    strengths = Arrays.copyOf(strengths, Math.max(known, coefficients.length));
    Arrays.fill(strengths, known, strengths.length, Magnitude.ZERO);
    for (int j = 0; j < coefficients.length; j++) {
      Interval scaled = drive.polynomial().get(j).timesPowerOfTwo(operator.shift);
      if (operator.norm.isZero()) {
        rounding = rounding.add(Magnitude.of(scaled.largest()).multiply(trueNorm).multiply(NORM));
        continue;
      }
      if (scaled.largest().exponentBound() > 8) {
        return false;
      }
      Fixed fixed = Fixed.of(scaled, format.bits());
      coefficients[j] = fixed.value();
      Magnitude size = Magnitude.ofFixed(fixed.value(), format.bits());
      strengths[j] = strengths[j].add(size.multiply(operator.norm));
      Magnitude slip = fixed.error().multiply(trueNorm).add(size.multiply(operator.error));
      rounding = rounding.add(slip.multiply(NORM).divide(j + 1));
    }
    if (coefficients.length > 0 && !operator.norm.isZero()) {
      parts.add(new RoundedDrive(operator, List.of(coefficients)));
    }
    return true;
  }

  /** Runs the recurrence on bounds of the norms of the Q_n, until the tail is small enough. */
  private boolean truncate(int maxOrder) {
    // The engine in doubles bounds its own rounding and tail, from the norms that it meets.
    Magnitude residual = format.inDoubles() ? Magnitude.ZERO : residual(maxOrder);
    // Rounding keeps the bounds from falling much below this, so no tail could be smaller.
    Magnitude target = tolerance.add(residual.timesPowerOfTwo(2));
    Magnitude[] suffixSums = strengths.clone();
    for (int j = strengths.length - 2; j >= 0; j--) {
      suffixSums[j] = suffixSums[j].add(suffixSums[j + 1]);
    }
    List<Magnitude> norms = new ArrayList<>(List.of(Magnitude.of(NORM)));
    for (int n = 0; n <= maxOrder; n++) {
      Magnitude next = convolve(strengths, norms);
      if (!next.divide(n + 1).exceeds(target)) {
        Magnitude tail = convolve(suffixSums, norms).divide(n + 1);
        if (!tail.exceeds(target)) {
          order = n;
          tails = format.inDoubles() ? tails : tails.add(tail);
          return true;
        }
      }
      norms.add(next.add(residual).divide(n + 1));
      rounding = rounding.add(residual.divide(n + 1));
    }
    return false;
  }

  private static Magnitude convolve(Magnitude[] factors, List<Magnitude> norms) {
    int n = norms.size() - 1;
    Magnitude sum = Magnitude.ZERO;
    for (int j = 0; j <= n && j < factors.length; j++) {
      sum = sum.add(factors[j].multiply(norms.get(n - j)));
    }
    return sum;
  }

  /** Bounds how far rounding leaves any one equation of the recurrence from holding. */
  private Magnitude residual(int maxOrder) {
    // The division by n+1 is one product and the error of the reciprocal, each magnified n+1 times.
    double products = 1 + 3.0 * (maxOrder + 1);
    for (RoundedDrive part : parts) {
      products += part.coefficients().size() + 1 + 2.0 * part.operator().widestRow;
    }
    return MatrixBall.spread(format.entries(), format.productError().multiply(products));
  }

  /** The degree of the step's polynomial. */
  public int order() {
    return order;
  }

  /** The most coefficients of any drive. */
  public int memory() {
    return Math.max(1, strengths.length);
  }

  /** Σ|g_(a,j)| ‖P_a‖, which is about the angle that the step turns through. */
  public double strength() {
    Magnitude total = Magnitude.ZERO;
    for (Magnitude strength : strengths) {
      total = total.add(strength);
    }
    return total.toDouble();
  }

  /** The strength past which this step's rounding is likely to be more than its share. */
  public double strengthLimit() {
    return format
        .doubles()
        .map(aim -> aim.strengthLimit(tolerance, rowEntries()))
        .orElse((double) MAX_STRENGTH);
  }

  /**
   * Whether the step is within its {@link #strengthLimit}. A run in doubles that would take more
   * time for its shorter steps than limbs would is ended here.
   */
  public boolean isWeakEnough() {
    if (strength() <= strengthLimit()) {
      return true;
    }
    DoubleTarget.requireWorthShortening(strengthLimit(), format.entries());
    return false;
  }

  /** About how many products with a whole vector one order takes. */
  double vectorProducts() {
    double products = 2;
    for (RoundedDrive part : parts) {
      products += 1 + Math.min(part.coefficients().size(), order) / 4.0;
    }
    return products;
  }

  /** The entries in an average row, of all operators together. */
  double rowEntries() {
    double entries = 0;
    for (RoundedDrive part : parts) {
      entries += (double) part.operator().column.length / part.operator().size;
    }
    return entries;
  }

  /** How much of its own series the step may leave out. */
  Magnitude tolerance() {
    return tolerance;
  }

  /** The error from cutting series short: those of the drives, and in fixed point its own. */
  Magnitude tails() {
    return tails;
  }

  /** The error from rounding the drives, the operators and fixed-point arithmetic. */
  Magnitude rounding() {
    return rounding;
  }
}
