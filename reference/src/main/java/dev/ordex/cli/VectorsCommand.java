package dev.ordex.cli;

import dev.ordex.Export;
import dev.ordex.Report;
import dev.ordex.Settings;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code ordex vectors}. */
@Command(name = "vectors", description = "Write conformance vectors, with their JSON schema.")
final class VectorsCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The folder to write to; it is made if need be.")
  Path folder;

  @Override
  Report run(Settings settings) {
    return Export.vectors(folder, settings);
  }
}
