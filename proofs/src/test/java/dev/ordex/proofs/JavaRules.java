package dev.ordex.proofs;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/**
 * The Java that a prover would misread. OpenJML takes the word of a class that is marked pure, and
 * KeY does not reduce the distance of a shift as Java does.
 */
final class JavaRules extends TreePathScanner<Void, Void> {
  private static final Pattern PURE_CLASS = Pattern.compile("\\bpure @\\*/[a-z\\s]* class (\\w+)");
  private static final Set<String> PURE_IN_THE_JDK =
      Set.of("Object", "BigInteger", "IllegalArgumentException", "ArithmeticException");

  private final Trees trees;
  private final Set<String> pure = new HashSet<>(PURE_IN_THE_JDK);
  private final List<String> violations = new ArrayList<>();

  private JavaRules(Trees trees) {
    this.trees = trees;
  }

  static List<String> violations(List<Source> sources) {
    JavacTask task = Source.javac(sources);
    JavaRules rules = new JavaRules(Trees.instance(task));
    for (Source source : sources) {
      PURE_CLASS.matcher(source.text()).results().forEach(type -> rules.pure.add(type.group(1)));
    }
    try {
      Iterable<? extends CompilationUnitTree> units = task.parse();
      task.analyze();
      units.forEach(unit -> rules.scan(unit, null));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rules.violations;
  }

  @Override
  public Void visitAssignment(AssignmentTree assignment, Void unused) {
    checkWrite(assignment.getVariable());
    return super.visitAssignment(assignment, unused);
  }

  @Override
  public Void visitCompoundAssignment(CompoundAssignmentTree assignment, Void unused) {
    checkWrite(assignment.getVariable());
    checkShift(assignment, assignment.getExpression());
    return super.visitCompoundAssignment(assignment, unused);
  }

  @Override
  public Void visitUnary(UnaryTree operation, Void unused) {
    if (operation.getKind().name().endsWith("CREMENT")) {
      checkWrite(operation.getExpression());
    }
    return super.visitUnary(operation, unused);
  }

  @Override
  public Void visitBinary(BinaryTree operation, Void unused) {
    checkShift(operation, operation.getRightOperand());
    return super.visitBinary(operation, unused);
  }

  @Override
  public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
    checkCall();
    return super.visitMethodInvocation(call, unused);
  }

  @Override
  public Void visitNewClass(NewClassTree call, Void unused) {
    checkCall();
    return super.visitNewClass(call, unused);
  }

  /** The compiler lets only a constructor write a final field. */
  private void checkWrite(ExpressionTree target) {
    Element variable = trees.getElement(new TreePath(getCurrentPath(), target));
    boolean harmless =
        variable != null
            && (!variable.getKind().isField() || variable.getModifiers().contains(Modifier.FINAL));
    if (!harmless && pure.contains(owner())) {
      violations.add(owner() + " is pure but writes " + target);
    }
  }

  private void checkCall() {
    Element callee = trees.getElement(getCurrentPath());
    String type = callee.getEnclosingElement().getSimpleName().toString();
    if (pure.contains(owner()) && !pure.contains(type)) {
      violations.add(owner() + " is pure but calls " + type + "." + callee.getSimpleName());
    }
  }

  private void checkShift(Tree operation, ExpressionTree distance) {
    if (!operation.getKind().name().contains("SHIFT")) {
      return;
    }
    int width =
        trees.getTypeMirror(getCurrentPath()).getKind() == TypeKind.LONG ? Long.SIZE : Integer.SIZE;
    if (!(distance instanceof LiteralTree literal
        && literal.getValue() instanceof Integer bits
        && 0 <= bits
        && bits < width)) {
      violations.add(owner() + " shifts by " + distance + ", which is no literal below " + width);
    }
  }

  private String owner() {
    TreePath path = getCurrentPath();
    while (path.getLeaf().getKind() != Tree.Kind.CLASS) {
      path = path.getParentPath();
    }
    return trees.getElement(path).getSimpleName().toString();
  }
}
