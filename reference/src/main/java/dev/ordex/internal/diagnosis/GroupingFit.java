package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.ReferenceEvolution;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.hamiltonian.Summand;
import dev.ordex.internal.pauli.Generator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds where a right formula cuts H into exponentials, if not where the problem cuts it. */
final class GroupingFit {
  /** Neighbours are also tried in equal runs of up to this many. */
  private static final int MAX_RUN = 4;

  /** Groups that are spelled out in the advice. */
  private static final int MAX_SHOWN = 4;

  /** A term, or one Pauli string of a term that has several. */
  private record Part(int term, Optional<Generator> string) {}

  private final Hamiltonian hamiltonian;
  private final List<Part> parts = new ArrayList<>();

  GroupingFit(Hamiltonian hamiltonian) {
    this.hamiltonian = hamiltonian;
    for (int j = 0; j < hamiltonian.terms().size(); j++) {
      HamiltonianTerm term = hamiltonian.terms().get(j);
      if (TermText.isPauliSum(term) && term.summands().size() > 1) {
        for (Summand summand : term.summands()) {
          parts.add(new Part(j, Optional.of(summand.generator())));
        }
      } else {
        parts.add(new Part(j, Optional.empty()));
      }
    }
  }

  /** One exponential for each Pauli string, if that is not the problem's own grouping. */
  Optional<InjectedMistake> singleStrings() {
    return regrouping(starts(i -> true), Mistake.Form.PARTIAL);
  }

  /** One exponential of all of H, or of as much as shares a basis. */
  Optional<InjectedMistake> wholeSteps() {
    return regrouping(starts(i -> false), Mistake.Form.PARTIAL);
  }

  /** Descends from the problem's grouping, from single strings, and from terms in equal runs. */
  void search(Residual residual) {
    List<List<Integer>> from =
        new ArrayList<>(List.of(written(), starts(i -> true), starts(i -> false)));
    for (int run = 2; run <= MAX_RUN; run++) {
      int length = run;
      from.add(starts(i -> opensTerm(i) && parts.get(i).term() % length == 0));
    }
    Descent<List<Integer>> descent =
        new Descent<>(
            residual,
            starts -> residual.distance(regrouped(residual.evolution(), starts)),
            List.of(this::neighbours));
    descent
        .best(from)
        .flatMap(found -> regrouping(nearestToWritten(found, descent), Mistake.Form.REARRANGED))
        .ifPresent(residual::offer);
  }

  /** The parts that start a group: those that are wanted, and those that cannot join the last. */
  private List<Integer> starts(IntPredicate wanted) {
    return IntStream.range(0, parts.size())
        .filter(i -> i == 0 || wanted.test(i) || !canJoin(i))
        .boxed()
        .toList();
  }

  private List<Integer> written() {
    return starts(this::opensTerm);
  }

  private boolean opensTerm(int part) {
    return part == 0 || parts.get(part).term() != parts.get(part - 1).term();
  }

  /** A term has one basis, and generators of one kind. */
  private boolean canJoin(int part) {
    HamiltonianTerm before = hamiltonian.terms().get(parts.get(part - 1).term());
    HamiltonianTerm term = hamiltonian.terms().get(parts.get(part).term());
    return !opensTerm(part)
        || (before.basis().equals(term.basis()) && kind(before).equals(kind(term)));
  }

  private static Optional<Class<?>> kind(HamiltonianTerm term) {
    return term.summands().stream().findFirst().map(one -> one.generator().getClass());
  }

  private List<Integer> toggled(List<Integer> starts, int part) {
    Set<Integer> old = Set.copyOf(starts);
    return starts(i -> old.contains(i) != (i == part));
  }

  private Stream<List<Integer>> neighbours(List<Integer> starts) {
    return IntStream.range(1, parts.size()).mapToObj(part -> toggled(starts, part));
  }

  /** A cut between parts that commute changes nothing, so it goes where the problem has it. */
  private List<Integer> nearestToWritten(List<Integer> found, Descent<List<Integer>> descent) {
    double reach = 2 * descent.distance(found) + FitCriteria.FLOOR;
    List<Integer> starts = found;
    for (int part = 1; part < parts.size(); part++) {
      if (starts.contains(part) != opensTerm(part)
          && descent.distance(toggled(starts, part)) <= reach) {
        starts = toggled(starts, part);
      }
    }
    return starts;
  }

  private List<List<Part>> groups(List<Integer> starts) {
    return IntStream.range(0, starts.size())
        .mapToObj(
            g ->
                parts.subList(
                    starts.get(g), g + 1 < starts.size() ? starts.get(g + 1) : parts.size()))
        .toList();
  }

  private ReferenceEvolution regrouped(ReferenceEvolution evolution, List<Integer> starts) {
    List<List<Part>> groups = groups(starts);
    return HamiltonianEdits.ofTerms(
        evolution, terms -> groups.stream().map(group -> sum(group, terms)).toList());
  }

  private static HamiltonianTerm sum(List<Part> group, List<HamiltonianTerm> terms) {
    HamiltonianTerm first = terms.get(group.get(0).term());
    if (group.size() == 1 && group.get(0).string().isEmpty()) {
      return first;
    }
    return HamiltonianEdits.holding(
        first,
        group.stream()
            .flatMap(
                part ->
                    terms.get(part.term()).summands().stream()
                        .filter(one -> part.string().map(one.generator()::equals).orElse(true))));
  }

  private Optional<InjectedMistake> regrouping(List<Integer> starts, Mistake.Form form) {
    return Optional.of(starts)
        .filter(other -> !other.equals(written()))
        .map(
            other ->
                new InjectedMistake(
                    new Mistake(
                        MistakeKind.TERM_GROUPING,
                        "This is no mistake in the code. " + advice(other),
                        form),
                    evolution -> regrouped(evolution, other)));
  }

  private String advice(List<Integer> starts) {
    List<List<Part>> groups = groups(starts);
    if (starts.size() == parts.size()) {
      List<String> split =
          parts.stream()
              .filter(part -> part.string().isPresent())
              .map(Part::term)
              .distinct()
              .map(j -> TermText.name(hamiltonian, j))
              .toList();
      return "It takes one exponential for each Pauli string, where the problem takes one for each term. Add 'split: true' to "
          + listed(split, ", ")
          + ", as in '- {operator: …, split: true}' or '- {file: …, split: true}'.";
    }
    if (starts.size() == 1) {
      return "Each step is the exact exponential of the whole of H, as the matrix of an undecomposed evolution gate is. Decompose the gate, or write H as one term"
          + line(groups.get(0)).map(text -> ": " + text).orElse("")
          + ".";
    }
    Set<List<Part>> kept = Set.copyOf(groups(written()));
    return "It groups the terms into other exponentials than the problem does. In the problem, write "
        + listed(
            groups.stream().filter(group -> !kept.contains(group)).map(this::change).toList(), "; ")
        + ".";
  }

  private String change(List<Part> group) {
    List<Integer> terms = group.stream().map(Part::term).distinct().toList();
    boolean whole =
        parts.stream().filter(part -> terms.contains(part.term())).count() == group.size();
    String which =
        terms.size() == 1
            ? "term " + terms.get(0)
            : "terms "
                + terms.get(0)
                + (terms.size() == 2 ? " and " : " to ")
                + terms.get(terms.size() - 1);
    return (whole ? "" : "a part of ")
        + which
        + " as one term"
        + line(group).map(text -> ", " + text).orElse("");
  }

  private Optional<String> line(List<Part> group) {
    return TermText.of(sum(group, hamiltonian.terms()), hamiltonian.register())
        .map(text -> "'- " + text + "'");
  }

  private static String listed(List<String> items, String separator) {
    return String.join(separator, items.subList(0, Math.min(MAX_SHOWN, items.size())))
        + (items.size() > MAX_SHOWN
            ? separator + "and " + (items.size() - MAX_SHOWN) + " more"
            : "");
  }
}
