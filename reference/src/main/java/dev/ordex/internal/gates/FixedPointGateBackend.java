package dev.ordex.internal.gates;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;

/** Amplitudes in fixed point, with any number of fraction bits. */
final class FixedPointGateBackend implements GateBackend {
  private final int rows;
  private final int width;
  private final int bits;
  private final BigInteger[] re;
  private final BigInteger[] im;
  private final Magnitude startRadius;

  FixedPointGateBackend(MatrixBall start, int bits) {
    MatrixBall fixed = start.withBits(bits);
    this.rows = start.rows();
    this.width = start.columns();
    this.bits = bits;
    this.re = new BigInteger[rows * width];
    this.im = new BigInteger[rows * width];
    Arrays.setAll(re, e -> fixed.re(e / width, e % width));
    Arrays.setAll(im, e -> fixed.im(e / width, e % width));
    this.startRadius = fixed.radius();
  }

  @Override
  public int bits() {
    return bits;
  }

  /** Acts on two rows. */
  private interface RowAction {
    void apply(int first, int second);
  }

  private Action onPairs(RowAction action) {
    return gate -> {
      int tested = gate.controls() | gate.target();
      for (int row = 0; row < rows; row++) {
        if ((row & tested) == gate.values()) {
          action.apply(row, row | gate.target());
        }
      }
    };
  }

  @Override
  public Action swap() {
    return onPairs(this::swap);
  }

  private void swap(int first, int second) {
    for (int j = 0; j < width; j++) {
      Collections.swap(Arrays.asList(re), first * width + j, second * width + j);
      Collections.swap(Arrays.asList(im), first * width + j, second * width + j);
    }
  }

  @Override
  public Action mixer(MatrixBall gate) {
    return onPairs(mixRows(gate));
  }

  private RowAction mixRows(MatrixBall gate) {
    return (first, second) -> {
      for (int j = 0; j < width; j++) {
        int[] at = {first * width + j, second * width + j};
        BigInteger[] oldRe = {re[at[0]], re[at[1]]};
        BigInteger[] oldIm = {im[at[0]], im[at[1]]};
        for (int row = 0; row < 2; row++) {
          BigInteger sumRe = BigInteger.ZERO;
          BigInteger sumIm = BigInteger.ZERO;
          for (int k = 0; k < 2; k++) {
            BigInteger a = gate.re(row, k);
            BigInteger b = gate.im(row, k);
            sumRe = sumRe.add(a.multiply(oldRe[k])).subtract(b.multiply(oldIm[k]));
            sumIm = sumIm.add(a.multiply(oldIm[k])).add(b.multiply(oldRe[k]));
          }
          re[at[row]] = sumRe.shiftRight(bits);
          im[at[row]] = sumIm.shiftRight(bits);
        }
      }
    };
  }

  @Override
  public Magnitude rounding() {
    return MatrixBall.spread(re.length, Magnitude.powerOfTwo(-bits));
  }

  @Override
  public MatrixBall toMatrix() {
    return new MatrixBall(rows, width, bits, re, im, startRadius);
  }
}
