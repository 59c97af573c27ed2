/**
 * The Java API of ordex. Read a {@link dev.ordex.Problem} with {@link dev.ordex.Problems}, and hand
 * it to the class for the job.
 *
 * <p>Numbers are Apfloat values, and each stands for exactly the decimal that it prints as. Errors
 * are in the spectral norm. Bad input, or a job over a limit, throws an {@link
 * java.lang.IllegalArgumentException} whose message names the place and the cause. All objects are
 * immutable. Nothing under {@code dev.ordex.internal} is part of the API.
 */
package dev.ordex;
