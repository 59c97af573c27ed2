package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.Replay;
import dev.ordex.claims.support.Textbook;
import dev.ordex.claims.support.TrotterCase;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.oracle.Sparsity;
import dev.ordex.internal.paper.run.Algorithm;
import dev.ordex.internal.paper.run.Counts;
import dev.ordex.internal.samples.BasisChange;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Range;
import dev.ordex.internal.samples.Sample;
import dev.ordex.spec.Costs;
import java.math.BigInteger;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Tests(Claim.BASIS_CHANGES)
class BasisChangesProperties extends ClaimProperties {
  @Provide
  Arbitrary<TrotterCase> trotterCases() {
    return TrotterCase.of(Recipe.SMOOTH, TrotterCase.INDEX, new Range(1, 3));
  }

  @Provide
  Arbitrary<TrotterCase> shortCases() {
    return TrotterCase.of(Recipe.SMOOTH, new Range(1, 2), new Range(1, 2));
  }

  @Property(tries = 80)
  void eachSweepOverATermChangesBasisTwice(@ForAll("trotterCases") TrotterCase trotter) {
    Hamiltonian hamiltonian = trotter.problem();
    Sample sample = trotter.sample();
    int sparsity = Sparsity.of(hamiltonian);
    Costs costs = Costs.of(trotter.k(), sample.terms().size(), sparsity);
    BigInteger steps = BigInteger.valueOf(trotter.steps());
    Counts counts =
        Replay.run(
                subject.algorithm(hamiltonian, Replay.equalSteps(trotter), Replay.oracle(10, 20)))
            .counts();
    long changed =
        sample.terms().stream()
            .filter(term -> term.basis() != BasisChange.NONE && term.sparsity(sample.size()) > 0)
            .count();

    coverEach("k", trotter.k(), 4);
    cover("every term in its own basis", changed == sample.terms().size());
    assertAtMost(
        "counted basis changes ≤ N_exp/(3d²)",
        Rational.of(counts.basisChanges()),
        Rational.of(costs.exponentials(steps)).divide(Rational.of(3L * sparsity * sparsity)));
    assertThat(counts.basisChanges())
        .isEqualTo(4 * changed * (long) Math.pow(5, trotter.k() - 1) * trotter.steps());
    assertThat(costs.basisChanges(steps).multiply(BigInteger.valueOf(3L * sparsity * sparsity)))
        .isEqualTo(costs.exponentials(steps));
  }

  @Property(tries = 40)
  void eachTermActsInItsOwnBasis(@ForAll("shortCases") TrotterCase trotter) {
    Algorithm algorithm =
        subject.algorithm(trotter.problem(), Replay.equalSteps(trotter), Replay.fineOracle());

    for (BasisChange basis : BasisChange.values()) {
      cover(
          basis.name(), trotter.sample().terms().stream().anyMatch(term -> term.basis() == basis));
    }
    Textbook.assertSame(
        "the distance from Eq. (29)",
        Textbook.dense(Replay.run(algorithm).unitary()),
        Replay.of(trotter.sample(), algorithm.schedule()));
  }
}
