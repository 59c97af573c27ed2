package dev.ordex.proofs;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * An entry of trusted.json: something that the proofs take for granted.
 *
 * @param covers the methods, model functions and stub files that it exempts from proof
 */
record Trusted(String name, String claim, List<String> tools, List<String> covers, String reason) {
  static List<Trusted> all() {
    try {
      return List.of(new ObjectMapper().readValue(new File("trusted.json"), Trusted[].class));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> covered() {
    return all().stream().flatMap(item -> item.covers.stream()).toList();
  }
}
