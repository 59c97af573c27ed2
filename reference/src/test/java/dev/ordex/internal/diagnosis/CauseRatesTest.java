package dev.ordex.internal.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Verdict;
import dev.ordex.Wording;
import dev.ordex.internal.check.Dense;
import dev.ordex.internal.diagnosis.PlantedFault.Case;
import dev.ordex.internal.diagnosis.PlantedFault.Group;
import dev.ordex.internal.report.DiagnosisText;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The rates of true, absent and false causes, which docs/checking.md quotes. */
class CauseRatesTest {
  /** Violations of each kind of fault. */
  private static final int CASES = Integer.getInteger("ordex.causes", 8);

  private static final long SEED = Long.getLong("ordex.causes.seed", 16);

  /**
   * A cause is true if one of the explanations is the planted one, and else false if it has an id.
   */
  private enum Outcome {
    TRUE,
    ABSENT,
    FALSE
  }

  private record Trial(PlantedFault fault, Outcome outcome) {}

  /** Draws until a fault shows, since one may change nothing. A quarter are final states. */
  private static Trial trial(PlantedFault fault, int index) {
    Random random =
        new Random(
            new SplittableRandom(SEED * 1_000_003 + fault.ordinal() * 10_007L + index).nextLong());
    while (true) {
      Case drawn = fault.draw(random);
      int size = drawn.result().rows();
      Dense first = Dense.of(size, 1, (i, j) -> new double[] {i == 0 ? 1 : 0, 0});
      Optional<Dense> initial =
          Optional.of(random.nextBoolean() ? first : Dense.randomUnitary(size, random).times(first))
              .filter(state -> random.nextInt(4) == 0);
      CheckResult checked =
          new Judge(drawn.problem().question(drawn.told(), initial, "1e-9"))
              .judge(
                  initial.map(drawn.result()::times).orElse(drawn.result()).stored(),
                  new Execution(1, false, Progress.SILENT));
      if (checked.verdict() == Verdict.VIOLATED) {
        Diagnosis diagnosis = checked.diagnosis();
        Outcome outcome =
            diagnosis.explanations().stream().anyMatch(drawn.cause())
                ? Outcome.TRUE
                : diagnosis.ids().isEmpty() ? Outcome.ABSENT : Outcome.FALSE;
        if (outcome == Outcome.FALSE || (outcome == Outcome.ABSENT && fault.group == Group.KNOWN)) {
          System.out.printf(
              "%s %s %d: %s, order %d, %d steps, %s: %s%n",
              outcome,
              fault,
              index,
              drawn.text(),
              drawn.told().order(),
              drawn.told().steps(),
              initial.isPresent() ? "state" : "matrix",
              DiagnosisText.of(checked, false, Wording.JAVA));
        }
        return new Trial(fault, outcome);
      }
    }
  }

  private static long count(List<Trial> trials, Outcome outcome) {
    return trials.stream().filter(trial -> trial.outcome() == outcome).count();
  }

  private static void print(Object name, List<Trial> trials) {
    System.out.printf(
        "%-24s %5d cases %5d true %5d absent %5d false%n",
        name,
        trials.size(),
        count(trials, Outcome.TRUE),
        count(trials, Outcome.ABSENT),
        count(trials, Outcome.FALSE));
  }

  @Test
  void knownFaultsAreNamedAndFewCausesAreFalse() {
    List<Trial> trials = new ArrayList<>();
    for (PlantedFault fault : PlantedFault.values()) {
      List<Trial> own = IntStream.range(0, CASES).mapToObj(index -> trial(fault, index)).toList();
      print(fault, own);
      trials.addAll(own);
    }
    Map<Group, List<Trial>> groups =
        new TreeMap<>(trials.stream().collect(Collectors.groupingBy(trial -> trial.fault().group)));
    groups.forEach((group, own) -> print("all " + group, own));
    List<Trial> known = groups.get(Group.KNOWN);
    assertThat((double) count(known, Outcome.TRUE) / known.size()).isGreaterThanOrEqualTo(0.95);
    assertThat((double) count(trials, Outcome.FALSE) / trials.size()).isLessThan(0.01);
  }
}
