package dev.ordex.internal.matching;

import dev.ordex.InvalidInputException;
import dev.ordex.LimitExceededException;
import dev.ordex.RefusalException;
import dev.ordex.Verdict;
import dev.ordex.internal.bound.FormulaBound;
import dev.ordex.internal.check.CandidateEvolution;
import dev.ordex.internal.check.CheckRequest;
import dev.ordex.internal.check.CircuitCandidate;
import dev.ordex.internal.check.EqualStepFormula;
import dev.ordex.internal.diagnosis.CheckResult;
import dev.ordex.internal.diagnosis.Diagnosis;
import dev.ordex.internal.diagnosis.Judge;
import dev.ordex.internal.gates.GateSequence;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.matching.Search.Allowance;
import dev.ordex.internal.number.InputRounding;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.runtime.CostModel;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Lazy;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.runtime.Option;
import dev.ordex.internal.text.Numbers;
import dev.ordex.internal.trotter.PauliRotations;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Judges a circuit by its matrix where that is small, and by matching it with its formula. */
public record CircuitJudge(CheckRequest request, Execution execution) {
  /** Matching goes first where the circuit's matrix would take longer than this. */
  private static final double DENSE_SECONDS = 5;

  /** The relative width of an enclosure that gives the error to about three digits. */
  private static final double SHARP = 2e-3;

  /** For each expansion of the formula's own error. It allows order 4 on a chain of 100 spins. */
  private static final double BOUND_SECONDS = 0.3;

  private static final MathContext BOUND_DIGITS = new MathContext(4, RoundingMode.CEILING);

  /** The distance that no two unitaries exceed. */
  private static final BigDecimal FARTHEST = BigDecimal.valueOf(2);

  /** Angles that are good to this have all the digits of a double. */
  private static final double DOUBLE_ROUNDING = 1e-14;

  /** What a gate or a rotation keeps in memory, with its share of the moves. */
  private static final int BYTES_PER_ITEM = 400;

  /** Rounding moves each of a block's few angles, which Cirq also multiplies by π. */
  private static final double ROUNDINGS_PER_BLOCK = 4;

  /** About the default ε, which doubles reach. A smaller leak stays undecided. */
  private static final Magnitude LEAK_TOLERANCE = Magnitude.powerOfTwo(-30);

  /** What a verdict comes from. */
  public enum Basis {
    MATRIX,
    MATCH,
    /** The part of a matrix or a state in which a spare qubit is not in |0⟩. */
    SPARE_QUBITS
  }

  /**
   * The answer for any candidate.
   *
   * @param match present for a circuit that was matched with a formula
   * @param errorBound at least the distance from the exact propagator, if matching gives one
   */
  public record Judgement(
      CheckResult checked,
      Optional<Match> match,
      Basis basis,
      Supplier<Optional<BigDecimal>> errorBound) {
    /** The same verdict, with no search for a known mistake. */
    public Judgement withoutDiagnosis() {
      return new Judgement(checked.withoutDiagnosis(), match, basis, errorBound);
    }
  }

  /** Judges a circuit in the way that suits its size, and any other candidate as it is. */
  public Judgement judge(CandidateEvolution candidate) {
    if (!(candidate instanceof CircuitCandidate circuit) || request.initial().isPresent()) {
      return dense(candidate, Optional.empty());
    }
    GateSequence gates = circuit.circuit();
    int qubits = gates.wiring().register().qubits();
    boolean small = qubits <= Limits.MATRIX_QUBITS && circuit.fits(1 << qubits);
    if (request.reference().formula().isEmpty()) {
      if (!small) {
        throw askForFormula(gates);
      }
      return dense(candidate, Optional.empty());
    }
    if (!small) {
      return byMatch(gates);
    }
    double seconds =
        Math.scalb(gates.gates() * CostModel.DOUBLE_GATE_ENTRY, qubits + gates.wiring().wires());
    boolean spare = gates.wiring().spareWires() > 0;
    if (!spare && seconds <= DENSE_SECONDS) {
      Optional<Match> match = unlessRefused(() -> direct(gates));
      Judgement judged = dense(candidate, match);
      return judged.checked().verdict() == Verdict.VIOLATED
              && match.filter(found -> isExcused(gates, found)).isPresent()
          ? judge(gates, match.get(), Diagnosis.NONE)
          : judged;
    }
    Optional<Judgement> matched = unlessRefused(() -> byMatch(gates));
    if (matched.isEmpty()) {
      return dense(candidate, Optional.empty());
    }
    if (isSharp(matched.get().checked())
        || isExcused(gates, matched.get().match().orElseThrow())
        || (spare && seconds > DENSE_SECONDS)) {
      return matched.get();
    }
    return unlessRefused(() -> dense(candidate, matched.get().match()))
        .filter(judged -> judged.checked().verdict() != Verdict.UNDECIDED)
        .orElse(matched.get());
  }

  /** Whether a verdict by matching leaves the matrix, and its wider diagnosis, little to add. */
  private static boolean isSharp(CheckResult checked) {
    Interval error = checked.error();
    return checked.verdict() == Verdict.HOLDS
        || (checked.verdict() == Verdict.VIOLATED
            && error.width().toDouble(Round.UP) <= SHARP * error.approximate());
  }

  /** A layout shows that a compiler was at work, and may have removed the last diagonal gates. */
  private static boolean isExcused(GateSequence gates, Match match) {
    return gates.wiring().layout().isGiven() && match.isCleanWhenMeasured();
  }

  /** For one of two methods, where the other may do if this is unsuited or over a limit. */
  private static <T> Optional<T> unlessRefused(Supplier<T> method) {
    try {
      return Optional.of(method.get());
    } catch (InvalidInputException | LimitExceededException unsuited) {
      return Optional.empty();
    }
  }

  private Judgement dense(CandidateEvolution candidate, Optional<Match> match) {
    CheckResult checked = new Judge(request).judge(candidate, execution);
    if (checked.verdict() != Verdict.HOLDS
        && candidate instanceof CircuitCandidate circuit
        && circuit.circuit().wiring().spareWires() > 0) {
      Optional<CheckResult> leaking = leaking(circuit, checked);
      if (leaking.isPresent()) {
        return new Judgement(leaking.get(), match, Basis.SPARE_QUBITS, Optional::empty);
      }
    }
    return new Judgement(checked, match, Basis.MATRIX, Optional::empty);
  }

  /** The violation by a circuit that leaves its spare qubits further from |0⟩ than ε allows. */
  private Optional<CheckResult> leaking(CircuitCandidate circuit, CheckResult checked) {
    MatrixBall start =
        request
            .initial()
            .map(state -> state.within(LEAK_TOLERANCE))
            .orElseGet(request.reference().hamiltonian()::identity);
    Interval leak = circuit.leak(start, LEAK_TOLERANCE, execution);
    Interval certain = leak.widen(circuit.circuit().roundingAtWorst().resolution().toDyadic());
    if (certain.atMost(Rational.of(request.epsilon())) != Verdict.VIOLATED) {
      return Optional.empty();
    }
    return Optional.of(
        new CheckResult(
            request,
            true,
            checked.error().max(leak),
            checked.resolution(),
            checked.limit(),
            Verdict.VIOLATED,
            () -> Diagnosis.NONE));
  }

  private static RefusalException askForFormula(GateSequence gates) {
    int wires = gates.wiring().wires();
    return new InvalidInputException(
            gates.source(),
            "a circuit on "
                + Numbers.count(wires, "qubit")
                + " is too large for a full matrix, so it can only be compared with its product"
                + " formula")
        .withRemedy(
            "give the formula's "
                + Option.ORDER
                + " and "
                + Option.STEPS
                + (wires <= Limits.STATE_QUBITS
                    ? ", or check it on one state with " + Option.STATE
                    : ""));
  }

  private double epsilon() {
    return request.epsilon().doubleValue();
  }

  private Formula formula(GateSequence gates) {
    PauliRotations source = PauliRotations.of(request.reference().product());
    double rotations = source.count().doubleValue();
    String advice = "use fewer steps or gates";
    Limits.require((long) rotations, Limits.GATES, "the number of the formula's rotations", advice);
    Limits.requireMemory((rotations + gates.gates()) * BYTES_PER_ITEM, advice);
    execution.requireAffordable(
        gates.secondsToList(Angles.BITS) + (rotations + gates.gates()) * CostModel.MATCH_ITEM,
        Execution.roughly(gates.gates()) + " gates",
        advice);
    return Formula.of(source, Long.MAX_VALUE);
  }

  /** The match with the formula itself, which names rotations where a matrix gives the verdict. */
  private Match direct(GateSequence gates) {
    Formula formula = formula(gates);
    Matcher matcher = new Matcher(new BlockCircuit(gates), execution);
    return matcher
        .circuit()
        .wideGate()
        .map(Match::none)
        .orElseGet(() -> direct(matcher, matcher.words(formula)));
  }

  private static Match direct(Matcher matcher, List<Supplier<Word>> words) {
    Match strict = matcher.best(words, Allowance.APPROXIMATIONS, 2).match();
    return strict.isClean() ? strict : matcher.best(words, Allowance.FAULTS, 2).match();
  }

  /** The verdict that matching gives, whatever the size. */
  Judgement byMatch(GateSequence gates) {
    Formula formula = formula(gates);
    Matcher matcher = new Matcher(new BlockCircuit(gates), execution);
    if (matcher.circuit().wideGate().isPresent()) {
      return judge(gates, Match.none(matcher.circuit().wideGate().get()), Diagnosis.NONE);
    }
    List<Supplier<Word>> words = matcher.words(formula);
    Match strict = matcher.best(words, Allowance.APPROXIMATIONS, epsilon()).match();
    if (strict.isClean()) {
      return judge(gates, strict, Diagnosis.NONE);
    }
    Conventions conventions = new Conventions(matcher, request.reference(), formula);
    Match match =
        conventions
            .match(epsilon())
            .orElseGet(() -> matcher.best(words, Allowance.FAULTS, epsilon()).match());
    return judge(gates, match, conventions.diagnosis());
  }

  /** A violation is undecided if the file's digits or its last measurements may explain it. */
  private Judgement judge(GateSequence gates, Match match, Diagnosis diagnosis) {
    Verdict verdict = match.error().atMost(Rational.of(request.epsilon()));
    boolean rounded =
        match.obstacle().isEmpty()
            && diagnosis.explanations().isEmpty()
            && match.shares().whenMeasured().isEmpty()
            && match.shares().largest() <= ROUNDINGS_PER_BLOCK * gates.angleRoundingAtWorst();
    double resolution = match.shares().rounding();
    if (rounded && verdict != Verdict.HOLDS) {
      verdict = Verdict.UNDECIDED;
      resolution = match.error().upper().toDouble(Round.UP);
    }
    if (verdict == Verdict.VIOLATED && match.isCleanWhenMeasured()) {
      verdict = Verdict.UNDECIDED;
    }
    boolean doubles = gates.angleRoundingAtWorst() < DOUBLE_ROUNDING;
    Diagnosis shown = verdict == Verdict.HOLDS ? Diagnosis.NONE : diagnosis;
    return new Judgement(
        new CheckResult(
            request,
            true,
            match.error(),
            Interval.between(resolution, resolution),
            doubles ? InputRounding.Limit.DOUBLE : InputRounding.Limit.ANGLES,
            verdict,
            () -> shown),
        Optional.of(match),
        Basis.MATCH,
        new Lazy<>(() -> errorBound(match)));
  }

  /** The distance from the formula, plus the formula's own from the exact propagator. */
  private Optional<BigDecimal> errorBound(Match match) {
    BigDecimal error = match.error().upper().toDecimal(BOUND_DIGITS.getPrecision(), Round.UP);
    if (error.compareTo(FARTHEST) >= 0) {
      return Optional.empty();
    }
    EqualStepFormula formula = request.reference().formula().orElseThrow();
    return unlessRefused(
        () ->
            FormulaBound.of(
                    request.reference().hamiltonian(), formula.order(), execution, BOUND_SECONDS)
                .at(formula.steps())
                .errorBound()
                .add(error, BOUND_DIGITS)
                .min(FARTHEST));
  }
}
