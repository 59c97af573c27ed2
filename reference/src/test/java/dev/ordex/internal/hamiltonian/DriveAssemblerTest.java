package dev.ordex.internal.hamiltonian;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.taylor.SparseOperator;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class DriveAssemblerTest {
  private final DriveAssembler assembler = new DriveAssembler(Execution.standard());

  private SparseOperator assemble(String term, int bits) {
    Hamiltonian hamiltonian =
        ProblemReader.parse(
            "{qubits: 1, interval: [0, 1], terms: [" + term + "]}", Path.of("drive.yaml"));
    return assembler.next(hamiltonian.pieces().get(0).terms(), 2, bits).get(0).operator();
  }

  @Test
  void anOperatorIsKeptOnlyForTheSameWeightsOnTheSameGrid() {
    SparseOperator first = assemble("t*X0", 60);
    assertThat(assemble("cos(t)*X0", 60)).isSameAs(first);
    SparseOperator finer = assemble("t*X0", 84);
    assertThat(finer).isNotSameAs(first);
    assertThat(assemble("(1 + 1e-40)*t*X0", 84)).isNotSameAs(finer);
  }
}
