package dev.ordex.internal.export.vectors;

import dev.ordex.internal.diagnosis.MistakeKind;
import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.paper.suzuki.Splitting;
import dev.ordex.internal.propagator.ExactPropagator;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.trotter.TrotterProduct;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Vectors for sequences, products and exact propagators. No problem starts at 0 or lasts 1, and
 * each H is complex, has a trace, and is not symmetric in time or under reversing its qubits.
 */
final class EvolutionVectors {
  private static final Magnitude TOLERANCE = Magnitude.powerOfTwo(-Vector.BITS);

  private static final Sample ONE_QUBIT =
      new Sample(
          "one-qubit",
          1,
          "big",
          List.of("0.3", "1.7"),
          List.of(),
          List.of("0.4 + 0.9*Z0 + 0.3*t*X0", "cos(2*t)*X0 + 0.7*sin(t + 0.5)*Y0"));
  private static final Sample TWO_QUBITS =
      new Sample(
          "two-qubits",
          2,
          "big",
          List.of("-0.4", "0.9"),
          List.of(),
          List.of(
              "0.8*Z0*Z1 + 0.35*Z0 - 0.6*t - 0.2",
              "cos(3*t + 1)*X0 + 0.45*Y1",
              "(0.5 + t^2)*X0*Y1"));
  private static final Sample THREE_QUBITS =
      new Sample(
          "three-qubits-little",
          3,
          "little",
          List.of("1.25", "2"),
          List.of(),
          List.of(
              "0.3 + Z0*Z1 - 0.7*Z1*Z2 + 0.2*t*Z2",
              "exp(-t/2)*X0 + 0.6*Y1 + sin(2*t)*X2",
              "0.4*t*Y0*X1*Z2"));
  private static final Sample JUMP =
      new Sample(
          "jump",
          2,
          "big",
          List.of("-0.5", "1"),
          List.of("0.25"),
          List.of("0.6 + Z0*X1 + 0.3*t*Z0", "step(t - 0.25)*(1.3*Y0 + 0.4*Z1)"));
  private static final Sample PULSE =
      new Sample(
          "narrow-pulse",
          1,
          "big",
          List.of("0.2", "1.7"),
          List.of(),
          List.of("0.25 + 0.8*Z0 + 0.3*t*X0", "60*exp(-((t - 0.83)/0.01)^2)*Y0"));

  private EvolutionVectors() {}

  private record Sample(
      String id,
      int qubits,
      String order,
      List<String> interval,
      List<String> breakpoints,
      List<String> terms) {
    void write(JsonWriter out) {
      out.key("qubits").count(qubits);
      out.key("qubitOrder").text(order);
      out.key("interval").texts(interval);
      out.key("breakpoints").texts(breakpoints);
      out.key("terms").texts(terms);
    }

    /** The problem, from the very text that the vector holds. */
    Hamiltonian hamiltonian() {
      StringWriter text = new StringWriter();
      JsonWriter.document(text, this::write);
      return ProblemReader.parse(text.toString(), Path.of(id + ".json"));
    }

    Set<MistakeKind> matrixMistakes() {
      Set<MistakeKind> all = EnumSet.range(MistakeKind.GLOBAL_PHASE, MistakeKind.MISSING_TERM);
      all.add(MistakeKind.NOT_UNITARY);
      if (qubits == 1) {
        all.remove(MistakeKind.QUBIT_ORDER);
      }
      return all;
    }
  }

  private record Product(Sample sample, int order, int steps) {
    TrotterProduct product() {
      return new TrotterProduct(sample.hamiltonian(), Splitting.ofOrder(order), steps);
    }

    Vector vector(Set<MistakeKind> others, Consumer<JsonWriter> expected) {
      Set<MistakeKind> all =
          EnumSet.of(MistakeKind.TERM_ORDER, MistakeKind.SAMPLE_TIME, MistakeKind.STEP_COUNT);
      all.addAll(others);
      if (order > 2) {
        all.add(MistakeKind.SUZUKI_CONSTANT);
      }
      return new Vector(
          sample.id() + "-order-" + order,
          ids(all),
          in ->
              in.key("problem")
                  .object(sample::write)
                  .key("order")
                  .count(order)
                  .key("steps")
                  .count(steps),
          expected);
    }
  }

  static List<Vector> sequences() {
    Set<MistakeKind> scalar =
        EnumSet.of(
            MistakeKind.SIGN,
            MistakeKind.HALF_ANGLE,
            MistakeKind.DOUBLE_ANGLE,
            MistakeKind.TIME_ORIGIN,
            MistakeKind.MISSING_TERM);
    return Stream.of(
            new Product(TWO_QUBITS, 1, 3),
            new Product(TWO_QUBITS, 2, 3),
            new Product(ONE_QUBIT, 4, 2),
            new Product(ONE_QUBIT, 6, 1))
        .map(
            one ->
                one.vector(
                    scalar,
                    out -> out.key("sequence").array(list -> sequence(list, one.product()))))
        .toList();
  }

  private static void sequence(JsonWriter list, TrotterProduct product) {
    product.sequence(
        Vector.BITS,
        factor ->
            list.object(
                item -> {
                  item.key("term").count(factor.term());
                  item.key("time").text(Vector.decimal(factor.time()));
                  item.key("duration").text(Vector.decimal(factor.duration()));
                }));
  }

  static List<Vector> products(Execution execution) {
    return Stream.of(
            new Product(ONE_QUBIT, 1, 5),
            new Product(ONE_QUBIT, 4, 3),
            new Product(TWO_QUBITS, 1, 4),
            new Product(TWO_QUBITS, 2, 3),
            new Product(TWO_QUBITS, 4, 2),
            new Product(TWO_QUBITS, 6, 1),
            new Product(THREE_QUBITS, 4, 2))
        .map(
            one ->
                one.vector(
                    one.sample().matrixMistakes(),
                    out -> unitary(out, one.product().unitary(TOLERANCE, execution))))
        .toList();
  }

  static List<Vector> propagators(Execution execution) {
    return Stream.of(ONE_QUBIT, TWO_QUBITS, THREE_QUBITS, JUMP, PULSE)
        .map(
            sample ->
                new Vector(
                    sample.id(),
                    ids(sample.matrixMistakes()),
                    in -> in.key("problem").object(sample::write),
                    out ->
                        unitary(
                            out,
                            new ExactPropagator(sample.hamiltonian(), execution)
                                .unitary(TOLERANCE))))
        .toList();
  }

  private static List<String> ids(Set<MistakeKind> mistakes) {
    return mistakes.stream().map(MistakeKind::id).toList();
  }

  private static void unitary(JsonWriter out, MatrixBall matrix) {
    out.key("unitary")
        .object(
            parts -> {
              part(parts.key("re"), matrix, ComplexInterval::re);
              part(parts.key("im"), matrix, ComplexInterval::im);
            });
  }

  private static void part(
      JsonWriter out, MatrixBall matrix, Function<ComplexInterval, Interval> part) {
    out.array(
        rows -> {
          for (int i = 0; i < matrix.rows(); i++) {
            int row = i;
            rows.texts(
                IntStream.range(0, matrix.columns())
                    .mapToObj(column -> Vector.decimal(part.apply(matrix.entry(row, column))))
                    .toList());
          }
        });
  }
}
