package dev.ordex;

import dev.ordex.Description.Fields;
import dev.ordex.Description.Items;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * A term for a {@link ProblemBuilder}, with the keys of a term in a problem file. It is checked
 * when the problem is built. Giving a key twice throws an {@link InvalidInputException} at once.
 */
public final class Term {
  private final Fields fields;

  private Term(Fields fields) {
    this.fields = fields;
  }

  /**
   * One entry of a sparse term. Its mirrored conjugate is implied.
   *
   * @param row counted from 0, as the column is
   * @param value a scalar expression
   */
  public record Entry(long row, long column, String value) {}

  /** A term that is an expression. */
  public static Term operator(String expression) {
    return new Term(Fields.NONE).with("operator", expression);
  }

  /** A term that is given by its entries. */
  public static Term entries(List<Entry> entries) {
    List<Items> triples =
        entries.stream()
            .map(one -> List.of(Long.toString(one.row()), Long.toString(one.column()), one.value()))
            .map(Description::texts)
            .toList();
    return new Term(Fields.NONE.with("entries", new Items(triples)));
  }

  /** A Hamiltonian that another library saved. */
  public static Term file(Path file) {
    return new Term(Fields.NONE).with("file", file.toString());
  }

  /** The same term, times a scalar expression. */
  public Term withCoefficient(String expression) {
    return with("coefficient", expression);
  }

  /** The term T† H T, for the basis {@code hadamard}, {@code qft} or {@code computational}. */
  public Term withBasis(String name) {
    return with("basis", name);
  }

  /** The term T† H T, for an exactly unitary T that is given by rows of constant expressions. */
  public Term withBasis(String[][] rows) {
    Items matrix = new Items(Arrays.stream(rows).map(List::of).map(Description::texts).toList());
    return new Term(fields.with("basis", Fields.NONE.with("matrix", matrix)));
  }

  /** For a file: which end of a label such as {@code XIZ} is qubit 0. */
  public Term withLabelOrder(QubitOrder order) {
    return with("labelOrder", order.label());
  }

  /** For an operator or a file: one term for each Pauli string, or on qudits for each addend. */
  public Term split() {
    return with("split", "true");
  }

  /** For a file that is Hermitian only up to rounding: (H + H†)/2. */
  public Term hermitianPart() {
    return with("hermitianPart", "true");
  }

  private Term with(String key, String value) {
    return new Term(fields.with(key, Description.text(value)));
  }

  Description description() {
    return fields;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Term term && fields.equals(term.fields);
  }

  @Override
  public int hashCode() {
    return fields.hashCode();
  }

  @Override
  public String toString() {
    return fields.toString();
  }
}
