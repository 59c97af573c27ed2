package dev.ordex.internal.format.qasm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ordex.QubitOrder;
import dev.ordex.RefusalException;
import dev.ordex.internal.check.CandidateEvolution;
import dev.ordex.internal.check.CircuitCandidate;
import dev.ordex.internal.check.Dense;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.gates.Layout;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.runtime.Execution;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QasmTest {
  private static final Dense X = Dense.pauli("X");
  private static final Dense Y = Dense.pauli("Y");
  private static final Dense Z = Dense.pauli("Z");
  private static final Dense H = X.plus(Z).times(Math.sqrt(0.5));
  private static final Dense SX = Dense.of(2, 0.5, 0.5, 0.5, -0.5, 0.5, -0.5, 0.5, 0.5);
  private static final Dense SWAP =
      Stream.of("II", "XX", "YY", "ZZ")
          .map(Dense::pauli)
          .reduce(Dense::plus)
          .orElseThrow()
          .times(0.5);
  private static final Magnitude ROUGH = Magnitude.powerOfTwo(-30);
  private static final Magnitude FINE = Magnitude.powerOfTwo(-200);

  private static CandidateEvolution read(String text, int qubits, QubitOrder order) {
    return new CircuitCandidate(
        QasmParser.read(
            Content.of(text.getBytes(StandardCharsets.UTF_8), "c"),
            new Register(qubits, order),
            0,
            Layout.NONE));
  }

  static MatrixBall run(String text, int qubits, Magnitude tolerance) {
    return read(text, qubits, QubitOrder.BIG)
        .result(MatrixBall.identity(1 << qubits), tolerance, Execution.standard());
  }

  static void assertIs(String text, Dense expected) {
    for (Magnitude tolerance : List.of(ROUGH, FINE)) {
      MatrixBall result = run(text, Integer.numberOfTrailingZeros(expected.rows()), tolerance);
      assertThat(result.radius().exceeds(tolerance)).isFalse();
      assertThat(Dense.of(result).distanceUpToPhase(expected)).as(text).isLessThan(1e-13);
    }
  }

  static Dense phase(double angle) {
    return Dense.of(2, 1, 0, 0, 0, 0, 0, Math.cos(angle), Math.sin(angle));
  }

  private static Dense u(double theta, double phi, double lambda) {
    return phase(phi).times(Y.evolve(theta / 2)).times(phase(lambda));
  }

  static String on(int qubits) {
    return IntStream.range(0, qubits)
        .mapToObj(q -> "q[" + q + "]")
        .collect(Collectors.joining(", ", " ", ";"));
  }

  @Test
  void eachStandardGateHasItsMatrixAndUnderAControlItsPhase() {
    Map<String, Dense> gates = new LinkedHashMap<>();
    gates.putAll(
        Map.of("x", X, "y", Y, "z", Z, "h", H, "sx", SX, "sxdg", SX.adjoint(), "swap", SWAP));
    gates.putAll(
        Map.of(
            "s",
            phase(Math.PI / 2),
            "sdg",
            phase(-Math.PI / 2),
            "t",
            phase(Math.PI / 4),
            "tdg",
            phase(-Math.PI / 4)));
    gates.putAll(
        Map.of(
            "rx(0.6)",
            X.evolve(0.3),
            "ry(0.6)",
            Y.evolve(0.3),
            "rz(0.6)",
            Z.evolve(0.3),
            "p(0.6)",
            phase(0.6)));
    gates.putAll(Map.of("rxx(0.6)", X.kron(X).evolve(0.3), "rzz(0.6)", Z.kron(Z).evolve(0.3)));
    for (String name :
        List.of("x", "y", "z", "h", "sx", "swap", "rx(0.6)", "ry(0.6)", "rz(0.6)", "p(0.6)")) {
      gates.put("c" + name, gates.get(name).controlled(1));
    }
    gates.putAll(
        Map.of("u1(0.6)", phase(0.6), "phase(0.6)", phase(0.6), "id", phase(0), "u0(1)", phase(0)));
    gates.putAll(Map.of("cu1(0.6)", gates.get("cp(0.6)"), "cphase(0.6)", gates.get("cp(0.6)")));
    gates.putAll(
        Map.of(
            "ccx",
            X.controlled(2),
            "c3x",
            X.controlled(3),
            "c4x",
            X.controlled(4),
            "c3sqrtx",
            SX.controlled(3)));
    gates.put("ryy(0.6)", Y.kron(Y).evolve(0.3));
    gates.put("cu3(1, 2, 3)", u(1, 2, 3).controlled(1));
    gates.put("cu(1, 2, 3, 4)", u(1, 2, 3).turned(4).controlled(1));
    gates.forEach(
        (name, matrix) -> {
          int qubits = Integer.numberOfTrailingZeros(matrix.rows()) + 1;
          assertIs("qubit[" + qubits + "] q; ctrl @ " + name + on(qubits), matrix.controlled(1));
        });
    assertIs(
        "qubit q; U(1, 2, 3) q; u3(0.1, 0.2, 0.3) q; u2(4, 5) q;",
        u(Math.PI / 2, 4, 5).times(u(0.1, 0.2, 0.3)).times(u(1, 2, 3)));
  }

  /** These two are known by their circuits of Maslov's (arXiv:1508.03273), and not by a formula. */
  @Test
  void theRelativePhaseToffolisAreTheirCircuits() {
    String three = "qubit a; qubit b; qubit c; ";
    assertIs(
        three + "rccx a, b, c;",
        Dense.of(
            run(three + "h c; t c; cx b, c; tdg c; cx a, c; t c; cx b, c; tdg c; h c;", 3, FINE)));
    String outer = "h d; t d; cx c, d; tdg d; h d; ";
    String inner = "cx a, d; t d; cx b, d; tdg d; ".repeat(2);
    assertIs(
        three + "qubit d; rc3x a, b, c, d;",
        Dense.of(run(three + "qubit d; " + outer + inner + outer, 4, FINE)));
  }

  @Test
  void definitionsNestAndHideStandardGates() {
    assertIs(
        """
        // As Qiskit writes it.
        OPENQASM 3.0;
        include "stdgates.inc";
        const float[64] dt = 1.0/4;
        gate rzz(p0) _a, _b { cx _a, _b; rz(2*p0) _b; barrier _a, _b; cx _a, _b; }
        gate Step(θ) a, b { rzz(θ/2) a, b; /* field */ RX(−θ) b; gphase(π); }
        bit[2] c;
        qubit[2] q;
        reset q;
        Step(2*dt) q[0], q[1];
        barrier q;
        c[0] = measure q[0];
        c = measure q;
        """,
        Dense.pauli("IX").evolve(-0.25).times(Dense.pauli("ZZ").evolve(0.25)));
  }

  @Test
  void modifiersCompose() {
    String gate = "qubit[2] q; gate g a { rx(0.2) a; s a; gphase(0.4); } ";
    Dense g = phase(Math.PI / 2).times(X.evolve(0.1)).turned(0.4);
    Dense flip = Dense.pauli("XI");
    assertIs(gate + "ctrl @ pow(-2) @ g q[0], q[1];", g.times(g).adjoint().controlled(1));
    assertIs(
        gate + "inv @ negctrl @ g q[0], q[1];", flip.times(g.adjoint().controlled(1)).times(flip));
  }

  @ParameterizedTest
  @CsvSource({
    "2, pi*-0.25, -0.7853981633974483",
    "2, -2^2 + 1/2, -3.5",
    "2, 2^3^2/1e2, 5.12",
    "3, 2**-1 - 6/3, -1.5",
    "3, sqrt(2)*Sin(tau/8), 1",
    "2, ln(exp(.5)), 0.5",
    "3, arccos(0.5), 1.0471975511965979"
  })
  void anglesAreExpressions(int version, String angle, double value) {
    assertIs("OPENQASM " + version + ".0; qreg q[1]; ry(" + angle + ") q;", Y.evolve(value / 2));
  }

  @Test
  void qubitsFollowTheirDeclarationsAndTheProblemsOrder() {
    String text = "qreg a[1]; qreg b[2]; x a; h b; z b[1];";
    Dense expected = X.kron(H).kron(Z.times(H));
    assertIs(text, expected);
    assertIs("OPENQASM 3; x $0; h $1; h $2; z $2;", expected);
    MatrixBall little =
        read(text, 3, QubitOrder.LITTLE)
            .result(MatrixBall.identity(8), ROUGH, Execution.standard());
    assertThat(Dense.of(little).distanceUpToPhase(expected.withQubitsReversed())).isLessThan(1e-13);
  }

  @Test
  void theRadiusOfDoublesCoversALongCircuit() {
    String text =
        "qubit[2] q; gate g a, b { rx(0.3) a; cry(1.1) a, b; t b; } pow(400) @ g q[0], q[1];";
    MatrixBall rough = run(text, 2, ROUGH);
    assertThat(rough.radius().exceeds(Magnitude.powerOfTwo(-50))).isTrue();
    assertThat(rough.radius().exceeds(Magnitude.powerOfTwo(-36))).isFalse();
    assertThat(rough.distanceTo(run(text, 2, FINE)).sign()).isZero();
  }

  @Test
  void longLiteralsAreTakenToBeRounded() {
    assertThat(read("qreg q[1]; rx(0.25) q;", 1, QubitOrder.BIG).rounding().resolution().isZero())
        .isTrue();
    assertThat(
            read("qreg q[1]; rx(0.25) q; rz(pi*0.0406530731) q;", 1, QubitOrder.BIG)
                .rounding()
                .resolution()
                .toDouble())
        .isCloseTo(Math.PI * 0.5e-10 / 2, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "h q[2]; | c:1:15: the index 2 is out of range",
        "cx q[0], q[0]; | used twice",
        "cx q[0]; | acts on 2 qubits",
        "rz q[0]; | takes 1 angle",
        "swapp q[0], q[1]; | did you mean 'swap'",
        "gate g a { g a; } | neither standard nor defined",
        "measure q[0]; h q; | follows a measurement",
        "h q; reset q[0]; | not unitary",
        "if (c) x q; | 'if' is not read",
        "input float a; | free parameter",
        "include \"mine.inc\"; | only qelib1.inc",
        "rz(1/2) q; | quotient of whole numbers",
        "rz(2^3) q; | write **",
        "rz(0*(1.0/0)) q; | not defined",
        "rz(sqrt(-1.0)) q; | not defined",
        "rz(1e4000/3.0) q; | limit of 2^100",
        "rz(1e999999999) q; | limit of 5000",
        "ctrl @ U(1, 2, 3) q[0], q[1]; | ambiguous",
        "pow(0.5) @ x q; | whole number",
        "pow(2000000000) @ x q; | limit of 20000000",
        "qreg r[999999999999]; | more qubits than the problem's 2",
        "h q /* | not closed"
      })
  void whatIsNotAUnitaryIsRefused(String statements, String cause) {
    assertThatThrownBy(() -> run("qubit[2] q; " + statements, 2, ROUGH))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining(cause);
  }

  private static String chain(int length, int calls) {
    return "qubit[10] q; gate g0 a { h a; }"
        + IntStream.range(0, length)
            .mapToObj(i -> "gate g" + (i + 1) + " a {" + (" g" + i + " a;").repeat(calls) + "}")
            .collect(Collectors.joining())
        + "g"
        + length
        + " q[0];";
  }

  @Test
  void expansionNestingAndWorkAreLimited() {
    assertThatThrownBy(() -> run(chain(60, 2), 10, ROUGH))
        .hasMessageContainingAll("number of gates", "limit of 20000000");
    assertThatThrownBy(() -> run(chain(5000, 1), 10, ROUGH))
        .hasMessageContainingAll("nesting", "limit of 100");
    assertThatThrownBy(() -> run(chain(23, 2), 10, ROUGH))
        .hasMessageContainingAll("estimated work", "on one state");
    assertThatThrownBy(() -> run("qubit q; rz(" + "(".repeat(5000), 1, ROUGH))
        .hasMessageContaining("nesting");
    assertThatThrownBy(() -> run("qubit q; rz(" + "1+".repeat(5000), 1, ROUGH))
        .hasMessageContaining("size of an angle");
  }
}
