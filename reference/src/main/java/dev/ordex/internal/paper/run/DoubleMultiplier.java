package dev.ordex.internal.paper.run;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Roundoff;
import dev.ordex.internal.paper.circuit.FixedPointTargetQubit;
import dev.ordex.internal.paper.circuit.OneSparseCircuit;
import dev.ordex.internal.paper.circuit.Trigonometry;
import dev.ordex.internal.paper.oracle.ComplexBall;
import dev.ordex.internal.paper.oracle.OneSparsePart;
import dev.ordex.internal.paper.oracle.OracleEntry;
import dev.ordex.internal.paper.oracle.Polar;
import java.util.List;

/**
 * Multiplies in doubles, a block of exponentials at a time. Blocks are multiplied together in fixed
 * point, so that each starts again from the identity.
 */
final class DoubleMultiplier implements Multiplier {
  /**
   * A block has this many exponentials for each row of the matrix: enough that the fixed-point
   * products cost little.
   */
  private static final int BLOCK = 2048;

  private final int size;
  private final ExponentialSource source;
  private final Oracles oracles;
  private final OneSparsePart.Edge[][] edges;
  private final Bases bases;
  private final UnitaryProduct blocks;
  private final double[] delta = new double[8];

  private NearIdentity block;
  private int exponentials;
  private boolean inOtherBasis;

  /** The latest value that is not real, with the cosine and sine of its phase. */
  private Polar latest;

  private double latestCos;
  private double latestSin;

  DoubleMultiplier(Algorithm algorithm, ExponentialSource source, Oracles oracles, Bases bases) {
    List<OneSparsePart> parts = algorithm.decomposition().parts();
    this.size = algorithm.size();
    this.source = source;
    this.oracles = oracles;
    this.bases = bases;
    this.edges =
        parts.stream()
            .map(part -> part.edges().toArray(OneSparsePart.Edge[]::new))
            .toArray(OneSparsePart.Edge[][]::new);
    this.blocks = new UnitaryProduct(size);
    this.block = new NearIdentity(size);
  }

  @Override
  public void enter(int term) {
    endBlockIfFull();
    block.conjugate(bases.of(term).nearForward(), bases.of(term).nearBack());
    inOtherBasis = true;
  }

  @Override
  public void leave(int term) {
    block.conjugate(bases.of(term).nearBack(), bases.of(term).nearForward());
    inOtherBasis = false;
  }

  private void endBlockIfFull() {
    if (exponentials >= BLOCK * size && !inOtherBasis) {
      blocks.append(block.value());
      block = new NearIdentity(size);
      exponentials = 0;
    }
  }

  @Override
  public void exponentiate(int part, SampleCursor cursor) {
    endBlockIfFull();
    exponentials++;
    double duration = cursor.approximateDuration();
    double error =
        switch (source) {
          case UNROUNDED -> unrounded(part, cursor) * Math.abs(duration);
          case ROUNDED -> rounded(part, cursor) * Math.abs(duration);
          case GATES -> gates(part, cursor);
        };
    // A modulus that underflows is still multiplied by the duration.
    block.settle(error + 0x1p-490 * Math.abs(duration));
  }

  /** Applies the blocks, and bounds their error for a duration of 1. */
  private double rounded(int part, SampleCursor cursor) {
    OracleEntry[] entries = oracles.read(part);
    double largest = 0;
    for (int e = 0; e < entries.length; e++) {
      Polar value = entries[e].rounded(cursor.meshIndex());
      double modulus = value.size();
      double angle = modulus * cursor.approximateDuration();
      if (value.isReal()) {
        rotate(edges[part][e], angle, value.phase().signum() == 0 ? 1 : -1, 0);
      } else {
        if (!value.equals(latest)) {
          latest = value;
          latestCos = StrictMath.cos(2 * Math.PI * value.turns());
          latestSin = StrictMath.sin(2 * Math.PI * value.turns());
        }
        rotate(edges[part][e], angle, latestCos, latestSin);
      }
      largest = Math.max(largest, modulus);
    }
    return 64 * Roundoff.UNIT * largest;
  }

  /** The same for the true entries. */
  private double unrounded(int part, SampleCursor cursor) {
    OracleEntry[] entries = oracles.read(part);
    double error = 0;
    for (int e = 0; e < entries.length; e++) {
      ComplexBall value =
          entries[e].approximate(cursor.piece(), cursor.approximateTime(), cursor::time);
      double modulus = value.abs();
      if (modulus > 0x1p-495) {
        double angle = modulus * cursor.approximateDuration();
        rotate(edges[part][e], angle, value.re() / modulus, value.im() / modulus);
      }
      error = Math.max(error, value.radius() + 64 * Roundoff.UNIT * modulus);
    }
    return error;
  }

  /** Applies Eq. (68) or Eq. (69), for ρΔt_p and cos φ and sin φ. */
  private void rotate(OneSparsePart.Edge edge, double angle, double cos, double sin) {
    double shrink = -Trigonometry.versine(angle);
    double across = Trigonometry.sin(angle);
    if (edge.low() == edge.high()) {
      block.rotate(edge.low(), shrink, -across * cos);
      return;
    }
    delta[0] = shrink;
    delta[1] = 0;
    delta[2] = across * sin;
    delta[3] = -across * cos;
    delta[4] = -across * sin;
    delta[5] = -across * cos;
    delta[6] = shrink;
    delta[7] = 0;
    block.rotate(edge.low(), edge.high(), delta);
  }

  /** Applies what the circuit does to each row, and bounds the error. */
  private double gates(int part, SampleCursor cursor) {
    FixedPointTargetQubit amplitudes =
        new FixedPointTargetQubit(size, cursor.approximateDuration());
    long[] ends = oracles.run(part, cursor.meshIndex(), amplitudes);
    for (int row = 0; row < size; row++) {
      if (ends[2 * row] == row && ends[2 * row + 1] != OneSparseCircuit.UNCLEARED) {
        int high = (int) ends[2 * row + 1];
        if (ends[2 * high] != row || ends[2 * high + 1] != high) {
          throw Oracles.uncleared(high);
        }
        for (int e = 0; e < 4; e++) {
          int input = e % 2 == 0 ? row : high;
          delta[2 * e] =
              e % 3 == 0 ? amplitudes.reLessOne(input, e / 2) : amplitudes.re(input, e / 2);
          delta[2 * e + 1] = amplitudes.im(input, e / 2);
        }
        block.rotate(row, high, delta);
      } else if (ends[2 * row] == OneSparseCircuit.UNCLEARED) {
        if (Math.abs(amplitudes.re(row, 0)) + Math.abs(amplitudes.im(row, 0))
            > 2 * amplitudes.error()) {
          throw Oracles.uncleared(row);
        }
        block.rotate(row, amplitudes.reLessOne(row, 1), amplitudes.im(row, 1));
      } else if (ends[2 * row + 1] != row) {
        throw Oracles.uncleared(row);
      }
    }
    return amplitudes.error() + 3 * Roundoff.UNIT * block.largestDelta();
  }

  @Override
  public MatrixBall product() {
    blocks.append(block.value());
    return blocks.value();
  }
}
