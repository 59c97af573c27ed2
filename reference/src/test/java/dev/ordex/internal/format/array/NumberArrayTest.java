package dev.ordex.internal.format.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ordex.QubitOrder;
import dev.ordex.RefusalException;
import dev.ordex.internal.check.Dense;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.runtime.Limits;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberArrayTest {
  /** What NumPy and SciPy saved, and what each text below says. */
  private static final Dense EXPECTED = Dense.of(2, 0.5, 0.25, 0, -2, 3, 0, -0.125, 1);

  private static final Path SAVED = Path.of("src/test/resources/dev/ordex/internal/format/array");
  private static final String MARKET = "%%MatrixMarket matrix ";

  private static NumberArray read(byte[] bytes) {
    return NumberArray.of(Content.of(bytes, "u"));
  }

  private static NumberArray read(String text) {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private static void assertIs(NumberArray array, Dense expected) {
    assertThat(Dense.of(array.toMatrix(80)).distanceTo(expected)).isLessThan(1e-20);
  }

  private static byte[] npy(String type, String shape, byte[] data) {
    String header = "{'descr': '" + type + "', 'fortran_order': False, 'shape': " + shape + ", }\n";
    String text = "\u0093NUMPY\1\0" + (char) header.length() + "\0" + header;
    return ByteBuffer.allocate(text.length() + data.length)
        .put(text.getBytes(StandardCharsets.ISO_8859_1))
        .put(data)
        .array();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "complex.npy",
        "single-fortran.npy",
        "big-endian.npy",
        "version-2.npy",
        "savetxt.txt",
        "savetxt.csv",
        "dense.mtx",
        "sparse.mtx"
      })
  void whatNumpyAndScipySaveIsRead(String name) {
    assertIs(NumberArray.of(Content.read(SAVED.resolve(name))), EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(0.5+0.25j) (0+-2j)\n3 (-0.125+1j)",
        "5e-01+2.5E−1J\t−2j\n\n3\t−0.125+1j # last\n",
        "0.5 + 0.25im\t0.0 - 2.0im\n3.0 + 0.0im\t-0.125 + 1.0im",
        "My result\nfirst,second\n\"0.5+0.25i\", -2i,\n,,\n3.0D0, -.125 +1i,",
        "0,5+0,25i;-2i\n3;-0,125+1i",
        "{\"Re\": [[0.5, 0], [3, \"-0.125\"]], \"IM\": [[0.25, -2], [0, 1]]}",
        "[[[0.5, 0.25], \"-2j\"], [3, {\"real\": -0.125, \"imag\": 1}]]",
        MARKET
            + "Coordinate COMPLEX general\n% note\n\n2 2 4\n2 2 -0.125 1\n1\t1 .5 .25\n1 2 0 -2\n2 1 +3 0"
      })
  void textIsReadInEveryEncodingAndWithAnyLineEnd(String text) {
    assertIs(read(text), EXPECTED);
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      assertIs(
          read(("\uFEFF" + text.replace("\n", "\r\n")).getBytes(Charset.forName(charset))),
          EXPECTED);
    }
  }

  @Test
  void eachSymmetryImpliesItsMirror() {
    assertIs(
        read(MARKET + "coordinate complex hermitian\n2 2 1\n2 1 1 2"),
        Dense.of(2, 0, 0, 1, -2, 1, 2, 0, 0));
    assertIs(
        read(MARKET + "array complex symmetric\n2 2\n5 0\n1 2\n0 0"),
        Dense.of(2, 5, 0, 1, 2, 1, 2, 0, 0));
    assertIs(
        read(MARKET + "array complex skew-symmetric\n2 2\n1 2"),
        Dense.of(2, 0, 0, -1, -2, 1, 2, 0, 0));
    assertIs(read(MARKET + "coordinate pattern symmetric\n2 2 1\n2 1"), Dense.pauli("X"));
  }

  @Test
  void aStateIsARowAColumnOrTwoRealColumns() {
    Register register = new Register(1, QubitOrder.BIG);
    for (String text : List.of("1+2j -3", "1+2j\n-3", "re,im\n1.0,2\n-3,0", "[[1, 2], [-3, 0]]")) {
      assertIs(read(text).asState(register), Dense.of(2, 1, 2, -3, 0));
    }
    assertIs(
        read(npy(">i2", "(1, 2, 1)", new byte[] {1, 0, -1, -3})).asState(register),
        Dense.of(2, 256, 0, -3, 0));
  }

  @Test
  void theResolutionFollowsTheDigits() {
    byte[] single = ByteBuffer.allocate(8).putFloat(0.6f).putFloat(0.8f).array();
    byte[] widened = ByteBuffer.allocate(16).putDouble(0.6f).putDouble(0.8f).array();
    byte[] full = ByteBuffer.allocate(16).putDouble(0.6).putDouble(0.8).array();
    assertThat(read(npy(">f4", "(2,)", single)).rounding().resolution().toDouble())
        .isCloseTo(0x1p-24, within(1e-12));
    assertThat(read(npy(">f8", "(2,)", widened)).rounding().resolution().toDouble())
        .isCloseTo(0x1p-24, within(1e-12));
    assertThat(read(npy(">f8", "(2,)", full)).rounding().resolution().toDouble())
        .isCloseTo(0x1p-53, within(1e-20));
    assertThat(read("0.7071 0.5").rounding().resolution().toDouble()).isCloseTo(1e-4, within(1e-9));
    assertThat(read("1.0 0.0").rounding().resolution().isZero()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1 2~3 | u:2:2: this row has 1 numbers",
        "1 nan | NaN",
        "0.6,(0.8) | write it with its sign",
        "re,im~0.6,~0.8, | a real and an imaginary part",
        "nan 1 | NaN",
        "1e999999999 0 | limit of 5000",
        "1.5.2 0 | u:1:4: expected a space",
        "1+2 0 | expected j",
        "1e 0 | expected a space",
        "0,7071~0,7071 | decimal comma",
        "1.0,,0.0 | an empty cell",
        "{\"re\": [1], \"re\": [2]} | already given",
        "{\"re\": [1], \"RE\": [2]} | repeats",
        "{\"re\": [1], \"imm\": [2]} | did you mean",
        "{\"re\": [1, 0], \"im\": [2]} | another shape",
        "%%MatrixMarket matrix coordinate real general~2 2 2~1 1 1~1 1 2 | already given on line 3",
        "%%MatrixMarket matrix coordinate real symmetric~2 2 2~2 1 1~1 2 1 | already given on line 3",
        "%%MatrixMarket matrix coordinate real general~2 2 1~0 1 1 | they count from 1",
        "%%MatrixMarket matrix coordinate real general~2 2 1~1 1 1 5 | end of the line",
        "%%MatrixMarket matrix coordinate real general~2 2 1~1 1 1~2 2 1 | more entries",
        "%%MatrixMarket matrix coordinate real general~2 2 999999999999~1 1 1 | ends early",
        "%%MatrixMarket matrix array real general~999999999999 999999999999~1 | ends early"
      })
  void whatIsUnclearIsRefused(String text, String cause) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "<c16; (4294967296, 4294967296); promises 295147905179352825856 bytes of data, but there are 16",
        "<f8; (1,); promises 8 bytes",
        "<f8; (); not a matrix",
        "<i2; (2, 2, 2); 3 axes",
        "|O; (2,); element type"
      })
  void aHeaderIsNotBelieved(String type, String shape, String cause) {
    assertThatThrownBy(() -> read(npy(type, shape, new byte[16])))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aFileOfTooManyValuesIsRefusedBeforeItIsParsed() {
    assertThatThrownBy(() -> read("[" + "1,".repeat(Limits.FILE_ITEMS) + "1]"))
        .hasMessageContaining("the number of values")
        .hasMessageContaining("limit of 5000000");
  }
}
