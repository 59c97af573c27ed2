package dev.ordex.internal.paper.plan;

import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.paper.oracle.OneSparseTerms;
import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.runtime.Execution;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Advice to write some terms as several, so that d = 1. The exponentials grow faster than d⁴ but
 * only in proportion to the number of terms, so this often saves far more than a change of method.
 *
 * @param cuts the terms to split, those with the most parts first
 * @param terms M afterwards
 * @param plan the plan afterwards, if it was worked out
 */
public record TermSplit(int sparsity, List<Cut> cuts, int terms, Optional<SimulationPlan> plan) {
  /** A split is advised if it divides the exponentials by at least this. */
  private static final int MIN_GAIN = 10;

  /** Planning so many terms, summed over the pieces, takes about a second. */
  private static final int MAX_PLANNED_TERMS = 5_000;

  /** A message lists so many terms, new terms of each, and members of each of those. */
  private static final int MAX_SHOWN = 3;

  /**
   * How to split one term.
   *
   * @param term its number, counted from 1
   * @param place where the user wrote it
   * @param parts the Pauli strings or entries of each new term
   */
  public record Cut(int term, String place, List<List<Generator>> parts) {}

  /** The split of a plan's terms, if it would cut the exponentials tenfold. */
  public static Optional<TermSplit> find(SimulationPlan plan, Execution execution) {
    if (plan.sparsity() == 1) {
      return Optional.empty();
    }
    Hamiltonian hamiltonian = plan.hamiltonian();
    OneSparseTerms split = new OneSparseTerms(hamiltonian);
    List<Cut> cuts =
        IntStream.range(0, plan.terms())
            .filter(term -> split.count(term) > 1)
            .mapToObj(
                term -> new Cut(term + 1, hamiltonian.terms().get(term).place(), split.parts(term)))
            .sorted((a, b) -> Integer.compare(b.parts().size(), a.parts().size()))
            .toList();
    int terms = IntStream.range(0, plan.terms()).map(split::count).sum();
    // The number of terms limits the work here, and advice must not get a plan refused.
    Execution unlimited = new Execution(execution.threads(), true, execution.progress());
    Optional<SimulationPlan> after =
        (long) terms * hamiltonian.pieces().size() > MAX_PLANNED_TERMS
            ? Optional.empty()
            : new Planner(split.hamiltonian(), unlimited).planIfBounded(plan.request());
    boolean worthwhile =
        after
            .map(other -> other.exponentials().multiply(BigInteger.valueOf(MIN_GAIN)))
            .map(tenfold -> tenfold.compareTo(plan.exponentials()) <= 0)
            .orElseGet(() -> estimatedGain(plan, terms, cuts.get(0).parts().size()) >= MIN_GAIN);
    return worthwhile
        ? Optional.of(new TermSplit(plan.sparsity(), cuts, terms, after))
        : Optional.empty();
  }

  /**
   * The exponentials are in proportion to M d² (d²Λ)^(1 + 1/2k). No new term has a larger norm than
   * the one that it came from, so Λ grows at most by the most parts of any term.
   */
  private static double estimatedGain(SimulationPlan plan, int terms, int mostParts) {
    double square = (double) plan.sparsity() * plan.sparsity();
    return square * plan.terms() / terms * StrictMath.pow(square / mostParts, 1 + 0.5 / plan.k());
  }

  /** What to do and what that would bring, in one sentence without its full stop. */
  public String advice(SimulationPlan before) {
    return instruction(before.hamiltonian()) + ": that " + effect(before);
  }

  /** What to do, as in "split term 2 (p.yaml:5:5) into 2 terms, ...". */
  String instruction(Hamiltonian hamiltonian) {
    String first =
        cuts.stream()
            .limit(MAX_SHOWN)
            .map(cut -> describe(cut, hamiltonian))
            .collect(Collectors.joining(", and ", "split ", ""));
    int more = cuts.size() - MAX_SHOWN;
    return more > 0 ? first + ", and " + more + " more likewise" : first;
  }

  private static String describe(Cut cut, Hamiltonian hamiltonian) {
    boolean strings = cut.parts().get(0).get(0) instanceof PauliString;
    List<String> parts =
        cut.parts().stream()
            .limit(MAX_SHOWN + 1)
            .map(part -> part.stream().map(hamiltonian.register()::label).distinct().toList())
            .map(labels -> list(labels, ", "))
            .toList();
    return String.format(
        Locale.ROOT,
        "term %d (%s) into %d terms, %s (%s)",
        cut.term(),
        cut.place(),
        cut.parts().size(),
        strings
            ? "one for each set of qubits on which its strings have X or Y"
            : "each with at most one entry in any row",
        list(parts, " | "));
  }

  private static String list(List<String> items, String separator) {
    return items.size() <= MAX_SHOWN
        ? String.join(separator, items)
        : String.join(separator, items.subList(0, MAX_SHOWN)) + separator + "…";
  }

  /** What it would do to a plan, as in "takes d from 6 to 1, and r from 900 to 12". */
  private String effect(SimulationPlan before) {
    return "takes d from "
        + sparsity
        + " to 1"
        + plan.map(
                after ->
                    String.format(
                        Locale.ROOT,
                        ", r from %,d to %,d, and the exponentials from %,d to %,d",
                        before.steps(),
                        after.steps(),
                        before.exponentials(),
                        after.exponentials()))
            .orElse(", which should cut the exponentials over tenfold");
  }
}
