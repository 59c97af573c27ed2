package dev.ordex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** One run of the command line, in this process. */
public record Invocation(int exitCode, String out, String err) {
  public static Invocation of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int code = Main.run(words, new PrintWriter(out), new PrintWriter(err));
    return new Invocation(code, out.toString(), err.toString());
  }

  /** The JSON of a run that printed no error. */
  public JsonNode json() {
    assertThat(err).isEmpty();
    try {
      return new ObjectMapper().readTree(out);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** The message of a clean refusal. */
  public String refusal() {
    assertThat(exitCode).as(out + err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).startsWith("ordex: ").doesNotContain("Exception", "\tat ");
    return err;
  }
}
