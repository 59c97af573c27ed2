package dev.ordex.proofs;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;

/** Finds recursion, by which methods could prove each other's contracts in a circle. */
final class Recursion {
  private Recursion() {}

  /** The callers that are on a cycle of calls, or lead to one. */
  static <T> Set<T> in(Map<T, Set<T>> calls) {
    Set<T> left = new HashSet<>(calls.keySet());
    while (true) {
      List<T> leaves =
          left.stream().filter(caller -> Collections.disjoint(calls.get(caller), left)).toList();
      if (leaves.isEmpty()) {
        return left;
      }
      leaves.forEach(left::remove);
    }
  }

  static List<String> inJava(List<Source> sources) {
    JavacTask task = Source.javac(sources);
    Trees trees = Trees.instance(task);
    Map<Element, Set<Element>> calls = new HashMap<>();
    TreePathScanner<Void, Set<Element>> scanner =
        new TreePathScanner<>() {
          @Override
          public Void visitMethod(MethodTree method, Set<Element> unused) {
            return super.visitMethod(
                method,
                calls.computeIfAbsent(
                    trees.getElement(getCurrentPath()), caller -> new HashSet<>()));
          }

          @Override
          public Void visitMethodInvocation(MethodInvocationTree call, Set<Element> callees) {
            callees.add(trees.getElement(getCurrentPath()));
            return super.visitMethodInvocation(call, callees);
          }

          @Override
          public Void visitNewClass(NewClassTree call, Set<Element> callees) {
            callees.add(trees.getElement(getCurrentPath()));
            return super.visitNewClass(call, callees);
          }
        };
    try {
      Iterable<? extends CompilationUnitTree> units = task.parse();
      task.analyze();
      units.forEach(unit -> scanner.scan(unit, new HashSet<>()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return in(calls).stream()
        .map(method -> method.getEnclosingElement().getSimpleName() + "." + method.getSimpleName())
        .toList();
  }
}
