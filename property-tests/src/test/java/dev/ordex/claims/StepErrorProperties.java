package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.LeastUpsilon;
import dev.ordex.claims.support.Models;
import dev.ordex.claims.support.Textbook;
import dev.ordex.claims.support.TrotterCase;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.bounds.SmoothnessBounds;
import dev.ordex.internal.samples.Dense;
import dev.ordex.internal.samples.Dense.Complex;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Time;
import dev.ordex.internal.samples.Sample;
import dev.ordex.internal.samples.Window;
import dev.ordex.spec.IntegratorBounds;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Tests(Claim.STEP_ERROR)
class StepErrorProperties extends ClaimProperties {
  private static final MathContext LENGTH = new MathContext(3, RoundingMode.FLOOR);

  /** The X = 2k(5/3)^(k-1) Λ Δt at which Eq. (45) is an equality. */
  private static final double EDGE = 1.5 / Math.sqrt(8);

  /** A problem that is short enough for one step to be bounded by 10^-digits. */
  record OneStep(TrotterCase trotter, Rational lambda) {
    static OneStep of(Sample drawn, int k, int digits) {
      double most = Math.min(EDGE, Math.pow(Math.pow(10, -digits) / 2, 1.0 / (2 * k + 1)));
      double reach = 0.99 * most / (2 * k * Textbook.growth(k));
      // The first Λ is a guess, so the step may grow once. After that it only shrinks.
      double length =
          Math.min(1, reach / lambda(drawn.lasting(decimal(reach / 8)), k).approximate());
      while (true) {
        Sample sample = drawn.lasting(decimal(length));
        Rational lambda = lambda(sample, k);
        if (lambda.approximate() * sample.interval().length().doubleValue() <= reach) {
          return new OneStep(new TrotterCase(sample, k, 1), lambda);
        }
        length = 0.98 * reach / lambda.approximate();
      }
    }

    private static BigDecimal decimal(double length) {
      return BigDecimal.valueOf(length).round(LENGTH);
    }

    private static Rational lambda(Sample sample, int k) {
      return new SmoothnessBounds(Models.read(sample), Models.EXECUTION).lambda(k).exact();
    }

    IntegratorBounds bounds(Rational duration) {
      return IntegratorBounds.of(trotter.k(), lambda.toRatio(), duration.toRatio());
    }

    @Override
    public String toString() {
      return trotter.toString();
    }
  }

  @Provide
  Arbitrary<OneStep> steps() {
    return Combinators.combine(
            Recipe.SMOOTH.with(Time.NONZERO).samples(),
            TrotterCase.INDEX.arbitrary(),
            Arbitraries.of(0, 3, 10, 30))
        .as(OneStep::of);
  }

  @Provide
  Arbitrary<Sample> samples() {
    return Recipe.SMOOTH.with(Time.NONZERO).samples();
  }

  @Property(tries = 40)
  void oneStepIsWithinItsBound(@ForAll("steps") OneStep step) {
    Hamiltonian hamiltonian = step.trotter().problem();
    int k = step.trotter().k();
    Rational duration = Models.duration(hamiltonian);
    Rational bound = Rational.of(step.bounds(duration).stepError());
    double x = 2 * k * Textbook.growth(k) * step.lambda().multiply(duration).approximate();

    coverEach("k", k, 4);
    cover("a bound of 1e-30", bound.approximate() <= 1e-30);
    cover("the edge of Eq. (45)", x > 0.9 * EDGE);
    assertThat(step.bounds(duration).stepErrorApplies()).isTrue();
    assertAtMost("one step's error ≤ Eq. (44)", error(step.trotter(), bound), bound);

    assertThat(bound.approximate()).isCloseTo(2 * Math.pow(x, 2 * k + 1), withinPercentage(1e-9));
    Rational edge = duration.multiply(Rational.of(BigDecimal.valueOf(EDGE / x)));
    assertThat(step.bounds(edge.multiply(Rational.of(999_999, 1_000_000))).stepErrorApplies())
        .isTrue();
    assertThat(step.bounds(edge.multiply(Rational.of(1_000_001, 1_000_000))).stepErrorApplies())
        .isFalse();
  }

  /**
   * With A_j = -iH_j at the middle of a step of length h, A = ΣA_j and B_j = Σ A_i over i > j, the
   * Magnus and Baker-Campbell-Hausdorff series give (U - U_1)/h³ → A''/24 - [A, A']/12 + Σ ([A_j,
   * [A_j, B_j]]/24 - [B_j, [B_j, A_j]]/12).
   */
  @Property(tries = 100)
  void theLeadingErrorOfU1IsItsCommutatorFormula(@ForAll("samples") Sample sample) {
    BigDecimal half = new BigDecimal("1e-9");
    BigDecimal middle = sample.frame().tenths(4);
    double time = middle.doubleValue();
    Hamiltonian hamiltonian =
        Models.read(sample.during(new Window(middle.subtract(half), half.add(half))));
    MatrixBall error = exact(hamiltonian, 130).subtract(subject.product(hamiltonian, 1, 1, 130));

    Dense inner = Dense.zero(sample.size());
    Dense expected = inner;
    for (int j = sample.terms().size() - 1; j >= 0; j--) {
      Dense outer = sample.term(j, time).times(Complex.I.conjugate());
      expected =
          expected
              .plus(outer.commutator(outer.commutator(inner)).times(1.0 / 24))
              .minus(inner.commutator(inner.commutator(outer)).times(1.0 / 12));
      inner = inner.plus(outer);
    }
    expected =
        expected
            .plus(derivative(sample, hamiltonian, 2, middle).times(1.0 / 24))
            .minus(inner.commutator(derivative(sample, hamiltonian, 1, middle)).times(1.0 / 12));

    Dense measured = Textbook.dense(error).times(Math.pow(2 * half.doubleValue(), -3));
    cover("an error that is not small", expected.frobenius() > 0.01, 60);
    assertThat(measured.minus(expected).frobenius()).isLessThan(1e-6 * (1 + expected.frobenius()));
  }

  /** -i H^(p)(t). */
  private static Dense derivative(Sample sample, Hamiltonian hamiltonian, int p, BigDecimal time) {
    List<HamiltonianTerm> terms = new LeastUpsilon(hamiltonian, 0).terms(p);
    Dense sum = Dense.zero(sample.size());
    for (int j = 0; j < terms.size(); j++) {
      Dense change = sample.terms().get(j).basis().matrix(sample.size());
      Dense term =
          Textbook.dense(
              Models.at(terms.get(j), sample.size(), Models.interval(Rational.of(time))));
      sum = sum.plus(change.adjoint().times(term).times(change));
    }
    return sum.times(Complex.I.conjugate());
  }
}
