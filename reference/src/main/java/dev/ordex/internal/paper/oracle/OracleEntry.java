package dev.ordex.internal.paper.oracle;

import dev.ordex.RefusalException;
import dev.ordex.UndefinedValueException;
import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.expr.TaylorExpansion;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Interval;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One entry of H_μ divided by Λ_max, as a function of time: its true value, and the value that the
 * oracle rounds it to. Times are fractions of the whole interval. Not for several threads.
 */
public final class OracleEntry {
  /** The most by which a time that is given as a double may be off. */
  public static final double MAX_TIME_ERROR = TaylorTable.MAX_TIME_ERROR;

  /** The most bits that are added against cancellation, so that a hopeless entry ends. */
  private static final int MAX_EXTRA_BITS = 1 << 13;

  /** Three bits beyond a double's, for an enclosure that is then rounded to doubles. */
  private static final int DOUBLE_BITS = 56;

  private final List<ComplexExpr> pieces;
  private final OracleTimes oracleTimes;
  private final Encoding encoding;

  private int piece = -1;
  private ComplexExpr function;
  private TaylorTable re;
  private TaylorTable im;

  /** The value in this piece if it is constant there, and otherwise null. */
  private ComplexBall constant;

  /** The latest rounded value and its q, or null if there is none in this piece. */
  private Polar rounded;

  private BigInteger roundedAt;

  OracleEntry(List<ComplexExpr> pieces, OracleTimes oracleTimes, Encoding encoding) {
    this.pieces = pieces;
    this.oracleTimes = oracleTimes;
    this.encoding = encoding;
  }

  private void enter(int next) {
    if (next != piece) {
      piece = next;
      function = pieces.get(next);
      re = new TaylorTable(function.re(), oracleTimes);
      im = new TaylorTable(function.im(), oracleTimes);
      rounded = null;
      constant =
          function.isConstant()
              ? ComplexBall.around(exact(next, Interval.ZERO, DOUBLE_BITS))
              : null;
    }
  }

  /** What the oracle holds for the mesh time t_q, with q from 1 to 2^n_t. */
  public Polar rounded(BigInteger index) {
    if (rounded != null && index.equals(roundedAt)) {
      return rounded;
    }
    enter(oracleTimes.piece(index));
    if (rounded == null || constant == null) {
      rounded =
          inDoubles(oracleTimes.approximate(index), oracleTimes.uncertainty())
              .flatMap(ball -> encoding.nearest(ball, function.im().isZero()))
              .orElseGet(() -> roundInIntervals(index));
    }
    roundedAt = index;
    return rounded;
  }

  private Polar roundInIntervals(BigInteger index) {
    Interval fraction = oracleTimes.fraction(index);
    ComplexInterval value = exact(piece, fraction, encoding.accuracy());
    if (!isSharp(value, encoding.accuracy())) {
      throw unknown(fraction);
    }
    return encoding.nearest(value);
  }

  /**
   * Encloses the true value in doubles.
   *
   * @param fraction the time, within {@link #MAX_TIME_ERROR}
   * @param exactly the same time, for where doubles do not serve
   */
  public ComplexBall approximate(int inPiece, double fraction, Supplier<Interval> exactly) {
    enter(inPiece);
    return inDoubles(fraction, MAX_TIME_ERROR)
        .orElseGet(() -> ComplexBall.around(exact(inPiece, exactly.get(), DOUBLE_BITS)));
  }

  private Optional<ComplexBall> inDoubles(double fraction, double uncertainty) {
    if (constant != null) {
      return Optional.of(constant);
    }
    Optional<ComplexBall> real = re.at(fraction, uncertainty);
    if (function.im().isZero()) {
      return real;
    }
    Optional<ComplexBall> imaginary = im.at(fraction, uncertainty);
    if (real.isEmpty() || imaginary.isEmpty()) {
      return Optional.empty();
    }
    double radius = Math.nextUp(real.get().radius() + imaginary.get().radius());
    return Optional.of(new ComplexBall(real.get().re(), imaginary.get().re(), radius));
  }

  /** Encloses the true value, within 2^-bits if the time is sharp enough, however it cancels. */
  public ComplexInterval exact(int inPiece, Interval fraction, int bits) {
    ComplexExpr entry = pieces.get(inPiece);
    for (int extra = 32; ; extra *= 4) {
      TaylorExpansion expansion =
          new TaylorExpansion(oracleTimes.time(fraction, bits + extra), Interval.ZERO, 0);
      ComplexInterval value =
          new ComplexInterval(
              expansion.of(entry.re()).coefficient(0), expansion.of(entry.im()).coefficient(0));
      if (isSharp(value, bits) || extra >= MAX_EXTRA_BITS) {
        if (!value.re().isFinite() || !value.im().isFinite()) {
          throw unknown(fraction);
        }
        return value;
      }
    }
  }

  private static boolean isSharp(ComplexInterval value, int bits) {
    return value.re().width().max(value.im().width()).exponentBound() <= -bits;
  }

  private RefusalException unknown(Interval fraction) {
    return new UndefinedValueException(
        "H cannot be evaluated at t = "
            + oracleTimes.time(fraction, Interval.BASE_BITS).middle()
            + ", where the algorithm needs it");
  }
}
