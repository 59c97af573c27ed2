package dev.ordex.internal.propagator;

import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.TaylorExpansion;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.hamiltonian.AssembledDrive;
import dev.ordex.internal.hamiltonian.Piece;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Series;
import dev.ordex.internal.taylor.DiagonalExponential;
import dev.ordex.internal.taylor.Evolved;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Crosses a piece on which H is diagonal. Its values then commute, so U = exp(-i ∫ H dt), and only
 * the coefficients need integrating.
 *
 * @param angle at least the integral of ‖H‖, which sets the precision
 */
record DiagonalShortcut(Piece piece, Magnitude angle, double seconds) implements Shortcut {
  /** Bits past the tolerance, for the several roundings on the way to a phase. */
  private static final int GUARD_BITS = 24;

  /** A coefficient that needs more cells is left to Taylor steps, whose work is surveyed. */
  private static final int MAX_CELLS = 1 << 10;

  /** The order of a cell's series is this, and one more for every three bits. */
  private static final int BASE_ORDER = 8;

  @Override
  public Optional<Piece> rest() {
    return Optional.empty();
  }

  @Override
  public Evolved cross(MatrixBall start, Magnitude tolerance, TaylorWalk walk) {
    int bits = Math.toIntExact(GUARD_BITS + Math.max(0, -tolerance.exponentBound()));
    int relative = Math.toIntExact(bits + Math.max(0, angle.exponentBound()));
    List<AssembledDrive> drives =
        AssembledDrive.of(piece.terms(), start.rows(), relative, walk.execution());
    List<Interval> angles = new ArrayList<>();
    for (AssembledDrive drive : drives) {
      long norm = drive.operator().normBound().exponentBound();
      Magnitude allowed = tolerance.timesPowerOfTwo(-norm - 4).divide(drives.size());
      angles.add(integral(drive.coefficient(), relative + Interval.BASE_BITS, allowed, walk));
    }
    if (angles.stream().allMatch(Interval::isFinite)) {
      MatrixBall result =
          new DiagonalExponential(
                  drives.stream().map(AssembledDrive::operator).toList(), angles, bits)
              .times(start, walk::report);
      if (!result.radius().exceeds(tolerance)) {
        return new Evolved(result, Magnitude.ZERO, 0);
      }
    }
    return walk.evolve(List.of(piece), start, tolerance);
  }

  private Interval integral(Expr function, int bits, Magnitude allowed, TaylorWalk walk) {
    Optional<Cycles> found = Cycles.of(List.of(function), piece.interval());
    if (found.isEmpty()) {
      return integral(function, piece.interval(), bits, allowed, walk);
    }
    Cycles cycles = found.get();
    Magnitude each = allowed.timesPowerOfTwo(-1L - cycles.count().bitLength());
    return integral(function, cycles.first(), bits, each, walk)
        .multiply(Interval.of(Rational.of(cycles.count()), bits))
        .add(integral(function, cycles.rest().orElseThrow(), bits, each, walk));
  }

  private record Cell(Rational from, Rational to) {}

  /** Sums Taylor polynomials on cells, which are halved until Lagrange's remainders are small. */
  private static Interval integral(
      Expr function, TimeInterval interval, int bits, Magnitude allowed, TaylorWalk walk) {
    TimeInterval.Clock clock = interval.clock(bits);
    int order = function.isConstant() ? 1 : BASE_ORDER + (bits - Interval.BASE_BITS) / 3;
    Deque<Cell> cells = new ArrayDeque<>(List.of(new Cell(Rational.ZERO, Rational.ONE)));
    Interval sum = Interval.ZERO;
    for (int tried = 0; tried < MAX_CELLS && !cells.isEmpty(); tried++) {
      walk.report(0);
      Cell cell = cells.pop();
      Rational share = cell.to().subtract(cell.from());
      Interval length = clock.lasting(share);
      Series whole =
          new TaylorExpansion(clock.between(cell.from(), cell.to()), length, order).of(function);
      Interval remainder = whole.coefficient(order).multiply(length).divide(order + 1L);
      if (Magnitude.of(remainder.largest()).exceeds(allowed.multiply(share.approximate()))) {
        Rational middle = cell.from().add(share.multiply(Rational.HALF));
        cells.push(new Cell(middle, cell.to()));
        cells.push(new Cell(cell.from(), middle));
        continue;
      }
      Series series = new TaylorExpansion(clock.at(cell.from()), length, order).of(function);
      sum = sum.add(remainder);
      for (int j = 0; j < order; j++) {
        sum = sum.add(series.coefficient(j).multiply(length).divide(j + 1L));
      }
    }
    return cells.isEmpty() ? sum : Interval.ENTIRE;
  }
}
