package dev.ordex.claims.report;

import static dev.ordex.claims.report.HtmlReport.format;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An SVG of ratios on a logarithmic axis that ends at 1, where the bound is. */
final class Histogram {
  private static final int BINS = 40;
  private static final int BIN_WIDTH = 10;
  private static final int LEFT = 44;
  private static final int TOP = 8;
  private static final int HEIGHT = 64;
  private static final List<Integer> DECADES = List.of(1, 2, 4, 8, 12, 20, 40);

  private Histogram() {}

  static String of(List<BigDecimal> ratios) {
    double[] depths = ratios.stream().mapToDouble(r -> -Math.log10(r.doubleValue())).toArray();
    double deepest = Arrays.stream(depths).filter(Double::isFinite).max().orElse(0);
    int decades = DECADES.stream().filter(span -> span >= deepest).findFirst().orElse(BINS);
    int[] counts = new int[BINS];
    for (double depth : depths) {
      counts[BINS - 1 - (int) Math.min(BINS - 1, depth / decades * BINS)]++;
    }
    int most = IntStream.of(counts).max().orElseThrow();
    int base = TOP + HEIGHT;
    int right = LEFT + BINS * BIN_WIDTH;
    StringBuilder svg = new StringBuilder();
    svg.append(
        format(
            "<svg viewBox='0 0 %d %d' role='img' aria-label='Cases by measured over bound'>",
            right + 16, base + 32));
    for (int bin = 0; bin < BINS; bin++) {
      if (counts[bin] > 0) {
        int height = Math.max(2, HEIGHT * counts[bin] / most);
        svg.append(
            format(
                "<rect x='%d' y='%d' width='%d' height='%d'><title>%d</title></rect>",
                LEFT + bin * BIN_WIDTH, base - height, BIN_WIDTH - 1, height, counts[bin]));
      }
    }
    int ticks = Math.min(4, decades);
    for (int tick = 0; tick <= ticks; tick++) {
      String label = tick == 0 ? "1" : (tick == ticks ? "≤ 1e-" : "1e-") + tick * decades / ticks;
      svg.append(text(right - tick * BINS * BIN_WIDTH / ticks, base + 13, "middle", label));
    }
    return svg.append(format("<path d='M%d %dV%dH%d'/>", LEFT, TOP, base, right))
        .append(format("<path class='bound' d='M%d 0V%d'/>", right, base))
        .append(text(LEFT - 4, TOP + 7, "end", Integer.toString(most)))
        .append(text(LEFT - 4, TOP + 20, "end", "cases"))
        .append(text((LEFT + right) / 2, base + 28, "middle", "measured / bound"))
        .append("</svg>")
        .toString();
  }

  private static String text(int x, int y, String anchor, String label) {
    return format("<text x='%d' y='%d' text-anchor='%s'>%s</text>", x, y, anchor, label);
  }
}
