package dev.ordex.internal.report;

import dev.ordex.InvalidInputException;
import dev.ordex.Wording;
import dev.ordex.internal.export.figures.ExpectationPlot;
import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.format.file.OutputFiles;
import dev.ordex.internal.format.file.OutputFiles.Content;
import dev.ordex.internal.format.file.OutputFiles.Output;
import dev.ordex.internal.text.Numbers;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that expectation values are to be saved and drawn in. */
public final class ExpectationFiles {
  private final Optional<Path> data;
  private final Optional<Path> plot;
  private final List<Path> inputs;

  /** Refuses a path that cannot be written, is one of the job's inputs, or names no format. */
  public ExpectationFiles(Optional<Path> data, Optional<Path> plot, List<Path> inputs) {
    this.data = data;
    this.plot = plot;
    this.inputs = List.copyOf(inputs);
    if (data.isPresent() && !endsIn(data.get(), ".csv") && !endsIn(data.get(), ".json")) {
      throw new InvalidInputException(
          data.get().toString(), "expectation values need a name that ends in .csv or .json");
    }
    if (plot.isPresent() && !endsIn(plot.get(), ".svg")) {
      throw new InvalidInputException(
          plot.get().toString(), "a plot is SVG, so the name must end in .svg");
    }
    OutputFiles.requireWritable(paths(), inputs);
  }

  private static boolean endsIn(Path path, String ending) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  public List<Path> paths() {
    return Stream.concat(data.stream(), plot.stream()).toList();
  }

  /** Writes all of the files, or leaves the old ones. */
  public void save(ExpectationReport report) {
    List<Output> outputs = new ArrayList<>();
    data.ifPresent(
        path ->
            outputs.add(
                new Output(path, Content.of(endsIn(path, ".csv") ? csv(report) : json(report)))));
    plot.ifPresent(
        path ->
            outputs.add(
                new Output(
                    path,
                    Content.of(
                        ExpectationPlot.of(report.hamiltonian().source(), report.table())))));
    OutputFiles.write(outputs, inputs);
  }

  private static String json(ExpectationReport report) {
    StringWriter text = new StringWriter();
    JsonWriter.document(text, fields -> report.write(fields, Wording.COMMAND_LINE));
    return text.toString();
  }

  private static String csv(ExpectationReport report) {
    String radius = Numbers.text(report.table().radius());
    StringBuilder text = new StringBuilder();
    for (List<String> row : report.cells(Numbers::text)) {
      String last = text.isEmpty() ? "radius" : radius;
      row.forEach(cell -> text.append(cell.contains(",") ? '"' + cell + '"' : cell).append(','));
      text.append(last).append('\n');
    }
    return text.toString();
  }
}
