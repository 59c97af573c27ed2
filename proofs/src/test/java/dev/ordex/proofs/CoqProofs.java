package dev.ordex.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The theorems about operator norms, in src/lemmas/coq. */
final class CoqProofs {
  /** Where the compiled files are left. */
  static final Path COMPILED = Path.of("target/coq");

  private static final Path SOURCES = Path.of("src/lemmas/coq");
  private static final Passes PASSES = new Passes(COMPILED.resolve("passed"));

  private CoqProofs() {}

  /** The files, in the order in which _CoqProject lists them. */
  static List<Source> sources() throws IOException {
    List<String> names =
        Files.readAllLines(SOURCES.resolve("_CoqProject")).stream()
            .filter(line -> line.endsWith(".v"))
            .toList();
    try (Stream<Path> files = Files.list(SOURCES)) {
      assertThat(files.map(file -> file.getFileName().toString()).filter(n -> n.endsWith(".v")))
          .as("the files that _CoqProject must list")
          .containsExactlyInAnyOrderElementsOf(names);
    }
    return Source.under(names.stream().map(SOURCES::resolve).toArray(Path[]::new));
  }

  /** Proves the theorems and adds their rows. Without Coq it adds them as not run, and skips. */
  static void report(Report report) throws Exception {
    List<CoqStatement> statements = CoqStatement.in(sources());
    CoqAudit.AXIOMS.forEach(axiom -> report.add(axiom, "step-error", "coq", "trusted"));
    if (Coq.version().isEmpty()) {
      statements.forEach(each -> report.add(each.qualifiedName(), each.claim(), "coq", "not-run"));
      System.err.println(Coq.MISSING);
    }
    requireProved();
    statements.forEach(each -> report.add(each.qualifiedName(), each.claim(), "coq", "proved"));
  }

  /** Runs a check that needs the compiled files, unless it has passed on them already. */
  static void require(String name, Passes.Check check) throws Exception {
    PASSES.require(name, requireProved(), check);
  }

  /** Skips the test if Coq is missing, or fails it if Coq is required as well. */
  static String requireInstalled() throws IOException, InterruptedException {
    Optional<String> version = Coq.version();
    assertThat(version.isPresent() || !Coq.isRequired()).withFailMessage(Coq.MISSING).isTrue();
    assumeTrue(version.isPresent(), Coq.MISSING);
    return version.orElseThrow();
  }

  /** Compiles the files in order into the folder, and audits them. */
  static void prove(List<Source> sources, Path folder) throws IOException, InterruptedException {
    assertThat(CoqAudit.unproved(sources)).as("left unproved").isEmpty();
    assertThat(CoqAudit.namesakes(sources)).as("named like the module of an axiom").isEmpty();
    for (Source source : sources) {
      compile(folder, source);
    }
    String assumed = compile(folder, CoqAudit.script(CoqStatement.in(sources)));
    assertThat(CoqAudit.unlisted(assumed)).as("assumed, and not on the list of axioms").isEmpty();
  }

  /** Returns all that the proofs depend on. */
  private static List<Source> requireProved() throws Exception {
    List<Source> sources = sources();
    List<Source> inputs = new ArrayList<>(sources);
    inputs.add(new Source("version", requireInstalled()));
    PASSES.require("proofs", inputs, () -> prove(sources, emptied(COMPILED)));
    return inputs;
  }

  private static Path emptied(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(Files.createDirectories(folder))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.delete(file);
      }
    }
    return folder;
  }

  private static String compile(Path folder, Source source)
      throws IOException, InterruptedException {
    Coq.Result result = Coq.compile(folder, source);
    assertThat(result.accepted())
        .withFailMessage("Coq refused %s:%n%s", source.name(), result.output())
        .isTrue();
    return result.output();
  }
}
