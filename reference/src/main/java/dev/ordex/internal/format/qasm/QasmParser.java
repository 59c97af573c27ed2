package dev.ordex.internal.format.qasm;

import dev.ordex.RefusalException;
import dev.ordex.internal.format.document.Keys;
import dev.ordex.internal.format.document.Node;
import dev.ordex.internal.format.file.Capacity;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.format.qasm.Definition.Call;
import dev.ordex.internal.gates.GateSequence;
import dev.ordex.internal.gates.Layout;
import dev.ordex.internal.gates.Wiring;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.runtime.Option;
import dev.ordex.internal.text.Cursor;
import dev.ordex.internal.text.Numbers;
import dev.ordex.internal.text.Spelling;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the unitary part of OpenQASM 2 and 3, as docs/checking.md describes it. */
public final class QasmParser {
  private static final Set<String> NOT_UNITARY =
      Set.of("if", "else", "for", "while", "switch", "def", "extern", "let", "cal", "defcal");

  private static final Map<String, Dialect> INCLUDES =
      Map.of(
          "qelib1.inc", Dialect.STANDARD,
          "stdgates.inc", Dialect.STANDARD,
          "braket_gates.inc", Dialect.BRAKET,
          "hqslib1.inc", Dialect.QUANTINUUM,
          "hqslib1_dev.inc", Dialect.QUANTINUUM);

  private static final String ASK_FOR_LAYOUT =
      "if a compiler has placed them, give " + Option.LAYOUT;

  private final Content content;
  private final Register register;
  private final Layout layout;

  /** The most qubits that the circuit may have. */
  private final int room;

  private final Tokens tokens;
  private final AngleParser angles;
  private final GateParser gates;
  private final Pragmas pragmas;
  private final KnownCalls known;
  private final Capacity names;
  private final Map<String, List<Integer>> quantum = new HashMap<>();
  private final Set<String> classical = new HashSet<>();
  private final List<Call> calls = new ArrayList<>();
  private final BitSet used = new BitSet();
  private final Set<Integer> measured = new HashSet<>();
  private final Set<Integer> resets = new HashSet<>();
  private final long skip;
  private long skipped;
  private int declared;
  private int openBoxes;
  private boolean physical;
  private boolean vendorIncluded;

  private QasmParser(Content content, Register register, long skip, Layout layout) {
    this.content = content;
    this.register = register;
    this.skip = skip;
    this.layout = layout;
    this.room = layout.initial().isPresent() ? Limits.QUBITS : register.qubits();
    this.tokens = new Tokens(content.cursor());
    this.angles = new AngleParser(tokens);
    this.gates = new GateParser(tokens, angles, StandardGates.ALL, content.file());
    this.pragmas = new Pragmas(tokens, content.file());
    this.known = new KnownCalls(tokens);
    gates.use(Dialect.BRAKET);
    this.names = new Capacity(content.file(), "names", 400);
  }

  /**
   * The circuit, whose qubits are numbered as they are declared.
   *
   * @param skip how many gates to drop from the front; a gate on a whole register is one for each
   *     qubit, and a call of a defined gate is one
   */
  public static GateSequence read(Content content, Register register, long skip, Layout layout) {
    register.requireQubits("a circuit");
    return new QasmParser(content, register, skip, layout).program();
  }

  private GateSequence program() {
    while (!tokens.next().atEnd()) {
      Optional<Call> repeated = known.readHead();
      if (repeated.isPresent()) {
        place(repeated.get(), known.readOperands(this::operands));
        tokens.expect(';');
      } else if (openBoxes > 0 && tokens.accept('}')) {
        openBoxes--;
      } else if (tokens.next().accept("#pragma")) {
        pragma();
      } else if (!tokens.accept(';')) {
        statement(tokens.name("a statement"));
      }
    }
    if (openBoxes > 0) {
      throw tokens.next().expected("the '}' that closes a box");
    }
    if (!physical && declared < register.qubits()) {
      throw content.refuse(
          "the circuit has "
              + Numbers.count(declared, "qubit")
              + ", but the problem has "
              + register.qubits());
    }
    if (skipped < skip) {
      throw content.refuse(
          Option.SKIP_GATES
              + " is "
              + skip
              + ", but the circuit has only "
              + Numbers.count(skipped, "gate"));
    }
    try {
      layout.requireFit(register.qubits(), physical ? room : declared);
      return new Program(
          content.file(),
          new Wiring(register, layout, used.stream().boxed().toList()),
          Definition.of(0, register.qubits(), calls),
          (int) skipped,
          !measured.isEmpty(),
          Set.copyOf(resets),
          angles.literals(),
          pragmas.distance());
    } catch (RefusalException refusal) {
      throw refusal.at(content.file());
    }
  }

  private void statement(Node.Scalar first) {
    String word = first.text().toLowerCase(Locale.ROOT);
    if (classical.contains(first.text()) && (tokens.at('[') || tokens.at('='))) {
      angles.subscript("an index");
      assignment();
    } else if (gates.defined().containsKey(first.text())) {
      apply(first);
    } else if (word.equals("gate")) {
      known.forget();
      gates.define();
      return;
    } else if (word.equals("pragma")) {
      pragma();
      return;
    } else if (word.equals("box") && tokens.accept('{')) {
      openBoxes++;
      return;
    } else if (angles.isDefined(first.text()) && "=+-*/".indexOf(tokens.next().peek()) >= 0) {
      throw first.refuse("a value cannot be changed once it is given").withRemedy("use a new name");
    } else if (gates.dialect().isBarrier(word)) {
      tokens.bracketed(() -> angles.read(Map.of()));
      operands();
    } else {
      keyword(word, first);
    }
    tokens.expect(';');
  }

  private void keyword(String word, Node.Scalar first) {
    switch (word) {
      case "openqasm" -> version();
      case "include" -> include();
      case "qreg", "qubit", "creg", "bit" -> declare(word.startsWith("q"));
      case "const" -> constant(Keys.choose(tokens.name("a type"), "type", QasmConstants.TYPES));
      case "float", "int", "uint", "angle" -> constant(word);
      case "barrier" -> operands();
      case "measure" -> measure();
      case "reset" -> reset(first);
      case "input" ->
          throw first
              .refuse("the circuit has a free parameter")
              .withRemedy("give it a value first");
      case "opaque" ->
          throw first
              .refuse("an opaque gate has no matrix")
              .withRemedy("decompose the circuit first");
      default -> {
        if (NOT_UNITARY.contains(word)) {
          throw first.refuse("'" + word + "' is not read: a circuit must be a plain list of gates");
        }
        apply(first);
      }
    }
  }

  private void version() {
    known.forget();
    Cursor cursor = tokens.next();
    long major = cursor.natural("a version");
    if (cursor.accept('.')) {
      cursor.natural("a version");
    }
    if (major == 2) {
      angles.useVersion2();
      gates.use(vendorIncluded ? gates.dialect() : Dialect.STANDARD);
    } else if (major != 3) {
      throw cursor.refuse("OpenQASM " + major + " is not known").withRemedy("2 and 3 are");
    }
  }

  private void include() {
    known.forget();
    Cursor cursor = tokens.next();
    char quote = cursor.peek() == '\'' ? '\'' : '"';
    tokens.expect(quote);
    Dialect dialect =
        INCLUDES.keySet().stream()
            .filter(cursor::accept)
            .findFirst()
            .map(INCLUDES::get)
            .orElseThrow(
                () ->
                    cursor.refuse(
                        "only qelib1.inc, stdgates.inc, hqslib1.inc and braket_gates.inc can be"
                            + " included; paste other definitions into the file"));
    if (dialect != Dialect.STANDARD || !vendorIncluded) {
      gates.use(dialect);
    }
    vendorIncluded |= dialect != Dialect.STANDARD;
    tokens.expect(quote);
  }

  private void declare(boolean qubits) {
    known.forget();
    OptionalLong before = angles.subscript("a size");
    Node.Scalar name = tokens.name("the name of a register");
    long size = (before.isPresent() ? before : angles.subscript("a size")).orElse(1);
    if (quantum.containsKey(name.text()) || classical.contains(name.text())) {
      throw name.refuse(Spelling.quote(name.text()) + " is already declared");
    }
    names.add(1);
    if (!qubits) {
      classical.add(name.text());
      if (tokens.at('=')) {
        assignment();
      }
      return;
    }
    if (size <= 0) {
      throw name.refuse("a register needs at least one qubit");
    }
    if (physical) {
      throw name.refuse("a register cannot be declared beside physical qubits");
    }
    if (size > room - declared) {
      throw layout.initial().isPresent()
          ? name.refuse("the number of qubits is over the limit of " + room)
          : name.refuse("the circuit has more qubits than the problem's " + register.qubits())
              .withRemedy(ASK_FOR_LAYOUT);
    }
    quantum.put(name.text(), IntStream.range(declared, declared + (int) size).boxed().toList());
    declared += (int) size;
  }

  private void constant(String type) {
    known.forget();
    OptionalLong width = angles.subscript("a width");
    Node.Scalar name = tokens.name("the name of a constant");
    if (!tokens.accept('=')) {
      throw name.refuse(Spelling.quote(name.text()) + " needs its value where it is declared");
    }
    if (width.orElse(1) <= 0) {
      throw name.refuse("a width must be positive");
    }
    Angle value = QasmConstants.typed(name, type, width, angles.read(Map.of()));
    names.add(value.size());
    angles.define(name, value);
  }

  private void pragma() {
    pragmas.read().ifPresent(head -> place(head, tokens.list(this::operand)));
  }

  private void assignment() {
    tokens.expect('=');
    Keys.choose(tokens.name("'measure'"), "source of bits", List.of("measure"));
    measured.addAll(operand());
  }

  private void measure() {
    measured.addAll(operand());
    if (tokens.accept('-')) {
      tokens.expect('>');
      tokens.name("a register of bits");
      angles.subscript("an index");
    }
  }

  private void reset(Node.Scalar word) {
    List<Integer> qubits = operand();
    if (qubits.stream().anyMatch(used::get)) {
      throw word.refuse("a reset after a gate is not unitary");
    }
    // The initial state stands after the gates that are skipped, and so after any reset among them.
    if (skipped == skip) {
      resets.addAll(qubits);
    }
  }

  private void apply(Node.Scalar first) {
    Call head = gates.head(first, Map.of());
    known.remember(head);
    place(head, known.readOperands(this::operands));
  }

  private void place(Call head, List<List<Integer>> operands) {
    Node.Scalar first = new Node.Scalar(head.place(), "");
    int width = 1;
    for (List<Integer> operand : operands) {
      if (width > 1 && operand.size() > 1 && operand.size() != width) {
        throw first.refuse("the registers of this gate differ in size");
      }
      width = Math.max(width, operand.size());
    }
    for (int i = 0; i < width; i++) {
      List<Integer> qubits = new ArrayList<>(operands.size());
      for (List<Integer> operand : operands) {
        qubits.add(operand.get(i % operand.size()));
      }
      Call call = gates.bind(head, qubits);
      if (call.isGlobalPhase()) {
        // It is not compared, and is no gate to those who count them.
        continue;
      }
      if (!measured.isEmpty() && !Collections.disjoint(measured, call.qubits())) {
        throw first
            .refuse("this gate follows a measurement")
            .withRemedy("only final measurements are allowed");
      }
      if (skipped < skip) {
        skipped++;
      } else {
        calls.add(call);
        call.qubits().forEach(used::set);
      }
    }
  }

  private List<List<Integer>> operands() {
    return tokens.at(';') ? List.of() : tokens.list(this::operand);
  }

  /** One qubit, or all of a register. */
  private List<Integer> operand() {
    if (tokens.accept('$')) {
      long qubit = tokens.next().natural("the number of a qubit");
      if (declared > 0 || qubit >= room) {
        throw tokens
            .next()
            .refuse("$" + qubit + " is not one of the problem's qubits")
            .withRemedy(declared > 0 || layout.initial().isPresent() ? "" : ASK_FOR_LAYOUT);
      }
      physical = true;
      return List.of((int) qubit);
    }
    Node.Scalar name = tokens.name("a qubit");
    List<Integer> qubits = quantum.get(name.text());
    if (qubits == null) {
      throw name.refuse(Spelling.quote(name.text()) + " is not a register of qubits");
    }
    OptionalLong index = angles.subscript("an index");
    if (index.orElse(0) >= qubits.size() || index.orElse(0) < -qubits.size()) {
      throw name.refuse(
          "the index "
              + index.getAsLong()
              + " is out of range: they count from 0 to "
              + (qubits.size() - 1));
    }
    return index.isPresent()
        ? List.of(qubits.get(Math.floorMod(index.getAsLong(), qubits.size())))
        : qubits;
  }
}
