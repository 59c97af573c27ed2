package dev.ordex.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Cuts a line into items that may hold brackets or quotes. */
public final class Lists {
  private Lists() {}

  /** The text between separators that stand outside brackets and double quotes, as it is. */
  public static List<String> split(String text, char separator) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int from = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && (c == '(' || c == '[')) {
        depth++;
      } else if (!quoted && (c == ')' || c == ']')) {
        depth = Math.max(0, depth - 1);
      } else if (c == separator && !quoted && depth == 0) {
        items.add(text.substring(from, i));
        from = i + 1;
      }
    }
    items.add(text.substring(from));
    return items;
  }
}
