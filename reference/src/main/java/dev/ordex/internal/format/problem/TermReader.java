package dev.ordex.internal.format.problem;

import dev.ordex.InvalidInputException;
import dev.ordex.QubitOrder;
import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.expr.OperatorExpr;
import dev.ordex.internal.format.document.Keys;
import dev.ordex.internal.format.document.Node;
import dev.ordex.internal.format.file.Capacity;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.format.pauli.OperatorFile;
import dev.ordex.internal.hamiltonian.Basis;
import dev.ordex.internal.hamiltonian.Generators;
import dev.ordex.internal.hamiltonian.HamiltonianBuilder;
import dev.ordex.internal.hamiltonian.HermitianEntries;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the items under {@code terms}, and adds them to a problem. */
final class TermReader {
  private static final List<String> KINDS = List.of("operator", "entries", "file");
  private static final List<String> FILE_OPTIONS = List.of("labelOrder", "hermitianPart");
  private static final List<String> KEYS =
      Stream.of(KINDS, List.of("coefficient", "basis", "split"), FILE_OPTIONS)
          .flatMap(List::stream)
          .toList();

  private final Path file;
  private final Register register;
  private final ScalarReader values;
  private final HamiltonianBuilder builder;
  private final List<Path> files = new ArrayList<>();
  private final List<String> assumed = new ArrayList<>();
  private final Capacity capacity;

  TermReader(Path file, Register register, ScalarReader values, HamiltonianBuilder builder) {
    this.file = file;
    this.register = register;
    this.values = values;
    this.builder = builder;
    this.capacity =
        new Capacity(file.toString(), "Pauli strings and entries", Capacity.LEAST_BYTES_PER_TERM);
  }

  /** What the terms so far take on trust from their files. */
  List<String> assumed() {
    return assumed;
  }

  /** The files that the terms so far were read from. */
  List<Path> files() {
    return files;
  }

  void read(Node term) {
    String place = term.place().toString();
    if (!(term instanceof Node.Mapping)) {
      OperatorExpr value = operator(term, "a term", place, OperatorExpr.ONE);
      add(place, Generators.of(value, register), Basis.Named.COMPUTATIONAL);
      return;
    }
    Keys keys = new Keys(term, "a term", KEYS);
    if (KINDS.stream().filter(kind -> keys.optional(kind).isPresent()).count() != 1) {
      throw term.refuse("a term has exactly one of " + String.join(", ", KINDS));
    }
    Basis basis =
        keys.optional("basis")
            .map(new BasisReader(register, values)::read)
            .orElse(Basis.Named.COMPUTATIONAL);
    OperatorExpr coefficient =
        keys.optional("coefficient")
            .map(node -> values.writtenScalar(node, "a coefficient"))
            .orElse(OperatorExpr.ONE);
    ComplexExpr factor = coefficient.scalar("a coefficient");
    if (keys.optional("file").isPresent()) {
      builder.requireDefined(place, coefficient, OperatorExpr.ONE);
      readFile(keys, factor, basis);
      return;
    }
    for (String option : FILE_OPTIONS) {
      if (keys.optional(option).isPresent()) {
        throw keys.required(option).refuse("'" + option + "' applies only to a term with 'file'");
      }
    }
    Optional<Node> operator = keys.optional("operator");
    if (operator.isEmpty()) {
      if (keys.optional("split").isPresent()) {
        throw keys.required("split")
            .refuse("'split' applies only to a term with 'operator' or 'file'");
      }
      Map<Generator, ComplexExpr> entries = entries(keys.required("entries"), place, coefficient);
      add(place, term.within(() -> scaled(entries, factor)), basis);
      return;
    }
    OperatorExpr value = operator(operator.get(), "an operator", place, coefficient);
    OperatorExpr product = term.within(() -> value.multiply(coefficient));
    if (flag(keys, "split")) {
      term.within(() -> Generators.split(product, register))
          .forEach(part -> add(place, part, basis));
    } else {
      add(place, Generators.of(product, register), basis);
    }
  }

  private OperatorExpr operator(Node node, String role, String place, OperatorExpr coefficient) {
    OperatorExpr value = values.operator(node, role);
    node.run(() -> builder.requireDefined(place, coefficient, value));
    return value;
  }

  /** Adds a term, and counts its strings towards the memory that the whole problem needs. */
  private void add(String place, Map<? extends Generator, ComplexExpr> coefficients, Basis basis) {
    capacity.add(Math.max(1, coefficients.size()));
    builder.addTerm(place, coefficients, basis);
  }

  private static Map<Generator, ComplexExpr> scaled(
      Map<? extends Generator, ComplexExpr> coefficients, ComplexExpr factor) {
    Map<Generator, ComplexExpr> result = new LinkedHashMap<>(coefficients);
    if (!factor.equals(ComplexExpr.ONE)) {
      result.replaceAll((generator, value) -> value.multiply(factor));
    }
    return result;
  }

  private void readFile(Keys keys, ComplexExpr factor, Basis basis) {
    Node name = keys.required("file");
    Path path = ProblemReader.beside(file, name);
    files.add(path);
    OperatorFile reader =
        new OperatorFile(
            register,
            keys.optional("labelOrder").map(n -> Keys.choose(n, "label order", QubitOrder.class)),
            flag(keys, "split"));
    boolean hermitianPart = flag(keys, "hermitianPart");
    Content content = name.within(() -> Content.read(path));
    for (OperatorFile.Term stored : name.within(() -> reader.read(content, assumed::add))) {
      Map<Generator, ComplexExpr> term = name.within(() -> scaled(stored.coefficients(), factor));
      if (hermitianPart) {
        term.replaceAll((generator, value) -> ComplexExpr.real(value.re()));
      } else if (factor.im().isZero()) {
        name.run(() -> requireHermitian(stored));
      }
      add(stored.place(), term, basis);
    }
  }

  private static boolean flag(Keys keys, String key) {
    return keys.optional(key)
        .map(node -> Keys.choose(node, "value", List.of("true", "false", "yes", "no")))
        .filter(word -> word.equals("true") || word.equals("yes"))
        .isPresent();
  }

  /** Names the largest anti-Hermitian part, so that the user can tell rounding from a mistake. */
  private void requireHermitian(OperatorFile.Term term) {
    Generator worst = PauliString.IDENTITY;
    Rational largest = Rational.ZERO;
    for (Map.Entry<Generator, ComplexExpr> entry : term.coefficients().entrySet()) {
      // An irrational part is no rounding, and is left to the check that every term gets.
      Rational size = entry.getValue().im().rational().orElse(Rational.ZERO).abs();
      if (size.compareTo(largest) > 0) {
        worst = entry.getKey();
        largest = size;
      }
    }
    if (largest.signum() > 0) {
      throw new InvalidInputException(
              term.place(),
              "the operator is not Hermitian: at "
                  + register.label(worst)
                  + " it is off by "
                  + Numbers.text(
                      Interval.of(largest, Interval.BASE_BITS).lower().toDecimal(2, Round.UP)))
          .withRemedy("if that is only rounding, add 'hermitianPart: true' to use (H + H†)/2");
    }
  }

  private Map<Generator, ComplexExpr> entries(Node list, String place, OperatorExpr coefficient) {
    list.run(
        () ->
            register.requireSize(
                Limits.INDEX_QUBITS,
                "a term with entries",
                "write it with operators such as Pauli matrices"));
    HermitianEntries entries = new HermitianEntries();
    for (Node entry : list.items("a list of [row, column, value]")) {
      List<Node> parts = entry.items("[row, column, value]");
      if (parts.size() != 3) {
        throw entry.refuse("an entry is [row, column, value], not " + parts.size() + " values");
      }
      long row = index(parts.get(0), "row");
      long column = index(parts.get(1), "column");
      OperatorExpr value = values.writtenScalar(parts.get(2), "the value of an entry");
      entry.run(() -> builder.requireDefined(place, coefficient, value));
      entry.run(() -> entries.put(row, column, value.scalar("an entry")));
    }
    return entries.coefficients();
  }

  private long index(Node node, String kind) {
    long index = values.natural(node, "a " + kind);
    long last = register.size() - 1;
    if (index > last) {
      throw node.refuse(kind + " " + index + " is out of range: they count from 0 to " + last);
    }
    return index;
  }
}
