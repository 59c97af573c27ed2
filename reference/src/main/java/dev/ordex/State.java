package dev.ordex;

import dev.ordex.internal.check.Stored;
import dev.ordex.internal.io.StateReader;
import dev.ordex.internal.model.Hamiltonian;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apfloat.Apcomplex;

/**
 * An initial state, in the problem's qubit order. A job reads it, and refuses it unless it has the
 * problem's size and a norm within 1% of 1. It is used as it is given, and never normalised.
 */
public final class State {
  private static final String IN_CODE = "the initial state";

  private final String name;
  private final Function<Hamiltonian, Stored> reader;
  private final Supplier<List<Path>> files;

  private State(String name, Function<Hamiltonian, Stored> reader, Supplier<List<Path>> files) {
    this.name = name;
    this.reader = reader;
    this.files = files;
  }

  /** Amplitudes that count as exact. */
  public static State of(Apcomplex[] amplitudes) {
    Apcomplex[] copy = amplitudes.clone();
    return new State(IN_CODE, problem -> Apfloats.exact(copy, problem).requireUnitNorm(), List::of);
  }

  /**
   * A state as it is typed on the command line: a bit string, which is the index of a basis state
   * in binary, or else the name of a file.
   */
  public static State parse(String text) {
    return new State(
        text,
        problem -> StateReader.read(text, problem),
        () -> text.matches("[01]++") ? List.of() : List.of(Path.of(text)));
  }

  /** The amplitudes, whose size and norm have been checked. */
  Stored read(Hamiltonian problem) {
    return reader.apply(problem);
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
