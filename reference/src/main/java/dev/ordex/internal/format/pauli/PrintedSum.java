package dev.ordex.internal.format.pauli;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.format.file.Capacity;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.text.Cursor;
import dev.ordex.internal.text.Place;
import dev.ordex.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * A sum of Pauli strings as OpenFermion, PennyLane, Cirq and Qiskit's SparseObservable print it.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = factor {("*" | "@") factor} | number "[" paulis "]"
 * factor  = {"+" | "-"} (number | "(" sum ")" | "[" paulis "]" | name "(" wires ")")
 * </pre>
 */
final class PrintedSum {
  private static final String FORMATS =
      "a file holds a Pauli sum as Qiskit, PennyLane, Cirq, pytket or OpenFermion print it, an"
          + " expression such as 0.5*X0*Z1, Pauli labels, or a matrix";

  private final Cursor cursor;
  private final Register register;
  private final Capacity capacity;
  private int depth;
  private long expanded;

  /** A sum; a plain number is kept apart from a multiple of the identity. */
  private record Value(List<Addend> addends, boolean isNumber) {}

  private PrintedSum(Content content, Register register) {
    this.cursor = content.cursor();
    this.register = register;
    this.capacity = OperatorFile.capacity(content);
  }

  static List<Addend> read(Content content, Register register) {
    return new PrintedSum(content, register).whole();
  }

  private List<Addend> whole() {
    skip();
    if (cursor.accept("FermionOperator") || cursor.accept("BosonOperator")) {
      throw notOnQubits();
    }
    if (cursor.accept("<SparseObservable with")) {
      return sparseObservable();
    }
    if (cursor.accept("QubitOperator")) {
      cursor.acceptAfterBlanks(':');
    }
    Value sum = sum();
    if (!cursor.atEnd()) {
      throw sum.isNumber()
          ? cursor.refuse("a number has no operator").withRemedy(FORMATS)
          : cursor.expected("'+' or the end");
    }
    // OpenFermion prints an operator with no terms as 0.
    if (sum.isNumber() && !sum.addends().get(0).coefficient().isZero()) {
      throw cursor.refuse("a number has no operator").withRemedy(FORMATS);
    }
    return sum.addends();
  }

  /** The rest of Qiskit's {@code <SparseObservable with 1 term on 2 qubits: (1+0j)(Z_1 X_0)>}. */
  private List<Addend> sparseObservable() {
    long terms = countOf("term");
    skip();
    if (!cursor.accept("on") || countOf("qubit") != register.qubits()) {
      throw cursor.refuse("the operator is not on the problem's " + register.qubits() + " qubits");
    }
    cursor.expectAfterBlanks(':');
    List<Addend> addends = new ArrayList<>();
    do {
      capacity.add(1);
      Value coefficient = factor();
      cursor.expectAfterBlanks('(');
      addends.addAll(multiply(coefficient, new Value(List.of(paulisUpTo(')')), false)).addends());
    } while (cursor.acceptAfterBlanks('+'));
    cursor.expectAfterBlanks('>');
    skip();
    if (addends.size() != terms || !cursor.atEnd()) {
      throw cursor.expected("the end of the file, after " + terms + " terms");
    }
    return addends;
  }

  private RefusalException notOnQubits() {
    return cursor
        .refuse("this operator is not on qubits")
        .withRemedy("map it first, for example with jordan_wigner");
  }

  private long countOf(String noun) {
    skip();
    long count = cursor.natural("the number of " + noun + "s");
    skip();
    if (!cursor.accept(noun + "s") && !cursor.accept(noun)) {
      throw cursor.expected("'" + noun + "s'");
    }
    return count;
  }

  private void skip() {
    cursor.skipBlanks("#");
  }

  private Value sum() {
    Value first = product();
    List<Addend> addends = new ArrayList<>(first.addends());
    while (cursor.peek() == '+' || cursor.peek() == '-') {
      Place place = cursor.place();
      Value next = product();
      if (next.isNumber() != first.isNumber()) {
        throw new InvalidInputException(place.toString(), "a bare number is added to an operator")
            .withRemedy(
                "put a complex coefficient in brackets, as in"
                    + " (0.5+0j) [X0], and write the identity as [] or I(0)");
      }
      if (next.isNumber()) {
        ComplexExpr left = addends.get(0).coefficient();
        ComplexExpr right = next.addends().get(0).coefficient();
        addends.set(0, Addend.scalar(place, here(() -> left.add(right))));
      } else {
        capacity.add(depth == 0 ? next.addends().size() : 1);
        addends.addAll(next.addends());
      }
    }
    return new Value(addends, first.isNumber());
  }

  private Value product() {
    List<Value> factors = new ArrayList<>(List.of(factor()));
    while (atNextFactor(factors.get(factors.size() - 1))) {
      cursor.require(factors.size(), Limits.EXPANSION, "the number of factors");
      factors.add(factor());
    }
    return here(() -> Addend.product(factors, this::multiply));
  }

  /** Only a number and a bracket on one line are multiplied with no sign between them. */
  private boolean atNextFactor(Value last) {
    cursor.skipSpaces();
    return (cursor.peek() == '[' && last.isNumber())
        || cursor.acceptAfterBlanks('*')
        || cursor.acceptAfterBlanks('@');
  }

  private Value multiply(Value left, Value right) {
    long count = (long) left.addends().size() * right.addends().size();
    expanded += count - Math.max(left.addends().size(), right.addends().size());
    Limits.require(
        expanded, Limits.EXPANSION, "the number of Pauli strings in products of sums", "");
    List<Addend> products = new ArrayList<>();
    for (Addend a : left.addends()) {
      right.addends().forEach(b -> products.add(a.multiply(b)));
    }
    return new Value(products, left.isNumber() && right.isNumber());
  }

  private Value factor() {
    boolean negative = false;
    for (skip(); cursor.peek() == '+' || cursor.peek() == '-'; skip()) {
      negative ^= cursor.peek() == '-';
      cursor.advance();
    }
    Value value = primary();
    return negative ? multiply(number(ComplexExpr.ONE.negate()), value) : value;
  }

  private Value primary() {
    if (cursor.atNumber()) {
      ComplexExpr value = ComplexExpr.real(Expr.of(Rational.of(cursor.number('.'))));
      return number(cursor.accept("j") ? value.rotate(1) : value);
    }
    if (cursor.accept('[')) {
      return new Value(List.of(paulisUpTo(']')), false);
    }
    // NumPy 2 prints its scalars with their type.
    boolean typed = cursor.accept("np.float64") || cursor.accept("np.complex128");
    if (typed || cursor.peek() == '(') {
      cursor.expectAfterBlanks('(');
      cursor.require(++depth, Limits.NESTING, "the nesting of brackets");
      Value value = sum();
      depth--;
      cursor.expectAfterBlanks(')');
      return value;
    }
    if (!cursor.atName()) {
      throw cursor.expected("a coefficient or an operator");
    }
    return new Value(List.of(call()), false);
  }

  private Value number(ComplexExpr value) {
    return new Value(List.of(Addend.scalar(cursor.place(), value)), true);
  }

  /** What follows the bracket of {@code [X0 Z3]} or {@code (X_0 Z_3)}. */
  private Addend paulisUpTo(char close) {
    List<Addend> factors = new ArrayList<>();
    while (!cursor.acceptAfterBlanks(close)) {
      char letter = cursor.peek();
      if ("IXYZixyz".indexOf(letter) < 0) {
        throw cursor.atNumber() && close == ']'
            ? notOnQubits()
            : cursor.expected("X, Y, Z or '" + close + "'");
      }
      cursor.require(factors.size(), Limits.EXPANSION, "the number of factors");
      cursor.advance();
      cursor.accept('_');
      factors.add(Addend.of(cursor.place(), letter, wire()));
    }
    return factors.isEmpty()
        ? Addend.scalar(cursor.place(), ComplexExpr.ONE)
        : Addend.product(factors, Addend::multiply);
  }

  /** {@code X(0)}, {@code X(q(0))}, {@code PauliX(wires=[0])}, or the identity on any wires. */
  private Addend call() {
    Place place = cursor.place();
    String name = cursor.name();
    String letter = name.toUpperCase(Locale.ROOT).replace("PAULI", "").replace("IDENTITY", "I");
    if (letter.length() != 1 || !"IXYZ".contains(letter)) {
      throw new InvalidInputException(place.toString(), "unknown operator " + Spelling.quote(name))
          .withRemedy(FORMATS);
    }
    boolean identity = letter.equals("I");
    cursor.skipSpaces();
    if (!cursor.accept('(')) {
      if (identity) {
        return Addend.scalar(place, ComplexExpr.ONE);
      }
      throw cursor.expected("a wire, as in " + letter + "(0)");
    }
    skip();
    if (cursor.accept("wires")) {
      cursor.expectAfterBlanks('=');
    }
    boolean listed = cursor.acceptAfterBlanks('[');
    int bit = 0;
    if (!identity || (cursor.peek() != ')' && cursor.peek() != ']')) {
      do {
        bit = wire();
      } while (identity && cursor.acceptAfterBlanks(','));
    }
    if (listed) {
      cursor.expectAfterBlanks(']');
    }
    cursor.expectAfterBlanks(')');
    return Addend.of(place, letter.charAt(0), bit);
  }

  private int wire() {
    skip();
    boolean cirq = cursor.accept("q(");
    long qubit = cursor.natural("the number of a qubit");
    if (cirq && !cursor.accept(')')) {
      throw cursor
          .refuse("only Cirq's LineQubits are read")
          .withRemedy("map the operator to them first");
    }
    return here(() -> register.bit((int) Math.min(qubit, Integer.MAX_VALUE)));
  }

  private <T> T here(Supplier<T> work) {
    try {
      return work.get();
    } catch (RefusalException fault) {
      throw fault.at(cursor.place().toString());
    }
  }
}
