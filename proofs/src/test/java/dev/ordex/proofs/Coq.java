package dev.ordex.proofs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Coq's compiler, run as the program that the property {@code coqc} names. */
final class Coq {
  /** What the compiler printed for one file, and whether it accepted the file. */
  record Result(boolean accepted, String output) {}

  static final String MISSING =
      "Coq's theorems were not run: coqc or its library Coquelicot is missing. Install Debian's"
          + " packages coq and libcoq-coquelicot, or pass -Dcoqc=/path/to/coqc.";

  /** For one file. The slowest takes a few seconds on an idle machine. */
  private static final int MAX_MINUTES = 10;

  /** Coq takes a hypothesis outside a section for an axiom, and by default only warns. */
  private static final String WARNINGS = "-ambiguous-paths,+local-declaration";

  /** What the first look found: the version, or "" for none. */
  private static String found;

  private Coq() {}

  /** Whether a missing Coq fails the build, as it does in CI. */
  static boolean isRequired() {
    return Boolean.getBoolean("coq.required");
  }

  /** The compiler's version, if it runs and finds Coquelicot. */
  static Optional<String> version() throws IOException, InterruptedException {
    if (found == null) {
      found = probe();
    }
    return Optional.of(found).filter(version -> !version.isEmpty());
  }

  private static String probe() throws IOException, InterruptedException {
    Path folder = Source.stage(List.of(new Source("Probe.v", "From Coquelicot Require Markov.")));
    try {
      return run(folder, List.of("Probe.v")).accepted()
          ? run(folder, List.of("--version")).output()
          : "";
    } catch (IOException cannotStart) {
      return "";
    }
  }

  /** Compiles a file into the folder, where it can use what was compiled there before. */
  static Result compile(Path folder, Source source) throws IOException, InterruptedException {
    Files.writeString(folder.resolve(source.name()), source.text());
    return run(folder, List.of("-q", "-noglob", "-w", WARNINGS, "-R", ".", "Ordex", source.name()));
  }

  private static Result run(Path folder, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(System.getProperty("coqc", "coqc")));
    command.addAll(arguments);
    Path log = Files.createTempFile(folder, "coqc", ".log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    if (!process.waitFor(MAX_MINUTES, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new AssertionError("Coq timed out; see " + log.toAbsolutePath());
    }
    Result result = new Result(process.exitValue() == 0, Files.readString(log));
    Files.delete(log);
    return result;
  }
}
