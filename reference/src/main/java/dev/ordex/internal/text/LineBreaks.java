package dev.ordex.internal.text;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiPredicate;

/** Tells an expression that goes on over several lines from lines that are each an item. */
public final class LineBreaks {
  /** The hyphen, the minus and the en dash, each of which is read as a minus. */
  public static final String DASHES = "-−–";

  /** Why a {@link #firstProduct product of lines} is refused. */
  public static final String PRODUCT =
      "no operator joins this line to the one above; write + for a sum or * for a product, or make"
          + " each line an item of 'terms'";

  private static final String PRODUCT_SIGNS = "*/^×·⋅";

  private LineBreaks() {}

  /** The index of the first line that would multiply the one above, with no operator between. */
  public static OptionalInt firstProduct(List<String> lines) {
    return first(
        lines,
        (above, line) ->
            (isOperand(last(above)) || last(above) == ')')
                && (isOperand(line.charAt(0)) || line.charAt(0) == '('));
  }

  /** The same, or the first line whose dash could mark a new item as well as a subtraction. */
  public static OptionalInt firstPossibleItem(List<String> lines) {
    return first(
        lines,
        (above, line) ->
            ("+(" + DASHES + PRODUCT_SIGNS).indexOf(last(above)) < 0
                && (isBullet(line) || ("+)−" + PRODUCT_SIGNS).indexOf(line.charAt(0)) < 0));
  }

  /** Whether a line starts as an item of a list does, with a dash and a space. */
  public static boolean isBullet(String line) {
    String text = line.strip();
    return startsWithDash(text) && (text.length() == 1 || Character.isSpaceChar(text.charAt(1)));
  }

  public static boolean startsWithDash(String line) {
    return !line.isBlank() && DASHES.indexOf(line.strip().charAt(0)) >= 0;
  }

  private static OptionalInt first(List<String> lines, BiPredicate<String, String> unclear) {
    String above = "";
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replaceAll("\\h", " ").strip();
      if (!line.isEmpty()) {
        if (!above.isEmpty() && unclear.test(above, line)) {
          return OptionalInt.of(i);
        }
        above = line;
      }
    }
    return OptionalInt.empty();
  }

  private static boolean isOperand(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '.';
  }

  private static char last(String line) {
    return line.charAt(line.length() - 1);
  }
}
