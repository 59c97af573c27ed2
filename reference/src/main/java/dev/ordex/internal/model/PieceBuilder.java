package dev.ordex.internal.model;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.UndefinedValueException;
import dev.ordex.internal.base.Spelling;
import dev.ordex.internal.model.SignSearch.Finding;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Series;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Settles the switches of coefficients on one span, and refuses jumps and poles inside it. */
final class PieceBuilder {
  private static final int BITS = 256;

  /** The fraction of the span, at each end, in which a singularity is looked for. */
  private static final Rational SLIVER = Rational.HALF.pow(128);

  /** Halvings in the search for a time at which an expression is not zero. */
  private static final int SEARCH_DEPTH = 40;

  private final Span span;
  private final Span.Clock clock;
  private final Expansion throughout;
  private final Set<String> assumed;
  private final Rewriting switches = new Rewriting(this::settle);
  private final Set<Monomial> checked = new HashSet<>();
  private final Set<Expr> bounded = new HashSet<>();
  private boolean singularStart;
  private boolean singularEnd;

  /** What cannot be proved is added to {@code assumed}. */
  PieceBuilder(Span span, Set<String> assumed) {
    this.span = span;
    this.clock = span.clock(BITS);
    Interval times = clock.start().hull(clock.end()).withBits(Interval.BASE_BITS);
    this.throughout = new Expansion(times, Interval.ZERO, 0);
    this.assumed = assumed;
  }

  Piece build(List<Term> terms) {
    List<Term> settled = new ArrayList<>();
    for (Term term : terms) {
      List<Summand> summands = new ArrayList<>();
      for (Summand summand : term.summands()) {
        try {
          Expr coefficient = smooth(summand.coefficient());
          if (!coefficient.isZero()) {
            summands.add(new Summand(summand.generator(), coefficient));
          }
        } catch (RefusalException fault) {
          throw fault.at(term.place());
        }
      }
      settled.add(new Term(term.place(), summands, term.basis()));
    }
    return new Piece(span, settled, singularStart, singularEnd);
  }

  /** The form that an expression has on this span, where it is then known to be analytic. */
  Expr smooth(Expr expression) {
    if (expression.rational().isPresent()) {
      return expression;
    }
    Expr settled = switches.of(expression);
    requireDefined(settled);
    if (!settled.isZero() && bounded.add(settled.multiply(settled.leadingWeight().pow(-1)))) {
      singularStart |= isSingular(settled, Rational.ZERO);
      singularEnd |= isSingular(settled, Rational.ONE);
    }
    return settled;
  }

  private boolean isSingular(Expr expression, Rational end) {
    Series nearby = span.nearEnd(expression, end.signum() == 0, clock.lasting(SLIVER), 1);
    if (!nearby.coefficient(0).isFinite()) {
      throw new UndefinedValueException(
          "the term cannot be bounded at t = "
              + span.describe(end)
              + ": it has a pole there, or a form such as 0/0, or a size over the limit");
    }
    return !nearby.coefficient(1).isFinite();
  }

  private Expr settle(Operation operation, Expr argument) {
    boolean step = operation == Operation.STEP;
    if ((!step && operation != Operation.ABS) || argument.rational().isPresent()) {
      return argument.apply(operation);
    }
    requireDefined(argument);
    // Of many switches, nearly all are far from this span and need no search.
    int sign = throughout.of(argument).coefficient(0).sign();
    sign = sign != 0 ? sign : closeSign(operation, argument);
    return step ? Expr.of(sign > 0 ? 1 : 0) : argument.multiply(Rational.of(sign));
  }

  private int closeSign(Operation operation, Expr argument) {
    String written = Spelling.quote(operation.label() + "(" + argument + ")");
    int sign =
        argument.isConstant()
            ? Constants.sign(argument)
            : signInside(argument, operation == Operation.STEP, written);
    if (sign == 0) {
      throw new InvalidInputException("the argument of " + written + " cannot be told from zero");
    }
    return sign;
  }

  private int signInside(Expr argument, boolean step, String written) {
    Finding finding = SignSearch.of(argument, span, false);
    if (finding.crossing().isPresent()) {
      throw new InvalidInputException(
              written
                  + (step ? " jumps" : " has a kink")
                  + " at t = "
                  + span.describe(finding.crossing().get())
                  + ", which is not a breakpoint")
          .withRemedy("list that time exactly under breakpoints");
    }
    if (!finding.proved()) {
      assumed.add(written + " switches exactly at a breakpoint or an end, and not just beside it");
    }
    return finding.sign();
  }

  private void requireDefined(Expr expression) {
    for (Monomial monomial : expression.terms().keySet()) {
      for (Map.Entry<Atom, Integer> factor : monomial.powers().entrySet()) {
        Atom atom = factor.getKey();
        boolean divisor = factor.getValue() < 0;
        if (!checked.add(Monomial.of(atom, divisor ? -1 : 1))) {
          continue;
        }
        requireDefined(atom.argument());
        if (atom.operation() == Operation.LOG || atom.operation() == Operation.SQRT) {
          requirePositive(atom);
        } else if (atom.operation() == Operation.TAN) {
          requireNoPole(atom.argument().apply(Operation.COS));
        }
        if (divisor && atom.operation() != Operation.EXP) {
          requireNoPole(Expr.of(atom));
        }
      }
    }
  }

  private void requireNoPole(Expr divisor) {
    Optional<Rational> zero =
        divisor.isConstant() ? Optional.empty() : SignSearch.of(divisor, span, true).crossing();
    if (zero.isPresent()) {
      throw new UndefinedValueException(
              "the term divides by "
                  + Spelling.quote(divisor.toString())
                  + ", which is zero at t = "
                  + span.describe(zero.get()))
          .withRemedy("if that is no pole, list the time under breakpoints");
    }
  }

  private void requirePositive(Atom atom) {
    Expr argument = atom.argument();
    Finding finding =
        argument.isConstant()
            ? new Finding(Constants.sign(argument), Optional.empty(), true)
            : SignSearch.of(argument, span, true);
    String written = Spelling.quote(atom.toString());
    if (finding.sign() < 0) {
      throw new UndefinedValueException(
          written + " has a negative argument just after t = " + span.describe(Rational.ZERO));
    }
    if (finding.crossing().isPresent()) {
      throw new UndefinedValueException(
              written
                  + " is singular at t = "
                  + span.describe(finding.crossing().get())
                  + ", where its argument is zero")
          .withRemedy("if the term stays real and bounded, list that time" + " under breakpoints");
    }
  }

  /** A time at which a smooth expression is provably not zero, if a search finds one. */
  Optional<String> witness(Expr expression) {
    Rational from = Rational.ZERO;
    Rational to = Rational.ONE;
    for (int depth = 0; depth < SEARCH_DEPTH; depth++) {
      // An odd fraction, so that the times tried are not the zeros of a simple wave.
      Rational inner = from.add(to.subtract(from).multiply(Rational.of(509, 1021)));
      if (expression.over(clock.at(inner)).sign() != 0) {
        return Optional.of(span.describe(inner));
      }
      Dyadic before = expression.over(clock.between(from, inner)).largest();
      if (before.compareTo(expression.over(clock.between(inner, to)).largest()) > 0) {
        to = inner;
      } else {
        from = inner;
      }
    }
    return Optional.empty();
  }
}
