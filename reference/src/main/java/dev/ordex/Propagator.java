package dev.ordex;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.report.Document;
import dev.ordex.internal.report.MatrixReport;
import java.util.Optional;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;

/** A unitary evolution operator, known to within a radius. */
public final class Propagator extends Report {
  private final MatrixBall matrix;
  private final MatrixReport report;

  Propagator(MatrixBall matrix, MatrixReport report) {
    this.matrix = matrix;
    this.report = report;
  }

  /**
   * The time-ordered exponential of a problem, with a radius of at most 10^-digits. {@link
   * Propagation} has more options.
   *
   * @throws RefusalException if the digits are below 1, or the job is over a limit
   */
  public static Propagator of(Problem problem, int digits) {
    return Propagation.of(problem).withDigits(digits).unitary();
  }

  /** The entries, by rows, in the problem's qubit order. */
  public Apcomplex[][] matrix() {
    return Apfloats.of(report.matrix().values());
  }

  /** At least the distance from {@link #matrix} to the true operator. */
  public Apfloat radius() {
    return Apfloats.of(report.matrix().values().radius());
  }

  /** The same for what was saved, if {@link Propagation#withOutput} named a file. */
  public Optional<Apfloat> outputRadius() {
    return report.saved().map(file -> Apfloats.of(file.radius()));
  }

  /**
   * The distance from the true operator to a matrix, given by rows.
   *
   * @throws InvalidInputException if the matrix has another size
   */
  public Enclosure distanceTo(Apcomplex[][] other) {
    return new Enclosure(matrix.distanceTo(Apfloats.matrix(other, matrix.rows(), matrix.bits())));
  }

  @Override
  Document document() {
    return report;
  }
}
