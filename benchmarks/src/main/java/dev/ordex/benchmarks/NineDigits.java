package dev.ordex.benchmarks;

import static dev.ordex.benchmarks.Tables.figure;
import static dev.ordex.benchmarks.Tables.time;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The whole process of ordex at nine digits, beside QuTiP's solver alone. */
record NineDigits(Path folder) {
  private static final int RUNS = 2;

  /** QuTiP's error is near 1e-9, and a result that failed would have its diagnosis timed too. */
  private static final String EPSILON = "1e-8";

  private static final Pattern UPPER = Pattern.compile("\"upper\": *\"([^\"]+)\"");

  void print() {
    Tables.table(
        "work", "QuTiP", "its error", "`propagate`", "times sooner", "`check`", "times sooner");
    row("Ising chain, 18-qubit state", "ising-state");
    row("Ising chain, 10-qubit matrix", "ising-matrix");
    row("H8 molecule, 16-qubit state", "molecule");
    row("five pulsed transmons, 243 × 243", "transmons");
    row("one pulsed transmon, 3 × 3", "transmon");
  }

  private void row(String name, String work) {
    String script = "benchmarks/peers/nine_digits.py";
    String[] said =
        Timing.of(1, "", List.of(System.getenv("PYTHON"), script, work, folder.toString()))
            .output()
            .strip()
            .split(" ", -1);
    double peer = Double.parseDouble(said[0]);
    List<String> state = said.length > 1 ? List.of("--state", said[1]) : List.of();
    double propagate =
        ordex("propagate", state, "--digits", "9", "--out", file("ordex.npy")).seconds();
    Timing check = ordex("check", state, file("qutip.npy"), "--epsilon", EPSILON, "--json");
    Matcher error = UPPER.matcher(check.output());
    if (!error.find()) {
      throw new IllegalStateException("check printed no error: " + check.output());
    }
    Tables.row(
        name,
        time(peer),
        String.format(Locale.ROOT, "%.1e", Double.parseDouble(error.group(1))),
        time(propagate),
        figure(peer / propagate),
        time(check.seconds()),
        figure(peer / check.seconds()));
  }

  private Timing ordex(String command, List<String> state, String... more) {
    List<String> words = new ArrayList<>(List.of("./ordex", command, file("problem.yaml")));
    words.addAll(List.of(more));
    words.addAll(state);
    return Timing.of(RUNS, "-Xmx1g", words);
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }
}
