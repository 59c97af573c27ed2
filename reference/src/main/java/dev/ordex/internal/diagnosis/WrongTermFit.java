package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.ReferenceEvolution;
import dev.ordex.internal.diagnosis.plain.PlainSimulator;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.hamiltonian.Basis;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.hamiltonian.Summand;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.pauli.PauliString;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** Finds the one coefficient or the one string in which the candidate's H is not the problem's. */
final class WrongTermFit {
  /** Points of the scan on each side of 1. They are fewer than for all of H, as terms are many. */
  private static final int POINTS = 16;

  /** The closest few strings get a fitted coefficient. */
  private static final int REFITTED = 3;

  /** An added string is first tried at so many radians, of either sign, or at the error if less. */
  private static final double TRIAL_ANGLE = 0.5;

  /**
   * A decimal of up to five digits, as people type them, has a numerator and a denominator of so
   * few bits.
   */
  static final int ROUND_BITS = 17;

  /** One Pauli string of one term. */
  private record Site(int term, Summand summand) {
    Generator string() {
      return summand.generator();
    }
  }

  /** A term with one free number in it. */
  private interface TermFamily {
    HamiltonianTerm at(HamiltonianTerm written, Rational value);
  }

  /** A string in place of a site's, with the distance that the same coefficient leaves. */
  private record Replacement(Site site, PauliString string, double distance) {}

  /** A string as a new term, which acts after so many of the problem's. */
  private record Addition(PauliString string, int place, Residual.Minimum weight) {}

  private final Residual residual;
  private final Hamiltonian hamiltonian;
  private final List<Site> sites = new ArrayList<>();
  private final List<Replacement> replacements = new ArrayList<>();

  WrongTermFit(Residual residual) {
    this.residual = residual;
    this.hamiltonian = residual.hamiltonian();
    for (int j = 0; j < hamiltonian.terms().size(); j++) {
      HamiltonianTerm term = hamiltonian.terms().get(j);
      for (Summand summand : TermText.isPauliSum(term) ? term.summands() : List.<Summand>of()) {
        if (!summand.generator().equals(PauliString.IDENTITY)) {
          sites.add(new Site(j, summand));
        }
      }
    }
  }

  /** Fits a factor on each term, and on each string of a term that has several. */
  void searchCoefficients() {
    for (int j = 0; j < hamiltonian.terms().size(); j++) {
      HamiltonianTerm term = hamiltonian.terms().get(j);
      if (hamiltonian.terms().size() > 1 && !TermText.isPhase(term)) {
        fit(j, HamiltonianEdits::scaled, term.summands(), Mistake.Form.FITTED_COEFFICIENT);
      }
    }
    for (Site site : sites) {
      if (hamiltonian.terms().get(site.term()).summands().size() > 1) {
        fit(
            site.term(),
            replaced(site, site.string()),
            List.of(site.summand()),
            Mistake.Form.FITTED_COEFFICIENT);
      }
      if (!site.summand().coefficient().isConstant()) {
        Summand constant = new Summand(site.string(), Expr.ONE);
        TermFamily frozen =
            (term, value) ->
                plus(HamiltonianEdits.without(term, site.string()), site.string(), value);
        fit(site.term(), frozen, List.of(constant), Mistake.Form.FITTED_COEFFICIENT);
      }
    }
  }

  /** Tries other strings in place of each, with the same coefficient. */
  void searchStrings() {
    if (sites.isEmpty()) {
      return;
    }
    StringSuggestions suggestions = new StringSuggestions(residual);
    // The string whose absence hurts least is the likeliest to be absent.
    Map<Site, Double> absent = new HashMap<>();
    sites.forEach(site -> absent.put(site, residual.distance(without(site))));
    List<Site> likely = sites.stream().sorted(Comparator.comparing(absent::get)).toList();
    for (Site site : likely) {
      tryStrings(site, suggestions.slips((PauliString) site.string()));
    }
    for (Site site : likely) {
      if (!residual.isSettledBelow(Mistake.Form.FITTED_FACTOR)) {
        tryStrings(
            site,
            suggestions.steepest(
                without(site), j -> j == site.term(), site.summand().coefficient()));
      }
    }
  }

  private ReferenceEvolution without(Site site) {
    return HamiltonianEdits.ofTerm(
        residual.evolution(), site.term(), term -> HamiltonianEdits.without(term, site.string()));
  }

  private void tryStrings(Site site, List<PauliString> strings) {
    for (PauliString string : strings) {
      if (string.equals(site.string())) {
        continue;
      }
      TermFamily family = replaced(site, string);
      // A wrong string often has a wrong sign as well.
      double same = residual.distance(inTerm(site.term(), family).apply(1));
      double distance = Math.min(same, residual.distance(inTerm(site.term(), family).apply(-1)));
      if (residual.isPromising(distance)) {
        residual.offer(
            changing(
                site.term(), family, Rational.of(distance == same ? 1 : -1), Mistake.Form.STRING));
      }
      // On one qubit, another axis with a free angle reaches too much.
      if (hamiltonian.qubits() > 1) {
        replacements.add(new Replacement(site, string, distance));
      }
    }
  }

  /** Fits the coefficients of the closest replacements, and then of a string that was added. */
  void searchNewStrings() {
    replacements.stream()
        .distinct()
        .sorted(Comparator.comparingDouble(Replacement::distance))
        .limit(REFITTED)
        .forEachOrdered(
            one ->
                fit(
                    one.site().term(),
                    replaced(one.site(), one.string()),
                    List.of(one.site().summand()),
                    Mistake.Form.FITTED_STRING));
    if (hamiltonian.register().isQubits() && !residual.tester().isSettled()) {
      searchAddition();
    }
  }

  private void searchAddition() {
    int terms = hamiltonian.terms().size();
    double length = PlainSimulator.constant(hamiltonian.interval().duration());
    double trial = Math.min(TRIAL_ANGLE, residual.tester().criteria().error()) / length;
    List<Addition> leads =
        new StringSuggestions(residual)
            .steepest(residual.evolution(), j -> j == terms / 2, Expr.ONE).stream()
                .flatMap(
                    string ->
                        Stream.of(trial, -trial).map(weight -> added(string, terms / 2, weight)))
                .sorted(Comparator.comparingDouble(one -> one.weight().distance()))
                .limit(REFITTED)
                .toList();
    List<Addition> fitted = new ArrayList<>();
    for (Addition lead : leads) {
      int first = residual.evolution().formula().isPresent() ? 0 : terms;
      for (int place = terms; place >= first; place--) {
        Residual.Minimum weight =
            residual.descend(asTerm(lead.string(), place), lead.weight().value(), length);
        fitted.add(new Addition(lead.string(), place, weight));
        if (residual.isSharp(weight.distance())) {
          offer(fitted.get(fitted.size() - 1));
          return;
        }
      }
    }
    fitted.stream()
        .min(Comparator.comparingDouble(one -> one.weight().distance()))
        .ifPresent(best -> refine(best, length));
  }

  /** Offers the best new term, and tries its string inside each of the problem's terms. */
  private void refine(Addition best, double length) {
    if (!residual.isPromising(best.weight().distance())) {
      return;
    }
    offer(best);
    for (int j = 0;
        j < hamiltonian.terms().size() && residual.evolution().formula().isPresent();
        j++) {
      if (TermText.isPauliSum(hamiltonian.terms().get(j))) {
        TermFamily family = (term, value) -> plus(term, best.string(), value);
        Residual.Minimum weight =
            residual.descend(inTerm(j, family), best.weight().value(), length);
        offer(j, family, weight, Rational.ONE, Mistake.Form.FITTED_STRING);
      }
    }
  }

  private Addition added(PauliString string, int place, double weight) {
    return new Addition(
        string,
        place,
        new Residual.Minimum(weight, residual.distance(asTerm(string, place).apply(weight))));
  }

  private DoubleFunction<ReferenceEvolution> asTerm(PauliString string, int place) {
    return weight ->
        inserted(residual.evolution(), place, newTerm(string, Residual.exactly(weight)));
  }

  private static HamiltonianTerm newTerm(PauliString string, Rational weight) {
    return plus(new HamiltonianTerm("", List.of(), Basis.Named.COMPUTATIONAL), string, weight);
  }

  private static ReferenceEvolution inserted(
      ReferenceEvolution evolution, int place, HamiltonianTerm term) {
    return HamiltonianEdits.ofTerms(
        evolution,
        terms -> {
          List<HamiltonianTerm> more = new ArrayList<>(terms);
          more.add(place, term);
          return more;
        });
  }

  private void offer(Addition addition) {
    int place = addition.place();
    Rational weight =
        residual.shortest(asTerm(addition.string(), place), addition.weight(), Rational.ONE);
    if (isUnsupported(addition.string(), weight)) {
      return;
    }
    HamiltonianTerm term = newTerm(addition.string(), weight);
    Optional<String> text = TermText.of(term, hamiltonian.register());
    String where =
        residual.evolution().formula().isEmpty()
            ? ""
            : place == 0 ? ", before term 0" : ", after term " + (place - 1);
    String advice =
        "The candidate also applies "
            + text.orElse("a string")
            + where
            + ". Remove it, or add it to the problem.";
    residual.offer(
        new InjectedMistake(
            new Mistake(
                MistakeKind.WRONG_TERM, advice, Mistake.Form.FITTED_STRING, Optional.empty(), text),
            evolution -> inserted(evolution, place, term)));
  }

  /**
   * A string that commutes with all of H adds one number to the result, which any stray gate along
   * it would fit. Then only a round weight speaks for a term.
   */
  private boolean isUnsupported(PauliString string, Rational weight) {
    return weight.bitLength() > ROUND_BITS
        && sites.stream().allMatch(site -> string.commutesWith((PauliString) site.string()));
  }

  private static HamiltonianTerm plus(HamiltonianTerm term, Generator string, Rational weight) {
    return HamiltonianEdits.holding(
        term,
        Stream.concat(term.summands().stream(), Stream.of(new Summand(string, Expr.of(weight)))));
  }

  private static TermFamily replaced(Site site, Generator string) {
    return (term, factor) ->
        HamiltonianEdits.replacing(
            term, site.string(), old -> new Summand(string, old.coefficient().multiply(factor)));
  }

  private DoubleFunction<ReferenceEvolution> inTerm(int j, TermFamily family) {
    return value ->
        HamiltonianEdits.ofTerm(
            residual.evolution(), j, term -> family.at(term, Residual.exactly(value)));
  }

  /** Fits the free number of a term, which is a factor on the given summands. */
  private void fit(int j, TermFamily family, List<Summand> scaled, Mistake.Form form) {
    Expr coefficient = scaled.get(0).coefficient();
    Rational unit =
        scaled.size() == 1 && coefficient.terms().size() == 1
            ? coefficient.leadingWeight()
            : Rational.ONE;
    offer(
        j,
        family,
        residual.bestFactor(inTerm(j, family), residual.angle(scaled), POINTS),
        unit,
        form);
  }

  private void offer(
      int j, TermFamily family, Residual.Minimum best, Rational unit, Mistake.Form form) {
    if (residual.isPromising(best.distance())) {
      residual.offer(changing(j, family, residual.shortest(inTerm(j, family), best, unit), form));
    }
  }

  private InjectedMistake changing(int j, TermFamily family, Rational value, Mistake.Form form) {
    HamiltonianTerm written = hamiltonian.terms().get(j);
    HamiltonianTerm applied = family.at(written, value);
    Optional<String> whole = TermText.of(applied, hamiltonian.register());
    String how =
        contrast(written, applied)
            .map(text -> "term " + j + " was applied as " + text)
            .or(
                () ->
                    contrast(apartFrom(written, applied), apartFrom(applied, written))
                        .map(text -> "a part of term " + j + " was applied as " + text))
            .orElseGet(
                () ->
                    applied.equals(HamiltonianEdits.scaled(written, value))
                        ? "term "
                            + j
                            + " was applied with a factor of "
                            + TermText.rounded(value.approximate(), 12)
                        : "a part of term " + j + " was changed");
    String advice =
        "In the candidate, "
            + how
            + ". Correct the code, or the problem at "
            + written.place()
            + ".";
    return new InjectedMistake(
        new Mistake(MistakeKind.WRONG_TERM, advice, form, Optional.empty(), whole),
        evolution -> HamiltonianEdits.ofTerm(evolution, j, term -> family.at(term, value)));
  }

  private Optional<String> contrast(HamiltonianTerm written, HamiltonianTerm applied) {
    return TermText.of(applied, hamiltonian.register())
        .flatMap(
            is -> TermText.of(written, hamiltonian.register()).map(was -> is + ", not " + was));
  }

  private static HamiltonianTerm apartFrom(HamiltonianTerm term, HamiltonianTerm other) {
    Set<Summand> shared = Set.copyOf(other.summands());
    return HamiltonianEdits.holding(
        term, term.summands().stream().filter(one -> !shared.contains(one)));
  }
}
