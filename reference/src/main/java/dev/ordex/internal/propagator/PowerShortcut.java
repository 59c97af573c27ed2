package dev.ordex.internal.propagator;

import dev.ordex.internal.hamiltonian.Piece;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.taylor.Evolved;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Crosses a constant or a periodic piece by squaring the propagator of one cycle. */
record PowerShortcut(Piece piece, Cycles cycles, double seconds) implements Shortcut {
  /** A power of N has N times the radius, and the start's norm and the products add to that. */
  private static final int SPARE_BITS = 3;

  @Override
  public Optional<Piece> rest() {
    return cycles.rest().map(interval -> new Piece(interval, piece.terms(), false, false));
  }

  @Override
  public Evolved cross(MatrixBall start, Magnitude tolerance, TaylorWalk walk) {
    BigInteger count = cycles.count();
    Magnitude each = tolerance.timesPowerOfTwo(-(long) count.bitLength() - SPARE_BITS);
    Piece first = new Piece(cycles.first(), piece.terms(), false, false);
    int size = start.rows();
    Evolved cycle = walk.within(0, 0.5).evolve(List.of(first), MatrixBall.identity(size), each);
    long cut = MatrixBall.spread((long) size * size, Magnitude.ONE).exponentBound();
    int bits = Math.toIntExact(cut + SPARE_BITS - each.exponentBound());
    MatrixBall power = cycle.matrix().withBits(bits);
    MatrixBall result = start.withBits(bits);
    for (int bit = 0; bit < count.bitLength(); bit++) {
      walk.within(0.5, 1).report((double) bit / count.bitLength());
      power = bit == 0 ? power : product(power, power, 1);
      result = count.testBit(bit) ? product(power, result, 1.5) : result;
    }
    return new Evolved(result, Magnitude.ZERO, cycle.steps());
  }

  /** A ball around a unitary times one around a matrix of at most the given norm. */
  private static MatrixBall product(MatrixBall unitary, MatrixBall other, double norm) {
    Magnitude centre = other.radius().add(Magnitude.of(norm));
    return unitary
        .centre()
        .multiply(other.centre())
        .widen(other.radius().add(unitary.radius().multiply(centre)));
  }
}
