package dev.ordex.internal.format.pauli;

import dev.ordex.internal.format.file.Content;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The libraries whose {@code print} drops digits of a coefficient. */
public enum RoundedPrint {
  CIRQ("\\*[XYZ]\\(q\\(", 3, "cirq.to_json(H, path)"),
  QISKIT("SparsePauliOp\\(", 8, "print(H.to_list())");

  private final Pattern mark;
  private final Pattern everyPlaceUsed;
  private final int places;
  private final String exactWay;

  RoundedPrint(String mark, int places, String exactWay) {
    this.mark = Pattern.compile(mark);
    // A coefficient that shows as zero was rounded too.
    this.everyPlaceUsed =
        Pattern.compile(
            "\\.\\d{" + (places - 1) + "}[1-9](?!\\d)|(?<!\\d)0\\.0{" + places + "}\\*");
    this.places = places;
    this.exactWay = exactWay;
  }

  /** What results must assume, if a coefficient of the file fills every place that is printed. */
  public static Optional<String> assumption(Content content) {
    return Stream.of(values())
        .filter(print -> print.mark.matcher(content.text()).find())
        .filter(print -> print.everyPlaceUsed.matcher(content.text()).find())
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
