package dev.ordex.internal.format.array;

import dev.ordex.RefusalException;
import dev.ordex.internal.text.Cursor;
import dev.ordex.internal.text.Place;
import java.util.regex.Pattern;

/** One line of a table, whose number counts from 1. */
record TableLine(String file, int number, String text) {
  private static final Pattern COMMENT = Pattern.compile("\\h*+\"?(#|%|//)++");
  private static final Pattern EMPTY = Pattern.compile("[\\h\\s,;\"\u200B]*+");

  /** What starts with a letter and is still a value, if not always one that is accepted. */
  private static final String LETTERED =
      "(?:(?i:nan|inf|infinity)|I|Sqrt|Complex(?=\\[))(?!\\p{L})";

  private static final Pattern NAME_FIRST =
      Pattern.compile("[\\h\"'|]*+(?!" + LETTERED + ")[\\p{L}_\uFFFD]|\\h*+[-=*]{3}");
  private static final Pattern WORD = Pattern.compile("(?<!\\p{L})(?!" + LETTERED + ")\\p{L}{3}");
  private static final Pattern EMPTY_FIRST = Pattern.compile("(\"\")?[,;][^.+\\-()]*+");

  private static final Pattern NUMBER_FIRST =
      Pattern.compile("[\\h\"(]*+[-+−]?[0-9]++(\\.[0-9]|\"?[,;\\t])");

  boolean isComment() {
    return COMMENT.matcher(text).lookingAt();
  }

  boolean isEmpty() {
    return EMPTY.matcher(text).matches();
  }

  /** Whether this is a title or names columns, if it stands above the numbers. */
  boolean isWords() {
    String values = values();
    return NAME_FIRST.matcher(values).lookingAt()
        || EMPTY_FIRST.matcher(values).matches()
        || (WORD.matcher(values).find() && !NUMBER_FIRST.matcher(values).lookingAt());
  }

  /** The text without the mark of a comment at its start. */
  String uncommented() {
    return isComment() ? COMMENT.matcher(text).replaceFirst("") : text;
  }

  /** The text before any comment at its end. */
  String values() {
    int comment = text.indexOf('#');
    return comment < 0 ? text : text.substring(0, comment);
  }

  /** The comment at the end of the line, as a line of its own. */
  TableLine trailingComment() {
    return new TableLine(file, number, text.substring(values().length()));
  }

  /** A cursor at an offset in the line. */
  Cursor cursor(int offset) {
    return new Cursor(text.substring(offset) + "\n", new Place(file, number, offset + 1));
  }

  RefusalException refuse(String cause) {
    return cursor(0).refuse(cause);
  }
}
