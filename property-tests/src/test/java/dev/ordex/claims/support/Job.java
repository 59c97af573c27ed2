package dev.ordex.claims.support;

import dev.ordex.Method;
import dev.ordex.Simulation.Level;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.samples.BasisChange;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Sample;
import dev.ordex.internal.samples.SampleTerm;
import dev.ordex.internal.schedule.Blueprint;
import dev.ordex.internal.schedule.Planner;
import dev.ordex.internal.schedule.Request;
import dev.ordex.internal.simulation.Measurement;
import dev.ordex.internal.sparse.Decomposition;
import dev.ordex.internal.sparse.Part;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalLong;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** A problem with the paper's own plan for it. */
public record Job(Sample sample, Blueprint plan) {
  /** Estimated nanoseconds for one pass over a run's exponentials. */
  private static final double WORK = 6e7;

  public static Job of(Sample sample, Method method, int k, BigDecimal epsilon) {
    return new Job(
        sample,
        Planner.plan(Models.read(sample), Request.of(method, k, epsilon), Models.EXECUTION));
  }

  /**
   * Jobs that can be run at their full r. The interval is shortened until ε = 1 is affordable, and
   * ε is then lowered by as many of the digits that were drawn as still are.
   */
  public static Arbitrary<Job> affordable(Recipe recipe, Method method) {
    // r grows as d^(2+1/k), so only sparse problems leave room for a long interval and a small ε.
    Arbitrary<Sample> samples =
        Arbitraries.oneOf(
            recipe.withSparsity(1).samples(),
            recipe.withSparsity(2).samples(),
            recipe.samples(),
            recipe.samples());
    return Combinators.combine(samples, TrotterCase.INDEX.arbitrary(), Arbitraries.of(0, 2, 4, 6))
        .as((sample, k, digits) -> affordable(sample, method, k, digits));
  }

  private static Job affordable(Sample drawn, Method method, int k, int digits) {
    double steps = Math.max(32, WORK / nanosForStep(drawn, k));
    // A guess at Λ for the first length saves planning over an interval that is far too long.
    double reach =
        steps / (40 * k * Textbook.growth(k) * Math.pow(Math.max(1, drawn.sparsity()), 2));
    Sample sample = shortened(drawn, reach / drawn.interval().length().doubleValue() / 4);
    while (true) {
      Planner planner = new Planner(Models.read(sample), Models.EXECUTION);
      Blueprint plan = planner.plan(Request.of(method, k, BigDecimal.ONE));
      double room = steps / plan.steps().doubleValue();
      if (room >= 1) {
        int lower = (int) Math.min(digits, 2 * k * Math.log10(room));
        return new Job(
            sample,
            lower == 0 ? plan : planner.plan(Request.of(method, k, BigDecimal.valueOf(1, lower))));
      }
      sample = shortened(sample, Math.min(0.7, room));
    }
  }

  private static Sample shortened(Sample sample, double factor) {
    BigDecimal length =
        sample.interval().length().multiply(BigDecimal.valueOf(Math.min(1, factor)));
    return sample.lasting(length.round(new MathContext(2, RoundingMode.FLOOR)));
  }

  private static double nanosForStep(Sample sample, int k) {
    double size = sample.size();
    double nanos = 0;
    for (Part part : Decomposition.of(Models.read(sample)).parts()) {
      nanos += 60 + part.edges().size() * (40 + 4 * size);
    }
    for (SampleTerm term : sample.terms()) {
      nanos += term.basis() == BasisChange.NONE ? 100 : 200 + 4 * size * size * size;
    }
    return 2 * Math.pow(5, k - 1) * nanos;
  }

  public Rational epsilon() {
    return Rational.of(plan.request().epsilon());
  }

  /** ε over a whole number. */
  public Rational share(int parts) {
    return epsilon().divide(Rational.of(parts));
  }

  /** The product d² Λ Δt. */
  public double strength() {
    return plan.sparsity()
        * plan.sparsity()
        * plan.lambda().exact().multiply(plan.duration()).approximate();
  }

  /** 12CMd² 5^(k-1), which every bound on the cost starts with. */
  public BigInteger queriesPerStep() {
    long qubits = sample.qubits();
    long each = 4 * qubits * (Chains.rounds(sample.qubits()) + 2) + 3L * plan.oracle().valueBits();
    return BigInteger.valueOf(12 * each * plan.terms() * plan.sparsity() * plan.sparsity())
        .multiply(BigInteger.valueOf(5).pow(plan.k() - 1));
  }

  /** What {@code ordex simulate} does. */
  public Measurement simulate() {
    return Measurement.of(plan, Level.MATRIX, OptionalLong.empty(), Models.EXECUTION);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "# --method %s --k %d --epsilon %s (r = %d)\n%s",
        plan.request().method().label(),
        plan.k(),
        plan.request().epsilon(),
        plan.steps(),
        sample);
  }
}
