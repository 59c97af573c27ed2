package dev.ordex.internal.propagator;

import dev.ordex.Engine;
import dev.ordex.RefusalException;
import dev.ordex.internal.hamiltonian.AssembledDrive;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.Piece;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.taylor.Evolution;
import dev.ordex.internal.taylor.Evolved;
import dev.ordex.internal.taylor.FixedPointFormat;
import dev.ordex.internal.taylor.PrecisionRefinement;
import java.util.List;
import java.util.function.Function;

/** The time-ordered exponential U(t_0 + Δt, t_0) of a problem, with a rigorous radius. */
public record ExactPropagator(Hamiltonian hamiltonian, Engine engine, Execution execution) {
  /**
   * The grid is first chosen for this many steps in each piece; more cost a second run at worst.
   */
  private static final int USUAL_STEPS = 64;

  /** With the default engine. */
  public ExactPropagator(Hamiltonian hamiltonian, Execution execution) {
    this(hamiltonian, Engine.LIMBS, execution);
  }

  /** U, with a radius within the tolerance. */
  public MatrixBall unitary(Magnitude tolerance) {
    return evolve(hamiltonian.identity(), tolerance).matrix();
  }

  /**
   * U times a matrix or a state. The radius is within the tolerance plus the start's own radius.
   *
   * @param start a matrix with one row for each basis state, and a norm of at most 3/2
   */
  public Evolved evolve(MatrixBall start, Magnitude tolerance) {
    if (engine == Engine.APFLOAT) {
      return inFixedPoint(start, tolerance);
    }
    try {
      return PrecisionRefinement.until(
          tolerance,
          start,
          usualSteps(),
          format -> walk(start, tolerance, format, StepTaker.PLAIN));
    } catch (RefusalException refusal) {
      throw refusal.at(hamiltonian.source());
    }
  }

  /**
   * The same in fixed point, with the steps applied by the caller.
   *
   * @param takers gives a new taker for each pass; a pass that falls short is run on a finer grid
   */
  public Evolved evolve(
      MatrixBall start, Magnitude tolerance, Function<FixedPointFormat, StepTaker> takers) {
    try {
      return PrecisionRefinement.inFixedPoint(
          tolerance,
          start,
          usualSteps(),
          format -> walk(start, tolerance, format, takers.apply(format)));
    } catch (RefusalException refusal) {
      throw refusal.at(hamiltonian.source());
    }
  }

  /** The same by Taylor steps in fixed point alone, which both engines take alike. */
  public Evolved inFixedPoint(MatrixBall start, Magnitude tolerance) {
    return evolve(start, tolerance, format -> StepTaker.PLAIN);
  }

  private double usualSteps() {
    return (double) USUAL_STEPS * hamiltonian.pieces().size();
  }

  private Evolved walk(
      MatrixBall start, Magnitude tolerance, FixedPointFormat format, StepTaker taker) {
    Evolution evolution = new Evolution(start, format, engine, execution);
    List<Piece> pieces = hamiltonian.pieces();
    // The tails take at most 3/8 of the tolerance, and rounding has the rest.
    Magnitude share =
        Magnitude.powerOfTwo(Math.min(-3, tolerance.exponentBound() - 3)).divide(pieces.size());
    double seconds = 0;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      int done = i;
      List<AssembledDrive> drives =
          AssembledDrive.of(piece.terms(), start.rows(), format.bits(), execution);
      seconds =
          new AdaptiveTaylorStepper(
                  piece,
                  new TaylorStepPlanner(drives, piece.interval(), format, share),
                  evolution,
                  taker,
                  execution)
              .run(seconds, part -> execution.report("propagator", (done + part) / pieces.size()));
    }
    return evolution.result();
  }
}
