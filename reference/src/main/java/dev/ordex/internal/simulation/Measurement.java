package dev.ordex.internal.simulation;

import dev.ordex.RefusalException;
import dev.ordex.Simulation.Level;
import dev.ordex.Verdict;
import dev.ordex.internal.base.Arguments;
import dev.ordex.internal.base.Execution;
import dev.ordex.internal.circuit.Circuit;
import dev.ordex.internal.exact.ExactPropagator;
import dev.ordex.internal.linalg.Matrix;
import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.model.Piece;
import dev.ordex.internal.model.Span;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.schedule.Blueprint;
import dev.ordex.internal.schedule.Region;
import dev.ordex.internal.schedule.Schedule;
import dev.ordex.internal.schedule.Stretch;
import dev.ordex.internal.sparse.Decomposition;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;

/**
 * A run of the paper's algorithm, measured against the exact propagator.
 *
 * @param stepsGiven whether r was overridden, so that the paper promises nothing
 * @param precision of the arithmetic that the verdict needed
 */
public record Measurement(
    Blueprint plan,
    Algorithm algorithm,
    Level level,
    boolean stepsGiven,
    int precision,
    Algorithm.Result result,
    Errors errors) {
  /** Radii are brought to 2^-MARGIN of ε at most. Norms themselves are no sharper than that. */
  private static final int MARGIN = 30;

  /** The exact propagator is at least as good as a long product in doubles. */
  private static final int LEAST_EXACT_BITS = 44;

  private static final int MOST_REFINEMENTS = 3;

  /**
   * ‖U - Ũ‖, and the three distances on the way from U to Ũ that bound it.
   *
   * @param gaps from U to the propagator without the neighbourhoods that are left out
   * @param integrator from there to the unrounded product
   * @param roundOff from there to Ũ
   */
  public record Errors(Interval total, Interval gaps, Interval integrator, Interval roundOff) {}

  /** Runs a plan, in doubles and then in finer arithmetic until the verdict is decided. */
  public static Measurement of(
      Blueprint plan, Level level, OptionalLong steps, Execution execution) {
    Hamiltonian problem = plan.problem();
    Supplier<String> advice = () -> Remedies.of(plan, level, steps, execution);
    Algorithm algorithm;
    try {
      Schedule schedule =
          steps.isPresent()
              ? plan.schedule().withSteps(Arguments.steps(steps.getAsLong()))
              : plan.schedule();
      Work.atLeast(problem, schedule, plan.sparsity()).requireAffordable(execution, advice);
      algorithm = Algorithm.of(Decomposition.of(problem), schedule, plan.oracle());
      work(algorithm, level, Algorithm.DOUBLES).requireAffordable(execution, advice);
    } catch (RefusalException refusal) {
      throw refusal.at(problem.source());
    }
    int wanted = MARGIN + epsilon(plan).pow(-1).ceiling().bitLength();
    Magnitude tolerance = Magnitude.powerOfTwo(-Math.max(LEAST_EXACT_BITS, wanted));
    Matrix exact = new ExactPropagator(problem, execution).unitary(tolerance);
    Optional<Matrix> kept =
        withoutGaps(problem, algorithm.schedule())
            .map(rest -> new ExactPropagator(rest, execution).unitary(tolerance));
    int precision = Algorithm.DOUBLES;
    for (int refinements = 0; ; refinements++) {
      Algorithm.Result result = algorithm.run(level, precision, execution);
      Matrix unrounded = algorithm.unrounded(precision, execution);
      Errors errors =
          new Errors(
              exact.distanceTo(result.unitary()),
              kept.map(exact::distanceTo).orElse(Interval.ZERO),
              kept.orElse(exact).distanceTo(unrounded),
              unrounded.distanceTo(result.unitary()));
      Measurement measured =
          new Measurement(plan, algorithm, level, steps.isPresent(), precision, result, errors);
      precision = refinements == 0 ? wanted + Long.SIZE : 2 * precision;
      if (measured.verdict() != Verdict.UNDECIDED
          || result.unitary().radius().bits() <= -wanted
          || refinements == MOST_REFINEMENTS
          || !work(algorithm, level, precision).isAffordable(execution)) {
        return measured;
      }
    }
  }

  private static Work work(Algorithm algorithm, Level level, int precision) {
    return Work.of(algorithm, Source.of(level), precision)
        .andThen(Work.of(algorithm, Source.UNROUNDED, precision));
  }

  private static Rational epsilon(Blueprint plan) {
    return Rational.of(plan.request().epsilon());
  }

  /** The problem on the stretches that a schedule covers, if that leaves anything out. */
  private static Optional<Hamiltonian> withoutGaps(Hamiltonian problem, Schedule schedule) {
    List<Piece> pieces = new ArrayList<>();
    Rational covered = Rational.ZERO;
    for (Stretch stretch : schedule.regions().stream().map(Region::stretch).distinct().toList()) {
      Piece piece = problem.pieces().get(stretch.piece());
      Span span = problem.span().between(stretch.from(), stretch.to());
      pieces.add(new Piece(span, piece.terms(), piece.singularStart(), piece.singularEnd()));
      covered = covered.add(stretch.length());
    }
    if (covered.equals(Rational.ONE)) {
      return Optional.empty();
    }
    return Optional.of(
        new Hamiltonian(
            problem.source(),
            problem.register(),
            problem.span(),
            problem.terms(),
            pieces,
            problem.bounds(),
            problem.assumed()));
  }

  /** Whether the error is within ε and, unless r was overridden, each count within its bound. */
  public Verdict verdict() {
    return stepsGiven || isWithinCost() ? errors.total().atMost(epsilon(plan)) : Verdict.VIOLATED;
  }

  /** Whether no count is above the plan's. */
  public boolean isWithinCost() {
    Counts counts = result.counts();
    return isAtMost(counts.exponentials(), plan.exponentials())
        && isAtMost(counts.basisChanges(), plan.basisChanges())
        && isAtMost(counts.queries(), plan.queries());
  }

  private static boolean isAtMost(long counted, BigInteger bound) {
    return BigInteger.valueOf(counted).compareTo(bound) <= 0;
  }

  /** The steps that were run. */
  public BigInteger steps() {
    return algorithm.schedule().steps();
  }

  /** The one-sparse parts that are not empty. */
  public int parts() {
    return algorithm.decomposition().parts().size();
  }

  /** The qubits of the circuit's registers, those of the system included. */
  public int qubits() {
    return Circuit.qubits(algorithm.decomposition().colouring(0));
  }

  /** The decimal places of Ũ that its radius leaves worth printing. */
  public int digits() {
    return (int) Math.max(3, Math.min(precision, -result.unitary().radius().bits()) * 0.302 + 1);
  }
}
