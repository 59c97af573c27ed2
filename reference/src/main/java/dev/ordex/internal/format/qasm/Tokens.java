package dev.ordex.internal.format.qasm;

import dev.ordex.internal.format.document.Node;
import dev.ordex.internal.text.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The words and symbols of OpenQASM, between which blanks and comments may stand. */
final class Tokens {
  /** Qiskit gives a gate one parameter for each Pauli string; so many still fit a small heap. */
  private static final int MAX_ITEMS = 100_000;

  private final Cursor cursor;

  Tokens(Cursor cursor) {
    this.cursor = cursor;
  }

  /** The cursor, at the next token. */
  Cursor next() {
    for (cursor.skipBlanks("//"); cursor.accept("/*"); cursor.skipBlanks("//")) {
      while (!cursor.accept("*/")) {
        if (cursor.atEnd()) {
          throw cursor.refuse("a comment is not closed");
        }
        cursor.advance();
      }
    }
    return cursor;
  }

  boolean at(char symbol) {
    return next().peek() == symbol;
  }

  boolean accept(char symbol) {
    return next().accept(symbol);
  }

  void expect(char symbol) {
    if (!accept(symbol)) {
      throw cursor.expected("'" + symbol + "'");
    }
  }

  /** A name with its place; {@code what} says what it names, for the refusal. */
  Node.Scalar name(String what) {
    if (!next().atName()) {
      throw cursor.expected(what);
    }
    return new Node.Scalar(cursor.place(), cursor.name());
  }

  /** Items between commas, at least one. */
  <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      cursor.require(items.size() + 1L, MAX_ITEMS, "the length of a list");
      items.add(item.get());
    } while (accept(','));
    return items;
  }

  /** A list in round brackets, which may be empty or left out. */
  <T> List<T> bracketed(Supplier<T> item) {
    if (!accept('(')) {
      return List.of();
    }
    List<T> items = at(')') ? List.of() : list(item);
    expect(')');
    return items;
  }
}
