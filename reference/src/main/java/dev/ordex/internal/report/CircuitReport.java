package dev.ordex.internal.report;

import dev.ordex.Wording;
import dev.ordex.internal.export.qasm.QasmWriter;
import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.text.Numbers;
import dev.ordex.internal.trotter.TrotterProduct;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A product formula as gates, as {@code circuit} prints it.
 *
 * @param errorBound on the formula's error, if the steps came from one
 * @param file where the circuit was written, if it was
 */
public record CircuitReport(
    QasmWriter writer,
    int order,
    QasmWriter.Totals totals,
    Optional<BigDecimal> errorBound,
    Optional<Path> file)
    implements Document {
  private TrotterProduct product() {
    return writer.rotations().product();
  }

  @Override
  public List<String> assumed() {
    return product().hamiltonian().assumed();
  }

  @Override
  public void write(JsonWriter out, Wording wording) {
    out.order(order);
    out.key("steps").count(product().steps());
    errorBound.ifPresent(bound -> out.key("errorBound").real(bound));
    out.key("qubits").count(product().hamiltonian().qubits());
    out.key("gates").count(totals.gates());
    out.key("twoQubitGates").count(totals.twoQubitGates());
    out.key("depth").count(totals.depth());
    out.key("globalPhase").real(totals.globalPhase());
    out.key("radius").real(totals.radius());
    out.key("qasm").count(writer.version());
    file.ifPresent(path -> out.key("out").text(path.toString()));
    out.assumed(assumed());
  }

  @Override
  public void summarise(Summary out) {
    out.line("Circuit of a product formula")
        .problem(product().hamiltonian())
        .row("formula", Summary.formula(order))
        .row("steps", Numbers.count(product().steps()));
    errorBound.ifPresent(bound -> out.row("error ‖U - Ũ‖", "at most " + Numbers.text(bound)));
    out.row(
            "gates",
            Numbers.count(totals.gates())
                + ", of which "
                + Numbers.count(totals.twoQubitGates())
                + " are cx")
        .row("depth", Numbers.count(totals.depth()))
        .row(
            "global phase",
            totals.globalPhase().signum() == 0
                ? "0"
                : Numbers.text(totals.globalPhase()) + ", which the circuit includes")
        .row("radius", "‖circuit - Ũ‖ ≤ " + Numbers.text(totals.radius()));
    file.ifPresent(path -> out.row("wrote", path + ", in OpenQASM " + writer.version()));
    out.assumed(assumed());
  }
}
