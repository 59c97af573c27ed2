package dev.ordex.internal.format.problem;

import dev.ordex.InvalidInputException;
import dev.ordex.QubitOrder;
import dev.ordex.RefusalException;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.OperatorExpr;
import dev.ordex.internal.expr.Scope;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.format.document.JsonDocument;
import dev.ordex.internal.format.document.Keys;
import dev.ordex.internal.format.document.Node;
import dev.ordex.internal.format.document.Node.Field;
import dev.ordex.internal.format.document.YamlDocument;
import dev.ordex.internal.format.file.Capacity;
import dev.ordex.internal.format.file.InputFiles;
import dev.ordex.internal.hamiltonian.GivenBounds;
import dev.ordex.internal.hamiltonian.GivenBounds.Bound;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.HamiltonianBuilder;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.runtime.Limits;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads a problem file, as docs/problem-file.md describes it. */
public final class ProblemReader {
  /** The newest format that this release knows. */
  private static final int VERSION = 1;

  private static final List<String> KEYS =
      List.of(
          "version",
          "qubits",
          "dimensions",
          "interval",
          "parameters",
          "pulses",
          "breakpoints",
          "qubitOrder",
          "terms",
          "bounds");

  /** The keys whose list may be written as its one item. */
  private static final List<String> LIST_KEYS = List.of("terms", "breakpoints");

  private static final Pattern WHOLE_PART = Pattern.compile("(?<![\\p{L}\\d_.])\\d++$");
  private static final Pattern FRACTION_PART = Pattern.compile("\\d++(?!\\.)");

  private ProblemReader() {}

  public static Hamiltonian read(Path file) {
    return read(file, register -> {});
  }

  /** Reads a file, and lets a job refuse its register before any operator is built on it. */
  public static Hamiltonian read(Path file, Consumer<Register> requireSize) {
    Node root = document(InputFiles.tidy(InputFiles.text(file)), file.toString());
    return of(root, file, requireSize).readFrom(List.of(file));
  }

  /** Reads a problem from text, as if that were the content of the given file. */
  public static Hamiltonian parse(String text, Path file) {
    return of(document(InputFiles.tidy(text), file.toString()), file);
  }

  /** Reads a problem from a document, as if that were the content of the given file. */
  public static Hamiltonian of(Node root, Path file) {
    return of(root, file, register -> {});
  }

  private static Hamiltonian of(Node root, Path file, Consumer<Register> requireSize) {
    String expected = "a problem, with the keys qubits, interval and terms";
    requireKnownVersion(root.fields(expected));
    Keys keys = new Keys(root, expected, KEYS);
    Register register = register(keys);
    try {
      requireSize.accept(register);
    } catch (RefusalException tooLarge) {
      throw tooLarge.at(file.toString());
    }
    ScalarReader values = new ScalarReader(new Scope(register));
    PulseReader pulses = new PulseReader(file, values);
    keys.section("pulses").ifPresent(pulses::declare);
    keys.section("parameters").ifPresent(parameters -> define(parameters, values));
    pulses.readRest();

    Node given = keys.required("interval");
    TimeInterval interval = interval(given, values);
    HamiltonianBuilder builder =
        given.within(() -> new HamiltonianBuilder(file.toString(), register, interval));
    for (Node node : keys.section("breakpoints").map(ProblemReader::asList).orElse(List.of())) {
      Expr time = values.constant(node, "a breakpoint");
      node.run(() -> builder.addBreakpoint(time));
    }
    Node terms = keys.required("terms");
    if (asList(terms).isEmpty()) {
      throw terms
          .refuse("there are no terms")
          .withRemedy("write [0] for a Hamiltonian that is zero");
    }
    requireNoDecimalComma(asList(terms));
    TermReader reader = new TermReader(file, register, values, builder);
    asList(terms).forEach(reader::read);
    return builder
        .build(keys.section("bounds").map(node -> bounds(node, values)).orElse(GivenBounds.NONE))
        .withScope(values.scope())
        .readFrom(pulses.files())
        .readFrom(reader.files())
        .assuming(reader.assumed());
  }

  private static Node document(String text, String file) {
    Capacity.requireRoomForAddends(text, file);
    String start = text.stripLeading();
    if (!start.startsWith("{") && !start.startsWith("/")) {
      return YamlDocument.parse(text, file, LIST_KEYS);
    }
    try {
      return JsonDocument.parse(text, file);
    } catch (InvalidInputException notJson) {
      // YAML's flow style starts with a brace too, but would take JSON's mistakes for text.
      if (file.toLowerCase(Locale.ROOT).endsWith(".json")) {
        throw notJson;
      }
      return YamlDocument.parse(text, file, LIST_KEYS);
    }
  }

  /** YAML would take [0,5*Z0] for the two terms 0 and 5*Z0. */
  private static void requireNoDecimalComma(List<Node> terms) {
    for (int i = 1; i < terms.size(); i++) {
      if (terms.get(i - 1) instanceof Node.Scalar left
          && terms.get(i) instanceof Node.Scalar right
          && left.place().line() == right.place().line()
          && left.place().column() + left.text().length() + 1 == right.place().column()
          && WHOLE_PART.matcher(left.text()).find()
          && FRACTION_PART.matcher(right.text()).lookingAt()) {
        throw right
            .refuse("the comma before this could be a decimal comma")
            .withRemedy("write '.' for that, or put a space after it to start a new term");
      }
    }
  }

  /** The file that a value names, as seen from the problem's own. */
  static Path beside(Path problem, Node name) {
    try {
      Path path = problem.resolveSibling(name.text("the name of a file"));
      // A problem written on Windows has its separators.
      return Files.exists(path) ? path : Path.of(path.toString().replace('\\', '/'));
    } catch (InvalidPathException invalid) {
      throw name.refuse("this is not the name of a file: " + invalid.getReason());
    }
  }

  /** A list, or one value that stands for a list of one. */
  private static List<Node> asList(Node node) {
    return node instanceof Node.Sequence list ? list.items() : List.of(node);
  }

  /** Checked before the keys are, since a newer format may have keys of its own. */
  private static void requireKnownVersion(List<Field> fields) {
    for (Field field : fields) {
      if (field.key().text().equalsIgnoreCase("version")
          && oneQubitReader().natural(field.value(), "the version") != VERSION) {
        throw field.value().refuse("this release of ordex reads only version " + VERSION);
      }
    }
  }

  private static ScalarReader oneQubitReader() {
    return new ScalarReader(new Scope(new Register(1, QubitOrder.BIG)));
  }

  private static Register register(Keys keys) {
    Optional<Node> dimensions = keys.optional("dimensions");
    if (dimensions.isPresent() && keys.optional("qubits").isPresent()) {
      throw dimensions.get().refuse("'dimensions' stands in place of 'qubits', so give only one");
    }
    Node node = dimensions.orElseGet(() -> keys.required("qubits"));
    // The count may use the parameters that need no register.
    ScalarReader values = oneQubitReader();
    for (Field field :
        keys.section("parameters").map(ProblemReader::parameterFields).orElse(List.of())) {
      try {
        define(field, values);
      } catch (RefusalException needsRegister) {
        // It is defined again once the register is known, and any real mistake is reported then.
      }
    }
    return new Register(
        dimensions.isPresent()
            ? dimensions(node, values)
            : Collections.nCopies(qubits(node, values), 2),
        keys.optional("qubitOrder")
            .map(order -> Keys.choose(order, "qubit order", QubitOrder.class))
            .orElse(QubitOrder.BIG));
  }

  private static int qubits(Node node, ScalarReader values) {
    long qubits = values.natural(node, "the number of qubits");
    if (qubits == 0) {
      throw node.refuse("there must be at least one qubit");
    }
    node.run(() -> Limits.require(qubits, Limits.QUBITS, "the number of qubits", ""));
    return (int) qubits;
  }

  private static List<Integer> dimensions(Node list, ScalarReader values) {
    List<Node> items = list.items("a list of the levels of each subsystem, as in [3, 10]");
    if (items.isEmpty()) {
      throw list.refuse("there must be at least one subsystem");
    }
    list.run(() -> Limits.require(items.size(), Limits.QUBITS, "the number of subsystems", ""));
    List<Integer> dimensions = new ArrayList<>();
    for (Node item : items) {
      long levels = values.natural(item, "a dimension");
      if (levels < 2) {
        throw item.refuse("a subsystem has at least 2 levels");
      }
      item.run(
          () ->
              Limits.require(
                  levels, 1L << Limits.STATE_QUBITS, "the dimension of a subsystem", ""));
      dimensions.add((int) levels);
    }
    return dimensions;
  }

  private static List<Field> parameterFields(Node parameters) {
    return parameters.fields("names and values, as in {w: 3}");
  }

  private static void define(Node parameters, ScalarReader values) {
    parameterFields(parameters)
        .forEach(field -> values.scope().declare(field.key().text().strip()));
    parameterFields(parameters).forEach(field -> define(field, values));
  }

  private static void define(Field field, ScalarReader values) {
    OperatorExpr value = values.operator(field.value(), "the value of a parameter");
    field.key().run(() -> values.scope().define(field.key().text().strip(), value));
  }

  private static TimeInterval interval(Node given, ScalarReader values) {
    List<Node> ends = given.items("an interval, as in [0, 1]");
    if (ends.size() != 2) {
      throw given.refuse("an interval has a start and an end, not " + ends.size() + " values");
    }
    return new TimeInterval(
        values.constant(ends.get(0), "the start of the interval"),
        values.constant(ends.get(1), "the end of the interval"));
  }

  private static GivenBounds bounds(Node node, ScalarReader values) {
    Keys keys =
        new Keys(
            node,
            "bounds, as in {lambda: 5}",
            List.of("lambda", "lambdaMax", "derivativeMax", "upsilon", "K"));
    return new GivenBounds(
        bound(keys, "lambda", values),
        bound(keys, "lambdaMax", values),
        bound(keys, "derivativeMax", values),
        keys.optional("upsilon")
            .map(value -> new Bound(values.real(value, "upsilon"), value.place().toString())),
        bound(keys, "K", values));
  }

  private static Optional<Bound> bound(Keys keys, String name, ScalarReader values) {
    return keys.optional(name)
        .map(value -> new Bound(values.constant(value, name), value.place().toString()));
  }
}
