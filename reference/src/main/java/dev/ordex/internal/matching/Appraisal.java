package dev.ordex.internal.matching;

import dev.ordex.internal.gates.Wiring;
import dev.ordex.internal.matching.Certificate.Change;
import dev.ordex.internal.matching.Certificate.Miss;
import dev.ordex.internal.matching.Match.Mismatch;
import dev.ordex.internal.matching.Match.Obstacle;
import dev.ordex.internal.number.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** Turns a certificate into an enclosure of the distance, and sorts its differences by cause. */
final class Appraisal {
  /** A block may hold two of a compiler's approximations: its own, and one from before it. */
  private static final double LARGEST_APPROXIMATED_BLOCK = 2 * Guesses.APPROXIMATION;

  private final BlockCircuit circuit;
  private final Wiring wiring;
  private final Certificate certificate;
  private final Faults faults;
  private final Ending ending;
  private final Mismatches mismatches;
  private final List<Change> unseen = new ArrayList<>();
  private final List<Change> seen = new ArrayList<>();

  Appraisal(BlockCircuit circuit, Certificate certificate) {
    this.circuit = circuit;
    this.wiring = circuit.wiring();
    this.certificate = certificate;
    this.faults = new Faults(certificate.word(), certificate.changes());
    this.ending = certificate.ending();
    this.mismatches = new Mismatches(certificate.word(), circuit);
    Predicate<Change> hidden =
        circuit.source().isMeasured()
            ? faults.diagonalAtTheEnd(wiring.register().qubits())
            : change -> false;
    faults.list().forEach(change -> (hidden.test(change) ? unseen : seen).add(change));
  }

  /** The distance from the circuit to the word with its changes, apart from the last phases. */
  private double slack() {
    return certificate.rounding()
        + certificate.misses().stream().mapToDouble(miss -> miss.distance().upper()).sum();
  }

  /** The distance from the circuit to the word, if they end with the same Clifford. */
  private double upper() {
    return slack() + certificate.lastPhases() + faults.upper();
  }

  /**
   * The match.
   *
   * @param goal a lower bound above this is sharp enough
   */
  Match match(double goal) {
    List<Integer> asked = wiring.ends();
    Optional<List<Integer>> ends =
        Optional.of(asked).filter(this::fits).or(() -> ending.ends().filter(this::fits));
    Interval error =
        ending.agrees(asked)
            ? Interval.between(lower(goal), Math.min(2, Margin.up(upper())))
            : Interval.between(Margin.excess(Ending.LEAST_DIFFERENCE, upper()), 2);
    Optional<Obstacle> obstacle = Optional.empty();
    if (ends.isEmpty()) {
      obstacle =
          Optional.of(
              new Match.LeftOver(
                  ending.strayWires().stream().map(wiring::qubit).sorted().toList()));
    } else if (!ends.get().equals(asked)) {
      double with = ending.agrees(ends.get()) ? Math.min(2, Margin.up(upper())) : 2;
      obstacle = Optional.of(new Match.OtherLayout(with));
    }
    return new Match(
        error,
        obstacle,
        ends.isEmpty() ? List.of() : mismatches(),
        unexplained(),
        shares(),
        ends.map(wiring::asLayout));
  }

  private boolean fits(List<Integer> ends) {
    return circuit.source().isMeasured() ? ending.agreesWhenMeasured(ends) : ending.agrees(ends);
  }

  private double lower(double goal) {
    double rest = slack() + certificate.lastPhases();
    double lower = Margin.excess(faults.lower(goal + Margin.up(rest)), rest);
    // With spare wires, a block may differ only on states that never reach it.
    if (wiring.spareWires() == 0) {
      double all = upper();
      for (Miss miss : certificate.misses()) {
        double own = miss.distance().lower() + miss.distance().upper();
        lower = Math.max(lower, Margin.excess(own, all));
      }
    }
    return lower;
  }

  private static boolean isSmall(Change change) {
    return Faults.distance(change) < Guesses.APPROXIMATION;
  }

  private static boolean isSmall(Miss miss) {
    return miss.distance().upper() < LARGEST_APPROXIMATED_BLOCK;
  }

  private List<Mismatch> mismatches() {
    return mismatches.of(seen.stream().filter(change -> !isSmall(change)).toList());
  }

  private List<Match.Unexplained> unexplained() {
    return certificate.misses().stream()
        .filter(miss -> !isSmall(miss))
        .map(miss -> new Match.Unexplained(circuit.site(miss.block()), miss.distance().upper()))
        .toList();
  }

  private Match.Shares shares() {
    List<Change> small =
        seen.stream()
            .filter(change -> isSmall(change) && Faults.distance(change) > certificate.negligible())
            .toList();
    double[] approximations =
        DoubleStream.concat(
                small.stream().mapToDouble(Faults::distance),
                certificate.misses().stream()
                    .filter(Appraisal::isSmall)
                    .mapToDouble(miss -> miss.distance().upper()))
            .toArray();
    double largest =
        DoubleStream.concat(
                faults.list().stream().mapToDouble(Faults::distance),
                certificate.misses().stream().mapToDouble(miss -> miss.distance().upper()))
            .max()
            .orElse(0);
    boolean diagonal =
        circuit.source().isMeasured()
            && ending.agreesWhenMeasured(wiring.ends())
            && (Faults.sum(unseen) + certificate.lastPhases() > certificate.negligible()
                || !ending.agrees(wiring.ends()));
    return new Match.Shares(
        Margin.up(certificate.rounding()),
        Margin.up(DoubleStream.of(approximations).sum()),
        approximations.length,
        small.stream().max(Comparator.comparingDouble(Faults::distance)).map(mismatches::of),
        largest,
        diagonal
            ? OptionalDouble.of(Margin.up(slack() + Faults.sum(seen)))
            : OptionalDouble.empty());
  }
}
