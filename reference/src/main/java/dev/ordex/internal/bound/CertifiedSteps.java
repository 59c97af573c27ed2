package dev.ordex.internal.bound;

import dev.ordex.Verdict;
import java.math.BigDecimal;

/**
 * A number of equal steps, with a bound on the formula's error ‖U - Ũ‖.
 *
 * @param errorBound at most 2, which holds for any two unitaries
 * @param degree after which the series was cut
 * @param corrected whether a corrector was used
 * @param limited whether a finer expansion was wanted, but outgrew its limit
 * @param roughSteps the steps that hold a breakpoint or touch a singular point
 */
public record CertifiedSteps(
    long steps,
    BigDecimal errorBound,
    int degree,
    boolean corrected,
    boolean limited,
    long roughSteps) {
  /** Never {@code VIOLATED}, since the true error may be far below its bound. */
  public Verdict atMost(BigDecimal epsilon) {
    return errorBound.compareTo(epsilon) <= 0 ? Verdict.HOLDS : Verdict.UNDECIDED;
  }
}
