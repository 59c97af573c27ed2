package dev.ordex.internal.hamiltonian;

import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.Monomial;
import dev.ordex.internal.number.Rational;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A function of time and the constant operator that it multiplies: one f_a(t) P_a of a sum.
 *
 * @param coefficient f_a, which is 1 for the part that is constant
 * @param operator P_a, as terms with constant coefficients and one term for each basis
 */
public record Drive(Expr coefficient, List<HamiltonianTerm> operator) {
  /** Writes a sum of terms as few drives. */
  public static List<Drive> of(List<HamiltonianTerm> terms) {
    List<Drive> whole = collect(terms, false);
    if (whole.size() <= 1) {
      return whole;
    }
    // A sum is better left whole, as its parts may be large and cancel, unless cutting saves work.
    List<Drive> cut = collect(terms, true);
    return cut.size() < whole.size() ? cut : whole;
  }

  private static List<Drive> collect(List<HamiltonianTerm> terms, boolean cutSums) {
    Map<Expr, Map<Basis, List<Summand>>> groups = new LinkedHashMap<>();
    for (HamiltonianTerm term : terms) {
      for (Summand summand : term.summands()) {
        for (Factors factors : factor(summand.coefficient(), cutSums)) {
          groups
              .computeIfAbsent(factors.coefficient(), coefficient -> new LinkedHashMap<>())
              .computeIfAbsent(term.basis(), basis -> new ArrayList<>())
              .add(new Summand(summand.generator(), factors.weight()));
        }
      }
    }
    List<Drive> drives = new ArrayList<>();
    for (Map.Entry<Expr, Map<Basis, List<Summand>>> group : groups.entrySet()) {
      List<HamiltonianTerm> operator = new ArrayList<>();
      for (Map.Entry<Basis, List<Summand>> part : group.getValue().entrySet()) {
        operator.add(new HamiltonianTerm("", part.getValue(), part.getKey()));
      }
      drives.add(new Drive(group.getKey(), List.copyOf(operator)));
    }
    return drives;
  }

  private record Factors(Expr weight, Expr coefficient) {}

  private static List<Factors> factor(Expr coefficient, boolean cutSums) {
    if (coefficient.isConstant()) {
      return List.of(new Factors(coefficient, Expr.ONE));
    }
    if (!cutSums && coefficient.terms().size() > 1) {
      Rational weight = coefficient.leadingWeight();
      return List.of(new Factors(Expr.of(weight), coefficient.multiply(weight.pow(-1))));
    }
    List<Factors> parts = new ArrayList<>();
    for (Map.Entry<Monomial, Rational> term : coefficient.terms().entrySet()) {
      parts.add(
          new Factors(
              Expr.of(term.getKey().factors(true), term.getValue()),
              Expr.of(term.getKey().factors(false), Rational.ONE)));
    }
    return parts;
  }
}
