package dev.ordex.internal.export.qasm;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.text.Numbers;
import dev.ordex.internal.trotter.PauliRotation;
import dev.ordex.internal.trotter.PauliRotations;
import dev.ordex.internal.trotter.PauliTerm;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes a product formula as OpenQASM 2 or 3, in the gates h, s, sdg, cx, rx, ry and rz, which
 * every reader of either knows. Neighbouring exponentials of one term are joined.
 */
public record QasmWriter(PauliRotations rotations, int version) {
  /** The decimal places of an angle: all that a double of size 1 can hold, and two more. */
  private static final int PLACES = 18;

  /** The precision of angles before they are printed. */
  private static final int BITS = 96;

  private static final BigDecimal GRID = new BigDecimal(BigInteger.ONE.shiftLeft(BITS));

  /**
   * What was written. The gates are counted as Qiskit's {@code size} and {@code depth} count them.
   *
   * @param globalPhase the angle that multiples of the identity in H contribute
   * @param radius at least the circuit's distance from the formula, which printed angles cause
   */
  public record Totals(
      long gates, long twoQubitGates, long depth, BigDecimal globalPhase, BigDecimal radius) {}

  /** Refuses a version that does not exist, and a circuit that is over the limit. */
  public QasmWriter {
    if (version != 2 && version != 3) {
      throw new InvalidInputException("the version of OpenQASM must be 2 or 3, not " + version);
    }
    if (rotations.count().max(rotations.product().exponentials()).doubleValue() > Limits.GATES) {
      throw Limits.exceeded(
              "the formula's count of rotations, " + Numbers.count(rotations.count()) + ",",
              Numbers.count(Limits.GATES),
              "use fewer steps, or a higher order for the same error")
          .at(rotations.product().hamiltonian().source());
    }
  }

  /**
   * Streams the program.
   *
   * @throws UncheckedIOException if the writer fails
   */
  public Totals write(Writer out, Execution execution) {
    return new Pass(this, out, execution).run();
  }

  private static final class Pass {
    private final QasmWriter circuit;
    private final Writer out;
    private final Execution execution;
    private final Register register;
    private final List<List<PauliString>> layered;
    private final long[] depths;
    private final Map<PauliString, Interval> pending = new HashMap<>();
    private int pendingTerm;
    private long gates;
    private long twoQubitGates;
    private Interval phase = Interval.ZERO;
    private Interval rounding = Interval.ZERO;

    Pass(QasmWriter circuit, Writer out, Execution execution) {
      this.circuit = circuit;
      this.out = out;
      this.execution = execution;
      this.register = circuit.rotations().product().hamiltonian().register();
      this.layered = circuit.rotations().terms().stream().map(Pass::inLayers).toList();
      this.depths = new long[register.qubits()];
    }

    /** A term's strings commute, so they are put in layers that share no qubit, for less depth. */
    private static List<PauliString> inLayers(PauliTerm term) {
      Map<Integer, BitSet> layersOnBit = new HashMap<>();
      Map<Integer, List<PauliString>> layers = new TreeMap<>();
      for (PauliTerm.Part part : term.parts()) {
        List<BitSet> used =
            part.string()
                .support()
                .mapToObj(bit -> layersOnBit.computeIfAbsent(bit, none -> new BitSet()))
                .toList();
        BitSet taken = new BitSet();
        used.forEach(taken::or);
        int layer = taken.nextClearBit(0);
        used.forEach(onBit -> onBit.set(layer));
        layers.computeIfAbsent(layer, none -> new ArrayList<>()).add(part.string());
      }
      return layers.values().stream().flatMap(List::stream).toList();
    }

    Totals run() {
      boolean second = circuit.version() == 2;
      line(second ? "OPENQASM 2.0" : "OPENQASM 3.0");
      line(second ? "include \"qelib1.inc\"" : "include \"stdgates.inc\"");
      line(second ? "qreg q[" + depths.length + "]" : "qubit[" + depths.length + "] q");
      circuit.rotations().forEach(BITS, this::add);
      flush();
      // The angle is that of exp(-i angle), and both forms below give exp(-i printed/2).
      BigDecimal printed = gateAngle(phase);
      BigDecimal globalPhase = printed.negate().multiply(new BigDecimal("0.5"));
      if (printed.signum() != 0 && second) {
        // OpenQASM 2 has no gate for a phase, but u1(-a) and rz(a) differ by just that.
        gate("u1(" + text(printed.negate()) + ")", 0);
        gate("rz(" + text(printed) + ")", 0);
      } else if (printed.signum() != 0) {
        line("gphase(" + text(globalPhase) + ")");
      }
      BigDecimal radius = rounding.upper().timesPowerOfTwo(-1).toDecimal(2, Round.UP);
      long depth = Arrays.stream(depths).max().orElse(0);
      return new Totals(gates, twoQubitGates, depth, globalPhase, radius);
    }

    private void add(PauliRotation rotation) {
      if (rotation.term() != pendingTerm) {
        flush();
        pendingTerm = rotation.term();
      }
      execution.report("circuit", (double) rotation.step() / circuit.rotations().product().steps());
      pending.merge(rotation.string(), rotation.angle(), Interval::add);
    }

    private void flush() {
      if (pending.isEmpty()) {
        return;
      }
      for (PauliString string : layered.get(pendingTerm)) {
        Interval angle = pending.remove(string);
        if (string.equals(PauliString.IDENTITY)) {
          phase = phase.add(angle);
        } else {
          rotate(string, gateAngle(angle));
        }
      }
    }

    /** Twice the angle, as it is printed. Its rounding is counted. */
    private BigDecimal gateAngle(Interval angle) {
      Interval twice = angle.timesPowerOfTwo(1);
      BigInteger fixed = twice.middle().toFixed(BITS, Round.DOWN);
      BigDecimal printed = new BigDecimal(fixed).divide(GRID, PLACES, RoundingMode.HALF_EVEN);
      rounding = rounding.add(twice.subtract(Interval.of(Rational.of(printed), BITS)).abs());
      return printed;
    }

    /** Turns each letter into Z, gathers the parity on the last qubit, and rotates that. */
    private void rotate(PauliString string, BigDecimal angle) {
      if (angle.signum() == 0) {
        return;
      }
      // Numbering bits by qubit is its own inverse.
      int[] qubits = string.support().map(register::bit).sorted().toArray();
      int last = qubits[qubits.length - 1];
      if (qubits.length == 1) {
        gate("r" + Character.toLowerCase(letter(string, last)) + "(" + text(angle) + ")", last);
        return;
      }
      for (int qubit : qubits) {
        gateIf(letter(string, qubit) == 'Y', "sdg", qubit);
        gateIf(letter(string, qubit) != 'Z', "h", qubit);
      }
      for (int i = 1; i < qubits.length; i++) {
        cx(qubits[i - 1], qubits[i]);
      }
      gate("rz(" + text(angle) + ")", last);
      for (int i = qubits.length - 1; i > 0; i--) {
        cx(qubits[i - 1], qubits[i]);
      }
      for (int qubit : qubits) {
        gateIf(letter(string, qubit) != 'Z', "h", qubit);
        gateIf(letter(string, qubit) == 'Y', "s", qubit);
      }
    }

    private char letter(PauliString string, int qubit) {
      return string.letter(register.bit(qubit));
    }

    /** Always with a point, since a reader may take a long whole number for an integer. */
    private static String text(BigDecimal angle) {
      BigDecimal brief = angle.stripTrailingZeros();
      return brief.setScale(Math.max(1, brief.scale()), RoundingMode.UNNECESSARY).toPlainString();
    }

    private void gateIf(boolean wanted, String name, int qubit) {
      if (wanted) {
        gate(name, qubit);
      }
    }

    private void gate(String name, int qubit) {
      line(name + " q[" + qubit + "]");
      gates++;
      depths[qubit]++;
    }

    private void cx(int control, int target) {
      line("cx q[" + control + "], q[" + target + "]");
      gates++;
      twoQubitGates++;
      depths[target] = Math.max(depths[control], depths[target]) + 1;
      depths[control] = depths[target];
    }

    private void line(String statement) {
      try {
        out.write(statement);
        out.write(";\n");
      } catch (IOException fault) {
        throw new UncheckedIOException(fault);
      }
    }
  }
}
