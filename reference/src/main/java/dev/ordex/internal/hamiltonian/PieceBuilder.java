package dev.ordex.internal.hamiltonian;

import dev.ordex.LimitExceededException;
import dev.ordex.RefusalException;
import dev.ordex.UndefinedValueException;
import dev.ordex.internal.expr.Atom;
import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.expr.Domain;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.HiddenZero;
import dev.ordex.internal.expr.Monomial;
import dev.ordex.internal.expr.Operation;
import dev.ordex.internal.expr.Rewriting;
import dev.ordex.internal.expr.SignSearch;
import dev.ordex.internal.expr.SignSearch.Finding;
import dev.ordex.internal.expr.SignSearch.Zeros;
import dev.ordex.internal.expr.Tails;
import dev.ordex.internal.expr.TaylorExpansion;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.number.Series;
import dev.ordex.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Gives each expression its form on one piece, and refuses switches and poles inside it. */
final class PieceBuilder {

  /** The precision of times: twice what resolves {@link #END_FRACTION} of the piece. */
  private static final int BITS = 256;

  /** The fraction of the piece, at each end, in which a singularity is looked for. */
  private static final Rational END_FRACTION = Rational.HALF.pow(128);

  /** Halvings in the search for a time at which an expression is not zero. */
  private static final int SEARCH_DEPTH = 40;

  /** An odd fraction near 1/2, so that the times tried are not the zeros of a simple wave. */
  private static final Rational OFF_CENTRE = Rational.of(509, 1021);

  /** The times at which a function is looked at closely before it is assumed to be zero. */
  private static final int SAMPLES = 8;

  /** A fraction of the piece that the twelve digits of a message would hardly show. */
  private static final Rational UNPRINTED = Rational.of(10).pow(-10);

  private static final Set<Operation> SINGULAR =
      Set.of(Operation.SQRT, Operation.LOG, Operation.TAN, Operation.RECIPROCAL);

  private final TimeInterval interval;
  private final TimeInterval.Clock clock;
  private final TaylorExpansion throughout;
  private final Set<String> assumed = new LinkedHashSet<>();
  private final Set<Expr> crossing = new LinkedHashSet<>();
  private final Switches switches;
  private final Rewriting forms = new Rewriting(this::settle);
  private final DomainCheck domains = new DomainCheck(this);
  private final Set<Monomial> checked = new HashSet<>();
  private final Set<Expr> bounded = new HashSet<>();
  private final Map<Expr, LimitExceededException> hopeless = new HashMap<>();
  private boolean singularStart;
  private boolean singularEnd;

  PieceBuilder(TimeInterval interval) {
    this.interval = interval;
    this.switches = new Switches(this, interval);
    this.clock = interval.clock(BITS);
    Interval times = clock.start().hull(clock.end()).withBits(Interval.BASE_BITS);
    this.throughout = new TaylorExpansion(times, Interval.ZERO, 0);
  }

  /** What could be neither proved nor refuted so far. */
  List<String> assumed() {
    return List.copyOf(assumed);
  }

  /** The functions whose zeros inside the piece have led to a refusal. */
  List<Expr> crossing() {
    return List.copyOf(crossing);
  }

  void noteCrossing(Expr function) {
    crossing.add(function);
  }

  void assume(String statement) {
    assumed.add(statement);
  }

  /** Where the piece can be cut, if a switch inside it has led to a refusal. */
  Optional<Switches.Cuts> cuts() {
    return switches.cuts();
  }

  TimeInterval.Clock clock() {
    return clock;
  }

  /** Encloses the value of a smooth expression at one time inside the piece. */
  Interval sample(Expr expression) {
    Interval value = expression.over(clock.at(OFF_CENTRE));
    if (value.width().exponentBound() >= 0) {
      value = Constants.within(at(expression, OFF_CENTRE), BITS);
    }
    return value;
  }

  Piece build(List<HamiltonianTerm> terms) {
    List<HamiltonianTerm> settled = new ArrayList<>();
    for (HamiltonianTerm term : terms) {
      List<Summand> summands = new ArrayList<>();
      for (Summand summand : term.summands()) {
        try {
          Expr coefficient = smooth(summand.coefficient());
          if (!coefficient.isZero()) {
            summands.add(new Summand(summand.generator(), coefficient));
          }
        } catch (RefusalException refusal) {
          throw refusal.at(term.place());
        }
      }
      // All pieces share a term that is the same on them, as a pulse may make very many.
      settled.add(
          summands.equals(term.summands())
              ? term
              : new HamiltonianTerm(term.place(), summands, term.basis()));
    }
    return new Piece(interval, settled, singularStart, singularEnd);
  }

  /** The form that an expression has on this piece, where it is then known to be analytic. */
  Expr smooth(Expr expression) {
    if (expression.rational().isPresent()) {
      return expression;
    }
    return switches.attempt(
        () -> withTails(expression, form -> requireBounded(requireDefined(forms.of(form)))));
  }

  /** Like {@link #smooth}, but the result may be unbounded toward an end. */
  Expr analytic(Expr expression) {
    return withTails(expression, form -> requireDefined(forms.of(form)));
  }

  /** Tries a second form if the first is refused: what seemed a zero may be a pulse's tail. */
  private static Expr withTails(Expr expression, UnaryOperator<Expr> check) {
    try {
      return check.apply(expression);
    } catch (RefusalException refusal) {
      try {
        Expr rewritten = Tails.rewrite(expression);
        if (!rewritten.equals(expression)) {
          return check.apply(rewritten);
        }
      } catch (RefusalException stillThere) {
        // The first refusal speaks of what the user wrote.
      }
      throw refusal;
    }
  }

  Expr requireBounded(Expr settled) {
    if (isEntire(settled) && throughout.of(settled).coefficient(0).isFinite()) {
      return settled;
    }
    Expr coefficient =
        settled.isZero() ? settled : settled.multiply(settled.leadingWeight().pow(-1));
    if (!coefficient.isZero() && !bounded.contains(coefficient)) {
      boolean atStart = isSingular(settled, Rational.ZERO);
      singularEnd |= isSingular(settled, Rational.ONE);
      singularStart |= atStart;
      bounded.add(coefficient);
    }
    return settled;
  }

  /** Whether an expression has no divisor, root, logarithm or tangent, and so no singularity. */
  private static boolean isEntire(Expr settled) {
    for (Monomial monomial : settled.terms().keySet()) {
      for (Map.Entry<Atom, Integer> factor : monomial.powers().entrySet()) {
        Atom atom = factor.getKey();
        if (!atom.isConstant()
            && (factor.getValue() < 0
                || SINGULAR.contains(atom.operation())
                || !isEntire(atom.argument()))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Refuses an expression that is not defined here as it was written. */
  void require(Domain domain) {
    Optional<RefusalException> refusal = domains.refusal(domain);
    if (refusal.isPresent()) {
      throw refusal.get();
    }
  }

  boolean isOff(Expr expression) {
    return forms.isOff(expression);
  }

  boolean vanishes(Expr expression) {
    return forms.vanishes(expression);
  }

  /** Refuses a divisor that is zero at more than isolated times. */
  void requireNotZero(ComplexExpr divisor) {
    if (signThroughout(divisor.re()) == 0
        && signThroughout(divisor.im()) == 0
        && !isMostlyNonzero(divisor.re())
        && !isMostlyNonzero(divisor.im())) {
      throw new UndefinedValueException(
          Spelling.quote((divisor.re().isZero() ? divisor.im() : divisor.re()).toString())
              + " is zero, or cannot be told from zero, from t = "
              + interval.describe(Rational.ZERO)
              + " to "
              + interval.describe(Rational.ONE)
              + ", where the term divides by it or takes its logarithm");
    }
  }

  /**
   * Whether the zeros of an expression are isolated. A product is taken factor by factor, so that a
   * kink or a pole that has cancelled, as in abs(x)/abs(x), needs no breakpoint.
   */
  private boolean isMostlyNonzero(Expr expression) {
    if (expression.terms().size() != 1) {
      return !expression.isZero() && isAnalyticAndNonzero(expression);
    }
    return expression.terms().firstKey().powers().keySet().stream().allMatch(this::isMostlyNonzero);
  }

  private boolean isMostlyNonzero(Atom factor) {
    Expr value = Expr.of(factor);
    return signThroughout(value) != 0
        || switch (factor.operation()) {
          case ABS, SQRT, RECIPROCAL -> isMostlyNonzero(factor.argument());
          case TAN -> isMostlyNonzero(factor.argument().apply(Operation.SIN));
          default -> isAnalyticAndNonzero(value);
        };
  }

  /** An analytic function that is not zero at one time has only isolated zeros. */
  private boolean isAnalyticAndNonzero(Expr expression) {
    return witness(analytic(expression)).isPresent()
        || witness(analytic(Tails.rewrite(expression))).isPresent();
  }

  void requireNotNegative(Expr radicand) {
    if (throughout.of(radicand).coefficient(0).lower().signum() >= 0) {
      return;
    }
    Expr settled = analytic(radicand);
    if (!checked.contains(Monomial.of(new Atom(Operation.SQRT, settled), 1))
        && !checked.contains(Monomial.of(new Atom(Operation.LOG, settled), 1))) {
      String written = "a root or logarithm of " + quote(radicand);
      requirePositive(analytic(Tails.rewrite(settled)), written, Zeros.ALLOWED, false);
    }
  }

  int signThroughout(Expr expression) {
    return throughout.of(expression).coefficient(0).sign();
  }

  private boolean isSingular(Expr expression, Rational end) {
    Series nearby = interval.nearEnd(expression, end.signum() == 0, clock.lasting(END_FRACTION), 1);
    if (!nearby.coefficient(0).isFinite()) {
      throw new UndefinedValueException(
          "the term cannot be bounded at t = "
              + interval.describe(end)
              + ": it has a pole there, or a form such as 0/0, or a size over the limit");
    }
    return !nearby.coefficient(1).isFinite();
  }

  private Expr settle(Atom atom, Expr argument) {
    Optional<Expr> root =
        atom.operation() == Operation.SQRT ? Tails.rootOfSquare(argument) : Optional.empty();
    return root.isPresent() ? forms.of(root.get()) : switches.settle(atom, argument);
  }

  Finding search(Expr function, Zeros zeros) {
    // A search that ran out of work would only do so again, for each guard that asks.
    if (hopeless.containsKey(function)) {
      throw hopeless.get(function);
    }
    Finding finding;
    try {
      finding = SignSearch.of(function, interval, zeros);
    } catch (LimitExceededException refusal) {
      if (zeros == Zeros.ALLOWED) {
        hopeless.put(function, refusal);
      }
      throw refusal;
    }
    if (finding.crossing().isPresent()) {
      crossing.add(function);
    }
    return finding;
  }

  /** A time for a message. One that would print as an end is given by its distance from that. */
  String describe(Rational fraction) {
    Rational end = fraction.compareTo(Rational.HALF) < 0 ? Rational.ZERO : Rational.ONE;
    Rational distance = fraction.subtract(end);
    if (distance.signum() == 0 || distance.abs().compareTo(UNPRINTED) > 0) {
      return interval.describe(fraction);
    }
    return interval.describe(end)
        + (distance.signum() > 0 ? " + about " : " - about ")
        + clock.lasting(distance.abs()).upper().toDecimal(1, Round.UP).toString().replace('E', 'e');
  }

  Expr requireDefined(Expr expression) {
    for (Monomial monomial : expression.terms().keySet()) {
      for (Map.Entry<Atom, Integer> factor : monomial.powers().entrySet()) {
        Atom atom = factor.getKey();
        boolean divisor = factor.getValue() < 0;
        Monomial use = Monomial.of(atom, divisor ? -1 : 1);
        if (checked.contains(use)) {
          continue;
        }
        requireDefined(atom.argument());
        if (atom.operation() == Operation.LOG || atom.operation() == Operation.SQRT) {
          requirePositive(
              atom.argument(),
              quote(Expr.of(atom)),
              Zeros.FORBIDDEN,
              atom.operation() == Operation.SQRT);
        } else if (atom.operation() == Operation.TAN) {
          requireNoPole(atom.argument().apply(Operation.COS));
        }
        if (divisor && atom.operation() != Operation.EXP) {
          requireNoPole(Expr.of(atom));
        }
        checked.add(use);
      }
    }
    return expression;
  }

  private void requireNoPole(Expr divisor) {
    if (divisor.isConstant()) {
      if (Constants.sign(divisor) == 0) {
        throw new UndefinedValueException(
            "the term divides by " + quote(divisor) + ", which may be zero");
      }
      return;
    }
    Finding finding = search(divisor, Zeros.FORBIDDEN);
    if (finding.crossing().isPresent()) {
      throw new UndefinedValueException(
              "the term divides by "
                  + quote(divisor)
                  + ", which is zero at t = "
                  + describe(finding.crossing().get()))
          .withRemedy("if that is no pole, list the time under breakpoints");
    }
    assumeZeroAtEnd(finding, divisor);
  }

  private void requirePositive(Expr argument, String written, Zeros zeros, boolean isRoot) {
    if (argument.isConstant()) {
      requireNotNegativeConstant(argument, written);
      return;
    }
    Finding finding = search(argument, zeros);
    if (finding.sign() < 0) {
      throw new UndefinedValueException(
          written + " has a negative argument just after t = " + interval.describe(Rational.ZERO));
    }
    if (finding.crossing().isPresent()) {
      if (isRoot && onlyTouchesZero(argument)) {
        switches.noteZeros(argument, finding.crossing().get());
      }
      throw new UndefinedValueException(
              written
                  + " is singular at t = "
                  + describe(finding.crossing().get())
                  + ", where its argument is zero")
          .withRemedy("if the term stays real and bounded, list that time under breakpoints");
    }
    assumeZeroAtEnd(finding, argument);
  }

  /** A root has a kink where its argument touches zero, as asin(sin(t)) has at π/2. */
  private boolean onlyTouchesZero(Expr radicand) {
    return SignSearch.of(radicand, interval, Zeros.ALLOWED).crossing().isEmpty();
  }

  private void requireNotNegativeConstant(Expr argument, String written) {
    int sign = Constants.sign(argument);
    if (sign < 0) {
      throw new UndefinedValueException(
          written + " has a negative argument just after t = " + interval.describe(Rational.ZERO));
    }
    if (sign == 0 && argument.value(BITS).lower().signum() < 0) {
      if (!HiddenZero.isPlausible(argument)) {
        throw new UndefinedValueException(written + " has an argument that may be negative");
      }
      assumed.add(quote(argument) + " is zero, and not just below it");
    }
  }

  private void assumeZeroAtEnd(Finding finding, Expr function) {
    if (!finding.proved()) {
      assumed.add(quote(function) + " has no zero just beside a breakpoint or an end");
    }
  }

  private static String quote(Expr expression) {
    return Spelling.quote(expression.toString());
  }

  /** Whether a smooth expression with no {@link #witness} may be assumed to be zero throughout. */
  boolean isPlausiblyZero(Expr expression) {
    for (int sample = 1; sample <= SAMPLES; sample++) {
      Rational fraction = OFF_CENTRE.multiply(Rational.of(2L * sample - 1, SAMPLES));
      if (HiddenZero.isPlausible(at(expression, fraction))) {
        return true;
      }
    }
    return false;
  }

  private Expr at(Expr expression, Rational fraction) {
    return expression.substitute(interval.start().add(interval.duration().multiply(fraction)));
  }

  /** A time at which a smooth expression is provably not zero, if a search finds one. */
  Optional<String> witness(Expr expression) {
    Rational from = Rational.ZERO;
    Rational to = Rational.ONE;
    for (int depth = 0; depth < SEARCH_DEPTH; depth++) {
      Rational inner = from.add(to.subtract(from).multiply(OFF_CENTRE));
      if (expression.over(clock.at(inner)).sign() != 0) {
        return Optional.of(interval.describe(inner));
      }
      Dyadic before = expression.over(clock.between(from, inner)).largest();
      if (before.compareTo(expression.over(clock.between(inner, to)).largest()) > 0) {
        to = inner;
      } else {
        from = inner;
      }
    }
    return Constants.sign(at(expression, OFF_CENTRE)) == 0
        ? Optional.empty()
        : Optional.of(interval.describe(OFF_CENTRE));
  }
}
