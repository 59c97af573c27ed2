package dev.ordex.internal.hamiltonian;

import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.OperatorExpr;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.pauli.OperatorString;
import dev.ordex.internal.pauli.QuditGenerator;
import dev.ordex.internal.pauli.Register;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes an operator as a combination of generators, which is real if it is Hermitian. */
public final class Generators {
  private static final ComplexExpr HALF = ComplexExpr.real(Expr.of(Rational.HALF));

  private Generators() {}

  /** Pauli strings on qubits, and {@link QuditGenerator}s on any other register. */
  public static Map<Generator, ComplexExpr> of(OperatorExpr operator, Register register) {
    Map<OperatorString, ComplexExpr> given = operator.coefficients();
    Map<Generator, ComplexExpr> result = new LinkedHashMap<>();
    given.forEach(
        (string, value) -> {
          if (register.isQubits()) {
            result.put(string.paulis(), value);
          } else if (string.side() == 0) {
            result.put(new QuditGenerator(register, string, false), value);
          } else if (string.side() > 0 || !given.containsKey(string.adjoint())) {
            OperatorString upper = string.side() > 0 ? string : string.adjoint();
            ComplexExpr above = given.getOrDefault(upper, ComplexExpr.ZERO);
            ComplexExpr below = given.getOrDefault(upper.adjoint(), ComplexExpr.ZERO);
            boolean hermitian = above.equals(below.conjugate());
            result.put(
                new QuditGenerator(register, upper, false),
                hermitian ? ComplexExpr.real(above.re()) : above.add(below).multiply(HALF));
            result.put(
                new QuditGenerator(register, upper, true),
                hermitian
                    ? ComplexExpr.real(above.im())
                    : above.add(below.negate()).multiply(HALF).rotate(3));
          }
        });
    result.values().removeIf(ComplexExpr::isZero);
    return result;
  }

  /**
   * The terms of an operator that is split, in the order written. On qubits each string of each
   * addend is a term, and otherwise each addend is. What is not Hermitian by itself is added up, by
   * string on qubits and otherwise by the subsystems that it acts on.
   */
  public static List<Map<Generator, ComplexExpr>> split(OperatorExpr operator, Register register) {
    List<Map<Generator, ComplexExpr>> terms = new ArrayList<>();
    Map<Generator, Map<Generator, ComplexExpr>> byString = new HashMap<>();
    Map<List<Integer>, Map<Generator, ComplexExpr>> bySupport = new HashMap<>();
    for (OperatorExpr addend : operator.addends()) {
      Map<Generator, ComplexExpr> own = of(addend, register);
      if (!own.values().stream().allMatch(value -> value.im().isZero())) {
        own.forEach(
            (generator, value) -> {
              Map<Generator, ComplexExpr> term =
                  generator instanceof QuditGenerator qudits
                      ? bySupport.computeIfAbsent(qudits.string().support(), key -> start(terms))
                      : byString.computeIfAbsent(generator, key -> start(terms));
              term.merge(generator, value, ComplexExpr::add);
            });
      } else if (register.isQubits()) {
        own.forEach((generator, value) -> start(terms).put(generator, value));
      } else {
        terms.add(own);
      }
    }
    terms.removeIf(term -> term.values().stream().allMatch(ComplexExpr::isZero));
    return terms.isEmpty() ? List.of(Map.of()) : terms;
  }

  private static Map<Generator, ComplexExpr> start(List<Map<Generator, ComplexExpr>> terms) {
    Map<Generator, ComplexExpr> term = new LinkedHashMap<>();
    terms.add(term);
    return term;
  }
}
