package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.OneSparse;
import dev.ordex.internal.number.Rational;
import dev.ordex.spec.Costs;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Tests(Claim.ONE_SPARSE_COST)
class OneSparseCostProperties extends ClaimProperties {
  @Provide
  Arbitrary<OneSparse> exponentials() {
    return OneSparse.arbitrary();
  }

  @Property(tries = 150)
  void theCircuitAsksExactlyWhatTheLemmaAllows(@ForAll("exponentials") OneSparse exponential) {
    OneSparse.Outcomes run = exponential.run(subject::colouring, subject.rotations());
    int qubits = exponential.graph().qubits();
    int rounds = exponential.graph().rounds();
    long column = run.colouring().col().queries();
    long value = run.values().queries();

    coverEach("z_n + 1", rounds + 1, 5);
    assertAtMost(
        "counted queries ≤ 4n(z_n + 2) + 3n_H",
        Rational.of(column + value),
        Rational.of(4L * qubits * (rounds + 2) + 3L * exponential.valueBits()));
    assertThat(Costs.queriesPerExponential(qubits, exponential.valueBits()))
        .isEqualTo(column + value);
    assertThat(run.circuit().columnQueries()).isEqualTo(column);
    assertThat(run.circuit().valueQueries()).isEqualTo(value);
  }
}
