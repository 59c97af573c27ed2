package dev.ordex.internal.matching;

import dev.ordex.internal.matching.Match.Site;
import dev.ordex.internal.matching.Search.Allowance;
import dev.ordex.internal.runtime.Execution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Matches one circuit with formulas. */
record Matcher(BlockCircuit circuit, Execution execution) {
  /** The moves that a search has found for a word. */
  record Attempt(Word word, List<Move> moves) {
    /** The furthest step of the formula that they use, or -1. */
    long step() {
      return moves.stream()
          .flatMap(move -> move.uses().stream())
          .mapToLong(use -> word.source(use.rotation()).step())
          .max()
          .orElse(-1);
    }
  }

  /** An attempt with what it proves. */
  record Outcome(Attempt attempt, Match match) {}

  /**
   * The forms of a formula that are worth trying. A circuit may apply two halves apart; but if it
   * has merged two halves of π/8, they look like a Clifford.
   */
  List<Word> words(Formula formula) {
    Word apart = new Word(formula, Word.Form.CLIFFORDS_LAST, circuit.tolerance());
    Word merged = new Word(formula, Word.Form.MERGED, circuit.tolerance());
    return merged.size() == apart.size() ? List.of(apart) : List.of(apart, merged);
  }

  Attempt attempt(Word word, Allowance allowance) {
    return new Attempt(word, new Search(circuit, word, allowance).moves(execution));
  }

  boolean isComplete(Attempt attempt) {
    return attempt.moves().size() == circuit.blocks().size();
  }

  /**
   * The best outcome over the forms of a formula.
   *
   * @param goal a lower bound above this is sharp enough
   */
  Outcome best(List<Word> words, Allowance allowance, double goal) {
    List<Outcome> outcomes = new ArrayList<>();
    for (Word word : words) {
      Attempt attempt = attempt(word, allowance);
      Outcome outcome = new Outcome(attempt, match(attempt, goal));
      if (outcome.match().isComplete() && outcome.match().unexplained().isEmpty()) {
        return outcome;
      }
      outcomes.add(outcome);
    }
    return outcomes.stream().reduce((a, b) -> progress(b) > progress(a) ? b : a).orElseThrow();
  }

  private static int progress(Outcome outcome) {
    return outcome.attempt().moves().size() + (outcome.match().isComplete() ? 1 : 0);
  }

  private Match match(Attempt attempt, double goal) {
    if (isComplete(attempt)) {
      return new Appraisal(circuit, new Certificate(circuit, attempt.word(), attempt.moves()))
          .match(goal);
    }
    List<Move> moves = attempt.moves();
    Optional<Site> firstDoubt =
        IntStream.range(0, moves.size())
            .filter(i -> moves.get(i).cost(attempt.word()) >= Guesses.APPROXIMATION)
            .mapToObj(i -> circuit.site(circuit.blocks().get(i)))
            .findFirst();
    Site site = circuit.site(circuit.blocks().get(moves.size()));
    return Match.none(new Match.Stopped(site, Math.max(0, attempt.step()), firstDoubt));
  }
}
