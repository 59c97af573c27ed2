package dev.ordex.internal.hamiltonian;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.pauli.MatrixUnit;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Writes a matrix, given by entries, as a combination of {@link MatrixUnit}s. An entry whose mirror
 * is left out implies its conjugate there. Where both are given and are not conjugates, a
 * coefficient comes out complex, and {@link HamiltonianBuilder} refuses the term.
 */
public final class HermitianEntries {
  private static final ComplexExpr HALF = ComplexExpr.real(Expr.of(Rational.HALF));

  private final Map<Position, ComplexExpr> entries = new LinkedHashMap<>();

  private record Position(long row, long column) {}

  /** Sets an entry that was not set before. */
  public void put(long row, long column, ComplexExpr value) {
    if (entries.put(new Position(row, column), value) != null) {
      throw new InvalidInputException("the entry [" + row + ", " + column + "] is given twice");
    }
  }

  public Map<Generator, ComplexExpr> coefficients() {
    Map<Generator, ComplexExpr> coefficients = new LinkedHashMap<>();
    for (Position position : entries.keySet()) {
      long low = Math.min(position.row(), position.column());
      long high = Math.max(position.row(), position.column());
      ComplexExpr above = entry(low, high);
      ComplexExpr below = entry(high, low);
      coefficients.put(new MatrixUnit(low, high, false), above.add(below).multiply(HALF));
      if (low != high) {
        coefficients.put(
            new MatrixUnit(low, high, true), above.add(below.negate()).multiply(HALF).rotate(3));
      }
    }
    return coefficients;
  }

  private ComplexExpr entry(long row, long column) {
    ComplexExpr given = entries.get(new Position(row, column));
    return given != null ? given : entries.get(new Position(column, row)).conjugate();
  }
}
