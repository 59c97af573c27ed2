package dev.ordex.internal.trotter;

import dev.ordex.Verdict;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.suzuki.Splitting;
import dev.ordex.internal.propagator.ExactPropagator;
import dev.ordex.internal.runtime.Execution;
import java.util.HashMap;
import java.util.Map;

/**
 * The fewest equal steps found with which a product formula certifiably reaches ε. One step fewer
 * does not; but the error need not fall as steps are added, so a still smaller count might.
 *
 * @param exhaustive whether every smaller count was tried, and certainly fails
 */
public record FewestSteps(TrotterProduct product, boolean exhaustive) {
  /** Searches for the formula of an order, 1 or 2k. */
  public static FewestSteps of(
      Hamiltonian hamiltonian, int order, Rational epsilon, Execution execution) {
    return new Search(hamiltonian, order, epsilon, execution).run();
  }

  private static final class Search {
    /** Counts up to this are tried one by one, since their errors seldom follow the power law. */
    private static final int MAX_SEQUENTIAL_STEPS = 8;

    /**
     * On a small problem, every count below a result up to this is tried too. Both limits trade
     * time against how often the result is {@link FewestSteps#exhaustive}.
     */
    private static final int MAX_EXHAUSTIVE_STEPS = 64;

    private static final int MAX_EXHAUSTIVE_QUBITS = 4;

    /** Errors are enclosed to 2^-30 ε, so only a count whose error is that near ε is undecided. */
    private static final int TOLERANCE_BITS = 30;

    /**
     * How far a measured order may be from the formula's, as a share, for a guess to be trusted.
     */
    private static final double ORDER_TOLERANCE = 0.2;

    private final Hamiltonian hamiltonian;
    private final int order;
    private final Rational epsilon;
    private final Execution execution;
    private final Magnitude tolerance;
    private final MatrixBall exact;
    private final Map<Long, Interval> errors = new HashMap<>();

    Search(Hamiltonian hamiltonian, int order, Rational epsilon, Execution execution) {
      this.hamiltonian = hamiltonian;
      this.order = order;
      this.epsilon = epsilon;
      this.execution = execution;
      this.tolerance =
          Magnitude.of(Interval.of(epsilon, Interval.BASE_BITS).lower())
              .timesPowerOfTwo(-TOLERANCE_BITS);
      this.exact = new ExactPropagator(hamiltonian, execution).unitary(tolerance);
    }

    FewestSteps run() {
      long failing = 0;
      long reaching = 1;
      while (!reaches(reaching)) {
        long next = reaching < MAX_SEQUENTIAL_STEPS ? reaching + 1 : nextGuess(failing, reaching);
        failing = reaching;
        reaching = next;
      }
      for (int round = 1; reaching - failing > 1; round++) {
        // Two guesses from the power law usually settle it; halving bounds the worst case.
        long guess = round % 3 == 0 ? failing + (reaching - failing) / 2 : predict(reaching);
        guess = Math.max(failing + 1, Math.min(reaching - 1, guess));
        if (reaches(guess)) {
          reaching = guess;
        } else {
          failing = guess;
        }
      }
      boolean exhaustive =
          reaching
              <= (hamiltonian.register().paddedQubits() <= MAX_EXHAUSTIVE_QUBITS
                  ? MAX_EXHAUSTIVE_STEPS
                  : MAX_SEQUENTIAL_STEPS + 1);
      boolean certain = exhaustive;
      for (long steps = 1; exhaustive && steps < reaching; steps++) {
        Verdict outcome = error(steps).atMost(epsilon);
        certain &= outcome != Verdict.UNDECIDED;
        reaching = outcome == Verdict.HOLDS ? steps : reaching;
      }
      return new FewestSteps(product(reaching), certain);
    }

    /**
     * The next count to try after two that failed. It is the prediction if the error fell at the
     * formula's order between them, and otherwise 1.25 to 4 times the last count.
     */
    private long nextGuess(long before, long steps) {
      double measured =
          (logErrorRatio(before) - logErrorRatio(steps)) / StrictMath.log((double) steps / before);
      long predicted = Math.max(predict(steps), steps + 1);
      boolean followsOrder = Math.abs(measured - order) < ORDER_TOLERANCE * order;
      return followsOrder ? predicted : Math.min(Math.max(predicted, steps + steps / 4), 4 * steps);
    }

    /** The count that reaches ε if the error falls as steps^-order from this one. */
    private long predict(long steps) {
      return (long)
          Math.min(0x1p60, Math.ceil(steps * StrictMath.exp(logErrorRatio(steps) / order)));
    }

    /** log(error / ε). */
    private double logErrorRatio(long steps) {
      Interval upper = Interval.point(error(steps).upper(), Interval.BASE_BITS);
      return Functions.log(upper.divide(Interval.of(epsilon, Interval.BASE_BITS))).approximate();
    }

    private boolean reaches(long steps) {
      return error(steps).atMost(epsilon) == Verdict.HOLDS;
    }

    private Interval error(long steps) {
      return errors.computeIfAbsent(
          steps, r -> exact.distanceTo(product(r).unitary(tolerance, execution)));
    }

    /**
     * The product of so many steps, or of the next count that samples H only where it is defined.
     */
    private TrotterProduct product(long steps) {
      TrotterProduct product = new TrotterProduct(hamiltonian, Splitting.ofOrder(order), steps);
      return product.isDefined() ? product : product(steps + 1);
    }
  }
}
