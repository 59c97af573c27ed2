package dev.ordex;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.report.Document;
import dev.ordex.internal.report.MatrixReport;
import java.util.Arrays;
import java.util.Optional;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;

/** The exact propagator's action on one state, which reaches more qubits than its matrix does. */
public final class EvolvedState extends Report {
  private final MatrixBall state;
  private final MatrixReport report;

  EvolvedState(MatrixBall state, MatrixReport report) {
    this.state = state;
    this.report = report;
  }

  /**
   * Evolves a state of norm 1, with a radius of at most 10^-digits. {@link Propagation} has more
   * options.
   *
   * @throws RefusalException if the state has the wrong size, its norm is not within 1% of 1, the
   *     digits are below 1, or the job is over a limit
   */
  public static EvolvedState of(Problem problem, Apcomplex[] initial, int digits) {
    return Propagation.of(problem).withDigits(digits).evolve(State.of(initial));
  }

  /** The final amplitudes, in the problem's qubit order. */
  public Apcomplex[] amplitudes() {
    return Arrays.stream(Apfloats.of(report.matrix().values()))
        .map(row -> row[0])
        .toArray(Apcomplex[]::new);
  }

  /** At least the distance from {@link #amplitudes} to the true final state. */
  public Apfloat radius() {
    return Apfloats.of(report.matrix().values().radius());
  }

  /** The same for what was saved, if {@link Propagation#withOutput} named a file. */
  public Optional<Apfloat> outputRadius() {
    return report.saved().map(file -> Apfloats.of(file.radius()));
  }

  /**
   * The distance from the true final state to another.
   *
   * @throws InvalidInputException if the other has another size
   */
  public Enclosure distanceTo(Apcomplex[] other) {
    return new Enclosure(state.distanceTo(Apfloats.state(other, state.rows(), state.bits())));
  }

  @Override
  Document document() {
    return report;
  }
}
