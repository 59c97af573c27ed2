package dev.ordex.internal.paper.bounds;

import dev.ordex.internal.expr.Atom;
import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.expr.Derivatives;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.Monomial;
import dev.ordex.internal.expr.Operation;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.number.Rational;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** Finds a common period of functions, so that a search for their largest value can stay in it. */
final class Period {
  /** An argument with more operations is not differentiated, and so counts as not periodic. */
  private static final int MAX_SIZE = 100;

  /** With more distinct frequencies, a common period would be too long to help. */
  private static final int MAX_FREQUENCIES = 16;

  private final Set<Expr> frequencies = new LinkedHashSet<>();

  private Period() {}

  /** The first common period of the functions, or the whole interval if none fits inside it. */
  static TimeInterval first(Collection<Expr> functions, TimeInterval interval) {
    Period period = new Period();
    if (!functions.stream().allMatch(period::collect) || period.frequencies.isEmpty()) {
      return interval;
    }
    return period
        .length()
        .filter(length -> Constants.sign(interval.duration().subtract(length)) > 0)
        .map(length -> new TimeInterval(interval.start(), interval.start().add(length)))
        .orElse(interval);
  }

  /** Whether t occurs only as sin(ωt + φ) or cos(ωt + φ). */
  private boolean collect(Expr function) {
    for (Monomial monomial : function.terms().keySet()) {
      for (Atom atom : monomial.powers().keySet()) {
        if (atom.operation() == Operation.TIME || !(isWave(atom) || collect(atom.argument()))) {
          return false;
        }
      }
    }
    return frequencies.size() <= MAX_FREQUENCIES;
  }

  private boolean isWave(Atom atom) {
    if ((atom.operation() != Operation.SIN && atom.operation() != Operation.COS)
        || atom.argument().size() > MAX_SIZE) {
      return false;
    }
    Expr frequency = Derivatives.of(atom.argument());
    if (!frequency.isConstant() || Constants.sign(frequency) == 0) {
      return false;
    }
    frequencies.add(frequency.multiply(Rational.of(Constants.sign(frequency))));
    return true;
  }

  /** The common period, if each frequency is a rational multiple of the first. */
  private Optional<Expr> length() {
    Expr base = frequencies.iterator().next();
    BigInteger periods = BigInteger.ONE;
    for (Expr frequency : frequencies) {
      Optional<Rational> ratio = frequency.divide(base).rational();
      if (ratio.isEmpty() || periods.bitLength() > Long.SIZE) {
        return Optional.empty();
      }
      periods = periods.multiply(ratio.get().multiply(Rational.of(periods)).denominator());
    }
    return Optional.of(Expr.PI.multiply(Rational.of(periods.shiftLeft(1))).divide(base));
  }
}
