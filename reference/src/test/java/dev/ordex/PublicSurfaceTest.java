package dev.ordex;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.ordex.cli.Invocation;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What was released must stay, and nothing becomes public by accident. */
class PublicSurfaceTest {
  private static final Path STORED = Path.of("src/test/resources/stored");

  private static final List<Class<?>> PUBLIC =
      new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .withImportOption(location -> !location.contains("/internal/"))
              .withImportOption(location -> !location.contains("/dev/ordex/cli/"))
              .importPackages("dev.ordex")
              .stream()
              .<Class<?>>map(JavaClass::reflect)
              .filter(PublicSurfaceTest::isReachable)
              .toList();

  /** A type inside an interface is always public, even where the interface is not. */
  private static boolean isReachable(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isReachable(type.getEnclosingClass()));
  }

  private static Stream<String> signatures(Class<?> type) {
    Stream<Executable> code =
        Stream.concat(Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()));
    return Stream.concat(
        code.filter(member -> Modifier.isPublic(member.getModifiers()))
            .map(Executable::toGenericString),
        Stream.of(type.getFields()).map(Field::toGenericString));
  }

  @Test
  void theSignaturesAreTheStoredOnes() throws IOException {
    List<String> signatures =
        PUBLIC.stream()
            .flatMap(PublicSurfaceTest::signatures)
            .map(text -> text.replaceAll("public |java\\.(lang|util|math)\\.|org\\.apfloat\\.", ""))
            .sorted()
            .toList();
    Files.write(Path.of("target/signatures.txt"), signatures);
    assertThat(signatures)
        .noneMatch(signature -> signature.contains(".internal."))
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(STORED.resolve("signatures.txt")));
  }

  @Test
  void theManualNamesEveryPublicClass() throws IOException {
    String manual = Files.readString(Path.of("../docs/api.md"));
    for (Class<?> type : PUBLIC) {
      String name = type.getCanonicalName().substring(type.getPackageName().length() + 1);
      assertThat(manual).contains("`" + name + "`");
    }
  }

  @Test
  void theFlagsAreTheStoredOnes() throws IOException {
    // A command's newer flags stand on lines of their own.
    Map<String, String> flags = new TreeMap<>();
    for (String line : Files.readAllLines(STORED.resolve("flags.txt"))) {
      String[] words = line.split(" ", 2);
      flags.merge(words[0], words[1], (older, newer) -> older + " " + newer);
    }
    for (String command : flags.keySet()) {
      assertThat(
              Pattern.compile("(?m)^ {2}.{4}(--[a-z-]+)")
                  .matcher(Invocation.of(command, "--help").out())
                  .results()
                  .map(flag -> flag.group(1)))
          .containsExactlyInAnyOrder(flags.get(command).split(" "));
    }
  }
}
