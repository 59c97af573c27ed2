package dev.ordex.internal.format.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ordex.RefusalException;
import dev.ordex.internal.format.file.OutputFiles.Content;
import dev.ordex.internal.format.file.OutputFiles.Output;
import dev.ordex.internal.format.problem.ProblemReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
  @TempDir Path folder;

  /** Writes half a file, says so, and waits to be stopped. */
  static final class StalledWriter {
    private StalledWriter() {}

    public static void main(String[] arguments) {
      OutputFiles.write(
          Path.of(arguments[0]),
          stream -> {
            stream.write(new byte[100_000]);
            System.out.println("half written");
            while (true) {
              LockSupport.park();
            }
          },
          List.of());
    }
  }

  @Test
  void aFullDiskReplacesNoFileOfTheBatch() throws IOException {
    Path first = Files.writeString(folder.resolve("first"), "old");
    Content failing =
        stream -> {
          stream.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    List<Output> batch =
        List.of(
            new Output(first, Content.of("new")), new Output(folder.resolve("second"), failing));
    assertThatThrownBy(() -> OutputFiles.write(batch))
        .isInstanceOf(RefusalException.class)
        .hasMessageEndingWith("second: cannot be written: No space left on device");
    assertThat(first).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("first");
  }

  @Test
  void anInterruptLeavesTheOldFileAndNothingElse() throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("result"), "old");
    Process writer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                StalledWriter.class.getName(),
                file.toString())
            .start();
    assertThat(writer.inputReader().readLine()).isEqualTo("half written");
    assertThat(folder.toFile().list()).hasSize(2);
    writer.destroy();
    writer.waitFor();
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("result");
  }

  @Test
  void noOutputReplacesAFileOfTheProblemByAnyPathOrLink() throws IOException {
    Path term = Files.writeString(folder.resolve("h.json"), "0.5 [X0]");
    String text = "{qubits: 1, interval: [0, 1], terms: [{file: h.json}]}";
    Path problem = Files.writeString(folder.resolve("p.yaml"), text);
    List<Path> inputs = ProblemReader.read(problem).files();
    Path linkedFolder = Files.createSymbolicLink(folder.resolve("here"), folder);
    for (Path input : List.of(problem, term)) {
      Path name = input.getFileName();
      for (Path alias :
          List.of(
              input,
              Files.createDirectories(folder.resolve("sub")).resolve("..").resolve(name),
              linkedFolder.resolve(name),
              Files.createSymbolicLink(folder.resolve("soft-" + name), name),
              Files.createLink(folder.resolve("hard-" + name), input))) {
        assertThatThrownBy(() -> OutputFiles.write(alias, Content.of("new"), inputs))
            .hasMessageContainingAll(alias.toString(), "would replace " + input);
      }
    }
    assertThat(problem).hasContent(text);
    assertThat(term).hasContent("0.5 [X0]");
  }

  @Test
  void noOutputReplacesAnother() throws IOException {
    Path first = folder.resolve("first");
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("first"));
    List<Output> batch =
        List.of(new Output(first, Content.of("one")), new Output(link, Content.of("two")));
    assertThatThrownBy(() -> OutputFiles.write(batch)).hasMessageContaining("also writes");
    assertThat(first).doesNotExist();
    Files.writeString(first, "old");
    assertThatThrownBy(() -> OutputFiles.write(batch)).hasMessageContaining("also writes");
    assertThat(first).hasContent("old");
  }

  @Test
  void aLinkIsWrittenThrough() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);
    OutputFiles.write(link, Content.of("new"), List.of());
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
  }
}
