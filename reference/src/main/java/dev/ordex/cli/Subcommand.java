package dev.ordex.cli;

import dev.ordex.internal.base.Execution;
import dev.ordex.internal.io.JsonWriter;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all commands share: their common options, the progress bar and the two forms of output. */
@Command(sortOptions = false, sortSynopsis = false, abbreviateSynopsis = true)
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(names = "--json", order = 100, description = "Print one JSON object, not a summary.")
  boolean json;

  @Option(
      names = "--threads",
      order = 101,
      paramLabel = "N",
      description = "Use this many threads (default: one for each core). Results do not change.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--no-work-limit", order = 102, description = "Run however long it will take.")
  boolean unlimited;

  @Option(
      names = {"-h", "--help"},
      order = 103,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final TerminalProgress progress = new TerminalProgress();

  /** Does the job, prints its result with {@link #print}, and returns the exit code. */
  abstract int run(Execution execution);

  @Override
  public final Integer call() {
    try (progress) {
      return run(new Execution(threads, unlimited, progress));
    }
  }

  /** Prints a result in the form that was asked for. */
  final void print(Consumer<JsonWriter> fields, Consumer<Summary> summary) {
    progress.close();
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      JsonWriter.document(out, fields);
    } else {
      summary.accept(new Summary(out));
    }
  }
}
