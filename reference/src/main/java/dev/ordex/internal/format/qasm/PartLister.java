package dev.ordex.internal.format.qasm;

import dev.ordex.internal.format.qasm.Definition.Call;
import dev.ordex.internal.gates.Gate;
import dev.ordex.internal.gates.GateSequence.Part;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.text.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/** Writes definitions out only until their gates act on one or two qubits. */
final class PartLister {
  /** Calls of one gate that are cached. This trades memory for time, and changes no result. */
  private static final int MAX_REMEMBERED = 1 << 12;

  private final int bits;
  private final Consumer<Part> action;
  private final Angle.Context top;
  private final IdentityHashMap<Definition, Uses> known = new IdentityHashMap<>();

  /** What decides the action of a call, apart from its gate and its qubits. */
  private record Use(List<Dyadic> angleEnds, List<Boolean> controls, long power) {}

  /** The actions of one gate. */
  private static final class Uses {
    /** Those of the file's own statements with no modifier, which share the angles they repeat. */
    private final IdentityHashMap<List<Angle>, List<Gate>> byText = new IdentityHashMap<>();

    private final Map<Use, List<Gate>> byValue = new HashMap<>();
  }

  /** The gate of the file that is being written out. */
  private record Statement(int index, Place place) {}

  /** Lists parts whose angles are good to 2^-bits, with the context of the file's statements. */
  PartLister(int bits, Angle.Context top, Consumer<Part> action) {
    this.bits = bits;
    this.top = top;
    this.action = action;
  }

  /** Gives the parts of the file's gate with this index. */
  void list(int index, Call call, IntUnaryOperator wireOfQubit) {
    if (call.qubits().size() > 2 || !call.controls().isEmpty() || call.power() != 1) {
      list(new Statement(index, call.place()), call, top, wireOfQubit, false);
      return;
    }
    IdentityHashMap<List<Angle>, List<Gate>> byText = uses(call).byText;
    List<Gate> gates = byText.get(call.angles());
    if (gates == null) {
      gates = Program.gatesOf(call, top, false, bits, call.place());
      byText.put(call.angles(), gates);
    }
    action.accept(new Part(index, call.place().line(), wires(call, wireOfQubit), gates));
  }

  private Uses uses(Call call) {
    Uses uses = known.get(call.gate());
    if (uses == null || uses.byText.size() + uses.byValue.size() > MAX_REMEMBERED) {
      uses = new Uses();
      known.put(call.gate(), uses);
    }
    return uses;
  }

  private static List<Integer> wires(Call call, IntUnaryOperator wireOfQubit) {
    List<Integer> wires = new ArrayList<>(call.qubits().size());
    for (int qubit : call.qubits()) {
      wires.add(wireOfQubit.applyAsInt(qubit));
    }
    return wires;
  }

  private void list(
      Statement statement,
      Call call,
      Angle.Context context,
      IntUnaryOperator wireOfQubit,
      boolean inverse) {
    if (call.isGlobalPhase()) {
      return;
    }
    List<Integer> wires = wires(call, wireOfQubit);
    List<Interval> angles = new ArrayList<>(call.angles().size());
    call.angles().forEach(angle -> angles.add(angle.value(context)));
    if (wires.size() <= 2 || !call.controls().isEmpty()) {
      List<Gate> gates =
          wires.size() <= 2 ? gates(call, angles, context, inverse, statement.place()) : List.of();
      action.accept(new Part(statement.index(), statement.place().line(), wires, gates));
      return;
    }
    boolean backwards = inverse != (call.power() < 0);
    List<Call> body = call.gate().body();
    Angle.Context inner = context.with(angles);
    for (long repeat = 0; repeat < Math.abs(call.power()); repeat++) {
      for (int i = 0; i < body.size(); i++) {
        list(
            statement, body.get(backwards ? body.size() - 1 - i : i), inner, wires::get, backwards);
      }
    }
  }

  private List<Gate> gates(
      Call call, List<Interval> angles, Angle.Context context, boolean inverse, Place place) {
    List<Dyadic> ends = new ArrayList<>(2 * angles.size());
    for (Interval angle : angles) {
      ends.add(angle.lower());
      ends.add(angle.upper());
    }
    return uses(call)
        .byValue
        .computeIfAbsent(
            new Use(ends, call.controls(), inverse ? -call.power() : call.power()),
            use -> Program.gatesOf(call, context, inverse, bits, place));
  }
}
