package dev.ordex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the manual shows, through the launcher and the packaged jar. */
class ManualIT {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final String JAR = ROOT.resolve("reference/target/ordex.jar").toString();
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```$")
        .matcher(Files.readString(ROOT.resolve(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private static String run(Path folder, Map<String, String> environment, String... command)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().putAll(environment);
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output;
  }

  static Stream<String> sessions() throws IOException {
    List<String> sessions = new ArrayList<>();
    for (String page : List.of("README.md", "docs/commands.md")) {
      for (String block : blocks(page, "console")) {
        sessions.addAll(List.of(block.substring(2).split("(?m)^\\$ ")));
      }
    }
    return sessions.stream();
  }

  /** A line of three dots in the manual stands for any lines. */
  @ParameterizedTest
  @MethodSource("sessions")
  void aCommandPrintsWhatTheManualShows(String session) throws IOException, InterruptedException {
    String[] parts = session.split("\n", 2);
    String shown = Pattern.quote(parts[1].strip() + "\n").replace("...\n", "\\E(?s:.*)\\Q");
    assertThat(run(ROOT, Map.of(), "bash", "-c", parts[0])).matches(shown);
  }

  @Test
  void theJavaExamplePrintsWhatItsCommentsSay(@TempDir Path folder)
      throws IOException, InterruptedException {
    assertPrintsItsComments(blocks("README.md", "java").get(0), folder);
  }

  @Test
  void theExamplesOfTheApiPrintWhatTheirCommentsSay(@TempDir Path folder)
      throws IOException, InterruptedException {
    assertPrintsItsComments(
        "import dev.ordex.*;\nimport org.apfloat.*;\n"
            + "class Example { public static void main(String[] args) {\n"
            + String.join("", blocks("docs/api.md", "java"))
            + "}}",
        folder);
  }

  private static void assertPrintsItsComments(String source, Path folder)
      throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("Example.java"), source);
    List<String> promised =
        source
            .lines()
            .filter(line -> line.contains("println"))
            .map(line -> line.split("// ")[1])
            .toList();
    assertThat(run(ROOT, Map.of(), JAVA, "-cp", JAR, file.toString()).lines())
        .isNotEmpty()
        .containsExactlyElementsOf(promised);
  }

  @Test
  void theProblemFileOfTheManualAndEveryExampleAreRead() throws IOException {
    assertThat(Problems.parse(blocks("docs/problem-file.md", "yaml").get(0)).assumed()).isEmpty();
    assertThat(Problems.parse(blocks("docs/operators.md", "yaml").get(0)).terms()).isEqualTo(4);
    try (Stream<Path> files = Files.list(ROOT.resolve("examples"))) {
      assertThat(files.filter(file -> file.toString().matches(".*\\.(yaml|json)")))
          .isNotEmpty()
          .allSatisfy(file -> assertThat(Problems.read(file).assumed()).isEmpty());
    }
  }

  @Test
  void theFolderAndTheLocaleChangeNothing(@TempDir Path folder)
      throws IOException, InterruptedException {
    Files.copy(ROOT.resolve("examples/quench.yaml"), folder.resolve("p.yaml"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), ROOT.resolve("ordex"));
    String plain = run(folder, Map.of("LC_ALL", "C"), link.toString(), "plan", "p.yaml");
    assertThat(plain).contains("Λ = ");
    for (String locale : List.of("tr", "ar")) {
      assertThat(
              run(
                  folder,
                  Map.of(),
                  JAVA,
                  "-Duser.language=" + locale,
                  "-Duser.country=EG",
                  "-jar",
                  JAR,
                  "plan",
                  "p.yaml"))
          .isEqualTo(plain);
    }
  }

  @Test
  void everyLinkInTheManualLeadsToAFile() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), docs).toList()) {
        if (page.toString().endsWith(".md")) {
          Pattern.compile("\\]\\((?!https?:)([^)#\\s]+)")
              .matcher(Files.readString(page))
              .results()
              .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
        }
      }
    }
  }
}
