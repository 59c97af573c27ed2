package dev.ordex.internal.report;

import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.DecimalMatrix;
import java.util.List;

/** An operator or a state in decimals, with all that a reader needs in order to use it. */
public record PrintedMatrix(DecimalMatrix values, Hamiltonian hamiltonian, List<String> assumed) {
  public boolean isState() {
    return values.columns() == 1;
  }

  /** Writes the entries, their radius, their order and what they rest on. */
  public void write(JsonWriter out) {
    out.key(isState() ? "state" : "unitary").matrix(values);
    out.key("radius").real(values.radius());
    out.key("qubitOrder").text(hamiltonian.register().order().label());
    out.assumed(assumed);
  }

  void summarise(Summary out, String name) {
    out.assumed(assumed).matrix(name, values, hamiltonian.register());
  }
}
