package dev.ordex.internal.expr;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.runtime.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The value of an expression: Pauli strings with complex coefficients, in the order written, and
 * where it is defined.
 */
public final class OperatorExpr {
  public static final OperatorExpr ONE = of(ComplexExpr.ONE);

  private final Map<PauliString, ComplexExpr> coefficients;
  private final Domain domain;

  private OperatorExpr(Map<PauliString, ComplexExpr> coefficients, Domain domain) {
    this.coefficients = Collections.unmodifiableMap(coefficients);
    this.domain = domain;
  }

  public static OperatorExpr of(PauliString string, ComplexExpr coefficient) {
    return new OperatorExpr(
        coefficient.isZero() ? Map.of() : Map.of(string, coefficient), Domain.EVERYWHERE);
  }

  /** A multiple of the identity. */
  public static OperatorExpr of(ComplexExpr scalar) {
    return of(PauliString.IDENTITY, scalar);
  }

  /** A sum, in time that is linear in its length. */
  public static OperatorExpr sum(List<OperatorExpr> addends) {
    if (addends.size() == 1) {
      return addends.get(0);
    }
    Map<PauliString, List<ComplexExpr>> collected = new LinkedHashMap<>();
    for (OperatorExpr addend : addends) {
      for (Map.Entry<PauliString, ComplexExpr> entry : addend.coefficients.entrySet()) {
        collected.computeIfAbsent(entry.getKey(), key -> new ArrayList<>()).add(entry.getValue());
      }
    }
    Map<PauliString, ComplexExpr> sums = new LinkedHashMap<>();
    for (Map.Entry<PauliString, List<ComplexExpr>> entry : collected.entrySet()) {
      List<Expr> re = new ArrayList<>();
      List<Expr> im = new ArrayList<>();
      for (ComplexExpr value : entry.getValue()) {
        re.add(value.re());
        im.add(value.im());
      }
      ComplexExpr total = new ComplexExpr(Expr.sum(re), Expr.sum(im));
      if (!total.isZero()) {
        sums.put(entry.getKey(), total);
      }
    }
    return new OperatorExpr(
        sums, Domain.common(addends.stream().map(OperatorExpr::domain).toList()));
  }

  public Domain domain() {
    return domain;
  }

  /** The same value, defined where all of these hold. */
  public OperatorExpr within(Domain... domains) {
    return new OperatorExpr(coefficients, Domain.common(List.of(domains)));
  }

  /** Each string whose coefficient is not zero. */
  public Map<PauliString, ComplexExpr> coefficients() {
    return coefficients;
  }

  /** Whether this is a multiple of the identity. */
  public boolean isScalar() {
    return coefficients.size() == (coefficients.containsKey(PauliString.IDENTITY) ? 1 : 0);
  }

  /**
   * The scalar that this is.
   *
   * @param role what needs a scalar, for the refusal
   */
  public ComplexExpr scalar(String role) {
    if (!isScalar()) {
      throw new InvalidInputException(role + " must be a scalar, with no Pauli matrix in it");
    }
    return coefficients.getOrDefault(PauliString.IDENTITY, ComplexExpr.ZERO);
  }

  public OperatorExpr negate() {
    return multiply(of(ComplexExpr.ONE.negate()));
  }

  public OperatorExpr multiply(OperatorExpr right) {
    if (coefficients.size() > 1 && right.coefficients.size() > 1) {
      Limits.require(
          (long) coefficients.size() * right.coefficients.size(),
          Limits.EXPANSION,
          "the number of Pauli strings in a product of sums",
          "");
    }
    List<OperatorExpr> products = new ArrayList<>();
    for (Map.Entry<PauliString, ComplexExpr> a : coefficients.entrySet()) {
      for (Map.Entry<PauliString, ComplexExpr> b : right.coefficients.entrySet()) {
        PauliString.Product product = a.getKey().multiply(b.getKey());
        products.add(
            of(product.string(), a.getValue().multiply(b.getValue()).rotate(product.phase())));
      }
    }
    return sum(products).within(Domain.ofProduct(this, right));
  }

  /** One over a scalar. */
  OperatorExpr reciprocal() {
    ComplexExpr divisor = scalar("a divisor");
    return of(divisor.reciprocal()).within(domain, Domain.ofDivisor(divisor));
  }

  /** A function of a scalar. */
  OperatorExpr apply(Operation function) {
    ComplexExpr argument = scalar("the argument of " + function.label());
    return of(argument.apply(function)).within(domain, Domain.ofFunction(function, argument));
  }

  /** A power of a scalar, or a natural power of an operator. */
  OperatorExpr pow(OperatorExpr power) {
    ComplexExpr exponent = power.scalar("an exponent");
    if (isScalar()) {
      ComplexExpr base = scalar("the base");
      return of(base.pow(exponent)).within(domain, power.domain, Domain.ofPower(base, exponent));
    }
    Optional<Integer> natural = exponent.integer().filter(n -> n >= 0);
    if (natural.isEmpty()) {
      throw new InvalidInputException("the power of an operator must be 0, 1, 2, ...");
    }
    return pow(natural.get()).within(domain, power.domain);
  }

  private OperatorExpr pow(int exponent) {
    if (exponent == 0) {
      return of(ComplexExpr.ONE);
    }
    OperatorExpr half = pow(exponent / 2);
    return exponent % 2 == 0 ? half.multiply(half) : half.multiply(half).multiply(this);
  }
}
