package dev.ordex.cli;

import dev.ordex.internal.base.Execution;
import dev.ordex.internal.vectors.Vectors;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code ordex vectors}. */
@Command(name = "vectors", description = "Write conformance vectors, with their JSON schema.")
final class VectorsCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The folder to write to; it is made if need be.")
  Path folder;

  @Override
  int run(Execution execution) {
    List<String> files = Vectors.write(folder, execution).stream().map(Path::toString).toList();
    print(
        out -> out.key("version").count(Vectors.VERSION).key("files").texts(files),
        out -> {
          out.line("Conformance vectors, version " + Vectors.VERSION);
          files.forEach(file -> out.line("  " + file));
        });
    return ExitCode.OK;
  }
}
