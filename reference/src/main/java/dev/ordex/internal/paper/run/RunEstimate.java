package dev.ordex.internal.paper.run;

import dev.ordex.internal.hamiltonian.Basis;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.paper.oracle.Decomposition;
import dev.ordex.internal.paper.oracle.OneSparsePart;
import dev.ordex.internal.paper.plan.FixedOrderSteps;
import dev.ordex.internal.paper.plan.Schedule;
import dev.ordex.internal.runtime.CostModel;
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
  /** For an entry in each of the fixed-point matrices that batches and errors need. */
  private static final double BYTES_PER_ENTRY = 1500;

  /** A lower bound that needs no decomposition: the fullest row is spread over d parts. */
  static RunEstimate atLeast(Hamiltonian hamiltonian, Schedule schedule, int sparsity) {
    double size = Decomposition.matrixSize(hamiltonian.register());
    double summands = hamiltonian.terms().stream().mapToLong(term -> term.summands().size()).sum();
    double exponentials = 0;
    for (FixedOrderSteps region : summands == 0 ? List.<FixedOrderSteps>of() : schedule.regions()) {
      exponentials +=
          Costs.exponentialsPerStep(region.k(), sparsity).multiply(region.steps()).doubleValue();
    }
    double seconds =
        exponentials * CostModel.leastExponential(size) + CostModel.colouring(size, sparsity);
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
        seconds + CostModel.matrixProduct(size),
        BYTES_PER_ENTRY * size * size + StepFormula.BYTES_PER_SLOT * longest,
        highestIndex(algorithm.schedule()));
  }

  private static int highestIndex(Schedule schedule) {
    return schedule.regions().stream().mapToInt(FixedOrderSteps::k).max().orElse(1);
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
      seconds += CostModel.oracleRounding(valueBits, algorithm.oracle().timeBits());
    }
    if (source == ExponentialSource.GATES) {
      int qubits = algorithm.decomposition().hamiltonian().qubits();
      seconds += CostModel.oneSparseCircuit(size, valueBits, qubits);
    }
    if (precision <= Algorithm.DOUBLES) {
      return seconds
          + CostModel.doubleExponential(size, edges)
          + changes * CostModel.doubleBasisChange(size);
    }
    double angles = source == ExponentialSource.GATES ? valueBits * (1 + size / 4) : edges;
    return seconds + CostModel.fixedPointExponential(size, angles, changes, precision);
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
