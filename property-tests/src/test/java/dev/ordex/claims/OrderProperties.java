package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Verdict;
import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.Models;
import dev.ordex.claims.support.Textbook;
import dev.ordex.claims.support.TrotterCase;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.suzuki.Factor;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Range;
import dev.ordex.internal.samples.Recipe.Time;
import dev.ordex.internal.samples.Sample;
import dev.ordex.internal.samples.Window;
import dev.ordex.internal.trotter.TrotterProduct;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tests(Claim.ORDER)
class OrderProperties extends ClaimProperties {
  private static final int BITS = 56;

  /** So short that the leading term of the error is all that shows, even on the sharpest peak. */
  private static final BigDecimal SHORT = new BigDecimal("1e-5");

  /** So short a step needs few terms of its series, however many bits it has. */
  @Override
  double maxApfloatWork() {
    return 8 * APFLOAT_WORK;
  }

  @Provide
  Arbitrary<TrotterCase> trotterCases() {
    return TrotterCase.of(Recipe.SMOOTH, TrotterCase.INDEX, new Range(1, 2));
  }

  @Provide
  Arbitrary<TrotterCase> shortSteps() {
    return Combinators.combine(
            Recipe.SMOOTH.with(Time.NONZERO).withQubits(1, 3).samples(),
            new Range(1, 99).arbitrary(),
            TrotterCase.INDEX.arbitrary())
        .as(
            (sample, percent, k) -> {
              Window frame = sample.frame();
              BigDecimal start =
                  frame.start().add(frame.length().multiply(BigDecimal.valueOf(percent, 2)));
              return new TrotterCase(sample.during(new Window(start, SHORT)), k, 1);
            });
  }

  @Property(tries = 40)
  void isTheRecursionOfThePaper(@ForAll("trotterCases") TrotterCase trotter) {
    Sample sample = trotter.sample();
    int terms = sample.terms().size();
    TrotterProduct product =
        new TrotterProduct(trotter.problem(), subject.splitting(trotter.k()), trotter.steps());
    List<Factor> factors = new ArrayList<>();
    product.sequence(BITS, factors::add);

    coverEach("k", trotter.k(), 4);
    coverEach("qubits", sample.qubits(), 4);
    Textbook.assertSame(
        "the distance from Eq. (10)",
        Textbook.dense(product.unitary(Magnitude.powerOfTwo(-50), Models.EXECUTION)),
        trotter.textbook(t -> IntStream.range(0, terms).mapToObj(j -> sample.term(j, t)).toList()));
    assertThat(BigInteger.valueOf(factors.size()))
        .isEqualTo(product.exponentials())
        .isEqualTo(
            BigInteger.valueOf(5)
                .pow(trotter.k() - 1)
                .multiply(BigInteger.valueOf(2L * terms * trotter.steps())));
  }

  @Property(tries = 30)
  @Tag(SLOW)
  void isUnitaryAndUndoneByRunningBackwards(@ForAll("trotterCases") TrotterCase trotter) {
    Hamiltonian hamiltonian = trotter.problem();
    Expr mirror =
        hamiltonian.interval().start().add(hamiltonian.interval().end()).subtract(Expr.TIME);
    Hamiltonian backwards = Models.map(hamiltonian, value -> value.substitute(mirror).negate());
    MatrixBall forth = subject.product(hamiltonian, trotter.k(), trotter.steps(), BITS);
    MatrixBall back = subject.product(backwards, trotter.k(), trotter.steps(), BITS);
    Rational radii = Rational.HALF.pow(BITS - 3);

    assertThat(forth.adjoint().multiply(forth).distanceTo(hamiltonian.identity()).atMost(radii))
        .as("unitary")
        .isEqualTo(Verdict.HOLDS);
    assertThat(back.multiply(forth).distanceTo(hamiltonian.identity()).atMost(radii))
        .as("symmetric in time")
        .isEqualTo(Verdict.HOLDS);
  }

  @Property(tries = 50)
  @Tag(SLOW)
  void halvingAStepDividesItsErrorByTwoToTheOrder(@ForAll("shortSteps") TrotterCase trotter) {
    int order = 2 * trotter.k() + 1;
    int bits = 17 * order + 70;
    Window step = trotter.sample().interval();
    BigDecimal quarter = step.length().multiply(new BigDecimal("0.25"));
    Sample half =
        trotter.sample().during(new Window(step.start().add(quarter), quarter.add(quarter)));
    Interval whole = error(trotter.problem(), trotter.k(), 1, bits);
    // U_k is exact for some problems, such as one term that is linear in t.
    boolean measurable = whole.lower().exponentBound() > order + 12 - bits;

    coverEach("k", trotter.k(), 4);
    double measured = Double.POSITIVE_INFINITY;
    if (measurable) {
      Interval ratio = whole.divide(error(Models.read(half), trotter.k(), 1, bits));
      Interval exponent = Functions.log(ratio).divide(Functions.log(Interval.of(2)));
      measured = exponent.approximate();
      assertAtMost(
          "2k + 1 - 0.01 ≤ the measured order",
          Models.interval(Rational.of(100L * order - 1, 100)),
          exponent);
    }
    cover("the order is no more than 2k + 1", measured < order + 0.01, 60);
  }
}
