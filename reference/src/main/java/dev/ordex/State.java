package dev.ordex;

import dev.ordex.internal.check.ExplicitMatrix;
import dev.ordex.internal.check.StateReader;
import dev.ordex.internal.format.array.Doubles;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apfloat.Apcomplex;

/**
 * An initial state, in the problem's qubit order. A job reads it, and refuses it unless it has the
 * problem's size and a norm within 1% of 1. It is used as it is given, and never normalised.
 */
public final class State {
  private static final String IN_CODE = "the initial state";

  private final String name;
  private final Function<Hamiltonian, ExplicitMatrix> reader;
  private final Supplier<List<Path>> files;

  private State(
      String name, Function<Hamiltonian, ExplicitMatrix> reader, Supplier<List<Path>> files) {
    this.name = name;
    this.reader = reader;
    this.files = files;
  }

  /** Amplitudes that count as exact. */
  public static State of(Apcomplex[] amplitudes) {
    Apcomplex[] copy = amplitudes.clone();
    return new State(
        IN_CODE, hamiltonian -> Apfloats.exact(copy, hamiltonian).requireUnitNorm(), List::of);
  }

  /**
   * Amplitudes in doubles, whose rounding a check allows for.
   *
   * @throws InvalidInputException if the two parts differ in length, or are empty
   */
  public static State of(double[] re, double[] im) {
    Content content = Doubles.vector(IN_CODE, re, im);
    return new State(IN_CODE, hamiltonian -> StateReader.read(content, hamiltonian), List::of);
  }

  /** The basis state with these levels, the first for subsystem 0 whatever the qubit order. */
  public static State levels(int... levels) {
    List<BigInteger> copy = Arrays.stream(levels).mapToObj(BigInteger::valueOf).toList();
    return new State(
        copy.stream().map(BigInteger::toString).collect(Collectors.joining(",")),
        hamiltonian -> StateReader.read(copy, hamiltonian),
        List::of);
  }

  /** A file of amplitudes, in any format that a {@link Candidate} may have. */
  public static State file(Path file) {
    return new State(
        file.toString(),
        hamiltonian -> StateReader.read(Content.read(file), hamiltonian),
        () -> List.of(file));
  }

  /**
   * A state as it is typed on the command line: a bit string, which is the index of a basis state
   * in binary, or {@linkplain #levels levels} such as {@code 2,0}, or else the name of a file.
   *
   * @throws InvalidInputException if the text is empty
   */
  public static State parse(String text) {
    if (text.isBlank()) {
      throw new InvalidInputException(IN_CODE, "the text is empty")
          .withRemedy("give a bit string, levels or the name of a file");
    }
    return new State(
        text, hamiltonian -> StateReader.read(text, hamiltonian), () -> StateReader.files(text));
  }

  /** The amplitudes, whose size and norm have been checked. */
  ExplicitMatrix read(Hamiltonian hamiltonian) {
    return reader.apply(hamiltonian);
  }

  /** The files that {@link #read} has read, which no output may replace. */
  List<Path> files() {
    return files.get();
  }

  @Override
  public String toString() {
    return name;
  }
}
