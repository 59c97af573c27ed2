package dev.ordex.internal.format.pauli;

import dev.ordex.internal.format.file.Content;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The libraries whose {@code print} drops digits of a coefficient. */
enum RoundedPrint {
  /** Cirq pads each coefficient with zeros and leaves out the small ones, so none shows a loss. */
  CIRQ("\\*[XYZ]\\(q\\(", "\\.\\d{3}j?\\)?\\*", 3, "cirq.to_json(H, path)"),
  /** NumPy drops trailing zeros, so a rounded coefficient may show fewer than eight places. */
  QISKIT("SparsePauliOp\\(", "\\.\\d{6,8}(?!\\d)", 8, "print(H.to_list())");

  private final Pattern mark;
  private final Pattern roundedNumber;
  private final int places;
  private final String exactWay;

  RoundedPrint(String mark, String roundedNumber, int places, String exactWay) {
    this.mark = Pattern.compile(mark);
    this.roundedNumber = Pattern.compile(roundedNumber);
    this.places = places;
    this.exactWay = exactWay;
  }

  /** What results must assume, if a coefficient of the file may have been rounded. */
  static Optional<String> assumption(Content content) {
    return Stream.of(values())
        .filter(print -> print.mark.matcher(content.text()).find())
        .filter(print -> print.roundedNumber.matcher(content.text()).find())
        .findFirst()
        .map(
            print ->
                "the coefficients in "
                    + content.file()
                    + " are exact, though print rounds them to "
                    + print.places
                    + " decimals; "
                    + print.exactWay
                    + " keeps every digit");
  }
}
