package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.Models;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.propagator.ExactPropagator;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Range;
import dev.ordex.internal.samples.Recipe.Time;
import dev.ordex.internal.samples.Sample;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Tests(Claim.PERTURBATION)
class PerturbationProperties extends ClaimProperties {
  private static final int BITS = 64;

  /** Constant terms, which act for so many quarters of their interval; Suzuki's steps run back. */
  record Exponents(Sample sample, int quarters) {
    /** The problem whose propagator is the exponential of some of the terms. */
    Hamiltonian of(Sample part) {
      return Models.map(Models.read(part), value -> value.multiply(Rational.of(quarters, 4)));
    }

    /** ‖H_μ‖ |Δt|, which no change of basis alters. */
    Interval angle(int term) {
      Hamiltonian hamiltonian = Models.read(sample);
      Rational duration = Models.duration(hamiltonian).multiply(Rational.of(quarters, 4)).abs();
      return Models.at(hamiltonian.terms().get(term), sample.size(), Models.interval(Rational.ZERO))
          .norm()
          .multiply(Models.interval(duration));
    }

    @Override
    public String toString() {
      return "# H times " + quarters + "/4\n" + sample;
    }
  }

  record Enclosing(Sample sample, int digits) {
    @Override
    public String toString() {
      return "# --digits " + digits + "\n" + sample;
    }
  }

  /** There are many cases, each with up to six propagators. */
  @Override
  double maxApfloatWork() {
    return APFLOAT_WORK / 4;
  }

  @Provide
  Arbitrary<Exponents> exponents() {
    return Combinators.combine(
            Recipe.SMOOTH.with(Time.CONSTANT).withTerms(2, 3).samples(),
            Arbitraries.of(4, -4, 2, -2, 3, -3))
        .as(Exponents::new);
  }

  @Provide
  Arbitrary<Enclosing> enclosings() {
    return Combinators.combine(
            Arbitraries.oneOf(Recipe.SMOOTH.samples(), Recipe.SMOOTH.with(Time.JUMPS).samples()),
            new Range(2, 10).arbitrary())
        .as(Enclosing::new);
  }

  @Property(tries = 150)
  void exponentialsAreNoFurtherApartThanTheirExponents(@ForAll("exponents") Exponents exponents) {
    Sample sample = exponents.sample();
    int last = sample.terms().size() - 1;
    Interval distance =
        exact(exponents.of(sample), BITS)
            .distanceTo(exact(exponents.of(sample.only(0, last)), BITS));

    cover("a backward step", exponents.quarters() < 0, 25);
    assertAtMost("‖e^(-iA) - e^(-iB)‖ ≤ ‖A - B‖", distance, exponents.angle(last));
  }

  @Property(tries = 100)
  void theErrorsOfFactorsAdd(@ForAll("exponents") Exponents exponents) {
    Sample sample = exponents.sample();
    Exponents nearby = new Exponents(sample, exponents.quarters() + 1);
    MatrixBall first = MatrixBall.identity(sample.size());
    MatrixBall second = first;
    Interval sum = Interval.ZERO;
    for (int term = 0; term < sample.terms().size(); term++) {
      MatrixBall u = exact(exponents.of(sample.only(term, term + 1)), BITS);
      MatrixBall v = exact(nearby.of(sample.only(term, term + 1)), BITS);
      first = u.multiply(first);
      second = v.multiply(second);
      sum = sum.add(u.distanceTo(v));

      double angle = new Exponents(sample, 1).angle(term).approximate();
      assertThat(u.distanceTo(v).approximate())
          .as("the chord of the largest angle between commuting exponentials")
          .isCloseTo(2 * Math.sin(angle / 2), withinPercentage(1e-4));
    }

    assertAtMost("‖∏U_j - ∏V_j‖ ≤ Σ‖U_j - V_j‖", first.distanceTo(second), sum);
  }

  /** The radius of the certified propagator is this sum, over its Taylor steps. */
  @Property(tries = 50)
  void aCoarsePropagatorEnclosesAFineOne(@ForAll("enclosings") Enclosing enclosing) {
    Hamiltonian hamiltonian = Models.read(enclosing.sample());
    MatrixBall coarse =
        subject.ball(
            new ExactPropagator(hamiltonian, Models.EXECUTION)
                .evolve(hamiltonian.identity(), DecimalMatrix.tolerance(enclosing.digits())));

    assertAgree(
        "the coarse and the fine ball",
        coarse,
        Models.exact(hamiltonian, 100),
        DecimalMatrix.tolerance(enclosing.digits()));
  }
}
