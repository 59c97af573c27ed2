package dev.ordex.internal.propagator;

import dev.ordex.Engine;
import dev.ordex.internal.hamiltonian.AssembledDrive;
import dev.ordex.internal.hamiltonian.DriveAssembler;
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

/**
 * Takes a matrix across a run of pieces by Taylor steps.
 *
 * @param from the progress of the whole job where this part of it starts
 * @param to the progress where it ends
 */
record TaylorWalk(
    Engine engine, Execution execution, DriveAssembler assembler, double from, double to) {
  /**
   * The grid is first chosen for this many steps in each piece; more cost a second run at worst.
   */
  private static final double USUAL_STEPS = 64;

  /** The walk that is between two fractions of this one. */
  TaylorWalk within(double first, double last) {
    return new TaylorWalk(engine, execution, assembler, progress(first), progress(last));
  }

  private double progress(double fraction) {
    return Math.min(to, from + fraction * (to - from));
  }

  void report(double fraction) {
    execution.report("propagator", progress(fraction));
  }

  /** In the cheapest arithmetic that meets the tolerance. */
  Evolved evolve(List<Piece> pieces, MatrixBall start, Magnitude tolerance) {
    return PrecisionRefinement.until(
        tolerance,
        start,
        USUAL_STEPS * pieces.size(),
        format -> pass(pieces, start, tolerance, format, StepTaker.PLAIN));
  }

  /** In the engine's fixed point, with a new taker for each pass. */
  Evolved inFixedPoint(
      List<Piece> pieces,
      MatrixBall start,
      Magnitude tolerance,
      Function<FixedPointFormat, StepTaker> takers) {
    return PrecisionRefinement.inFixedPoint(
        tolerance,
        start,
        USUAL_STEPS * pieces.size(),
        format -> pass(pieces, start, tolerance, format, takers.apply(format)));
  }

  private Evolved pass(
      List<Piece> pieces,
      MatrixBall start,
      Magnitude tolerance,
      FixedPointFormat format,
      StepTaker taker) {
    Evolution evolution = new Evolution(start, format, engine, execution);
    // The tails take at most 3/8 of the tolerance, and rounding has the rest.
    Magnitude share =
        Magnitude.powerOfTwo(Math.min(-3, tolerance.exponentBound() - 3)).divide(pieces.size());
    double seconds = 0;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      int done = i;
      List<AssembledDrive> drives = assembler.next(piece.terms(), start.rows(), format.bits());
      seconds =
          new AdaptiveTaylorStepper(
                  piece,
                  new TaylorStepPlanner(drives, piece.interval(), format, share),
                  evolution,
                  taker,
                  execution)
              .run(seconds, part -> report((done + part) / pieces.size()));
    }
    return evolution.result();
  }
}
