package dev.ordex.internal.format.problem;

import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.format.document.Keys;
import dev.ordex.internal.format.document.Node;
import dev.ordex.internal.hamiltonian.Basis;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.pauli.Register;
import java.util.ArrayList;
import java.util.List;

/** Reads the {@code basis} of a term, and refuses a matrix that is provably not unitary. */
record BasisReader(Register register, ScalarReader values) {
  /**
   * The precision of the check, which sets only how small a defect it can see. Every result uses T†
   * H T as written, and adds ‖T†T - 1‖ to its error where it needs T to be unitary.
   */
  private static final int BITS = 256;

  Basis read(Node node) {
    if (!(node instanceof Node.Mapping)) {
      Basis.Named named = Keys.choose(node, "basis", Basis.Named.class);
      if (named == Basis.Named.HADAMARD) {
        node.run(() -> register.requireQubits("the basis hadamard"));
      }
      return named;
    }
    Node matrix = new Keys(node, "a basis", List.of("matrix")).required("matrix");
    int size = matrix.within(() -> register.matrixSize("use the basis hadamard or qft"));
    List<List<ComplexExpr>> rows = new ArrayList<>();
    for (Node row : itemsOfSize(matrix, size, "rows")) {
      rows.add(
          itemsOfSize(row, size, "entries").stream()
              .map(entry -> values.complexConstant(entry, "an entry of a basis"))
              .toList());
    }
    Basis basis = new Basis.Explicit(List.copyOf(rows));
    MatrixBall change = matrix.within(() -> basis.matrix(size, BITS));
    Interval defect = change.adjoint().multiply(change).distanceTo(MatrixBall.identity(size));
    if (defect.sign() > 0) {
      throw matrix
          .refuse(
              "the basis is not unitary: ‖T†T - 1‖ is at least "
                  + defect.lower().toDecimal(2, Round.DOWN))
          .withRemedy("write entries exactly, as in 1/sqrt(2)");
    }
    return basis;
  }

  private static List<Node> itemsOfSize(Node list, int size, String parts) {
    List<Node> items = list.items("a list of " + size + " " + parts);
    if (items.size() != size) {
      throw list.refuse("expected " + size + " " + parts + ", but found " + items.size());
    }
    return items;
  }
}
