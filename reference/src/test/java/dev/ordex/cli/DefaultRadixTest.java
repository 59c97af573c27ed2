package dev.ordex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DefaultRadixTest {
  /** Apfloat makes its constants once, in the default radix, so this needs a JVM of its own. */
  @Test
  void theRadixThatAUserGivesApfloatChangesNoResult(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path problem =
        Files.writeString(folder.resolve("z.yaml"), "{qubits: 1, interval: [0, 1], terms: [Z0]}");
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dapfloat.defaultRadix=16",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "propagate",
                problem.toString(),
                "--engine=apfloat")
            .redirectErrorStream(true)
            .start();
    String printed = new String(run.getInputStream().readAllBytes(), UTF_8);
    assertThat(run.waitFor()).as(printed).isZero();
    // These are cos 1 and sin 1.
    assertThat(printed).contains("0.5403023058681397174009366", "- 0.8414709848078965066525023");
  }
}
