package dev.ordex.internal.export.figures;

import java.util.List;
import java.util.Locale;

/** Writes the few SVG shapes that the charts need. It measures no text, so it needs no fonts. */
final class Svg {
  static final String INK = "#222222";
  static final String GRID = "#e0e0e0";
  static final String BLUE = "#0072b2";
  static final String ORANGE = "#d55e00";
  static final String GREEN = "#009e73";
  static final String GREY = "#c4c4c4";

  private static final int REPLACEMENT = 0xfffd;

  private final StringBuilder out = new StringBuilder();

  /** A place on the page, from its top left corner. */
  record Point(double x, double y) {}

  /** Which part of a text is put at its point. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  Svg(int width, int height, String title) {
    add(
        String.format(
            Locale.ROOT,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\""
                + " font-family=\"sans-serif\" font-size=\"12\" role=\"img\">",
            width,
            height,
            width,
            height));
    add(String.format(Locale.ROOT, "<title>%s</title>", escape(title)));
    box(new Point(0, 0), width, height, "#ffffff");
  }

  private void add(String element) {
    out.append(element).append('\n');
  }

  void box(Point corner, double width, double height, String colour) {
    add(
        String.format(
            Locale.ROOT,
            "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\"/>",
            corner.x(),
            corner.y(),
            width,
            height,
            colour));
  }

  void dot(Point centre, String colour) {
    add(
        String.format(
            Locale.ROOT,
            "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3\" fill=\"%s\"/>",
            centre.x(),
            centre.y(),
            colour));
  }

  void rule(Point from, Point to, String colour) {
    line(List.of(from, to), colour, 1, false);
  }

  /** Joins points, leaving out those too close to the last one to be seen. */
  void line(List<Point> points, String colour, double width, boolean dashed) {
    StringBuilder path = new StringBuilder();
    Point last = null;
    for (Point point : points) {
      if (last == null || Math.abs(point.x() - last.x()) + Math.abs(point.y() - last.y()) > 0.5) {
        path.append(String.format(Locale.ROOT, "%.1f,%.1f ", point.x(), point.y()));
        last = point;
      }
    }
    add(
        String.format(
            Locale.ROOT,
            "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%.1f\""
                + " stroke-linejoin=\"round\"%s/>",
            path.toString().strip(),
            colour,
            width,
            dashed ? " stroke-dasharray=\"6 4\"" : ""));
  }

  void text(Point at, Anchor anchor, String text) {
    text(at, anchor, "", text);
  }

  private void text(Point at, Anchor anchor, String style, String text) {
    add(
        String.format(
            Locale.ROOT,
            "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" fill=\"%s\"%s>%s</text>",
            at.x(),
            at.y(),
            anchor.name().toLowerCase(Locale.ROOT),
            INK,
            style,
            escape(text)));
  }

  void heading(Point at, String text) {
    text(at, Anchor.START, " font-size=\"14\" font-weight=\"bold\"", text);
  }

  /** Text that reads upward. */
  void upright(Point at, String text) {
    String turn =
        String.format(Locale.ROOT, " transform=\"rotate(-90 %.1f %.1f)\"", at.x(), at.y());
    text(at, Anchor.MIDDLE, turn, text);
  }

  /** Markup becomes text, and what XML cannot hold is replaced. */
  private static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints().map(c -> isAllowed(c) ? c : REPLACEMENT).forEach(safe::appendCodePoint);
    return safe.toString().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static boolean isAllowed(int c) {
    return !Character.isISOControl(c)
        && Character.getType(c) != Character.SURROGATE
        && c != 0xfffe
        && c != 0xffff;
  }

  String finish() {
    return out + "</svg>\n";
  }
}
