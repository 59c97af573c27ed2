package dev.ordex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * What the {@link Server} and its client send each other: a kind, a count, and so many named parts.
 * Each text or run of bytes follows its length, and lengths and counts are big-endian ints.
 */
final class Message {
  private final String kind;
  private final List<String> names = new ArrayList<>();
  private final List<byte[]> contents = new ArrayList<>();

  Message(String kind) {
    this.kind = kind;
  }

  static Message read(DataInputStream in) throws IOException {
    Message message = new Message(new String(bytes(in), UTF_8));
    for (int left = in.readInt(); left > 0; left--) {
      message.add(new String(bytes(in), UTF_8), bytes(in));
    }
    return message;
  }

  private static byte[] bytes(DataInputStream in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return bytes;
  }

  void write(DataOutputStream out) throws IOException {
    write(out, kind.getBytes(UTF_8));
    out.writeInt(names.size());
    for (int i = 0; i < names.size(); i++) {
      write(out, names.get(i).getBytes(UTF_8));
      write(out, contents.get(i));
    }
    out.flush();
  }

  private static void write(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  Message add(String name, byte[] content) {
    names.add(name);
    contents.add(content);
    return this;
  }

  Message add(String name, String text) {
    return add(name, text.getBytes(UTF_8));
  }

  String kind() {
    return kind;
  }

  /** The parts of this name, in order. */
  List<byte[]> parts(String name) {
    List<byte[]> found = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).equals(name)) {
        found.add(contents.get(i));
      }
    }
    return found;
  }

  List<String> texts(String name) {
    return parts(name).stream().map(bytes -> new String(bytes, UTF_8)).toList();
  }
}
