package dev.ordex;

import dev.ordex.internal.check.CandidateEvolution;
import dev.ordex.internal.check.CandidateReader;
import dev.ordex.internal.check.CandidateReader.CircuitOptions;
import dev.ordex.internal.check.ExplicitMatrix;
import dev.ordex.internal.format.array.Doubles;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.gates.Layout;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;

/**
 * Another implementation's result, for a {@link Check}: a matrix, a final state or a circuit.
 * Arrays are in the problem's qubit order, and are copied. A file is read when it is judged.
 */
public final class Candidate {
  private static final String MATRIX = "the matrix";
  private static final String STATE = "the final state";

  private final String name;
  private final Reader reader;
  private final CircuitOptions options;
  private final Optional<Magnitude> resolution;

  /** Turns what was given into what the engine compares. */
  private interface Reader {
    CandidateEvolution read(Hamiltonian hamiltonian, boolean onState, CircuitOptions options);
  }

  private Candidate(
      String name, Reader reader, CircuitOptions options, Optional<Magnitude> resolution) {
    this.name = name;
    this.reader = reader;
    this.options = options;
    this.resolution = resolution;
  }

  private Candidate(String name, Reader reader) {
    this(name, reader, CircuitOptions.NONE, Optional.empty());
  }

  /** A matrix or a final state (.npy, Matrix Market, text, CSV or JSON), or OpenQASM 2 or 3. */
  public static Candidate file(Path file) {
    return new Candidate(file.toString(), reader(() -> Content.read(file)));
  }

  /** The text of such a file, as for a circuit that was just exported. */
  public static Candidate parse(String text) {
    String name = "the text";
    return new Candidate(
        name, reader(() -> Content.of(text.getBytes(StandardCharsets.UTF_8), name)));
  }

  /** A matrix by rows. Its entries count as exact, unless {@link #withResolution} is used. */
  public static Candidate matrix(Apcomplex[][] rows) {
    Apcomplex[][] copy = Arrays.stream(rows).map(Apcomplex[]::clone).toArray(Apcomplex[][]::new);
    return array(MATRIX, exact(hamiltonian -> Apfloats.exact(copy, hamiltonian)));
  }

  /**
   * A matrix by rows, in doubles. Their rounding is allowed for, as in a .npy file.
   *
   * @throws InvalidInputException unless both parts are square, of one size
   */
  public static Candidate matrix(double[][] re, double[][] im) {
    Content content = Doubles.square(MATRIX, re, im);
    return array(MATRIX, reader(() -> content));
  }

  /** A final state. Its amplitudes count as exact, unless {@link #withResolution} is used. */
  public static Candidate state(Apcomplex[] amplitudes) {
    Apcomplex[] copy = amplitudes.clone();
    return array(STATE, exact(hamiltonian -> Apfloats.exact(copy, hamiltonian)));
  }

  /**
   * A final state in doubles. Their rounding is allowed for, as in a .npy file.
   *
   * @throws InvalidInputException if the two parts differ in length, or are empty
   */
  public static Candidate state(double[] re, double[] im) {
    Content content = Doubles.vector(STATE, re, im);
    return array(STATE, reader(() -> content));
  }

  /**
   * The same matrix or state, with a bound on how far rounding has moved it, in the spectral norm.
   * This replaces what ordex infers from the digits. An error that so much could explain is
   * undecided and not violated.
   *
   * @throws InvalidInputException if the bound is negative
   */
  public Candidate withResolution(Apfloat bound) {
    Rational exact = Apfloats.rational(bound);
    if (exact.signum() < 0) {
      throw new InvalidInputException("a resolution cannot be negative");
    }
    Magnitude size = Magnitude.of(Interval.of(exact, Interval.BASE_BITS).upper());
    return new Candidate(name, reader, options, Optional.of(size));
  }

  /**
   * The same circuit without its first gates, which prepare its state.
   *
   * @throws InvalidInputException if the count is negative
   */
  public Candidate skippingGates(long count) {
    if (count < 0) {
      throw new InvalidInputException("the number of gates to skip cannot be negative");
    }
    return new Candidate(name, reader, new CircuitOptions(count, options.layout()), resolution);
  }

  /**
   * The same circuit as a compiler has placed it. Its other qubits start in |0⟩, and must end so.
   *
   * @param qubits the circuit's qubit at which each of the problem's starts
   * @throws InvalidInputException if one is negative, or listed twice
   */
  public Candidate withLayout(List<Integer> qubits) {
    return placed(options.layout().withInitial(qubits));
  }

  /**
   * The same circuit, whose routing has moved its qubits. Without this, each must end where it
   * started.
   *
   * @param qubits the circuit's qubit at which each of the problem's ends
   * @throws InvalidInputException if one is negative, or listed twice
   */
  public Candidate withFinalLayout(List<Integer> qubits) {
    return placed(options.layout().withFinal(qubits));
  }

  private Candidate placed(Layout layout) {
    return new Candidate(
        name, reader, new CircuitOptions(options.skippedGates(), layout), resolution);
  }

  private static Reader reader(Supplier<Content> content) {
    return (hamiltonian, onState, options) -> {
      Content read = content.get();
      if (!onState && read.format() != Content.Format.QASM) {
        CandidateReader.requireMatrix(hamiltonian);
      }
      return CandidateReader.read(read, hamiltonian.register(), onState, options);
    };
  }

  private static Reader exact(Function<Hamiltonian, ExplicitMatrix> values) {
    return (hamiltonian, onState, options) -> {
      if (!onState) {
        CandidateReader.requireMatrix(hamiltonian);
      }
      return values.apply(hamiltonian);
    };
  }

  /** An array whose kind the caller has stated, so that its shape is never taken for the other. */
  private static Candidate array(String kind, Reader values) {
    return new Candidate(
        kind,
        (hamiltonian, onState, options) -> {
          if (options.layout().isGiven()) {
            throw new InvalidInputException(kind, "only a circuit has a layout");
          }
          if (options.skippedGates() > 0) {
            throw new InvalidInputException(kind, "only a circuit has gates to skip");
          }
          if (onState != kind.equals(STATE)) {
            throw new InvalidInputException(
                kind,
                onState
                    ? "a check with an initial state takes a final state or a circuit"
                    : "give the initial state with Check.withInitialState");
          }
          return values.read(hamiltonian, onState, options);
        });
  }

  CandidateEvolution read(Hamiltonian hamiltonian, boolean onState) {
    CandidateEvolution read = reader.read(hamiltonian, onState, options);
    if (resolution.isEmpty()) {
      return read;
    }
    if (read instanceof ExplicitMatrix array) {
      return new ExplicitMatrix(array.values(), resolution.get());
    }
    throw new InvalidInputException(name, "a resolution is for a matrix or a state, not a circuit");
  }

  /** The name of the file, or what kind of value this is. */
  @Override
  public String toString() {
    return name;
  }
}
