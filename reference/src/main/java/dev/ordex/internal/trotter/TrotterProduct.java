package dev.ordex.internal.trotter;

import dev.ordex.Engine;
import dev.ordex.LimitExceededException;
import dev.ordex.RefusalException;
import dev.ordex.UndefinedValueException;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.hamiltonian.AssembledDrive;
import dev.ordex.internal.hamiltonian.Drive;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.hamiltonian.Piece;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.suzuki.Factor;
import dev.ordex.internal.paper.suzuki.Splitting;
import dev.ordex.internal.runtime.CostModel;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.taylor.Evolution;
import dev.ordex.internal.taylor.Evolved;
import dev.ordex.internal.taylor.ExpandedDrive;
import dev.ordex.internal.taylor.FixedPointFormat;
import dev.ordex.internal.taylor.PrecisionRefinement;
import dev.ordex.internal.taylor.TaylorStep;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * A product formula over the terms as the user wrote them, in r equal steps, Eq. (11). Each
 * exponential is exact to within the radius, whether or not its term is sparse.
 */
public record TrotterProduct(Hamiltonian hamiltonian, Splitting splitting, long steps) {
  /**
   * Bits that times and coefficients carry beyond the matrix's, so that their rounding is a
   * negligible part of the radius. The radius counts that rounding whatever this is.
   */
  private static final int GUARD_BITS = 64;

  /**
   * The largest ‖H‖ × duration of one Taylor step; a larger exponential is taken in equal parts.
   * Fewer parts need longer series, and lose more bits to cancellation. Any value is correct.
   */
  private static final int MAX_ANGLE = 8;

  /** The number of exponentials in the whole product. */
  public BigInteger exponentials() {
    return splitting.count(hamiltonian.terms().size()).multiply(BigInteger.valueOf(steps));
  }

  /** Gives each exponential in the order in which it acts, with its real time and duration. */
  public void sequence(int bits, Consumer<Factor> action) {
    forEach(bits, (factor, sampler) -> action.accept(factor));
  }

  void forEach(int bits, BiConsumer<Factor, CoefficientSampler> action) {
    TimeInterval.Clock clock = hamiltonian.interval().clock(bits);
    Interval length = clock.length().divide(steps);
    CoefficientSampler[] latest = new CoefficientSampler[1];
    for (long step = 0; step < steps; step++) {
      long current = step;
      latest[0] = null;
      splitting.forEach(
          hamiltonian.terms().size(),
          bits,
          factor -> {
            if (latest[0] == null || !latest[0].isAt(factor.time())) {
              latest[0] =
                  new CoefficientSampler(
                      hamiltonian.interval(), clock, steps, current, factor.time());
            }
            Interval duration = length.multiply(factor.duration());
            action.accept(new Factor(factor.term(), latest[0].time(), duration), latest[0]);
          });
    }
  }

  /**
   * Whether H has a value at each breakpoint that falls on the middle of a step, which every
   * formula samples. For example, abs(t)/t has no value at its breakpoint t = 0.
   */
  public boolean isDefined() {
    TimeInterval interval = hamiltonian.interval();
    for (Piece piece : hamiltonian.pieces()) {
      Optional<Rational> step =
          interval
              .fractionOf(piece.interval().start())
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
    TimeInterval interval = hamiltonian.interval();
    CoefficientSampler middle =
        new CoefficientSampler(
            interval,
            interval.clock(GUARD_BITS),
            steps,
            step,
            Interval.of(Rational.HALF, GUARD_BITS));
    try {
      Drive.of(hamiltonian.terms()).forEach(drive -> middle.value(drive.coefficient()));
      return true;
    } catch (UndefinedValueException undefined) {
      return false;
    }
  }

  /** The product, with a radius within the tolerance. */
  public MatrixBall unitary(Magnitude tolerance, Execution execution) {
    return evolve(hamiltonian.identity(), tolerance, execution);
  }

  /**
   * The product times a matrix or a state, within the tolerance plus the start's own radius.
   *
   * @param start a matrix with one row for each basis state, and a norm of at most 3/2
   */
  public MatrixBall evolve(MatrixBall start, Magnitude tolerance, Execution execution) {
    try {
      // The first precision allows for a few roundings in each exponential; it is raised if need
      // be.
      double count = exponentials().doubleValue();
      return PrecisionRefinement.until(
              tolerance,
              start,
              4 * count,
              format -> new Multiplication(this, start, tolerance, format, execution).multiplyAll())
          .matrix();
    } catch (RefusalException refusal) {
      throw refusal.at(hamiltonian.source());
    }
  }

  /** Multiplies out all the exponentials once, in one fixed-point format. */
  private static final class Multiplication {
    private final TrotterProduct product;
    private final FixedPointFormat format;
    private final Execution execution;
    private final Evolution evolution;
    private final List<List<AssembledDrive>> terms = new ArrayList<>();
    private final double count;

    /** The truncation that one exponential may leave: all together, 1/4 of the tolerance. */
    private final Magnitude truncationEach;

    private double seconds;
    private long done;

    Multiplication(
        TrotterProduct product,
        MatrixBall start,
        Magnitude tolerance,
        FixedPointFormat format,
        Execution execution) {
      this.product = product;
      this.format = format;
      this.execution = execution;
      this.count = product.exponentials().doubleValue();
      this.truncationEach =
          Magnitude.powerOfTwo(Math.min(-3, tolerance.exponentBound() - 3)).multiply(1 / count);
      requireAffordable(count * CostModel.PLAN_EXPONENTIAL);
      this.evolution = new Evolution(start, format, Engine.LIMBS, execution);
      for (HamiltonianTerm term : product.hamiltonian().terms()) {
        terms.add(AssembledDrive.of(List.of(term), start.rows(), format.bits(), execution));
      }
    }

    Evolved multiplyAll() {
      product.forEach(format.bits() + GUARD_BITS, this::apply);
      return evolution.result();
    }

    private void apply(Factor factor, CoefficientSampler sampler) {
      List<AssembledDrive> drives = terms.get(factor.term());
      List<Interval> angles = new ArrayList<>();
      Magnitude total = Magnitude.ZERO;
      for (AssembledDrive drive : drives) {
        Interval angle = sampler.value(drive.coefficient()).multiply(factor.duration());
        angles.add(angle);
        total = total.add(Magnitude.of(angle.largest()).multiply(drive.operator().normBound()));
      }
      double partCount = Math.max(1, Math.ceil(total.toDouble() / MAX_ANGLE));
      if (partCount > 0x1p62) {
        throw new LimitExceededException(
            "an exponential rotates by an angle over the limit of 2^65");
      }
      long parts = (long) partCount;
      List<ExpandedDrive> expanded = new ArrayList<>();
      for (int a = 0; a < drives.size(); a++) {
        List<Interval> angle = List.of(angles.get(a).divide(parts));
        expanded.add(new ExpandedDrive(drives.get(a).operator(), angle, Magnitude.ZERO));
      }
      TaylorStep step =
          TaylorStep.plan(
                  expanded, truncationEach.multiply(1 / partCount), 64 + format.bits() / 2, format)
              .orElseThrow();
      seconds += CostModel.PLAN_EXPONENTIAL + partCount * evolution.seconds(step);
      done++;
      // One sweep over the terms is a fair sample of the whole.
      requireAffordable(seconds * count / Math.max(done, terms.size()));
      for (long part = 0; part < parts; part++) {
        evolution.apply(step);
        execution.report("product formula", (done - 1 + (part + 1) / partCount) / count);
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
