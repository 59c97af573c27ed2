package dev.ordex.internal.report;

import dev.ordex.Wording;
import dev.ordex.internal.format.file.JsonWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/**
 * The files that a command wrote.
 *
 * @param version of their format, if it has one
 */
public record FilesReport(String heading, OptionalInt version, List<Path> files)
    implements Document {
  @Override
  public List<String> assumed() {
    return List.of();
  }

  @Override
  public void write(JsonWriter out, Wording wording) {
    version.ifPresent(number -> out.key("version").count(number));
    out.key("files").texts(files.stream().map(Path::toString).toList());
  }

  @Override
  public void summarise(Summary out) {
    out.line(heading);
    files.forEach(file -> out.line("  " + file));
  }
}
