package dev.ordex.claims.support;

import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.samples.Dense;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Range;
import dev.ordex.internal.samples.Sample;
import java.util.List;
import java.util.function.DoubleFunction;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** A problem with the paper's index k and a number of equal steps. */
public record TrotterCase(Sample sample, int k, int steps) {
  /** The index k of the properties that apply U_k. */
  public static final Range INDEX = new Range(1, 4);

  public static Arbitrary<TrotterCase> of(Recipe recipe, Range index, Range steps) {
    return Combinators.combine(recipe.samples(), index.arbitrary(), steps.arbitrary())
        .as(TrotterCase::new);
  }

  public Hamiltonian problem() {
    return Models.read(sample);
  }

  /** The product of U_k over the steps, Eq. (11), in doubles. */
  public Dense textbook(DoubleFunction<List<Dense>> terms) {
    double start = sample.interval().start().doubleValue();
    double length = sample.interval().length().doubleValue() / steps;
    Dense product = Dense.identity(sample.size());
    for (int p = 0; p < steps; p++) {
      product =
          Textbook.integrator(k, terms, start + p * length, start + (p + 1) * length)
              .times(product);
    }
    return product;
  }

  @Override
  public String toString() {
    return "# --k " + k + " --steps " + steps + "\n" + sample;
  }
}
