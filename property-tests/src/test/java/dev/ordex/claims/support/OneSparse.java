package dev.ordex.claims.support;

import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.circuit.IntervalTargetQubit;
import dev.ordex.internal.paper.circuit.OneSparseCircuit;
import dev.ordex.internal.paper.circuit.Rotation;
import dev.ordex.internal.paper.oracle.Col;
import dev.ordex.internal.paper.oracle.Colour;
import dev.ordex.internal.paper.oracle.Colouring;
import dev.ordex.internal.paper.oracle.MatrixVal;
import dev.ordex.internal.samples.Recipe.Range;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * One exponential of one part of a graph, whose entries have all signs and phases.
 *
 * @param entry picks the part: the one that holds the entry with this number
 * @param eighths Λ_max Δt_p, in eighths
 */
public record OneSparse(Chains graph, int entry, int valueBits, int eighths) {
  /** What the circuit did to each row, and the oracles that it asked. */
  public record Outcomes(
      Colouring colouring,
      Colour colour,
      MatrixVal values,
      OneSparseCircuit circuit,
      long[] rows,
      long[] ends,
      IntervalTargetQubit amplitudes) {}

  private static final Hamiltonian CLOCK =
      Models.read("{qubits: 1, interval: [0, 1], terms: [Z0]}");

  public static Arbitrary<OneSparse> arbitrary() {
    return Combinators.combine(
            Chains.arbitrary(),
            new Range(0, 63).arbitrary(),
            new Range(1, 20).arbitrary().map(bits -> 2 * bits),
            Arbitraries.of(4, -4, 1, 13, -21))
        .as(OneSparse::new);
  }

  /** An entry over Λ_max = 1, on or above the diagonal. */
  public static ComplexExpr value(long low, long high) {
    Rational re = Rational.of((low + high % 7) % 14 * 2 - 13, 19);
    Rational im = low == high ? Rational.ZERO : Rational.of(high % 5 - 2, 3);
    return new ComplexExpr(Expr.of(re), Expr.of(im));
  }

  public Interval duration() {
    return Models.interval(Rational.of(eighths, 8));
  }

  /** Runs the circuit once, on all rows that have entries. */
  public Outcomes run(Function<Col, Colouring> colourings, List<Rotation> rotations) {
    long[] rows = graph.lists().keySet().stream().mapToLong(Long::longValue).toArray();
    Colouring survey = colourings.apply(graph.col());
    long row = rows[entry % rows.length];
    List<Colour> colours =
        Colour.all(graph.qubits(), graph.sparsity()).stream()
            .filter(colour -> survey.partner(colour, row).isPresent())
            .toList();
    Colour colour = colours.get(entry % colours.size());

    Colouring colouring = colourings.apply(graph.col());
    MatrixVal values =
        new MatrixVal(CLOCK, (piece, low, high) -> value(low, high), Rational.ONE, 1, valueBits);
    OneSparseCircuit circuit = new OneSparseCircuit(colouring, colour, values, rotations);
    IntervalTargetQubit amplitudes = new IntervalTargetQubit(rows.length, duration());
    long[] ends = circuit.run(rows, BigInteger.ONE, amplitudes);
    return new Outcomes(colouring, colour, values, circuit, rows, ends, amplitudes);
  }
}
