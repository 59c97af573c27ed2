package dev.ordex.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * A whole process, timed from its start to its exit.
 *
 * @param seconds the least over the runs, since other load can only add to it
 */
record Timing(double seconds, String output) {
  /** Runs a command, with options for a JVM if it starts one. Any failure ends the benchmarks. */
  static Timing of(int runs, String javaOptions, List<String> command) {
    try {
      Path output = Files.createTempFile("ordex", ".out");
      try {
        ProcessBuilder builder =
            new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(Redirect.INHERIT);
        builder.environment().put("JAVA_OPTS", javaOptions);
        double[] seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
          long start = System.nanoTime();
          int code = builder.start().waitFor();
          seconds[run] = (System.nanoTime() - start) * 1e-9;
          if (code != 0) {
            throw new IllegalStateException(command + " exited with " + code);
          }
        }
        Arrays.sort(seconds);
        return new Timing(seconds[0], Files.readString(output));
      } finally {
        Files.delete(output);
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(stop);
    }
  }
}
