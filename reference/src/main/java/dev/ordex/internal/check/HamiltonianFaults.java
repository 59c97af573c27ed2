package dev.ordex.internal.check;

import dev.ordex.internal.model.ComplexExpr;
import dev.ordex.internal.model.Constants;
import dev.ordex.internal.model.Expr;
import dev.ordex.internal.model.Generator;
import dev.ordex.internal.model.GivenBounds;
import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.model.HamiltonianBuilder;
import dev.ordex.internal.model.PauliString;
import dev.ordex.internal.model.Piece;
import dev.ordex.internal.model.Span;
import dev.ordex.internal.model.Summand;
import dev.ordex.internal.model.Term;
import dev.ordex.internal.number.Rational;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Mistakes that amount to evolving under another Hamiltonian, or over another interval. */
final class HamiltonianFaults {
  private static final Rational MINUS_ONE = Rational.of(-1);
  private static final Rational TWO = Rational.of(2);

  /** The sign of all of H, which is also a convention that goes with any other mistake. */
  static final Variation SIGN =
      scaling(
          Mistake.SIGN,
          MINUS_ONE,
          "The candidate evolves by exp(+iHt). Negate every exponent, to get exp(-iHt).");

  private HamiltonianFaults() {}

  static List<Variation> scalings() {
    return List.of(
        SIGN,
        scaling(
            Mistake.HALF_ANGLE,
            Rational.HALF,
            "Every angle is half of what it should be. Double them: a gate such as rz(a) is"
                + " exp(-iaZ/2), so exp(-icZt) needs a = 2ct."),
        scaling(
            Mistake.DOUBLE_ANGLE,
            TWO,
            "Every angle is twice what it should be. Halve them: look for a factor 2 that is"
                + " applied twice, or for whole steps where a symmetric formula takes halves."));
  }

  private static Variation scaling(Mistake mistake, Rational factor, String advice) {
    return new Variation(
        new Fault(mistake, advice), model -> changed(model, (j, term) -> scaled(term, factor)));
  }

  static List<Variation> missingTerms(Hamiltonian problem) {
    return eachOfSeveral(problem.terms().size())
        .map(
            j ->
                ofTerm(
                    new Fault(
                        Mistake.MISSING_TERM,
                        "The candidate leaves out "
                            + name(problem, j)
                            + ". Check the bounds of the loop over the terms."),
                    j,
                    term -> new Term(term.place(), List.of(), term.basis())))
        .toList();
  }

  /** Faults in one term, or in one Pauli string of a term. */
  static Stream<Variation> partial(Hamiltonian problem) {
    return Stream.concat(
        eachOfSeveral(problem.terms().size()).flatMap(j -> scalingsOfTerm(problem, j)),
        IntStream.range(0, problem.terms().size())
            .boxed()
            .flatMap(j -> missingStrings(problem, j)));
  }

  private static Stream<Variation> scalingsOfTerm(Hamiltonian problem, int j) {
    String angle = "The angle of " + name(problem, j);
    return Stream.of(
        ofTerm(
            new Fault(Mistake.SIGN, angle + " has the wrong sign. Negate it.", true),
            j,
            term -> scaled(term, MINUS_ONE)),
        ofTerm(
            new Fault(
                Mistake.HALF_ANGLE, angle + " is half of what it should be. Double it.", true),
            j,
            term -> scaled(term, Rational.HALF)),
        ofTerm(
            new Fault(Mistake.DOUBLE_ANGLE, angle + " is twice what it should be. Halve it.", true),
            j,
            term -> scaled(term, TWO)));
  }

  private static Stream<Variation> missingStrings(Hamiltonian problem, int j) {
    List<Summand> summands = problem.terms().get(j).summands();
    return eachOfSeveral(summands.size())
        .map(i -> summands.get(i).generator())
        .filter(generator -> generator instanceof PauliString)
        .map(
            lost ->
                ofTerm(
                    new Fault(
                        Mistake.MISSING_TERM,
                        "The candidate leaves "
                            + problem.register().label(lost)
                            + " out of "
                            + name(problem, j)
                            + ". Add it.",
                        true),
                    j,
                    term -> without(term, lost)));
  }

  private static Term without(Term term, Generator lost) {
    return new Term(
        term.place(),
        term.summands().stream().filter(summand -> !summand.generator().equals(lost)).toList(),
        term.basis());
  }

  /** The indices of parts; a fault in the only part would be a fault of the whole. */
  private static Stream<Integer> eachOfSeveral(int count) {
    return IntStream.range(0, count > 1 ? count : 0).boxed();
  }

  private static String name(Hamiltonian problem, int j) {
    return "term " + j + " (" + problem.terms().get(j).place() + ")";
  }

  static List<Variation> origins(Model model) {
    if (isConstant(model.problem())) {
      return List.of();
    }
    Span span = model.problem().span();
    List<Variation> all = new ArrayList<>();
    if (!span.start().isZero()) {
      String start = span.describe(Rational.ZERO);
      all.add(
          shift(
              span.start().negate(),
              "The candidate's clock starts at 0. Evaluate H at "
                  + start
                  + " plus the time passed."));
      all.add(shift(span.start(), "The start, " + start + ", is added twice. Add it once."));
    }
    if (model.formula().isPresent()) {
      Expr step = span.duration().multiply(Rational.of(1, model.formula().get().steps()));
      all.add(shift(step, "The candidate's clock is one step ahead. Count the steps from 0."));
      all.add(
          shift(
              step.negate(), "The candidate's clock is one step behind. Add a step to each time."));
    }
    return all;
  }

  static boolean isConstant(Hamiltonian problem) {
    return problem.terms().stream()
        .flatMap(term -> term.summands().stream())
        .allMatch(summand -> summand.coefficient().isConstant());
  }

  private static Variation shift(Expr by, String advice) {
    return new Variation(
        new Fault(Mistake.TIME_ORIGIN, advice),
        model -> {
          Span span = model.problem().span();
          return over(model, new Span(span.start().add(by), span.end().add(by)));
        });
  }

  /** The same terms over another interval, where they are checked again. */
  static Model over(Model model, Span span) {
    Hamiltonian problem = model.problem();
    HamiltonianBuilder builder = new HamiltonianBuilder(problem.source(), problem.register(), span);
    Stream.concat(
            problem.pieces().stream().map(piece -> piece.span().start()),
            Stream.of(problem.span().end()))
        .filter(time -> Constants.sign(time.subtract(span.start())) > 0)
        .filter(time -> Constants.sign(time.subtract(span.end())) < 0)
        .forEach(builder::addBreakpoint);
    for (Term term : problem.terms()) {
      Map<Generator, ComplexExpr> coefficients = new LinkedHashMap<>();
      term.summands()
          .forEach(s -> coefficients.put(s.generator(), ComplexExpr.real(s.coefficient())));
      builder.addTerm(term.place(), coefficients, term.basis());
    }
    return model.withProblem(builder.build(GivenBounds.NONE));
  }

  private static Variation ofTerm(Fault fault, int index, UnaryOperator<Term> change) {
    return new Variation(
        fault, model -> changed(model, (j, term) -> j == index ? change.apply(term) : term));
  }

  private static Term scaled(Term term, Rational factor) {
    return new Term(
        term.place(),
        term.summands().stream()
            .map(
                summand -> new Summand(summand.generator(), summand.coefficient().multiply(factor)))
            .toList(),
        term.basis());
  }

  private static Model changed(Model model, BiFunction<Integer, Term, Term> change) {
    UnaryOperator<List<Term>> each =
        terms ->
            IntStream.range(0, terms.size()).mapToObj(j -> change.apply(j, terms.get(j))).toList();
    Hamiltonian old = model.problem();
    List<Piece> pieces =
        old.pieces().stream()
            .map(
                p -> new Piece(p.span(), each.apply(p.terms()), p.singularStart(), p.singularEnd()))
            .toList();
    return model.withProblem(
        new Hamiltonian(
            old.source(),
            old.register(),
            old.span(),
            each.apply(old.terms()),
            pieces,
            GivenBounds.NONE,
            old.assumed()));
  }
}
