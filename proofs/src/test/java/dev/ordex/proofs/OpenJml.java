package dev.ordex.proofs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** OpenJML's static checker, run as the program that the property {@code openjml} names. */
final class OpenJml {
  private static final String MISSING =
      "Cannot run OpenJML as '%s'. Unzip a release from"
          + " https://github.com/OpenJML/OpenJML/releases, then put its folder on PATH or pass"
          + " -Dopenjml=/path/to/openjml. docs/verification.md names the version that is known to pass.";
  private static final Pattern RESULT =
      Pattern.compile(
          "Completed proof of (.+?) with prover \\S+ - (.*?)(?: \\[.*)?$", Pattern.MULTILINE);
  private static final int MAX_MINUTES = 60;

  /** For one query of the solver. */
  private static final Duration TIMEOUT = Duration.ofMinutes(3);

  private OpenJml() {}

  static boolean isEnabled() {
    return Boolean.getBoolean("openjml.enabled");
  }

  /** All that must be proved: the methods, and the lemmas that are written in JML. */
  static List<String> obligations(List<Source> sources) {
    Stream<String> lemmas =
        sources.stream()
            .flatMap(source -> ModelMethod.in(source).stream())
            .filter(model -> !model.inlined() && !model.body().isEmpty())
            .map(ModelMethod::signature);
    return Stream.concat(Method.toProve(sources).stream(), lemmas).toList();
  }

  static String version() throws IOException, InterruptedException {
    Path log = Path.of("target/openjml-version.log");
    run(List.of("--version"), log);
    return Files.readString(log).strip();
  }

  /** Found by trial, since the form of OpenJML's version numbers has changed too. */
  private static Dialect dialect() throws IOException, InterruptedException {
    Path log = Path.of("target/openjml-dialect.log");
    for (Dialect dialect : Dialect.values()) {
      Source probe = dialect.adapt(Dialect.PROBE);
      Path file = Source.stage(List.of(probe)).resolve(probe.name());
      if (run(List.of("--check", file.toString()), log) == 0) {
        return dialect;
      }
    }
    throw new AssertionError(
        "OpenJML accepts neither no_state nor heap_free; see " + log.toAbsolutePath());
  }

  /** The outcome for each of the methods that OpenJML reports on. */
  static Map<String, Outcome> prove(List<Source> sources, Collection<String> methods, Path log)
      throws IOException, InterruptedException {
    Dialect dialect = dialect();
    Path folder = Source.stage(sources.stream().map(dialect::adapt).toList());
    String names =
        methods.stream()
            .map(method -> method.substring(method.indexOf('.') + 1, method.indexOf('(')))
            .distinct()
            .collect(Collectors.joining(","));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--esc",
                "--progress",
                "--check-feasibility",
                "exit",
                "--esc-max-warnings",
                "1",
                "--timeout",
                dialect.timeout(TIMEOUT),
                "--method",
                names));
    sources.forEach(source -> arguments.add(folder.resolve(source.name()).toString()));
    run(arguments, log);
    Map<String, Outcome> outcomes = outcomes(Files.readString(log));
    outcomes.keySet().retainAll(methods);
    return outcomes;
  }

  static Map<String, Outcome> outcomes(String output) {
    Map<String, Outcome> outcomes = new TreeMap<>();
    RESULT
        .matcher(output)
        .results()
        .forEach(
            result ->
                outcomes.merge(signature(result.group(1)), outcome(result.group(2)), Outcome::and));
    return outcomes;
  }

  /** Current releases print annotations in a signature, and JML's own types as classes. */
  private static String signature(String printed) {
    return Method.withoutPackages(printed.replaceAll("@[\\w.]+|\\s", ""))
        .replaceAll("(?<=[(,])(bigint|real)\\b", "\\\\$1");
  }

  private static Outcome outcome(String verdict) {
    return switch (verdict) {
      case "no warnings" -> Outcome.PROVED;
      case "with warnings" -> Outcome.REJECTED;
      case "INFEASIBLE" -> Outcome.VACUOUS;
      default -> Outcome.UNDECIDED;
    };
  }

  /** Returns the exit status. */
  private static int run(List<String> arguments, Path log)
      throws IOException, InterruptedException {
    String program = System.getProperty("openjml", "openjml");
    List<String> command = Stream.concat(Stream.of(program), arguments.stream()).toList();
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException e) {
      throw new AssertionError(MISSING.formatted(program), e);
    }
    if (!process.waitFor(MAX_MINUTES, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("OpenJML timed out; see " + log.toAbsolutePath());
    }
    return process.exitValue();
  }
}
