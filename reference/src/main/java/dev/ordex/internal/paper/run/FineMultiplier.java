package dev.ordex.internal.paper.run;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.paper.circuit.IntervalTargetQubit;
import dev.ordex.internal.paper.circuit.OneSparseCircuit;
import dev.ordex.internal.paper.oracle.OneSparsePart;
import dev.ordex.internal.paper.oracle.OracleEntry;
import java.util.Arrays;
import java.util.List;

/** Multiplies in interval arithmetic at any precision: the plain definition of a run. */
final class FineMultiplier implements Multiplier {
  private static final ComplexInterval MINUS_I =
      new ComplexInterval(Interval.ZERO, Interval.ONE.negate());

  private final int size;
  private final int bits;
  private final List<OneSparsePart> parts;
  private final ExponentialSource source;
  private final Oracles oracles;
  private final Bases bases;
  private final UnitaryProduct product;

  FineMultiplier(
      Algorithm algorithm, ExponentialSource source, Oracles oracles, Bases bases, int bits) {
    this.size = algorithm.size();
    this.bits = bits;
    this.parts = algorithm.decomposition().parts();
    this.source = source;
    this.oracles = oracles;
    this.bases = bases;
    this.product = new UnitaryProduct(size);
  }

  @Override
  public void enter(int term) {
    product.append(bases.of(term).forward());
  }

  @Override
  public void leave(int term) {
    product.append(bases.of(term).back());
  }

  @Override
  public void exponentiate(int part, SampleCursor cursor) {
    ComplexInterval[][] factor = new ComplexInterval[size][size];
    for (ComplexInterval[] row : factor) {
      Arrays.fill(row, ComplexInterval.ZERO);
    }
    if (source == ExponentialSource.GATES) {
      fillFromGates(factor, part, cursor);
    } else {
      fillFromEntries(factor, part, cursor);
    }
    product.append(MatrixBall.of(size, size, bits, (row, column) -> factor[row][column]));
  }

  private void fillFromEntries(ComplexInterval[][] factor, int part, SampleCursor cursor) {
    for (int row = 0; row < size; row++) {
      factor[row][row] = ComplexInterval.ONE;
    }
    OracleEntry[] entries = oracles.read(part);
    Interval duration = cursor.duration();
    int accuracy = bits + (int) Math.max(0, duration.largest().exponentBound());
    for (int e = 0; e < entries.length; e++) {
      ComplexInterval value =
          source == ExponentialSource.ROUNDED
              ? entries[e].rounded(cursor.meshIndex()).value(duration.bits())
              : entries[e].exact(cursor.piece(), cursor.time(), accuracy);
      fillBlock(factor, parts.get(part).edges().get(e), value.multiply(duration));
    }
  }

  /** Writes Eq. (68) or Eq. (69), for an entry times its duration. */
  private static void fillBlock(
      ComplexInterval[][] factor, OneSparsePart.Edge edge, ComplexInterval phase) {
    if (edge.low() == edge.high()) {
      factor[edge.low()][edge.low()] = ComplexInterval.phase(phase.re().negate());
      return;
    }
    Interval angle = phase.abs();
    // The quotient alone is too wide where the entry passes through zero.
    Interval sinc = Interval.ONE.subtract(angle.square().divide(6)).hull(Interval.ONE);
    if (angle.sign() > 0) {
      sinc = sinc.intersect(Functions.sin(angle).divide(angle));
    }
    ComplexInterval cos = ComplexInterval.real(Functions.cos(angle));
    factor[edge.low()][edge.low()] = cos;
    factor[edge.high()][edge.high()] = cos;
    factor[edge.low()][edge.high()] = MINUS_I.multiply(phase).multiply(sinc);
    factor[edge.high()][edge.low()] = MINUS_I.multiply(phase.conjugate()).multiply(sinc);
  }

  private void fillFromGates(ComplexInterval[][] factor, int part, SampleCursor cursor) {
    IntervalTargetQubit amplitudes = new IntervalTargetQubit(size, cursor.duration());
    long[] ends = oracles.run(part, cursor.meshIndex(), amplitudes);
    for (int outcome = 0; outcome < ends.length; outcome++) {
      ComplexInterval amplitude = amplitudes.at(outcome / 2, outcome % 2);
      if (ends[outcome] != OneSparseCircuit.UNCLEARED) {
        factor[(int) ends[outcome]][outcome / 2] = amplitude;
      } else if (amplitude.abs().sign() > 0) {
        throw Oracles.uncleared(outcome / 2);
      }
    }
  }

  @Override
  public MatrixBall product() {
    return product.value();
  }
}
