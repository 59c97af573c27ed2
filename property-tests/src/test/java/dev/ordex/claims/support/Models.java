package dev.ordex.claims.support;

import dev.ordex.internal.expr.Derivatives;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.hamiltonian.Piece;
import dev.ordex.internal.hamiltonian.Summand;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.plan.Subinterval;
import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.propagator.ExactPropagator;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Progress;
import dev.ordex.internal.samples.Sample;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Problems as ordex holds them, and enclosures of their terms. */
public final class Models {
  /** One thread: a deep run fills the cores with forks. */
  public static final Execution EXECUTION = new Execution(1, false, Progress.SILENT);

  public static final int BITS = 128;

  private Models() {}

  /** Goes through the problem file, so that what is printed is what was tested. */
  public static Hamiltonian read(Sample sample) {
    return read(sample.toString());
  }

  public static Hamiltonian read(String text) {
    return ProblemReader.parse(text, Path.of("sample.yaml"));
  }

  /**
   * The limb engine's propagator, to within 2^-bits. Properties ask their base class for theirs.
   */
  public static MatrixBall exact(Hamiltonian hamiltonian, int bits) {
    return new ExactPropagator(hamiltonian, EXECUTION).unitary(Magnitude.powerOfTwo(-bits));
  }

  /** Enough bits to measure an error far below a bound. */
  public static int bitsBelow(Rational bound) {
    return 48 + Math.max(0, bound.denominator().bitLength() - bound.numerator().bitLength());
  }

  /** The problem over one subinterval. */
  public static Hamiltonian during(Hamiltonian hamiltonian, Subinterval subinterval) {
    Expr start = hamiltonian.interval().start();
    Expr length = hamiltonian.interval().duration();
    TimeInterval interval =
        new TimeInterval(
            start.add(length.multiply(subinterval.from())),
            start.add(length.multiply(subinterval.to())));
    return during(hamiltonian, interval, hamiltonian.pieces().get(subinterval.piece()).terms());
  }

  /** A problem on the same qubits, with terms that are smooth over the whole interval. */
  public static Hamiltonian during(
      Hamiltonian hamiltonian, TimeInterval interval, List<HamiltonianTerm> terms) {
    return new Hamiltonian(
        hamiltonian.source(),
        hamiltonian.register(),
        interval,
        terms,
        List.of(new Piece(interval, terms, false, false)),
        hamiltonian.bounds(),
        hamiltonian.assumed());
  }

  /** The problem with each coefficient changed. */
  public static Hamiltonian map(Hamiltonian hamiltonian, UnaryOperator<Expr> change) {
    List<Piece> pieces =
        hamiltonian.pieces().stream()
            .map(
                p ->
                    new Piece(
                        p.interval(), map(p.terms(), change), p.singularStart(), p.singularEnd()))
            .toList();
    return new Hamiltonian(
        hamiltonian.source(),
        hamiltonian.register(),
        hamiltonian.interval(),
        map(hamiltonian.terms(), change),
        pieces,
        hamiltonian.bounds(),
        hamiltonian.assumed());
  }

  private static List<HamiltonianTerm> map(
      List<HamiltonianTerm> terms, UnaryOperator<Expr> change) {
    return terms.stream().map(term -> map(term, change)).toList();
  }

  private static HamiltonianTerm map(HamiltonianTerm term, UnaryOperator<Expr> change) {
    List<Summand> summands =
        term.summands().stream()
            .map(summand -> new Summand(summand.generator(), change.apply(summand.coefficient())))
            .filter(summand -> !summand.coefficient().isZero())
            .toList();
    return new HamiltonianTerm(term.place(), summands, term.basis());
  }

  /** The time derivative of a term, taken symbolically. */
  public static HamiltonianTerm derivative(HamiltonianTerm term) {
    return map(term, Derivatives::of);
  }

  /** H_μ(t), in the basis in which it is sparse. */
  public static MatrixBall at(HamiltonianTerm term, int size, Interval time) {
    ComplexInterval[] entries = new ComplexInterval[size * size];
    Arrays.fill(entries, ComplexInterval.ZERO);
    for (Summand summand : term.summands()) {
      Interval value = summand.coefficient().over(time);
      for (int row = 0; row < size; row++) {
        long column = summand.generator().column(row);
        if (column != Generator.NONE) {
          int phase = summand.generator().phase(row);
          Interval signed = phase < 2 ? value : value.negate();
          int index = row * size + (int) column;
          entries[index] =
              entries[index].add(
                  phase % 2 == 0
                      ? ComplexInterval.real(signed)
                      : new ComplexInterval(Interval.ZERO, signed));
        }
      }
    }
    return MatrixBall.of(size, size, time.bits(), (row, column) -> entries[row * size + column]);
  }

  /** The time at a fraction of the problem's interval. */
  public static Interval time(Hamiltonian hamiltonian, Rational fraction) {
    return hamiltonian.interval().clock(BITS).at(fraction);
  }

  /** Δt, which is a decimal in every sample. */
  public static Rational duration(Hamiltonian hamiltonian) {
    return hamiltonian.interval().duration().rational().orElseThrow();
  }

  public static Interval interval(Rational value) {
    return Interval.of(value, BITS);
  }
}
