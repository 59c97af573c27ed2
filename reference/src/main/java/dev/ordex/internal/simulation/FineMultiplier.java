package dev.ordex.internal.simulation;

import dev.ordex.internal.circuit.Circuit;
import dev.ordex.internal.circuit.IntervalAmplitudes;
import dev.ordex.internal.linalg.Matrix;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.sparse.Entry;
import dev.ordex.internal.sparse.Part;
import java.util.Arrays;
import java.util.List;

/** Multiplies in interval arithmetic at any precision: the plain definition of a run. */
final class FineMultiplier implements Multiplier {
  private static final ComplexInterval MINUS_I =
      new ComplexInterval(Interval.ZERO, Interval.ONE.negate());

  private final int size;
  private final int bits;
  private final List<Part> parts;
  private final Source source;
  private final Oracles oracles;
  private final Bases bases;
  private final UnitaryProduct product;

  FineMultiplier(Algorithm algorithm, Source source, Oracles oracles, Bases bases, int bits) {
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
  public void exponentiate(int part, Moment moment) {
    ComplexInterval[][] factor = new ComplexInterval[size][size];
    for (ComplexInterval[] row : factor) {
      Arrays.fill(row, ComplexInterval.ZERO);
    }
    if (source == Source.GATES) {
      fillFromGates(factor, part, moment);
    } else {
      fillFromEntries(factor, part, moment);
    }
    product.append(Matrix.of(size, size, bits, (row, column) -> factor[row][column]));
  }

  private void fillFromEntries(ComplexInterval[][] factor, int part, Moment moment) {
    for (int row = 0; row < size; row++) {
      factor[row][row] = ComplexInterval.ONE;
    }
    Entry[] entries = oracles.read(part);
    Interval duration = moment.duration();
    int accuracy = bits + (int) Math.max(0, duration.largest().magnitude());
    for (int e = 0; e < entries.length; e++) {
      ComplexInterval value =
          source == Source.ROUNDED
              ? entries[e].rounded(moment.meshIndex()).value(duration.bits())
              : entries[e].exact(moment.piece(), moment.time(), accuracy);
      fillBlock(factor, parts.get(part).edges().get(e), value.multiply(duration));
    }
  }

  /** Writes eq:1sparseonesubspace or eq:1sparsetwosubspaces, for an entry times its duration. */
  private static void fillBlock(ComplexInterval[][] factor, Part.Edge edge, ComplexInterval phase) {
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

  private void fillFromGates(ComplexInterval[][] factor, int part, Moment moment) {
    IntervalAmplitudes amplitudes = new IntervalAmplitudes(size, moment.duration());
    long[] ends = oracles.run(part, moment.meshIndex(), amplitudes);
    for (int outcome = 0; outcome < ends.length; outcome++) {
      ComplexInterval amplitude = amplitudes.at(outcome / 2, outcome % 2);
      if (ends[outcome] != Circuit.UNCLEARED) {
        factor[(int) ends[outcome]][outcome / 2] = amplitude;
      } else if (amplitude.abs().sign() > 0) {
        throw Oracles.uncleared(outcome / 2);
      }
    }
  }

  @Override
  public Matrix product() {
    return product.value();
  }
}
