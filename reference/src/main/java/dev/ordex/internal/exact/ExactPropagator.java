package dev.ordex.internal.exact;

import dev.ordex.Engine;
import dev.ordex.RefusalException;
import dev.ordex.internal.base.Execution;
import dev.ordex.internal.linalg.Evolution;
import dev.ordex.internal.linalg.Evolved;
import dev.ordex.internal.linalg.Grid;
import dev.ordex.internal.linalg.Matrix;
import dev.ordex.internal.linalg.Refinement;
import dev.ordex.internal.model.Driven;
import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.model.Piece;
import dev.ordex.internal.number.Magnitude;
import java.util.List;

/** The time-ordered exponential U(t_0 + Δt, t_0) of a problem, with a rigorous radius. */
public record ExactPropagator(Hamiltonian problem, Engine engine, Execution execution) {
  /**
   * The grid is first chosen for this many steps in each piece; more cost a second run at worst.
   */
  private static final int USUAL_STEPS = 64;

  /** With the default engine. */
  public ExactPropagator(Hamiltonian problem, Execution execution) {
    this(problem, Engine.LIMBS, execution);
  }

  /** U, with a radius within the tolerance. */
  public Matrix unitary(Magnitude tolerance) {
    return evolve(problem.identity(), tolerance).matrix();
  }

  /**
   * U times a matrix or a state. The radius is within the tolerance plus the start's own radius.
   *
   * @param start a matrix with one row for each basis state, and a norm of at most 3/2
   */
  public Evolved evolve(Matrix start, Magnitude tolerance) {
    try {
      double steps = (double) USUAL_STEPS * problem.pieces().size();
      return Refinement.until(tolerance, start, steps, grid -> walk(start, tolerance, grid));
    } catch (RefusalException refusal) {
      throw refusal.at(problem.source());
    }
  }

  private Evolved walk(Matrix start, Magnitude tolerance, Grid grid) {
    Evolution evolution = new Evolution(start, grid, engine, execution);
    List<Piece> pieces = problem.pieces();
    // The tails take at most 3/8 of the tolerance, and rounding has the rest.
    Magnitude share =
        Magnitude.powerOfTwo(Math.min(-3, tolerance.bits() - 3)).divide(pieces.size());
    double seconds = 0;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      int done = i;
      List<Driven> drives = Driven.of(piece.terms(), start.rows(), grid.bits(), execution);
      seconds =
          new Walk(piece, new StepPlanner(drives, piece.span(), grid, share), evolution, execution)
              .run(seconds, part -> execution.report("propagator", (done + part) / pieces.size()));
    }
    return evolution.result();
  }
}
