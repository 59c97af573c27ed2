package dev.ordex.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PythonWordingTest {
  private static String inPython(Object placeholder) {
    return Option.spell(placeholder.toString(), Wording.PYTHON);
  }

  @ParameterizedTest
  @EnumSource(Option.class)
  void noOptionIsAFlag(Option option) {
    assertThat(inPython(option)).isNotBlank().doesNotContain("--");
  }

  @Test
  void aValueIsWrittenAsPythonReadsIt() {
    assertThat(inPython(Option.NO_WORK_LIMIT)).isEqualTo("no_work_limit=True");
    assertThat(inPython(Option.SKIP_GATES.set(3))).isEqualTo("skip_gates=3");
    assertThat(inPython(Option.METHOD.set("adaptive"))).isEqualTo("method=\"adaptive\"");
    assertThat(inPython(Option.FINAL_LAYOUT.set("4,0,7"))).isEqualTo("final_layout=[4,0,7]");
    assertThat(inPython(Option.BOUND)).isEqualTo("ordex.bound");
  }
}
