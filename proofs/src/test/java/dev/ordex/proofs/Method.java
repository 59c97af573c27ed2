package dev.ordex.proofs;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A method or constructor, as javac finds it and not as a prover does: one that a prover passes
 * over is then missed.
 *
 * @param name such as {@code Ratio.of(long,long)}
 * @param comments all text between the member before and the method
 */
record Method(String name, String comments) {
  static List<Method> in(Source source) {
    JavacTask task = Source.javac(List.of(source));
    try {
      CompilationUnitTree unit = task.parse().iterator().next();
      SourcePositions positions = Trees.instance(task).getSourcePositions();
      List<Method> methods = new ArrayList<>();
      new TreeScanner<Void, Void>() {
        @Override
        public Void visitClass(ClassTree type, Void unused) {
          long from = positions.getStartPosition(unit, type);
          for (Tree member : type.getMembers()) {
            if (member instanceof MethodTree method) {
              String comments =
                  source
                      .text()
                      .substring((int) from, (int) positions.getStartPosition(unit, method));
              methods.add(new Method(name(type, method), comments));
            }
            from = positions.getEndPosition(unit, member);
          }
          return super.visitClass(type, unused);
        }
      }.scan(unit, null);
      return methods;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The names of the methods that must be proved. */
  static List<String> toProve(List<Source> sources) {
    List<String> trusted = Trusted.covered();
    return sources.stream()
        .flatMap(source -> in(source).stream())
        .map(Method::name)
        .filter(name -> !trusted.contains(name))
        .toList();
  }

  static String withoutPackages(String name) {
    return name.replaceAll("\\b(?:[a-z]+\\.)+", "");
  }

  private static String name(ClassTree type, MethodTree method) {
    CharSequence name = method.getReturnType() == null ? type.getSimpleName() : method.getName();
    return method.getParameters().stream()
        .map(parameter -> parameter.getType().toString())
        .collect(Collectors.joining(",", type.getSimpleName() + "." + name + "(", ")"));
  }
}
