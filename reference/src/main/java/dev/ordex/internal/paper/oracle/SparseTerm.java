package dev.ordex.internal.paper.oracle;

import dev.ordex.QubitOrder;
import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.Summand;
import dev.ordex.internal.pauli.MatrixUnit;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.pauli.Register;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One H_μ, read a row at a time. An entry belongs to its graph unless it is provably zero in every
 * piece, so the graph is fixed in time (Definition 1). Rows are numbered only up to 62 qubits.
 */
public final class SparseTerm implements Graph, Entries {
  private record Contribution(int piece, Summand summand) {}

  private final Register register;
  private final int pieces;

  /** Pauli strings by the bits that they flip; each group fills at most one place of a row. */
  private final Map<PauliString, List<Contribution>> strings = new LinkedHashMap<>();

  /** Matrix units by row, and then by column. */
  private final Map<Long, Map<Long, List<Contribution>>> units = new HashMap<>();

  /** The term with this number, counted from 0. */
  public SparseTerm(Hamiltonian hamiltonian, int term) {
    register = hamiltonian.register();
    pieces = hamiltonian.pieces().size();
    for (int piece = 0; piece < pieces; piece++) {
      for (Summand summand : hamiltonian.pieces().get(piece).terms().get(term).summands()) {
        Contribution contribution = new Contribution(piece, summand);
        if (summand.generator() instanceof PauliString string) {
          strings.computeIfAbsent(string.flips(), flips -> new ArrayList<>()).add(contribution);
        } else if (summand.generator() instanceof MatrixUnit unit) {
          place(unit.low(), unit.high(), contribution);
          if (unit.low() != unit.high()) {
            place(unit.high(), unit.low(), contribution);
          }
        }
      }
    }
  }

  private void place(long row, long column, Contribution contribution) {
    units
        .computeIfAbsent(row, key -> new LinkedHashMap<>())
        .computeIfAbsent(column, key -> new ArrayList<>())
        .add(contribution);
  }

  /** The most entries that a row can have. It is reached unless Pauli strings cancel. */
  int mostEntries() {
    return strings.size() + units.values().stream().mapToInt(Map::size).max().orElse(0);
  }

  /** The number of Pauli strings to look at for one row. */
  long rowCost() {
    return strings.values().stream().mapToLong(List::size).sum();
  }

  /**
   * The columns of a row's entries, in an order that owes nothing to how the term was written: by
   * the sum of 2^q over the qubits q in which the column differs from the row. The diagonal is
   * first.
   */
  public long[] columns(long row) {
    return groups(row).stream()
        .filter(group -> isEverNonzero(group, row))
        .mapToLong(group -> byQubit(columnOf(group, row) ^ row))
        .sorted()
        .map(flips -> byQubit(flips) ^ row)
        .toArray();
  }

  /** Moves the bit of each qubit q to place q, or back. */
  private long byQubit(long bits) {
    return register.order() == QubitOrder.BIG
        ? Long.reverse(bits) >>> (Long.SIZE - register.qubits())
        : bits;
  }

  @Override
  public long column(long row, int place) {
    long[] columns = columns(row);
    return place < columns.length ? columns[place] : row;
  }

  @Override
  public ComplexExpr entry(int piece, long row, long column) {
    for (List<Contribution> group : groups(row)) {
      if (columnOf(group, row) == column) {
        return sum(group, piece, row);
      }
    }
    return ComplexExpr.ZERO;
  }

  /** A term has generators of one kind only. */
  private Collection<List<Contribution>> groups(long row) {
    return units.isEmpty() ? strings.values() : units.getOrDefault(row, Map.of()).values();
  }

  private static long columnOf(List<Contribution> group, long row) {
    return group.get(0).summand().generator().column(row);
  }

  private boolean isEverNonzero(List<Contribution> group, long row) {
    if (group.size() == 1) {
      return true;
    }
    for (int piece = 0; piece < pieces; piece++) {
      if (!sum(group, piece, row).isZero()) {
        return true;
      }
    }
    return false;
  }

  private static ComplexExpr sum(List<Contribution> group, int piece, long row) {
    List<Expr> re = new ArrayList<>();
    List<Expr> im = new ArrayList<>();
    for (Contribution contribution : group) {
      if (contribution.piece() == piece) {
        int phase = contribution.summand().generator().phase(row);
        Expr coefficient = contribution.summand().coefficient();
        (phase % 2 == 0 ? re : im).add(phase < 2 ? coefficient : coefficient.negate());
      }
    }
    return new ComplexExpr(Expr.sum(re), Expr.sum(im));
  }
}
