package dev.ordex.cli;

import dev.ordex.internal.base.Execution;
import dev.ordex.internal.figures.Figure;
import dev.ordex.internal.figures.GaussianExample;
import dev.ordex.internal.figures.SingularExample;
import dev.ordex.internal.io.OutputFiles;
import dev.ordex.internal.io.OutputFiles.Content;
import dev.ordex.internal.io.OutputFiles.Output;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code ordex figures}. */
@Command(name = "figures", description = "Recompute the paper's Fig. 1 and Fig. 2, as SVG and CSV.")
final class FiguresCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The folder to write to; it is made if missing.")
  Path folder;

  @Override
  int run(Execution execution) {
    OutputFiles.createFolder(folder);
    List<Path> files =
        Stream.of("fig1.svg", "fig1.csv", "fig2.svg", "fig2.csv").map(folder::resolve).toList();
    files.forEach(OutputFiles::requireWritable);
    Figure first = GaussianExample.figure(execution);
    Figure second = SingularExample.figure(execution);
    List<String> texts = List.of(first.svg(), first.csv(), second.svg(), second.csv());
    OutputFiles.write(
        IntStream.range(0, files.size())
            .mapToObj(i -> new Output(files.get(i), Content.of(texts.get(i))))
            .toList());
    List<String> names = files.stream().map(Path::toString).toList();
    print(
        out -> out.key("files").texts(names),
        out -> {
          out.line("Wrote");
          names.forEach(name -> out.line("  " + name));
        });
    return ExitCode.OK;
  }
}
