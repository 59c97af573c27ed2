package dev.ordex.proofs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** OpenJML is a Java compiler, so the manual's recipe for a user's class must suit javac too. */
class OwnClassTest {
  private static final Path SPEC = Path.of("../spec/src/main/java");

  @Test
  void theExampleCompilesAgainstTheSourcesThatTheManualUnpacks(@TempDir Path folder)
      throws IOException {
    String manual = Files.readString(Path.of("../docs/verification.md"));
    try (Stream<Path> files = Files.walk(SPEC)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path entry = SPEC.relativize(file);
        if (!manual.contains("-sources.jar -x " + entry + " ")) {
          Files.createDirectories(folder.resolve(entry).getParent());
          Files.copy(file, folder.resolve(entry));
        }
      }
    }
    String[] arguments = {
      "-proc:none",
      "-encoding",
      "UTF-8",
      "-d",
      Files.createDirectory(folder.resolve("classes")).toString(),
      "-sourcepath",
      folder.toString(),
      "../examples/verified/StepBudget.java"
    };
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments);
    assertThat(status).as(errors.toString(UTF_8)).isZero();
  }
}
