package dev.ordex.internal.propagator;

import dev.ordex.Engine;
import dev.ordex.RefusalException;
import dev.ordex.internal.hamiltonian.DriveAssembler;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.Piece;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.taylor.Evolved;
import dev.ordex.internal.taylor.FixedPointFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The time-ordered exponential U(t_0 + Δt, t_0) of a problem, with a rigorous radius.
 *
 * @param assembler keeps operators that are written out, from one evolution to the next
 */
public record ExactPropagator(
    Hamiltonian hamiltonian, Engine engine, Execution execution, DriveAssembler assembler) {
  /** With nothing written out yet. */
  public ExactPropagator(Hamiltonian hamiltonian, Engine engine, Execution execution) {
    this(hamiltonian, engine, execution, new DriveAssembler(execution));
  }

  /** With the default engine. */
  public ExactPropagator(Hamiltonian hamiltonian, Execution execution) {
    this(hamiltonian, Engine.LIMBS, execution);
  }

  /** A run of pieces that Taylor steps cross, or one shortcut. */
  private interface Leg {
    Evolved cross(MatrixBall start, Magnitude tolerance, TaylorWalk walk);
  }

  /** U, with a radius within the tolerance. */
  public MatrixBall unitary(Magnitude tolerance) {
    return evolve(hamiltonian.identity(), tolerance).matrix();
  }

  /**
   * U times a matrix or a state. The radius is within the tolerance plus the start's own radius.
   *
   * @param start a matrix with one row for each basis state, and a norm of at most 5/4
   */
  public Evolved evolve(MatrixBall start, Magnitude tolerance) {
    if (engine == Engine.APFLOAT) {
      return inFixedPoint(start, tolerance);
    }
    try {
      List<Leg> legs = legs(new Shortcuts(start, tolerance));
      // Together the legs lose under 1/8, so each starts from a norm below 3/2.
      Magnitude each =
          (tolerance.exceeds(Magnitude.powerOfTwo(-3)) ? Magnitude.powerOfTwo(-3) : tolerance)
              .timesPowerOfTwo(Integer.numberOfLeadingZeros(legs.size() - 1) - Integer.SIZE);
      Evolved result = new Evolved(start, Magnitude.ZERO, 0);
      for (int i = 0; i < legs.size(); i++) {
        TaylorWalk part = walk().within((double) i / legs.size(), (i + 1.0) / legs.size());
        Evolved next = legs.get(i).cross(result.rounded().centre(), each, part);
        result =
            new Evolved(
                next.rounded().widen(result.rounded().radius()),
                next.tails().add(result.tails()),
                next.steps() + result.steps());
      }
      return result;
    } catch (RefusalException refusal) {
      throw refusal.at(hamiltonian.source());
    }
  }

  /**
   * The same by Taylor steps in fixed point, which the caller applies.
   *
   * @param takers gives a new taker for each pass; a pass that falls short is run on a finer grid
   */
  public Evolved evolve(
      MatrixBall start, Magnitude tolerance, Function<FixedPointFormat, StepTaker> takers) {
    try {
      return walk().inFixedPoint(hamiltonian.pieces(), start, tolerance, takers);
    } catch (RefusalException refusal) {
      throw refusal.at(hamiltonian.source());
    }
  }

  /** The same by Taylor steps in fixed point alone, which both engines take alike. */
  public Evolved inFixedPoint(MatrixBall start, Magnitude tolerance) {
    return evolve(start, tolerance, format -> StepTaker.PLAIN);
  }

  private TaylorWalk walk() {
    return new TaylorWalk(engine, execution, assembler, 0, 1);
  }

  private List<Leg> legs(Shortcuts shortcuts) {
    List<Leg> legs = new ArrayList<>();
    List<Piece> run = new ArrayList<>();
    double seconds = 0;
    for (Piece piece : hamiltonian.pieces()) {
      Optional<Shortcut> shortcut = shortcuts.across(piece);
      if (shortcut.isEmpty()) {
        run.add(piece);
        continue;
      }
      endRun(run, legs);
      legs.add(shortcut.get()::cross);
      shortcut.get().rest().ifPresent(run::add);
      seconds += shortcut.get().seconds();
    }
    endRun(run, legs);
    execution.requireAffordable(
        seconds, "the constant, diagonal and periodic parts of H", AdaptiveTaylorStepper.REMEDY);
    return legs;
  }

  private static void endRun(List<Piece> run, List<Leg> legs) {
    if (!run.isEmpty()) {
      List<Piece> pieces = List.copyOf(run);
      legs.add((start, tolerance, walk) -> walk.evolve(pieces, start, tolerance));
      run.clear();
    }
  }
}
