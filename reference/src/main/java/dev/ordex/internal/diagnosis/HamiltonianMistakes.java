package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.ReferenceEvolution;
import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.hamiltonian.GivenBounds;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.HamiltonianBuilder;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.hamiltonian.Summand;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.pauli.PauliString;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Mistakes that amount to evolving under another Hamiltonian, or over another interval. */
public final class HamiltonianMistakes {
  private static final Rational MINUS_ONE = Rational.of(-1);
  private static final Rational TWO = Rational.of(2);

  /** The sign of all of H, which is also a convention that goes with any other mistake. */
  static final InjectedMistake SIGN =
      scaling(
          MistakeKind.SIGN,
          MINUS_ONE,
          "The candidate evolves by exp(+iHt). Negate every exponent, to get exp(-iHt).");

  private HamiltonianMistakes() {}

  static List<InjectedMistake> scalings(ReferenceEvolution evolution) {
    return List.of(
        SIGN,
        scaling(
            MistakeKind.HALF_ANGLE,
            Rational.HALF,
            "Every angle is half of what it should be. Double them: a gate such as rz(a) is"
                + " exp(-iaZ/2), so exp(-icZt) needs a = 2ct."
                + ScaleFit.meaningOf(0.5, evolution, "The factor is also")),
        scaling(
            MistakeKind.DOUBLE_ANGLE,
            TWO,
            "Every angle is twice what it should be. Halve them: look for a factor 2 that is"
                + " applied twice, or for whole steps where a symmetric formula takes halves."
                + ScaleFit.meaningOf(2, evolution, "The factor is also")));
  }

  private static InjectedMistake scaling(MistakeKind kind, Rational factor, String advice) {
    return new InjectedMistake(
        new Mistake(kind, advice), evolution -> HamiltonianEdits.scaled(evolution, factor));
  }

  static List<InjectedMistake> missingTerms(Hamiltonian hamiltonian) {
    return termsOf(hamiltonian)
        .map(
            j ->
                ofTerm(
                    new Mistake(
                        MistakeKind.MISSING_TERM,
                        "The candidate leaves out "
                            + TermText.name(hamiltonian, j)
                            + ". Check the bounds of the loop over the terms."),
                    j,
                    term -> new HamiltonianTerm(term.place(), List.of(), term.basis())))
        .toList();
  }

  /** Mistakes in one term, or in one Pauli string of a term. */
  static Stream<InjectedMistake> partial(Hamiltonian hamiltonian) {
    return Stream.concat(
        termsOf(hamiltonian).flatMap(j -> scalingsOfTerm(hamiltonian, j)),
        IntStream.range(0, hamiltonian.terms().size())
            .boxed()
            .flatMap(j -> missingStrings(hamiltonian, j)));
  }

  private static Stream<InjectedMistake> scalingsOfTerm(Hamiltonian hamiltonian, int j) {
    String angle = "The angle of " + TermText.name(hamiltonian, j);
    return Stream.of(
        ofTerm(
            new Mistake(
                MistakeKind.SIGN, angle + " has the wrong sign. Negate it.", Mistake.Form.PARTIAL),
            j,
            term -> HamiltonianEdits.scaled(term, MINUS_ONE)),
        ofTerm(
            new Mistake(
                MistakeKind.HALF_ANGLE,
                angle + " is half of what it should be. Double it.",
                Mistake.Form.PARTIAL),
            j,
            term -> HamiltonianEdits.scaled(term, Rational.HALF)),
        ofTerm(
            new Mistake(
                MistakeKind.DOUBLE_ANGLE,
                angle + " is twice what it should be. Halve it.",
                Mistake.Form.PARTIAL),
            j,
            term -> HamiltonianEdits.scaled(term, TWO)));
  }

  private static Stream<InjectedMistake> missingStrings(Hamiltonian hamiltonian, int j) {
    List<Summand> summands = hamiltonian.terms().get(j).summands();
    return eachOfSeveral(summands.size())
        .map(i -> summands.get(i).generator())
        .filter(
            generator ->
                generator instanceof PauliString && !generator.equals(PauliString.IDENTITY))
        .map(
            lost ->
                ofTerm(
                    new Mistake(
                        MistakeKind.MISSING_TERM,
                        "The candidate leaves "
                            + hamiltonian.register().label(lost)
                            + " out of "
                            + TermText.name(hamiltonian, j)
                            + ". Add it.",
                        Mistake.Form.PARTIAL),
                    j,
                    term -> HamiltonianEdits.without(term, lost)));
  }

  /** The terms in which a mistake is more than a global phase. */
  private static Stream<Integer> termsOf(Hamiltonian hamiltonian) {
    return eachOfSeveral(hamiltonian.terms().size())
        .filter(j -> !TermText.isPhase(hamiltonian.terms().get(j)));
  }

  /** The indices of parts; a mistake in the only part would be a mistake of the whole. */
  private static Stream<Integer> eachOfSeveral(int count) {
    return IntStream.range(0, count > 1 ? count : 0).boxed();
  }

  static List<InjectedMistake> origins(ReferenceEvolution evolution) {
    if (evolution.isConstant()) {
      return List.of();
    }
    TimeInterval interval = evolution.hamiltonian().interval();
    List<InjectedMistake> all = new ArrayList<>();
    if (!interval.start().isZero()) {
      String start = interval.describe(Rational.ZERO);
      all.add(
          shift(
              interval.start().negate(),
              "The candidate's clock starts at 0. Evaluate H at "
                  + start
                  + " plus the time passed."));
      all.add(shift(interval.start(), "The start, " + start + ", is added twice. Add it once."));
    }
    if (evolution.formula().isPresent()) {
      Expr step = interval.duration().multiply(Rational.of(1, evolution.formula().get().steps()));
      all.add(shift(step, "The candidate's clock is one step ahead. Count the steps from 0."));
      all.add(
          shift(
              step.negate(), "The candidate's clock is one step behind. Add a step to each time."));
    }
    return all;
  }

  private static InjectedMistake shift(Expr by, String advice) {
    return new InjectedMistake(
        new Mistake(MistakeKind.TIME_ORIGIN, advice),
        evolution -> {
          TimeInterval interval = evolution.hamiltonian().interval();
          return over(
              evolution, new TimeInterval(interval.start().add(by), interval.end().add(by)));
        });
  }

  /** The same terms over another interval, where they are checked again. */
  static ReferenceEvolution over(ReferenceEvolution evolution, TimeInterval interval) {
    Hamiltonian hamiltonian = evolution.hamiltonian();
    HamiltonianBuilder builder =
        new HamiltonianBuilder(hamiltonian.source(), hamiltonian.register(), interval);
    Stream.concat(
            hamiltonian.pieces().stream().map(piece -> piece.interval().start()),
            Stream.of(hamiltonian.interval().end()))
        .filter(time -> Constants.sign(time.subtract(interval.start())) > 0)
        .filter(time -> Constants.sign(time.subtract(interval.end())) < 0)
        .forEach(builder::addBreakpoint);
    for (HamiltonianTerm term : hamiltonian.terms()) {
      Map<Generator, ComplexExpr> coefficients = new LinkedHashMap<>();
      term.summands()
          .forEach(s -> coefficients.put(s.generator(), ComplexExpr.real(s.coefficient())));
      builder.addTerm(term.place(), coefficients, term.basis());
    }
    return evolution.withHamiltonian(builder.build(GivenBounds.NONE));
  }

  private static InjectedMistake ofTerm(
      Mistake mistake, int index, UnaryOperator<HamiltonianTerm> change) {
    return new InjectedMistake(
        mistake, evolution -> HamiltonianEdits.ofTerm(evolution, index, change));
  }
}
