package dev.ordex.internal.export.figures;

import dev.ordex.internal.export.figures.Panel.Curve;
import dev.ordex.internal.export.figures.Svg.Anchor;
import dev.ordex.internal.export.figures.Svg.Point;
import java.util.List;
import java.util.stream.Collectors;

/** One of the paper's figures, as a picture and as the numbers behind it. */
public record Figure(String svg, String csv) {
  /**
   * Draws counts of exponentials.
   *
   * @param table a row of headings and rows of numbers, none of which needs quoting
   */
  static Figure of(
      String title, String caption, Axis x, List<Curve> curves, List<List<String>> table) {
    Svg page = new Svg(Panel.PAGE_WIDTH, 440, title);
    page.heading(new Point(Panel.LEFT, 26), title);
    page.text(new Point(Panel.LEFT, 46), Anchor.START, caption);
    new Panel(page, 90, 300)
        .draw(x, Axis.logarithmic("number of exponentials", Panel.heights(curves)), curves);
    return new Figure(
        page.finish(),
        table.stream().map(row -> String.join(",", row) + "\n").collect(Collectors.joining()));
  }
}
