package dev.ordex.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.runtime.Progress;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  @TempDir Path folder;

  private String refusal(String command, int qubits, String rest) throws IOException {
    Path file = folder.resolve("p.yaml");
    Files.writeString(file, "qubits: " + qubits + "\ninterval: [0, 1]\n" + rest);
    List<String> words = new ArrayList<>(List.of(command.split(" ")));
    words.add(file.toString());
    return Invocation.of(words.toArray()).refusal();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          propagate                 | 100001 | X0 | over the limit of 100000
          propagate                 | 11 | X0   | over the limit of 10; propagate --state
          trotter --steps 1         | 11 | X0   | over the limit of 10
          propagate --state 000000000000000000000 | 21 | X0 | over the limit of 20
          propagate --state 00000000000 | 11 | {operator: X0, basis: qft} | dense basis: 11 is over the limit of 10
          plan                      | 63 | {entries: [[0, 1, 1]]} | over the limit of 62
          propagate --digits 2001   | 1 | X0    | over the limit of 2000
          trotter --steps 1 --k 21  | 1 | X0    | over the limit of 20
          propagate                 | 1 | 1e999999999*Z0 | over the limit of 5000
          propagate                 | 1 | sin(1e12*t*t)*X0 | --no-work-limit
          propagate                 | 1 | 1e300*t*X0 | --no-work-limit
          propagate                 | 1 | exp(60*t)*X0 | --no-work-limit
          propagate --digits 60     | 1 | t^5*sin(1/t)*X0 | less precision
          trotter --steps 1 --k 20  | 1 | X0    | a lower order
          trotter --steps 9000000000000000000 | 1 | X0 | fewer steps
          trotter --steps 1         | 1 | 1e15*X0 | --no-work-limit
          """)
  void aJobPastALimitIsRefusedAndNamesIt(String command, int qubits, String term, String message)
      throws IOException {
    assertThat(refusal(command, qubits, "terms:\n  - " + term))
        .contains("over the limit")
        .contains(message);
  }

  /** The term is no operator, so its refusal would come first if it were read. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          propagate               | 300, 300      | full matrix: 90000 is over the limit of 1024
          trotter --steps 1       | 300, 300      | full matrix: 90000 is over the limit of 1024
          check                   | 300, 300      | full matrix: 90000 is over the limit of 1024
          simulate                | 33, 17        | after padding, of a full matrix: 11 is over
          propagate --state 0,0,0 | 400, 400, 400 | state: 64000000 is over the limit of 1048576
          """)
  void aDimensionIsRefusedBeforeAnyOperatorIsBuilt(String command, String levels, String message)
      throws IOException {
    Path file = folder.resolve("p.yaml");
    Files.writeString(file, "{dimensions: [" + levels + "], interval: [0, 1], terms: [unread]}");
    List<String> words = new ArrayList<>(List.of(command.split(" ")));
    words.addAll(Collections.nCopies(command.equals("check") ? 2 : 1, file.toString()));
    assertThat(Invocation.of(words.toArray()).refusal()).contains("p.yaml: the ", message);
  }

  @Test
  void nestingIsLimited() throws IOException {
    String deep = "(".repeat(50_000) + "t" + ")".repeat(50_000);
    assertThat(refusal("propagate", 1, "terms: ['" + deep + "']"))
        .contains("nesting of an expression: 101 is over the limit of 100");
    assertThat(refusal("propagate", 1, "terms: " + "[".repeat(2000) + "]".repeat(2000)))
        .contains("nesting of the document is over the limit of 100");
  }

  private static String doubling(String first, String next) {
    return first
        + IntStream.rangeClosed(1, 60)
            .mapToObj(i -> next.replace("NEW", "p" + i).replace("OLD", "p" + (i - 1)))
            .collect(Collectors.joining());
  }

  @Test
  void whatDoublesOnEachLineIsLimited() throws IOException {
    String start = "terms: [X0]\nparameters:\n";
    assertThat(
            refusal(
                "propagate", 1, start + doubling("  p0: &p0 [1]\n", "  NEW: &NEW [*OLD, *OLD]\n")))
        .contains("aliases expand to is over the limit");
    assertThat(
            refusal("propagate", 1, start + doubling("  p0: t\n", "  NEW: sin(OLD) + cos(OLD)\n")))
        .contains("size of an expression");
    assertThat(refusal("propagate", 1, start + doubling("  p0: 3\n", "  NEW: OLD*OLD\n")))
        .contains("length of an exact number");
  }

  @Test
  void aProductOfSumsIsLimited() throws IOException {
    String sum =
        IntStream.range(0, 600).mapToObj(q -> "X" + q).collect(Collectors.joining("+", "(", ")"));
    assertThat(refusal("plan", 600, "terms: ['" + sum + "^2']"))
        .contains("360000 is over the limit of 250000");
  }

  @Test
  void theSizeOfAFileIsLimited() throws IOException {
    Path file = folder.resolve("huge.yaml");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1);
    }
    assertThat(Invocation.of("propagate", file).refusal())
        .contains("huge.yaml: the size of the file in bytes");
  }

  @Test
  void onlyTheLimitOnWorkCanBeLifted() {
    new Execution(1, true, Progress.SILENT).requireAffordable(1e9, "a long job", "wait");
    assertThatThrownBy(() -> Execution.standard().requireAffordable(1e9, "a long job", "wait"))
        .hasMessageContaining("1.0e+09 s for a long job, is over the limit of 1800 s");
    assertThatThrownBy(() -> Limits.requireMemory(1e15, "ask for less"))
        .hasMessageContaining("Java heap");
  }

  @Test
  void anInterruptedThreadStopsItsJob() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Execution.standard().report("a job", 0.5))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
