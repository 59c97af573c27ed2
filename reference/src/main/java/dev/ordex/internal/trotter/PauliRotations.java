package dev.ordex.internal.trotter;

import dev.ordex.RefusalException;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Interval;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A product formula as a stream of Pauli rotations, at any number of qubits. Each exponential gives
 * one rotation for each string of its term. None is merged or left out, even if its angle is zero.
 */
public final class PauliRotations {
  private final TrotterProduct product;
  private final List<PauliTerm> terms;

  private PauliRotations(TrotterProduct product, List<PauliTerm> terms) {
    this.product = product;
    this.terms = terms;
  }

  /** Refuses a problem unless each term is a sum of Pauli strings that commute. */
  public static PauliRotations of(TrotterProduct product) {
    Hamiltonian hamiltonian = product.hamiltonian();
    try {
      hamiltonian.register().requireQubits("a circuit");
      List<PauliTerm> terms = hamiltonian.terms().stream().map(PauliTerm::of).toList();
      terms.forEach(term -> term.requireCommuting(hamiltonian.register()));
      return new PauliRotations(product, terms);
    } catch (RefusalException refusal) {
      throw refusal.at(hamiltonian.source());
    }
  }

  public TrotterProduct product() {
    return product;
  }

  public List<PauliTerm> terms() {
    return terms;
  }

  /** The number of rotations, for a formula that takes every term equally often. */
  public BigInteger count() {
    long strings = terms.stream().mapToLong(term -> term.parts().size()).sum();
    return product
        .exponentials()
        .multiply(BigInteger.valueOf(strings))
        .divide(BigInteger.valueOf(Math.max(1, terms.size())));
  }

  /** Gives each rotation in the order in which it acts, with an angle good to about 2^-bits. */
  public void forEach(int bits, Consumer<PauliRotation> action) {
    List<int[]> firsts = terms.stream().map(PauliRotations::firstWithSameCoefficient).toList();
    product.forEach(
        bits,
        (factor, sampler) -> {
          List<PauliTerm.Part> parts = terms.get(factor.term()).parts();
          int[] first = firsts.get(factor.term());
          Interval[] angles = new Interval[first.length];
          for (int i = 0; i < first.length; i++) {
            angles[i] =
                first[i] < i
                    ? angles[first[i]]
                    : value(sampler, parts.get(i)).multiply(factor.duration());
            action.accept(
                new PauliRotation(
                    sampler.step(),
                    factor.term(),
                    parts.get(i).string(),
                    factor.time(),
                    angles[i]));
          }
        });
  }

  private static int[] firstWithSameCoefficient(PauliTerm term) {
    Map<Expr, Integer> seen = new HashMap<>();
    return IntStream.range(0, term.parts().size())
        .map(i -> seen.computeIfAbsent(term.parts().get(i).coefficient(), unseen -> i))
        .toArray();
  }

  private Interval value(CoefficientSampler sampler, PauliTerm.Part part) {
    try {
      return sampler.value(part.coefficient());
    } catch (RefusalException refusal) {
      throw refusal.at(product.hamiltonian().source());
    }
  }
}
