package dev.ordex.benchmarks;

import static dev.ordex.benchmarks.Tables.figure;
import static dev.ordex.benchmarks.Tables.row;
import static dev.ordex.benchmarks.Tables.time;

import dev.ordex.Problems;
import dev.ordex.Propagator;
import dev.ordex.Simulation;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** ordex beside its peers, and beside itself. */
record Speed(Launcher launcher) {
  private static final int RUNS = 9;

  void print() throws RunnerException {
    Timing arbSix = arb(6, 1);
    Timing arbFour = arb(4, RUNS);
    double four = propagate(4).seconds();
    double six = propagate(6).seconds();
    Tables.table("work", "ordex", "beside", "its time", "its correct digits", "times sooner");
    peer("6 qubits, whole process", six, "Arb", arbSix, 6);
    peer("6 qubits, whole process", six, "QuTiP", python("qutip", 6), 6);
    peer("4 qubits, warm, one thread", warm("fourQubits"), "Arb", arbFour, 4);
    peer("4 qubits, whole process", four, "Arb", arbFour, 4);
    peer("2 qubits, whole process", propagate(2).seconds(), "mpmath", python("mpmath", 2), 2);

    Tables.table("first", "second", "first takes", "second takes", "ratio");
    double bare = Timing.of(RUNS, "", List.of("./ordex", "--version")).seconds();
    ratio("4 qubits, whole process", "`ordex --version`", four, bare);
    double exponentials = Simulation.of(Kernels.twoQubitPlan()).exponentials().doubleValue();
    ratio(
        "`simulate` on 2 qubits, a million exponentials, warm, one thread",
        "a bare loop of as many rotations",
        warm("simulate") * Kernels.ROTATIONS / exponentials,
        warm("bareRotations"));
    ratio(
        "6 qubits, warm, one thread",
        "two threads",
        warm("sixQubitsOneThread"),
        warm("sixQubitsTwoThreads"));
    threads(6, RUNS);
    threads(8, 1);
  }

  private void threads(int qubits, int runs) {
    String command = "propagate --digits " + Kernels.DIGITS + " --threads ";
    Timing one = launcher.ordex(runs, "", command + 1, Ising.chain(qubits, 2));
    Timing two = launcher.ordex(runs, "", command + 2, Ising.chain(qubits, 2));
    if (!one.output().equals(two.output())) {
      throw new IllegalStateException("one thread and two threads printed different results");
    }
    ratio(
        qubits + " qubits, whole process, one thread", "two threads", one.seconds(), two.seconds());
  }

  private Timing propagate(int qubits) {
    return launcher.ordex(RUNS, "", "propagate --digits " + Kernels.DIGITS, Ising.chain(qubits, 2));
  }

  /** Arb at its best number of steps. */
  private Timing arb(int qubits, int runs) {
    String program = launcher.folder().resolve("ising-arb").toString();
    return Stream.of("4", "6", "8")
        .map(steps -> Timing.of(runs, "", List.of(program, Integer.toString(qubits), steps)))
        .min(Comparator.comparingDouble(Timing::seconds))
        .orElseThrow();
  }

  private static Timing python(String library, int qubits) {
    String script = "benchmarks/peers/ising.py";
    return Timing.of(
        1, "", List.of(System.getenv("PYTHON"), script, library, Integer.toString(qubits)));
  }

  private static double warm(String method) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include("Kernels." + method + "$")
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
    return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
  }

  private static void peer(String work, double seconds, String name, Timing peer, int qubits) {
    row(
        work,
        time(seconds),
        name,
        time(peer.seconds()),
        Long.toString(correctDigits(peer.output(), qubits)),
        figure(peer.seconds() / seconds));
  }

  private static void ratio(String first, String second, double numerator, double denominator) {
    row(first, second, time(numerator), time(denominator), figure(numerator / denominator));
  }

  /** The largest D for which a peer's matrix is certainly within 10^-D of the true one. */
  private static long correctDigits(String output, int qubits) {
    int size = 1 << qubits;
    String[] numbers = output.strip().split("\\s+", -1);
    Apcomplex[][] matrix = new Apcomplex[size][size];
    for (int e = 0; e < size * size; e++) {
      matrix[e / size][e % size] =
          new Apcomplex(new Apfloat(numbers[2 * e], 80), new Apfloat(numbers[2 * e + 1], 80));
    }
    Propagator exact = Propagator.of(Problems.parse(Ising.chain(qubits, 2)), 60);
    return -exact.distanceTo(matrix).upper().scale();
  }
}
