package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.EqualStepFormula;
import dev.ordex.internal.check.ReferenceEvolution;
import dev.ordex.internal.diagnosis.plain.Amplitudes;
import dev.ordex.internal.diagnosis.plain.PlainSimulator;
import dev.ordex.internal.diagnosis.plain.StringGradient;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.pauli.PauliString;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** The Pauli strings that a candidate may have applied in place of one of H's, or beside them. */
final class StringSuggestions {
  /** So many of the steepest strings are tried, and more if there are fewer probes. */
  private static final int STEEPEST = 15;

  /** One state's gradient is noisy, so that of an operator is summed over so many. */
  private static final int PROBES = 4;

  /** Steps of the formula that stands in for an exact evolution, whose path is all that counts. */
  private static final int STEPS = 12;

  private final Residual residual;
  private final int qubits;
  private final List<CorrectedCandidate> probes = new ArrayList<>();

  StringSuggestions(Residual residual) {
    this.residual = residual;
    this.qubits = residual.hamiltonian().qubits();
  }

  /** The strings that a slip in a letter or in the numbering of qubits makes of this one. */
  List<PauliString> slips(PauliString string) {
    Set<PauliString> all = new LinkedHashSet<>();
    all.add(relabelled(string, bit -> qubits - 1 - bit));
    all.add(relabelled(string, bit -> (bit + 1) % qubits));
    all.add(relabelled(string, bit -> (bit + qubits - 1) % qubits));
    for (int bit = 0; bit < qubits; bit++) {
      int at = bit;
      "XYZ"
          .chars()
          .forEach(letter -> all.add(string.multiply(PauliString.of((char) letter, at)).string()));
      string
          .support()
          .forEach(
              other -> all.add(relabelled(string, b -> b == at ? other : b == other ? at : b)));
    }
    all.removeAll(List.of(string, PauliString.IDENTITY));
    return List.copyOf(all);
  }

  private static PauliString relabelled(PauliString string, IntUnaryOperator place) {
    return string
        .support()
        .mapToObj(bit -> PauliString.of(string.letter(bit), place.applyAsInt(bit)))
        .reduce(PauliString.IDENTITY, (a, b) -> a.multiply(b).string());
  }

  /**
   * The strings along which an evolution nears the candidate fastest; none if they are too many.
   *
   * @param terms those beside which the string would act
   * @param shape its coefficient, up to a factor
   */
  List<PauliString> steepest(ReferenceEvolution evolution, IntPredicate terms, Expr shape) {
    if (qubits > StringGradient.MAX_QUBITS) {
      return List.of();
    }
    PlainSimulator simulator = residual.tester().simulator();
    EqualStepFormula path =
        evolution
            .formula()
            .filter(own -> own.steps() <= STEPS && own.order() <= 2)
            .orElseGet(() -> EqualStepFormula.of(2, STEPS));
    StringGradient gradient = new StringGradient(simulator, 1 << qubits);
    for (CorrectedCandidate probe : probes()) {
      Amplitudes result = simulator.evolve(evolution, probe.from());
      Amplitudes miss = probe.to().alignedWith(result).minus(result);
      gradient.add(evolution.hamiltonian(), path, result, miss, terms, simulator.function(shape));
    }
    return gradient.steepest(STEEPEST * PROBES / probes().size());
  }

  private List<CorrectedCandidate> probes() {
    if (probes.isEmpty()) {
      probes.add(residual.corrected());
      for (int seed = 1; seed < PROBES && residual.corrected().start().columns() > 1; seed++) {
        probes.add(residual.corrected().onProbe(seed));
      }
    }
    return probes;
  }
}
