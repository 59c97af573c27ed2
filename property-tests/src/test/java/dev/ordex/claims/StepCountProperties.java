package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.FullRuns;
import dev.ordex.claims.support.Hypotheses;
import dev.ordex.claims.support.Models;
import dev.ordex.claims.support.Printed;
import dev.ordex.claims.support.Textbook;
import dev.ordex.claims.support.TrotterCase;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.bounds.SmoothnessBounds;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Range;
import dev.ordex.internal.samples.Recipe.Time;
import dev.ordex.internal.samples.Sample;
import dev.ordex.internal.samples.Window;
import dev.ordex.spec.Costs;
import dev.ordex.spec.IntegratorBounds;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.Tuple;

@Tests(Claim.STEP_COUNT)
class StepCountProperties extends ClaimProperties {
  /** The exponentials of a run, times the size of its matrices. */
  private static final double WORK = 12_000;

  /** A problem with an ε that meets Eq. (13), and the r of Eq. (12). */
  record Affordable(TrotterCase trotter, IntegratorBounds bounds, BigDecimal epsilon) {
    /**
     * Shortens the interval until its largest ε is affordable, and lowers ε by up to so many
     * digits.
     *
     * @param loose whether that ε is the edge of the condition, even if doing nothing would meet it
     */
    static Affordable of(Sample drawn, int k, int digits, boolean loose) {
      double affordable =
          WORK / drawn.size() / Costs.exponentialsPerStep(k, drawn.terms().size()).doubleValue();
      for (Sample sample = drawn; ; ) {
        Rational lambda =
            new SmoothnessBounds(Models.read(sample), Models.EXECUTION).lambda(k).exact();
        BigDecimal length = sample.interval().length();
        IntegratorBounds bounds =
            IntegratorBounds.of(k, lambda.toRatio(), Rational.of(length).toRatio());
        double most =
            Math.min(1, 1.499 * Textbook.growth(k) * lambda.approximate() * length.doubleValue());
        BigDecimal largest = BigDecimal.valueOf(most).round(new MathContext(2, RoundingMode.FLOOR));
        if (!loose) {
          largest = largest.min(FullRuns.discriminatingEpsilon(Models.read(sample)));
        }
        double steps = 0;
        for (int smaller = digits; smaller >= 0; smaller--) {
          BigDecimal epsilon = largest.scaleByPowerOfTen(-smaller);
          steps = bounds.steps(Rational.of(epsilon).toRatio()).doubleValue();
          if (steps <= Math.max(2, affordable)) {
            return new Affordable(new TrotterCase(sample, k, (int) steps), bounds, epsilon);
          }
        }
        double factor = Math.max(1 / 64.0, Math.min(0.5, affordable / steps));
        sample = sample.lasting(length.multiply(BigDecimal.valueOf(factor), new MathContext(1)));
      }
    }

    @Override
    public String toString() {
      return "# --epsilon " + epsilon + "\n" + trotter;
    }
  }

  @Provide
  Arbitrary<Affordable> runs() {
    return Combinators.combine(
            Recipe.SMOOTH.with(Time.NONZERO).samples(),
            TrotterCase.INDEX.arbitrary(),
            Arbitraries.of(0, 1, 3, 6),
            Arbitraries.frequency(Tuple.of(7, false), Tuple.of(1, true)))
        .as(Affordable::of);
  }

  @Provide
  Arbitrary<Hypotheses> hypotheses() {
    return Hypotheses.arbitrary();
  }

  @Provide
  Arbitrary<TrotterCase> convergent() {
    return TrotterCase.of(
            Recipe.SMOOTH.with(Time.NONZERO).withQubits(1, 2).withTerms(2, 3),
            new Range(1, 3),
            new Range(2, 3))
        .map(
            t ->
                new TrotterCase(
                    t.sample()
                        .during(new Window(t.sample().frame().tenths(3), new BigDecimal("1e-5"))),
                    t.k(),
                    t.steps()));
  }

  @Property(tries = 30)
  @Tag(SLOW)
  void soManyStepsReachEpsilon(@ForAll("runs") Affordable run) {
    Rational epsilon = Rational.of(run.epsilon());
    TrotterCase trotter = run.trotter();

    coverEach("k", trotter.k(), 4);
    assertThat(run.bounds().stepsApply(epsilon.toRatio())).isTrue();
    assertAtMost("the error of r steps ≤ ε", error(trotter, epsilon), epsilon);
  }

  @Property(tries = 300)
  void theCountIsThePrintedOneAndItsConditionSuffices(@ForAll("hypotheses") Hypotheses given) {
    int k = given.k();
    Rational epsilon = given.epsilon();
    Rational strength = given.lambda().multiply(given.duration());
    IntegratorBounds bounds =
        IntegratorBounds.of(k, given.lambda().toRatio(), given.duration().toRatio());
    BigInteger steps = bounds.steps(epsilon.toRatio());
    Rational largest = Rational.of(9, 10).multiply(Rational.of(5, 3).pow(k)).multiply(strength);

    Printed.assertCeiling(
        "r", steps, Printed.steps(k, strength.approximate(), epsilon.approximate()));
    for (Rational tried : List.of(largest, largest.multiply(Rational.of(1001, 1000)), epsilon)) {
      Rational legal = tried.min(Rational.ONE);
      assertThat(bounds.stepsApply(legal.toRatio())).isEqualTo(legal.compareTo(largest) <= 0);
    }

    Rational allowed = epsilon.min(largest);
    Rational count = Rational.of(bounds.steps(allowed.toRatio()));
    IntegratorBounds step =
        IntegratorBounds.of(k, given.lambda().toRatio(), given.duration().divide(count).toRatio());
    assertThat(step.stepErrorApplies()).as("Eq. (45) for each step").isTrue();
    assertAtMost("r × Eq. (44) ≤ ε", Rational.of(step.stepError()).multiply(count), allowed);
  }

  @Property(tries = 25)
  @Tag(SLOW)
  void doublingTheStepsDividesTheErrorByFourToTheK(@ForAll("convergent") TrotterCase trotter) {
    int bits = 18 * (2 * trotter.k() + 1) + 70;
    Interval coarse = error(trotter.problem(), trotter.k(), trotter.steps(), bits);
    Interval fine = error(trotter.problem(), trotter.k(), 2L * trotter.steps(), bits);
    boolean measurable = fine.lower().exponentBound() > 12 - bits;
    double gain =
        measurable
            ? coarse.divide(fine).approximate() / Math.pow(4, trotter.k())
            : Double.POSITIVE_INFINITY;

    cover("a gain of no more than 4^k", gain < 1.01, 60);
    assertThat(gain).isGreaterThan(0.99);
  }
}
