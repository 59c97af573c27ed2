package dev.ordex.internal.observe;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.format.problem.ObservableReader;
import dev.ordex.internal.hamiltonian.AssembledDrive;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.hamiltonian.Summand;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.pauli.OperatorString;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.pauli.QuditGenerator;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.taylor.SparseOperator;
import dev.ordex.internal.text.Spelling;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A constant Hermitian operator whose expectation value is wanted.
 *
 * @param text as it was typed, which is its name in every result
 * @param assumed what its being Hermitian rests on
 */
public record Observable(String text, HamiltonianTerm operator, List<String> assumed) {
  /** Reads one or more different texts. */
  public static List<Observable> readAll(List<String> texts, Hamiltonian problem) {
    if (texts.isEmpty()) {
      throw new InvalidInputException("at least one observable is needed");
    }
    Set<String> seen = new HashSet<>();
    for (String text : texts) {
      if (!seen.add(text)) {
        throw new InvalidInputException(
            "the observable " + Spelling.quote(text) + " is given twice");
      }
    }
    return texts.stream().map(text -> read(text, problem)).toList();
  }

  static Observable read(String text, Hamiltonian problem) {
    Hamiltonian read = ObservableReader.read(text, problem);
    return new Observable(text, read.pieces().get(0).terms().get(0), read.assumed());
  }

  /** Whether algebra shows two observables to be one operator. */
  boolean isSameAs(Observable other) {
    return Set.copyOf(operator.summands()).equals(Set.copyOf(other.operator.summands()));
  }

  /** Whether this is a multiple of the identity. */
  boolean isScalar() {
    return operator.summands().stream().allMatch(summand -> isIdentity(summand.generator()));
  }

  private static boolean isIdentity(Generator generator) {
    return generator instanceof QuditGenerator qudits
        ? qudits.string().equals(OperatorString.of(PauliString.IDENTITY))
        : generator.equals(PauliString.IDENTITY);
  }

  /** At least the norm, since each generator has norm 1. */
  Magnitude sumOfWeights() {
    Magnitude sum = Magnitude.ZERO;
    for (Summand summand : operator.summands()) {
      sum = sum.add(Magnitude.of(Constants.relative(summand.coefficient(), 8).largest()));
    }
    return sum;
  }

  /** The matrix, with so many rows and fraction bits. */
  SparseOperator assemble(int rows, int bits, Execution execution) {
    List<AssembledDrive> drives = AssembledDrive.of(List.of(operator), rows, bits, execution);
    if (!drives.isEmpty()) {
      return drives.get(0).operator();
    }
    SparseOperator.Builder zero = new SparseOperator.Builder(rows, bits);
    IntStream.range(0, rows).forEach(row -> zero.endRow());
    return zero.build(bits, Magnitude.ZERO);
  }
}
