package dev.ordex.internal.expr;

import dev.ordex.UndefinedValueException;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.runtime.Limits;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * An exact real function of t, in a normal form: a sum of monomials with rational weights. Equal
 * forms are equal functions, so {@link #isZero} is a proof; the converse does not hold. A form has
 * the value of what was written wherever that is defined, and {@link Domain} says where that is.
 */
public final class Expr implements Comparable<Expr> {
  /** The size of an exact number: room for any product of a few literals. */
  private static final int MAX_BITS = 1 << 16;

  public static final Expr ZERO = new Expr(new TreeMap<>());
  public static final Expr ONE = of(1);
  public static final Expr TIME = of(new Atom(Operation.TIME, ZERO));
  public static final Expr PI = of(new Atom(Operation.PI, ZERO));

  private final SortedMap<Monomial, Rational> terms;
  private final boolean constant;
  private final int size;
  private final int depth;
  private final int hash;

  private Expr(SortedMap<Monomial, Rational> terms) {
    boolean timeless = true;
    long operations = terms.size();
    int deepest = 0;
    for (Map.Entry<Monomial, Rational> term : terms.entrySet()) {
      requireShort(term.getValue().bitLength());
      for (Atom atom : term.getKey().powers().keySet()) {
        timeless &= atom.isConstant();
        operations += 1 + atom.argument().size;
        deepest = Math.max(deepest, 1 + atom.argument().depth);
      }
    }
    Limits.require(operations, Limits.EXPRESSION_SIZE, "the size of an expression", "");
    Limits.require(deepest, Limits.NESTING, "the nesting of an expression", "");
    this.terms = Collections.unmodifiableSortedMap(terms);
    this.constant = timeless;
    this.size = (int) operations;
    this.depth = deepest;
    this.hash = terms.hashCode();
  }

  private static void requireShort(long bits) {
    Limits.require(bits, MAX_BITS, "the length of an exact number in bits", "");
  }

  public static Expr of(long value) {
    return of(Rational.of(value));
  }

  public static Expr of(Rational value) {
    return of(Monomial.ONE, value);
  }

  public static Expr of(Atom atom) {
    return of(Monomial.of(atom, 1), Rational.ONE);
  }

  public static Expr of(Monomial monomial, Rational weight) {
    if (monomial.powers().size() == 1) {
      Atom only = monomial.powers().firstKey();
      if (only.operation() == Operation.GROUP && monomial.powers().get(only) == 1) {
        return only.argument().multiply(weight);
      }
    }
    SortedMap<Monomial, Rational> terms = new TreeMap<>();
    accumulate(terms, monomial, weight);
    return new Expr(terms);
  }

  /** A sum, in time that is linear in its length. */
  public static Expr sum(Collection<Expr> addends) {
    if (addends.size() == 1) {
      return addends.iterator().next();
    }
    SortedMap<Monomial, Rational> terms = new TreeMap<>();
    for (Expr addend : addends) {
      for (Map.Entry<Monomial, Rational> term : addend.terms.entrySet()) {
        accumulate(terms, term.getKey(), term.getValue());
      }
    }
    return new Expr(terms);
  }

  private static void accumulate(Map<Monomial, Rational> terms, Monomial key, Rational weight) {
    Rational before = terms.get(key);
    Rational total = before == null ? weight : before.add(weight);
    if (total.signum() == 0) {
      terms.remove(key);
    } else {
      terms.put(key, total);
    }
  }

  /** Each monomial with its weight. */
  public SortedMap<Monomial, Rational> terms() {
    return terms;
  }

  /** Whether this is provably zero at all times. */
  public boolean isZero() {
    return terms.isEmpty();
  }

  /** Whether t does not occur. */
  public boolean isConstant() {
    return constant;
  }

  /** The number of operations, as a measure of the cost of one evaluation. */
  public int size() {
    return size;
  }

  /** The value, if it is a plain fraction. */
  public Optional<Rational> rational() {
    if (isZero()) {
      return Optional.of(Rational.ZERO);
    }
    return terms.size() == 1 ? Optional.ofNullable(terms.get(Monomial.ONE)) : Optional.empty();
  }

  /** The weight of the first monomial of an expression that is not zero. */
  public Rational leadingWeight() {
    return terms.get(terms.firstKey());
  }

  public Expr add(Expr other) {
    return isZero() ? other : other.isZero() ? this : sum(List.of(this, other));
  }

  public Expr subtract(Expr other) {
    return add(other.negate());
  }

  public Expr negate() {
    return multiply(Rational.ONE.negate());
  }

  public Expr multiply(Rational factor) {
    return factor.equals(Rational.ONE) || isZero() ? this : distribute(Monomial.ONE, factor);
  }

  /** The product. Only a constant is multiplied into a sum. */
  public Expr multiply(Expr other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    if (other.isSimpleConstant() && !isSimpleConstant()) {
      return other.multiply(this);
    }
    if (isSimpleConstant() && other.terms.size() > 1 && !dividesBy(other)) {
      return other.distribute(terms.firstKey(), leadingWeight());
    }
    return of(
        asMonomial().multiply(other.asMonomial()), leadingWeight().multiply(other.leadingWeight()));
  }

  /** Whether this product has that sum as a divisor, so that the two cancel if it is left whole. */
  private boolean dividesBy(Expr sum) {
    return sum.constant
        && terms.firstKey().powers().getOrDefault(sum.asMonomial().powers().firstKey(), 0) < 0;
  }

  private boolean isSimpleConstant() {
    return constant && terms.size() == 1;
  }

  private Expr distribute(Monomial monomial, Rational factor) {
    SortedMap<Monomial, Rational> product = new TreeMap<>();
    for (Map.Entry<Monomial, Rational> term : terms.entrySet()) {
      accumulate(product, term.getKey().multiply(monomial), term.getValue().multiply(factor));
    }
    return new Expr(product);
  }

  /** This divided by its leading weight, as one product. */
  private Monomial asMonomial() {
    if (terms.size() == 1) {
      return terms.firstKey();
    }
    return Monomial.of(new Atom(Operation.GROUP, multiply(leadingWeight().pow(-1))), 1);
  }

  public Expr divide(Expr divisor) {
    return multiply(divisor.pow(-1));
  }

  /** An integer power; 0^0 is 1. */
  public Expr pow(int exponent) {
    if (exponent == 0 || exponent == 1) {
      return exponent == 0 ? ONE : this;
    }
    if (isZero()) {
      if (exponent < 0) {
        throw new UndefinedValueException("division by zero");
      }
      return ZERO;
    }
    requireShort((leadingWeight().bitLength() - 1L) * Math.abs((long) exponent));
    Monomial power = Monomial.ONE;
    Expr unsigned = ONE;
    for (Map.Entry<Atom, Integer> factor : asMonomial().powers().entrySet()) {
      Atom atom = factor.getKey();
      if (atom.operation() == Operation.ABS && exponent % 2 == 0) {
        // An even power of |x| has no kink.
        unsigned = unsigned.multiply(atom.argument().pow(factor.getValue()).pow(exponent));
      } else if (atom.operation() == Operation.SQRT && exponent % 2 == 0 && atom.hasCurve()) {
        // Nor has |W|² of a complex pulse, where W is zero. Other roots stay as they are written.
        unsigned = unsigned.multiply(atom.argument().pow(factor.getValue()).pow(exponent / 2));
      } else if (exponent < 0 && atom.isSwitch()) {
        Atom reciprocal = new Atom(Operation.RECIPROCAL, of(atom));
        power = power.multiply(Monomial.of(reciprocal, -(long) factor.getValue() * exponent));
      } else {
        power = power.multiply(Monomial.of(atom, (long) factor.getValue() * exponent));
      }
    }
    return of(power, leadingWeight().pow(exponent)).multiply(unsigned);
  }

  /** A function of this expression. */
  public Expr apply(Operation function) {
    return Identities.apply(function, this);
  }

  /** This expression with another in place of t. */
  public Expr substitute(Expr time) {
    return new Rewriting(
            (atom, argument) -> atom.operation() == Operation.TIME ? time : atom.at(argument))
        .of(this);
  }

  /** Encloses a constant. */
  public Interval value(int bits) {
    if (!constant) {
      throw new IllegalStateException(this + " depends on t");
    }
    return over(Interval.ZERO.withBits(bits));
  }

  /** Encloses all values at the given times, at their precision. */
  public Interval over(Interval times) {
    return new TaylorExpansion(times, Interval.ZERO, 0).of(this).coefficient(0);
  }

  @Override
  public int compareTo(Expr other) {
    if (terms == other.terms || hash != other.hash) {
      return Integer.compare(hash, other.hash);
    }
    Iterator<Map.Entry<Monomial, Rational>> theirs = other.terms.entrySet().iterator();
    for (Map.Entry<Monomial, Rational> mine : terms.entrySet()) {
      if (!theirs.hasNext()) {
        return 1;
      }
      Map.Entry<Monomial, Rational> their = theirs.next();
      int order = mine.getKey().compareTo(their.getKey());
      order = order != 0 ? order : mine.getValue().compareTo(their.getValue());
      if (order != 0) {
        return order;
      }
    }
    return theirs.hasNext() ? -1 : 0;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Expr that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** The expression as a problem file could hold it. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" + ").setEmptyValue("0");
    terms.forEach(
        (monomial, weight) -> {
          if (monomial.powers().isEmpty()) {
            text.add(weight.toString());
          } else if (weight.abs().equals(Rational.ONE)) {
            text.add((weight.signum() < 0 ? "-" : "") + monomial);
          } else {
            text.add(weight + "*" + monomial);
          }
        });
    return text.toString().replace("+ -", "- ");
  }
}
