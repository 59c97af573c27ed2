package dev.ordex;

import dev.ordex.internal.export.figures.Figure;
import dev.ordex.internal.export.figures.GaussianExample;
import dev.ordex.internal.export.figures.SingularExample;
import dev.ordex.internal.export.vectors.Vectors;
import dev.ordex.internal.format.file.OutputFiles;
import dev.ordex.internal.format.file.OutputFiles.Content;
import dev.ordex.internal.format.file.OutputFiles.Output;
import dev.ordex.internal.report.Document;
import dev.ordex.internal.report.FilesReport;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Files that ordex writes from no input: the conformance vectors, or the paper's figures. */
public final class Export extends Report {
  private final FilesReport report;

  private Export(String heading, OptionalInt version, List<Path> files) {
    this.report = new FilesReport(heading, version, List.copyOf(files));
  }

  /**
   * Writes the conformance vectors and their JSON schema. The folder is made if it is missing.
   *
   * @throws InvalidInputException if a file cannot be written; then none is
   */
  public static Export vectors(Path folder, Settings settings) {
    return new Export(
        "Conformance vectors, version " + Vectors.VERSION,
        OptionalInt.of(Vectors.VERSION),
        Vectors.write(folder, settings.execution()));
  }

  /**
   * Recomputes the paper's Fig. 1 and Fig. 2, as SVG and CSV. The folder is made if it is missing.
   *
   * @throws InvalidInputException if a file cannot be written; then none is
   */
  public static Export figures(Path folder, Settings settings) {
    OutputFiles.createFolder(folder);
    List<Path> files =
        Stream.of("fig1.svg", "fig1.csv", "fig2.svg", "fig2.csv").map(folder::resolve).toList();
    OutputFiles.requireWritable(files, List.of());
    Figure first = GaussianExample.figure(settings.execution());
    Figure second = SingularExample.figure(settings.execution());
    List<String> texts = List.of(first.svg(), first.csv(), second.svg(), second.csv());
    OutputFiles.write(
        IntStream.range(0, files.size())
            .mapToObj(i -> new Output(files.get(i), Content.of(texts.get(i))))
            .toList(),
        List.of());
    return new Export("Wrote", OptionalInt.empty(), files);
  }

  /** The files that were written. */
  public List<Path> files() {
    return report.files();
  }

  @Override
  Document document() {
    return report;
  }
}
