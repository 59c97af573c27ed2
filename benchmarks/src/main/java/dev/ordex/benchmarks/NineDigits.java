package dev.ordex.benchmarks;

import static dev.ordex.benchmarks.Tables.figure;
import static dev.ordex.benchmarks.Tables.time;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The whole process of ordex at nine digits, beside QuTiP's solver alone. */
record NineDigits(Path folder) {
  /** A run is stopped after so many seconds. */
  private static final long LIMIT = 60;

  /** A run of under so many seconds is repeated, since noise weighs most on short ones. */
  private static final double SHORT = 6;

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
    Optional<Timing> propagate =
        ordex("propagate", state, "--digits", "9", "--out", file("ordex.npy"));
    Optional<Timing> check =
        ordex("check", state, file("qutip.npy"), "--epsilon", EPSILON, "--json");
    Tables.row(
        name,
        time(peer),
        check.map(NineDigits::error).orElse("not found"),
        taken(propagate),
        ratio(peer, propagate),
        taken(check),
        ratio(peer, check));
  }

  private static String taken(Optional<Timing> run) {
    return run.map(timing -> time(timing.seconds())).orElse("stopped at " + LIMIT + " s");
  }

  private static String ratio(double peer, Optional<Timing> run) {
    return run.map(timing -> figure(peer / timing.seconds()))
        .orElse("under " + figure(peer / LIMIT));
  }

  private static String error(Timing check) {
    Matcher error = UPPER.matcher(check.output());
    if (!error.find()) {
      throw new IllegalStateException("check printed no error: " + check.output());
    }
    return String.format(Locale.ROOT, "%.1e", Double.parseDouble(error.group(1)));
  }

  private Optional<Timing> ordex(String command, List<String> state, String... more) {
    List<String> words = new ArrayList<>(List.of("./ordex", command, file("problem.yaml")));
    words.addAll(List.of(more));
    words.addAll(state);
    Optional<Timing> first = Timing.within(LIMIT, 1, "-Xmx1g", words);
    if (first.isEmpty() || first.get().seconds() >= SHORT) {
      return first;
    }
    return Timing.within(LIMIT, 1, "-Xmx1g", words)
        .filter(second -> second.seconds() < first.get().seconds())
        .or(() -> first);
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }
}
