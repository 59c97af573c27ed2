package dev.ordex.proofs;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Remembers the inputs on which a check last passed, so that it need not run on them again. */
final class Passes {
  /** A check that throws if it fails. */
  interface Check {
    void run() throws Exception;
  }

  private final Path folder;

  Passes(Path folder) {
    this.folder = folder;
  }

  /** Runs the check, unless it last passed on these inputs with this harness and these tools. */
  void require(String name, List<Source> inputs, Check check) throws Exception {
    Path record = folder.resolve(name);
    String digest =
        digest(
            Stream.concat(
                    inputs.stream(),
                    Source.under(Path.of("src/test"), Path.of("trusted.json"), Path.of("pom.xml"))
                        .stream())
                .toList());
    if (Files.exists(record) && Files.readString(record).equals(digest)) {
      return;
    }
    Files.deleteIfExists(record);
    check.run();
    Files.createDirectories(folder);
    Files.writeString(record, digest);
  }

  private static String digest(List<Source> sources) throws NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    for (Source source : sources) {
      digest.update((source.name() + '\0' + source.text() + '\0').getBytes(StandardCharsets.UTF_8));
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
