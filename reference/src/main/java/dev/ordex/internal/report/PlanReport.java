package dev.ordex.internal.report;

import dev.ordex.Method;
import dev.ordex.Wording;
import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.bounds.UpwardRounding;
import dev.ordex.internal.paper.plan.ErrorBudget;
import dev.ordex.internal.paper.plan.FixedOrderSteps;
import dev.ordex.internal.paper.plan.Gaps;
import dev.ordex.internal.paper.plan.LooseBound;
import dev.ordex.internal.paper.plan.SimulationPlan;
import dev.ordex.internal.paper.plan.TermSplit;
import dev.ordex.internal.text.Numbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** A plan as JSON and as a summary, for {@code plan} and {@code simulate}. */
public record PlanReport(
    SimulationPlan plan, Optional<TermSplit> split, Optional<MethodComparison> comparison)
    implements Document {
  private static final int MAX_REGIONS_SHOWN = 6;

  /** The quantities of Corollary 6 as they are printed, with lengths in units of time. */
  public record GapSizes(
      int breakpoints,
      BigDecimal delta,
      BigDecimal normMax,
      BigDecimal epsilon,
      BigDecimal shortestPiece,
      BigDecimal meshSpacing) {}

  /** An allowance as it is printed: rounded down, since it must not be exceeded. */
  public static BigDecimal allowance(Rational value) {
    return UpwardRounding.below(value, JsonWriter.ENCLOSURE_DIGITS);
  }

  /** What Corollary 6 leaves out, if there are breakpoints. */
  public static Optional<GapSizes> gapSizes(SimulationPlan plan) {
    return plan.gaps()
        .map(
            gaps ->
                new GapSizes(
                    plan.hamiltonian().pieces().size() - 1,
                    allowance(gaps.halfWidth().multiply(plan.duration())),
                    gaps.normMax(),
                    allowance(gaps.tolerance()),
                    allowance(gaps.shortestPiece().multiply(plan.duration())),
                    allowance(spacing(plan))));
  }

  @Override
  public List<String> assumed() {
    return plan.assumed();
  }

  @Override
  public void write(JsonWriter out, Wording wording) {
    out.key("method").text(plan.request().method().label());
    out.order(2 * plan.k());
    out.key("k0").count(plan.nearLinearIndex());
    out.key("epsilon").real(plan.request().epsilon());
    out.key("qubits").count(plan.hamiltonian().qubits());
    PrintedMatrix.writeDimensions(out, plan.hamiltonian().register());
    out.key("terms").count(plan.terms());
    out.key("sparsity").count(plan.sparsity());
    out.key("lambda").real(plan.lambda().value());
    out.key("lambdaFloor").real(plan.lambda().floor());
    if (plan.request().method() == Method.MIXED) {
      out.key("lambdaByRegion").flag(plan.lambdaByRegion());
    }
    out.key("lambdaMax").real(plan.oracle().lambdaMax());
    out.key("derivativeMax").real(plan.oracle().derivativeMax());
    if (plan.request().method() != Method.CONSTANT) {
      out.key("upsilonMean").real(plan.planned().upsilonMean());
    }
    plan.planned()
        .guarantee()
        .ifPresent(
            guarantee ->
                out.key("K").real(guarantee.slope()).key("stepBound").count(guarantee.stepBound()));
    out.key("steps").count(plan.steps());
    out.key("timeBits").count(plan.oracle().timeBits());
    out.key("valueBits").count(plan.oracle().valueBits());
    out.key("exponentials").count(plan.exponentials());
    out.key("basisChanges").count(plan.basisChanges());
    out.key("queriesPerExponential").count(plan.queriesPerExponential());
    out.key("queries").count(plan.queries());
    out.key("budget").object(parts -> write(parts, plan.budget()));
    gapSizes(plan).ifPresent(gaps -> out.key("gaps").object(fields -> write(fields, gaps)));
    out.key("regions").objects(plan.schedule().regions(), (item, one) -> write(item, plan, one));
    out.key("loose").objects(plan.loose(), PlanReport::write);
    split.ifPresent(found -> out.key("split").object(fields -> write(fields, found)));
    BreakpointList.write(out, plan.hamiltonian());
    out.assumed(plan.assumed());
  }

  private static void write(JsonWriter out, LooseBound loose) {
    out.key("bound").text(loose.quantity().key());
    out.key("value").real(loose.value());
    out.key("floor").real(loose.floor());
  }

  private void write(JsonWriter out, TermSplit found) {
    out.key("advice").text(found.advice(plan));
    out.key("terms").count(found.terms());
    found
        .plan()
        .ifPresent(
            after ->
                out.key("steps")
                    .count(after.steps())
                    .key("exponentials")
                    .count(after.exponentials()));
  }

  private static void write(JsonWriter out, ErrorBudget budget) {
    out.key("gaps").real(allowance(budget.gaps()));
    out.key("integrator").real(allowance(budget.integrator()));
    out.key("roundOff").real(allowance(budget.roundOff()));
  }

  private static void write(JsonWriter out, GapSizes gaps) {
    out.key("breakpoints").count(gaps.breakpoints());
    out.key("delta").real(gaps.delta());
    out.key("normMax").real(gaps.normMax());
    out.key("epsilon").real(gaps.epsilon());
    out.key("shortestPiece").real(gaps.shortestPiece());
    out.key("meshSpacing").real(gaps.meshSpacing());
  }

  private static void write(JsonWriter out, SimulationPlan plan, FixedOrderSteps region) {
    out.key("from").text(plan.hamiltonian().interval().describe(region.start()));
    out.key("to").text(plan.hamiltonian().interval().describe(region.end()));
    out.key("k").count(region.k());
    out.key("steps").count(region.steps());
  }

  private static Rational spacing(SimulationPlan plan) {
    return plan.duration().divide(Rational.of(BigInteger.ONE.shiftLeft(plan.oracle().timeBits())));
  }

  @Override
  public void summarise(Summary out) {
    summarise(out, plan);
    comparison.ifPresent(methods -> methods.summarise(out, plan.assumed()));
    split.ifPresent(
        found ->
            out.line("A cheaper way to write H")
                .paragraph("You could " + found.advice(plan) + "."));
    out.assumed(plan.assumed());
  }

  /** What was asked and what the paper promises. The caller lists what is assumed. */
  static Summary summarise(Summary out, SimulationPlan plan) {
    out.line("Asked")
        .problem(plan.hamiltonian())
        .row("method", plan.request().method().label() + " steps (" + source(plan) + ")")
        .row("formula", formula(plan))
        .row("error ε", Numbers.text(plan.request().epsilon()));
    out.line("The paper's plan")
        .row("smoothness", smoothness(plan))
        .row(
            "each term",
            "d = "
                + Numbers.count(plan.sparsity())
                + ", ‖H_μ‖ ≤ "
                + Numbers.text(plan.oracle().lambdaMax())
                + ", ‖H_μ'‖ ≤ "
                + Numbers.text(plan.oracle().derivativeMax()));
    for (LooseBound loose : plan.loose()) {
      out.row(
          "loose bound",
          loose.quantity().symbol()
              + " ≤ "
              + Numbers.text(loose.value())
              + "; the least may be as low as "
              + Numbers.text(loose.floor()));
    }
    out.row(
        "steps r",
        Numbers.count(plan.steps())
            + plan.planned()
                .guarantee()
                .map(
                    guarantee -> ", within the bound r_g = " + Numbers.count(guarantee.stepBound()))
                .orElse(""));
    if (plan.request().method() == Method.MIXED) {
      regions(out, plan);
    }
    out.row(
            "oracle precision",
            "n_t = " + plan.oracle().timeBits() + ", n_H = " + plan.oracle().valueBits() + " bits")
        .row("exponentials", Numbers.count(plan.exponentials()) + ", over all 6d² colours")
        .row("basis changes", Numbers.count(plan.basisChanges()))
        .row(
            "queries",
            Numbers.count(plan.queries())
                + ", at "
                + Numbers.count(plan.queriesPerExponential())
                + " for each exponential")
        .row(
            "error budget",
            plan.gaps()
                    .map(gaps -> "gaps " + Numbers.brief(plan.budget().gaps()) + " + ")
                    .orElse("")
                + "integrator "
                + Numbers.brief(plan.budget().integrator())
                + " + round-off "
                + Numbers.brief(plan.budget().roundOff()));
    plan.gaps().ifPresent(gaps -> conditions(out, plan, gaps));
    return out;
  }

  private static String source(SimulationPlan plan) {
    boolean jumps = plan.gaps().isPresent();
    return switch (plan.request().method()) {
      case CONSTANT -> jumps ? "Corollary 6" : "Theorem 5";
      case ADAPTIVE -> jumps ? "Theorem 8 with Corollary 6" : "Theorem 8";
      case ITERATED, MIXED -> jumps ? "Lemma 7 with Corollary 6" : "Lemma 7";
    };
  }

  private static String formula(SimulationPlan plan) {
    return (plan.request().method() == Method.MIXED ? "up to " : "")
        + Summary.formula(2 * plan.k())
        + (plan.request().k().isPresent()
            ? ""
            : ", the fewest exponentials; Corollary 3's k_0 = " + plan.nearLinearIndex());
  }

  private static String smoothness(SimulationPlan plan) {
    String lambda = Numbers.text(plan.lambda().value());
    return (plan.lambdaByRegion()
            ? "no Λ for k = " + plan.k() + "; each region has Υ ≤ " + lambda
            : "Λ = " + lambda)
        + (plan.request().method() == Method.CONSTANT
            ? ""
            : ", mean Υ ≤ " + Numbers.text(plan.planned().upsilonMean()))
        + plan.planned()
            .guarantee()
            .map(found -> ", K = " + Numbers.text(found.slope()))
            .orElse("");
  }

  private static void regions(Summary out, SimulationPlan plan) {
    List<FixedOrderSteps> regions = plan.schedule().regions();
    for (FixedOrderSteps region : regions.subList(0, Math.min(regions.size(), MAX_REGIONS_SHOWN))) {
      out.row(
          "  with k = " + region.k(),
          Numbers.count(region.steps())
              + ", from t = "
              + plan.hamiltonian().interval().describe(region.start())
              + " to "
              + plan.hamiltonian().interval().describe(region.end()));
    }
    if (regions.size() > MAX_REGIONS_SHOWN) {
      out.row("", "and " + Numbers.count(regions.size() - MAX_REGIONS_SHOWN, "more region"));
    }
    if (regions.stream().allMatch(region -> region.k() < plan.k())) {
      out.row("", "k = " + plan.k() + " would save nothing at this ε");
    }
  }

  private static void conditions(Summary out, SimulationPlan plan, Gaps gaps) {
    boolean lowered = gaps.tolerance().compareTo(Rational.of(plan.request().epsilon())) < 0;
    out.row(
            "gaps",
            "δ = "
                + Numbers.brief(gaps.halfWidth().multiply(plan.duration()))
                + " at the ends and around "
                + Numbers.count(plan.hamiltonian().pieces().size() - 1L, "breakpoint"))
        .row(
            "conditions 1 and 2",
            "‖H‖ ≤ "
                + Numbers.text(gaps.normMax())
                + (lowered
                    ? "; ε is lowered to " + Numbers.brief(gaps.tolerance())
                    : "; ε is small enough"))
        .row(
            "conditions 3 and 4",
            "n_t and n_H suffice; mesh spacing "
                + Numbers.brief(spacing(plan))
                + " < shortest piece "
                + Numbers.brief(gaps.shortestPiece().multiply(plan.duration())));
  }
}
