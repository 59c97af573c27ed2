package dev.ordex.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Runs the provers on the real source and on broken variants of it, and writes proofs.json. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ProofsTest {
  private static final Path REPORT = Path.of("target/proofs.json");
  private static final Passes PASSES = new Passes(Path.of("target/passed"));
  private static Report report;

  @BeforeAll
  static void startTheReport() throws IOException {
    Files.deleteIfExists(REPORT);
    report = new Report();
    for (Trusted item : Trusted.all()) {
      item.tools().forEach(tool -> report.add(item.name(), item.claim(), tool, "trusted"));
    }
  }

  @AfterAll
  static void writeTheReport() throws IOException {
    report.write(REPORT);
  }

  @Test
  @Order(1)
  void z3ProvesTheLemmas() throws Exception {
    List<Source> sources = Source.under(Source.SMT_LEMMAS);
    List<SmtLemma> lemmas = SmtLemma.in(sources);
    PASSES.require(
        "z3",
        sources,
        () ->
            assertProved(
                "Z3", lemmas.stream().map(SmtLemma::name).toList(), SmtLemma.prove(lemmas)));
    lemmas.forEach(lemma -> report.add(lemma.name(), lemma.claim(), "z3", "proved"));
  }

  @Test
  @Order(2)
  void keyProvesTheContracts() throws Exception {
    List<Source> sources = Source.contracts();
    List<String> methods = Method.toProve(sources);
    Path log = Path.of("target/key.log");
    PASSES.require(
        "key",
        sources,
        () ->
            assertProved(
                "KeY (see proofs/" + log + ")", methods, Key.prove(sources, methods, log)));
    report.addMethods(methods, "key", "proved");
  }

  @Test
  @Order(3)
  void openJmlProvesTheContractsAndTheRealLemmas() throws Exception {
    List<Source> sources = Source.contractsAndRealLemmas();
    List<String> methods = OpenJml.obligations(sources);
    if (!OpenJml.isEnabled()) {
      report.addMethods(methods, "openjml", "not-run");
    }
    assumeTrue(OpenJml.isEnabled(), "needs -Popenjml");
    Path log = Path.of("target/openjml.log");
    PASSES.require(
        "openjml",
        withOpenJmlVersion(sources),
        () ->
            assertProved(
                "OpenJML (see proofs/" + log + ")", methods, OpenJml.prove(sources, methods, log)));
    report.addMethods(methods, "openjml", "proved");
  }

  @Test
  @Order(4)
  void coqProvesTheTheorems() throws Exception {
    CoqProofs.report(report);
  }

  @Test
  void z3RejectsBrokenLemmas() throws Exception {
    List<Source> broken = Variant.apply(Variant.OF_SMT_LEMMAS, Source.under(Source.SMT_LEMMAS));
    Map<String, Outcome> expected = Variant.expected(Variant.OF_SMT_LEMMAS);
    List<SmtLemma> lemmas =
        SmtLemma.in(broken).stream().filter(lemma -> expected.containsKey(lemma.name())).toList();
    PASSES.require(
        "z3-variants", broken, () -> assertThat(SmtLemma.prove(lemmas)).isEqualTo(expected));
  }

  @Test
  void keyRejectsBrokenCode() throws Exception {
    List<Source> broken = Variant.apply(Variant.OF_CONTRACTS, Source.contracts());
    Map<String, Outcome> expected = Variant.expected(Variant.OF_CONTRACTS);
    PASSES.require(
        "key-variants",
        broken,
        () ->
            assertThat(Key.prove(broken, expected.keySet(), Path.of("target/key-variants.log")))
                .isEqualTo(expected));
  }

  @Test
  void openJmlRejectsBrokenCode() throws Exception {
    assumeTrue(OpenJml.isEnabled(), "needs -Popenjml");
    List<Variant> variants =
        Stream.concat(Variant.OF_CONTRACTS.stream(), Variant.OF_REAL_LEMMAS.stream()).toList();
    List<Source> broken = Variant.apply(variants, Source.contractsAndRealLemmas());
    Map<String, Outcome> expected = Variant.expected(variants);
    Path log = Path.of("target/openjml-variants.log");
    PASSES.require(
        "openjml-variants",
        withOpenJmlVersion(broken),
        () -> assertThat(OpenJml.prove(broken, expected.keySet(), log)).isEqualTo(expected));
  }

  private static List<Source> withOpenJmlVersion(List<Source> sources)
      throws IOException, InterruptedException {
    List<Source> inputs = new ArrayList<>(sources);
    inputs.add(new Source("version", OpenJml.version()));
    return inputs;
  }

  private static void assertProved(
      String prover, List<String> names, Map<String, Outcome> outcomes) {
    assertThat(names).isNotEmpty().doesNotHaveDuplicates();
    List<String> failures =
        names.stream()
            .filter(name -> outcomes.get(name) != Outcome.PROVED)
            .map(
                name ->
                    name + ": " + (outcomes.containsKey(name) ? outcomes.get(name) : "not checked"))
            .toList();
    assertThat(failures)
        .withFailMessage("%s did not prove%n  %s", prover, String.join("\n  ", failures))
        .isEmpty();
  }
}
