package dev.ordex;

import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.observe.Observable;
import dev.ordex.internal.observe.Observation;
import dev.ordex.internal.propagator.ExactPropagator;
import dev.ordex.internal.report.ExpectationFiles;
import dev.ordex.internal.report.ExpectationReport;
import dev.ordex.internal.report.MatrixFile;
import dev.ordex.internal.report.MatrixReport;
import dev.ordex.internal.report.PrintedMatrix;
import dev.ordex.internal.runtime.Arguments;
import dev.ordex.internal.taylor.Evolved;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Computes a problem's exact evolution, with all the options of {@code propagate}.
 *
 * <pre>{@code
 * EvolvedState end = Propagation.of(problem).withDigits(15).evolve(State.parse("01"));
 * }</pre>
 */
public final class Propagation {
  private static final int DEFAULT_DIGITS = 30;

  private final Problem problem;
  private final int digits;
  private final Engine engine;
  private final Optional<Path> output;
  private final Optional<Path> plot;

  private Propagation(
      Problem problem, int digits, Engine engine, Optional<Path> output, Optional<Path> plot) {
    this.problem = problem;
    this.digits = digits;
    this.engine = Objects.requireNonNull(engine, "engine");
    this.output = output;
    this.plot = plot;
  }

  /** A propagation to 30 digits, by the fast engine. */
  public static Propagation of(Problem problem) {
    return new Propagation(
        problem, DEFAULT_DIGITS, Engine.LIMBS, Optional.empty(), Optional.empty());
  }

  /**
   * The same propagation, with a radius of at most 10^-digits.
   *
   * @throws RefusalException if the number is below 1 or over the limit
   */
  public Propagation withDigits(int count) {
    return new Propagation(problem, Arguments.digits(count), engine, output, plot);
  }

  /** The same propagation in another arithmetic. */
  public Propagation withEngine(Engine other) {
    return new Propagation(problem, digits, other, output, plot);
  }

  /**
   * The same propagation, which also saves its result as .npy (in doubles), .mtx or .json, or its
   * expectation values as .csv or .json. The path is checked before the work starts, and may not be
   * one of the job's inputs.
   */
  public Propagation withOutput(Path file) {
    return new Propagation(problem, digits, engine, Optional.of(file), plot);
  }

  /** The same propagation, which also draws what it {@linkplain #observe observes} as SVG. */
  public Propagation withPlot(Path file) {
    return new Propagation(problem, digits, engine, output, Optional.of(file));
  }

  /**
   * Computes the whole operator.
   *
   * @throws RefusalException if the job is over a limit, or the output cannot be written
   */
  public Propagator unitary() {
    return run(problem.hamiltonian().identity(), List.of(), Propagator::new);
  }

  /**
   * Evolves one state, which reaches more qubits than the operator does.
   *
   * @throws RefusalException if the state has the wrong size or norm, the job is over a limit, or
   *     the output cannot be written
   */
  public EvolvedState evolve(State initial) {
    MatrixBall start = initial.read(problem.hamiltonian()).within(DecimalMatrix.tolerance(digits));
    return run(start, initial.files(), EvolvedState::new);
  }

  /**
   * Expectation values at 101 equally spaced times, from the start of the interval to its end.
   *
   * @throws RefusalException as {@link #observe(State, List, Times)} does
   */
  public Expectations observe(State initial, List<String> observables) {
    return observe(initial, observables, Times.STANDARD);
  }

  /**
   * Expectation values at the given times, in one pass over the interval.
   *
   * @param observables constant Hermitian operators, written as terms are, which may use the
   *     problem's parameters
   * @throws RefusalException as {@link #evolve} does, and if an observable or a time is not valid
   */
  public Expectations observe(State initial, List<String> observables, Times times) {
    Hamiltonian hamiltonian = problem.hamiltonian();
    Observation observation =
        new Observation(
            hamiltonian,
            initial.read(hamiltonian),
            Observable.readAll(observables, hamiltonian),
            engine,
            problem.execution());
    ExpectationFiles files = new ExpectationFiles(output, plot, inputs(initial.files()));
    ExpectationReport report =
        new ExpectationReport(
            hamiltonian, observation.table(times.read(hamiltonian), digits), files.paths());
    files.save(report);
    return new Expectations(report);
  }

  private List<Path> inputs(List<Path> read) {
    return Stream.concat(problem.hamiltonian().files().stream(), read.stream()).toList();
  }

  private <R> R run(
      MatrixBall start, List<Path> read, BiFunction<MatrixBall, MatrixReport, R> result) {
    Hamiltonian hamiltonian = problem.hamiltonian();
    if (plot.isPresent()) {
      throw new InvalidInputException("a plot shows expectation values, so call observe");
    }
    Optional<MatrixFile> file = output.map(path -> new MatrixFile(path, inputs(read)));
    Evolved evolved =
        new ExactPropagator(hamiltonian, engine, problem.execution())
            .evolve(start, DecimalMatrix.tolerance(digits));
    MatrixBall matrix = evolved.matrix();
    PrintedMatrix printed =
        new PrintedMatrix(new DecimalMatrix(matrix, digits), hamiltonian, hamiltonian.assumed());
    return result.apply(
        matrix,
        new MatrixReport(
            printed, OptionalLong.of(evolved.steps()), file.map(target -> target.save(printed))));
  }
}
