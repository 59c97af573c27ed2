package dev.ordex.internal.hamiltonian;

import dev.ordex.RefusalException;
import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.OperatorExpr;
import dev.ordex.internal.expr.SiteOperators;
import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.pauli.MatrixUnit;
import dev.ordex.internal.pauli.OperatorString.KetBra;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.pauli.QuditGenerator;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.runtime.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes a problem on qubits, for the paper's algorithm: each subsystem's level goes in binary on
 * the fewest qubits that hold it. No entry joins the problem's states to the unused ones.
 *
 * <p>Terms become entries, which are zero on the unused states, or Pauli strings, under which a
 * subsystem in an unused level stays there and acts on the others as level 0 does. That block of a
 * term is a compression of the term, so in neither form does padding raise a norm.
 */
public final class Padding {
  private final Register register;

  /** The same subsystems, each with a power of two of levels. */
  private final Register widened;

  /** The lowest bit of the subsystem at each position. */
  private final int[] lowestBits;

  private final boolean asEntries;
  private final Map<Generator, List<Summand>> images = new HashMap<>();

  private Padding(Hamiltonian hamiltonian) {
    register = hamiltonian.register();
    widened = register.widened();
    lowestBits = new int[register.subsystems()];
    for (int position = 1; position < lowestBits.length; position++) {
      lowestBits[position] =
          lowestBits[position - 1] + Register.qubitsFor(register.radix(position - 1));
    }
    double entries = widened.isIndexable() ? 0 : Double.POSITIVE_INFINITY;
    double strings = 0;
    for (HamiltonianTerm term : hamiltonian.terms()) {
      for (Summand summand : term.summands()) {
        if (summand.generator() instanceof QuditGenerator qudits) {
          entries += widened.isIndexable() ? qudits.entries() : 0;
          strings +=
              Math.scalb(
                  1.0,
                  qudits.string().ketBras().stream()
                      .mapToInt(f -> Register.qubitsFor(f.levels()))
                      .sum());
        } else {
          widened.requireSize(Limits.INDEX_QUBITS, "a padded term with entries", "");
        }
      }
    }
    // Entries show the true sparsity, so they are preferred wherever a full matrix would fit.
    boolean small = entries <= Limits.EXPANSION && register.size() <= 1 << Limits.MATRIX_QUBITS;
    asEntries = small || entries <= strings;
    Limits.require(
        (long) (asEntries ? entries : strings),
        Limits.EXPANSION,
        "the number of entries or Pauli strings once padded to qubits",
        "use fewer levels");
  }

  /** The problem on qubits, which is the problem itself if it has no larger subsystem. */
  public static Hamiltonian of(Hamiltonian hamiltonian) {
    if (hamiltonian.register().isQubits()) {
      return hamiltonian;
    }
    try {
      return hamiltonian.withTerms(hamiltonian.register().padded(), new Padding(hamiltonian)::pad);
    } catch (RefusalException refusal) {
      throw refusal.at(hamiltonian.source());
    }
  }

  private HamiltonianTerm pad(HamiltonianTerm term) {
    Map<Generator, List<Expr>> collected = new LinkedHashMap<>();
    for (Summand summand : term.summands()) {
      for (Summand image : images.computeIfAbsent(summand.generator(), this::image)) {
        collected
            .computeIfAbsent(image.generator(), key -> new ArrayList<>())
            .add(summand.coefficient().multiply(image.coefficient()));
      }
    }
    List<Summand> summands = new ArrayList<>();
    collected.forEach(
        (generator, addends) -> summands.add(new Summand(generator, Expr.sum(addends))));
    summands.removeIf(summand -> summand.coefficient().isZero());
    boolean unchanged = term.basis() == Basis.Named.COMPUTATIONAL || widened.equals(register);
    return new HamiltonianTerm(
        term.place(),
        summands,
        unchanged ? term.basis() : new Basis.Padded(term.basis(), register));
  }

  private List<Summand> image(Generator generator) {
    if (generator instanceof QuditGenerator qudits) {
      return asEntries ? entries(qudits) : strings(qudits);
    }
    MatrixUnit unit = (MatrixUnit) generator;
    return List.of(entry(unit, unit.low()));
  }

  private List<Summand> entries(QuditGenerator generator) {
    return generator
        .rows()
        .filter(row -> generator.column(row) >= row)
        .mapToObj(row -> entry(generator, row))
        .toList();
  }

  /** A generator's entry on or above the diagonal, with its mirror. Padding keeps rows in order. */
  private Summand entry(Generator generator, long row) {
    int phase = generator.phase(row);
    return new Summand(
        new MatrixUnit(
            register.renumber(row, widened),
            register.renumber(generator.column(row), widened),
            phase % 2 == 1),
        Expr.of(phase < 2 ? 1 : -1));
  }

  private List<Summand> strings(QuditGenerator generator) {
    PauliString paulis = generator.string().paulis();
    OperatorExpr product = OperatorExpr.ONE;
    for (int position : paulis.support().toArray()) {
      PauliString moved = PauliString.of(paulis.letter(position), lowestBits[position]);
      product = product.multiply(OperatorExpr.of(moved, ComplexExpr.ONE));
    }
    for (KetBra factor : generator.string().ketBras()) {
      for (int bit = 0; bit < Register.qubitsFor(factor.levels()); bit++) {
        product =
            product.multiply(
                SiteOperators.qubitKetBra(
                    lowestBits[factor.position()] + bit,
                    (factor.ket() >> bit) & 1,
                    (factor.bra() >> bit) & 1));
      }
    }
    // S + S† is twice the real part of each coefficient, and iS - iS† is twice that of iS.
    Expr times = Expr.of(generator.string().side() == 0 ? 1 : 2);
    int quarters = generator.imaginary() ? 1 : 0;
    return product.coefficients().entrySet().stream()
        .map(
            e ->
                new Summand(
                    e.getKey().paulis(), e.getValue().rotate(quarters).re().multiply(times)))
        .filter(summand -> !summand.coefficient().isZero())
        .toList();
  }
}
