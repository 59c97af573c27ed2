package dev.ordex.benchmarks;

import static dev.ordex.benchmarks.Tables.figure;
import static dev.ordex.benchmarks.Tables.row;
import static dev.ordex.benchmarks.Tables.time;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;

/** How time grows with the size of a job, and the heap that large jobs fit in. */
record Growth(Launcher launcher) {
  private static final String SMALL_HEAP = "-Xmx32m";

  void print(Optional<Path> molecule) {
    Tables.table("what grows", "from", "time", "at ten times that", "ratio");
    tenfold(
        "the interval, on 4 qubits in a 32 MB heap",
        200,
        SMALL_HEAP,
        "propagate",
        // A second frequency keeps H from being periodic, which would cost only a logarithm.
        end -> Ising.chain(4, end) + "  - cos(sqrt(2)*t)*Z0\n");
    tenfold("terms, each with its own frequency, on 4 qubits", 20, "", "propagate", Growth::drives);
    tenfold(
        "lines of a Pauli sum on 12 qubits, for one state",
        200,
        "",
        "propagate --state " + "0".repeat(12),
        count -> pauliSum(12, count));
    tenfold(
        "lines of a file that is read, on 4 qubits",
        40_000,
        "",
        "propagate",
        count -> pauliSum(4, count));

    Tables.table("job", "heap", "time");
    fits(
        "`simulate`, 2 qubits, 28 million exponentials",
        "32 MB",
        SMALL_HEAP,
        "simulate",
        Ising.chain(2, 10));
    fits(
        "8-qubit Ising propagator on [0, 1], 30 digits",
        "2 GB",
        "-Xmx2g",
        "propagate",
        Ising.chain(8, 1));
    molecule.ifPresent(
        file ->
            fits(
                "8-qubit propagator of " + file.getFileName() + " on [0, 1], 30 digits",
                "2 GB",
                "-Xmx2g",
                "propagate",
                "qubits: 8\ninterval: [0, 1]\nterms: [{file: '" + file + "'}]"));
    fits(
        "16-qubit Ising state on [0, 1], 30 digits",
        "2 GB",
        "-Xmx2g",
        "propagate --state " + "0".repeat(16),
        Ising.chain(16, 1));
    fits(
        "`plan --method adaptive`, 1,000-qubit Ising chain",
        "512 MB",
        "-Xmx512m",
        "plan --method adaptive",
        Ising.chain(1000, 1));
  }

  private void tenfold(
      String what, int size, String heap, String command, IntFunction<String> problem) {
    double small = launcher.ordex(3, heap, command, problem.apply(size)).seconds();
    double large = launcher.ordex(1, heap, command, problem.apply(10 * size)).seconds();
    row(
        what,
        String.format(Locale.ROOT, "%,d", size),
        time(small),
        time(large),
        figure(large / small));
  }

  private void fits(String job, String heap, String option, String command, String problem) {
    row(job, heap, time(launcher.ordex(1, option, command, problem).seconds()));
  }

  /** The norm stays near 1, so that only the count grows. */
  private static String drives(int count) {
    StringBuilder text = new StringBuilder("qubits: 4\ninterval: [0, 20]\nterms:\n");
    Random random = new Random(1);
    for (int i = 1; i <= count; i++) {
      text.append(
          "  - cos(" + i + "*t/" + count + ")/" + count + "*" + string(4, random, "*") + "\n");
    }
    return text.toString();
  }

  private String pauliSum(int qubits, int count) {
    StringBuilder text = new StringBuilder();
    Random random = new Random(1);
    for (int i = 0; i < count; i++) {
      text.append(i == 0 ? "" : " +\n").append(random.nextDouble() / count);
      text.append(" [").append(string(qubits, random, " ")).append("]");
    }
    launcher.write("sum.txt", text.toString());
    return "qubits: " + qubits + "\ninterval: [0, 1]\nterms: [{file: sum.txt}]";
  }

  private static String string(int qubits, Random random, String separator) {
    StringBuilder text = new StringBuilder();
    for (int q = 0; q < qubits; q++) {
      text.append(q == 0 ? "" : separator).append("XYZ".charAt(random.nextInt(3))).append(q);
    }
    return text.toString();
  }
}
