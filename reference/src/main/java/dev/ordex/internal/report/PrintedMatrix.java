package dev.ordex.internal.report;

import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.pauli.Register;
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
    writeDimensions(out, hamiltonian.register());
    out.assumed(assumed);
  }

  /** Writes the levels of the subsystems that a register has or stands for, unless all are 2. */
  static void writeDimensions(JsonWriter out, Register register) {
    Register given = register.paddedFrom().orElse(register);
    if (!given.isQubits()) {
      out.key(register.isQubits() ? "paddedFrom" : "dimensions")
          .array(items -> given.dimensions().forEach(levels -> items.count(levels)));
    }
  }

  void summarise(Summary out, String name) {
    out.assumed(assumed).matrix(name, values, hamiltonian.register());
  }
}
