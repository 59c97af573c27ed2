package dev.ordex.internal.bound;

import dev.ordex.internal.bound.BallVector.Sparse;
import dev.ordex.internal.pauli.PauliString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A Hermitian operator Q(t) by which each step is conjugated, so that the bound sees errors cancel
 * between steps. Every Q gives a true bound, so nothing that chooses it needs to be rigorous.
 */
final class Corrector {
  static final Corrector NONE = new Corrector(List.of());

  private final List<Entry> entries;

  /** One addend: a value × a string × a monomial of some table. */
  record Entry(PauliString string, Monomials table, int monomial, double value) {}

  Corrector(List<Entry> entries) {
    this.entries = entries;
  }

  /**
   * Makes ‖Q‖₁ at the two ends plus ∫‖D_p/(p + 1) - ∂Q - i[H, Q]‖₁ dt small, over the keys of
   * E_(p-1).
   *
   * @param plain an expansion with no corrector, whose degree is the order p
   */
  static Corrector fit(Expansion plain) {
    Algebra algebra = plain.algebra();
    Sparse basis = plain.sweep(plain.order() - 1);
    IntList keys = new IntList();
    List<Sparse> drifts = new ArrayList<>();
    for (int i = 0; i < basis.size(); i++) {
      if (basis.value(i).excludesZero()) {
        keys.add(basis.place(i));
        drifts.add(plain.drift(algebra.unit(basis.place(i))));
      }
    }
    PauliModel model = plain.model();
    double[] times = model.sampleFractions();
    double[][] inside = model.sample(algebra.monomials(), times, plain.degree() + 1);
    double[][] ends = model.sample(algebra.monomials(), new double[] {0, 1}, plain.degree() + 1);
    LeastDeviations problem = new LeastDeviations();
    Map<PauliString, Integer> insideRows = new HashMap<>();
    Map<PauliString, Integer> endRows = new HashMap<>();
    for (int column = 0; column < keys.size(); column++) {
      Sparse drift = drifts.get(column);
      for (int i = 0; i < drift.size(); i++) {
        int key = drift.place(i);
        int row =
            insideRows.computeIfAbsent(algebra.string(key), s -> problem.addRows(times.length));
        problem.add(
            row, column, drift.value(i).middle() / times.length, inside[algebra.monomial(key)]);
      }
      int key = keys.get(column);
      int row = endRows.computeIfAbsent(algebra.string(key), s -> problem.addRows(2));
      problem.add(row, column, 1, ends[algebra.monomial(key)]);
    }
    Sparse leading = plain.defect(plain.order());
    for (int i = 0; i < leading.size(); i++) {
      int key = leading.place(i);
      int row = insideRows.computeIfAbsent(algebra.string(key), s -> problem.addRows(times.length));
      double value = leading.value(i).middle() / (plain.order() + 1) / times.length;
      problem.addTarget(row, value, inside[algebra.monomial(key)]);
    }
    double[] values = problem.solve(keys.size());
    List<Entry> entries = new ArrayList<>();
    for (int column = 0; column < keys.size(); column++) {
      int key = keys.get(column);
      if (values[column] != 0) {
        entries.add(
            new Entry(
                algebra.string(key), algebra.monomials(), algebra.monomial(key), values[column]));
      }
    }
    return new Corrector(entries);
  }

  /** Q over the keys of an algebra. */
  Sparse in(Algebra algebra) {
    BallVector operator = new BallVector();
    for (Entry entry : entries) {
      int monomial = algebra.monomials().copyOf(entry.table(), entry.monomial());
      operator.add(algebra.key(entry.string(), monomial), Ball.exactly(entry.value()));
    }
    return operator.entries();
  }
}
