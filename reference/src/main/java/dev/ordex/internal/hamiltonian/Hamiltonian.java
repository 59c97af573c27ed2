package dev.ordex.internal.hamiltonian;

import dev.ordex.RefusalException;
import dev.ordex.internal.expr.Scope;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.runtime.Option;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A checked problem: H(t) = Σ T_μ† H_μ(t) T_μ over an interval. {@link HamiltonianBuilder} makes
 * one.
 *
 * @param source the file's name, for messages
 * @param terms the terms over the whole interval, with their switches still in them
 * @param pieces the interval cut at its breakpoints, in order of time
 * @param assumed what could be neither proved nor refuted; every result must pass these on
 * @param files every file that the problem was read from; no output may replace one of them
 * @param scope the problem's names, for expressions that are given later, such as observables
 */
public record Hamiltonian(
    String source,
    Register register,
    TimeInterval interval,
    List<HamiltonianTerm> terms,
    List<Piece> pieces,
    GivenBounds bounds,
    List<String> assumed,
    List<Path> files,
    Scope scope) {
  /** Copies the lists. */
  public Hamiltonian {
    terms = List.copyOf(terms);
    pieces = List.copyOf(pieces);
    assumed = List.copyOf(assumed);
    files = List.copyOf(files);
  }

  /** A problem that was read from no file. */
  public Hamiltonian(
      String source,
      Register register,
      TimeInterval interval,
      List<HamiltonianTerm> terms,
      List<Piece> pieces,
      GivenBounds bounds,
      List<String> assumed) {
    this(
        source, register, interval, terms, pieces, bounds, assumed, List.of(), new Scope(register));
  }

  /** The same problem, read from these files as well. */
  public Hamiltonian readFrom(List<Path> more) {
    List<Path> all =
        Stream.concat(files.stream(), more.stream().map(Path::toAbsolutePath)).distinct().toList();
    return new Hamiltonian(source, register, interval, terms, pieces, bounds, assumed, all, scope);
  }

  /** The same problem, resting on these assumptions as well. */
  public Hamiltonian assuming(List<String> more) {
    List<String> all = Stream.concat(assumed.stream(), more.stream()).distinct().toList();
    return new Hamiltonian(source, register, interval, terms, pieces, bounds, all, files, scope);
  }

  /** The same problem, with these names. */
  public Hamiltonian withScope(Scope names) {
    return new Hamiltonian(
        source, register, interval, terms, pieces, bounds, assumed, files, names);
  }

  /** The same problem on another register, with each term rewritten for it on every piece. */
  Hamiltonian withTerms(Register other, UnaryOperator<HamiltonianTerm> rewrite) {
    List<Piece> rewritten =
        pieces.stream()
            .map(
                p ->
                    new Piece(
                        p.interval(),
                        p.terms().stream().map(rewrite).toList(),
                        p.singularStart(),
                        p.singularEnd()))
            .toList();
    return new Hamiltonian(
        source,
        other,
        interval,
        terms.stream().map(rewrite).toList(),
        rewritten,
        bounds,
        assumed,
        files,
        scope);
  }

  /** The number of qubits. A problem with a larger subsystem is refused. */
  public int qubits() {
    return register.qubits();
  }

  /** The identity on all subsystems, if a full matrix is within the limit. */
  public MatrixBall identity() {
    try {
      return MatrixBall.identity(propagatorSize(register));
    } catch (RefusalException refusal) {
      throw refusal.at(source);
    }
  }

  /** The size of the propagator on a register, if that is within the limit. */
  public static int propagatorSize(Register register) {
    return register.matrixSize(Option.PROPAGATE_STATE + " and plan go further");
  }

  /** The times between the pieces, each to within 2^-64 of the piece that it starts. */
  public List<Interval> breakpoints() {
    return pieces.stream()
        .skip(1)
        .map(piece -> piece.interval().clock(Interval.BASE_BITS).start())
        .toList();
  }

  /** Whether H is the same at all times. */
  public boolean isConstant() {
    return terms().stream()
        .flatMap(term -> term.summands().stream())
        .allMatch(summand -> summand.coefficient().isConstant());
  }
}
