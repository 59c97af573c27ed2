package dev.ordex.internal.export.figures;

import dev.ordex.Method;
import dev.ordex.internal.export.figures.Panel.Curve;
import dev.ordex.internal.export.figures.Panel.Style;
import dev.ordex.internal.export.figures.Svg.Point;
import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.hamiltonian.Hamiltonian;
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

/**
 * A point of Fig. 2: the exponentials for t^5 sin(1/t) e^(-t) on [0, Δt], with ε = 1e-4.
 *
 * @param split the time t' up to which the mixed method uses k = 1
 * @param lowOrder with k = 1 throughout
 * @param mixed with k = 2 after the split
 */
public record SingularExample(
    int duration, BigDecimal split, BigInteger lowOrder, BigInteger mixed) {
  private static final BigDecimal EPSILON = new BigDecimal("1e-4");
  private static final List<Integer> DURATIONS = List.of(1, 2, 3, 4, 5, 6, 8, 10);

  /** Plans one length of the interval. */
  public static SingularExample point(int duration, Execution execution) {
    String text = "{qubits: 1, interval: [0, " + duration + "], terms: ['t^5*sin(1/t)*exp(-t)']}";
    Hamiltonian hamiltonian = ProblemReader.parse(text, Path.of("fig2"));
    Planner planner = new Planner(hamiltonian, execution);
    SimulationPlan mixed = planner.plan(PlanRequest.of(Method.MIXED, 2, EPSILON));
    return new SingularExample(
        duration,
        new BigDecimal(hamiltonian.interval().describe(mixed.schedule().regions().get(0).end())),
        planner.plan(PlanRequest.of(Method.ITERATED, 1, EPSILON)).exponentials(),
        mixed.exponentials());
  }

  /** Computes the whole figure. */
  public static Figure figure(Execution execution) {
    List<SingularExample> points = DURATIONS.stream().map(end -> point(end, execution)).toList();
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("duration", "split", "k1", "mixed"));
    points.forEach(point -> table.add(point.row()));
    return Figure.of(
        "Fig. 2: a higher order away from the singularity saves exponentials",
        "H(t) = t⁵ sin(1/t) exp(-t) on [0, Δt], ε = 10⁻⁴, iterated adaptive steps",
        Axis.linear("length of the interval, Δt", 0, DURATIONS.get(DURATIONS.size() - 1)),
        List.of(
            new Curve(
                "k = 1 throughout",
                Svg.ORANGE,
                Style.MARKED,
                line(points, SingularExample::lowOrder)),
            new Curve(
                "k = 1 near t = 0, then k = 2",
                Svg.BLUE,
                Style.MARKED,
                line(points, SingularExample::mixed))),
        table);
  }

  private List<String> row() {
    return List.of(
        Integer.toString(duration), split.toPlainString(), lowOrder.toString(), mixed.toString());
  }

  private static List<List<Point>> line(
      List<SingularExample> points, Function<SingularExample, BigInteger> count) {
    return List.of(
        points.stream()
            .map(point -> new Point(point.duration(), Axis.log(Rational.of(count.apply(point)))))
            .toList());
  }
}
