package dev.ordex.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * A whole process, timed from its start to its exit.
 *
 * @param seconds the least over the runs, since other load can only add to it
 */
record Timing(double seconds, String output) {
  /** Runs a command, with options for a JVM if it starts one. Any failure ends the benchmarks. */
  static Timing of(int runs, String javaOptions, List<String> command) {
    return within(Long.MAX_VALUE, runs, javaOptions, command).orElseThrow();
  }

  /** The same, unless a run takes over so many seconds and is stopped. */
  static Optional<Timing> within(long limit, int runs, String javaOptions, List<String> command) {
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
          Process process = builder.start();
          if (!process.waitFor(limit, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
            return Optional.empty();
          }
          int code = process.exitValue();
          seconds[run] = (System.nanoTime() - start) * 1e-9;
          if (code != 0) {
            throw new IllegalStateException(command + " exited with " + code);
          }
        }
        Arrays.sort(seconds);
        return Optional.of(new Timing(seconds[0], Files.readString(output)));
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
