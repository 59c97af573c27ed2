package dev.ordex.internal.simulation;

import static dev.ordex.internal.simulation.NearIdentity.ROUNDOFF;

import dev.ordex.internal.circuit.Circuit;
import dev.ordex.internal.circuit.FixedAmplitudes;
import dev.ordex.internal.circuit.Trigonometry;
import dev.ordex.internal.linalg.Matrix;
import dev.ordex.internal.sparse.Disc;
import dev.ordex.internal.sparse.Entry;
import dev.ordex.internal.sparse.Part;
import dev.ordex.internal.sparse.Polar;
import java.util.List;

/**
 * Multiplies in doubles, a block of exponentials at a time. Blocks are multiplied together in fixed
 * point, so that each starts again from the identity.
 */
final class DoubleMultiplier implements Multiplier {
  /** A block's exponentials, for each row: enough that the fixed-point products cost little. */
  private static final int BLOCK = 2048;

  private final int size;
  private final Source source;
  private final Oracles oracles;
  private final Part.Edge[][] edges;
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

  DoubleMultiplier(Algorithm algorithm, Source source, Oracles oracles, Bases bases) {
    List<Part> parts = algorithm.decomposition().parts();
    this.size = algorithm.size();
    this.source = source;
    this.oracles = oracles;
    this.bases = bases;
    this.edges =
        parts.stream()
            .map(part -> part.edges().toArray(Part.Edge[]::new))
            .toArray(Part.Edge[][]::new);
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
  public void exponentiate(int part, Moment moment) {
    endBlockIfFull();
    exponentials++;
    double duration = moment.nearDuration();
    double error =
        switch (source) {
          case UNROUNDED -> unrounded(part, moment) * Math.abs(duration);
          case ROUNDED -> rounded(part, moment) * Math.abs(duration);
          case GATES -> gates(part, moment);
        };
    // A modulus that underflows is still multiplied by the duration.
    block.settle(error + 0x1p-490 * Math.abs(duration));
  }

  /** Applies the blocks, and bounds their error for a duration of 1. */
  private double rounded(int part, Moment moment) {
    Entry[] entries = oracles.read(part);
    double largest = 0;
    for (int e = 0; e < entries.length; e++) {
      Polar value = entries[e].rounded(moment.meshIndex());
      double modulus = value.size();
      double angle = modulus * moment.nearDuration();
      if (value.isReal()) {
        turn(edges[part][e], angle, value.phase().signum() == 0 ? 1 : -1, 0);
      } else {
        if (!value.equals(latest)) {
          latest = value;
          latestCos = StrictMath.cos(2 * Math.PI * value.turns());
          latestSin = StrictMath.sin(2 * Math.PI * value.turns());
        }
        turn(edges[part][e], angle, latestCos, latestSin);
      }
      largest = Math.max(largest, modulus);
    }
    return 64 * ROUNDOFF * largest;
  }

  /** The same for the true entries. */
  private double unrounded(int part, Moment moment) {
    Entry[] entries = oracles.read(part);
    double error = 0;
    for (int e = 0; e < entries.length; e++) {
      Disc value = entries[e].near(moment.piece(), moment.nearTime(), moment::time);
      double modulus = value.abs();
      if (modulus > 0x1p-495) {
        double angle = modulus * moment.nearDuration();
        turn(edges[part][e], angle, value.re() / modulus, value.im() / modulus);
      }
      error = Math.max(error, value.radius() + 64 * ROUNDOFF * modulus);
    }
    return error;
  }

  /** Applies eq:1sparseonesubspace or eq:1sparsetwosubspaces, for ρΔt_p and cos φ and sin φ. */
  private void turn(Part.Edge edge, double angle, double cos, double sin) {
    double shrink = -Trigonometry.versine(angle);
    double across = Trigonometry.sin(angle);
    if (edge.low() == edge.high()) {
      block.turn(edge.low(), shrink, -across * cos);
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
    block.turn(edge.low(), edge.high(), delta);
  }

  /** Applies what the circuit does to each row, and bounds the error. */
  private double gates(int part, Moment moment) {
    FixedAmplitudes amplitudes = new FixedAmplitudes(size, moment.nearDuration());
    long[] ends = oracles.run(part, moment.meshIndex(), amplitudes);
    for (int row = 0; row < size; row++) {
      if (ends[2 * row] == row && ends[2 * row + 1] != Circuit.UNCLEARED) {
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
        block.turn(row, high, delta);
      } else if (ends[2 * row] == Circuit.UNCLEARED) {
        if (Math.abs(amplitudes.re(row, 0)) + Math.abs(amplitudes.im(row, 0))
            > 2 * amplitudes.error()) {
          throw Oracles.uncleared(row);
        }
        block.turn(row, amplitudes.reLessOne(row, 1), amplitudes.im(row, 1));
      } else if (ends[2 * row + 1] != row) {
        throw Oracles.uncleared(row);
      }
    }
    return amplitudes.error() + 3 * ROUNDOFF * block.largestTurn();
  }

  @Override
  public Matrix product() {
    blocks.append(block.value());
    return blocks.value();
  }
}
