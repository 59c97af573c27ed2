package dev.ordex.internal.format.qasm;

import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.text.Place;
import java.util.List;

/**
 * A gate: one of the three that are built in, or a list of calls of gates that were defined before.
 *
 * @param gates the number of built-in gates that it comes to, counting an empty gate as one
 * @param operations the number of calls and of operations on angles that it comes to
 * @param depth how deeply definitions are nested in it
 * @param phaseDisputed whether it uses U, whose phase differs between versions of the language
 */
record Definition(
    Kind kind,
    int parameters,
    int qubits,
    List<Call> body,
    double gates,
    double operations,
    int depth,
    boolean phaseDisputed) {
  /** What a gate does. */
  enum Kind {
    FLIP,
    EULER,
    PHASE,
    CALLS
  }

  /**
   * One use of a gate.
   *
   * @param controls for each of the first qubits, the value for which the gate acts
   * @param power how often the gate is applied; if negative, its inverse is
   */
  record Call(
      Place place,
      Definition gate,
      List<Angle> angles,
      List<Integer> qubits,
      List<Boolean> controls,
      long power) {
    double gates() {
      return Math.max(1, Math.abs(power) * gate.gates());
    }

    double operations() {
      double sum = 1 + Math.abs(power) * gate.operations();
      for (Angle angle : angles) {
        sum += angle.size();
      }
      return sum;
    }

    boolean isGlobalPhase() {
      return gate.kind() == Kind.PHASE && controls.isEmpty();
    }

    Call at(Place other) {
      return new Call(other, gate, angles, qubits, controls, power);
    }

    Call on(List<Integer> others) {
      return new Call(place, gate, angles, others, controls, power);
    }
  }

  static Definition builtIn(Kind kind, int parameters, int qubits) {
    return new Definition(kind, parameters, qubits, List.of(), 1, 1, 0, false);
  }

  /** A gate made of calls, if it is within the limits. */
  static Definition of(int parameters, int qubits, List<Call> body) {
    double gates = Math.max(1, body.stream().mapToDouble(Call::gates).sum());
    int depth = 1 + body.stream().mapToInt(call -> call.gate().depth()).max().orElse(0);
    Limits.require(
        (long) gates, Limits.GATES, "the number of gates, once definitions are written out", "");
    Limits.require(depth, Limits.NESTING, "the nesting of gate definitions", "");
    return new Definition(
        Kind.CALLS,
        parameters,
        qubits,
        List.copyOf(body),
        gates,
        1 + body.stream().mapToDouble(Call::operations).sum(),
        depth,
        body.stream().anyMatch(call -> call.gate().phaseDisputed()));
  }

  Definition withDisputedPhase() {
    return new Definition(kind, parameters, qubits, body, gates, operations, depth, true);
  }
}
