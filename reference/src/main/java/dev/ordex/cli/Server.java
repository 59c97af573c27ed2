package dev.ordex.cli;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/**
 * Runs commands for the Python package, one at a time, over standard input and output. The client
 * sends a {@link Request}, or {@code cancel} to interrupt the one that is running. It gets {@code
 * received}, any number of {@code progress} messages, and then the request's one answer.
 *
 * <p>The working folder is an empty one that the client made for this process. The protocol is
 * private to the package, whose wheel holds the jar that it was built with.
 */
final class Server {
  /** Often enough for a bar to look smooth, and too seldom to slow a job. */
  private static final long PROGRESS_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  /** As deep as the main thread of the command line may go, on Linux. */
  private static final long STACK_BYTES = 8L << 20;

  private final DataOutputStream out;
  private long lastProgress;
  private volatile Request running;

  private Server(DataOutputStream out) {
    this.out = out;
  }

  /** Serves until the input ends or the parent process does. */
  public static void main(String[] args) {
    System.setOut(System.err);
    Server server =
        new Server(
            new DataOutputStream(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out))));
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> new Thread(() -> server.endAfter(parent), "watch").start());
    try {
      server.serve(new DataInputStream(new BufferedInputStream(System.in)));
    } catch (IOException | OutOfMemoryError closed) {
      server.end();
    }
  }

  private void serve(DataInputStream in) throws IOException {
    Thread worker = null;
    while (true) {
      Message message = Message.read(in);
      if (!message.kind().equals("cancel")) {
        Request request = new Request(message);
        running = request;
        send(new Message("received"));
        worker = new Thread(null, () -> answer(request), "job", STACK_BYTES);
        worker.setUncaughtExceptionHandler(
            (thread, fault) -> send(Request.failure("internal", Main.internalError(fault))));
        worker.start();
      } else if (worker != null) {
        worker.interrupt();
      }
    }
  }

  private void answer(Request request) {
    synchronized (this) {
      lastProgress = System.nanoTime();
    }
    send(request.answer(this::report));
  }

  private synchronized void report(String task, double fraction) {
    if (System.nanoTime() - lastProgress > PROGRESS_NANOS) {
      lastProgress = System.nanoTime();
      send(new Message("progress").add("task", task).add("fraction", Double.toString(fraction)));
    }
  }

  private synchronized void send(Message message) {
    try {
      message.write(out);
    } catch (IOException closed) {
      end();
    }
  }

  /** The end of the input is not enough, since a child that the parent forked may keep it open. */
  private void endAfter(ProcessHandle parent) {
    parent.onExit().join();
    end();
  }

  /** Ends at once, and takes away the working folder unless it holds files of others. */
  private void end() {
    try {
      if (running != null) {
        running.deleteFiles();
        Files.delete(Path.of("").toAbsolutePath());
      }
    } catch (IOException kept) {
      System.err.println("ordex: " + kept);
    } finally {
      System.exit(ExitCode.OK);
    }
  }
}
