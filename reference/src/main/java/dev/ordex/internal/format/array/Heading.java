package dev.ordex.internal.format.array;

import dev.ordex.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A line above a table, and what it says that the columns hold.
 *
 * @param names the cells of the line, or the words in it that name a role
 * @param prose whether the names were picked out of a sentence
 */
record Heading(TableLine line, List<String> names, boolean prose) {
  private static final Pattern WORD_END = Pattern.compile("\\P{L}++|(?<=\\p{Ll})(?=\\p{Lu})");

  /** A kind of time, or a setting such as r = 16. */
  private static final Pattern NO_NAME =
      Pattern.compile("(?i)(real|imaginary)[- _]time|\\b\\w++(?=\\h*+=\\h*+[-.0-9])");

  /** A name that ends in the initial of a part, as psi_r and ampI do. */
  private static final Pattern WITH_INITIAL =
      Pattern.compile("\\b(\\p{L}{1,20}_(?=[riRI]\\b)|\\p{Ll}{1,20}(?=[RI]\\b))(.)");

  /** Bare initials. In the other order they are as likely an index and a modulus. */
  private static final Pattern INITIALS = Pattern.compile("(?i)\\br([\\h,;\"]++)i\\b");

  /** The letters of x + iy, a + ib and I + iQ. */
  private static final Pattern CARTESIAN = Pattern.compile("(?i)x y|a b|i q");

  private static final Pattern ORDINAL = Pattern.compile("(?i)\\b(first|second|last|after)\\b");
  private static final Pattern NAME_END =
      Pattern.compile("[\\s,;:/&+]++|(?<=\\p{L})[-|](?=\\p{L})");
  private static final Pattern SIZE = Pattern.compile("(?i)\\b(amp|norm|size|length)");
  private static final Pattern ANGLE = Pattern.compile("(?i)\\bphi\\b|[φϕ]");
  private static final Pattern SPACES = Pattern.compile(" ++(?![(\\[])");

  /** What a column holds. */
  enum Role {
    REAL("(re|ℜ)(psi|phi|u|z|amp)?|repart|real(part|teil|s)?"),
    IMAGINARY("(im|ℑ)(psi|phi|u|z|amp)?|impart|img|imag(part|s)?|imagin.*"),
    MODULUS("abs|absolute|mag|magnitudes?|mod|modulus|r|rho|radius|prob|probs|probabilit.*|pop.*"),
    PHASE("phases?|arg|argument|angles?|theta|θ|deg|degrees|rad|radians|polar"),
    INDEX("index|idx|basis|bits|bitstring|label|unnamed|row"),
    VALUE("");

    private final Pattern words;

    Role(String words) {
      this.words = Pattern.compile(words);
    }

    static Role of(String name) {
      List<String> words =
          WORD_END.splitAsStream(name).map(word -> word.toLowerCase(Locale.ROOT)).toList();
      return Arrays.stream(values())
          .filter(role -> words.stream().anyMatch(word -> role.words.matcher(word).matches()))
          .findFirst()
          .filter(role -> role != VALUE)
          .orElse(name.matches("\\|\\p{L}++\\|.*+") ? MODULUS : VALUE);
    }

    boolean isPart() {
      return this != INDEX && this != VALUE;
    }
  }

  /**
   * The line as a heading, unless it is only a title.
   *
   * @param columns how many the table has
   */
  static Optional<Heading> of(TableLine line, char separator, int columns) {
    String text = plainText(line);
    List<String> cells = cells(text, separator);
    List<String> parts =
        Arrays.stream(NAME_END.split(text)).filter(word -> Role.of(word).isPart()).toList();
    boolean oneEach = cells.stream().filter(cell -> Role.of(cell).isPart()).count() == parts.size();
    boolean sentence = ORDINAL.matcher(text).find() && !parts.isEmpty();
    boolean delimited =
        !line.isComment()
            && (separator == ' ' ? text.strip().contains("\t") : text.indexOf(separator) >= 0);
    boolean terse = cells.stream().allMatch(cell -> cell.matches("\\p{L}?[0-9]*+"));
    boolean named = parts.size() == cells.size() || (parts.size() >= 2 && cells.size() == columns);
    // A printed data frame has no name above its index.
    boolean numbered =
        !line.isComment() && cells.stream().allMatch(cell -> cell.matches("[0-9]++"));
    boolean heads =
        cells.size() == columns
            ? delimited || terse || named
            : ((named || (delimited && cells.size() > columns)) && parts.size() >= 2)
                || (numbered && cells.size() == columns - 1);
    if (heads && oneEach && !sentence && !cells.isEmpty()) {
      return Optional.of(new Heading(line, cells, false));
    }
    List<Role> roles = WORD_END.splitAsStream(text).map(Role::of).toList();
    boolean polar =
        (roles.contains(Role.PHASE) || ANGLE.matcher(text).find())
            && (roles.contains(Role.MODULUS) || SIZE.matcher(text).find());
    return polar || roles.contains(Role.IMAGINARY) || (cells.size() == columns && !parts.isEmpty())
        ? Optional.of(new Heading(line, sentence ? List.of() : parts, true))
        : Optional.empty();
  }

  /** Whether a line speaks of columns that have this role. */
  static boolean mentions(TableLine line, Role role) {
    return WORD_END.splitAsStream(plainText(line)).map(Role::of).anyMatch(role::equals);
  }

  /** The line without what only looks like a name, and with pairs of initials spelled out. */
  private static String plainText(TableLine line) {
    String text = NO_NAME.matcher(line.uncommented()).replaceAll("text");
    Set<String> names =
        WITH_INITIAL
            .matcher(text)
            .results()
            .map(name -> name.group().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    String spelled =
        WITH_INITIAL
            .matcher(text)
            .replaceAll(
                name -> {
                  String stem = name.group(1).toLowerCase(Locale.ROOT);
                  // Alone, psi_i is as likely an initial state or an entry.
                  boolean paired = names.contains(stem + "r") && names.contains(stem + "i");
                  return !paired ? "$0" : name.group(2).equalsIgnoreCase("r") ? "$1Re" : "$1Im";
                });
    return INITIALS.matcher(spelled).replaceAll("re$1im");
  }

  private static List<String> cells(String text, char separator) {
    String plain = text.replace("\"", "");
    String[] cells;
    if (separator != ' ' && plain.indexOf(separator) >= 0) {
      cells = plain.split(String.valueOf(separator));
    } else if (plain.strip().contains("\t") || plain.contains(",")) {
      cells = plain.strip().split("[\t,]");
    } else {
      cells = plain.isBlank() ? new String[0] : SPACES.split(plain.strip());
    }
    return Arrays.stream(cells).map(String::strip).toList();
  }

  /** Whether a name says what part of a number its column holds. */
  boolean namesParts() {
    return prose || roles().stream().anyMatch(Role::isPart);
  }

  List<Role> roles() {
    return names.stream().map(Role::of).toList();
  }

  /** Whether the first of so many columns labels the rows. */
  boolean hasIndex(int columns) {
    if (prose || columns < 2) {
      return false;
    }
    List<Role> roles = roles();
    if (names.size() > columns) {
      return false;
    }
    return names.size() == columns - 1
        || names.get(0).isEmpty()
        || roles.get(0) == Role.INDEX
        || (roles.get(0) == Role.VALUE && columns > 2 && namesParts());
  }

  /** The heading without the name of the index, if it has one among those of so many columns. */
  Heading withoutIndex(int columns) {
    return names.size() == columns ? new Heading(line, names.subList(1, columns), prose) : this;
  }

  /** Whether the names are those of columns that have no meaning: 0, 1, 2, or V1, V2, V3. */
  boolean isNumbering() {
    return !prose && !namesParts() && names.stream().allMatch(name -> name.matches("\\D*+[0-9]++"));
  }

  /** The positions of the columns that have a role. */
  List<Integer> positions(Role role) {
    List<Role> roles = roles();
    return IntStream.range(0, roles.size()).filter(i -> roles.get(i) == role).boxed().toList();
  }

  /** Whether the names are the usual letters for a real and an imaginary part, in that order. */
  boolean isCartesian() {
    return CARTESIAN.matcher(String.join(" ", names)).matches();
  }

  /**
   * Whether the names are real and imaginary parts, as many of each. One pair may have its modulus
   * and its phase beside it, since they add nothing.
   */
  boolean pairs(int columns) {
    int pairs = positions(Role.REAL).size();
    int derived =
        pairs == 1 && !prose ? positions(Role.MODULUS).size() + positions(Role.PHASE).size() : 0;
    return names.size() == columns
        && positions(Role.IMAGINARY).size() == pairs
        && 2 * pairs + derived == columns;
  }

  /** Refuses columns whose names hold numbers that do not rise. */
  void requireInOrder(List<Integer> positions) {
    List<String> numbers = new ArrayList<>();
    for (int position : positions) {
      String digits = names.get(position).replaceAll("\\D", "");
      numbers.add("0".repeat(Math.max(0, Long.SIZE - digits.length())) + digits);
    }
    List<String> sorted = new ArrayList<>(numbers);
    Collections.sort(sorted);
    if (!sorted.equals(numbers)) {
      throw line.refuse("the columns are numbered out of order").withRemedy("sort them");
    }
  }

  /** Why the columns cannot be taken as real and imaginary parts. */
  String objection() {
    List<Role> roles = roles();
    String quoted = "the heading " + Spelling.quote(line.uncommented().strip());
    if (roles.contains(Role.MODULUS) || roles.contains(Role.PHASE)) {
      return quoted
          + " names moduli, probabilities or phases; save the amplitudes as complex numbers, or as"
          + " their real and imaginary parts";
    }
    return quoted
        + " does not name a real and an imaginary part for each number; use columns 're' and 'im',"
        + " or complex numbers";
  }
}
