package dev.ordex.internal.paper.run;

import dev.ordex.internal.hamiltonian.Basis;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.paper.oracle.OneSparsePart;
import dev.ordex.internal.paper.plan.FixedOrderSteps;
import dev.ordex.internal.paper.plan.Schedule;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.spec.Costs;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * An estimate of a run's time on one core and of its memory, from counts alone.
 *
 * @param k the highest of the run
 */
record RunEstimate(double exponentials, double seconds, double bytes, int k) {
  /** For an entry of a matrix of doubles, in one exponential. */
  private static final double SECONDS_PER_ENTRY = 2e-9;

  /** For an entry in each of the fixed-point matrices that portions and errors need. */
  private static final double BYTES_PER_ENTRY = 1500;

  /** A lower bound that needs no decomposition: the fullest row is spread over d parts. */
  static RunEstimate atLeast(Hamiltonian hamiltonian, Schedule schedule, int sparsity) {
    double size = hamiltonian.register().matrixSize("plan goes further");
    double summands = hamiltonian.terms().stream().mapToLong(term -> term.summands().size()).sum();
    double exponentials = 0;
    for (FixedOrderSteps region : summands == 0 ? List.<FixedOrderSteps>of() : schedule.regions()) {
      exponentials +=
          Costs.exponentialsPerStep(region.k(), sparsity).multiply(region.steps()).doubleValue();
    }
    double seconds = exponentials * SECONDS_PER_ENTRY * size + 1e-7 * size * sparsity * sparsity;
    return new RunEstimate(
        exponentials, seconds, BYTES_PER_ENTRY * size * size, highestIndex(schedule));
  }

  static RunEstimate of(Algorithm algorithm, ExponentialSource source, int precision) {
    List<OneSparsePart> parts = algorithm.decomposition().parts();
    double exponentials = 0;
    double longest = 0;
    for (FixedOrderSteps region :
        parts.isEmpty() ? List.<FixedOrderSteps>of() : algorithm.schedule().regions()) {
      double each = algorithm.splittings().apply(region.k()).count(parts.size()).doubleValue();
      exponentials += each * region.steps().doubleValue();
      longest = Math.max(longest, each);
    }
    double size = algorithm.size();
    double seconds = exponentials * secondsForEach(algorithm, source, precision);
    return new RunEstimate(
        exponentials,
        seconds + secondsToMultiply(algorithm),
        BYTES_PER_ENTRY * size * size + StepFormula.BYTES_PER_SLOT * longest,
        highestIndex(algorithm.schedule()));
  }

  private static int highestIndex(Schedule schedule) {
    return schedule.regions().stream().mapToInt(FixedOrderSteps::k).max().orElse(1);
  }

  /** One product of two full matrices in fixed point. */
  static double secondsToMultiply(Algorithm algorithm) {
    return 2.5e-7 * Math.pow(algorithm.size(), 3);
  }

  private static double secondsForEach(
      Algorithm algorithm, ExponentialSource source, int precision) {
    List<OneSparsePart> parts = algorithm.decomposition().parts();
    double size = algorithm.size();
    double edges = parts.stream().mapToInt(part -> part.edges().size()).average().orElse(0);
    double changes =
        2.0
            * algorithm.decomposition().hamiltonian().terms().stream()
                .filter(term -> !term.basis().equals(Basis.Named.COMPUTATIONAL))
                .count()
            / Math.max(1, parts.size());
    int valueBits = algorithm.oracle().valueBits();
    double seconds = 0;
    if (source != ExponentialSource.UNROUNDED) {
      // The share of values that doubles cannot round, and of times that they cannot snap.
      seconds += Math.min(1, Math.scalb(1.0, valueBits / 2 - 48)) * 5e-6 * slowdown(valueBits);
      seconds += Math.min(1, Math.scalb(1.0, algorithm.oracle().timeBits() - 47)) * 1e-6;
    }
    if (source == ExponentialSource.GATES) {
      seconds +=
          2e-8 * (size + 2) * (valueBits + algorithm.decomposition().hamiltonian().qubits() * 16);
    }
    if (precision <= Algorithm.DOUBLES) {
      return seconds
          + 4e-8
          + edges * (2e-8 + 2 * SECONDS_PER_ENTRY * size)
          + changes * (1e-7 + 2 * SECONDS_PER_ENTRY * size * size * size);
    }
    double angles = source == ExponentialSource.GATES ? valueBits * (1 + size / 4) : edges;
    double fine = 1.5e-5 * angles + 1e-6 * size * size + changes * secondsToMultiply(algorithm);
    return seconds + fine * slowdown(precision);
  }

  private static double slowdown(int bits) {
    return 1 + Math.pow(bits / 300.0, 2);
  }

  /** This and another pass, one after the other. */
  RunEstimate andThen(RunEstimate other) {
    return new RunEstimate(exponentials, seconds + other.seconds, Math.max(bytes, other.bytes), k);
  }

  /** Refuses a run that is too long or too large. The advice is worked out only if it is needed. */
  void requireAffordable(Execution execution, Supplier<String> advice) {
    if (!isAffordable(execution)) {
      execution.requireAffordable(
          seconds, String.format(Locale.ROOT, "%.2g exponentials", exponentials), advice.get());
    }
    Limits.requireMemory(bytes, k > 1 ? "use fewer qubits or a lower k" : "use fewer qubits");
  }

  boolean isAffordable(Execution execution) {
    return execution.unlimited() || seconds <= Limits.WORK_SECONDS;
  }
}
