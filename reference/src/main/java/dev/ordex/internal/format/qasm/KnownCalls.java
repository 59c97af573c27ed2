package dev.ordex.internal.format.qasm;

import dev.ordex.internal.format.qasm.Definition.Call;
import dev.ordex.internal.text.Cursor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The gates and the lists of qubits that a file has had, by their text. A compiled circuit repeats
 * few of each, so most of its statements need no parsing.
 */
final class KnownCalls {
  /** These limits trade memory for time, and change no result. */
  private static final int MAX_REMEMBERED = 1 << 13;

  private static final int MAX_LENGTH = 200;

  private final Tokens tokens;
  private final Map<String, Call> heads = new HashMap<>();
  private final Map<String, List<List<Integer>>> operands = new HashMap<>();

  /** The text before the qubits of the statement that is being read, and where that ends. */
  private String head = "";

  private int headEnd;

  KnownCalls(Tokens tokens) {
    this.tokens = tokens;
  }

  /** To be called when a name may change its meaning. */
  void forget() {
    heads.clear();
    operands.clear();
  }

  /** At the start of a statement: reads it up to its qubits, if it begins as a known call does. */
  Optional<Call> readHead() {
    Cursor cursor = tokens.next();
    String statement = cursor.before(';', MAX_LENGTH);
    int end = statement.indexOf(' ', statement.lastIndexOf(')') + 1) + 1;
    char next = cursor.peek(end);
    head = statement.substring(0, Cursor.isNamePart(next) || next == '$' ? end : 0);
    headEnd = cursor.offset() + head.length();
    Call known = heads.get(head);
    if (known == null) {
      return Optional.empty();
    }
    Call call = known.at(cursor.place());
    cursor.skip(end);
    return Optional.of(call);
  }

  /** Keeps the call that has just been parsed up to its qubits. */
  void remember(Call call) {
    if (tokens.next().offset() == headEnd) {
      keep(heads, head, call);
    }
  }

  /** Reads the qubits that end a statement, with the parser unless their text is known. */
  List<List<Integer>> readOperands(Supplier<List<List<Integer>>> parser) {
    Cursor cursor = tokens.next();
    String text = cursor.before(';', MAX_LENGTH);
    List<List<Integer>> qubits = operands.get(text);
    if (qubits != null) {
      cursor.skip(text.length());
      return qubits;
    }
    int end = cursor.offset() + text.length();
    qubits = parser.get();
    if (tokens.next().offset() == end) {
      keep(operands, text, qubits);
    }
    return qubits;
  }

  private static <T> void keep(Map<String, T> known, String text, T value) {
    if (known.size() > MAX_REMEMBERED) {
      known.clear();
    }
    if (!text.isEmpty()) {
      known.put(text, value);
    }
  }
}
