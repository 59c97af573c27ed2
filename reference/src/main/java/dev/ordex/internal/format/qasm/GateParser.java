package dev.ordex.internal.format.qasm;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.format.document.Keys;
import dev.ordex.internal.format.document.Node;
import dev.ordex.internal.format.file.Capacity;
import dev.ordex.internal.format.qasm.Definition.Call;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.text.Numbers;
import dev.ordex.internal.text.Spelling;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Parses the definitions of gates, and their calls. */
final class GateParser {
  private static final int BYTES_PER_CALL = 300;
  private static final int BYTES_PER_OPERATION = 120;

  private final Tokens tokens;
  private final AngleParser angles;
  private final Map<String, Definition> standard;
  private final Map<String, Definition> defined = new HashMap<>();
  private final Capacity calls;
  private final Capacity operations;
  private Dialect dialect = Dialect.STANDARD;

  GateParser(Tokens tokens, AngleParser angles, Map<String, Definition> standard, String file) {
    this.tokens = tokens;
    this.angles = angles;
    this.standard = standard;
    this.calls = new Capacity(file, "statements", BYTES_PER_CALL);
    this.operations = new Capacity(file, "operations in angles", BYTES_PER_OPERATION);
  }

  /** The file's own gates. They hide standard gates of the same name. */
  Map<String, Definition> defined() {
    return defined;
  }

  Dialect dialect() {
    return dialect;
  }

  /** From here on, this vendor's gates are known too, and no other's. */
  void use(Dialect other) {
    dialect = other;
  }

  /** Reads what follows the word {@code gate}. */
  void define() {
    Node.Scalar name = tokens.name("the name of the gate");
    Map<String, Integer> parameters = distinct(tokens.bracketed(() -> tokens.name("a parameter")));
    Map<String, Integer> qubits = distinct(tokens.list(() -> tokens.name("a qubit")));
    List<Call> body = new ArrayList<>();
    tokens.expect('{');
    while (!tokens.accept('}')) {
      Node.Scalar first = tokens.name("a gate or '}'");
      if (first.text().equalsIgnoreCase("barrier")) {
        formalQubits(qubits);
      } else {
        body.add(bind(head(first, parameters), formalQubits(qubits)));
      }
    }
    calls.add(1);
    Definition gate = name.within(() -> Definition.of(parameters.size(), qubits.size(), body));
    if (defined.put(name.text(), gate) != null) {
      throw name.refuse("the gate " + Spelling.quote(name.text()) + " is already defined");
    }
  }

  private static Map<String, Integer> distinct(List<Node.Scalar> names) {
    Map<String, Integer> positions = new HashMap<>();
    for (Node.Scalar name : names) {
      if (positions.put(name.text(), positions.size()) != null) {
        throw name.refuse(Spelling.quote(name.text()) + " is listed twice");
      }
    }
    return positions;
  }

  private List<Integer> formalQubits(Map<String, Integer> known) {
    List<Integer> qubits = tokens.at(';') ? List.of() : tokens.list(() -> formalQubit(known));
    tokens.expect(';');
    return qubits;
  }

  private int formalQubit(Map<String, Integer> known) {
    Node.Scalar name = tokens.name("a qubit");
    if (!known.containsKey(name.text())) {
      throw name.refuse(Spelling.quote(name.text()) + " is not a qubit of this gate");
    }
    return known.get(name.text());
  }

  /** Reads a call up to its qubits, from its first word: the modifiers, the gate and the angles. */
  Call head(Node.Scalar first, Map<String, Integer> parameters) {
    List<Boolean> controls = new ArrayList<>();
    long power = 1;
    Node.Scalar name = first;
    List<Angle> arguments = tokens.bracketed(() -> angles.read(parameters));
    while (tokens.accept('@')) {
      String modifier = Keys.choose(name, "modifier", List.of("inv", "pow", "ctrl", "negctrl"));
      int count = count(name, modifier, arguments, parameters.size());
      if (modifier.endsWith("ctrl")) {
        tokens
            .next()
            .require(controls.size() + (long) count, Limits.STATE_QUBITS, "the number of controls");
        controls.addAll(Collections.nCopies(count, modifier.equals("ctrl")));
      } else {
        power *= modifier.equals("inv") ? -1 : count;
        tokens.next().require(Math.abs(power), Limits.GATES, "the power of a gate");
      }
      name = tokens.name("a gate");
      arguments = tokens.bracketed(() -> angles.read(parameters));
    }
    Definition gate = find(name);
    if (arguments.size() != gate.parameters()) {
      throw name.refuse(
          Spelling.quote(name.text())
              + " takes "
              + Numbers.count(gate.parameters(), "angle")
              + ", not "
              + arguments.size());
    }
    if (gate.phaseDisputed() && !controls.isEmpty()) {
      throw name.refuse(
              "Qiskit and the OpenQASM 3 standard give U different phases, so a controlled U is"
                  + " ambiguous")
          .withRemedy("use cu, or rx, ry and rz");
    }
    arguments.forEach(angle -> operations.add(angle.size()));
    return new Call(first.place(), gate, arguments, List.of(), List.copyOf(controls), power);
  }

  private static int count(
      Node.Scalar name, String modifier, List<Angle> arguments, int parameters) {
    if (arguments.isEmpty() && !modifier.equals("pow")) {
      return 1;
    }
    if (modifier.equals("inv")) {
      throw name.refuse("'inv' takes no number");
    }
    return (arguments.size() == 1
            ? whole(arguments.get(0), parameters)
            : Optional.<BigInteger>empty())
        .filter(number -> modifier.equals("pow") || number.signum() > 0)
        .orElseThrow(
            () ->
                name.refuse("'" + modifier + "' needs one whole number, as in " + modifier + "(2)"))
        .intValueExact();
  }

  /** The value, if it is whole whatever the parameters are. Braket writes a power of 2 as 2.0. */
  private static Optional<BigInteger> whole(Angle angle, int parameters) {
    if (angle.integer().isPresent()) {
      return angle.integer();
    }
    List<Interval> any = Collections.nCopies(parameters, Interval.ENTIRE);
    Interval value = angle.value(Angle.Context.exact(Interval.BASE_BITS).with(any));
    int nearest = value.isFinite() ? (int) value.approximate() : 0;
    return Optional.of(BigInteger.valueOf(nearest))
        .filter(n -> Interval.of(nearest).contains(value));
  }

  private Definition find(Node.Scalar name) {
    String text = name.text();
    if (defined.containsKey(text)) {
      return defined.get(text);
    }
    Optional<String> objection = dialect.objection(text);
    if (objection.isPresent()) {
      throw name.refuse(objection.get());
    }
    Map<String, Definition> added =
        dialect == Dialect.STANDARD ? Map.of() : StandardGates.of(dialect);
    String lower = text.toLowerCase(Locale.ROOT);
    // U and CX are built into the language, so a file's own u or cx does not stand for them.
    Definition gate = added.getOrDefault(text, standard.getOrDefault(lower, defined.get(lower)));
    if (gate == null) {
      List<String> known = new ArrayList<>(standard.keySet());
      known.addAll(defined.keySet());
      known.addAll(added.keySet());
      String near = text.length() > 40 ? "" : Spelling.suggestion(text, known);
      if (dialect != Dialect.BRAKET && StandardGates.of(Dialect.BRAKET).containsKey(text)) {
        near = "; Braket's gate of that name is known in OpenQASM 3 with no include";
      }
      throw name.refuse(
          "the gate "
              + Spelling.quote(name.text())
              + " is neither standard nor defined above"
              + near);
    }
    return gate;
  }

  /** Puts a call on its qubits. */
  Call bind(Call head, List<Integer> qubits) {
    // PennyLane names a qubit for a global phase to act on.
    int needed =
        head.isGlobalPhase() ? qubits.size() : head.controls().size() + head.gate().qubits();
    if (qubits.size() != needed) {
      throw new InvalidInputException(
          head.place().toString(),
          "this gate acts on " + Numbers.count(needed, "qubit") + ", not " + qubits.size());
    }
    if (needed == 2
        ? qubits.get(0).equals(qubits.get(1))
        : needed > 2 && Set.copyOf(qubits).size() != needed) {
      throw new InvalidInputException(
          head.place().toString(), "a qubit is used twice in this gate");
    }
    calls.add(1);
    return head.on(qubits);
  }
}
