package dev.ordex.internal.format.file;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.internal.runtime.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The one place where a user's file is read and its text is decoded. */
public final class InputFiles {
  private InputFiles() {}

  /** The bytes of a file or a pipe, if they are within the limit. */
  public static byte[] bytes(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      requireSize(Files.size(file));
      byte[] bytes = stream.readNBytes((int) Limits.FILE_BYTES + 1);
      requireSize(bytes.length);
      return bytes;
    } catch (IOException fault) {
      throw new InvalidInputException(file.toString(), "cannot be read: " + reason(fault));
    } catch (RefusalException fault) {
      throw fault.at(file.toString());
    }
  }

  private static void requireSize(long bytes) {
    Limits.require(bytes, Limits.FILE_BYTES, "the size of the file in bytes", "");
    // The bytes, the text at two bytes a character, and one copy are held at once.
    Limits.requireMemory(4.0 * bytes, "use a smaller file");
  }

  /** Why reading or writing failed, without the names of exceptions or of scratch files. */
  static String reason(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (fault instanceof FileSystemException known) {
      return known.getReason() == null ? "something else has that name" : known.getReason();
    }
    return fault.getMessage();
  }

  public static String text(Path file) {
    return decode(bytes(file));
  }

  /**
   * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and {@link #tidy tidies}
   * the text. A byte of another code page becomes U+FFFD, which is harmless in a comment and which
   * no parser accepts elsewhere.
   */
  public static String decode(byte[] bytes) {
    return tidy(new String(bytes, charset(bytes)));
  }

  /** Drops a byte-order mark and a DOS end mark, and makes line ends and spaces plain. */
  public static String tidy(String text) {
    String plain = text.replace("\r\n", "\n").replace('\r', '\n').replace('\u00A0', ' ');
    int from = 0;
    while (plain.startsWith("\uFEFF", from)) {
      from++;
    }
    return plain.substring(from, plain.length() - (plain.endsWith("\u001A") ? 1 : 0));
  }

  private static Charset charset(byte[] bytes) {
    if (bytes.length < 4) {
      return StandardCharsets.UTF_8;
    }
    if (bytes[0] == 0 && bytes[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (bytes[2] == 0 && bytes[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
      return StandardCharsets.UTF_16BE;
    }
    if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }
}
