package dev.ordex.internal.gates;

import dev.ordex.RefusalException;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.runtime.CostModel;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Option;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Applies a circuit to a matrix or a state. The exact gates are unitary, so errors only add. */
public final class GateSimulator {
  /** Extra bits that keep the rounding of angles and amplitudes well below the tolerance. */
  private static final int GUARD = 16;

  /** Fixed point is slow at any width, so it is never run with fewer bits than these. */
  private static final int MIN_BITS = 96;

  /** Gate matrices that are cached. This trades memory for time, and changes no result. */
  private static final int MAX_REMEMBERED = 1 << 12;

  /** Doubles cannot meet a tolerance below this. */
  private static final Magnitude DOUBLE_REACH = Magnitude.powerOfTwo(-48);

  private final GateSequence circuit;
  private final Execution execution;
  private final Map<List<Dyadic>, Prepared> prepared = new HashMap<>();
  private Magnitude radius = Magnitude.ZERO;
  private long done;

  private record Prepared(GateBackend.Action action, Magnitude error) {}

  public GateSimulator(GateSequence circuit, Execution execution) {
    this.circuit = circuit;
    this.execution = execution;
  }

  /**
   * The result, from the cheapest arithmetic that meets the tolerance.
   *
   * @param start has a norm of at most 5/4
   * @param tolerance at most 1/4, so that norms stay within what {@link GateBackend} allows
   */
  public MatrixBall result(MatrixBall start, Magnitude tolerance) {
    double entries = (double) start.rows() * start.columns();
    if (tolerance.exceeds(DOUBLE_REACH)) {
      requireAffordable(start, entries * CostModel.DOUBLE_GATE_ENTRY, MIN_BITS);
      MatrixBall quick = run(new DoubleGateBackend(start, execution));
      if (!quick.radius().exceeds(tolerance.add(start.radius()))) {
        return quick;
      }
    }
    long lost = Magnitude.of((1 + circuit.gates()) * entries).exponentBound();
    int bits = (int) Math.max(MIN_BITS, GUARD + lost - tolerance.exponentBound());
    requireAffordable(start, entries * CostModel.fixedPointGateEntry(bits), bits);
    return run(new FixedPointGateBackend(start, bits));
  }

  private void requireAffordable(MatrixBall start, double secondsPerGate, int bits) {
    try {
      execution.requireAffordable(
          circuit.secondsToList(bits) + circuit.gates() * (CostModel.PREPARE_GATE + secondsPerGate),
          String.format(Locale.ROOT, "%.2g gates", circuit.gates()),
          start.columns() == 1
              ? "use fewer gates or qubits, or a larger ε"
              : "check the circuit on one state with " + Option.STATE + ", or use a larger ε");
    } catch (RefusalException refusal) {
      throw refusal.at(circuit.source());
    }
  }

  private MatrixBall run(GateBackend amplitudes) {
    prepared.clear();
    radius = Magnitude.ZERO;
    done = 0;
    Prepared flip = new Prepared(amplitudes.swap(), Magnitude.ZERO);
    circuit.forEach(
        amplitudes.bits() + GUARD,
        gate -> {
          Prepared step = gate.angles().map(turn -> prepare(turn, amplitudes)).orElse(flip);
          step.action().apply(gate);
          radius = radius.add(step.error());
          execution.report("circuit", ++done / circuit.gates());
        });
    return amplitudes.toMatrix().widen(radius);
  }

  private Prepared prepare(Gate.EulerAngles turn, GateBackend amplitudes) {
    if (prepared.size() > MAX_REMEMBERED) {
      prepared.clear();
    }
    return prepared.computeIfAbsent(
        turn.key(),
        key -> {
          MatrixBall gate = turn.matrix(amplitudes.bits());
          return new Prepared(
              amplitudes.mixer(gate), gate.radius().multiply(1.5).add(amplitudes.rounding()));
        });
  }
}
