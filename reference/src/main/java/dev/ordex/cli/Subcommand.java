package dev.ordex.cli;

import dev.ordex.ProgressListener;
import dev.ordex.Report;
import dev.ordex.Settings;
import dev.ordex.Wording;
import java.io.PrintWriter;
import java.io.Writer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What all commands share: their common options, the progress bar and the two forms of output. */
@Command(sortOptions = false, sortSynopsis = false, abbreviateSynopsis = true)
abstract class Subcommand {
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

  /** Checks the options, and then has the API do the job. */
  abstract Report run(Settings settings);

  /** Does the job, with the settings that the common options give. */
  final Report report(ProgressListener progress) {
    Settings settings = Settings.standard().withThreads(threads).withProgress(progress);
    return run(unlimited ? settings.withoutWorkLimit() : settings);
  }

  /** Does the job, prints its result and returns the exit code. */
  final int execute(PrintWriter out) {
    try (TerminalProgress progress = new TerminalProgress()) {
      Report report = report(progress);
      // A report may go on working as it is written, as a check does to find a cause.
      Writer clear = progress.erasedBefore(out);
      if (json) {
        report.writeJson(clear, Wording.COMMAND_LINE);
      } else {
        report.writeSummary(clear, Wording.COMMAND_LINE);
      }
      return ExitCode.of(report);
    }
  }
}
