package dev.ordex.internal.matching;

import dev.ordex.RefusalException;
import dev.ordex.internal.check.ReferenceEvolution;
import dev.ordex.internal.diagnosis.Diagnosis;
import dev.ordex.internal.diagnosis.InjectedMistake;
import dev.ordex.internal.diagnosis.Mistake;
import dev.ordex.internal.diagnosis.MistakeKind;
import dev.ordex.internal.matching.Certificate.Change;
import dev.ordex.internal.matching.Matcher.Outcome;
import dev.ordex.internal.matching.Search.Allowance;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.trotter.PauliRotations;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tries the known mistakes, each as another formula. A wrong one fails in its first blocks. */
final class Conventions {
  /** A mistake is first tried on so many steps, of which the circuit must reach the second. */
  private static final int TRIAL_STEPS = 3;

  /** Rotations that may be listed in all, beyond a few whole formulas. It bounds the time. */
  private static final long ROTATIONS = 600_000;

  private static final int WHOLE_FORMULAS = 4;

  private static final Mistake QUBIT_ORDER =
      new Mistake(
          MistakeKind.QUBIT_ORDER,
          "The circuit has the qubits in reverse order. Its q[i] must be the problem's qubit i; in"
              + " Qiskit, the last letter of a Pauli label is qubit 0.");

  private static final Mistake ADJOINT =
      new Mistake(
          MistakeKind.ADJOINT,
          "The circuit is the inverse of the formula. Reverse its gates and negate their angles.");

  private final Matcher matcher;
  private final ReferenceEvolution reference;
  private final Formula right;
  private final List<Found> found = new ArrayList<>();
  private final Set<MistakeKind> untried = EnumSet.noneOf(MistakeKind.class);
  private long allowed;

  /** A mistake, the formula that has it, and how the circuit matches that. */
  private record Found(Mistake mistake, Formula formula, Outcome outcome) {}

  Conventions(Matcher matcher, ReferenceEvolution reference, Formula right) {
    this.matcher = matcher;
    this.reference = reference;
    this.right = right;
    this.allowed =
        matcher.execution().unlimited()
            ? Long.MAX_VALUE
            : ROTATIONS + (long) WHOLE_FORMULAS * right.rotations().size();
    consider(QUBIT_ORDER, right.mirrored());
    consider(ADJOINT, right.adjoint());
    InjectedMistake.of(reference).forEach(this::consider);
  }

  private void consider(InjectedMistake injected) {
    if (allowed < 0) {
      untried.add(injected.mistake().kind());
      return;
    }
    try {
      PauliRotations source = PauliRotations.of(injected.commit().apply(reference).product());
      Formula first = Formula.of(source, TRIAL_STEPS);
      allowed -= first.rotations().size();
      if (source.product().steps() <= TRIAL_STEPS) {
        consider(injected.mistake(), first);
      } else if (beginsLike(first)) {
        Formula whole = Formula.of(source, Long.MAX_VALUE);
        allowed -= whole.rotations().size();
        consider(injected.mistake(), whole);
      }
    } catch (RefusalException undefined) {
      // With this mistake, H has no value at some time, so the circuit cannot have it.
    }
  }

  private boolean beginsLike(Formula first) {
    return matcher.words(first).stream()
        .map(Supplier::get)
        .anyMatch(
            word -> word.size() == 0 || matcher.attempt(word, Allowance.APPROXIMATIONS).step() > 0);
  }

  private void consider(Mistake mistake, Formula formula) {
    Outcome outcome = matcher.best(matcher.words(formula), Allowance.APPROXIMATIONS, 2);
    if (outcome.match().isClean() && outcome.match().obstacle().isEmpty()) {
      found.add(new Found(mistake, formula, outcome));
    }
  }

  private static double upper(Found one) {
    return one.outcome().match().error().upper().toDouble(Round.UP);
  }

  /** The mistakes that fit no more than 100 times worse than the best. */
  private List<Found> best() {
    double least = found.stream().mapToDouble(Conventions::upper).min().orElse(0);
    return found.stream().filter(one -> upper(one) <= 100 * least).toList();
  }

  Diagnosis diagnosis() {
    return new Diagnosis(
        best().stream()
            .map(
                one ->
                    new Diagnosis.Explanation(
                        List.of(one.mistake()), Optional.empty(), one.outcome().match().error()))
            .toList(),
        Optional.empty(),
        false,
        Optional.empty(),
        found.isEmpty() ? List.copyOf(untried) : List.of(),
        Diagnosis.SearchLimit.WORK);
  }

  /**
   * The match with the right formula, by way of a mistaken one that fits.
   *
   * @param goal a lower bound above this is sharp enough
   */
  Optional<Match> match(double goal) {
    return best().stream()
        .filter(one -> one.formula().hasStringsOf(right))
        .findFirst()
        .map(one -> byAngles(one, goal))
        .or(() -> best().stream().findFirst().map(this::byWitness));
  }

  private double slack(Found one) {
    return upper(one) + one.formula().error() + right.error();
  }

  private Match byAngles(Found one, double goal) {
    Word word = new Word(right, Word.Form.AS_WRITTEN, 0);
    Faults faults = new Faults(word, changes(one));
    double lower = Margin.excess(faults.lower(goal + Margin.up(slack(one))), slack(one));
    Match other = one.outcome().match();
    return new Match(
        Interval.between(lower, Math.min(2, Margin.up(faults.upper() + slack(one)))),
        Optional.empty(),
        new Mismatches(word, matcher.circuit())
            .of(
                faults.list().stream()
                    .filter(change -> Faults.distance(change) > matcher.circuit().tolerance())
                    .toList()),
        List.of(),
        other.shares().ofAnotherFormula(),
        other.finalLayout());
  }

  /** The differences of the angles, each at the block that applies its rotation. */
  private List<Change> changes(Found one) {
    BlockCircuit circuit = matcher.circuit();
    Matcher.Attempt attempt = one.outcome().attempt();
    IdentityHashMap<Formula.Rotation, Block> blocks = new IdentityHashMap<>();
    for (int i = 0; i < attempt.moves().size(); i++) {
      for (Move.Use use : attempt.moves().get(i).uses()) {
        blocks.put(attempt.word().source(use.rotation()), circuit.blocks().get(i));
      }
    }
    return IntStream.range(0, right.rotations().size())
        .mapToObj(
            j -> {
              Formula.Rotation applied = one.formula().rotations().get(j);
              Optional<Block> block = Optional.ofNullable(blocks.get(applied));
              long change = applied.angle() - right.rotations().get(j).angle();
              return new Change(
                  j, change, block.map(circuit::origin).orElse(circuit.last()), block);
            })
        .filter(change -> change.angle() != 0)
        .toList();
  }

  /** An observable at an end of the register tends to spread least. */
  private Match byWitness(Found one) {
    List<PauliString> observables =
        IntStream.of(0, right.qubits() - 1)
            .distinct()
            .boxed()
            .flatMap(bit -> Stream.of(PauliString.of('Z', bit), PauliString.of('X', bit)))
            .toList();
    double apart =
        new Witness()
            .between(
                new Word(right, Word.Form.AS_WRITTEN, 0),
                new Word(one.formula(), Word.Form.AS_WRITTEN, 0),
                observables);
    Match other = one.outcome().match();
    return new Match(
        Interval.between(Margin.excess(apart, slack(one)), 2),
        Optional.of(new Match.OtherFormula()),
        List.of(),
        List.of(),
        other.shares().ofAnotherFormula(),
        other.finalLayout());
  }
}
