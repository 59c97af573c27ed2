package dev.ordex.claims.support;

import dev.ordex.Method;
import dev.ordex.Simulation.Level;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.paper.oracle.Decomposition;
import dev.ordex.internal.paper.oracle.OneSparsePart;
import dev.ordex.internal.paper.plan.PlanRequest;
import dev.ordex.internal.paper.plan.Planner;
import dev.ordex.internal.paper.plan.SimulationPlan;
import dev.ordex.internal.runtime.CostModel;
import dev.ordex.internal.samples.BasisChange;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Range;
import dev.ordex.internal.samples.Recipe.Time;
import dev.ordex.internal.samples.Sample;
import dev.ordex.internal.samples.SampleTerm;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/**
 * Draws jobs that can be run at the paper's full r. That r grows as d^(2+1/k), so an interval is
 * shortened until its run is affordable. ε shrinks with it, or doing nothing would soon meet ε.
 */
public record FullRuns(Recipe recipe, Method method) {
  /** Estimated seconds for one pass over a run's exponentials: it sets the suite's length. */
  private static final double WORK = 0.06;

  /** A run has room for so many steps, whatever they cost: each piece and cell needs a few. */
  private static final int MIN_STEPS = 32;

  /** Jobs with ‖U - 1‖ ≥ 10ε, unless U is 1. ε is then lowered by up to six digits. */
  public Arbitrary<Job> discriminating() {
    return jobs(nonzero(recipe), TrotterCase.INDEX, Level.MATRIX);
  }

  /** The same, sized for the circuit, whose exponentials cost some fifty times as much. */
  public Arbitrary<Job> forGates() {
    return jobs(nonzero(recipe.withQubits(1, 3)), new Range(1, 2), Level.GATES);
  }

  /** Jobs at the edge of the hypotheses: ε = 1, which a weak or zero H makes the paper clamp. */
  public Arbitrary<Job> loose() {
    Arbitrary<Sample> samples =
        recipe.time() == Time.SMOOTH
            ? Arbitraries.oneOf(mostlySparse(recipe), recipe.with(Time.ZERO).samples())
            : mostlySparse(recipe);
    return Combinators.combine(samples, TrotterCase.INDEX.arbitrary())
        .as((sample, k) -> affordable(sample, k, Level.MATRIX, hamiltonian -> BigDecimal.ONE, 0));
  }

  /** Both kinds, for a statement that does not compare with U. */
  public Arbitrary<Job> any() {
    return Arbitraries.frequencyOf(Tuple.of(3, discriminating()), Tuple.of(1, loose()));
  }

  /** A tenth of ‖U - 1‖, rounded down to two digits, or 1 if U cannot be told from 1. */
  public static BigDecimal discriminatingEpsilon(Hamiltonian hamiltonian) {
    double distance =
        Models.exact(hamiltonian, 56).distanceTo(hamiltonian.identity()).approximate();
    return distance < 1e-12
        ? BigDecimal.ONE
        : BigDecimal.valueOf(distance / 10.01).round(new MathContext(2, RoundingMode.FLOOR));
  }

  private static Arbitrary<Sample> nonzero(Recipe recipe) {
    return recipe.time() == Time.SMOOTH
        ? Arbitraries.frequencyOf(
            Tuple.of(11, mostlySparse(recipe.with(Time.NONZERO))),
            Tuple.of(1, mostlySparse(recipe.with(Time.CONSTANT))))
        : mostlySparse(recipe);
  }

  /** Only sparse problems leave room for a long interval and a small ε. */
  private static Arbitrary<Sample> mostlySparse(Recipe recipe) {
    return Arbitraries.oneOf(
        recipe.withSparsity(1).samples(),
        recipe.withSparsity(2).samples(),
        recipe.samples(),
        recipe.samples());
  }

  private Arbitrary<Job> jobs(Arbitrary<Sample> samples, Range index, Level level) {
    return Combinators.combine(samples, index.arbitrary(), Arbitraries.of(0, 2, 4, 6))
        .as(
            (sample, k, digits) ->
                affordable(sample, k, level, FullRuns::discriminatingEpsilon, digits));
  }

  /** Shortens the interval until its largest ε is affordable, then lowers ε while it stays so. */
  private Job affordable(
      Sample drawn, int k, Level level, Function<Hamiltonian, BigDecimal> largest, int digits) {
    double steps = Math.max(MIN_STEPS, WORK / secondsForStep(drawn, k, level));
    // A guess at Λ for the first length saves planning over an interval that is far too long.
    double reach =
        steps / (40 * k * Textbook.growth(k) * Math.pow(Math.max(1, drawn.sparsity()), 2));
    Sample sample = shortened(drawn, reach / drawn.interval().length().doubleValue() / 8);
    while (true) {
      Hamiltonian hamiltonian = Models.read(sample);
      BigDecimal epsilon = largest.apply(hamiltonian);
      Planner planner = new Planner(hamiltonian, Models.EXECUTION);
      SimulationPlan plan = planner.plan(PlanRequest.of(method, k, epsilon));
      double room = steps / plan.steps().doubleValue();
      if (room >= 1) {
        int lower = (int) Math.min(digits, 2 * k * Math.log10(room));
        return new Job(
            sample,
            lower == 0
                ? plan
                : planner.plan(PlanRequest.of(method, k, epsilon.movePointLeft(lower))));
      }
      sample = shortened(sample, 0.8 * room);
    }
  }

  private static Sample shortened(Sample sample, double factor) {
    BigDecimal length =
        sample.interval().length().multiply(BigDecimal.valueOf(Math.min(1, factor)));
    return sample.lasting(length.round(new MathContext(2, RoundingMode.FLOOR)));
  }

  /** The estimate uses counts alone, so every machine draws the same cases. */
  private static double secondsForStep(Sample sample, int k, Level level) {
    double size = sample.size();
    double seconds = 0;
    for (OneSparsePart part : Decomposition.of(Models.read(sample)).parts()) {
      seconds +=
          level == Level.GATES
              ? CostModel.smallCircuit(size)
              : CostModel.smallExponential(size, part.edges().size());
    }
    for (SampleTerm term : sample.terms()) {
      seconds += CostModel.smallTerm(size, term.basis() != BasisChange.NONE);
    }
    return 2 * Math.pow(5, k - 1) * seconds;
  }
}
