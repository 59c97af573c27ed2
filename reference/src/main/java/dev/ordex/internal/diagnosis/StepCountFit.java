package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.Comparison;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;

/**
 * Looks for the number of steps at which a formula is the candidate. A formula's distance from the
 * exact evolution falls as a power of its steps, so the candidate's own distance says where to
 * look, and a few tries find it.
 */
final class StepCountFit {
  /** Up to here the power law need not hold, and each number is tried. */
  private static final int FEW = 4;

  /** From here on a formula's error keeps its direction, if it is small. */
  private static final int MANY = 16;

  /** Caps the factor between two tries, so that a poor extrapolation wastes little work. */
  private static final int MAX_GROWTH = 16;

  /** Once the power law holds, a formula that errs in another direction is not the candidate's. */
  private static final double MIN_COSINE = 0.9;

  /** Estimated seconds for all searches of a diagnosis, beyond some runs of the reference. */
  private static final double ALLOWANCE = 3;

  /** Scales the allowance with the problem. More would find more formulas, and take longer. */
  private static final int RUNS_OF_THE_REFERENCE = 30;

  private final HypothesisTester tester;
  private final Comparison comparison;
  private double left;

  /**
   * A formula's result for so many steps.
   *
   * @param error its distance from the exact evolution
   * @param miss its distance from the candidate
   */
  private record Sample(long steps, double error, double miss) {}

  StepCountFit(HypothesisTester tester, Comparison comparison) {
    this.tester = tester;
    this.comparison = comparison;
    double runs = RUNS_OF_THE_REFERENCE * tester.seconds(comparison.reference());
    this.left = ALLOWANCE + Math.min(runs, 10 * ALLOWANCE);
  }

  /**
   * Tests each family of formulas at the step counts that are likely to match the candidate.
   *
   * @param lead a fit of an exact evolution, which the families approximate
   */
  void run(HypothesisFit lead, List<LongFunction<Hypothesis>> families) {
    tester
        .evolve(lead.hypothesis(), lead.corrected().probe())
        .ifPresent(
            exact -> families.forEach(family -> new FamilySearch(lead, exact, family).search()));
  }

  private final class FamilySearch {
    private final HypothesisFit lead;
    private final MatrixBall exact;
    private final LongFunction<Hypothesis> family;
    private final double target;

    FamilySearch(HypothesisFit lead, MatrixBall exact, LongFunction<Hypothesis> family) {
      this.lead = lead;
      this.exact = exact;
      this.family = family;
      this.target = lead.distance();
    }

    void search() {
      Optional<Sample> before = Optional.empty();
      Optional<Sample> latest = sample(1);
      while (latest.isPresent()) {
        Sample now = latest.get();
        if (now.error() <= (now.steps() < FEW ? target / 2 : target)) {
          before.ifPresent(coarse -> narrow(coarse, now));
          return;
        }
        if (now.steps() >= MANY && isAsymptotic(now) && cosine(now) < MIN_COSINE) {
          return;
        }
        long next = now.steps() < FEW ? now.steps() + 1 : further(before.orElseThrow(), now);
        before = latest;
        latest = sample(next);
      }
    }

    private boolean isAsymptotic(Sample sample) {
      return sample.error() < comparison.relative(Magnitude.powerOfTwo(-4));
    }

    private double cosine(Sample sample) {
      double a = sample.error();
      return (a * a + target * target - sample.miss() * sample.miss()) / (2 * a * target);
    }

    private long further(Sample before, Sample now) {
      double guess = isAsymptotic(now) ? crossing(before, now) : 0;
      return guess > now.steps()
          ? (long) Math.min(Math.ceil(guess), (double) MAX_GROWTH * now.steps())
          : 2 * now.steps();
    }

    /** Where the power law through two samples reaches the candidate's distance. */
    private double crossing(Sample a, Sample b) {
      double power = Math.log(a.error() / b.error()) / Math.log((double) b.steps() / a.steps());
      return b.steps() * Math.pow(b.error() / target, 1 / power);
    }

    private void narrow(Sample coarse, Sample fine) {
      if (fine.steps() - coarse.steps() > 1) {
        long guess = Math.round(crossing(coarse, fine));
        sample(Math.max(coarse.steps() + 1, Math.min(fine.steps() - 1, guess)))
            .ifPresent(
                middle ->
                    narrow(
                        middle.error() > target ? middle : coarse,
                        middle.error() > target ? fine : middle));
      }
    }

    private Optional<Sample> sample(long steps) {
      Hypothesis hypothesis = family.apply(steps).asFitted();
      double seconds = tester.seconds(hypothesis.evolution());
      int complexity =
          new HypothesisFit(hypothesis, lead.corrected(), lead.lostPhase(), 0).complexity();
      // One family may take only a part of what is left, so that it cannot starve the others.
      if (seconds > left / 4 || tester.isSettledBelow(complexity + 1)) {
        return Optional.empty();
      }
      left -= seconds;
      boolean free = comparison.upToPhase() || lead.lostPhase();
      return Optional.ofNullable(tester.test(hypothesis).get(lead.corrected()))
          .map(
              image ->
                  new Sample(
                      steps,
                      tester.distance(image, exact, free),
                      tester.distance(image, lead.corrected().image(), free)));
    }
  }
}
