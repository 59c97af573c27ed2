package dev.ordex.internal.paper.run;

import dev.ordex.RefusalException;
import dev.ordex.Simulation.Level;
import dev.ordex.Verdict;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.Piece;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.circuit.OneSparseCircuit;
import dev.ordex.internal.paper.oracle.Decomposition;
import dev.ordex.internal.paper.plan.FixedOrderSteps;
import dev.ordex.internal.paper.plan.Schedule;
import dev.ordex.internal.paper.plan.SimulationPlan;
import dev.ordex.internal.paper.plan.Subinterval;
import dev.ordex.internal.propagator.ExactPropagator;
import dev.ordex.internal.runtime.Arguments;
import dev.ordex.internal.runtime.Execution;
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
public record SimulationResult(
    SimulationPlan plan,
    Algorithm algorithm,
    Level level,
    boolean stepsGiven,
    int precision,
    Algorithm.Result result,
    Errors errors) {
  /**
   * Refining stops once the radius is this many bits below ε, since norms are no sharper than that.
   */
  private static final int MARGIN_BITS = 30;

  /** The exact propagator is at least as good as a long product in doubles. */
  private static final int MIN_EXACT_BITS = 44;

  /** Runs in interval arithmetic after the one in doubles; each doubles the bits of the last. */
  private static final int MAX_REFINEMENTS = 3;

  /** log₁₀ 2, rounded up. */
  private static final double DIGITS_PER_BIT = 0.302;

  /**
   * ‖U - Ũ‖, and the three distances on the way from U to Ũ that bound it.
   *
   * @param gaps from U to the propagator without the neighbourhoods that are left out
   * @param integrator from there to the unrounded product
   * @param roundOff from there to Ũ
   */
  public record Errors(Interval total, Interval gaps, Interval integrator, Interval roundOff) {}

  /** Runs a plan, in doubles and then in finer arithmetic until the verdict is decided. */
  public static SimulationResult of(
      SimulationPlan plan, Level level, OptionalLong steps, Execution execution) {
    Hamiltonian hamiltonian = plan.hamiltonian();
    Supplier<String> advice = () -> Remedies.of(plan, level, steps, execution);
    Algorithm algorithm;
    try {
      Schedule schedule =
          steps.isPresent()
              ? plan.schedule().withSteps(Arguments.steps(steps.getAsLong()))
              : plan.schedule();
      RunEstimate.atLeast(hamiltonian, schedule, plan.sparsity())
          .requireAffordable(execution, advice);
      algorithm = Algorithm.of(Decomposition.of(hamiltonian), schedule, plan.oracle());
      work(algorithm, level, Algorithm.DOUBLES).requireAffordable(execution, advice);
    } catch (RefusalException refusal) {
      throw refusal.at(hamiltonian.source());
    }
    int wanted = MARGIN_BITS + epsilon(plan).pow(-1).ceiling().bitLength();
    Magnitude tolerance = Magnitude.powerOfTwo(-Math.max(MIN_EXACT_BITS, wanted));
    MatrixBall exact = new ExactPropagator(hamiltonian, execution).unitary(tolerance);
    Optional<MatrixBall> kept =
        withoutGaps(hamiltonian, algorithm.schedule())
            .map(rest -> new ExactPropagator(rest, execution).unitary(tolerance));
    int precision = Algorithm.DOUBLES;
    for (int refinements = 0; ; refinements++) {
      Algorithm.Result result = algorithm.run(level, precision, execution);
      MatrixBall unrounded = algorithm.unrounded(precision, execution);
      Errors errors =
          new Errors(
              exact.distanceTo(result.unitary()),
              kept.map(exact::distanceTo).orElse(Interval.ZERO),
              kept.orElse(exact).distanceTo(unrounded),
              unrounded.distanceTo(result.unitary()));
      SimulationResult measured =
          new SimulationResult(
              plan, algorithm, level, steps.isPresent(), precision, result, errors);
      precision = refinements == 0 ? wanted + Long.SIZE : 2 * precision;
      if (measured.verdict() != Verdict.UNDECIDED
          || result.unitary().radius().exponentBound() <= -wanted
          || refinements == MAX_REFINEMENTS
          || !work(algorithm, level, precision).isAffordable(execution)) {
        return measured;
      }
    }
  }

  private static RunEstimate work(Algorithm algorithm, Level level, int precision) {
    return RunEstimate.of(algorithm, ExponentialSource.of(level), precision)
        .andThen(RunEstimate.of(algorithm, ExponentialSource.UNROUNDED, precision));
  }

  private static Rational epsilon(SimulationPlan plan) {
    return Rational.of(plan.request().epsilon());
  }

  /** The problem on the subintervals that a schedule covers, if that leaves anything out. */
  private static Optional<Hamiltonian> withoutGaps(Hamiltonian hamiltonian, Schedule schedule) {
    List<Piece> pieces = new ArrayList<>();
    Rational covered = Rational.ZERO;
    for (Subinterval subinterval :
        schedule.regions().stream().map(FixedOrderSteps::subinterval).distinct().toList()) {
      Piece piece = hamiltonian.pieces().get(subinterval.piece());
      TimeInterval interval = hamiltonian.interval().between(subinterval.from(), subinterval.to());
      pieces.add(new Piece(interval, piece.terms(), piece.singularStart(), piece.singularEnd()));
      covered = covered.add(subinterval.length());
    }
    if (covered.equals(Rational.ONE)) {
      return Optional.empty();
    }
    return Optional.of(
        new Hamiltonian(
            hamiltonian.source(),
            hamiltonian.register(),
            hamiltonian.interval(),
            hamiltonian.terms(),
            pieces,
            hamiltonian.bounds(),
            hamiltonian.assumed()));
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
    return OneSparseCircuit.qubits(algorithm.decomposition().colouring(0));
  }

  /** The decimal places of Ũ that its radius leaves worth printing. */
  public int digits() {
    return (int)
        Math.max(
            3,
            Math.min(precision, -result.unitary().radius().exponentBound()) * DIGITS_PER_BIT + 1);
  }
}
