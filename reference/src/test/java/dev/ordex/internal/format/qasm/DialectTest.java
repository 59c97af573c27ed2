package dev.ordex.internal.format.qasm;

import static dev.ordex.internal.format.qasm.QasmTest.assertIs;
import static dev.ordex.internal.format.qasm.QasmTest.on;
import static dev.ordex.internal.format.qasm.QasmTest.phase;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ordex.RefusalException;
import dev.ordex.internal.check.Dense;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What vendors add to OpenQASM, and its constants. The expected gates are closed forms. */
class DialectTest {
  private static final Dense X = Dense.pauli("X");
  private static final Dense Y = Dense.pauli("Y");
  private static final Dense Z = Dense.pauli("Z");
  private static final Dense ROOT_X = X.evolve(Math.PI / 4).turned(Math.PI / 4);
  private static final Dense HOP = Dense.pauli("XX").plus(Dense.pauli("YY"));
  private static final Magnitude TOLERANCE = Magnitude.powerOfTwo(-60);

  private static Dense axis(double angle) {
    return X.times(Math.cos(angle)).plus(Y.times(Math.sin(angle)));
  }

  private static Dense between(String flips, Dense gate) {
    return Dense.pauli(flips).times(gate).times(Dense.pauli(flips));
  }

  @Test
  void eachOfBraketsGatesHasItsMatrixAndUnderAControlItsPhase() {
    Dense shift = phase(0.6).controlled(1);
    Dense swap = HOP.plus(Dense.pauli("ZZ")).plus(Dense.identity(4)).times(0.5);
    Map<String, Dense> gates = new LinkedHashMap<>();
    gates.put("i", phase(0));
    gates.put("si", phase(-Math.PI / 2));
    gates.put("ti", phase(-Math.PI / 4));
    gates.put("v", ROOT_X);
    gates.put("vi", ROOT_X.adjoint());
    gates.put("phaseshift(0.6)", phase(0.6));
    gates.put("prx(0.6, 1)", axis(1).evolve(0.3));
    gates.put("gpi(1)", axis(1));
    gates.put("gpi2(1)", axis(1).evolve(Math.PI / 4));
    gates.put("cnot", X.controlled(1));
    gates.put("ccnot", X.controlled(2));
    gates.put("cv", ROOT_X.controlled(1));
    gates.put("cphaseshift(0.6)", shift);
    gates.put("cphaseshift00(0.6)", between("XX", shift));
    gates.put("cphaseshift01(0.6)", between("XI", shift));
    gates.put("cphaseshift10(0.6)", between("IX", shift));
    gates.put("xx(0.6)", X.kron(X).evolve(0.3));
    gates.put("yy(0.6)", Y.kron(Y).evolve(0.3));
    gates.put("zz(0.6)", Z.kron(Z).evolve(0.3));
    gates.put("xy(0.6)", HOP.evolve(-0.15));
    gates.put("iswap", HOP.evolve(-Math.PI / 4));
    gates.put("pswap(0.6)", swap.times(Z.kron(Z).evolve(0.3)).turned(0.3));
    gates.put("ecr", Dense.pauli("XI").plus(Dense.pauli("YX").times(-1)).times(Math.sqrt(0.5)));
    gates.put("ms(1, 2, 0.6)", axis(1).kron(axis(2)).evolve(0.3));
    gates.forEach(
        (name, matrix) -> {
          int qubits = Integer.numberOfTrailingZeros(matrix.rows()) + 1;
          assertIs(
              "OPENQASM 3.0; qubit[" + qubits + "] q; ctrl @ " + name + on(qubits),
              matrix.controlled(1));
        });
  }

  @Test
  void eachOfQuantinuumsGatesHasItsMatrix() {
    Dense zz = Z.kron(Z);
    Map.of(
            "U1q(0.6, 1)", axis(1).evolve(0.3),
            "Rz(0.6)", Z.evolve(0.3),
            "ZZ()", zz.evolve(Math.PI / 4),
            "RZZ(0.6)", zz.evolve(0.3),
            "Rxxyyzz(0.6, 1, 2)",
                X.kron(X).times(0.3).plus(Y.kron(Y).times(0.5)).plus(zz).evolve(1),
            "cs", phase(Math.PI / 2).controlled(1),
            "csdg", phase(-Math.PI / 2).controlled(1),
            "c3sqrtx", ROOT_X.adjoint().controlled(3),
            "order2", Dense.identity(4),
            "sleep(0.1)", Dense.identity(2))
        .forEach(
            (name, matrix) -> {
              int qubits = Integer.numberOfTrailingZeros(matrix.rows());
              assertIs(
                  "OPENQASM 2.0; include \"hqslib1_dev.inc\"; include \"qelib1.inc\"; qreg q["
                      + qubits
                      + "]; "
                      + name
                      + on(qubits),
                  matrix);
            });
  }

  @Test
  void braketsResultsAndBoxesChangeNothing() {
    assertIs(
        """
        OPENQASM 3.0;
        #pragma braket verbatim
        box{
        pow(2.0) @ rx(0.3) $0;
        }
        #pragma braket result expectation x($0)
        """,
        X.evolve(0.3));
  }

  @Test
  void aGateGivenByItsMatrixIsEnclosed() {
    String text =
        """
        qubit[2] q;
        #pragma braket unitary([[0, 1.0im, 0, 0], [0.6, 0, -0.8im, 0], [0, 0, 0, -1], [0.8, 0, 0.6im, 0]]) q[1], q[0]
        """;
    Dense matrix =
        Dense.of(
            4, 0, 0, 0, 1, 0, 0, 0, 0, 0.6, 0, 0, 0, 0, -0.8, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0.8, 0,
            0, 0, 0, 0.6, 0, 0);
    MatrixBall result = QasmTest.run(text, 2, TOLERANCE);
    assertThat(Dense.of(result).distanceUpToPhase(matrix.withQubitsReversed())).isLessThan(1e-13);
    assertThat(result.radius().toDouble()).isLessThan(1e-13);
    MatrixBall shrunk =
        QasmTest.run("qubit q;\n#pragma braket unitary([[1, 0], [0, 0.9999]]) q", 1, TOLERANCE);
    assertThat(shrunk.radius().toDouble()).isBetween(1e-4, 2e-4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "const int n = 3; const uint[8] m = n % 2; qubit[n - 2] q; ry(0.5*n) q[m - 1]; | 1.5",
        "int n = 4; float dt = 1/float(n); qubit[1] q; pow(n) @ ry(dt) q[-1]; | 1",
        "const float[32] a = 0.1; qubit q; ry(a) q; | 0.100000001490116119384765625",
        "angle[3] a = 0.7; const angle b = 0.5; qubit q; ry(a + b) q; | 1.2853981633974483",
        "gate g a { ry(0.5) a; } qubit q; g q; | 0.5",
        "ry(0.5) $0; | 0.5",
        "OPENQASM 2.0; qreg q[1]; gphase(0.2) q[0]; ry(0.5) q; | 0.5"
      })
  void constantsHaveTheirTypesAndNoHeaderIsNeeded(String text, double angle) {
    assertIs(text, Y.evolve(angle / 2));
  }

  @Test
  void aGateMayHaveManyParameters() {
    String names = IntStream.range(0, 300).mapToObj(i -> "p" + i).collect(Collectors.joining(","));
    assertIs(
        "qubit q; gate g("
            + names
            + ") a { ry(p299 - p297) a; } g("
            + names.replace("p", "")
            + ") q;",
        Y.evolve(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "#pragma braket noise bit_flip(0.1) q[0] | noise is not unitary",
        "#pragma other thing | 'other thing' is not known",
        "#pragma braket unitary([[1, 1], [0, 1]]) q[0] | not unitary",
        "box { h q; | closes a box",
        "include 'stdgates.inc'; gpi(0.5) q[0]; | Braket's gate",
        "include 'hqslib1.inc'; cu3(1, 2, 3) q[0], q[1]; | ambiguous",
        "float a = 0.5; a = 1.0; | cannot be changed",
        "float a; | needs its value",
        "const int n = 2.5; | whole number",
        "const int[2] n = 2; | does not fit",
        "angle a = -0.5; | wraps around",
        "h q[-3]; | out of range"
      })
  void whatCouldBeMisreadIsRefused(String statements, String cause) {
    assertThatThrownBy(() -> QasmTest.run("qubit[2] q; " + statements, 2, TOLERANCE))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void openFermionsListIsNamed() {
    assertThatThrownBy(() -> QasmTest.run("H 0\nCNOT 0 1\nRz 0.3 1\n", 2, TOLERANCE))
        .hasMessageContaining("OpenFermion's own list of gates, and not OpenQASM");
  }
}
