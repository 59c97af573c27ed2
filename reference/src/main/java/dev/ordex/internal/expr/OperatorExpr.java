package dev.ordex.internal.expr;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.pauli.OperatorString;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.runtime.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The value of an expression: strings of operators with complex coefficients, in the order written,
 * and where it is defined.
 */
public final class OperatorExpr {
  public static final OperatorExpr ONE = of(ComplexExpr.ONE);

  private final Map<OperatorString, ComplexExpr> coefficients;
  private final Domain domain;
  private final WrittenSum written;

  /** The coefficients are not copied, and must be a map that cannot be changed. */
  private OperatorExpr(
      Map<OperatorString, ComplexExpr> coefficients, Domain domain, WrittenSum written) {
    this.coefficients = coefficients;
    this.domain = domain;
    this.written = isScalar() ? WrittenSum.NONE : written;
  }

  public static OperatorExpr of(OperatorString string, ComplexExpr coefficient) {
    return new OperatorExpr(
        coefficient.isZero() ? Map.of() : Map.of(string, coefficient),
        Domain.EVERYWHERE,
        WrittenSum.NONE);
  }

  public static OperatorExpr of(PauliString string, ComplexExpr coefficient) {
    return of(OperatorString.of(string), coefficient);
  }

  /** A multiple of the identity. */
  public static OperatorExpr of(ComplexExpr scalar) {
    return of(OperatorString.IDENTITY, scalar);
  }

  /** A sum, in time that is linear in its length. */
  public static OperatorExpr sum(List<OperatorExpr> addends) {
    if (addends.size() == 1) {
      return addends.get(0);
    }
    Map<OperatorString, List<ComplexExpr>> collected = new LinkedHashMap<>();
    for (OperatorExpr addend : addends) {
      for (Map.Entry<OperatorString, ComplexExpr> entry : addend.coefficients.entrySet()) {
        collected.computeIfAbsent(entry.getKey(), key -> new ArrayList<>()).add(entry.getValue());
      }
    }
    Map<OperatorString, ComplexExpr> sums = new LinkedHashMap<>();
    for (Map.Entry<OperatorString, List<ComplexExpr>> entry : collected.entrySet()) {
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
        Collections.unmodifiableMap(sums),
        Domain.common(addends.stream().map(OperatorExpr::domain).toList()),
        new WrittenSum(ComplexExpr.ONE, List.copyOf(addends)));
  }

  /**
   * The addends as they were written, through brackets, parameters and scalar factors. A product of
   * operators is one addend.
   */
  public List<OperatorExpr> addends() {
    return WrittenSum.flatten(this);
  }

  WrittenSum written() {
    return written;
  }

  /** The same value, which {@link #addends} leaves whole. */
  OperatorExpr asOneAddend() {
    return new OperatorExpr(coefficients, domain, WrittenSum.NONE);
  }

  public Domain domain() {
    return domain;
  }

  /** The same value, defined where all of these hold. */
  public OperatorExpr within(Domain... domains) {
    return new OperatorExpr(coefficients, Domain.common(List.of(domains)), written);
  }

  /** Each string whose coefficient is not zero. */
  public Map<OperatorString, ComplexExpr> coefficients() {
    return coefficients;
  }

  /** Whether this is a multiple of the identity. */
  public boolean isScalar() {
    return coefficients.size() == (coefficients.containsKey(OperatorString.IDENTITY) ? 1 : 0);
  }

  /**
   * The scalar that this is.
   *
   * @param role what needs a scalar, for the refusal
   */
  public ComplexExpr scalar(String role) {
    if (!isScalar()) {
      throw new InvalidInputException(
          role + " must be a scalar, with no Pauli matrix or other operator in it");
    }
    return coefficients.getOrDefault(OperatorString.IDENTITY, ComplexExpr.ZERO);
  }

  /**
   * The whole number that this is.
   *
   * @param role what needs one, for the refusal
   */
  long integer(String role) {
    ComplexExpr value = scalar(role);
    Rational whole =
        value
            .re()
            .rational()
            .filter(x -> value.im().isZero() && x.isInteger())
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        role
                            + " must be a whole number"
                            + (value.isConstant() ? "" : ", and cannot depend on t")));
    if (whole.bitLength() >= Limits.INDEX_QUBITS) {
      throw Limits.exceeded(role, "2^" + (Limits.INDEX_QUBITS - 1), "");
    }
    return whole.numerator().longValue();
  }

  OperatorExpr adjoint() {
    Map<OperatorString, ComplexExpr> adjoint = new LinkedHashMap<>();
    coefficients.forEach((string, value) -> adjoint.put(string.adjoint(), value.conjugate()));
    return new OperatorExpr(Collections.unmodifiableMap(adjoint), domain, WrittenSum.NONE);
  }

  public OperatorExpr negate() {
    return multiply(of(ComplexExpr.ONE.negate()));
  }

  public OperatorExpr multiply(OperatorExpr right) {
    WrittenSum scaled =
        isScalar()
            ? right.written.times(scalar("a factor"))
            : right.isScalar() ? written.times(right.scalar("a factor")) : WrittenSum.NONE;
    OperatorExpr product = sum(OperatorProduct.expand(coefficients, right.coefficients));
    return new OperatorExpr(product.coefficients, Domain.ofProduct(this, right), scaled);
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
