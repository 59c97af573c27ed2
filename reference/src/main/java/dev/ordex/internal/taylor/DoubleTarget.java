package dev.ordex.internal.taylor;

import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Roundoff;
import java.util.List;

/**
 * What an evolution in doubles aims at. This steers the length of steps, and says when to give up;
 * the radius comes from the norms that the engine measures.
 *
 * @param tolerance the radius past which the run is of no use
 * @param reach a guess at how much of an operator's norm the evolved columns feel, up to 1
 */
record DoubleTarget(double tolerance, int columns, double reach, DoubleRounding rounding) {
  /** The roundings of a usual product in the engine, and the entries of a row that they cover. */
  private static final double USUAL_ROUNDINGS = 8;

  private static final double USUAL_ENTRIES = 16;

  /** Even a few short steps round about this often. */
  private static final double FEWEST_ROUNDINGS = 256;

  /** Below this strength, shorter steps round no less for the same time. */
  private static final double WEAKEST_STEP = 1.5;

  /** About the strength of a step in limbs, and the entries up to which planning it costs more. */
  private static final double USUAL_STRENGTH = 4;

  private static final long FEW_ENTRIES = 1 << 8;

  /** Rounding may take about this many times what a step's own tail may. */
  private static final double ROUNDING_SHARE = 3;

  /** From this many rows on, most states lie well inside the spectrum. */
  private static final int MANY_ROWS = 64;

  /** Fitted to Ising chains of 8 to 16 qubits. */
  private static final double USUAL_REACH = 0.5;

  /** The targets that are worth a run, the boldest first. */
  static List<DoubleTarget> attempts(Magnitude tolerance, int rows, int columns) {
    double wanted = tolerance.toDouble();
    if (wanted < FEWEST_ROUNDINGS * Roundoff.UNIT * Math.sqrt(columns)) {
      return List.of();
    }
    return (rows < MANY_ROWS ? List.of(1.0) : List.of(USUAL_REACH, 1.0))
        .stream()
            .map(reach -> new DoubleTarget(wanted, columns, reach, DoubleRounding.PROVED))
            .toList();
  }

  /** The strength at which a step's rounding, which grows exponentially, should use its share. */
  double strengthLimit(Magnitude tail, double rowEntries) {
    double roundings = USUAL_ROUNDINGS + Math.max(0, rowEntries - USUAL_ENTRIES);
    double unit = roundings * Roundoff.UNIT * Math.sqrt(columns);
    double strength = StrictMath.log1p(reach * ROUNDING_SHARE * tail.toDouble() / unit) / reach;
    return Math.min(TaylorStep.MAX_STRENGTH, Math.max(WEAKEST_STEP, strength));
  }

  /** Ends a small run whose steps must be this weak: its time goes into planning each of them. */
  static void requireWorthShortening(double strength, long entries) {
    if (entries <= FEW_ENTRIES && strength < USUAL_STRENGTH) {
      throw new Missed();
    }
  }

  /**
   * Ends a run that has already lost more than its tolerance, or that limbs would finish sooner.
   */
  static final class Missed extends RuntimeException {
    private static final long serialVersionUID = 1;

    Missed() {
      super(null, null, false, false);
    }
  }
}
