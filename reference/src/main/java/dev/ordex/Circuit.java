package dev.ordex;

import dev.ordex.internal.bound.CertifiedSteps;
import dev.ordex.internal.bound.FormulaBound;
import dev.ordex.internal.export.qasm.QasmWriter;
import dev.ordex.internal.format.file.OutputFiles;
import dev.ordex.internal.paper.suzuki.Splitting;
import dev.ordex.internal.report.CircuitReport;
import dev.ordex.internal.runtime.Arguments;
import dev.ordex.internal.runtime.Lazy;
import dev.ordex.internal.runtime.Option;
import dev.ordex.internal.trotter.PauliRotations;
import dev.ordex.internal.trotter.TrotterProduct;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apfloat.Apfloat;

/**
 * A product formula over a problem's terms as a circuit in OpenQASM, at any number of qubits. Each
 * term must be a sum of Pauli strings that commute. Qubit j of the problem is {@code q[j]}.
 */
public final class Circuit extends Report {
  private final Formula formula;
  private final QasmWriter writer;
  private final Supplier<QasmWriter.Totals> totals;
  private final Optional<Path> file;

  private record Formula(Problem problem, int order, Optional<BigDecimal> errorBound) {}

  private Circuit(
      Formula formula, QasmWriter writer, Supplier<QasmWriter.Totals> totals, Optional<Path> file) {
    this.formula = formula;
    this.writer = writer;
    this.totals = totals;
    this.file = file;
  }

  private static Circuit unwritten(Formula formula, PauliRotations rotations, int version) {
    QasmWriter writer = new QasmWriter(rotations, version);
    Supplier<QasmWriter.Totals> totals =
        new Lazy<>(() -> writer.write(Writer.nullWriter(), formula.problem().execution()));
    return new Circuit(formula, writer, totals, Optional.empty());
  }

  /**
   * The formula over equal steps, in OpenQASM 2. Its gates are made when they are first needed, and
   * that is refused if H has no value at a sample time.
   *
   * @param order 2k for the paper's U_k, or 1 for Lie's formula
   * @throws RefusalException if a number is out of range, a term is not a sum of Pauli strings that
   *     commute, or the circuit is over the limit
   */
  public static Circuit of(Problem problem, int order, long steps) {
    return unwritten(
        new Formula(problem, order, Optional.empty()), rotations(problem, order, steps), 2);
  }

  /**
   * The formula over the steps that {@link ErrorBound#reaching} certifies for ε.
   *
   * @throws RefusalException as {@link #of} does, or if no steps can be certified
   */
  public static Circuit reaching(Problem problem, int order, Apfloat epsilon) {
    BigDecimal target = Apfloats.epsilon(epsilon);
    // Terms that have no circuit are refused before the search.
    rotations(problem, order, 1);
    CertifiedSteps bound =
        FormulaBound.of(problem.hamiltonian(), order, problem.execution()).reaching(target);
    if (bound.atMost(target) != Verdict.HOLDS) {
      throw new LimitExceededException("no number of steps could be certified for this epsilon")
          .withRemedy("give " + Option.STEPS)
          .at(problem.hamiltonian().source());
    }
    return unwritten(
        new Formula(problem, order, Optional.of(bound.errorBound())),
        rotations(problem, order, bound.steps()),
        2);
  }

  private static PauliRotations rotations(Problem problem, int order, long steps) {
    Splitting splitting = Splitting.ofOrder(Arguments.order(order));
    return PauliRotations.of(
        new TrotterProduct(problem.hamiltonian(), splitting, Arguments.steps(steps)));
  }

  /**
   * The same circuit in another version of OpenQASM.
   *
   * @throws InvalidInputException unless it is 2 or 3
   */
  public Circuit withQasmVersion(int version) {
    return unwritten(formula, writer.rotations(), version);
  }

  /** The program's text. */
  public String qasm() {
    StringWriter text = new StringWriter();
    writer.write(text, formula.problem().execution());
    return text.toString();
  }

  /**
   * Streams the program to a file, and gives the same circuit with that file in its report.
   *
   * @throws RefusalException if it cannot be written in full; an older file is then left as it was
   */
  public Circuit writeTo(Path out) {
    List<QasmWriter.Totals> written = new ArrayList<>();
    OutputFiles.write(
        out,
        stream -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
          try {
            written.add(writer.write(text, formula.problem().execution()));
          } catch (UncheckedIOException fault) {
            throw fault.getCause();
          }
          text.flush();
        },
        formula.problem().hamiltonian().files());
    return new Circuit(formula, writer, () -> written.get(0), Optional.of(out));
  }

  /** The number of steps, r. */
  public long steps() {
    return writer.rotations().product().steps();
  }

  /** The number of gates, without {@code gphase}. */
  public long gates() {
    return totals.get().gates();
  }

  /** How many of them are {@code cx}. The others act on one qubit. */
  public long twoQubitGates() {
    return totals.get().twoQubitGates();
  }

  /** The longest chain of gates in which each shares a qubit with the next. */
  public long depth() {
    return totals.get().depth();
  }

  /** The phase, in radians, from multiples of the identity in H. The program includes it. */
  public Apfloat globalPhase() {
    return Apfloats.of(totals.get().globalPhase());
  }

  /** At least the program's distance from the formula, which its printed angles cause. */
  public Apfloat radius() {
    return Apfloats.of(totals.get().radius());
  }

  /** After {@link #reaching}, at least the formula's distance from the exact propagator. */
  public Optional<Apfloat> errorBound() {
    return formula.errorBound().map(Apfloats::of);
  }

  @Override
  CircuitReport document() {
    return new CircuitReport(writer, formula.order(), totals.get(), formula.errorBound(), file);
  }
}
