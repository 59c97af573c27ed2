package dev.ordex.internal.format.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What needs a process of its own: a small heap, or redirected output. */
class SeparateProcessTest {
  @TempDir Path folder;

  /** The refusal of a run on so many terms, whose printed output goes to printed.json. */
  private String refusal(int qubits, int terms, String... options)
      throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("p.yaml"),
        "qubits: " + qubits + "\ninterval: [0, 1]\nterms:\n" + "- Z0\n".repeat(terms));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "propagate",
                folder.resolve("p.yaml").toString()));
    command.addAll(List.of(options));
    Path errors = folder.resolve("errors");
    Process run =
        new ProcessBuilder(command)
            .redirectOutput(folder.resolve("printed.json").toFile())
            .redirectError(errors.toFile())
            .start();
    assertThat(run.waitFor()).isEqualTo(2);
    return Files.readString(errors);
  }

  @Test
  void aProblemThatFitsTheHeapIsRead() throws IOException, InterruptedException {
    assertThat(refusal(30, 100_000)).contains("the number of qubits of a full matrix");
  }

  @Test
  void aProblemThatCannotFitIsRefusedBeforeItIsParsed() throws IOException, InterruptedException {
    assertThat(refusal(1, 400_000)).contains("p.yaml", "about 400000 terms and values");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aResultDoesNotReplaceThePrintedOutput() throws IOException, InterruptedException {
    assertThat(refusal(1, 1, "--out", folder.resolve("printed.json").toString()))
        .contains("already redirected");
  }
}
