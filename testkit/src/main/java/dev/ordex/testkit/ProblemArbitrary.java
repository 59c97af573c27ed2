package dev.ordex.testkit;

import dev.ordex.internal.samples.Recipe;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.arbitraries.ArbitraryDecorator;

/**
 * Random problems for jqwik, which shrink to a small one. Each method gives a new arbitrary. A
 * later release may draw other problems from the same seed.
 */
public final class ProblemArbitrary extends ArbitraryDecorator<SampleProblem> {
  private final Recipe recipe;

  private ProblemArbitrary(Recipe recipe) {
    this.recipe = recipe;
  }

  /**
   * Smooth problems of 1 to 4 qubits and 1 to 3 terms, with up to 4 entries in a row. They have
   * basis changes, complex entries and negative diagonals; their coefficients are zero, constant,
   * polynomial, oscillating, chirped or sharply peaked; and most intervals are not [0, 1].
   */
  public static ProblemArbitrary problems() {
    return new ProblemArbitrary(Recipe.SMOOTH);
  }

  /** With a number of qubits in this range, which must lie within 1 to 4. */
  public ProblemArbitrary ofQubits(int least, int most) {
    require("qubits", least, most, Recipe.MAX_QUBITS);
    return new ProblemArbitrary(recipe.withQubits(least, most));
  }

  /**
   * With 1 to 3 subsystems of 2 to 5 levels in place of qubits, at least one of them larger than a
   * qubit, and with ladder operators in place of Pauli strings. A later {@link #ofQubits} undoes
   * it.
   */
  public ProblemArbitrary withQudits() {
    return new ProblemArbitrary(recipe.withQudits());
  }

  /** With a number of terms in this range, which must lie within 1 to 3. */
  public ProblemArbitrary ofTerms(int least, int most) {
    require("terms", least, most, Recipe.MAX_TERMS);
    return new ProblemArbitrary(recipe.withTerms(least, most));
  }

  /** With at most so many entries, from 1 to 4, in a row of a term in its own basis. */
  public ProblemArbitrary ofMaxSparsity(int most) {
    require("entries in a row", 1, most, Recipe.MAX_SPARSITY);
    return new ProblemArbitrary(recipe.withSparsity(most));
  }

  /** With every term in the computational basis. */
  public ProblemArbitrary withoutBasisChanges() {
    return new ProblemArbitrary(recipe.withoutBasisChanges());
  }

  /** With at least one breakpoint, at which H jumps. */
  public ProblemArbitrary withJumps() {
    return new ProblemArbitrary(recipe.with(Recipe.Time.JUMPS));
  }

  /**
   * With at least one sampled pulse, held, linear or cubic, which has a knot inside the interval.
   * Jumps may be drawn too. Of this and {@link #withJumps}, the later call holds.
   */
  public ProblemArbitrary withPulses() {
    return new ProblemArbitrary(recipe.with(Recipe.Time.PULSES));
  }

  @Override
  protected Arbitrary<SampleProblem> arbitrary() {
    return recipe.samples().map(SampleProblem::new);
  }

  private static void require(String what, int least, int most, int limit) {
    if (least < 1 || most < least || most > limit) {
      throw new IllegalArgumentException(
          "the "
              + what
              + " must be a range within 1 to "
              + limit
              + ", not "
              + least
              + " to "
              + most);
    }
  }
}
