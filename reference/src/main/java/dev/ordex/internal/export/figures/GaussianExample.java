package dev.ordex.internal.export.figures;

import dev.ordex.Method;
import dev.ordex.internal.export.figures.Panel.Curve;
import dev.ordex.internal.export.figures.Panel.Style;
import dev.ordex.internal.export.figures.Svg.Point;
import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.plan.PlanRequest;
import dev.ordex.internal.paper.plan.Planner;
import dev.ordex.internal.paper.plan.SimulationPlan;
import dev.ordex.internal.runtime.Execution;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A point of Fig. 1: the exponentials for a Gaussian pulse of width a, with k = 2 and ε = 1e-4.
 *
 * @param iterated the paper's adaptive curve
 * @param adaptive by Theorem 8, which the paper does not draw
 */
public record GaussianExample(
    BigDecimal width,
    BigDecimal lambda,
    BigInteger constant,
    BigInteger iterated,
    BigInteger adaptive) {
  private static final BigDecimal EPSILON = new BigDecimal("1e-4");

  private static final List<BigDecimal> WIDTHS =
      Stream.of("0.001", "0.003", "0.01", "0.03", "0.1", "0.2", "0.3", "0.5", "1")
          .map(BigDecimal::new)
          .toList();

  /** Plans the pulse of one width. */
  public static GaussianExample point(BigDecimal width, Execution execution) {
    String text =
        "{qubits: 1, interval: [0, 2], parameters: {a: "
            + width.toPlainString()
            + "}, terms: ['exp(-(t-1)^2/a^2)/(a*sqrt(pi))']}";
    Planner planner = new Planner(ProblemReader.parse(text, Path.of("fig1")), execution);
    SimulationPlan constant = planner.plan(PlanRequest.of(Method.CONSTANT, 2, EPSILON));
    return new GaussianExample(
        width,
        constant.lambda().value(),
        constant.exponentials(),
        planner.plan(PlanRequest.of(Method.ITERATED, 2, EPSILON)).exponentials(),
        planner.plan(PlanRequest.of(Method.ADAPTIVE, 2, EPSILON)).exponentials());
  }

  /** Computes the whole figure. */
  public static Figure figure(Execution execution) {
    List<GaussianExample> points = WIDTHS.stream().map(width -> point(width, execution)).toList();
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("a", "lambda", "constant", "iterated", "adaptive"));
    points.forEach(point -> table.add(point.row()));
    return Figure.of(
        "Fig. 1: adaptive steps cost the same however narrow the pulse",
        "H(t) = exp(-(t - 1)²/a²)/(a√π) on [0, 2], k = 2, ε = 10⁻⁴",
        Axis.logarithmic(
            "width of the pulse, a",
            points.stream().mapToDouble(GaussianExample::across).summaryStatistics()),
        List.of(
            new Curve(
                "constant steps",
                Svg.ORANGE,
                Style.MARKED,
                line(points, GaussianExample::constant)),
            new Curve(
                "adaptive, iterated",
                Svg.BLUE,
                Style.MARKED,
                line(points, GaussianExample::iterated)),
            new Curve(
                "adaptive, Theorem 8",
                Svg.GREEN,
                Style.DASHED,
                line(points, GaussianExample::adaptive))),
        table);
  }

  private List<String> row() {
    return List.of(
        width.toPlainString(),
        lambda.toPlainString(),
        constant.toString(),
        iterated.toString(),
        adaptive.toString());
  }

  private double across() {
    return Axis.log(Rational.of(width));
  }

  private static List<List<Point>> line(
      List<GaussianExample> points, Function<GaussianExample, BigInteger> count) {
    return List.of(
        points.stream()
            .map(point -> new Point(point.across(), Axis.log(Rational.of(count.apply(point)))))
            .toList());
  }
}
