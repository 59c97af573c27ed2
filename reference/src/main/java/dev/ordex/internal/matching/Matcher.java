package dev.ordex.internal.matching;

import dev.ordex.internal.matching.Search.Allowance;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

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
  List<Supplier<Word>> words(Formula formula) {
    return Stream.of(Word.Form.CLIFFORDS_LAST, Word.Form.MERGED)
        .<Supplier<Word>>map(form -> new Lazy<>(() -> new Word(formula, form, circuit.tolerance())))
        .toList();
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
  Outcome best(List<Supplier<Word>> words, Allowance allowance, double goal) {
    List<Outcome> outcomes = new ArrayList<>();
    for (Supplier<Word> form : words) {
      Word word = form.get();
      if (!outcomes.isEmpty() && word.size() == outcomes.get(0).attempt().word().size()) {
        continue;
      }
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
    List<Move> moves = attempt.moves();
    int fitting = 0;
    while (fitting < moves.size()
        && moves.get(fitting).cost(attempt.word()) < Guesses.APPROXIMATION) {
      fitting++;
    }
    if (isComplete(attempt)) {
      Match match =
          new Appraisal(circuit, new Certificate(circuit, attempt.word(), moves)).match(goal);
      // Guesses that end in a stray Clifford and prove nothing were most likely wrong.
      if (match.isComplete() || match.error().sign() > 0 || fitting == moves.size()) {
        return match;
      }
    }
    long step = new Attempt(attempt.word(), moves.subList(0, fitting)).step();
    return Match.none(
        new Match.Stopped(circuit.site(circuit.blocks().get(fitting)), Math.max(0, step)));
  }
}
