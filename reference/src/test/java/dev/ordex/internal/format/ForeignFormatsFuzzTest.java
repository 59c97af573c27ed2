package dev.ordex.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.QubitOrder;
import dev.ordex.RefusalException;
import dev.ordex.internal.check.CandidateEvolution;
import dev.ordex.internal.check.CandidateReader;
import dev.ordex.internal.check.CircuitCandidate;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.format.pauli.OperatorFile;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.runtime.Execution;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * Damages well-formed files, and requires a result or a refusal that names the file. For a long
 * pass, add {@code -Djqwik.tries.default=200000}.
 */
class ForeignFormatsFuzzTest {
  private static final Register REGISTER = new Register(2, QubitOrder.BIG);
  private static final String NAME = "fuzzed";

  /** Longer circuits are valid, but slow to run. */
  private static final double MAX_OPERATIONS_SECONDS = 0.02;

  private static final List<String> FRAGMENTS =
      List.of(
          ("( ) [ ] { } , ; : + - * / ^ ** @ . e j 0 1 2 -1 0.0 1e4999 1e-4999 99999999999999999999 2147483647 4294967296"
                  + " \n \0 \" ' # % // /* $0 q X0 I pi nan exp( tan( log( sqrt( arcsin( pow( ctrl@ inv@ gate gphase(1)"
                  + " hermitian skew-symmetric pattern array True >f4 <u8")
              .split(" ", -1));

  private static byte[] damage(String seed, long dice) {
    Random random = new Random(dice);
    StringBuilder text = new StringBuilder(seed);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(1 << random.nextInt(5)));
      Matcher number = Pattern.compile("[0-9][0-9.]*").matcher(text);
      String fragment = FRAGMENTS.get(random.nextInt(FRAGMENTS.size()));
      switch (random.nextInt(6)) {
        case 0 -> text.delete(from, to);
        case 1 -> text.insert(from, text.substring(from, to).repeat(1 + random.nextInt(3)));
        case 2 ->
            text.replace(from, Math.min(to, from + 1), Character.toString(random.nextInt(256)));
        case 3 -> text.replace(from, to, fragment);
        case 4 -> text.insert(from, fragment);
        default -> {
          if (number.find(from)) {
            text.replace(number.start(), number.end(), fragment);
          }
        }
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private static void survives(long dice, Consumer<Content> reader, String... seeds) {
    String seed = seeds[Math.floorMod(dice, seeds.length)];
    reader.accept(Content.of(seed.getBytes(StandardCharsets.ISO_8859_1), NAME));
    byte[] damaged = damage(seed, dice);
    try {
      reader.accept(Content.of(damaged, NAME));
    } catch (RefusalException refusal) {
      assertThat(refusal.getMessage()).startsWith(NAME).doesNotContain("\n");
    } catch (RuntimeException crash) {
      throw new AssertionError(new String(damaged, StandardCharsets.ISO_8859_1), crash);
    }
  }

  private static void candidate(Content content) {
    CandidateEvolution candidate =
        CandidateReader.read(content, REGISTER, true, CandidateReader.CircuitOptions.NONE);
    if (candidate instanceof CircuitCandidate run
        && run.circuit().secondsToList(64) > MAX_OPERATIONS_SECONDS) {
      return;
    }
    Magnitude tolerance = Magnitude.powerOfTwo(-30);
    MatrixBall result =
        candidate.result(MatrixBall.basisState(4, 0), tolerance, Execution.standard());
    assertThat(result.radius().exceeds(tolerance)).isFalse();
    assertThat(candidate.rounding().resolution().isFinite()).isTrue();
  }

  @Property(seed = "71", shrinking = ShrinkingMode.OFF)
  void operators(@ForAll long dice) {
    OperatorFile reader = new OperatorFile(REGISTER, Optional.of(QubitOrder.BIG), dice % 3 == 0);
    survives(
        dice,
        content -> assertThat(reader.read(content, assumed -> {})).isNotEmpty(),
        "QubitOperator:\n(-0.5+0j) [] +\n1e-05 [X0 Y1] +\n-2.0 [Z1]",
        "0.5 * I([0, 1]) + -2 * (X(0) @ (Y(1) + 3 * PauliZ(wires=[1])))",
        "0.500*Z(q(1))-0.250*X(q(0))*X(q(1))",
        "0.5*Z1 - X0 X1/4\n2 Y0",
        "pauli,coeff\nIZ,(0.5+0j)\n0.25 * XX - YY",
        "SparsePauliOp(['IZ', 'XX'],\n coeffs=[0.5+0.j, 0.25+0.j])",
        "[('XZ', [1, 0], np.float64(0.5)), ((Xq[0], (1, 'Y')), 2)]",
        "[{\"string\": [[[\"q\", [0]], \"X\"]], \"coefficient\": [0.7, 0.0]}]",
        "{\"hamiltonian\": {\"IX\": [0.5, 0.0], \"ZY\": \"(1+0j)\"}}",
        "[[\"IX\", 0.5], {\"label\": \"ZZ\", \"coeff\": {\"real\": 1, \"imag\": 0}}]");
  }

  @Property(seed = "72", shrinking = ShrinkingMode.OFF)
  void circuits(@ForAll long dice) {
    survives(
        dice,
        ForeignFormatsFuzzTest::candidate,
        "OPENQASM 2.0;\ninclude \"qelib1.inc\";\nqreg q[2]; creg c[2];\ngate g(a) x, y { cx x, y; rz(a^2/3) y; }\n"
            + "g(pi*0.1234567) q[0], q[1]; u3(1, sin(2), 3^0.5) q; measure q -> c;",
        "qubit[2] q; const float a = 2.0**3; ctrl(1) @ pow(2) @ rx(a/exp(1)) q[0], q[1]; rz(tan(2*3)/arcsin(0.5)) q; bit c = measure q[1];");
  }

  @Property(seed = "73", shrinking = ShrinkingMode.OFF)
  void npy(@ForAll long dice) {
    String header = "{'descr': '<c8', 'fortran_order': False, 'shape': (4, 1), }\n";
    String rest = header + "\0\0\u0080?\1\2\3\u007F".repeat(4);
    survives(
        dice,
        ForeignFormatsFuzzTest::candidate,
        "\u0093NUMPY\1\0" + (char) header.length() + "\0" + rest,
        "\u0093NUMPY\2\0" + (char) header.length() + "\0\0\0" + rest);
  }

  @Property(seed = "74", shrinking = ShrinkingMode.OFF)
  void matrixMarket(@ForAll long dice) {
    survives(
        dice,
        ForeignFormatsFuzzTest::candidate,
        "%%MatrixMarket matrix array complex general\n% note\n4 1\n1 0\n0.5 -1e-3\n0 0\n2 2",
        "%%MatrixMarket matrix coordinate real general\n4 1 2\n1 1 0.6\n4 1 -0.8");
    OperatorFile reader = new OperatorFile(REGISTER, Optional.empty(), false);
    survives(
        dice,
        content -> assertThat(reader.read(content, assumed -> {})).isNotEmpty(),
        "%%MatrixMarket matrix coordinate complex hermitian\n4 4 2\n1 1 1 0\n3 2 0.5 0.25");
  }

  @Property(seed = "75", shrinking = ShrinkingMode.OFF)
  void tablesAndJson(@ForAll long dice) {
    survives(
        dice,
        ForeignFormatsFuzzTest::candidate,
        "# state\n (1.0e+00+0.0e+00j)  (0+-1j) 2 + 3im -4i",
        "re;im\n0,6;0\n0;\"0,8\"\n0;0\n0;0",
        "{\"state\": {\"re\": [\"1\", 0, 0, 0], \"im\": [0, 0.5, 0, 0]}, \"qubitOrder\": \"little\"}",
        "[[1, 0], [0, 0], [0, 1], [0, 0]]");
  }
}
