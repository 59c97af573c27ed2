package dev.ordex.internal.io;

import dev.ordex.internal.base.BadInput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * The one place where files are written. Each goes to a scratch file beside it, and none takes its
 * name until all are complete, so a full disk or an interrupt leaves the old files as they were.
 */
public final class OutputFiles {
  private OutputFiles() {}

  /** Writes the bytes of one file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream stream) throws IOException;

    /** Text in UTF-8. */
    static Content of(String text) {
      return stream -> stream.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  /** A file to write. */
  public record Output(Path file, Content content) {}

  /** Refuses a path that cannot be written; call it before a long job whose result goes there. */
  public static void requireWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.isDirectory(file)) {
      throw unwritable(file, "it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw unwritable(file, "its folder does not exist");
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw unwritable(file, "permission denied");
    }
  }

  /** Makes a folder for results, with its parents. */
  public static void createFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException fault) {
      throw unwritable(folder, InputFiles.reason(fault));
    }
  }

  public static void write(Path file, Content content) {
    write(List.of(new Output(file, content)));
  }

  /** Writes all of the files, or none. */
  public static void write(List<Output> outputs) {
    outputs.forEach(output -> requireWritable(output.file()));
    Batch batch = new Batch();
    Thread onInterrupt = new Thread(batch::discard);
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try {
      outputs.forEach(batch::stage);
      batch.commit();
    } finally {
      batch.discard();
      removeHook(onInterrupt);
    }
  }

  private static void removeHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook has run or is about to, and finds nothing left to do.
    }
  }

  private static BadInput unwritable(Path file, String reason) {
    return new BadInput(file.toString(), "cannot be written: " + reason);
  }

  private record Staged(Path scratch, Path target) {}

  /** Scratch files; its lock keeps an interrupt from falling between two renames. */
  private static final class Batch {
    private final List<Staged> staged = new ArrayList<>();
    private boolean discarded;

    void stage(Output output) {
      try {
        // A device or a pipe must be written to, not replaced.
        boolean special = Files.exists(output.file()) && !Files.isRegularFile(output.file());
        Path file = special ? output.file() : createScratch(output.file());
        try (OutputStream stream =
            new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.WRITE))) {
          output.content().writeTo(stream);
        }
        if (!special) {
          try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
          }
        }
      } catch (IOException fault) {
        throw unwritable(output.file(), InputFiles.reason(fault));
      }
    }

    private synchronized Path createScratch(Path file) throws IOException {
      if (discarded) {
        throw new IOException("interrupted");
      }
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path scratch = Files.createFile(target.resolveSibling(".ordex-" + UUID.randomUUID()));
      staged.add(new Staged(scratch, target));
      return scratch;
    }

    synchronized void commit() {
      for (Staged file : staged) {
        try {
          Files.move(file.scratch(), file.target(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException fault) {
          throw unwritable(file.target(), InputFiles.reason(fault));
        }
      }
    }

    synchronized void discard() {
      discarded = true;
      for (Staged file : staged) {
        try {
          Files.deleteIfExists(file.scratch());
        } catch (IOException stuck) {
          // The fault that led here is the one to report.
        }
      }
    }
  }
}
