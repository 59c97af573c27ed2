package dev.ordex.internal.bound;

import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.TaylorExpansion;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.suzuki.Splitting;
import dev.ordex.internal.runtime.CostModel;
import dev.ordex.internal.runtime.Execution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/** The interval in r equal steps, over which a {@link DefectBound} is summed. */
final class StepGrid {
  /**
   * The estimated seconds for which panels are halved, within the two counts. All three trade time
   * against slack, and any values are sound.
   */
  private static final double HALVING_SECONDS = 0.1;

  private static final int MIN_HALVINGS = 32;
  private static final int MAX_HALVINGS = 512;

  /** Halvings of unbounded panels, for each piece: enough to reach several single steps of 2^60. */
  private static final int FORCED_HALVINGS = 1024;

  private final PauliModel model;
  private final int order;
  private final long steps;
  private final double length;
  private final Execution execution;
  private final List<Expr> switches;

  /** Holds each fraction of a step at which the formula samples H. */
  private final Interval sampled;

  private final List<Panel> panels = new ArrayList<>();
  private final Map<Long, Panel> roughSteps = new HashMap<>();

  /** Consecutive steps, from the first to just before the end, on which H has one form. */
  private record Panel(long first, long end, List<? extends Form> forms, double roughCharge) {
    long count() {
      return end - first;
    }
  }

  private record Bounded(Panel panel, Charges charges) {}

  StepGrid(PauliModel model, int order, long steps, Execution execution) {
    this.model = model;
    this.order = order;
    this.steps = steps;
    this.length = Upward.of(1.0 / steps);
    this.execution = execution;
    this.switches = model.curvedSwitches();
    List<Interval> samples = new ArrayList<>();
    Splitting.ofOrder(order).forEach(1, PauliModel.BITS, factor -> samples.add(factor.time()));
    this.sampled = samples.stream().reduce(Interval::hull).orElseThrow();
    Rational count = Rational.of(steps);
    long done = 0;
    for (PauliModel.Region region : model.regions()) {
      long first = region.start().upper().multiply(count).ceiling().longValueExact();
      long end = region.end().lower().multiply(count).floor().longValueExact();
      for (; done < Math.min(first, steps); done++) {
        panels.add(rough(done));
      }
      if (end > first) {
        panels.add(new Panel(first, end, region.forms(), 0));
        done = end;
      }
    }
    for (; done < steps; done++) {
      panels.add(rough(done));
    }
  }

  /** The steps found so far that hold a breakpoint or touch a singular point. */
  long roughSteps() {
    return roughSteps.size();
  }

  private Panel rough(long step) {
    return roughSteps.computeIfAbsent(
        step,
        unseen -> {
          execution.report("steps with breakpoints", (double) step / steps);
          RoughStep smoothed = new RoughStep(model, order, steps, step);
          return new Panel(step, step + 1, smoothed.forms(), smoothed.charge());
        });
  }

  /**
   * Bounds the error of all steps. The panel that is charged the most is halved, again and again.
   */
  Charges sum(DefectBound defect) {
    Queue<Bounded> open =
        new PriorityQueue<>(
            Comparator.comparingDouble((Bounded one) -> -one.charges().total())
                .thenComparingLong(one -> one.panel().count()));
    panels.forEach(panel -> open.add(bound(panel, defect)));
    double seconds = 2 * CostModel.boundPanel(defect.entries(), model.functions(), defect.degree());
    double halvings = Math.max(MIN_HALVINGS, Math.min(MAX_HALVINGS, HALVING_SECONDS / seconds));
    long forced = (long) FORCED_HALVINGS * model.regions().size();
    List<Bounded> closed = new ArrayList<>();
    while (!open.isEmpty()) {
      Bounded largest = open.remove();
      Panel panel = largest.panel();
      boolean unbounded = largest.charges().total() == Double.POSITIVE_INFINITY;
      if (panel.count() > 1
          && (unbounded
              ? model.functions() > 0 && forced-- > 0
              : varies(panel) && halvings-- > 0)) {
        long middle = panel.first() + panel.count() / 2;
        open.add(bound(new Panel(panel.first(), middle, panel.forms(), 0), defect));
        open.add(bound(new Panel(middle, panel.end(), panel.forms(), 0), defect));
      } else if (unbounded) {
        return Charges.UNBOUNDED;
      } else {
        closed.add(largest);
      }
    }
    closed.sort(Comparator.comparingLong(one -> one.panel().first()));
    Charges sum = closed.stream().map(Bounded::charges).reduce(Charges.NONE, Charges::add);
    return defect.isCorrected()
        ? sum.add(uncancelled(closed.stream().map(Bounded::panel).toList(), defect))
        : sum;
  }

  /** Whether H changes on a panel. If it does not, halving gains nothing. */
  private static boolean varies(Panel panel) {
    return panel.forms().stream()
        .anyMatch(form -> !(form instanceof Form.Exact exact && exact.expression().isConstant()));
  }

  /** Bounds a panel. A single step that its own form cannot serve is taken as a rough one. */
  private Bounded bound(Panel panel, DefectBound defect) {
    execution.report("error of " + steps + " steps", (double) panel.first() / steps);
    if (!panel.equals(roughSteps.get(panel.first()))) {
      Charges charges = maySwitch(panel) ? Charges.UNBOUNDED : charges(panel, defect);
      if (panel.count() > 1 || charges.total() < Double.POSITIVE_INFINITY) {
        return new Bounded(panel, charges);
      }
    }
    Panel rough = rough(panel.first());
    return new Bounded(rough, charges(rough, defect));
  }

  private Charges charges(Panel panel, DefectBound defect) {
    Interval centres =
        time(panel.first(), Rational.HALF).hull(time(panel.end() - 1, Rational.HALF));
    Interval throughout = start(panel.first()).hull(start(panel.end()));
    return defect
        .steps(panel.count(), length, jet(panel, centres, defect), jet(panel, throughout, defect))
        .add(new Charges(0, 0, 0, panel.roughCharge()));
  }

  /**
   * Whether the formula may sample a switch that is on at one instant only, as step(-t^2) is at 0.
   * The piece's form does not show that.
   */
  private boolean maySwitch(Panel panel) {
    if (switches.isEmpty()) {
      return false;
    }
    Interval passed = sampled.add(Interval.of(panel.first()).hull(Interval.of(panel.end() - 1)));
    // A switch with a bounded slope around these times has the value that the piece gives it.
    Dyadic around = model.clock().length().upper().timesPowerOfTwo(-PauliModel.BITS / 4 * 3);
    Interval times = model.clock().at(passed.divide(steps)).widen(around);
    TaylorExpansion slopes = new TaylorExpansion(times, Interval.ONE, 1);
    return switches.stream().anyMatch(one -> !slopes.of(one).coefficient(1).isFinite());
  }

  private Charges uncancelled(List<Panel> inOrder, DefectBound defect) {
    Panel before = inOrder.get(0);
    Charges sum = defect.end(length, jet(before, start(0), defect));
    for (Panel after : inOrder) {
      if (!after.forms().equals(before.forms())) {
        Interval time = start(after.first());
        sum = sum.add(defect.junction(length, jet(before, time, defect), jet(after, time, defect)));
      }
      before = after;
    }
    return sum.add(defect.end(length, jet(before, start(steps), defect)));
  }

  private Ball[] jet(Panel panel, Interval times, DefectBound defect) {
    return model.jet(panel.forms(), times, defect.derivatives());
  }

  private Interval start(long step) {
    return time(step, Rational.ZERO);
  }

  private Interval time(long step, Rational fraction) {
    return model.clock().at(Rational.of(step).add(fraction).divide(Rational.of(steps)));
  }
}
