package dev.ordex.internal.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a user meant. */
public final class Spelling {
  private Spelling() {}

  /** Returns {@code ; did you mean 'x'?} if a known name is near, and otherwise nothing. */
  public static String suggestion(String typed, Collection<String> known) {
    return hint(typed, known).map(hint -> "; " + hint).orElse("");
  }

  /** The remedy {@code did you mean 'x'?}, if a known name is near. */
  public static Optional<String> hint(String typed, Collection<String> known) {
    return known.stream()
        .filter(name -> isNear(typed, name))
        .min(
            Comparator.comparingInt((String name) -> distance(typed, name))
                .thenComparing(name -> !Arrays.equals(letters(typed), letters(name)))
                .thenComparing(Comparator.naturalOrder()))
        .map(name -> "did you mean '" + name + "'?");
  }

  /**
   * Whether one word is likely a slip for the other. One edit often turns a short word into another
   * real one, as it does min into sin, so there only a swap may change the first letter, and in the
   * shortest no letter may be replaced.
   */
  private static boolean isNear(String typed, String name) {
    int allowed = typed.length() <= 5 ? 1 : 2;
    if (Math.abs(name.length() - typed.length()) > allowed) {
      return false;
    }
    int distance = distance(typed, name);
    if (distance > allowed || distance >= Math.min(typed.length(), name.length())) {
      return false;
    }
    if (typed.length() > 4 || Arrays.equals(letters(typed), letters(name))) {
      return true;
    }
    return typed.regionMatches(true, 0, name, 0, 1)
        && (typed.length() == 4 || typed.length() != name.length());
  }

  private static int[] letters(String word) {
    return word.toLowerCase(Locale.ROOT).chars().sorted().toArray();
  }

  /** Quotes a user's text for a message: shortened, and with no control characters. */
  public static String quote(String text) {
    String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }

  /** Edit distance without regard to case, where swapping two neighbours is one edit. */
  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
