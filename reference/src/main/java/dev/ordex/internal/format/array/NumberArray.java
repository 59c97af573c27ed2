package dev.ordex.internal.format.array;

import dev.ordex.InvalidInputException;
import dev.ordex.QubitOrder;
import dev.ordex.RefusalException;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.InputRounding;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.pauli.Register;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * A matrix or a vector, exactly as a file holds it.
 *
 * @param entries those that are not zero, each position at most once
 * @param rounding how finely the values were computed and stored
 * @param order the qubit order, if the file states one
 * @param objection why two real columns are not real and imaginary parts, if a heading says so
 */
public record NumberArray(
    String file,
    long rows,
    long columns,
    List<Entry> entries,
    InputRounding rounding,
    Optional<QubitOrder> order,
    Optional<String> objection) {
  /** How the comment in a Matrix Market file of ordex's, or one above a table, gives the order. */
  private static final Pattern STATED_ORDER =
      Pattern.compile("(?im)^[%#].{0,200}?\\bqubitOrder\\W{1,3}+(big|little)\\b");

  /** One value; rows and columns count from 0. */
  public record Entry(long row, long column, ComplexDecimal value) {}

  /** Reads .npy, Matrix Market, JSON, or a table of text. */
  public static NumberArray of(Content content) {
    return of(content, Table.Commas.MAY_BE_DECIMAL);
  }

  /**
   * Reads what must be an operator. Commas then part the cells of a table: were one a decimal
   * comma, a row of the right length would be too short.
   */
  public static NumberArray operator(Content content, Register register) {
    return of(content, Table.Commas.PART_CELLS).asOperator(register);
  }

  private static NumberArray of(Content content, Table.Commas commas) {
    return switch (content.format()) {
      case NPY -> Npy.read(content);
      case MATRIX_MARKET -> MatrixMarket.read(content).ordered(statedOrder(content));
      case JSON -> PrintedArray.read(content).orElseGet(() -> JsonArrays.read(content));
      case TEXT ->
          PrintedArray.read(content)
              .orElseGet(() -> Table.read(content, commas))
              .ordered(statedOrder(content));
      case QASM -> throw content.refuse("this is a circuit, but an array of numbers is needed");
    };
  }

  private static Optional<QubitOrder> statedOrder(Content content) {
    return STATED_ORDER
        .matcher(content.text())
        .results()
        .findFirst()
        .map(found -> QubitOrder.valueOf(found.group(1).toUpperCase(Locale.ROOT)));
  }

  NumberArray ordered(Optional<QubitOrder> stated) {
    return new NumberArray(file, rows, columns, entries, rounding, stated, objection);
  }

  NumberArray objecting(Optional<String> cause) {
    return new NumberArray(file, rows, columns, entries, rounding, order, cause);
  }

  /** Whether this has the shape of a state of that size: a row, a column, or columns re and im. */
  public boolean isState(long size) {
    return (rows == size && columns == 1)
        || (rows == 1 && columns == size)
        || (rows == size
            && columns == 2
            && entries.stream().allMatch(entry -> entry.value().im().signum() == 0));
  }

  /** This as one column, in the register's qubit order. */
  public NumberArray asState(Register register) {
    int size = register.stateSize();
    if (!isState(size)) {
      throw misshapen(
          "a state of the problem's " + parts(register) + " has " + size + " amplitudes");
    }
    if (columns == 1) {
      return in(register);
    }
    if (rows == 1) {
      return reshaped(size, 1, e -> new Entry(e.row() + e.column(), 0, e.value())).in(register);
    }
    if (objection.isPresent()) {
      throw new InvalidInputException(file, objection.get());
    }
    BigDecimal[][] parts = new BigDecimal[2][size];
    Arrays.stream(parts).forEach(part -> Arrays.fill(part, BigDecimal.ZERO));
    entries.forEach(entry -> parts[(int) entry.column()][(int) entry.row()] = entry.value().re());
    Entry[] joined = new Entry[size];
    Arrays.setAll(joined, i -> new Entry(i, 0, new ComplexDecimal(parts[0][i], parts[1][i])));
    return new NumberArray(file, size, 1, List.of(joined), rounding, order, objection).in(register);
  }

  /** This as an operator on at most 62 qubits, in the register's qubit order. */
  public NumberArray asOperator(Register register) {
    long size = register.size();
    if (rows != size || columns != size) {
      String hint =
          rows == size && columns == 2 * size
              ? "; real and imaginary columns could be paired in two ways, so save complex numbers"
              : "";
      throw misshapen(
          "an operator on the problem's " + parts(register) + " is " + size + " × " + size + hint);
    }
    return in(register);
  }

  private static String parts(Register register) {
    return register.isQubits() ? "qubits" : register.toString();
  }

  private RefusalException misshapen(String expected) {
    return new InvalidInputException(
        file, "the array is " + rows + " × " + columns + ", but " + expected);
  }

  private NumberArray in(Register register) {
    if (order.orElse(register.order()) == register.order()) {
      return this;
    }
    Register stated = register.reversed();
    return reshaped(
        rows,
        columns,
        e ->
            new Entry(
                stated.renumber(e.row(), register),
                stated.renumber(e.column(), register),
                e.value()));
  }

  NumberArray reshaped(long newRows, long newColumns, UnaryOperator<Entry> move) {
    return new NumberArray(
        file, newRows, newColumns, entries.stream().map(move).toList(), rounding, order, objection);
  }

  /** The ball around an array whose shape has been checked against the limits on qubits. */
  public MatrixBall toMatrix(int bits) {
    if (bits == MatrixBall.WORD_BITS && entries instanceof FloatEntries floats) {
      return floats.inWords().orElseGet(() -> fromDecimals(bits));
    }
    return fromDecimals(bits);
  }

  private MatrixBall fromDecimals(int bits) {
    BigInteger[] re = new BigInteger[Math.toIntExact(rows * columns)];
    Arrays.fill(re, BigInteger.ZERO);
    BigInteger[] im = re.clone();
    Map<Integer, BigInteger> powers = new HashMap<>();
    for (Entry entry : entries) {
      int at = (int) (entry.row() * columns + entry.column());
      re[at] = fixed(entry.value().re(), bits, powers);
      im[at] = fixed(entry.value().im(), bits, powers);
    }
    Magnitude radius = MatrixBall.spread(entries.size(), Magnitude.powerOfTwo(-bits));
    return new MatrixBall((int) rows, (int) columns, bits, re, im, radius);
  }

  private static BigInteger fixed(BigDecimal value, int bits, Map<Integer, BigInteger> powers) {
    BigInteger power = powers.computeIfAbsent(Math.abs(value.scale()), BigInteger.TEN::pow);
    BigInteger scaled = value.unscaledValue().shiftLeft(bits);
    return value.scale() > 0 ? scaled.divide(power) : scaled.multiply(power);
  }
}
