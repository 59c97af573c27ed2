package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ordex.Verdict;
import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.Models;
import dev.ordex.claims.support.Slope;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Range;
import dev.ordex.internal.samples.Window;
import java.math.BigDecimal;
import java.util.Locale;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Tests(Claim.UPSILON_SLOPE)
class UpsilonSlopeProperties extends ClaimProperties {
  private static final BigDecimal SPAN = new BigDecimal("2e-3");

  record Place(String problem, int order) {
    @Override
    public String toString() {
      return "# P = " + order + "\n" + problem;
    }
  }

  /** A small constant term keeps Υ_P from vanishing, where its slope has no bound. */
  @Provide
  Arbitrary<Place> places() {
    return Combinators.combine(
            Recipe.SMOOTH.withQubits(1, 2).withTerms(1, 2).samples(),
            new Range(0, 999).arbitrary(),
            new Range(1, 4).arbitrary())
        .as(
            (sample, mille, order) -> {
              Window frame = sample.frame();
              BigDecimal start =
                  frame.start().add(frame.length().multiply(BigDecimal.valueOf(mille, 3)));
              return new Place(sample.during(new Window(start, SPAN)) + "  - 0.02*Z0\n", order);
            });
  }

  @Provide
  Arbitrary<Place> powers() {
    return Combinators.combine(
            new Range(1, 4).arbitrary(), new Range(1, 9).arbitrary(), new Range(1, 20).arbitrary())
        .as(
            (order, weight, mille) ->
                new Place(
                    String.format(
                        Locale.ROOT,
                        "{qubits: 1, interval: [%1$d/1000, %1$d*1.001/1000], terms: [%2$d*t^%3$d*X0]}",
                        mille,
                        weight,
                        order + 1),
                    order));
  }

  @Property(tries = 200)
  void theCorrectedBoundHolds(@ForAll("places") Place place) {
    Slope slope = Slope.of(Models.read(place.problem()), place.order());

    coverEach("P", place.order(), 4);
    assertAtMost("|Υ_P'| ≤ the corrected bound", slope.measured(), slope.corrected());
  }

  @Property(tries = 100)
  void itIsAnEqualityNearAZeroWhereThePrintedOneFails(@ForAll("powers") Place place) {
    Slope slope = Slope.of(Models.read(place.problem()), place.order());

    assertAtMost(
        "|Υ_P'| ≤ the corrected bound, for H = t^(P+1)", slope.measured(), slope.corrected());
    assertThat(slope.measured().approximate())
        .isCloseTo(slope.corrected().approximate(), withinPercentage(0.2));
    assertThat(slope.measured().atMost(slope.printed())).isEqualTo(Verdict.VIOLATED);
  }
}
