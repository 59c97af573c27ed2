package dev.ordex;

import dev.ordex.internal.base.Arguments;
import dev.ordex.internal.exact.ExactPropagator;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.linalg.Matrix;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;

/** A unitary evolution operator, known to within a radius. */
public final class Propagator {
  private final Matrix matrix;
  private final DecimalMatrix printed;

  Propagator(Matrix matrix, int digits) {
    this.matrix = matrix;
    this.printed = new DecimalMatrix(matrix, digits);
  }

  /** The time-ordered exponential of a problem, with a radius of at most 10^-digits. */
  public static Propagator of(Problem problem, int digits) {
    ExactPropagator exact = new ExactPropagator(problem.hamiltonian(), problem.execution());
    return new Propagator(exact.unitary(DecimalMatrix.tolerance(Arguments.digits(digits))), digits);
  }

  /** The entries, by rows, in the problem's qubit order. */
  public Apcomplex[][] matrix() {
    return Apfloats.of(printed);
  }

  /** At least the distance from {@link #matrix} to the true operator. */
  public Apfloat radius() {
    return Apfloats.of(printed.radius());
  }

  /** The distance from the true operator to a matrix, given by rows. */
  public Enclosure distanceTo(Apcomplex[][] other) {
    return new Enclosure(matrix.distanceTo(Apfloats.matrix(other, matrix.rows(), matrix.bits())));
  }
}
