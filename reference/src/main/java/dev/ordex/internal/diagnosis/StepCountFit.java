package dev.ordex.internal.diagnosis;

import dev.ordex.internal.diagnosis.plain.Amplitudes;
import dev.ordex.internal.diagnosis.plain.WorkMeter;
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

  /** One family may take only this part of the work that is left, or it would starve the others. */
  private static final double FAMILY_SHARE = 0.25;

  /** A formula's error follows its power law from about this size down. It is absolute. */
  private static final double ASYMPTOTIC = 0.0625;

  /** So many steps end a search even where the limit on work is lifted. */
  private static final long MAX_STEPS = 1L << 24;

  private final HypothesisTester tester;
  private final HypothesisFit lead;

  /**
   * A formula's result for so many steps.
   *
   * @param error its distance from the exact evolution
   * @param miss its distance from the candidate
   */
  private record Sample(long steps, double error, double miss) {}

  /** A search near a fit of an exact evolution. */
  StepCountFit(HypothesisTester tester, HypothesisFit lead) {
    this.tester = tester;
    this.lead = lead;
  }

  /** Tests each family of formulas at the step counts that are likely to match the candidate. */
  void run(List<LongFunction<Hypothesis>> families) {
    Optional<Amplitudes> exact = tester.evolve(lead.hypothesis(), lead.corrected().from());
    WorkMeter meter = tester.meter();
    for (LongFunction<Hypothesis> family : families) {
      double share = Math.max(FAMILY_SHARE, 1.0 / families.size());
      exact.ifPresent(
          image -> meter.within(share * meter.left(), new FamilySearch(image, family)::search));
    }
  }

  private final class FamilySearch {
    private final Amplitudes exact;
    private final LongFunction<Hypothesis> family;
    private final double target = lead.distance();

    FamilySearch(Amplitudes exact, LongFunction<Hypothesis> family) {
      this.exact = exact;
      this.family = family;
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
      return sample.error() * tester.criteria().error() < ASYMPTOTIC;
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
      int complexity =
          new HypothesisFit(hypothesis, lead.corrected(), lead.lostPhase(), 0).complexity();
      if (steps > MAX_STEPS || tester.isSettledBelow(complexity)) {
        return Optional.empty();
      }
      boolean free = tester.isUpToPhase() || lead.lostPhase();
      return Optional.ofNullable(tester.test(hypothesis).get(lead.corrected()))
          .map(
              image ->
                  new Sample(
                      steps,
                      tester.distance(image, exact, free),
                      tester.distance(image, lead.corrected().to(), free)));
    }
  }
}
