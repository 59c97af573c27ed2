/**
 * Tests a simulator on the JVM against ordex: {@link dev.ordex.testkit.ProblemArbitrary} draws
 * problems for jqwik, and {@link dev.ordex.testkit.OrdexAssertions} judges the results.
 *
 * <p>Nothing under {@code dev.ordex.internal} is part of the API.
 */
package dev.ordex.testkit;
