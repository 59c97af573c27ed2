package dev.ordex.cli;

import dev.ordex.Export;
import dev.ordex.Report;
import dev.ordex.Settings;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code ordex figures}. */
@Command(name = "figures", description = "Recompute the paper's Fig. 1 and Fig. 2, as SVG and CSV.")
final class FiguresCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The folder to write to; it is made if missing.")
  Path folder;

  @Override
  Report run(Settings settings) {
    return Export.figures(folder, settings);
  }
}
