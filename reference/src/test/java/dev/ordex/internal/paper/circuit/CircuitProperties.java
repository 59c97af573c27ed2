package dev.ordex.internal.paper.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.oracle.Col;
import dev.ordex.internal.paper.oracle.Colour;
import dev.ordex.internal.paper.oracle.Colouring;
import dev.ordex.internal.paper.oracle.MatrixVal;
import dev.ordex.internal.paper.oracle.Samples;
import dev.ordex.spec.Costs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CircuitProperties {
  private static final long[] ROWS = {0, 1};

  /** Every entry above the diagonal is re + i im tenths; Λ_max is 2. */
  private static MatrixVal values(int re, int im, int valueBits) {
    ComplexExpr entry = new ComplexExpr(Expr.of(Rational.of(re, 10)), Expr.of(Rational.of(im, 10)));
    return new MatrixVal(
        Samples.problem(1, "Z0"), (piece, row, column) -> entry, Rational.of(2), 1, valueBits);
  }

  @Property(seed = "4", tries = 60)
  void theEndsOfEachEdgeMeetAndAncillasClearInExactlyCQueries(
      @ForAll @IntRange(min = 1, max = 62) int qubits, @ForAll long seed) {
    long[] rows = Samples.risingRows(qubits, new Random(seed));
    Colouring classical = Colouring.of(new Col(Samples.path(rows), qubits));
    MatrixVal values = values(3, 0, 6);
    for (Colour colour : Colour.all(qubits, 2)) {
      Col col = new Col(Samples.path(rows), qubits);
      OneSparseCircuit circuit =
          new OneSparseCircuit(Colouring.of(col), colour, values, Rotation.EXPONENTIAL);
      long before = values.queries();
      long[] ends = circuit.run(rows, BigInteger.ONE, new FixedPointTargetQubit(rows.length, 1));
      for (int input = 0; input < rows.length; input++) {
        long row = rows[input];
        OptionalLong partner = classical.partner(colour, row);
        long other = partner.orElse(row);
        assertThat(ends[2 * input])
            .isEqualTo(other == row ? OneSparseCircuit.UNCLEARED : Math.min(row, other));
        assertThat(ends[2 * input + 1]).isEqualTo(Math.max(row, other));
      }
      assertThat(values.queries() - before).isEqualTo(3 * 6).isEqualTo(circuit.valueQueries());
      assertThat(col.queries()).isEqualTo(circuit.columnQueries());
      assertThat(col.queries() + 3 * 6)
          .isEqualTo(Costs.queriesPerExponential(qubits, 6).longValueExact());
    }
  }

  @Property(seed = "5", tries = 50)
  void anEdgeTurnsAsItsExponentialDoes(
      @ForAll @IntRange(min = -14, max = 14) int re,
      @ForAll @IntRange(min = 1, max = 14) int im,
      @ForAll @IntRange(min = -9, max = 9) int duration) {
    Colouring colouring = Colouring.of(new Col((row, place) -> row ^ 1, 1));
    FixedPointTargetQubit out = new FixedPointTargetQubit(2, 2.0 * duration);
    new OneSparseCircuit(colouring, Colour.DIAGONAL, values(re, im, 100), Rotation.EXPONENTIAL)
        .run(ROWS, BigInteger.ONE, out);
    double modulus = Math.hypot(re, im);
    double cos = Math.cos(modulus / 10 * duration);
    double sin = Math.sin(modulus / 10 * duration) / modulus;
    assertThat(
            new double[] {
              out.re(0, 0), out.im(0, 0), out.re(1, 0), out.im(1, 0),
              out.re(0, 1), out.im(0, 1), out.re(1, 1), out.im(1, 1)
            })
        .containsExactly(
            new double[] {cos, 0, sin * im, -sin * re, -sin * im, -sin * re, cos, 0},
            within(1e-13));
  }

  @Example
  void aNegativeDiagonalKeepsItsSignWhichThePrintedEquationLoses() {
    assertThat(afterMinusOneForHalfAUnit(Rotation.EXPONENTIAL).im(0, 1))
        .isCloseTo(Math.sin(0.5), within(1e-14));
    List<Rotation> printed = new ArrayList<>(Rotation.EXPONENTIAL);
    Collections.swap(printed, 1, 2);
    Collections.swap(printed, 4, 5);
    assertThat(afterMinusOneForHalfAUnit(printed).im(0, 1))
        .isCloseTo(-Math.sin(0.5), within(1e-14));
  }

  private static FixedPointTargetQubit afterMinusOneForHalfAUnit(List<Rotation> rotations) {
    Colouring colouring = Colouring.of(new Col((row, place) -> row, 1));
    FixedPointTargetQubit out = new FixedPointTargetQubit(2, 2 * 0.5);
    new OneSparseCircuit(colouring, Colour.DIAGONAL, values(-10, 0, 8), rotations)
        .run(ROWS, BigInteger.ONE, out);
    return out;
  }
}
