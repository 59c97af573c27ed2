package dev.ordex.internal.gates;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Progress;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateBackendsTest {
  private static MatrixBall run(GateBackend backend, int qubits, int gates) {
    Interval zero = Interval.ZERO;
    Interval one = Interval.ONE.withBits(160);
    Interval right = Functions.pi(160).timesPowerOfTwo(-1);
    List<Gate.EulerAngles> shapes =
        List.of(
            new Gate.EulerAngles(zero, zero, one, zero),
            new Gate.EulerAngles(zero, zero, one, one),
            new Gate.EulerAngles(one, zero, zero, zero),
            new Gate.EulerAngles(one, right.negate(), right, zero),
            new Gate.EulerAngles(one, one, right, one));
    Random random = new Random(qubits);
    for (int g = 0; g < gates; g++) {
      int target = 1 << random.nextInt(qubits);
      int controls = random.nextBoolean() ? 0 : (1 << random.nextInt(qubits)) & ~target;
      GateBackend.Action action =
          g % 6 == 5 ? backend.swap() : backend.mixer(shapes.get(g % 6).matrix(backend.bits()));
      action.apply(new Gate(target, controls, controls & random.nextInt(), Optional.empty()));
    }
    return backend.toMatrix();
  }

  @ParameterizedTest
  @CsvSource({"2, 4, 1100", "4, 70, 60", "9, 1, 120", "15, 1, 48"})
  void doublesFollowFixedPointOnAnyNumberOfThreads(int qubits, int columns, int gates) {
    Random random = new Random(1);
    MatrixBall.Part part = (i, j) -> (random.nextDouble() - 0.5) / Math.sqrt(columns << qubits);
    MatrixBall start = MatrixBall.ofDoubles(1 << qubits, columns, part, part).centre();
    MatrixBall one =
        run(new DoubleGateBackend(start, new Execution(1, false, Progress.SILENT)), qubits, gates);
    MatrixBall three =
        run(new DoubleGateBackend(start, new Execution(3, false, Progress.SILENT)), qubits, gates);
    MatrixBall fine = run(new FixedPointGateBackend(start, 96), qubits, gates);
    assertThat(one.centre().distanceTo(three.centre()).isZero()).isTrue();
    assertThat(one.centre().distanceTo(fine).approximate()).isLessThan(1e-13);
  }
}
