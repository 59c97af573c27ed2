package dev.ordex.internal.format.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ordex.InvalidInputException;
import dev.ordex.QubitOrder;
import dev.ordex.internal.check.Dense;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.pauli.Register;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Headings, and the ways in which programs print arrays. In the texts, ~ ends a line. */
class TableTest {
  private static final Register ONE = new Register(1, QubitOrder.BIG);
  private static final Register TWO = new Register(2, QubitOrder.BIG);

  private static NumberArray read(String text) {
    return NumberArray.of(
        Content.of(text.replace('~', '\n').getBytes(StandardCharsets.UTF_8), "u"));
  }

  private static void assertIs(NumberArray array, Dense expected) {
    assertThat(array.rows()).isEqualTo(expected.rows());
    assertThat(Dense.of(array.toMatrix(80)).distanceTo(expected)).isLessThan(1e-20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Created by Octave~# name: U~# type: complex matrix~# rows: 2~# columns: 2~ (0.5,0.25) (0,-1)~ (3,0) (-0.125,1)~~",
        "  (0.5,0.25)     (0,-1)~       (3,0) (-0.125,1)",
        "(0.5,0.25), (0,-1)~(3,0), (-0.125,1)",
        "U =~~   0.5000 + 0.2500i        0 - 1.0000i~   3.0000 +      0i  -0.1250 + 1.0000i",
        "\"0.5 + 2.5*^-1*I\",\"-I\"~3,\"-0.125 + I\"",
        "{{0.5`16. + 0.25*I, 0. - 1.*I},~ {3., Complex[-0.125, 1.]}}",
        "0,1~(0.5+0.25j),-1j~(3+0j),(-0.125+1j)",
        ",0,1~0,(0.5+0.25j),-1j~1,(3+0j),(-0.125+1j)",
        "0,(0.5+0.25j),-1j~1,(3+0j),(-0.125+1j)",
        "           0          1~0  0.5+0.25j  0.000-1.0j~1  3.0+0.00j -0.125+1.0j",
        "\"\",\"V1\",\"V2\"~\"1\",0.5+0.25i,0-1i~\"2\",3+0i,-0.125+1i",
        "[[ 0.5  +0.25j -0.   -1.j  ]~ [ 3.   +0.j   -0.125+1.j  ]]",
        "array([[0.5+0.25j, -1.j],~ [3., -0.125+1.j]], dtype=complex64)",
        "Operator([[0.5+0.25j, -1j], [3, (-0.125+1j)]],~ input_dims=(2,), output_dims=(2,))",
        "Quantum object: dims=[[2], [2]]~Qobj data =~[[0.5+0.25j 0.-1.j]~ [3.+0.j -0.125+1.j]]",
        "ComplexF64[0.5 + 0.25im 0.0 - 1.0im; 3.0 + 0.0im -0.125 + 1.0im]",
        "2×2 Matrix{ComplexF64}:~ 0.5+0.25im 0.0-1.0im~ 3.0+0.0im -0.125+1.0im",
        "re0,re1,im0,im1~0.5,0,0.25,-1~3,-0.125,0,1",
        "Im 0;Re 0;Im 1;Re 1~0,25;0,5;-1;0~0;3;1;-0,125",
        "[[ (0.5,0.25),     (0,-1)];~ [      (3,0), (-0.125,1)]]",
        "a,b~0.5+0.25j,-1j~3,-0.125+1j",
        "U =~~ Column 1:~~ 0.50 + 0.25i~ 3.00 + 0i~~ Column 2:~~ 0 - 1.0i~ -0.125 + 1.0i",
        "# Phase gate~0.5+0.25j -1j~3 -0.125+1j",
        "Qubit propagator;~;~0.5+0.25j;-1j~3;-0.125+1j"
      })
  void aMatrixIsReadAsItsProgramWroteIt(String text) {
    assertIs(read(text).asOperator(ONE), Dense.of(2, 0.5, 0.25, 0, -1, 3, 0, -0.125, 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "im_psi,re_psi~0.25,0.5~-1.0,0",
        "# imag real~0.25 0.5~-1 0",
        "% Im(psi) Re(psi)~0.25 0.5~-1 0",
        "# columns: imaginary part, real part~0.25 0.5~-1 0",
        "# imag|real~0.25 0.5~-1 0",
        "Final state~0.5,0.25~0,-1.0",
        "psi_r,psi_i~0.5,0.25~0,-1.0",
        "ampI,ampR~0.25,0.5~-1.0,0",
        "# psi_i psi_r (final state)~0.25 0.5~-1 0",
        "# evolved from psi_i~0.5 0.25~0 -1",
        "# r i~0.5 0.25~0 -1",
        "x,y~0.5,0.25~0,-1.0",
        "# impart repart~0.25 0.5~-1 0",
        "0.25 0.5 # im re~-1 0",
        "0.25 0.5~-1 0~# imag real",
        "# re im~0.5 0.25~# re im~0 -1",
        "0.5 0.25~0 -1~# real 0m1.2s",
        "0.5 0.25~0 -1~# no imaginary time",
        "index,prob,im,re~0,0.3125,0.25,0.5~1,1,-1,0",
        "Times [0, 1]~0.5 0.25~0 -1",
        "Final state [0.5+0.25j 0.-1.j]",
        "0    0.5+0.25j~1    0.0-1.00j~dtype: complex128",
        "psiImag\tpsiReal~0.25\t0.5~-1\t0",
        "# imag real~# saved on Monday~0.25 0.5~-1 0",
        "My state,~,~re,im~0.5,0.25~0,-1.0",
        "# Real-time evolution, r = 16~0.5 0.25~0 -1",
        "basis,imag,real~|0>,0.25,0.5~|1>,-1,0",
        "n re im~1 0.5 0.25~2 0 -1",
        "0~(0.5+0.25j)~-1j",
        ",0~0,(0.5+0.25j)~1,-1j",
        "[0.5+0.25j~ 0. -1.j  ]",
        "[np.complex128(0.5+0.25j), np.complex128(-1j)]"
      })
  void aStateFollowsItsHeading(String text) {
    assertIs(read(text).asState(ONE), Dense.of(2, 0.5, 0.25, 0, -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "abs,phase~0.6,0.0~0.8,1.5 | u:1:1: the heading 'abs,phase' names moduli",
        "# amplitude angle (deg)~0.6 0~0.8 90 | phases",
        "# magnitude and phase of each entry~0.6 0~0.8 1.5 | phases",
        "# norm phi~0.6 0~0.8 1.5 | does not name",
        "# im_re~0.6 0~0.8 0 | does not name",
        "probability~0.36~0.64 | probabilities",
        "y,x~0.6,0.0~0.0,0.8 | does not name",
        "i,r~0,0.6~1,0.8 | moduli",
        "# re im~0.6 0~# im re~0 0.8 | a heading must stand above",
        "Column 2:~0.6~Column 1:~0.8 | must follow each other",
        "Column 1:~0.6~0~Column 2:~0.8 | differ in their number of rows",
        "imag~0.6~0.8 | does not name a real and an imaginary part",
        "betrag,winkel~0.6,0.0~0.8,1.5 | does not name",
        "# real part second, imaginary first~0.6 0~0 0.8 | does not name",
        "index,imag,real~0,0.6,~1,0.8, | does not name",
        "0.6 approx~0.6~0.8 | u:1:5: expected a number",
        "re,im~0.6j,0~0.8,0 | which are real",
        "index,re,im~1,0.6,0~0,0.8,0 | u:3:1: the first column labels the rows",
        ",1,0~0,0.6,0~1,0.8,0 | out of order",
        "# real~0.6 0~# imaginary~0 0.8 | u:3:1: a heading must stand above",
        "# name: a~# type: matrix~0.6~# name: b~0.8 | a second variable",
        "# name: a~# type: permutation matrix~2~1 | 'permutation matrix' is not read",
        "# name: a~# rows: 4~0.6~0.8 | promises 4 rows",
        "[0.6 ... 0.8] | left out in printing",
        "[0.6 0.8] [1. 0.] | the end of the array",
        "{1/Sqrt[2], 0} | fraction"
      })
  void whatCannotBeObeyedIsRefused(String text, String cause) {
    assertThatThrownBy(() -> read(text).asState(ONE))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aRowThatOnlyLooksLikeANumberingIsKept() {
    assertIs(read("0,1~1,0").asOperator(ONE), Dense.pauli("X"));
    assertIs(read("U~0 1~1 0").asOperator(ONE), Dense.pauli("X"));
  }

  @Test
  void octaveSavesOnlyTheDiagonalOfADiagonalMatrix() {
    String text = "# name: Z~# type: diagonal matrix~# rows: 2~# columns: 2~1~-1";
    assertIs(read(text).asOperator(ONE), Dense.pauli("Z"));
  }

  @Test
  void aStatedQubitOrderIsConverted() {
    Dense moved = Dense.of(4, 0, 0, 0, 0, 1, 0, 0, 0);
    String market = "%%MatrixMarket matrix array real general~% radius 0, qubitOrder little~4 1~";
    assertIs(read(market + "0~1~0~0").asState(TWO), moved);
    assertIs(read("# qubitOrder: little~0~1~0~0").asState(TWO), moved);
  }
}
