package dev.ordex.internal.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.ordex.QubitOrder;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.format.qasm.QasmParser;
import dev.ordex.internal.gates.Layout;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.pauli.Register;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The certificate takes no move on trust. The formula is rz(0.3) and then rx(0.5) on qubit 0. */
class CertificateTest {
  private static final Word WORD =
      new Word(
          new Formula(2, List.of(rotation('Z', 0.3), rotation('X', 0.5)), 0),
          Word.Form.CLIFFORDS_LAST,
          1e-12);

  private static Formula.Rotation rotation(char letter, double angle) {
    return new Formula.Rotation(0, 0, Interval.ZERO, PauliString.of(letter, 0), Angles.near(angle));
  }

  private static Move using(int... rotations) {
    return new Move(
        IntStream.of(rotations).mapToObj(rotation -> new Move.Use(rotation, 0)).toList(),
        List.of(),
        List.of(),
        List.of(0L, 0L, 0L),
        Optional.empty());
  }

  private static Interval error(String gates, Move... moves) {
    byte[] text = ("OPENQASM 2.0; qreg q[2];" + gates).getBytes(StandardCharsets.UTF_8);
    BlockCircuit circuit =
        new BlockCircuit(
            QasmParser.read(
                Content.of(text, "c"), new Register(2, QubitOrder.LITTLE), 0, Layout.NONE));
    Certificate certificate = new Certificate(circuit, WORD, Stream.of(moves).toList());
    return new Appraisal(circuit, certificate).match(0).error();
  }

  @Test
  void rightMovesProveTheCircuit() {
    assertThat(error("rz(0.3) q[0]; rx(0.5) q[0];", using(0, 1), using()).approximate())
        .isLessThan(1e-15);
  }

  @Test
  void aMoveThatDoesNotFitIsCharged() {
    Interval error = error("rz(0.3) q[0]; rx(0.52) q[0];", using(0, 1), using());
    assertThat(error.contains(Interval.between(0.00999995, 0.00999996))).isTrue();
    assertThat(error.width().exponentBound()).isLessThan(-14);
  }

  @Test
  void movesThatWouldProveAnotherCircuitAreRejected() {
    assertThatIllegalStateException()
        .isThrownBy(() -> error("rx(0.5) q[0]; rz(0.3) q[0];", using(1, 0), using()))
        .withMessageContaining("out of turn");
    assertThatIllegalStateException()
        .isThrownBy(() -> error("rz(0.6) q[0]; rx(0.5) q[0];", using(0, 0, 1), using()))
        .withMessageContaining("out of turn");
    assertThatIllegalStateException()
        .isThrownBy(() -> error("rz(0.3) q[1]; rx(0.5) q[1];", using(), using(0, 1)))
        .withMessageContaining("other wires");
    assertThatIllegalStateException()
        .isThrownBy(() -> error("rz(0.3) q[0];", using(0), using()))
        .withMessageContaining("leave rotations over");
    assertThatIllegalStateException()
        .isThrownBy(() -> error("rz(0.3) q[0]; rx(0.5) q[0]; h q[1];", using(0, 1)))
        .withMessageContaining("leave gates out");
  }
}
