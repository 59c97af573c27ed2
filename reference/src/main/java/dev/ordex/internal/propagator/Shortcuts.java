package dev.ordex.internal.propagator;

import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.hamiltonian.Basis;
import dev.ordex.internal.hamiltonian.Piece;
import dev.ordex.internal.hamiltonian.Summand;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.pauli.MatrixUnit;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.pauli.QuditGenerator;
import dev.ordex.internal.runtime.CostModel;
import dev.ordex.internal.runtime.Limits;
import java.util.List;
import java.util.Optional;

/** Finds the pieces that a {@link Shortcut} crosses sooner. It goes by counts, never by a clock. */
final class Shortcuts {
  /** The angle that a usual Taylor step turns through, and the steps that a period takes. */
  private static final double STEP_ANGLE = 4;

  private static final double STEPS_PER_PERIOD = 2;

  /** A piece with fewer Taylor steps is not worth a second thought. */
  private static final double FEWEST_STEPS = 32;

  /** The most bits of an angle. They are as many as those of the most digits. */
  private static final long MAX_ANGLE_BITS = Limits.DIGITS * 10L / 3;

  private final int rows;
  private final int columns;
  private final double bits;

  Shortcuts(MatrixBall start, Magnitude tolerance) {
    this.rows = start.rows();
    this.columns = start.columns();
    this.bits = Math.max(0, -tolerance.exponentBound());
  }

  Optional<Shortcut> across(Piece piece) {
    if (piece.singularStart() || piece.singularEnd()) {
      return Optional.empty();
    }
    List<Summand> summands =
        piece.terms().stream().flatMap(term -> term.summands().stream()).toList();
    List<Expr> functions = summands.stream().map(Summand::coefficient).toList();
    boolean constant = functions.stream().allMatch(Expr::isConstant);
    boolean diagonal =
        piece.terms().stream()
                .allMatch(
                    term -> term.basis() == Basis.Named.COMPUTATIONAL || term.summands().isEmpty())
            && summands.stream().allMatch(summand -> isDiagonal(summand.generator()));
    Optional<Cycles> periods = Cycles.of(functions, piece.interval());
    if (!constant && !diagonal && periods.isEmpty()) {
      return Optional.empty();
    }
    Magnitude angle = angle(functions, piece.interval());
    double count = periods.map(cycles -> cycles.count().doubleValue()).orElse(0.0);
    double steps = Math.max(angle.toDouble() / STEP_ANGLE, STEPS_PER_PERIOD * count);
    // An interval can overstate the size of a periodic function without bound, but not its period.
    long angleBits = angle.isFinite() || periods.isEmpty() ? angle.exponentBound() : 0;
    if (steps < FEWEST_STEPS || angleBits > MAX_ANGLE_BITS) {
      return Optional.empty();
    }
    steps = angle.isFinite() ? steps : STEPS_PER_PERIOD * count;
    double entries = Math.min(rows, summands.size());
    double plain = steps * CostModel.usualTaylorStep(rows, columns, entries, bits, constant);
    if (diagonal && angle.isFinite()) {
      double seconds = CostModel.diagonalPiece(rows, columns, bits + angleBits);
      return seconds < plain
          ? Optional.of(new DiagonalShortcut(piece, angle, seconds))
          : Optional.empty();
    }
    if (rows > 1 << Limits.MATRIX_QUBITS) {
      return Optional.empty();
    }
    Cycles cycles =
        periods.orElseGet(() -> Cycles.ofConstants(piece.interval(), (int) angleBits - 2));
    int squarings = cycles.count().bitLength();
    double fine = bits + squarings;
    double stepsEach = constant ? 1 : steps / count;
    double seconds =
        stepsEach * CostModel.usualTaylorStep(rows, rows, entries, fine, constant)
            + squarings * CostModel.digitProduct(rows, rows + (constant ? 0 : columns), fine);
    return seconds < plain
        ? Optional.of(new PowerShortcut(piece, cycles, seconds))
        : Optional.empty();
  }

  /** At least the integral of ‖H‖, as each generator has norm 1. */
  private static Magnitude angle(List<Expr> functions, TimeInterval interval) {
    TimeInterval.Clock clock = interval.clock(Interval.BASE_BITS);
    Interval times = clock.between(Rational.ZERO, Rational.ONE);
    Magnitude norm = Magnitude.ZERO;
    for (Expr function : functions) {
      norm = norm.add(Magnitude.of(function.over(times).largest()));
    }
    return norm.multiply(Magnitude.of(clock.length().upper()));
  }

  private static boolean isDiagonal(Generator generator) {
    if (generator instanceof MatrixUnit unit) {
      return unit.low() == unit.high();
    }
    if (generator instanceof QuditGenerator qudits) {
      return qudits.isDiagonal();
    }
    return generator instanceof PauliString string && string.column(0) == 0;
  }
}
