package dev.ordex.internal.format.array;

import dev.ordex.internal.format.array.NumberArray.Entry;
import dev.ordex.internal.text.Spelling;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The comments in which Octave's {@code save} gives a variable's type and size. */
final class OctaveHeader {
  private static final Pattern FIELD =
      Pattern.compile("# (name|type|rows|columns|ndims): (\\S.*+)");
  private static final Pattern COUNT = Pattern.compile("[0-9]{1,9}");
  private static final Pattern READ =
      Pattern.compile("(global )?(float |bool )?(complex )?(diagonal )?matrix");

  private final Map<String, Field> fields = new HashMap<>();

  private record Field(TableLine line, String value) {}

  /** Takes note of a line, if it is one of the header's. */
  boolean accept(TableLine line) {
    Matcher field = FIELD.matcher(line.text().strip());
    if (!field.matches()) {
      return false;
    }
    String key = field.group(1);
    if ((key.equals("rows") || key.equals("columns")) && !COUNT.matcher(field.group(2)).matches()) {
      return false;
    }
    if (fields.put(key, new Field(line, field.group(2))) != null) {
      throw line.refuse("a second variable starts here")
          .withRemedy("save only the one that is to be read");
    }
    if (key.equals("ndims")) {
      throw line.refuse("the array has more than 2 axes")
          .withRemedy("reshape it to a matrix or a vector");
    }
    if (key.equals("type")
        && fields.containsKey("name")
        && !READ.matcher(field.group(2)).matches()) {
      throw line.refuse("Octave's type " + Spelling.quote(field.group(2)) + " is not read")
          .withRemedy("save full(U)");
    }
    return true;
  }

  /** The array that the rows of numbers stand for. */
  NumberArray apply(NumberArray table) {
    NumberArray array = table;
    if (fields.containsKey("type")
        && fields.get("type").value().contains("diagonal")
        && table.columns() == 1) {
      array =
          table.reshaped(table.rows(), table.rows(), e -> new Entry(e.row(), e.row(), e.value()));
    }
    require("rows", array.rows());
    require("columns", array.columns());
    return array;
  }

  private void require(String key, long found) {
    Field field = fields.get(key);
    if (field != null && Long.parseLong(field.value()) != found) {
      throw field
          .line()
          .refuse("the header promises " + field.value() + " " + key + ", but there are " + found);
    }
  }
}
