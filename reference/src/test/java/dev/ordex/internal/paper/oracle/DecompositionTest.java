package dev.ordex.internal.paper.oracle;

import static dev.ordex.internal.paper.oracle.Samples.problem;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DecompositionTest {
  @Test
  void sparsityCountsTheFullestRowOfAnyTerm() {
    assertThat(Sparsity.of(problem(2, "Z0*Z1 + Z0", "cos(t)*(X0 + X1)"))).isEqualTo(2);
    assertThat(Sparsity.of(problem(2, "X0 + t*Y0 + Z1"))).isEqualTo(2);
    assertThat(Sparsity.of(problem(2, "{entries: [[0, 1, 1], [1, 1, t], [1, 3, i]]}")))
        .isEqualTo(3);
    assertThat(Sparsity.of(problem(1, "0"))).isEqualTo(1);
  }

  @Test
  void entriesThatCancelAreNotCounted() {
    // Hopping on a ring of three: no state has more than two unlike neighbours.
    String ring = "X0*X1 + Y0*Y1 + X1*X2 + Y1*Y2 + X0*X2 + Y0*Y2";
    assertThat(Sparsity.of(problem(3, ring))).isEqualTo(2);
  }

  @Test
  void anEntryCountsIfItIsNonzeroInAnyPiece() {
    String yaml =
        """
        qubits: 2
        interval: [0, 2]
        breakpoints: [1]
        terms: ["step(1 - t)*X0 + step(t - 1)*X1"]
        """;
    assertThat(Sparsity.of(problem(yaml))).isEqualTo(2);
  }

  @Test
  void aThousandQubitsNeedNoMatrix() {
    String field =
        IntStream.range(0, 1000).mapToObj(q -> "X" + q).collect(Collectors.joining(" + "));
    assertThat(Sparsity.of(problem(1000, field + " + Z0*Z999 + Y7"))).isEqualTo(1001);
  }

  @Test
  void onTwoQubitsTheLabelIsTheLowerEnd() {
    assertThat(Decomposition.of(problem(2, "Z0", "X0 + X1")).parts())
        .containsExactly(
            new OneSparsePart(
                0, Colour.DIAGONAL, List.of(edge(0, 0), edge(1, 1), edge(2, 2), edge(3, 3))),
            new OneSparsePart(1, new Colour(0, 0, 0), List.of(edge(0, 2))),
            new OneSparsePart(1, new Colour(0, 0, 1), List.of(edge(1, 3))),
            new OneSparsePart(1, new Colour(1, 1, 0), List.of(edge(0, 1))),
            new OneSparsePart(1, new Colour(1, 1, 2), List.of(edge(2, 3))));
  }

  @Test
  void theListsOfColumnsOweNothingToHowATermIsWritten() {
    for (String term :
        List.of(
            "X0*Z1 + t*X1 + Y0*Y1 + Z0",
            "Z0 + Y0*Y1 + t*X1 + X0*Z1",
            "{entries: [[0, 3, -1], [0, 1, t], [0, 0, 1], [0, 2, 1]]}")) {
      // Qubit 0 is the high bit, so flipping it leads from row 0 to column 2.
      assertThat(new SparseTerm(problem(2, term), 0).columns(0)).containsExactly(0, 2, 1, 3);
    }
  }

  @Test
  void eachRowFindsItsOwnPartsFromLocalQueries() {
    Decomposition parts =
        Decomposition.of(problem(4, "X0*X1 + Y0*Y1 + X1*X2 + Y1*Y2 + t*X3 + Z0 + Z2"));
    Colouring colouring = parts.colouring(0);
    for (Colour colour : Colour.all(4, 4)) {
      List<OneSparsePart.Edge> listed =
          parts.parts().stream()
              .filter(part -> part.colour().equals(colour))
              .flatMap(part -> part.edges().stream())
              .toList();
      List<OneSparsePart.Edge> found =
          IntStream.range(0, 16)
              .boxed()
              .flatMap(
                  row ->
                      colouring.partner(colour, row).stream()
                          .filter(column -> column >= row)
                          .mapToObj(column -> edge(row, (int) column)))
              .toList();
      assertThat(found).isEqualTo(listed);
    }
    // Half the rows have a diagonal entry; each hopping term has 4 edges, and X3 has 8.
    assertThat(parts.parts().stream().mapToInt(part -> part.edges().size()).sum()).isEqualTo(24);
  }

  private static OneSparsePart.Edge edge(int low, int high) {
    return new OneSparsePart.Edge(low, high);
  }
}
