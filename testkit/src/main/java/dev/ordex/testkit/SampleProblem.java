package dev.ordex.testkit;

import dev.ordex.Problem;
import dev.ordex.Problems;
import dev.ordex.internal.samples.Dense;
import dev.ordex.internal.samples.Sample;
import java.math.BigDecimal;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;

/** A random problem, in the forms that ordex and the simulator under test need. */
public final class SampleProblem {
  private final Sample sample;

  SampleProblem(Sample sample) {
    this.sample = sample;
  }

  /** The problem as ordex takes it. */
  public Problem problem() {
    return Problems.parse(toString());
  }

  /** The number of levels of each subsystem. Subsystem 0 is the top digit of an index. */
  public List<Integer> dimensions() {
    return sample.dimensions();
  }

  /**
   * The number of qubits. Qubit 0 is the top bit of an index. A larger subsystem counts as the
   * fewest qubits that hold it, though the matrices here are never padded.
   */
  public int qubits() {
    return sample.qubits();
  }

  /** The number of terms, whose sum is H. */
  public int terms() {
    return sample.terms().size();
  }

  /** The time at which the evolution starts. */
  public double start() {
    return sample.interval().start().doubleValue();
  }

  /** The time at which it ends. */
  public double end() {
    return sample.interval().end().doubleValue();
  }

  /** The times in between at which H or a derivative jumps, in order. */
  public List<Double> breakpoints() {
    return sample.breakpoints().stream().map(BigDecimal::doubleValue).toList();
  }

  /**
   * One term at one time, by rows in the computational basis, computed in double precision.
   *
   * @param index counted from 0
   */
  public Apcomplex[][] term(int index, double time) {
    Dense term = sample.term(index, time);
    Apcomplex[][] rows = new Apcomplex[term.size()][term.size()];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        rows[i][j] = new Apcomplex(decimal(term.at(i, j).re()), decimal(term.at(i, j).im()));
      }
    }
    return rows;
  }

  /** In radix 10, whatever Apfloat's default is. */
  private static Apfloat decimal(double value) {
    return new Apfloat(value, Apfloat.DEFAULT, 10);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SampleProblem that && sample.equals(that.sample);
  }

  @Override
  public int hashCode() {
    return sample.hashCode();
  }

  /** The problem file, ready for the {@code ordex} command. */
  @Override
  public String toString() {
    return sample.toString();
  }
}
