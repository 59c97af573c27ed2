package dev.ordex.internal.report;

import dev.ordex.RefusalException;
import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.text.Numbers;
import dev.ordex.internal.trotter.PaperSteps;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * The steps that the paper asks for, as they are shown beside those that ordex finds.
 *
 * @param refusal why the search for Λ was refused, if it was
 */
public record PaperCount(Optional<PaperSteps> found, Optional<RefusalException> refusal) {
  /** Keeps a refusal and does not throw it, since a formula and its error do not rest on Λ. */
  public static PaperCount of(
      Hamiltonian hamiltonian, int order, BigDecimal epsilon, Execution execution) {
    try {
      Optional<PaperSteps> found =
          order == 1
              ? Optional.empty()
              : PaperSteps.of(hamiltonian, order / 2, Rational.of(epsilon), execution);
      return new PaperCount(found, Optional.empty());
    } catch (RefusalException refusal) {
      return new PaperCount(Optional.empty(), Optional.of(refusal));
    }
  }

  /** The count, if the paper has one. Throws the refusal, if there was one. */
  public Optional<BigInteger> steps() {
    if (refusal.isPresent()) {
      throw refusal.get();
    }
    return found.map(PaperSteps::steps);
  }

  /** Whether there is a count, and the paper's conditions for it hold. */
  public boolean applies() {
    return found.filter(PaperSteps::applies).isPresent();
  }

  List<String> assumed() {
    return found.map(paper -> paper.lambda().assumed()).orElse(List.of());
  }

  void write(JsonWriter out) {
    found.ifPresent(
        paper -> {
          out.key("paperSteps").count(paper.steps());
          out.key("paperStepsApply").flag(paper.applies());
        });
  }

  void summarise(Summary out) {
    out.row(
        "the paper's steps",
        found
            .map(PaperCount::describe)
            .or(() -> refusal.map(why -> "none: " + why.getMessage(out.wording())))
            .orElse("none: Eq. (12) needs an order 2k, and 2k bounded derivatives"));
  }

  private static String describe(PaperSteps paper) {
    return Numbers.count(paper.steps())
        + ", by Eq. (12) with Λ = "
        + Numbers.text(paper.lambda().value())
        + (paper.applies() ? "" : ", whose conditions do not hold here");
  }
}
