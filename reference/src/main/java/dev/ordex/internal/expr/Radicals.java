package dev.ordex.internal.expr;

import dev.ordex.internal.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The square roots that ladder operators bring. Each is kept as a whole number times roots of
 * distinct primes, so that equal products have equal forms and a term can be proved Hermitian.
 */
final class Radicals {
  /** One instance for each prime, since an atom is compared with itself at no cost. */
  private static final Map<Integer, Monomial> PRIME_ROOTS = new ConcurrentHashMap<>();

  private Radicals() {}

  /** The root of a positive whole number. */
  static Expr root(int radicand) {
    Monomial roots = Monomial.ONE;
    int whole = 1;
    int rest = radicand;
    for (int prime = 2; prime * prime <= rest; prime++) {
      for (; rest % (prime * prime) == 0; rest /= prime * prime) {
        whole *= prime;
      }
      if (rest % prime == 0) {
        roots = roots.multiply(primeRoot(prime));
        rest /= prime;
      }
    }
    return Expr.of(rest > 1 ? roots.multiply(primeRoot(rest)) : roots, Rational.of(whole));
  }

  private static Monomial primeRoot(int prime) {
    return PRIME_ROOTS.computeIfAbsent(
        prime, key -> Monomial.of(new Atom(Operation.SQRT, Expr.of(key)), 1));
  }

  /** The same value, with each square of a fraction's root multiplied out. */
  static ComplexExpr reduce(ComplexExpr value) {
    return new ComplexExpr(reduce(value.re()), reduce(value.im()));
  }

  private static Expr reduce(Expr value) {
    if (value.isZero()) {
      return value;
    }
    List<Expr> addends = new ArrayList<>();
    for (Map.Entry<Monomial, Rational> term : value.terms().entrySet()) {
      Monomial monomial = term.getKey();
      Rational weight = term.getValue();
      for (Map.Entry<Atom, Integer> factor : term.getKey().powers().entrySet()) {
        Atom atom = factor.getKey();
        int squares = factor.getValue() / 2;
        Optional<Rational> radicand =
            atom.operation() == Operation.SQRT && squares > 0
                ? atom.argument().rational()
                : Optional.empty();
        if (radicand.isPresent()) {
          monomial = monomial.multiply(Monomial.of(atom, -2L * squares));
          weight = weight.multiply(radicand.get().pow(squares));
        }
      }
      addends.add(Expr.of(monomial, weight));
    }
    return Expr.sum(addends);
  }
}
