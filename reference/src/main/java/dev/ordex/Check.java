package dev.ordex;

import dev.ordex.internal.base.Execution;
import dev.ordex.internal.check.Formula;
import dev.ordex.internal.check.Judgement;
import dev.ordex.internal.check.Model;
import dev.ordex.internal.check.Question;
import dev.ordex.internal.check.Stored;
import dev.ordex.internal.io.Findings;
import dev.ordex.internal.io.Numbers;
import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.number.Magnitude;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;

/**
 * Judges the result of another implementation and, if it is wrong, says why.
 *
 * <pre>{@code
 * Check.Result result = Check.of(problem).withFormula(4, 16).matrix(myUnitary);
 * }</pre>
 */
public final class Check {
  private final Question question;
  private final Execution execution;

  private Check(Question question, Execution execution) {
    this.question = question;
    this.execution = execution;
  }

  /** A check against the problem's exact propagator, with ε = 1e-9. */
  public static Check of(Problem problem) {
    Model exact = new Model(problem.hamiltonian(), Optional.empty());
    return new Check(
        new Question(exact, Optional.empty(), Question.DEFAULT_EPSILON, false),
        problem.execution());
  }

  /** The same check with another ε, in (0, 1]. */
  public Check withEpsilon(Apfloat epsilon) {
    return with(question.reference(), Apfloats.epsilon(epsilon), question.upToPhase());
  }

  /**
   * The same check against a product formula over the terms as they are written.
   *
   * @param order 2k for the paper's U_k, or 1 for Lie's formula
   */
  public Check withFormula(int order, long steps) {
    Model formula = new Model(hamiltonian(), Optional.of(Formula.of(order, steps)));
    return with(formula, question.epsilon(), question.upToPhase());
  }

  /** The same check, with the error taken at the best global phase. */
  public Check upToPhase() {
    return with(question.reference(), question.epsilon(), true);
  }

  /** Judges a matrix, given by rows in the problem's qubit order. */
  public Result matrix(Apcomplex[][] candidate) {
    int size = hamiltonian().register().matrixSize("check a state");
    Stored stored = new Stored(bits -> Apfloats.matrix(candidate, size, bits), Magnitude.ZERO);
    return new Result(question.judge(stored, execution));
  }

  /** Judges the final state that was computed from an initial state of norm 1. */
  public Result state(Apcomplex[] initial, Apcomplex[] candidate) {
    Optional<Stored> start = Optional.of(stored(initial).requireUnitNorm());
    Question onState =
        new Question(question.reference(), start, question.epsilon(), question.upToPhase());
    return new Result(onState.judge(stored(candidate), execution));
  }

  private Stored stored(Apcomplex[] amplitudes) {
    int size = hamiltonian().register().stateSize();
    return new Stored(bits -> Apfloats.state(amplitudes, size, bits), Magnitude.ZERO);
  }

  private Hamiltonian hamiltonian() {
    return question.reference().problem();
  }

  private Check with(Model reference, BigDecimal epsilon, boolean upToPhase) {
    return new Check(new Question(reference, Optional.empty(), epsilon, upToPhase), execution);
  }

  /** What a check found. */
  public static final class Result {
    private final Judgement judgement;

    private Result(Judgement judgement) {
      this.judgement = judgement;
    }

    /** Whether the error is within ε. */
    public Verdict verdict() {
      return judgement.verdict();
    }

    /** The distance from the candidate to what it was compared with. */
    public Enclosure error() {
      return new Enclosure(judgement.error());
    }

    /**
     * The ids of the mistakes that explain a violation, such as {@code sign}, or none. Where
     * several explanations fit equally well, all of them are here, and {@link #toString} says so.
     */
    public List<String> diagnosis() {
      return judgement.diagnosis().ids();
    }

    /** The verdict, the error and what to change, in sentences. The wording may change. */
    @Override
    public String toString() {
      List<String> lines = new ArrayList<>();
      lines.add(
          judgement.verdict().label()
              + " for ε = "
              + Numbers.text(judgement.question().epsilon())
              + ": the distance from "
              + Findings.name(judgement.question().reference().formula())
              + (judgement.upToPhase() ? ", up to a global phase," : "")
              + " is in "
              + error());
      lines.addAll(Findings.of(judgement));
      return String.join("\n", lines);
    }
  }
}
