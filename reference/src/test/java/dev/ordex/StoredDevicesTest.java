package dev.ordex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.apfloat.Apcomplex;
import org.junit.jupiter.api.Test;

class StoredDevicesTest {
  @Test
  void aStoredFileWithQuditsAndPulsesKeepsItsMeaning() {
    Problem problem = Problems.read(Path.of("src/test/resources/stored/v1/devices.yaml"));
    Apcomplex[][] unitary = Propagator.of(problem, 14).matrix();

    assertThat(problem.assumed()).isEmpty();
    assertThat(unitary).hasDimensions(6, 6);
    for (int row = 0; row < 6; row++) {
      int level = row / 2;
      int z = 1 - 2 * (row % 2);
      // The areas are 2 for held, 3 for ramp, 4 for cube, 2 for given, 1/2 for max and 1 for floor.
      double phase = 2 * level + (level == 2 ? 3 : 0) + 2 * (4 + 2) * z + 1.5 * level;
      assertThat(unitary[row][row].real().doubleValue()).isCloseTo(Math.cos(phase), within(1e-13));
      assertThat(unitary[row][row].imag().doubleValue()).isCloseTo(-Math.sin(phase), within(1e-13));
    }
  }
}
