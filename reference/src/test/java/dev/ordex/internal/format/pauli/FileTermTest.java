package dev.ordex.internal.format.pauli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ordex.RefusalException;
import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.hamiltonian.Summand;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileTermTest {
  private static final String OPERATOR = "-0.5 + 0.00001*X0*Y2 - 2*Z1";

  @TempDir Path folder;

  private Hamiltonian problem(int qubits, String terms) {
    return ProblemReader.parse(
        "{qubits: " + qubits + ", interval: [0, 1], terms: [" + terms + "]}",
        folder.resolve("p.yaml"));
  }

  private Hamiltonian read(int qubits, byte[] content, String options) throws IOException {
    Files.write(folder.resolve("h"), content);
    return problem(qubits, "{file: h, " + options + "}");
  }

  private Hamiltonian read(int qubits, String content, String options) throws IOException {
    return read(qubits, content.replace('~', '\n').getBytes(StandardCharsets.UTF_8), options);
  }

  private static List<List<Summand>> summands(Hamiltonian hamiltonian) {
    return hamiltonian.terms().stream().map(HamiltonianTerm::summands).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "QubitOperator:\n-0.5 [] +\n1e-05 [X0 Y2] +\n-2.0 [Z1]",
        "(−0.5+0j) [] +\n\n(1E−05-0j)\t[x0 y2] +\n(-2+0j) [Z1]\n",
        "  (-0.5) [I0]\n+ ((1e-05+0j)) [X0 Y2]\n+ (-2) [Z1]",
        "-0.5 * I([0, 1, 2]) + 1e-05 * (X(0) @ Y(2)) + -2.0 * Z(1)",
        "(\n    -0.5 * I()\n  + np.float64(1e-05) * X(0) @ Y(2)\n  - 2 * Z(1)\n)",
        "-0.5*(Identity(wires=[0])) + 1e-05*(PauliX(wires=[0]) @ PauliY(wires=[2])) + -2*(PauliZ(wires=[1]))",
        "-0.5 * (I + 2e-5j * X(0) @ Z(2) @ X(2) * -1 + 4 * Z(1)) - 2e-5 * Y(2) @ X(0) * -1",
        "-0.500*I+1e-05*X(q(0))*Y(q(2))-2.000*Z(q(1))",
        "<SparseObservable with 3 terms on 3 qubits: (-0.5+0j)() + (1e-05+0j)(Y_2 X_0) + (-2+0j)(Z_1)>",
        ",pauli,coeff\n0,III,-0.5\n1,XIY,(1e-05+0j)\n2,IZI,-2",
        "\tcoeff\tpauli\n7\t-0.5\tIII\n1\t1e-05\tXIY\n2\t-2\tIZI",
        ",0\nIII,-0.5\nXIY,1e-05\nIZI,-2",
        "{\"source\": \"a://b\", \"qubits\": [0, 1, 2], \"terms\": {\"III\": {\"re\": -0.5}, \"XIY\": 1e-5, \"IZI\": -2}}",
        "[{\"comment\": \"#1\", \"id\": 1, \"label\": \"III\", \"coeff\": -0.5}, [\"XIY\", 1e-5], [\"IZI\", -2]]",
        "-1/2 + 1e-5*X0*Y2 - sqrt(4)*Z1",
        "# H\n-0.5\n1e-5 X0 Y2 # small\n-2*\n  Z1",
        "-0.5 III\n1e-05 XIY\n\n(-2+0j)\tIZI",
        "pauli,coeff\nIII,-0.5\n\"XIY\",\"(1e-05+0j)\"\nIZI,-2",
        "-0.5 * III\n+ 1e-05 * XIY - IZI\n- IZI",
        "SparsePauliOp(['III', 'XIY', 'IZI'],\n              coeffs=[-5.e-01+0.j,  1.e-05+0.j, -2.  +0.j])",
        "[('III', (-0.5+0j)), (Pauli('XIY'), np.complex128(1e-05+0j)), ('IZI', -2)]",
        "('III', (-0.5+0j))\n('XIY', 1e-05)\n('IZI', -2)",
        "{'III': (-0.5+0j), 'XIY': 1e-05, 'IZI': -2}",
        "[('', [], -0.5), ('YX', [2, 0], 1e-05), ('Z', [1], -2)]",
        "{(): -0.5, ((0, 'X'), (2, 'Y')): 1e-05, ((1, 'Z'),): -2}",
        "{(): -0.500, (Xq[0], Yq[2]): 1.00000e-5, (Zq[1]): -2}",
        "{\"paulis\": [\"III\", \"XIY\", \"IZI\"], \"coeffs\": [-0.5, 1e-5, -2], \"num_qubits\": 3}",
        "[[\"III\", -0.5], {\"pauli\": \"YX\", \"qubits\": [2, 0], \"coeff\": 1e-5}, [\"Z\", [1], -2]]",
        "[{\"string\": [], \"coefficient\": [-0.5, 0]}, {\"string\": [[[\"q\", [2]], \"Y\"], [[\"q\", [0]], \"X\"]], \"coefficient\": [1e-5, 0]}, {\"string\": [[[\"q\", [0]], \"I\"], [[\"q\", [1]], \"Z\"]], \"coefficient\": [-2, 0]}]",
        "{\"cirq_type\": \"PauliSum\", \"items\": [[[], {\"cirq_type\": \"complex\", \"real\": -0.5, \"imag\": 0.0}], [[[{\"cirq_type\": \"LineQubit\", \"x\": 0}, {\"cirq_type\": \"_PauliX\", \"exponent\": 1.0, \"global_shift\": 0.0}], [{\"cirq_type\": \"LineQubit\", \"x\": 2}, {\"cirq_type\": \"_PauliY\", \"exponent\": 1.0, \"global_shift\": 0.0}]], 1e-5], [[[{\"cirq_type\": \"LineQubit\", \"x\": 1}, {\"cirq_type\": \"_PauliZ\", \"exponent\": 1.0, \"global_shift\": 0.0}]], -2]]}",
        "{\"III\": -0.5, \"XIY\": [1e-05, 0], \"izi\": \"(-2+0j)\"}",
        "{\"note\": 1, \"data\": {}, \"basis\": \"STO-3G\", \"Hamiltonian\": [[\"III\", -0.5], [1e-05, \"XIY\"], [\"IZI\", -2]]}",
        "{\"paulis\": [{\"label\": \"III\", \"coeff\": {\"real\": -0.5, \"imag\": 0}}, [\"XIY\", 1e-5], [\"IZI\", -2]]}"
      })
  void everyFormGivesTheSameTerm(String text) throws IOException {
    List<List<Summand>> expected = summands(problem(3, "'t/2*(" + OPERATOR + ")'"));
    String options = "labelOrder: big, coefficient: t/2";
    assertThat(summands(read(3, text, options))).isEqualTo(expected);
    byte[] windows = ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE);
    assertThat(summands(read(3, windows, options))).isEqualTo(expected);
  }

  @Test
  void theLabelOrderIsNeverGuessed() throws IOException {
    assertThat(summands(read(2, "[[\"XZ\", 1]]", "labelOrder: little")))
        .isEqualTo(summands(problem(2, "Z0*X1")));
    assertThatThrownBy(() -> read(2, "[[\"XZ\", 1]]", "")).hasMessageContaining("labelOrder: big");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.5 [X0]", "0.5*X(q(0))", "0.5*X0", "[('X', [0], 0.5)]"})
  void aLabelOrderCannotRenumberQubits(String text) {
    assertThatThrownBy(() -> read(2, text, "labelOrder: little"))
        .hasMessageContaining("'labelOrder: little' does not apply");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2~2,-3",
        ",0,1~0,1,2~1,2,-3",
        "(1,0) (2,0)~(2,0) (-3,0)",
        "# H~1 2~2 -3",
        "[[1, 2], [2, -3]]"
      })
  void aTableIsAMatrix(String text) throws IOException {
    assertThat(summands(read(1, text, "")))
        .isEqualTo(summands(problem(1, "{entries: [[0, 0, 1], [0, 1, 2], [1, 1, -3]]}")));
  }

  @Test
  void aPrintThatMayHaveDroppedDigitsIsListedAsAssumed() throws IOException {
    assertThat(read(1, "0.333*X(q(0))", "").assumed()).singleElement().asString().contains("json");
    assertThat(read(1, "0.500*Z(q(0))+0.000*X(q(0))", "").assumed()).hasSize(1);
    String third = "SparsePauliOp(['X'], coeffs=[0.33333333+0.j])";
    assertThat(read(1, third, "labelOrder: big").assumed()).hasSize(1);
    assertThat(read(1, "0.120*X(q(0))", "").assumed()).hasSize(1);
    assertThat(read(1, "SparsePauliOp(['X'], coeffs=[0.25+0.j])", "labelOrder: big").assumed())
        .isEmpty();
    assertThat(read(1, "0.333 * X(0)", "").assumed()).isEmpty();
  }

  private Hamiltonian withKey(String key) throws IOException {
    return read(1, "{\"" + key + "\": 2, \"hamiltonian\": {\"X\": 1}}", "labelOrder: big");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ground_state_energy", "n_terms", "createdAt", "bond length", "version"})
  void aKeyThatDescribesTheOperatorIsPassedOver(String key) throws IOException {
    assertThat(summands(withKey(key))).isEqualTo(summands(problem(1, "X0")));
    assertThat(withKey(key).assumed()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "energy_offset",
        "coreEnergy",
        "nuclear_repulsion",
        "scale",
        "qubit_order",
        "sign"
      })
  void aKeyThatCouldChangeTheOperatorIsRefused(String key) {
    assertThatThrownBy(() -> withKey(key)).hasMessageContaining("'" + key + "' may change");
  }

  @Test
  void anyOtherKeyBesideTheSumIsListedAsAssumed() throws IOException {
    assertThat(withKey("R").assumed()).singleElement().asString().contains("'R'", "h:1:2");
  }

  @Test
  void splitKeepsTheOrderOfTheFileAndItsRepeats() throws IOException {
    assertThat(summands(read(2, "2 [Z1] +~3 [] +~[X0] +~4 [Z1]", "split: true")))
        .isEqualTo(summands(problem(2, "2*Z1, 3, X0, 4*Z1")));
    assertThat(summands(read(2, "2*Z1 + 3 + X0 + 4*Z1", "split: true")))
        .isEqualTo(summands(problem(2, "2*Z1, 3, X0, 4*Z1")));
  }

  @Test
  void aMatrixIsItsEntries() throws IOException {
    String market = "%%MatrixMarket matrix coordinate complex hermitian~4 4 2~1 1 -1 0~3 2 0.5 2";
    assertThat(summands(read(2, market, "")))
        .isEqualTo(summands(problem(2, "{entries: [[0, 0, -1], [2, 1, 0.5 + 2*i]]}")));
  }

  @Test
  void roundingIsDroppedOnlyOnRequest() throws IOException {
    String text = "(0.5+1e-18j) [X0]";
    assertThatThrownBy(() -> read(1, text, ""))
        .hasMessageContainingAll("not Hermitian", "X0", "1e-18", "hermitianPart");
    assertThat(summands(read(1, text, "hermitianPart: true")))
        .isEqualTo(summands(problem(1, "X0/2")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "0.5 [X0] +~ | the text ends",
        "0.5 [X0]~0.3 [Z0] | h:2:1: expected '+'",
        "0.5+0j [X0] | a bare number",
        "0.5 [X2] | qubit 2 is out of range",
        "0,5 [X0] | a number has no operator",
        "1e999999999 [X0] | limit of 5000",
        "1.0 [0^ 1] | jordan_wigner",
        "0.5 * Hadamard(0) | unknown operator 'Hadamard'",
        "0.5 * X('a') | the number of a qubit",
        "0.5~[X0] | a number has no operator",
        "Z0*Z1~X0*X1 | h:2:1: no operator joins",
        "0.5~(X0 Z1) | h:2:1: no operator joins",
        "X0 Z1~0.5 | h:2:1: no operator joins",
        "0.5+0j X0 Z1 | imaginary part of a coefficient",
        "<SparseObservable with 1 term on 3 qubits: (1+0j)(X_0)> | not on the problem's 2 qubits",
        "<SparseObservable with 1 term on 2 qubits: (1+0j)(+_0)> | expected X, Y, Z",
        ",pauli,coeff~0,XZ~1,ZZ | the first column has no name",
        "{\"terms\": {\"XZ\": 1}, \"qubits\": [1, 0]} | may renumber",
        "{\"terms\": {\"XZ\": 1}, \"driver\": {\"XI\": 1}} | 'driver' may change",
        "0.5~X0 | h:2:1: no operator joins",
        "2*(Z0~Z1) | h:2:1: no operator joins",
        "− Z0~− X1 | could be a minus",
        "- 0.5 XZ~- 0.25 ZZ | could be a minus",
        "t*X0 | an operator in a file is constant",
        "sqrt(2)*i*X0 | not Hermitian",
        "XZ~0.5~ZZ~0.25 | on the same line",
        "XZ,~ZZ,1 | h:1:1: this label has no coefficient",
        "ZZ,1~XZ,#N/A | h:2:1: this label has no coefficient",
        "{\"terms\": {\"XZ\": 1}, \"basis\": \"hadamard\"} | 'basis' may change",
        "XZ;0,5 | the end of the line",
        "0,5 XZ | expected a Pauli label",
        "0.5 XZ ZZ | or the end of the line",
        "1.000*X(q(0, 1)) | LineQubits",
        "SparsePauliOp(['XZ', ..., 'ZZ'], coeffs=[1, 2]) | were not printed",
        "SparsePauliOp(['XZ', 'ZZ'], coeffs=[1]) | 1 coefficients for 2 labels",
        "[('XZ', [0, 0], 1)] | twice",
        "[('XZ', [0], 1)] | 1 qubits for 2 letters",
        "[{\"string\": [[[\"a\", [0]], \"X\"]], \"coefficient\": 1}] | default register",
        "{\"cirq_type\": \"PauliSum\", \"items\": [[[[{\"cirq_type\": \"LineQubit\", \"x\": 0}, {\"cirq_type\": \"_PauliX\", \"exponent\": 0.5, \"global_shift\": 0.0}]], 1]]} | exponent 1",
        "{\"terms\": {\"XZ\": 1}, \"constant\": 2} | 'constant' may change",
        "{\"terms\": {\"XZ\": 1}, \"n_qubits\": 3} | but qubits is 2",
        "[{\"label\": \"XZ\", \"coeff\": 1, \"imag\": 2}] | 'imag' may change",
        "{\"XZ\": 1, \"XZ\": 2} | already given",
        "{\"XZ\": 1, \"xz\": 2} | already given",
        "{\"XZ\": 1, \"terms\": {\"ZZ\": 2}} | 'terms' is not a label",
        "{\"XZI\": 1} | 3 letters"
      })
  void whatIsUnclearIsRefused(String text, String cause) {
    assertThatThrownBy(() -> read(2, text, "labelOrder: big"))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void misusedOptionsAndFormatsAreRefused() {
    String upper = "%%MatrixMarket matrix coordinate real general~2 2 1~1 2 1";
    assertThatThrownBy(() -> read(1, upper, "")).hasMessageContaining("not Hermitian");
    assertThatThrownBy(() -> read(1, upper, "split: true"))
        .hasMessageContaining("'split' does not apply");
    assertThatThrownBy(() -> problem(1, "{operator: X0, hermitianPart: true}"))
        .hasMessageContaining("only to a term with 'file'");
    assertThatThrownBy(() -> problem(1, "{file: absent}"))
        .hasMessageContainingAll("p.yaml:1", "absent", "no such file");
    byte[] marshalled = "\u00A9\2\u00DA\rQubitOperator{".getBytes(StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> read(1, marshalled, "")).hasMessageContaining("plain_text=True");
  }

  @Test
  void nestingAndExpansionAreLimited() {
    assertThatThrownBy(() -> read(1, "(".repeat(100_000), ""))
        .hasMessageContainingAll("nesting", "limit of 100");
    assertThatThrownBy(() -> read(1, "(X(0) + Z(0)) @ ".repeat(64) + "X(0)", ""))
        .hasMessageContainingAll("products of sums", "limit of 250000");
  }
}
