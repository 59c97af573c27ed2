package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.Comparison;
import dev.ordex.internal.diagnosis.plain.Amplitudes;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.pauli.Register;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * The candidate with some conventions undone. It claims that the evolution takes {@code start} to
 * {@code end}, and so one state, {@code probe}, to {@code image}. Refuting the second claim refutes
 * the first at the cost of one column.
 *
 * @param from the probe in doubles
 * @param to the image in doubles
 */
record CorrectedCandidate(
    List<Mistake> mistakes,
    MatrixBall start,
    MatrixBall end,
    MatrixBall probe,
    MatrixBall image,
    Amplitudes from,
    Amplitudes to) {
  private static final Mistake REVERSED =
      new Mistake(
          MistakeKind.QUBIT_ORDER,
          "The qubits are in reverse order. Reverse them, or switch 'qubitOrder' in the problem"
              + " file: big makes qubit 0 the top bit of an index, little the lowest, as in Qiskit.");
  private static final Mistake REVERSED_RESULT =
      new Mistake(
          MistakeKind.QUBIT_ORDER,
          "The final state has its qubits in reverse order, but the initial state does not."
              + " Reverse the bits of its indices.");
  private static final Mistake REVERSED_QUDITS =
      new Mistake(
          MistakeKind.QUBIT_ORDER,
          "The subsystems are in reverse order. Reverse the tensor product, or switch 'qubitOrder'"
              + " in the problem file: big makes subsystem 0 the top digit of an index, as in QuTiP.");
  private static final Mistake REVERSED_QUDIT_RESULT =
      new Mistake(
          MistakeKind.QUBIT_ORDER,
          "The final state has its subsystems in reverse order, but the initial state does not."
              + " Reverse the digits of its indices.");
  private static final Mistake ADJOINT =
      new Mistake(
          MistakeKind.ADJOINT,
          "The candidate is the inverse, U†. Evolve forward by exp(-iHt), and multiply later times"
              + " on the left.");
  private static final Mistake TRANSPOSED =
      new Mistake(
          MistakeKind.TRANSPOSED,
          "The candidate is the transpose of U. Check that rows and columns are not swapped, and"
              + " that later times multiply on the left.");
  private static final Mistake NOT_UNITARY =
      new Mistake(
          MistakeKind.NOT_UNITARY,
          "The candidate does not keep norms, though it points the right way. Look for a stray"
              + " factor, or for a series or an Euler step in place of an exponential.");

  /** The probe is exact at any width, so this only makes its entries generic and cheap. */
  private static final int PROBE_BITS = 40;

  /** The largest norm of a start for which the propagators bound their errors. */
  private static final double LONGEST_STATE = 1.25;

  CorrectedCandidate(
      List<Mistake> mistakes,
      MatrixBall start,
      MatrixBall end,
      MatrixBall probe,
      MatrixBall image) {
    this(mistakes, start, end, probe, image, Amplitudes.of(probe), Amplitudes.of(image));
  }

  /** The candidate as it is, and then with each convention and each pair of them undone. */
  static List<CorrectedCandidate> all(Comparison comparison) {
    MatrixBall start = comparison.start();
    MatrixBall end = comparison.result();
    Register register = comparison.reference().hamiltonian().register();
    UnaryOperator<MatrixBall> reversed = matrix -> reversed(matrix, register);
    Mistake order = register.isQubits() ? REVERSED : REVERSED_QUDITS;
    List<CorrectedCandidate> all = new ArrayList<>();
    if (comparison.isState()) {
      all.add(ofState(List.of(), start, end));
      all.add(ofState(List.of(order), reversed.apply(start), reversed.apply(end)));
      if (reversed.apply(start).distanceTo(start).sign() > 0) {
        all.add(
            ofState(
                List.of(register.isQubits() ? REVERSED_RESULT : REVERSED_QUDIT_RESULT),
                start,
                reversed.apply(end)));
      }
      // end = U† start means U end = start, and the transpose is the conjugate of that.
      all.add(ofState(List.of(ADJOINT), end, start));
      all.add(ofState(List.of(TRANSPOSED), end.conjugate(), start.conjugate()));
      all.add(ofState(List.of(order, ADJOINT), reversed.apply(end), reversed.apply(start)));
      all.add(
          ofState(
              List.of(order, TRANSPOSED),
              reversed.apply(end).conjugate(),
              reversed.apply(start).conjugate()));
      all.add(ofState(List.of(ADJOINT, TRANSPOSED), start.conjugate(), end.conjugate()));
      // What is far too long to be a state cannot be evolved, and no convention explains it.
      all.removeIf(corrected -> corrected.probe().norm().approximate() > LONGEST_STATE);
      return all;
    }
    MatrixBall probe = probe(start.rows(), 0);
    MatrixBall adjoint = end.adjoint();
    BiConsumer<List<Mistake>, MatrixBall> add =
        (mistakes, undone) ->
            all.add(new CorrectedCandidate(mistakes, start, undone, probe, undone.multiply(probe)));
    add.accept(List.of(), end);
    add.accept(List.of(order), reversed.apply(end));
    add.accept(List.of(ADJOINT), adjoint);
    add.accept(List.of(TRANSPOSED), end.transpose());
    add.accept(List.of(order, ADJOINT), reversed.apply(adjoint));
    add.accept(List.of(order, TRANSPOSED), reversed.apply(end.transpose()));
    add.accept(List.of(ADJOINT, TRANSPOSED), adjoint.transpose());
    return all;
  }

  private static CorrectedCandidate ofState(
      List<Mistake> mistakes, MatrixBall start, MatrixBall end) {
    return new CorrectedCandidate(mistakes, start, end, start, end);
  }

  /**
   * This candidate with the nearest unitary, or the state of the right norm, in place of its end.
   */
  CorrectedCandidate repaired(MatrixBall unitary) {
    MatrixBall repairedImage = start.columns() == 1 ? unitary : unitary.multiply(probe);
    return new CorrectedCandidate(List.of(NOT_UNITARY), start, unitary, probe, repairedImage);
  }

  /** This operator's claim about another state. */
  CorrectedCandidate onProbe(int seed) {
    MatrixBall other = probe(start.rows(), seed);
    return new CorrectedCandidate(mistakes, start, end, other, end.multiply(other));
  }

  /**
   * This candidate with a permutation of its qubits undone.
   *
   * @param first the candidate's index for each of the problem's, before the evolution
   * @param last the same after it
   */
  CorrectedCandidate permuted(Mistake mistake, IntUnaryOperator first, IntUnaryOperator last) {
    if (start.columns() == 1) {
      IntUnaryOperator only = IntUnaryOperator.identity();
      return ofState(List.of(mistake), start.permute(first, only), end.permute(last, only));
    }
    MatrixBall undone = end.permute(last, first);
    return new CorrectedCandidate(List.of(mistake), start, undone, probe, undone.multiply(probe));
  }

  /** A matrix whose indices have their digits in the other order, in the register's order. */
  private static MatrixBall reversed(MatrixBall matrix, Register register) {
    Register other = register.reversed();
    IntUnaryOperator mirror = index -> (int) register.renumber(index, other);
    return matrix.permute(mirror, mirror);
  }

  /** A fixed state with no symmetry, exact, and with a norm just under 1. */
  private static MatrixBall probe(int size, int seed) {
    Random random = new Random(size + seed);
    double[] parts = random.doubles(2L * size, -1, 1).toArray();
    double scale =
        Math.scalb(0.999, PROBE_BITS) / Math.sqrt(Arrays.stream(parts).map(x -> x * x).sum());
    BigInteger[] re = new BigInteger[size];
    BigInteger[] im = new BigInteger[size];
    Arrays.setAll(re, i -> BigInteger.valueOf((long) (parts[2 * i] * scale)));
    Arrays.setAll(im, i -> BigInteger.valueOf((long) (parts[2 * i + 1] * scale)));
    return new MatrixBall(size, 1, PROBE_BITS, re, im, Magnitude.ZERO);
  }
}
