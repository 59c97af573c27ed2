package dev.ordex.internal.diagnosis.plain;

import dev.ordex.internal.check.EqualStepFormula;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.pauli.PauliString;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;

/**
 * How fast a result moves toward a target as each Pauli string is added to H. Walsh-Hadamard
 * transforms give all 4^n at once.
 */
public final class StringGradient {
  /** The 4^n sums take 16 MB at this size. */
  public static final int MAX_QUBITS = 10;

  private final PlainSimulator simulator;
  private final int rows;

  /** For each set of flipped bits and each row, the sum of conj(miss[row]) state[row ^ flips]. */
  private final double[][] sums;

  public StringGradient(PlainSimulator simulator, int rows) {
    this.simulator = simulator;
    this.rows = rows;
    simulator.meter().spendOnLoops(rows, (double) rows * rows * Math.log(16.0 * rows));
    this.sums = new double[rows][2 * rows];
  }

  /**
   * Takes in one result of a formula.
   *
   * @param miss the target less the result
   * @param terms those beside which the string would act
   * @param shape its coefficient's dependence on time
   */
  public void add(
      Hamiltonian hamiltonian,
      EqualStepFormula formula,
      Amplitudes result,
      Amplitudes miss,
      IntPredicate terms,
      DoubleUnaryOperator shape) {
    simulator.rewind(
        hamiltonian,
        formula,
        result,
        miss,
        (exponential, state, wanted) -> {
          if (terms.test(exponential.term())) {
            accumulate(
                exponential.duration() * shape.applyAsDouble(exponential.time()), state, wanted);
          }
        });
  }

  private void accumulate(double weight, double[] state, double[] miss) {
    simulator.meter().spendOnLoops(rows, (double) rows * rows);
    for (int flips = 0; flips < rows; flips++) {
      double[] sum = sums[flips];
      for (int row = 0; row < rows; row++) {
        double re = state[2 * (row ^ flips)];
        double im = state[2 * (row ^ flips) + 1];
        sum[2 * row] += weight * (miss[2 * row] * re + miss[2 * row + 1] * im);
        sum[2 * row + 1] += weight * (miss[2 * row] * im - miss[2 * row + 1] * re);
      }
    }
  }

  /** So many strings, other than the identity, the steepest first. */
  public List<PauliString> steepest(int count) {
    double[] slopes = new double[rows * rows];
    for (int flips = 0; flips < rows; flips++) {
      double[] sum = sums[flips].clone();
      Amplitudes.walshHadamard(sum);
      for (int signs = 0; signs < rows; signs++) {
        // The slope is the imaginary part of <miss|P|state>, and each Y brings a factor of i.
        slopes[flips * rows + signs] =
            Math.abs(sum[2 * signs + 1 - Integer.bitCount(flips & signs) % 2]);
      }
    }
    List<PauliString> found = new ArrayList<>();
    while (found.size() < Math.min(count, slopes.length - 1)) {
      int best = 1;
      for (int i = 2; i < slopes.length; i++) {
        best = slopes[i] > slopes[best] ? i : best;
      }
      slopes[best] = -1;
      found.add(string(best / rows, best % rows));
    }
    return found;
  }

  private PauliString string(int flips, int signs) {
    PauliString string = PauliString.IDENTITY;
    for (int bit = 0; 1 << bit < rows; bit++) {
      char letter = "IXZY".charAt(((flips >> bit) & 1) + 2 * ((signs >> bit) & 1));
      string = string.multiply(PauliString.of(letter, bit)).string();
    }
    return string;
  }
}
