package dev.ordex.internal.export.figures;

import dev.ordex.internal.export.figures.Panel.Curve;
import dev.ordex.internal.export.figures.Panel.Style;
import dev.ordex.internal.export.figures.Svg.Anchor;
import dev.ordex.internal.export.figures.Svg.Point;
import dev.ordex.internal.observe.ExpectationTable;
import dev.ordex.internal.observe.ExpectationTable.Value;
import dev.ordex.internal.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Draws expectation values against time, in as many panels as their legends need. */
public final class ExpectationPlot {
  /** The palette of Okabe and Ito, which colour-blind readers can tell apart. */
  private static final List<String> COLOURS =
      List.of(Svg.BLUE, Svg.ORANGE, Svg.GREEN, "#cc79a7", "#e69f00", "#56b4e9");

  /** Up to so many times are marked, since the lines between so few say little. */
  private static final int MAX_MARKED = 41;

  private static final int TOP = 90;
  private static final int PANEL_HEIGHT = 300;
  private static final int PANEL_PITCH = 385;

  private ExpectationPlot() {}

  /** Turns decimals of any size into coordinates, and says so in the label of the axis. */
  private record Scale(BigDecimal offset, int exponent, Axis axis) {
    /** Doubles hold larger and smaller numbers than this power of ten, but ticks would crowd. */
    private static final int MAX_EXPONENT = 99;

    /** Ticks that differ only past so many digits are counted from the least value. */
    private static final int MAX_TICK_DIGITS = 4;

    static Scale of(String label, List<BigDecimal> values, double margin) {
      BigDecimal least = Collections.min(values);
      BigDecimal span = Collections.max(values).subtract(least);
      boolean flat = span.signum() == 0;
      BigDecimal size = flat ? least.abs() : span;
      int decade = size.signum() == 0 ? 0 : size.precision() - size.scale() - 1;
      int exponent = Math.abs(decade) > MAX_EXPONENT ? decade : 0;
      boolean far = !flat && least.abs().compareTo(span.movePointRight(MAX_TICK_DIGITS)) > 0;
      BigDecimal offset =
          far ? least.round(new MathContext(digits(least, decade))) : BigDecimal.ZERO;
      double from = least.subtract(offset).movePointLeft(exponent).doubleValue();
      double length = span.movePointLeft(exponent).doubleValue();
      double pad = flat ? Math.pow(10, decade - exponent) : margin * length;
      String name =
          label
              + (far ? (offset.signum() > 0 ? " − " : " + ") + Numbers.text(offset.abs()) : "")
              + (exponent == 0 ? "" : ", in units of 1e" + exponent);
      return new Scale(offset, exponent, Axis.linear(name, from - pad, from + length + pad));
    }

    private static int digits(BigDecimal value, int decade) {
      return value.precision() - value.scale() - decade - 1;
    }

    double at(BigDecimal value) {
      return value.subtract(offset).movePointLeft(exponent).doubleValue();
    }
  }

  /** The picture, as SVG. */
  public static String of(String source, ExpectationTable table) {
    List<List<Integer>> panels = panels(table.names());
    Svg page = new Svg(Panel.PAGE_WIDTH, TOP - 30 + PANEL_PITCH * panels.size(), source);
    page.heading(new Point(Panel.LEFT, 26), RunPlot.ending(source));
    page.text(
        new Point(Panel.LEFT, 46),
        Anchor.START,
        "Exact to "
            + Numbers.text(table.radius())
            + " at "
            + Numbers.count(table.times().size(), "time")
            + ", with straight lines between");
    Scale time = Scale.of("time t", table.times(), 0);
    for (int p = 0; p < panels.size(); p++) {
      draw(
          new Panel(page, TOP + (double) PANEL_PITCH * p, PANEL_HEIGHT),
          time,
          table,
          panels.get(p));
    }
    return page.finish();
  }

  private static String legend(String name) {
    return "⟨" + RunPlot.ending(name.strip()) + "⟩";
  }

  /** The observables of each panel. */
  private static List<List<Integer>> panels(List<String> names) {
    List<List<Integer>> panels = new ArrayList<>();
    double used = Double.POSITIVE_INFINITY;
    for (int a = 0; a < names.size(); a++) {
      double width = Panel.legendWidth(legend(names.get(a)));
      if (used + width > Panel.WIDTH || panels.get(panels.size() - 1).size() == COLOURS.size()) {
        panels.add(new ArrayList<>());
        used = 0;
      }
      panels.get(panels.size() - 1).add(a);
      used += width;
    }
    return panels;
  }

  private static void draw(Panel panel, Scale time, ExpectationTable table, List<Integer> shown) {
    List<BigDecimal> values =
        shown.stream().flatMap(a -> table.columns().get(a).stream()).map(Value::middle).toList();
    // A spread within the radius is rounding, and is drawn as the constant that it is.
    BigDecimal spread = Collections.max(values).subtract(Collections.min(values));
    boolean constant = spread.compareTo(table.radius().add(table.radius())) <= 0;
    Scale height = Scale.of("expectation value", constant ? values.subList(0, 1) : values, 0.05);
    Style style = table.times().size() <= MAX_MARKED ? Style.MARKED : Style.SOLID;
    List<Curve> curves = new ArrayList<>();
    for (int a : shown) {
      List<Value> column = table.columns().get(a);
      List<Point> stroke =
          IntStream.range(0, column.size())
              .mapToObj(
                  i -> new Point(time.at(table.times().get(i)), height.at(column.get(i).middle())))
              .sorted(Comparator.comparingDouble(Point::x))
              .toList();
      curves.add(
          new Curve(
              legend(table.names().get(a)), COLOURS.get(curves.size()), style, List.of(stroke)));
    }
    panel.draw(time.axis(), height.axis(), curves);
  }
}
