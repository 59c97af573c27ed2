package dev.ordex.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarnessTest {
  @Test
  void aCheckIsSkippedOnlyOnInputsThatItLastPassed(@TempDir Path folder) throws Exception {
    Passes passes = new Passes(folder);
    List<Source> before = List.of(new Source("A.java", "32"));
    List<Source> after = List.of(new Source("A.java", "16"));
    AtomicInteger runs = new AtomicInteger();
    passes.require("check", before, runs::incrementAndGet);
    passes.require("check", before, runs::incrementAndGet);
    assertThat(runs).hasValue(1);
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatThrownBy(
              () ->
                  passes.require(
                      "check",
                      after,
                      () -> {
                        throw new AssertionError("open goal");
                      }))
          .hasMessage("open goal");
    }
  }

  @Test
  void runningOutOfWorkIsNoProof() {
    String hard =
        """
        (declare-const x Int) (declare-const y Int) (declare-const z Int)
        (assert (= (+ (* x x x) (* y y y) (* z z z)) 33))
        """;
    assertThat(Outcome.ofDenial(Z3.check(hard, 10_000))).isEqualTo(Outcome.UNDECIDED);
  }

  @Test
  void onlyACleanResultOfOpenJmlIsAProof() {
    String output =
        """
        Completed proof of a.b.C.f(java.math.BigInteger) with prover z3_4_3 - no warnings [1.2 secs]
        Completed proof of a.b.C.g() with prover z3_4_3 - TIMEOUT [24.08 secs]
        Completed proof of a.b.C.h() with prover z3_4_3 - UNKNOWN [22.25 secs]
        """;
    assertThat(OpenJml.outcomes(output))
        .containsEntry("C.f(BigInteger)", Outcome.PROVED)
        .containsEntry("C.g()", Outcome.UNDECIDED)
        .containsEntry("C.h()", Outcome.UNDECIDED);
  }

  @Test
  void annotatedSignaturesOfOpenJmlAreRead() {
    String output =
        """
        Completed proof of a.C.f(java.math.@NonNull BigInteger,long @NonNull []) with prover z3-5.1.0 - no warnings
        Completed proof of a.C.g(internal.bigint,internal.real,\\bigint) with prover z3-5.1.0 - with warnings
        """;
    assertThat(OpenJml.outcomes(output))
        .containsEntry("C.f(BigInteger,long[])", Outcome.PROVED)
        .containsEntry("C.g(\\bigint,\\real,\\bigint)", Outcome.REJECTED);
  }

  @Test
  void onlyAnOlderOpenJmlIsGivenTheOlderWordsAndUnits() {
    assertThat(Dialect.CURRENT.adapt(Dialect.PROBE)).isEqualTo(Dialect.PROBE);
    assertThat(Dialect.HEAP_FREE.adapt(Dialect.PROBE).text())
        .contains("model pure heap_free helper");
    assertThat(Dialect.CURRENT.timeout(Duration.ofMinutes(3))).isEqualTo("180");
    assertThat(Dialect.HEAP_FREE.timeout(Duration.ofMinutes(3))).isEqualTo("180000");
  }
}
