package dev.ordex.cli;

import dev.ordex.ProgressListener;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A bar with the time left, on stderr. It appears only on a terminal, and only for a long task. */
final class TerminalProgress implements ProgressListener, AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(1);
  private static final int TICKS = 10_000;
  private static final int WIDTH = 79;

  private String task = "";
  private long started;
  private boolean decided;
  private ProgressBar bar;

  @Override
  public synchronized void report(String newTask, double fraction) {
    if (!newTask.equals(task)) {
      close();
      task = newTask;
      started = System.nanoTime();
    }
    long done = Math.round(fraction * TICKS);
    Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
    if (!decided && elapsed.compareTo(PATIENCE) > 0) {
      decided = true;
      bar = isTerminal() ? open(done, elapsed) : null;
    }
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  /** A writer that takes the bar off the terminal before it writes. */
  Writer erasedBefore(Writer out) {
    return new Writer() {
      @Override
      public void write(char[] text, int from, int length) throws IOException {
        TerminalProgress.this.close();
        out.write(text, from, length);
      }

      @Override
      public void flush() throws IOException {
        out.flush();
      }

      @Override
      public void close() throws IOException {
        out.close();
      }
    };
  }

  private ProgressBar open(long done, Duration elapsed) {
    return new ProgressBarBuilder()
        .setTaskName(task)
        .setInitialMax(TICKS)
        .startsFrom(done, elapsed)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(250)
        .setConsumer(new ConsoleProgressBarConsumer(System.err, WIDTH))
        .clearDisplayOnFinish()
        .build();
  }

  /** Java cannot ask this about stderr, so the launcher says; failing that, Linux does. */
  private static boolean isTerminal() {
    try {
      return Boolean.getBoolean("ordex.terminal")
          || Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
              .toString()
              .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
    }
    bar = null;
    decided = false;
    task = "";
  }
}
