package dev.ordex.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ordex.internal.base.BadInput;
import dev.ordex.internal.io.OutputFiles.Content;
import dev.ordex.internal.io.OutputFiles.Output;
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
          });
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
        .isInstanceOf(BadInput.class)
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
  void aLinkIsWrittenThrough() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);
    OutputFiles.write(link, Content.of("new"));
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
  }
}
