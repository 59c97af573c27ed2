package dev.ordex.testkit;

import dev.ordex.Check;
import dev.ordex.Verdict;

/**
 * An assertion for JUnit, jqwik or any framework that takes an {@link AssertionError} as a failure.
 *
 * <pre>{@code
 * assertHolds(Check.of(problem).withFormula(4, 16).matrix(myUnitary));
 * }</pre>
 */
public final class OrdexAssertions {
  private OrdexAssertions() {}

  /**
   * Passes only if the error is certainly within ε, so an undecided check fails too.
   *
   * @throws AssertionError with the error and, where a known mistake explains it, what to change
   */
  public static void assertHolds(Check.Result result) {
    if (result.verdict() != Verdict.HOLDS) {
      throw new AssertionError(result.toString());
    }
  }
}
