package dev.ordex.internal.format.document;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.format.document.Node.Field;
import dev.ordex.internal.format.document.Node.Scalar;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.text.LineBreaks;
import dev.ordex.internal.text.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Reads YAML into nodes. It builds no objects from tags, and gives scalars no types. */
public final class YamlDocument {
  /**
   * Control characters that text of another code page can decode to; they are harmless in a
   * comment.
   */
  private static final Pattern C1_CONTROLS = Pattern.compile("[\\x80-\\x84\\x86-\\x9F]");

  /** YAML ends a line at each of these, as at a line feed. */
  private static final Pattern LINE_END = Pattern.compile("[\\x85\\u2028\\u2029]");

  /** The start of a call that has several arguments. */
  private static final Pattern CALL_WITH_COMMAS =
      Pattern.compile("\\b(?:sum|ketbra|min|max|mod) *+\\(");

  private final String file;
  private final String source;
  private final List<String> listKeys;
  private final Parser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();

  /** Values and characters read so far, with aliases written out. */
  private long size;

  private long aliasedSize;

  private record Anchored(Node node, long size) {}

  private YamlDocument(String text, String file, List<String> listKeys) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    this.file = file;
    this.listKeys = listKeys;
    this.source = text.replace("\t", "  ");
    this.parser = new ParserImpl(new YamlSource(source), options);
  }

  /**
   * The one document that the text holds.
   *
   * @param listKeys the keys, in any letter case, that take either a list or one expression
   */
  public static Node parse(String text, String file, List<String> listKeys) {
    String plain =
        LINE_END.matcher(C1_CONTROLS.matcher(text).replaceAll("\uFFFD")).replaceAll("\n");
    YamlDocument document = new YamlDocument(plain, file, listKeys);
    try {
      document.requirePrintableAndEvenlyIndented(plain);
      return document.whole();
    } catch (MarkedYAMLException fault) {
      String context = fault.getContext() == null ? "" : fault.getContext() + ", ";
      throw new InvalidInputException(
          document.place(fault.getProblemMark()).toString(),
          "not valid YAML: " + context + fault.getProblem());
    } catch (YAMLException fault) {
      throw new InvalidInputException(file, "not valid YAML: " + fault.getMessage());
    }
  }

  /** Tabs are read as spaces, which is safe unless their width decides what is inside what. */
  private void requirePrintableAndEvenlyIndented(String text) {
    int tabbed = 0;
    int spaced = 0;
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      if (!StreamReader.isPrintable(line)) {
        int control = line.codePoints().filter(c -> !StreamReader.isPrintable(c)).min().orElse(0);
        throw new InvalidInputException(
            file + ":" + number, String.format(Locale.ROOT, "not text: it holds U+%04X", control));
      }
      if (!line.isBlank() && !line.stripLeading().startsWith("#")) {
        tabbed = line.startsWith("\t") ? number : tabbed;
        spaced = line.startsWith(" ") ? number : spaced;
      }
      if (tabbed > 0 && spaced > 0) {
        throw new InvalidInputException(
                file + ":" + tabbed,
                "this line is indented with a tab and line " + spaced + " with spaces")
            .withRemedy("use spaces");
      }
    }
  }

  private Node whole() {
    parser.getEvent();
    if (parser.getEvent().is(Event.ID.StreamEnd)) {
      throw new InvalidInputException(file, "the file is empty");
    }
    Node root = value(1);
    parser.getEvent();
    while (!parser.getEvent().is(Event.ID.StreamEnd)) {
      Node more = value(1);
      if (!more.isEmpty()) {
        throw more.refuse("a second YAML document starts here, but a file holds one problem");
      }
      parser.getEvent();
    }
    return root;
  }

  private Node value(int depth) {
    NodeEvent event = (NodeEvent) parser.getEvent();
    Place place = place(event.getStartMark());
    JsonDocument.requireDepth(depth, place);
    if (event instanceof AliasEvent) {
      return alias(event.getAnchor(), place);
    }
    requireNoTag(event, place);
    long before = size++;
    Node node;
    if (event instanceof ScalarEvent scalar) {
      node = scalar(scalar, place);
    } else if (event.is(Event.ID.SequenceStart)) {
      List<Node> items = new ArrayList<>();
      while (!ends(Event.ID.SequenceEnd)) {
        items.add(value(depth + 1));
      }
      node = new Node.Sequence(place, items);
    } else {
      List<Field> fields = new ArrayList<>();
      while (!ends(Event.ID.MappingEnd)) {
        Node word = value(depth + 1);
        Scalar key = new Scalar(word.place(), word.text("a key"));
        if (depth == 1
            && listKeys.stream().anyMatch(key.text()::equalsIgnoreCase)
            && parser.peekEvent() instanceof ScalarEvent lone) {
          requireNoBullets(key, lone);
        }
        fields.add(new Field(key, value(depth + 1)));
      }
      node = new Node.Mapping(place, fields);
    }
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), new Anchored(node, size - before));
    }
    return node;
  }

  private boolean ends(Event.ID end) {
    return parser.checkEvent(end) && parser.getEvent().is(end);
  }

  private Node alias(String name, Place place) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw new InvalidInputException(
          place.toString(), "the alias *" + name + " has no anchor before it");
    }
    size += anchored.size();
    aliasedSize += anchored.size();
    if (aliasedSize > Limits.ALIAS_EXPANSION) {
      throw Limits.exceeded(
              "what the aliases expand to", Limits.ALIAS_EXPANSION + " characters", "")
          .at(place.toString());
    }
    return anchored.node();
  }

  private static void requireNoTag(NodeEvent event, Place place) {
    String tag =
        event instanceof ScalarEvent scalar
            ? scalar.getTag()
            : ((CollectionStartEvent) event).getTag();
    if (tag != null && !tag.startsWith("tag:yaml.org,2002:")) {
      throw new InvalidInputException(place.toString(), "a value cannot start with '!'");
    }
  }

  private Node scalar(ScalarEvent event, Place place) {
    String text = event.getValue();
    size += text.length();
    if (event.getEndMark().getLine() > event.getStartMark().getLine()) {
      requireClearContinuation(event);
    }
    if (event.isPlain() && source.startsWith(",", event.getEndMark().getIndex())) {
      requireWholeCall(text, place);
    }
    boolean missing = event.isPlain() && (text.equals("~") || text.equalsIgnoreCase("null"));
    return new Scalar(place, missing ? "" : text);
  }

  /** Refuses a value that YAML has cut short at a comma between a function's arguments. */
  private static void requireWholeCall(String text, Place place) {
    int open = text.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
    if (open > 0 && CALL_WITH_COMMAS.matcher(text).find()) {
      throw new InvalidInputException(
              place.toString(), "inside [ ] or { }, YAML ends this value at its first comma")
          .withRemedy("put the expression in quotes");
    }
  }

  /**
   * YAML joins the lines of a value, so a term with no dash would multiply the one above it, and
   * one with its dash too far in would be subtracted from it.
   */
  private void requireClearContinuation(ScalarEvent event) {
    List<String> lines = lines(event);
    OptionalInt unclear =
        event.isPlain() ? LineBreaks.firstPossibleItem(lines) : LineBreaks.firstProduct(lines);
    if (unclear.isPresent()) {
      throw new InvalidInputException(
          file + ":" + (event.getStartMark().getLine() + 1 + unclear.getAsInt()),
          event.isPlain()
              ? "this line could be a new item or go on from the line above; start it with a plain"
                  + " '- ' in line with the other items, or end the line above with the operator"
              : LineBreaks.PRODUCT);
    }
  }

  /** Refuses what looks like a list, but is to YAML one value whose dashes are minus signs. */
  private void requireNoBullets(Scalar key, ScalarEvent event) {
    List<String> lines = lines(event);
    int blank = (int) lines.stream().takeWhile(String::isBlank).count();
    int number = event.getStartMark().getLine() + 1 + blank;
    if (blank == lines.size() || number == key.place().line()) {
      return;
    }
    boolean allDashed =
        event.isPlain() && lines.size() > 1 && lines.stream().allMatch(this::isBlankOrDashed);
    if (allDashed || LineBreaks.isBullet(lines.get(blank))) {
      throw new InvalidInputException(
              file + ":" + number,
              "this dash could be a minus or mark an item of '" + key.text() + "'")
          .withRemedy(
              "start each item with a plain hyphen and a space, outside any | or > block, or"
                  + " put one expression in quotes");
    }
  }

  private boolean isBlankOrDashed(String line) {
    return line.isBlank() || LineBreaks.startsWithDash(line);
  }

  /** The lines of a value as they were typed. The header of a block counts as a blank line. */
  private List<String> lines(ScalarEvent event) {
    String typed = source.substring(event.getStartMark().getIndex(), event.getEndMark().getIndex());
    ScalarStyle style = event.getScalarStyle();
    boolean block = style == ScalarStyle.LITERAL || style == ScalarStyle.FOLDED;
    return (block ? typed.replaceFirst(".*+", "") : typed).lines().toList();
  }

  private Place place(Mark mark) {
    return new Place(file, mark.getLine() + 1, mark.getColumn() + 1);
  }
}
