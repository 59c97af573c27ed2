package dev.ordex.internal.matching;

import dev.ordex.internal.gates.Gate;
import dev.ordex.internal.gates.Gate.EulerAngles;
import dev.ordex.internal.gates.GateSequence;
import dev.ordex.internal.gates.GateSequence.Part;
import dev.ordex.internal.gates.Wiring;
import dev.ordex.internal.matching.Block.Origin;
import dev.ordex.internal.matching.Block.Turn;
import dev.ordex.internal.number.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** A circuit as Pauli rotations, cut into maximal blocks on two wires and then each wire's end. */
final class BlockCircuit {
  /** Gates whose rotations are cached. This trades memory for time, and changes no result. */
  private static final int MAX_REMEMBERED = 1 << 13;

  /** Most blocks from Qiskit and pytket, which print whole doubles, fit to this. */
  private static final double FINEST_TOLERANCE = 1e-12;

  /** Cirq's ten digits, in units of π, need a tolerance of 20 times their rounding. */
  private static final double ROUNDINGS_TOLERATED = 20;

  /** Above this, the tolerance would take a compiler's approximation for rounding. */
  private static final double COARSEST_TOLERANCE = 5e-6;

  private final GateSequence source;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Block> ends = new ArrayList<>();

  /** For each wire, the index of its latest block, or -1. */
  private final int[] latest;

  private final IdentityHashMap<List<Gate>, Rotations> known = new IdentityHashMap<>();
  private Optional<Match.WideGate> wide = Optional.empty();
  private Origin last = new Origin(0, 1);
  private double error;

  /** A rotation on the first and second wire of a part. */
  private record Rotation(int plane, long angle) {}

  /** The rotations of a part, and how far rounding their angles has moved them. */
  private static final class Rotations {
    private final List<Rotation> list = new ArrayList<>();
    private double error;

    Rotations(List<Gate> gates) {
      gates.forEach(this::add);
    }

    private void add(Gate gate) {
      if (gate.angles().isEmpty()) {
        // X is i times half a turn about X.
        add(gate, Planes.X, gate.controls() == 0 ? Angles.HALF : Angles.QUARTER);
        addPhase(gate, Angles.QUARTER);
        return;
      }
      EulerAngles turn = gate.angles().get();
      int halved = gate.controls() == 0 ? 0 : -1;
      add(gate, Planes.Z, rounded(turn.lambda().timesPowerOfTwo(halved)));
      add(gate, Planes.Y, rounded(turn.theta().timesPowerOfTwo(halved)));
      add(gate, Planes.Z, rounded(turn.phi().timesPowerOfTwo(halved)));
      if (gate.controls() != 0) {
        addPhase(
            gate, rounded(turn.phi().add(turn.lambda()).timesPowerOfTwo(-1).add(turn.gamma())));
      }
    }

    /** Under a control, two rotations by this angle add up for one value and cancel otherwise. */
    private void add(Gate gate, int letter, long angle) {
      int plane = on(gate.target(), letter);
      add(plane, angle);
      if (gate.controls() != 0) {
        add(plane + on(gate.controls(), Planes.Z), gate.values() == 0 ? angle : -angle);
      }
    }

    private void add(int plane, long angle) {
      if (angle != 0) {
        list.add(new Rotation(plane, angle));
      }
    }

    private void addPhase(Gate gate, long angle) {
      if (gate.controls() != 0) {
        add(on(gate.controls(), Planes.Z), gate.values() == 0 ? -angle : angle);
      }
    }

    private static int on(int mask, int letter) {
      return mask == 1 ? Planes.of(letter, 0) : Planes.of(0, letter);
    }

    /** An angle is used at most twice. */
    private long rounded(Interval radians) {
      Angles.Rounded rounded = Angles.of(radians);
      error += 2 * rounded.error();
      return rounded.angle();
    }
  }

  BlockCircuit(GateSequence source) {
    this.source = source;
    this.latest = new int[wiring().wires()];
    Arrays.fill(latest, -1);
    this.error = source.radius().toDouble();
    for (int wire = 0; wire < latest.length; wire++) {
      ends.add(new Block(wire, Block.NO_WIRE));
    }
    source.forEachPart(Angles.BITS, this::add);
    blocks.addAll(ends);
    known.clear();
  }

  private void add(Part part) {
    if (part.wires().size() > 2) {
      wide =
          wide.or(
              () ->
                  Optional.of(
                      new Match.WideGate(
                          site(new Origin(part.gate(), part.line()), part.wires()))));
      return;
    }
    if (known.size() > MAX_REMEMBERED) {
      known.clear();
    }
    Rotations rotations = known.computeIfAbsent(part.gates(), Rotations::new);
    error += rotations.error;
    last = new Origin(part.gate(), part.line());
    for (Rotation rotation : rotations.list) {
      int a = Planes.first(rotation.plane());
      int b = Planes.second(rotation.plane());
      if (a == 0 || b == 0) {
        int wire = part.wires().get(a == 0 ? 1 : 0);
        ends.get(wire).turns().add(new Turn(a + b, rotation.angle(), last));
      } else {
        Block block = open(part.wires().get(0), part.wires().get(1));
        int plane = block.first() == part.wires().get(0) ? Planes.of(a, b) : Planes.of(b, a);
        block.turns().add(new Turn(plane, rotation.angle(), last));
      }
    }
  }

  /** The block for a rotation on two wires, with their waiting one-qubit rotations moved in. */
  private Block open(int a, int b) {
    if (latest[a] < 0 || latest[a] != latest[b]) {
      latest[a] = blocks.size();
      latest[b] = latest[a];
      blocks.add(new Block(a, b));
    }
    Block block = blocks.get(latest[a]);
    block.turns().addAll(ends.get(block.first()).turns());
    for (Turn turn : ends.get(block.second()).turns()) {
      block.turns().add(new Turn(Planes.of(0, turn.plane()), turn.angle(), turn.origin()));
    }
    ends.get(a).turns().clear();
    ends.get(b).turns().clear();
    return block;
  }

  GateSequence source() {
    return source;
  }

  Wiring wiring() {
    return source.wiring();
  }

  List<Block> blocks() {
    return blocks;
  }

  /** The index of the first block that ends a wire. */
  int firstEnd() {
    return blocks.size() - ends.size();
  }

  /** The first gate on more than two qubits. If there is one, the blocks mean nothing. */
  Optional<Match.WideGate> wideGate() {
    return wide;
  }

  /** How far the blocks may be from the file's circuit. */
  double error() {
    return error;
  }

  /** The miss that the file's digits explain. It guides the search, and is never forgiven. */
  double tolerance() {
    return Math.min(
        COARSEST_TOLERANCE,
        Math.max(FINEST_TOLERANCE, ROUNDINGS_TOLERATED * source.angleRounding()));
  }

  Match.Site site(Block block) {
    return site(origin(block), block.wireList());
  }

  Match.Site site(Origin origin, List<Integer> wires) {
    return new Match.Site(
        origin.gate(), origin.line(), wires.stream().map(wiring()::qubit).toList());
  }

  Origin last() {
    return last;
  }

  /** A block's first gate on two qubits, or failing that its last gate or the circuit's. */
  Origin origin(Block block) {
    Origin origin = last;
    for (Turn turn : block.turns()) {
      origin = turn.origin();
      if (Planes.first(turn.plane()) != 0 && Planes.second(turn.plane()) != 0) {
        break;
      }
    }
    return origin;
  }
}
