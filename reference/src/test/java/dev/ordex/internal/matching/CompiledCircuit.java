package dev.ordex.internal.matching;

import dev.ordex.Circuit;
import dev.ordex.Problem;
import dev.ordex.internal.gates.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A formula's gates, placed and routed at random and spelled in several ways, to be spoilt. */
final class CompiledCircuit {
  private static final Pattern GATE =
      Pattern.compile("(?m)^(\\w+)(?:\\((.*)\\))? q\\[(\\d+)](?:, ?q\\[(\\d+)])?;$");

  /** Each is a cx from %1$s to %2$s, up to a phase. */
  private static final List<String> CX =
      List.of(
          "cx %1$s, %2$s;",
          "h %2$s; cz %2$s, %1$s; h %2$s;",
          "x %2$s; negctrl @ x %1$s, %2$s;",
          "crx(pi) %1$s, %2$s; s %1$s;",
          "s %2$s; cy %1$s, %2$s; inv @ s %2$s;",
          "pow(2) @ csx %1$s, %2$s;",
          "x %1$s; negctrl @ rx(-pi) %1$s, %2$s; x %1$s; sdg %1$s;",
          "cu(pi, 0, pi, 0) %1$s, %2$s;");

  /** Gates that are put in as faults, with an angle and two qubits. */
  private static final List<String> EXTRA =
      List.of(
          "rx(%1$s) %2$s;",
          "rz(%1$s) %2$s;",
          "u3(%1$s, %1$s, 0) %2$s;",
          "rzz(%1$s) %2$s, %3$s;",
          "cu(%1$s, %1$s, -2*%1$s, %1$s) %2$s, %3$s;",
          "negctrl @ ry(%1$s) %2$s, %3$s;",
          "x %2$s;",
          "s %2$s;",
          "cz %2$s, %3$s;",
          "swap %2$s, %3$s;");

  private final Random random;
  private final int wires;
  private final List<Integer> start;
  private final List<Integer> end;
  private final List<Line> lines = new ArrayList<>();

  /** A line with a place for its angle, or with NaN if it has none. */
  private record Line(String text, double angle) {}

  CompiledCircuit(Problem problem, int order, int steps, int spare, Random random) {
    this.random = random;
    this.wires = problem.qubits() + spare;
    List<Integer> at = new ArrayList<>(IntStream.range(0, wires).boxed().toList());
    Collections.shuffle(at, random);
    start = List.copyOf(at.subList(0, problem.qubits()));
    Matcher gate = GATE.matcher(Circuit.of(problem, order, steps).withQasmVersion(3).qasm());
    while (gate.find()) {
      String first = qubit(at.get(Integer.parseInt(gate.group(3))));
      if (gate.group(4) != null) {
        String second = qubit(at.get(Integer.parseInt(gate.group(4))));
        add(CX.get(random.nextInt(CX.size())).formatted(first, second));
      } else if (gate.group(2) == null) {
        add(gate.group(1) + " " + first + ";");
      } else {
        lines.add(
            new Line(gate.group(1) + "(%s) " + first + ";", Double.parseDouble(gate.group(2))));
      }
      if (wires > 1 && random.nextInt(12) == 0) {
        int a = random.nextInt(wires);
        int b = (a + 1 + random.nextInt(wires - 1)) % wires;
        add("swap " + qubit(at.get(a)) + ", " + qubit(at.get(b)) + ";");
        Collections.swap(at, a, b);
      }
    }
    end = List.copyOf(at.subList(0, problem.qubits()));
  }

  private void add(String text) {
    lines.add(new Line(text, Double.NaN));
  }

  private static String qubit(int index) {
    return "q[" + index + "]";
  }

  Layout layout() {
    return Layout.NONE.withInitial(start).withFinal(end);
  }

  private List<Integer> rotations() {
    return IntStream.range(0, lines.size())
        .filter(i -> !Double.isNaN(lines.get(i).angle()))
        .boxed()
        .toList();
  }

  /** Adds to one gate's angle, if some gate has one. */
  boolean shiftAngle(double by) {
    List<Integer> rotations = rotations();
    if (!rotations.isEmpty()) {
      int i = rotations.get(random.nextInt(rotations.size()));
      lines.set(i, new Line(lines.get(i).text(), lines.get(i).angle() + by));
    }
    return !rotations.isEmpty();
  }

  void scaleAngles(double factor) {
    lines.replaceAll(line -> new Line(line.text(), line.angle() * factor));
  }

  void dropLine() {
    if (!lines.isEmpty()) {
      lines.remove(random.nextInt(lines.size()));
    }
  }

  /** Puts in a gate, as often at the end as anywhere. */
  void insertGate(double angle) {
    int a = random.nextInt(wires);
    int b = (a + 1 + random.nextInt(Math.max(1, wires - 1))) % wires;
    String gate = EXTRA.get(random.nextInt(wires == 1 ? 3 : EXTRA.size()));
    lines.add(
        random.nextBoolean() ? lines.size() : random.nextInt(lines.size() + 1),
        new Line(gate.formatted(angle, qubit(a), qubit(b)), Double.NaN));
  }

  void measure() {
    add("measure q;");
  }

  String qasm() {
    return lines.stream()
        .map(line -> line.text().formatted(line.angle()))
        .collect(
            Collectors.joining(
                "\n", "OPENQASM 3;\ninclude \"stdgates.inc\";\nqubit[" + wires + "] q;\n", "\n"));
  }
}
