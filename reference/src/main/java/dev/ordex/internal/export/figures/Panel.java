package dev.ordex.internal.export.figures;

import dev.ordex.internal.export.figures.Svg.Anchor;
import dev.ordex.internal.export.figures.Svg.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A rectangle of a page with two axes, in which curves are drawn. */
record Panel(Svg page, double top, double height) {
  static final int PAGE_WIDTH = 720;
  static final double LEFT = 90;
  static final double WIDTH = 600;

  /** About the width of a letter, for laying out the legend. */
  private static final double LETTER = 6.8;

  /** How a curve is drawn. */
  enum Style {
    SOLID,
    DASHED,
    MARKED
  }

  /**
   * One entry of the legend.
   *
   * @param strokes unbroken lines, in the coordinates of the axes
   */
  record Curve(String name, String colour, Style style, List<List<Point>> strokes) {}

  static DoubleSummaryStatistics heights(List<Curve> curves) {
    return curves.stream()
        .flatMap(curve -> curve.strokes().stream())
        .flatMap(List::stream)
        .mapToDouble(Point::y)
        .summaryStatistics();
  }

  /** The room that one entry takes in the legend. */
  static double legendWidth(String name) {
    return 48 + LETTER * name.length();
  }

  private double across(Axis x, double coordinate) {
    return LEFT + WIDTH * x.share(coordinate);
  }

  private double down(Axis y, double coordinate) {
    return top + height * (1 - y.share(coordinate));
  }

  /** The horizontal axis, with its grid. */
  void draw(Axis x) {
    double bottom = top + height;
    for (Axis.Tick tick : x.ticks()) {
      double at = across(x, tick.at());
      page.rule(new Point(at, top), new Point(at, bottom), Svg.GRID);
      page.text(new Point(at, bottom + 17), Anchor.MIDDLE, tick.text());
    }
    page.rule(new Point(LEFT, bottom), new Point(LEFT + WIDTH, bottom), Svg.INK);
    page.text(new Point(LEFT + WIDTH / 2, bottom + 36), Anchor.MIDDLE, x.label());
  }

  /** Both axes, the curves, and above them the legend. */
  void draw(Axis x, Axis y, List<Curve> curves) {
    for (Axis.Tick tick : y.ticks()) {
      double at = down(y, tick.at());
      page.rule(new Point(LEFT, at), new Point(LEFT + WIDTH, at), Svg.GRID);
      page.text(new Point(LEFT - 7, at + 4), Anchor.END, tick.text());
    }
    draw(x);
    page.rule(new Point(LEFT, top), new Point(LEFT, top + height), Svg.INK);
    page.upright(new Point(LEFT - 62, top + height / 2), y.label());
    double legend = LEFT;
    for (Curve curve : curves) {
      boolean dashed = curve.style() == Style.DASHED;
      for (List<Point> stroke : curve.strokes()) {
        List<Point> placed =
            stroke.stream().map(p -> new Point(across(x, p.x()), down(y, p.y()))).toList();
        page.line(placed, curve.colour(), 2, dashed);
        if (curve.style() == Style.MARKED) {
          placed.forEach(point -> page.dot(point, curve.colour()));
        }
      }
      page.line(
          List.of(new Point(legend, top - 16), new Point(legend + 26, top - 16)),
          curve.colour(),
          2,
          dashed);
      page.text(new Point(legend + 32, top - 12), Anchor.START, curve.name());
      legend += legendWidth(curve.name());
    }
  }
}
