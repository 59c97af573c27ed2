package dev.ordex.internal.export.figures;

import dev.ordex.Method;
import dev.ordex.internal.export.figures.Panel.Curve;
import dev.ordex.internal.export.figures.Panel.Style;
import dev.ordex.internal.export.figures.Svg.Anchor;
import dev.ordex.internal.export.figures.Svg.Point;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.paper.bounds.UpsilonProfile;
import dev.ordex.internal.paper.plan.EqualSteps;
import dev.ordex.internal.paper.plan.FixedOrderSteps;
import dev.ordex.internal.paper.plan.Planner;
import dev.ordex.internal.paper.plan.Schedule;
import dev.ordex.internal.paper.plan.SimulationPlan;
import dev.ordex.internal.paper.plan.Subinterval;
import dev.ordex.internal.paper.run.SimulationResult.Errors;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.text.Numbers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Draws one simulation: Υ(t), the lengths of the steps, and the error beside its budget. */
public final class RunPlot {
  /** Υ is not drawn further below its largest value, where it is as good as zero. */
  private static final int MAX_DECADES = 8;

  private static final int MAX_NAME_LETTERS = 60;

  private final SimulationPlan plan;
  private final List<UpsilonProfile> shown;
  private final Axis time;

  private record Bar(String name, Rational allowed, Interval measured) {
    Rational most() {
      return measured.upper().toRational(Round.UP);
    }
  }

  private RunPlot(SimulationPlan plan, Execution execution) {
    this.plan = plan;
    this.shown =
        plan.request().method() == Method.CONSTANT
            ? new Planner(plan.hamiltonian(), execution)
                .staircases(
                    plan.schedule().regions().stream().map(FixedOrderSteps::subinterval).toList(),
                    plan.k())
            : plan.planned().upsilon();
    TimeInterval.Clock clock = plan.hamiltonian().interval().clock(Interval.BASE_BITS);
    double start = clock.start().approximate();
    double length = clock.length().approximate();
    boolean legible = length > 1e-300 && length < 1e300 && Math.abs(start) < 1e5 * length;
    this.time =
        legible
            ? Axis.linear("time t", start, start + length)
            : Axis.linear("fraction of the interval", 0, 1);
  }

  /**
   * The picture, as SVG.
   *
   * @param schedule the steps that were taken, which {@code --steps} makes differ from the plan's
   */
  public static String of(
      SimulationPlan plan, Schedule schedule, Errors errors, Execution execution) {
    RunPlot plot = new RunPlot(plan, execution);
    Svg page = new Svg(Panel.PAGE_WIDTH, 840, plan.hamiltonian().source());
    page.heading(new Point(Panel.LEFT, 26), ending(plan.hamiltonian().source()));
    page.text(
        new Point(Panel.LEFT, 46),
        Anchor.START,
        Numbers.count(schedule.steps())
            + " steps by the "
            + plan.request().method().label()
            + " method"
            + (schedule.steps().equals(plan.steps())
                ? ""
                : "; the budget is for the plan's " + Numbers.count(plan.steps())));
    plot.drawUpsilon(new Panel(page, 90, 190));
    plot.drawSteps(new Panel(page, 360, 190), schedule);
    plot.drawBudget(new Panel(page, 630, 160), errors);
    return page.finish();
  }

  /** A name, cut at its front to fit on a line. */
  static String ending(String name) {
    int spare = name.codePointCount(0, name.length()) - MAX_NAME_LETTERS;
    return spare <= 0 ? name : "…" + name.substring(name.offsetByCodePoints(0, spare));
  }

  private double at(double fraction) {
    return time.from() + fraction * (time.to() - time.from());
  }

  private void drawUpsilon(Panel panel) {
    List<Curve> curves = new ArrayList<>();
    double lambda = 0;
    if (plan.lambda().value().signum() > 0) {
      lambda = Axis.log(plan.lambda().exact());
      boolean flat = plan.request().method() == Method.CONSTANT;
      curves.add(
          new Curve(
              flat ? "Υ(t), which constant steps do not follow" : "Υ(t), which the steps follow",
              Svg.BLUE,
              Style.SOLID,
              upsilon()));
      curves.add(
          new Curve(
              "Λ = " + Numbers.text(plan.lambda().value()),
              Svg.ORANGE,
              Style.DASHED,
              List.of(List.of(new Point(at(0), lambda), new Point(at(1), lambda)))));
    } else {
      curves.add(new Curve("Υ(t) = 0", Svg.BLUE, Style.SOLID, List.of()));
    }
    double lowest = Math.max(Panel.heights(curves).getMin(), lambda - MAX_DECADES);
    DoubleSummaryStatistics range =
        DoubleStream.of(Math.min(lowest, lambda) - 0.01, lambda + 0.01).summaryStatistics();
    panel.draw(time, Axis.logarithmic("smoothness Υ(t)", range), curves);
  }

  private List<List<Point>> upsilon() {
    List<List<Point>> strokes = new ArrayList<>();
    for (UpsilonProfile profile : shown) {
      Subinterval subinterval = plan.schedule().regions().get(strokes.size()).subinterval();
      double from = subinterval.from().approximate();
      double length = subinterval.length().approximate();
      double ceiling = Axis.log(profile.ceiling());
      List<Point> stroke = new ArrayList<>();
      for (UpsilonProfile.LinearCell segment : profile.cells()) {
        stroke.add(
            new Point(
                at(from + length * segment.from()), ceiling - StrictMath.log10(segment.first())));
        stroke.add(
            new Point(
                at(from + length * segment.to()), ceiling - StrictMath.log10(segment.last())));
      }
      strokes.add(stroke);
    }
    return strokes;
  }

  private void drawSteps(Panel panel, Schedule schedule) {
    Map<Integer, List<List<Point>>> byIndex = new TreeMap<>();
    for (FixedOrderSteps region : schedule.regions()) {
      byIndex.computeIfAbsent(region.k(), k -> new ArrayList<>()).add(steps(region));
    }
    List<Curve> curves = new ArrayList<>();
    byIndex.forEach(
        (k, strokes) ->
            curves.add(
                new Curve(
                    "steps with k = " + k,
                    k == plan.k() ? Svg.GREEN : Svg.ORANGE,
                    Style.SOLID,
                    strokes)));
    panel.draw(time, Axis.logarithmic("length of a step", Panel.heights(curves)), curves);
  }

  private List<Point> steps(FixedOrderSteps region) {
    List<EqualSteps> runs = region.runs();
    // A last step that is cut short, at a length that means nothing, would stretch the axis.
    int last = runs.size() - 1;
    boolean cut =
        last > 0
            && runs.get(last).count().equals(BigInteger.ONE)
            && runs.get(last)
                    .length()
                    .multiply(Rational.of(100))
                    .compareTo(region.end().subtract(region.start()))
                < 0;
    List<Point> stroke = new ArrayList<>();
    for (EqualSteps run : cut ? runs.subList(0, last) : runs) {
      double height = Axis.log(run.length().multiply(plan.duration()));
      stroke.add(new Point(at(run.start().approximate()), height));
      stroke.add(new Point(at(run.end().approximate()), height));
    }
    return stroke;
  }

  private void drawBudget(Panel panel, Errors errors) {
    List<Bar> bars = new ArrayList<>();
    bars.add(new Bar("total", Rational.of(plan.request().epsilon()), errors.total()));
    plan.gaps().ifPresent(gaps -> bars.add(new Bar("gaps", plan.budget().gaps(), errors.gaps())));
    bars.add(new Bar("integrator", plan.budget().integrator(), errors.integrator()));
    bars.add(new Bar("round-off", plan.budget().roundOff(), errors.roundOff()));
    Axis axis =
        Axis.logarithmic(
            "error in the spectral norm",
            bars.stream()
                .flatMap(bar -> Stream.of(bar.allowed(), bar.most()))
                .filter(size -> size.signum() > 0)
                .mapToDouble(Axis::log)
                .flatMap(log -> DoubleStream.of(log - 0.5, log + 0.01))
                .summaryStatistics());
    Svg page = panel.page();
    page.text(
        new Point(Panel.LEFT, panel.top() - 12),
        Anchor.START,
        "The error budget (grey), and the most that was measured");
    panel.draw(axis);
    for (int i = 0; i < bars.size(); i++) {
      Bar bar = bars.get(i);
      double top = panel.top() + i * panel.height() / bars.size();
      page.text(new Point(Panel.LEFT - 7, top + 28), Anchor.END, bar.name());
      page.text(
          new Point(Panel.LEFT + 4, top + 12),
          Anchor.START,
          Numbers.range(bar.measured()) + " of " + Numbers.brief(bar.allowed()));
      page.box(new Point(Panel.LEFT, top + 16), length(axis, bar.allowed()), 16, Svg.GREY);
      page.box(
          new Point(Panel.LEFT, top + 20),
          length(axis, bar.most()),
          8,
          bar.most().compareTo(bar.allowed()) <= 0 ? Svg.BLUE : Svg.ORANGE);
    }
  }

  private static double length(Axis axis, Rational size) {
    return size.signum() > 0 ? Panel.WIDTH * axis.share(Axis.log(size)) : 0;
  }
}
