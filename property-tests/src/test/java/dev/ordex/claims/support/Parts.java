package dev.ordex.claims.support;

import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.paper.oracle.Decomposition;
import dev.ordex.internal.paper.oracle.OneSparsePart;
import dev.ordex.internal.samples.Dense;
import dev.ordex.internal.samples.Dense.Complex;
import dev.ordex.internal.samples.Sample;
import java.util.ArrayList;
import java.util.List;

/** The one-sparse parts of a decomposition as matrices. */
public final class Parts {
  private Parts() {}

  public static List<OneSparsePart> ofTerm(Decomposition decomposition, int term) {
    return decomposition.parts().stream().filter(part -> part.term() == term).toList();
  }

  /** H_μ,j(t), with the values that lie behind the oracle on both sides of the diagonal. */
  public static Dense asStored(
      Decomposition decomposition, OneSparsePart part, int piece, Interval time) {
    return Dense.of(
        1 << decomposition.hamiltonian().qubits(),
        (row, column) -> {
          if (!holds(part, row, column)) {
            return Complex.ZERO;
          }
          ComplexExpr entry = decomposition.entries().get(part.term()).entry(piece, row, column);
          return new Complex(
              entry.re().over(time).approximate(), entry.im().over(time).approximate());
        });
  }

  /** H_μ,j(t), with the sample's own values. */
  public static Dense asDrawn(Sample sample, OneSparsePart part, double time) {
    Dense term = sample.sparseTerm(part.term(), time);
    return Dense.of(
        sample.size(),
        (row, column) -> holds(part, row, column) ? term.at(row, column) : Complex.ZERO);
  }

  /** Each T_μ† H_μ,j(t) T_μ of Eq. (9), with the sample's own values and bases. */
  public static List<Dense> inTheirBases(Sample sample, List<OneSparsePart> parts, double time) {
    List<Dense> terms = new ArrayList<>();
    for (OneSparsePart part : parts) {
      Dense change = sample.terms().get(part.term()).basis().matrix(sample.size());
      terms.add(change.adjoint().times(asDrawn(sample, part, time)).times(change));
    }
    return terms.isEmpty() ? List.of(Dense.zero(sample.size())) : terms;
  }

  private static boolean holds(OneSparsePart part, int row, int column) {
    return part.edges()
        .contains(new OneSparsePart.Edge(Math.min(row, column), Math.max(row, column)));
  }
}
