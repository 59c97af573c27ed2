package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Method;
import dev.ordex.Simulation.Level;
import dev.ordex.Verdict;
import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.Exponentials;
import dev.ordex.claims.support.Hypotheses;
import dev.ordex.claims.support.Job;
import dev.ordex.claims.support.Models;
import dev.ordex.claims.support.Printed;
import dev.ordex.claims.support.Replay;
import dev.ordex.claims.support.Textbook;
import dev.ordex.claims.support.TrotterCase;
import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.paper.oracle.MatrixVal;
import dev.ordex.internal.paper.oracle.OneSparsePart;
import dev.ordex.internal.paper.oracle.Polar;
import dev.ordex.internal.paper.plan.OraclePrecision;
import dev.ordex.internal.paper.plan.SimulationPlan;
import dev.ordex.internal.paper.run.Algorithm;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Range;
import dev.ordex.internal.samples.Recipe.Time;
import dev.ordex.spec.Costs;
import dev.ordex.spec.Ratio;
import dev.ordex.spec.RoundOff;
import dev.ordex.spec.TimeMesh;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tests(Claim.ROUND_OFF)
class RoundOffProperties extends ClaimProperties {
  /** Lemma 1 holds for any number of steps, so a few of them test it on a whole problem. */
  record Rounding(TrotterCase trotter, BigDecimal epsilon) {
    SimulationPlan plan() {
      return Job.of(trotter.sample(), Method.CONSTANT, trotter.k(), epsilon).plan();
    }

    @Override
    public String toString() {
      return "# --epsilon " + epsilon + "\n" + trotter;
    }
  }

  private static Arbitrary<Rounding> roundings(
      Arbitrary<TrotterCase> trotterCases, String... epsilons) {
    return Combinators.combine(trotterCases, Arbitraries.of(epsilons).map(BigDecimal::new))
        .as(Rounding::new);
  }

  @Provide
  Arbitrary<Rounding> products() {
    Range steps = new Range(1, 8);
    Arbitrary<Rounding> doubles =
        roundings(TrotterCase.of(Recipe.SMOOTH, TrotterCase.INDEX, steps), "1", "0.01", "1e-6");
    Recipe small = Recipe.SMOOTH.withQubits(1, 2);
    return Arbitraries.oneOf(
        doubles, doubles, roundings(TrotterCase.of(small, new Range(1, 2), steps), "1e-30"));
  }

  /** Products of few factors, since each is then computed as a propagator. */
  @Provide
  Arbitrary<Rounding> shortProducts() {
    Recipe small = Recipe.SMOOTH.with(Time.NONZERO).withTerms(1, 2);
    return roundings(
        Arbitraries.oneOf(
            TrotterCase.of(small.withQubits(1, 2), new Range(1, 1), new Range(1, 3)),
            TrotterCase.of(small.withQubits(1, 1), new Range(2, 2), new Range(1, 1))),
        "0.001",
        "1e-6",
        "1e-9");
  }

  /** No ε makes a logarithm in Eq. (14) a whole number, where an entry could err by all it may. */
  @Provide
  Arbitrary<Rounding> entries() {
    return roundings(
        TrotterCase.of(Recipe.SMOOTH.with(Time.NONZERO), new Range(1, 2), new Range(1, 8)),
        "0.997",
        "0.00991",
        "9.83e-9");
  }

  @Provide
  Arbitrary<Rounding> ladders() {
    return roundings(
        TrotterCase.of(
            Recipe.SMOOTH.with(Time.NONZERO).withQubits(1, 2), new Range(1, 2), new Range(3, 7)),
        "1e-6");
  }

  @Provide
  Arbitrary<Hypotheses> hypotheses() {
    return Hypotheses.arbitrary();
  }

  @Property(tries = 40)
  @Tag(PLANS)
  void theRoundedProductIsWithinHalfOfEpsilon(@ForAll("products") Rounding rounding) {
    SimulationPlan plan = rounding.plan();
    Rational epsilon = Rational.of(rounding.epsilon());
    int precision = epsilon.approximate() < 1e-9 ? Models.bitsBelow(epsilon) : Algorithm.DOUBLES;

    coverEach("k", plan.k(), 4);
    cover("ε = 1e-30", precision > Algorithm.DOUBLES);
    assertAtMost(
        "‖rounded - unrounded‖ ≤ ε/2",
        roundOff(rounding.trotter(), plan.hamiltonian(), plan.oracle(), precision),
        epsilon.multiply(Rational.HALF));
  }

  @Property(tries = 30)
  @Tag(PLANS)
  void theRoundedProductIsAsNearToOneOfExactExponentials(
      @ForAll("shortProducts") Rounding rounding) {
    SimulationPlan plan = rounding.plan();
    Rational epsilon = Rational.of(rounding.epsilon());
    Algorithm algorithm =
        subject.algorithm(plan.hamiltonian(), Replay.equalSteps(rounding.trotter()), plan.oracle());
    MatrixBall exact = Exponentials.product(rounding.trotter(), factor -> exact(factor, 50));

    noteEndToEnd(exact, epsilon);
    assertAtMost(
        "‖rounded - the product of exact exponentials‖ ≤ ε/2",
        Replay.run(algorithm).unitary().distanceTo(exact),
        epsilon.multiply(Rational.HALF));
  }

  private Interval roundOff(
      TrotterCase trotter, Hamiltonian hamiltonian, OraclePrecision oracle, int precision) {
    Algorithm algorithm = subject.algorithm(hamiltonian, Replay.equalSteps(trotter), oracle);
    return algorithm
        .run(Level.MATRIX, precision, Models.EXECUTION)
        .unitary()
        .distanceTo(algorithm.unrounded(precision, Models.EXECUTION));
  }

  @Property(tries = 40)
  @Tag(PLANS)
  void eachInequalityOfAppendixAHolds(@ForAll("entries") Rounding rounding) {
    SimulationPlan plan = rounding.plan();
    OraclePrecision oracle = plan.oracle();
    Algorithm algorithm = subject.algorithm(plan.hamiltonian(), plan.schedule(), oracle);
    TimeMesh mesh = TimeMesh.of(oracle.timeBits());
    Rational wanted = Rational.of(rounding.trotter().steps(), 9);
    BigInteger index = mesh.nearest(wanted.toRatio(), Ratio.of(0, 1), Ratio.of(1, 1));
    Rational snapped = Rational.of(mesh.time(index));
    Rational total = Rational.of(Costs.of(plan.k(), plan.terms(), plan.sparsity()).totalDuration());
    Rational allowed =
        Rational.of(rounding.epsilon())
            .divide(total.multiply(Rational.of(4)).multiply(plan.duration()));

    assertAtMost(
        "|τ̃ - τ| ≤ σ", snapped.subtract(wanted).abs(), Rational.HALF.pow(oracle.timeBits()));
    for (OneSparsePart part : algorithm.decomposition().parts()) {
      MatrixVal values = algorithm.matrixVal(part.term());
      for (OneSparsePart.Edge edge : part.edges()) {
        ComplexExpr entry =
            algorithm.decomposition().entries().get(part.term()).entry(0, edge.low(), edge.high());
        ComplexInterval atMesh = at(entry, Models.time(plan.hamiltonian(), snapped));
        assertAtMost(
            "‖H(τ) - H(τ̃)‖ ≤ ε/(32kMd²(5/3)^(k-1) Δt)",
            distance(at(entry, Models.time(plan.hamiltonian(), wanted)), atMesh),
            allowed);
        checkRounding(
            atMesh, values.entry(edge.low(), edge.high()).rounded(index), oracle, allowed);
      }
    }
  }

  private void checkRounding(
      ComplexInterval entry, Polar polar, OraclePrecision oracle, Rational allowed) {
    Interval scale = Models.interval(Rational.of(oracle.lambdaMax()));
    Rational unit = Rational.HALF.pow(oracle.valueBits() / 2);
    ComplexInterval rounded = polar.value(Models.BITS).multiply(scale);
    Interval modulusError = rounded.abs().subtract(entry.abs()).abs();

    assertAtMost(
        "ε_ρ ≤ ε/(8 × 32kMd²(5/3)^(k-1) Δt)", modulusError, allowed.divide(Rational.of(8)));
    assertAtMost("‖H(τ̃) - H̃(τ̃)‖ ≤ ε/(32kMd²(5/3)^(k-1) Δt)", distance(entry, rounded), allowed);
    // An entry of modulus Λ_max errs by exactly one unit, and any other by at most half.
    boolean full = polar.modulus().bitCount() == polar.bits();
    assertThat(modulusError.divide(scale).atMost(full ? unit : unit.multiply(Rational.HALF)))
        .isNotEqualTo(Verdict.VIOLATED);
    assertThat(modulusError.divide(scale).width().toDouble(Round.UP))
        .isLessThan(1e-6 * unit.approximate());
    if (polar.modulus().signum() > 0) {
      ComplexInterval turn = entry.multiply(rounded.conjugate());
      assertThat(turn.re().sign()).isPositive();
      assertAtMost(
          "ε_φ ≤ 2π/2^(n_H/2)",
          Functions.atan(turn.im().divide(turn.re())).abs(),
          Functions.pi(Models.BITS).timesPowerOfTwo(1).multiply(Models.interval(unit)));
    }
  }

  private static ComplexInterval at(ComplexExpr entry, Interval time) {
    return new ComplexInterval(entry.re().over(time), entry.im().over(time));
  }

  private static Interval distance(ComplexInterval first, ComplexInterval second) {
    return first.add(second.multiply(Interval.of(-1))).abs();
  }

  /** One more bit may round worse by luck, so it is the bound and the trend that must halve. */
  @Property(tries = 25)
  @Tag(SLOW)
  void eachBitHalvesTheErrorAndFarTooFewFail(@ForAll("ladders") Rounding rounding) {
    SimulationPlan plan = rounding.plan();
    OraclePrecision paper = plan.oracle();
    Rational total =
        Rational.of(Costs.of(plan.k(), plan.terms(), plan.sparsity()).totalDuration())
            .multiply(plan.duration());
    Rational perUnit =
        Rational.of(paper.derivativeMax())
            .multiply(plan.duration())
            .add(Rational.of(paper.lambdaMax()).multiply(Rational.of(728, 100)));
    List<Interval> errors = new ArrayList<>();
    for (int bits = 2; bits <= 25; bits++) {
      OraclePrecision oracle =
          new OraclePrecision(paper.lambdaMax(), paper.derivativeMax(), bits, 2 * bits);
      errors.add(roundOff(rounding.trotter(), plan.hamiltonian(), oracle, Algorithm.DOUBLES));
      assertAtMost(
          "the error with any n_t = n_H/2 ≤ Eq. (A4)",
          errors.get(errors.size() - 1),
          total.multiply(perUnit).multiply(Rational.HALF.pow(bits)));
    }
    double gain = 0;
    for (int i = 0; i < 8; i++) {
      gain +=
          Math.log(errors.get(i).approximate() / errors.get(i + 16).approximate())
              / Math.log(2)
              / 16
              / 8;
    }

    cover("one bit gained for each bit added", Math.abs(gain - 1) < 0.15, 70);
    cover(
        "two bits exceed ε/2",
        errors.get(0).atMost(Rational.of(rounding.epsilon()).multiply(Rational.HALF))
            == Verdict.VIOLATED,
        80);
  }

  @Property(tries = 200)
  void theBitsAreThePrintedOnes(@ForAll("hypotheses") Hypotheses given) {
    int terms = 1 + given.k() % 3;
    RoundOff lemma =
        RoundOff.of(
            given.k(),
            terms,
            given.sparsity(),
            given.duration().toRatio(),
            given.epsilon().toRatio());
    Ratio size = given.lambda().toRatio();
    double x =
        32.0
            * given.k()
            * terms
            * Textbook.growth(given.k())
            * given.strength()
            / given.epsilon().approximate();
    int timeBits = lemma.timeBits(size);
    int valueBits = lemma.valueBits(size);

    Printed.assertCeiling(
        "n_t",
        BigInteger.valueOf(timeBits),
        Math.log(x * given.duration().approximate()) / Math.log(2));
    Printed.assertCeiling(
        "n_H/2", BigInteger.valueOf(valueBits / 2), Math.log(x) / Math.log(2) + 3);
    assertThat(valueBits).isEven();
    assertThat(lemma.allows(timeBits, valueBits, size, size)).isTrue();
    assertThat(lemma.allows(timeBits - 1, valueBits, size, size)).isFalse();
    assertThat(lemma.allows(timeBits, valueBits - 1, size, size)).isFalse();
  }
}
