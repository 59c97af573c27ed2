package dev.ordex.claims.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder in which each fork of a run leaves its results, one file for each. */
public record Ledger(Path folder) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The build's ledger. A run from elsewhere, such as an IDE, keeps none. */
  public static Optional<Ledger> ofBuild() {
    return Optional.ofNullable(System.getProperty("ordex.ledger")).map(Path::of).map(Ledger::new);
  }

  /** Adds a {@link Tally} or a {@link CaughtFault}. */
  public void write(String name, Record entry) {
    try {
      Path shelf = Files.createDirectories(folder.resolve(entry.getClass().getSimpleName()));
      JSON.writeValue(shelf.resolve(name + ".json").toFile(), entry);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  <T extends Record> List<T> read(Class<T> kind) throws IOException {
    Path shelf = Files.createDirectories(folder.resolve(kind.getSimpleName()));
    List<T> entries = new ArrayList<>();
    try (Stream<Path> files = Files.list(shelf)) {
      for (Path file : files.sorted().toList()) {
        entries.add(JSON.readValue(file.toFile(), kind));
      }
    }
    return entries;
  }
}
