package dev.ordex.proofs;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** A file that a prover reads. */
record Source(String name, String text) {
  static final Path STUBS = Path.of("src/test/resources/key");
  static final Path SMT_LEMMAS = Path.of("src/lemmas/z3");

  /** The Java that both KeY and OpenJML check. */
  static List<Source> contracts() {
    return under(
            Path.of("../spec/src/main/java"),
            Path.of("src/lemmas/contracts"),
            Path.of("../examples/verified"))
        .stream()
        .filter(source -> source.name.endsWith(".java") && !source.name.endsWith("-info.java"))
        .toList();
  }

  /** The lemmas over the reals, which KeY cannot read. */
  static List<Source> realLemmas() {
    return under(Path.of("src/lemmas/openjml"));
  }

  static List<Source> contractsAndRealLemmas() {
    return Stream.concat(contracts().stream(), realLemmas().stream()).toList();
  }

  static List<Source> under(Path... roots) {
    List<Source> sources = new ArrayList<>();
    for (Path root : roots) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          sources.add(new Source(file.getFileName().toString(), Files.readString(file)));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return sources;
  }

  /** Writes the sources into a new folder under target. */
  static Path stage(List<Source> sources) throws IOException {
    Path folder =
        Files.createTempDirectory(Files.createDirectories(Path.of("target/staged")), "sources");
    for (Source source : sources) {
      Files.writeString(folder.resolve(source.name), source.text);
    }
    return folder;
  }

  static JavacTask javac(List<Source> sources) {
    List<JavaFileObject> files = sources.stream().map(Source::asJavaFile).toList();
    return (JavacTask)
        ToolProvider.getSystemJavaCompiler()
            .getTask(null, null, null, List.of("-proc:none"), null, files);
  }

  private JavaFileObject asJavaFile() {
    return new SimpleJavaFileObject(URI.create("string:///" + name), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }
    };
  }

  String stem() {
    return name.substring(0, name.lastIndexOf('.'));
  }
}
