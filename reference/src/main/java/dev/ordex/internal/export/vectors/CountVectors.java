package dev.ordex.internal.export.vectors;

import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.suzuki.Suzuki;
import dev.ordex.spec.AdaptiveSteps;
import dev.ordex.spec.ConstantSteps;
import dev.ordex.spec.Costs;
import dev.ordex.spec.IntegratorBounds;
import dev.ordex.spec.Ratio;
import dev.ordex.spec.RoundOff;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Vectors for the paper's scalar formulas. */
final class CountVectors {
  private static final List<String> USUAL = List.of("order-for-k", "rounded-down");
  private static final String UNSQUARED = "sparsity-not-squared";
  private static final String PRINTED = "printed-rounds";

  private CountVectors() {}

  private record Size(int k, int qubits, int terms, int sparsity) {}

  private record Bounds(
      String lambda, String lambdaMax, String derivativeMax, String upsilonMean, String slope) {}

  private record Case(Size size, Bounds bounds, String duration, String epsilon) {}

  static List<Vector> constants() {
    return IntStream.of(2, 3, 4, 5, 10, 20)
        .mapToObj(
            level ->
                new Vector(
                    "s" + level,
                    List.of("suzuki-constant", "order-for-k"),
                    in -> in.key("level").count(level),
                    out -> out.key("s").text(Vector.decimal(Suzuki.constant(level, Vector.BITS)))))
        .toList();
  }

  static List<Vector> counts() {
    Bounds mild = new Bounds("3.7", "2.3", "6.1", "1.9", "0.8");
    Bounds steep = new Bounds("147.3", "56.5", "4840.2", "4.45", "5.5");
    Bounds faint = new Bounds("0.00013", "0.00011", "0.00000001", "0.00007", "0.3");
    return List.of(
        count("one-sparse", new Case(new Size(1, 1, 2, 1), mild, "1.4", "0.03")),
        count("order-4", new Case(new Size(2, 4, 3, 3), mild, "2.6", "0.0007"), UNSQUARED, PRINTED),
        count("order-6", new Case(new Size(3, 9, 2, 5), steep, "0.35", "2e-8"), UNSQUARED, PRINTED),
        count(
            "epsilon-capped",
            new Case(new Size(3, 2, 1, 2), faint, "15.3", "0.9"),
            UNSQUARED,
            "epsilon-not-capped"),
        count(
            "beyond-doubles",
            new Case(new Size(1, 18, 7, 11), steep, "310.7", "3e-30"),
            UNSQUARED,
            PRINTED,
            "double-precision"));
  }

  private static Vector count(String id, Case given, String... catches) {
    return new Vector(
        id,
        Stream.concat(USUAL.stream(), Stream.of(catches)).toList(),
        in -> input(in, given),
        out -> expected(out, given));
  }

  private static void input(JsonWriter in, Case given) {
    in.key("k").count(given.size().k());
    in.key("qubits").count(given.size().qubits());
    in.key("terms").count(given.size().terms());
    in.key("sparsity").count(given.size().sparsity());
    in.key("lambda").text(given.bounds().lambda());
    in.key("lambdaMax").text(given.bounds().lambdaMax());
    in.key("derivativeMax").text(given.bounds().derivativeMax());
    in.key("upsilonMean").text(given.bounds().upsilonMean());
    in.key("K").text(given.bounds().slope());
    in.key("duration").text(given.duration());
    in.key("epsilon").text(given.epsilon());
  }

  private static void expected(JsonWriter out, Case given) {
    Size size = given.size();
    Bounds bounds = given.bounds();
    Ratio lambda = exact(bounds.lambda()).toRatio();
    Ratio duration = exact(given.duration()).toRatio();
    Ratio epsilon = exact(given.epsilon()).toRatio();
    Ratio area = exact(bounds.upsilonMean()).multiply(exact(given.duration())).toRatio();
    Ratio slope = exact(bounds.slope()).pow(2).toRatio();
    BigInteger steps =
        ConstantSteps.of(size.k(), size.sparsity(), lambda, duration, epsilon).steps();
    RoundOff precision = RoundOff.of(size.k(), size.terms(), size.sparsity(), duration, epsilon);
    int valueBits = precision.valueBits(exact(bounds.lambdaMax()).toRatio());
    Costs costs = Costs.of(size.k(), size.terms(), size.sparsity());
    BigInteger each = Costs.queriesPerExponential(size.qubits(), valueBits);
    out.key("paperSteps").count(IntegratorBounds.of(size.k(), lambda, duration).steps(epsilon));
    out.key("steps").count(steps);
    out.key("stepBound")
        .count(AdaptiveSteps.of(size.k(), size.sparsity(), area, slope, epsilon).stepBound());
    out.key("timeBits").count(precision.timeBits(exact(bounds.derivativeMax()).toRatio()));
    out.key("valueBits").count(valueBits);
    out.key("exponentials").count(costs.exponentials(steps));
    out.key("basisChanges").count(costs.basisChanges(steps));
    out.key("queriesPerExponential").count(each);
    out.key("queries").count(costs.queries(steps, each));
  }

  private static Rational exact(String decimal) {
    return Rational.of(new BigDecimal(decimal));
  }
}
