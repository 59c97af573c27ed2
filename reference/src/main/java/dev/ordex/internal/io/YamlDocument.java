package dev.ordex.internal.io;

import dev.ordex.internal.base.BadInput;
import dev.ordex.internal.base.Limits;
import dev.ordex.internal.io.Node.Field;
import dev.ordex.internal.io.Node.Place;
import dev.ordex.internal.io.Node.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Reads YAML into nodes. It builds no objects from tags, and gives scalars no types. */
final class YamlDocument {
  /** Controls that two bytes of another code page can spell in UTF-8; a comment may hold them. */
  private static final Pattern STRAY = Pattern.compile("[\\x80-\\x84\\x86-\\x9F]");

  private final String file;
  private final String[] lines;
  private final Parser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();

  /** Values and characters read so far, with aliases written out. */
  private long weight;

  private long aliasedWeight;

  private record Anchored(Node node, long weight) {}

  private YamlDocument(String text, String file) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    this.file = file;
    this.lines = text.split("\n", -1);
    String plain = STRAY.matcher(text).replaceAll("\uFFFD").replace("\t", "  ");
    this.parser = new ParserImpl(new StreamReader(plain), options);
  }

  static Node parse(String text, String file) {
    YamlDocument document = new YamlDocument(text, file);
    try {
      document.requireOneKindOfIndent();
      return document.whole();
    } catch (MarkedYAMLException fault) {
      String context = fault.getContext() == null ? "" : fault.getContext() + ", ";
      throw new BadInput(
          document.place(fault.getProblemMark()).toString(),
          "not valid YAML: " + context + fault.getProblem());
    } catch (ReaderException fault) {
      long line = text.lines().takeWhile(row -> row.indexOf(fault.getCodePoint()) < 0).count() + 1;
      throw new BadInput(
          file + ":" + line,
          String.format(Locale.ROOT, "not text: it holds U+%04X", fault.getCodePoint()));
    } catch (YAMLException fault) {
      throw new BadInput(file, "not valid YAML: " + fault.getMessage());
    }
  }

  /** Tabs are read as spaces, which is safe unless their width decides what is inside what. */
  private void requireOneKindOfIndent() {
    int tabbed = 0;
    int spaced = 0;
    for (int i = 0; i < lines.length; i++) {
      if (!lines[i].isBlank() && !lines[i].stripLeading().startsWith("#")) {
        tabbed = lines[i].startsWith("\t") ? i + 1 : tabbed;
        spaced = lines[i].startsWith(" ") ? i + 1 : spaced;
      }
      if (tabbed > 0 && spaced > 0) {
        throw new BadInput(
            file + ":" + tabbed,
            "this line is indented with a tab and line " + spaced + " with spaces; use spaces");
      }
    }
  }

  private Node whole() {
    parser.getEvent();
    if (parser.getEvent().is(Event.ID.StreamEnd)) {
      throw new BadInput(file, "the file is empty");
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
    long before = weight++;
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
        Node key = value(depth + 1);
        fields.add(new Field(new Scalar(key.place(), key.text("a key")), value(depth + 1)));
      }
      node = new Node.Mapping(place, fields);
    }
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), new Anchored(node, weight - before));
    }
    return node;
  }

  private boolean ends(Event.ID end) {
    return parser.checkEvent(end) && parser.getEvent().is(end);
  }

  private Node alias(String name, Place place) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw new BadInput(place.toString(), "the alias *" + name + " has no anchor before it");
    }
    weight += anchored.weight();
    aliasedWeight += anchored.weight();
    if (aliasedWeight > Limits.ALIAS_EXPANSION) {
      throw Limits.exceeded(
              "what the aliases expand to", Limits.ALIAS_EXPANSION + " characters", "")
          .at(place.toString());
    }
    return anchored.node();
  }

  private Node scalar(ScalarEvent event, Place place) {
    String text = event.getValue();
    weight += text.length();
    if (event.getTag() != null && !event.getTag().startsWith("tag:yaml.org,2002:")) {
      throw new BadInput(place.toString(), "a value cannot start with '!'");
    }
    if (!event.isPlain()) {
      return new Scalar(place, text);
    }
    requireClearContinuation(event.getStartMark().getLine(), event.getEndMark().getLine());
    return new Scalar(place, text.equals("~") || text.equalsIgnoreCase("null") ? "" : text);
  }

  /**
   * YAML joins the lines of a plain value, so a term with no dash would multiply the one above it,
   * and one with its dash too far in would be subtracted from it.
   */
  private void requireClearContinuation(int first, int last) {
    String above = first < lines.length ? lines[first].strip() : "";
    for (int i = first + 1; i <= Math.min(last, lines.length - 1); i++) {
      String line = lines[i].strip();
      if (line.isEmpty() || above.isEmpty()) {
        continue;
      }
      if ("+-−*/^(".indexOf(above.charAt(above.length() - 1)) < 0
          && "+−*/^)".indexOf(line.charAt(0)) < 0) {
        throw new BadInput(
            file + ":" + (i + 1),
            "this line could be a new item or go on from the line above; line it up with the"
                + " other items, or put the whole expression in quotes");
      }
      above = line;
    }
  }

  private Place place(Mark mark) {
    return new Place(file, mark.getLine() + 1, mark.getColumn() + 1);
  }
}
