package dev.ordex.internal.format.array;

import dev.ordex.internal.format.file.Capacity;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.linalg.MatrixBall.Part;
import dev.ordex.internal.number.InputRounding;
import dev.ordex.internal.number.InputRounding.Limit;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.text.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** NumPy's .npy format, versions 1 to 3. */
public final class Npy {
  private static final int MAGIC_LENGTH = 6;
  private static final int ALIGNMENT = 64;
  private static final int BUFFER_BYTES = 1 << 16;

  /** NumPy's own reader refuses a longer header too. */
  private static final int MAX_HEADER = 10_000;

  private static final Pattern TYPE = Pattern.compile("[<>|=]?(f[48]|c8|c16|[iu][1248])");

  private final Content content;
  private final ByteBuffer data;
  private final String header;

  private Npy(Content content) {
    this.content = content;
    this.data = content.binary().duplicate().order(ByteOrder.LITTLE_ENDIAN);
    this.header = header();
  }

  static NumberArray read(Content content) {
    return read(content, entries -> {});
  }

  /**
   * Reads the array, unless the caller has no room for it.
   *
   * @param admit is told how many entries are not zero before any is kept, and may refuse
   */
  public static NumberArray read(Content content, LongConsumer admit) {
    return new Npy(content).array(admit);
  }

  private String header() {
    if (data.remaining() < MAGIC_LENGTH + 6) {
      throw content.refuse("the .npy file ends inside its header");
    }
    int version = data.get(MAGIC_LENGTH);
    if (version < 1 || version > 3) {
      throw content
          .refuse("version " + version + " of .npy is not known")
          .withRemedy("save it with numpy.save");
    }
    data.position(MAGIC_LENGTH + 2);
    long length =
        version == 1 ? Short.toUnsignedInt(data.getShort()) : Integer.toUnsignedLong(data.getInt());
    if (length > data.remaining()) {
      throw content.refuse("the .npy file ends inside its header");
    }
    if (length > MAX_HEADER) {
      throw content.refuse("the .npy header is over the limit of " + MAX_HEADER + " bytes");
    }
    byte[] text = new byte[(int) length];
    data.get(text);
    return new String(text, StandardCharsets.ISO_8859_1).replace('"', '\'');
  }

  private String field(String key, String valuePattern) {
    Matcher found = Pattern.compile("'" + key + "' *+: *+" + valuePattern).matcher(header);
    if (!found.find() || header.indexOf("'" + key + "'") != header.lastIndexOf("'" + key + "'")) {
      throw content.refuse("the .npy header needs exactly one plain '" + key + "'");
    }
    return found.group(1);
  }

  /** The lengths of the axes, without those of length 1. */
  private List<BigInteger> shape() {
    List<BigInteger> axes = new ArrayList<>();
    String shape = field("shape", "\\(([^)]*+)\\)");
    for (String axis : shape.replaceFirst(", *+$", "").split(",", -1)) {
      if (!axis.strip().matches("[1-9][0-9]{0,30}L?")) {
        throw content.refuse(
            "the shape " + Spelling.quote("(" + shape + ")") + " is not a matrix or a vector");
      }
      axes.add(new BigInteger(axis.strip().replace("L", "")));
    }
    axes.removeIf(BigInteger.ONE::equals);
    if (axes.size() > 2) {
      throw content
          .refuse("the array has " + axes.size() + " axes")
          .withRemedy("reshape it to a matrix or a vector");
    }
    while (axes.size() < 2) {
      axes.add(BigInteger.ONE);
    }
    return axes;
  }

  private NumberArray array(LongConsumer admit) {
    String type = field("descr", "'([^']*+)'");
    Matcher known = TYPE.matcher(type);
    if (!known.matches()) {
      throw content
          .refuse("the element type " + Spelling.quote(type) + " is not read")
          .withRemedy("save numpy.asarray(array, dtype=complex)");
    }
    char kind = known.group(1).charAt(0);
    int width = Integer.parseInt(known.group(1).substring(1));
    boolean byColumns = field("fortran_order", "(True|False)").equals("True");
    List<BigInteger> shape = shape();
    BigInteger promised = shape.get(0).multiply(shape.get(1)).multiply(BigInteger.valueOf(width));
    if (!promised.equals(BigInteger.valueOf(data.remaining()))) {
      throw content.refuse(
          "the header promises " + promised + " bytes of data, but there are " + data.remaining());
    }
    data.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    long count = countNonZero(kind, width);
    admit.accept(count);
    int rows = shape.get(0).intValue();
    int columns = shape.get(1).intValue();
    if (kind == 'i' || kind == 'u') {
      return integers(rows, columns, byColumns, width, kind == 'i');
    }
    new Capacity(content.file(), "entries", FloatEntries.BYTES_PER_ENTRY).add(count);
    FloatEntries entries = new FloatEntries(rows, columns, (int) count);
    int partWidth = kind == 'c' ? width / 2 : width;
    for (int e = 0; e < rows * columns; e++) {
      int row = byColumns ? e % rows : e / columns;
      int column = byColumns ? e / rows : e % columns;
      double re = floating(partWidth);
      double im = kind == 'c' ? floating(partWidth) : 0;
      if (!Double.isFinite(re) || !Double.isFinite(im)) {
        throw content.refuse("the entry [" + row + ", " + column + "] is NaN or infinite");
      }
      if (re != 0 || im != 0) {
        entries.put(row, column, re, im);
      }
    }
    InputRounding rounding =
        entries.rounding(partWidth == Float.BYTES ? Limit.SINGLE : Limit.DOUBLE);
    return new NumberArray(
        content.file(), rows, columns, entries, rounding, Optional.empty(), Optional.empty());
  }

  private NumberArray integers(
      int rows, int columns, boolean byColumns, int width, boolean signed) {
    ArrayBuilder array = new ArrayBuilder(content.file());
    for (int e = 0; e < rows * columns; e++) {
      int row = byColumns ? e % rows : e / columns;
      int column = byColumns ? e / rows : e % columns;
      array.add(row, column, ComplexDecimal.real(integer(width, signed)));
    }
    return array.integers(rows, columns);
  }

  private long countNonZero(char kind, int width) {
    int start = data.position();
    long count = 0;
    while (data.hasRemaining()) {
      double size =
          switch (kind) {
            case 'c' -> Math.abs(floating(width / 2)) + Math.abs(floating(width / 2));
            case 'f' -> floating(width);
            default -> integer(width, false).signum();
          };
      count += size == 0 ? 0 : 1;
    }
    data.position(start);
    return count;
  }

  private double floating(int width) {
    return width == Float.BYTES ? data.getFloat() : data.getDouble();
  }

  private BigDecimal integer(int width, boolean signed) {
    byte[] topFirst = new byte[width];
    for (int i = 0; i < width; i++) {
      topFirst[data.order() == ByteOrder.BIG_ENDIAN ? i : width - 1 - i] = data.get();
    }
    return new BigDecimal(signed ? new BigInteger(topFirst) : new BigInteger(1, topFirst));
  }

  /** Writes complex doubles; a state has one axis. */
  public static void write(DecimalMatrix matrix, OutputStream stream) throws IOException {
    write(matrix.rows(), matrix.columns(), matrix::nearestRe, matrix::nearestIm, stream);
  }

  static void write(int rows, int columns, Part re, Part im, OutputStream stream)
      throws IOException {
    String shape = rows + (columns == 1 ? "," : ", " + columns);
    String fields = "{'descr': '<c16', 'fortran_order': False, 'shape': (" + shape + "), }";
    String header = fields + " ".repeat(Math.floorMod(-11 - fields.length(), ALIGNMENT)) + "\n";
    stream.write("\u0093NUMPY\u0001\0".getBytes(StandardCharsets.ISO_8859_1));
    stream.write(new byte[] {(byte) header.length(), 0});
    stream.write(header.getBytes(StandardCharsets.ISO_8859_1));
    ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        buffer.putDouble(re.at(row, column)).putDouble(im.at(row, column));
        if (!buffer.hasRemaining()) {
          stream.write(buffer.array());
          buffer.clear();
        }
      }
    }
    stream.write(buffer.array(), 0, buffer.position());
  }

  /** The radius of what {@link #write} writes, for columns that each have a norm below 1.15. */
  public static BigDecimal radius(DecimalMatrix matrix) {
    Magnitude rounding =
        Magnitude.of((double) matrix.columns()).sqrt().multiply(1.15).timesPowerOfTwo(-53);
    return matrix
        .radius()
        .add(rounding.toDyadic().toDecimal(3, Round.UP), new MathContext(2, RoundingMode.CEILING));
  }
}
