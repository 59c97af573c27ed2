package dev.ordex.internal.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a file's name, or other text from outside, safe to show on a terminal. */
public final class Printable {
  /** Control characters, line separators, and the marks that reorder what is around them. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u061C\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069]");

  private Printable() {}

  /** The text on one line, with each such character written as its Java escape. */
  public static String of(String text) {
    return UNSAFE
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(escape(found.group())));
  }

  private static String escape(String character) {
    return switch (character) {
      case "\n" -> "\\n";
      case "\r" -> "\\r";
      case "\t" -> "\\t";
      default -> String.format(Locale.ROOT, "\\u%04X", (int) character.charAt(0));
    };
  }
}
