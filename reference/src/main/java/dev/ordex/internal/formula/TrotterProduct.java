package dev.ordex.internal.formula;

import dev.ordex.Engine;
import dev.ordex.LimitExceededException;
import dev.ordex.RefusalException;
import dev.ordex.UndefinedValueException;
import dev.ordex.internal.base.Execution;
import dev.ordex.internal.linalg.Evolution;
import dev.ordex.internal.linalg.Evolved;
import dev.ordex.internal.linalg.Forcing;
import dev.ordex.internal.linalg.Grid;
import dev.ordex.internal.linalg.Matrix;
import dev.ordex.internal.linalg.Refinement;
import dev.ordex.internal.linalg.TaylorStep;
import dev.ordex.internal.model.Drive;
import dev.ordex.internal.model.Driven;
import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.model.Piece;
import dev.ordex.internal.model.Span;
import dev.ordex.internal.model.Term;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * A product formula over the terms as the user wrote them, in r equal steps (eq:Ukr). Each
 * exponential is exact to within the radius, whether or not its term is sparse.
 */
public record TrotterProduct(Hamiltonian problem, Splitting splitting, long steps) {
  private static final int GUARD = 64;

  /** The angle of one Taylor step; an exponential that turns further is taken in equal parts. */
  private static final int MOST_ANGLE = 8;

  private static final double SECONDS_TO_PLAN = 2e-5;

  /** The number of exponentials in the whole product. */
  public BigInteger exponentials() {
    return splitting.count(problem.terms().size()).multiply(BigInteger.valueOf(steps));
  }

  /** Gives each exponential in the order in which it acts, with its real time and duration. */
  public void sequence(int bits, Consumer<Factor> action) {
    forEach(bits, (factor, sampler) -> action.accept(factor));
  }

  private void forEach(int bits, BiConsumer<Factor, Sampler> action) {
    Span.Clock clock = problem.span().clock(bits);
    Interval length = clock.length().divide(steps);
    Sampler[] latest = new Sampler[1];
    for (long step = 0; step < steps; step++) {
      long current = step;
      latest[0] = null;
      splitting.forEach(
          problem.terms().size(),
          bits,
          factor -> {
            if (latest[0] == null || !latest[0].isAt(factor.time())) {
              latest[0] = new Sampler(problem.span(), clock, steps, current, factor.time());
            }
            Interval duration = length.multiply(factor.duration());
            action.accept(new Factor(factor.term(), latest[0].time(), duration), latest[0]);
          });
    }
  }

  /**
   * Whether H has a value at each breakpoint that is the middle of a step, where every formula
   * samples it. A form such as abs(t)/t has none.
   */
  public boolean isDefined() {
    Span span = problem.span();
    for (Piece piece : problem.pieces()) {
      Optional<Rational> step =
          span.fractionOf(piece.span().start())
              .rational()
              .map(fraction -> fraction.multiply(Rational.of(steps)).subtract(Rational.HALF))
              .filter(Rational::isInteger);
      if (step.isPresent() && !isDefinedInStep(step.get().numerator().longValue())) {
        return false;
      }
    }
    return true;
  }

  private boolean isDefinedInStep(long step) {
    Span span = problem.span();
    Sampler middle =
        new Sampler(span, span.clock(GUARD), steps, step, Interval.of(Rational.HALF, GUARD));
    try {
      Drive.of(problem.terms()).forEach(drive -> middle.value(drive.shape()));
      return true;
    } catch (UndefinedValueException undefined) {
      return false;
    }
  }

  /** The product, with a radius within the tolerance. */
  public Matrix unitary(Magnitude tolerance, Execution execution) {
    return evolve(problem.identity(), tolerance, execution);
  }

  /**
   * The product times a matrix or a state, within the tolerance plus the start's own radius.
   *
   * @param start a matrix with one row for each basis state, and a norm of at most 3/2
   */
  public Matrix evolve(Matrix start, Magnitude tolerance, Execution execution) {
    try {
      double count = exponentials().doubleValue();
      return Refinement.until(
              tolerance,
              start,
              4 * count,
              grid -> new Run(this, start, tolerance, grid, execution).all())
          .matrix();
    } catch (RefusalException refusal) {
      throw refusal.at(problem.source());
    }
  }

  /** One pass over the exponentials, on one grid. */
  private static final class Run {
    private final TrotterProduct product;
    private final Grid grid;
    private final Execution execution;
    private final Evolution evolution;
    private final List<List<Driven>> terms = new ArrayList<>();
    private final double count;
    private final Magnitude allowed;
    private double seconds;
    private long done;

    Run(TrotterProduct product, Matrix start, Magnitude tolerance, Grid grid, Execution execution) {
      this.product = product;
      this.grid = grid;
      this.execution = execution;
      this.count = product.exponentials().doubleValue();
      this.allowed = Magnitude.powerOfTwo(Math.min(-3, tolerance.bits() - 3)).multiply(1 / count);
      requireAffordable(count * SECONDS_TO_PLAN);
      this.evolution = new Evolution(start, grid, Engine.LIMBS, execution);
      for (Term term : product.problem().terms()) {
        terms.add(Driven.of(List.of(term), start.rows(), grid.bits(), execution));
      }
    }

    Evolved all() {
      product.forEach(grid.bits() + GUARD, this::apply);
      return evolution.result();
    }

    private void apply(Factor factor, Sampler sampler) {
      List<Driven> drives = terms.get(factor.term());
      List<Interval> angles = new ArrayList<>();
      Magnitude total = Magnitude.ZERO;
      for (Driven drive : drives) {
        Interval angle = sampler.value(drive.shape()).multiply(factor.duration());
        angles.add(angle);
        total = total.add(Magnitude.of(angle.largest()).multiply(drive.operator().normBound()));
      }
      double wanted = Math.max(1, Math.ceil(total.toDouble() / MOST_ANGLE));
      if (wanted > 0x1p62) {
        throw new LimitExceededException(
            "an exponential turns through an angle over the limit of 2^65");
      }
      long parts = (long) wanted;
      List<Forcing> forcings = new ArrayList<>();
      for (int a = 0; a < drives.size(); a++) {
        List<Interval> angle = List.of(angles.get(a).divide(parts));
        forcings.add(new Forcing(drives.get(a).operator(), angle, Magnitude.ZERO));
      }
      TaylorStep step =
          TaylorStep.plan(forcings, allowed.multiply(1 / wanted), 64 + grid.bits() / 2, grid)
              .orElseThrow();
      seconds += SECONDS_TO_PLAN + wanted * evolution.seconds(step);
      done++;
      // One sweep over the terms is a fair sample of the whole.
      requireAffordable(seconds * count / Math.max(done, terms.size()));
      for (long part = 0; part < parts; part++) {
        evolution.apply(step);
        execution.report("product formula", (done - 1 + (part + 1) / wanted) / count);
      }
    }

    private void requireAffordable(double estimate) {
      if (estimate > 1) {
        execution.requireAffordable(
            estimate,
            Execution.roughly(count) + " exponentials",
            "use fewer steps or digits, or a lower order");
      }
    }
  }
}
