package dev.ordex.internal.paper.oracle;

import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Roundoff;
import dev.ordex.spec.TimeMesh;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The oracle's times: fractions of the whole interval, and the mesh t_q among them. */
final class OracleTimes {
  /** Bits beyond the mesh's to which a breakpoint is enclosed, to place it between mesh times. */
  private static final int BREAKPOINT_GUARD_BITS = 128;

  private final TimeInterval interval;
  private final int timeBits;
  private final TimeMesh mesh;
  private final Map<Integer, TimeInterval.Clock> clocks = new HashMap<>();

  /** For each piece but the last, the last q that is before its end. */
  private final BigInteger[] lastIndices;

  OracleTimes(Hamiltonian hamiltonian, int timeBits) {
    this.interval = hamiltonian.interval();
    this.timeBits = timeBits;
    this.mesh = TimeMesh.of(timeBits);
    this.lastIndices = new BigInteger[hamiltonian.pieces().size() - 1];
    Arrays.setAll(
        lastIndices, piece -> lastIndexBefore(hamiltonian.pieces().get(piece).interval().end()));
  }

  private BigInteger lastIndexBefore(Expr time) {
    Rational fraction =
        Constants.lowerBound(interval.fractionOf(time), timeBits + BREAKPOINT_GUARD_BITS);
    return fraction.multiply(Rational.of(mesh.size())).subtract(Rational.HALF).ceiling();
  }

  /** The piece that holds t_q. A breakpoint belongs to the piece that it starts. */
  int piece(BigInteger index) {
    int piece = 0;
    for (int last = lastIndices.length; piece < last; ) {
      int middle = (piece + last) >>> 1;
      if (index.compareTo(lastIndices[middle]) <= 0) {
        last = middle;
      } else {
        piece = middle + 1;
      }
    }
    return piece;
  }

  /** Exactly the fraction of t_q. */
  Interval fraction(BigInteger index) {
    return Interval.of(Rational.of(mesh.time(index)), timeBits + 1);
  }

  /** The fraction of t_q, within {@link #uncertainty}. */
  double approximate(BigInteger index) {
    int dropped = Math.max(0, timeBits - 61);
    return Math.scalb(index.shiftRight(dropped).longValue() - 0.5, dropped - timeBits);
  }

  double uncertainty() {
    return timeBits <= 52 ? 0 : 4 * Roundoff.UNIT;
  }

  /** The time at a fraction, to about 2^-bits of the interval's length. */
  Interval time(Interval fraction, int bits) {
    return clock(bits).at(fraction);
  }

  TimeInterval.Clock clock(int bits) {
    return clocks.computeIfAbsent(bits, interval::clock);
  }
}
