package dev.ordex.internal.format.problem;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.NamedFunction;
import dev.ordex.internal.format.array.SampleTable;
import dev.ordex.internal.format.document.Keys;
import dev.ordex.internal.format.document.Node;
import dev.ordex.internal.format.document.Node.Field;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.pulse.Knots;
import dev.ordex.internal.pulse.Outside;
import dev.ordex.internal.pulse.Pulse;
import dev.ordex.internal.pulse.Pulse.Interpolation;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the pulses of a problem file. Each is read when it is first used, so that a pulse may use
 * parameters and a later parameter may use the pulse.
 */
final class PulseReader {
  private static final List<String> KEYS =
      List.of("times", "dt", "start", "values", "file", "interpolation", "polynomials", "outside");

  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?\\.?(nan|inf|infinity)");

  private final Path problem;
  private final ScalarReader scalars;
  private final List<Field> declared = new ArrayList<>();
  private final Map<String, Pulse> pulses = new HashMap<>();
  private final Set<String> begun = new HashSet<>();
  private final List<Path> files = new ArrayList<>();

  PulseReader(Path problem, ScalarReader scalars) {
    this.problem = problem;
    this.scalars = scalars;
  }

  /** Lets expressions call each pulse of the section. */
  void declare(Node section) {
    for (Field field : section.fields("names and pulses, as in {W: {dt: 1, values: [0, 1]}}")) {
      String name = field.key().text().strip();
      NamedFunction function = NamedFunction.ofPulse(name, argument -> pulse(field).at(argument));
      field.key().run(() -> scalars.scope().define(function));
      declared.add(field);
    }
  }

  /** Reads the pulses that nothing has used yet. */
  void readRest() {
    declared.forEach(this::pulse);
  }

  List<Path> files() {
    return files;
  }

  private Pulse pulse(Field field) {
    String name = field.key().text().strip();
    if (!pulses.containsKey(name)) {
      if (!begun.add(name)) {
        throw new InvalidInputException("the pulse " + name + " is used in its own definition");
      }
      pulses.put(name, read(name, field.value()));
    }
    return pulses.get(name);
  }

  private Pulse read(String name, Node node) {
    Keys keys = new Keys(node, "a pulse, with its knots, values and interpolation", KEYS);
    requireAtMostOne(keys, "times", "dt");
    requireAtMostOne(keys, "values", "file", "polynomials");
    requireAtMostOne(keys, "polynomials", "interpolation");
    if (keys.optional("dt").isEmpty() && keys.optional("start").isPresent()) {
      throw keys.required("start").refuse("'start' goes with 'dt', which is missing");
    }
    Outside outside =
        keys.optional("outside")
            .map(word -> Keys.choose(word, "value of outside", List.of("zero", "hold")))
            .map(word -> word.equals("zero") ? Outside.ZERO : Outside.HOLD)
            .orElse(Outside.REFUSED);
    if (keys.optional("polynomials").isPresent()) {
      List<List<ComplexExpr>> polynomials = polynomials(keys.required("polynomials"));
      String counted = Numbers.count(polynomials.size(), "polynomial") + ", one for each gap";
      Knots knots = knots(node, keys, polynomials.size() + 1, counted);
      return Pulse.ofPolynomials(new Pulse.Frame(name, knots, outside), polynomials);
    }
    if (keys.optional("file").isEmpty() && keys.optional("values").isEmpty()) {
      throw node.refuse("a pulse needs 'values', 'file' or 'polynomials'");
    }
    if (keys.optional("interpolation").isEmpty()) {
      throw node.refuse("'interpolation' is missing").withRemedy("it is hold, linear or cubic");
    }
    Interpolation how =
        Keys.choose(keys.required("interpolation"), "interpolation", Interpolation.class);
    boolean even = keys.optional("dt").isPresent();
    boolean timed = even || keys.optional("times").isPresent();
    Optional<SampleColumns> columns = keys.optional("file").map(file -> columns(file, !timed));
    List<ComplexExpr> values =
        columns
            .map(found -> keys.required("file").within(found::values))
            .orElseGet(() -> values(items(keys.required("values"), "a list of samples")));
    int count = values.size() + (even && how == Interpolation.HOLD ? 1 : 0);
    Knots knots =
        timed || columns.isEmpty()
            ? knots(node, keys, count, Numbers.count(values.size(), "value"))
            : keys.required("file")
                .within(() -> increasing(columns.get().times(), columns.get()::place));
    return Pulse.ofSamples(new Pulse.Frame(name, knots, outside), values, how);
  }

  private static void requireAtMostOne(Keys keys, String... names) {
    List<String> given = Stream.of(names).filter(key -> keys.optional(key).isPresent()).toList();
    if (given.size() > 1) {
      throw keys.required(given.get(1))
          .refuse("a pulse has '" + given.get(0) + "' or '" + given.get(1) + "', but not both");
    }
  }

  private static List<Node> items(Node node, String expected) {
    List<Node> items = node.items(expected);
    if (items.isEmpty()) {
      throw node.refuse("expected " + expected + ", but the list is empty");
    }
    node.run(() -> SampleTable.requireFew(items.size()));
    for (Node item : items) {
      if (item instanceof Node.Scalar number && NOT_FINITE.matcher(number.text()).matches()) {
        throw item.refuse("this is NaN or infinite, but a pulse needs finite numbers");
      }
    }
    return items;
  }

  private List<ComplexExpr> values(List<Node> items) {
    return items.stream().map(item -> scalars.complexConstant(item, "a value of a pulse")).toList();
  }

  private List<List<ComplexExpr>> polynomials(Node node) {
    List<List<ComplexExpr>> polynomials = new ArrayList<>();
    for (Node gap : items(node, "a list of coefficients for each gap")) {
      List<Node> coefficients = items(gap, "the coefficients of one gap, as in [1, 0.5]");
      gap.run(
          () -> Limits.require(coefficients.size() - 1L, Limits.PULSE_DEGREE, "the degree", ""));
      polynomials.add(values(coefficients));
    }
    return polynomials;
  }

  private SampleColumns columns(Node name, boolean needsTimes) {
    Path path = ProblemReader.beside(problem, name);
    files.add(path);
    return name.within(
        () ->
            new SampleColumns(
                path.toString(), SampleTable.read(Content.read(path), needsTimes), needsTimes));
  }

  /** So many knots, as the problem gives them; {@code counted} says what needs that many. */
  private Knots knots(Node pulse, Keys keys, int count, String counted) {
    if (keys.optional("dt").isPresent()) {
      Expr spacing = scalars.constant(keys.required("dt"), "dt");
      if (Constants.sign(spacing) <= 0) {
        throw keys.required("dt").refuse("dt must be positive");
      }
      Expr start =
          keys.optional("start").map(at -> scalars.constant(at, "start")).orElse(Expr.ZERO);
      return pulse.within(() -> Knots.even(start, spacing, count));
    }
    Node given =
        keys.optional("times").orElseThrow(() -> pulse.refuse("a pulse needs 'times' or 'dt'"));
    List<Node> times = items(given, "a list of times");
    if (times.size() != count) {
      throw given.refuse(
          "the pulse has " + counted + ", so it needs " + count + " times, not " + times.size());
    }
    return increasing(
        times.stream().map(time -> scalars.constant(time, "a time of a pulse")).toList(),
        index -> times.get(index).place().toString());
  }

  private static Knots increasing(List<Expr> times, IntFunction<String> places) {
    for (int k = 1; k < times.size(); k++) {
      int order = Constants.sign(times.get(k).subtract(times.get(k - 1)));
      if (order <= 0) {
        throw new InvalidInputException(
            places.apply(k),
            "the times of a pulse must increase, but this one "
                + (order == 0 ? "repeats" : "is below")
                + " the one before it");
      }
    }
    return new Knots(times);
  }
}
