package dev.ordex.internal.format.file;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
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
 * name until all are complete, so a full disk or an interrupt leaves the old files as they were. No
 * output replaces an input of the same run or another output, by any path or link.
 */
public final class OutputFiles {
  /** The most symbolic links that are followed in a row, which is Linux's own limit. */
  private static final int MAX_LINKS = 40;

  private static final List<Path> STANDARD_STREAMS =
      List.of(Path.of("/dev/stdout"), Path.of("/dev/stderr"));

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

  /**
   * Refuses outputs that cannot be written, or that would replace an input or one another. Call it
   * before a long job whose results go there.
   *
   * @param inputs every file that the run reads
   */
  public static void requireWritable(List<Path> outputs, List<Path> inputs) {
    for (int i = 0; i < outputs.size(); i++) {
      Path output = outputs.get(i);
      requireWritable(output);
      for (Path input : inputs) {
        if (Files.isRegularFile(input) && same(output, input)) {
          throw unwritable(output, "it would replace " + input + ", which this run reads")
              .withRemedy("choose another name");
        }
      }
      for (Path stream : STANDARD_STREAMS) {
        // A stream may go to a temporary file that has no name left, and so no real path.
        if (Files.isRegularFile(stream) && Files.exists(output) && same(output, stream)) {
          throw unwritable(output, "this run's printed output is already redirected to it");
        }
      }
      for (Path earlier : outputs.subList(0, i)) {
        if (!isSpecial(output) && same(output, earlier)) {
          throw unwritable(
              output, "it is the same file as " + earlier + ", which this run also writes");
        }
      }
    }
  }

  private static boolean same(Path output, Path other) {
    try {
      return (Files.exists(output) && Files.exists(other))
          ? Files.isSameFile(output, other)
          : destination(output).equals(destination(other));
    } catch (IOException fault) {
      throw unwritable(output, InputFiles.reason(fault));
    }
  }

  /** Where a name leads once every link is followed, even if no file is there yet. */
  private static Path destination(Path file) throws IOException {
    if (Files.exists(file)) {
      return file.toRealPath();
    }
    Path path = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(path); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("its links go round in a circle");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path.getParent().toRealPath().resolve(path.getFileName());
  }

  /** A device or a pipe, which must be written to and not replaced. */
  private static boolean isSpecial(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  private static void requireWritable(Path file) {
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

  /** Writes one file, unless it is among the files that the run reads. */
  public static void write(Path file, Content content, List<Path> inputs) {
    write(List.of(new Output(file, content)), inputs);
  }

  /** Writes all of the files of a run that reads none, or writes nothing. */
  public static void write(List<Output> outputs) {
    write(outputs, List.of());
  }

  /** Writes all of the files, or none; {@code inputs} are the files that the run reads. */
  public static void write(List<Output> outputs, List<Path> inputs) {
    requireWritable(outputs.stream().map(Output::file).toList(), inputs);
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

  private static RefusalException unwritable(Path file, String reason) {
    return new InvalidInputException(file.toString(), "cannot be written: " + reason);
  }

  private record Staged(Path scratch, Path target) {}

  /** Scratch files; its lock keeps an interrupt from falling between two renames. */
  private static final class Batch {
    private final List<Staged> staged = new ArrayList<>();
    private boolean discarded;

    void stage(Output output) {
      try {
        boolean special = isSpecial(output.file());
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
      Path target = destination(file);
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
          // The failure that led here is the one to report.
        }
      }
    }
  }
}
