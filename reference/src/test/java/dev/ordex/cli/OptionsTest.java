package dev.ordex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every option is obeyed or refused, and no text from outside controls the terminal. */
class OptionsTest {
  private static final String PROBLEM = "{qubits: 1, interval: [0, 1], terms: [Z0]}";

  @TempDir Path folder;

  /** The files do not exist, so each of these is refused before any is read. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          propagate none --digits 0 | the number of digits must be at least 1
          propagate none --digits 3 --digits 4 | only once
          propagate none --engine limb | did you mean 'limbs'?
          trotter none --steps 0 | the number of steps must be at least 1
          trotter none --steps 2 --epsilon 0.1 | not both
          trotter none --k auto | must be a whole number here
          plan none --k auto --order 4 | give --k auto or --order, not both
          plan none --k 1 --order 4 | but --order is 4
          plan none --order 3 | did you mean 2 or 4?
          plan none --order -2 | has the orders 2, 4, 6
          trotter none --k 0 | k must be at least 1
          plan none --epsilon 0,1 | is not a number
          plan none --threads 0 | the number of threads must be at least 1
          simulate none --steps 0 | the number of steps must be at least 1
          simulate none --level gate | did you mean 'gates'?
          check none a --order 2 | give --steps too
          check none a --steps , | takes whole numbers
          check none a --steps 4, | takes whole numbers
          check none a b --steps 4,,8 | takes whole numbers
          check none a --steps 4 --steps 8 | 2 counts for 1 candidate
          check none a --skip-gates -1 | cannot be negative
          --version plan none | takes no command
          """)
  void aBadOptionIsRefusedBeforeAnyFileIsRead(String command, String message) {
    assertThat(Invocation.of((Object[]) command.split(" ")).refusal()).contains(message);
  }

  @Test
  void anEmptyValueIsNoDefault() throws IOException {
    for (String line : Files.readAllLines(Path.of("src/test/resources/stored/flags.txt"))) {
      String[] words = line.split(" ");
      assertThat(Invocation.of(words[0], "").refusal()).contains("is empty");
      Stream.of(words)
          .skip(1)
          .forEach(
              flag -> {
                assertThat(Invocation.of(words[0], "none", flag + "=").refusal())
                    .contains(flag + "= is empty");
                assertThat(Invocation.of(words[0], "none", flag, " ").refusal())
                    .contains(flag + " is empty");
              });
    }
  }

  @Test
  void noOutputReplacesAnInput() throws IOException {
    Path problem =
        Files.writeString(
            folder.resolve("p.json"), "{\"qubits\": 1, \"interval\": [0, 1], \"terms\": [\"Z0\"]}");
    Path drawing = Files.writeString(folder.resolve("p.svg"), PROBLEM);
    Path state = Files.writeString(folder.resolve("s.json"), "[1, 0]");
    Invocation.of("propagate", problem, "--out", problem).refusal();
    Invocation.of("propagate", problem, "--state", state, "--out", state).refusal();
    Invocation.of("simulate", drawing, "--plot", drawing).refusal();
    assertThat(problem).content().contains("terms");
    assertThat(state).hasContent("[1, 0]");
    assertThat(drawing).hasContent(PROBLEM);
  }

  @ParameterizedTest
  @ValueSource(chars = {'\n', '\r', '\t', 0x1B, 0x7F})
  void aControlCharacterInANameIsShownAsText(char control) throws IOException {
    String name = "a" + control + "Verdict: holds";
    Path problem = Files.writeString(folder.resolve(name + ".yaml"), PROBLEM);
    Path saved = folder.resolve(name + ".npy");
    for (String printed :
        new String[] {
          Invocation.of("propagate", problem, "--out", saved).out(),
          Invocation.of("check", problem, saved).out(),
          Invocation.of("plan", folder.resolve(name)).refusal(),
          Invocation.of("plan", problem, "--" + name).refusal()
        }) {
      assertThat(printed).doesNotContain(name).containsPattern("a\\\\[nrtu][0-9A-F]*Verdict");
    }
  }

  @Test
  void aMarkThatReversesTextIsShownAsText() {
    assertThat(Invocation.of("plan" + (char) 0x202E + (char) 0x9B).refusal())
        .contains("plan\\u202E\\u009B");
  }
}
