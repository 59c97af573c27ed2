package dev.ordex.internal.bound;

/**
 * The parts of a bound on the error, each an upper bound.
 *
 * @param series from the degrees of the defect that were kept
 * @param remainder from those that were cut off
 * @param corrector from the corrector, where it does not cancel between steps
 * @param rough from replacing H by a polynomial, on steps where it is not smooth
 */
record Charges(double series, double remainder, double corrector, double rough) {
  static final Charges NONE = new Charges(0, 0, 0, 0);
  static final Charges UNBOUNDED = new Charges(Double.POSITIVE_INFINITY, 0, 0, 0);

  Charges add(Charges other) {
    return new Charges(
        Upward.of(series + other.series),
        Upward.of(remainder + other.remainder),
        Upward.of(corrector + other.corrector),
        Upward.of(rough + other.rough));
  }

  /** The whole bound, which is infinite if a part overflowed. */
  double total() {
    double total = Upward.of(series + remainder + corrector + rough);
    return Double.isNaN(total) ? Double.POSITIVE_INFINITY : total;
  }

  /** What a higher degree would not remove. */
  double lasting() {
    return series + corrector + rough;
  }
}
