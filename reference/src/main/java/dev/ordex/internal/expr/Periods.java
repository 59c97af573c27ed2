package dev.ordex.internal.expr;

import dev.ordex.internal.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Proves by algebra that functions of time share a period. Time may enter only through sines and
 * cosines of ωt + φ, and the frequencies must be rational multiples of one constant.
 */
public final class Periods {
  private Periods() {}

  /** A positive common period, if one is proved and some function is not constant. */
  public static Optional<Expr> common(List<Expr> functions) {
    List<Expr> frequencies = new ArrayList<>();
    if (!functions.stream().allMatch(function -> collect(function, frequencies))
        || frequencies.isEmpty()) {
      return Optional.empty();
    }
    Expr unit = frequencies.get(0).multiply(frequencies.get(0).leadingWeight().pow(-1));
    BigInteger numerator = BigInteger.ZERO;
    BigInteger denominator = BigInteger.ONE;
    for (Expr frequency : frequencies) {
      Rational multiple = frequency.leadingWeight();
      if (!frequency.equals(unit.multiply(multiple))) {
        return Optional.empty();
      }
      numerator = numerator.gcd(multiple.numerator());
      denominator =
          denominator.multiply(
              multiple.denominator().divide(denominator.gcd(multiple.denominator())));
    }
    int sign = Constants.sign(unit);
    if (sign == 0) {
      return Optional.empty();
    }
    Rational cycles = Rational.of(denominator).divide(Rational.of(numerator));
    return Optional.of(Expr.PI.multiply(cycles.multiply(Rational.of(2L * sign, 1))).divide(unit));
  }

  /** Adds the frequencies of a function, and says whether time enters in no other way. */
  private static boolean collect(Expr function, List<Expr> frequencies) {
    for (Monomial addend : function.terms().keySet()) {
      for (Atom atom : addend.factors(false).powers().keySet()) {
        boolean circular = atom.operation() == Operation.SIN || atom.operation() == Operation.COS;
        Optional<Expr> frequency = circular ? slope(atom.argument()) : Optional.empty();
        if (frequency.isPresent() && !frequency.get().isZero()) {
          frequencies.add(frequency.get());
        } else if (atom.operation() == Operation.TIME || !collect(atom.argument(), frequencies)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The ω of ωt + φ, if the function has that form. */
  private static Optional<Expr> slope(Expr function) {
    Expr slope = Expr.ZERO;
    for (Map.Entry<Monomial, Rational> addend : function.terms().entrySet()) {
      Map<Atom, Integer> varying = addend.getKey().factors(false).powers();
      if (varying.isEmpty()) {
        continue;
      }
      Atom atom = varying.keySet().iterator().next();
      Optional<Expr> inner =
          switch (atom.operation()) {
            case TIME -> Optional.of(Expr.ONE);
            case GROUP -> slope(atom.argument());
            default -> Optional.empty();
          };
      if (inner.isEmpty() || !varying.equals(Map.of(atom, 1))) {
        return Optional.empty();
      }
      Expr factor = Expr.of(addend.getKey().factors(true), addend.getValue());
      slope = slope.add(factor.multiply(inner.get()));
    }
    return Optional.of(slope);
  }
}
