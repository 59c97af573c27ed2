package dev.ordex.proofs;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;

/** The rows of proofs.json. */
final class Report {
  record Row(String name, String claim, String tool, String status) {}

  private final List<Row> rows = new ArrayList<>();
  private final Properties claims = new Properties();

  Report() throws IOException {
    try (InputStream in = Report.class.getResourceAsStream("/claims.properties")) {
      claims.load(in);
    }
  }

  void addMethods(List<String> methods, String tool, String status) {
    for (String method : methods) {
      String ofClass = claims.getProperty(method.substring(0, method.indexOf('.')));
      String claim = claims.getProperty(method.substring(0, method.indexOf('(')), ofClass);
      add(
          method,
          Objects.requireNonNull(claim, method + " is not in claims.properties"),
          tool,
          status);
    }
  }

  void add(String name, String claim, String tool, String status) {
    rows.add(new Row(name, claim, tool, status));
  }

  void write(Path file) throws IOException {
    new ObjectMapper().writerWithDefaultPrettyPrinter().writeValue(file.toFile(), rows);
  }
}
