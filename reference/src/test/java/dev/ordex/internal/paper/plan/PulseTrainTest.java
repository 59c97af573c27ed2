package dev.ordex.internal.paper.plan;

import static dev.ordex.internal.paper.oracle.Samples.problem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Method;
import dev.ordex.internal.paper.bounds.UpsilonProfile;
import dev.ordex.internal.paper.plan.LooseBound.Quantity;
import dev.ordex.internal.runtime.Execution;
import java.math.BigDecimal;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans for many pulses, against Υ from the closed forms of their derivatives. */
class PulseTrainTest {
  private static final double WIDTH = 0.01;

  private static SimulationPlan plan(int qubits, int end, String terms, Method method, int k) {
    String text = "{qubits: " + qubits + ", interval: [0, " + end + "], terms: [" + terms + "]}";
    return Planner.plan(
        problem(text), PlanRequest.of(method, k, new BigDecimal("1e-3")), Execution.standard());
  }

  private static String join(int count, String separator, IntFunction<String> each) {
    return IntStream.range(0, count).mapToObj(each).collect(Collectors.joining(separator));
  }

  private static String gaussian(int j) {
    return "exp(-(t - " + j + ".5)^2/0.01^2)/(0.01*sqrt(pi))";
  }

  /** The least Υ for k = 2 of 0.5 Z plus the nearest Gaussian; the others are below 1e-1000. */
  private static double gaussianUpsilon(double t) {
    double x = (t - Math.floor(t) - 0.5) / WIDTH;
    double[] hermite = {
      1, 2 * x, 4 * x * x - 2, (8 * x * x - 12) * x, (16 * x * x - 48) * x * x + 12
    };
    double most = 0;
    for (int p = 0; p < hermite.length; p++) {
      double size = Math.abs(hermite[p]) * Math.exp(-x * x) / Math.sqrt(Math.PI);
      size = size / Math.pow(WIDTH, p + 1) + (p == 0 ? 0.5 : 0);
      most = Math.max(most, Math.pow(size, 1.0 / (p + 1)));
    }
    return most;
  }

  /** Each cell holds the least Υ between its floor and its height, and the mean is near. */
  private static void assertFollows(SimulationPlan plan, int end, DoubleUnaryOperator least) {
    UpsilonProfile profile = plan.planned().upsilon().get(0);
    double ceiling = profile.ceiling().approximate();
    double mean = 0;
    for (UpsilonProfile.LinearCell cell : profile.cells()) {
      double width = cell.to() - cell.from();
      for (int i = 0; i < 8; i++) {
        double passed = (i + 0.5) / 8;
        double value = least.applyAsDouble(end * (cell.from() + passed * width));
        double g = cell.first() + passed * (cell.last() - cell.first());
        assertThat(value).isBetween(cell.floor() * ceiling * (1 - 1e-9), ceiling / g * (1 + 1e-9));
        mean += value * width / 8;
      }
    }
    assertThat(plan.planned().upsilonMean().doubleValue()).isBetween(mean, 1.1 * mean);
    assertThat(plan.loose()).isEmpty();
  }

  @Test
  void sixtyFourPulsesHaveTheBoundsOfOne() {
    String train = "0.5*Z0, '(" + join(64, " + ", PulseTrainTest::gaussian) + ")*X0'";
    SimulationPlan plan = plan(1, 64, train, Method.ADAPTIVE, 2);
    double peak = gaussianUpsilon(0.5);
    assertThat(plan.lambda().value().doubleValue()).isBetween(peak, 1.01 * peak);
    assertFollows(plan, 64, PulseTrainTest::gaussianUpsilon);
  }

  @ParameterizedTest
  @ValueSource(strings = {"', '", " + "})
  void pulsesOnSeveralQubitsDoSoInOneTermOrInMany(String separator) {
    String train = "0.5*Z0, '" + join(10, separator, j -> gaussian(j) + "*X" + j) + "'";
    assertFollows(plan(10, 10, train, Method.ITERATED, 2), 10, PulseTrainTest::gaussianUpsilon);
  }

  /** With s = sech x and u = tanh x, s' = -su and s'' = s(1 - 2s²). */
  @Test
  void aTrainOfHyperbolicSecantsIsResolved() {
    int count = 6;
    String train = join(count, " + ", j -> "1/cosh(200*(t - " + j + ".5))");
    assertFollows(
        plan(1, count, "0.5*Z0, '(" + train + ")*X0'", Method.ITERATED, 1),
        count,
        t -> {
          double x = 200 * (t - Math.floor(t) - 0.5);
          double s = 1 / Math.cosh(x);
          return Math.max(
              Math.max(0.5 + s, Math.sqrt(200 * s * Math.abs(Math.tanh(x)))),
              Math.cbrt(40_000 * s * Math.abs(1 - 2 * s * s)));
        });
  }

  /** Lorentzians have long tails, so what is frozen of them is far from zero. */
  @Test
  void theTailsOfDistantPulsesUnderACarrierStillCount() {
    int count = 12;
    String train = join(count, " + ", j -> "1/(1 + 100*(t - " + j + ".5)^2)");
    SimulationPlan plan = plan(1, count, "'(" + train + ")*cos(3*t)*X0'", Method.ITERATED, 1);
    assertFollows(
        plan,
        count,
        t -> {
          double f = 0;
          double slope = 0;
          double bend = 0;
          for (int j = 0; j < count; j++) {
            double x = t - j - 0.5;
            double y = 1 / (1 + 100 * x * x);
            f += y;
            slope -= 200 * x * y * y;
            bend += 80_000 * x * x * y * y * y - 200 * y * y;
          }
          double cos = Math.cos(3 * t);
          double sin = Math.sin(3 * t);
          return Math.max(
              Math.max(Math.abs(f * cos), Math.sqrt(Math.abs(slope * cos - 3 * f * sin))),
              Math.cbrt(Math.abs((bend - 9 * f) * cos - 6 * slope * sin)));
        });
  }

  /** The fourth derivative of exp(-10 t²) is largest at its centre, where it is 1200. */
  @Test
  void manyQubitsGetAsSharpALambdaAsFew() {
    String pulses = join(30, ", ", j -> "'exp(-10*(t - " + (2 * j + 2) + ")^2)*X" + j + "'");
    SimulationPlan plan = plan(30, 64, "Z0*Z1, " + pulses, Method.CONSTANT, 2);
    double least = Math.pow(1200, 0.2);
    assertThat(plan.lambda().value().doubleValue()).isBetween(least, 1.05 * least);
  }

  /** The wave has 3e8 crests, so the cells cannot resolve a single one. */
  @Test
  void aMeanThatTheSearchCouldNotResolveIsReportedWithAFloor() {
    SimulationPlan plan = plan(1, 1, "1e9*Z0, '1e10*sin(1e9*t)^2*X0'", Method.ITERATED, 1);
    assertThat(plan.loose())
        .singleElement()
        .satisfies(
            loose -> {
              assertThat(loose.quantity()).isEqualTo(Quantity.UPSILON_MEAN);
              // The least Υ is 1e9 + 1e10 sin², whose mean is 6e9.
              assertThat(loose.floor().doubleValue()).isBetween(0.99e9, 6e9);
              assertThat(loose.value().doubleValue()).isGreaterThan(1.05 * 6e9);
            });
  }

  /** X, Y and Z on one qubit anticommute, which the bound for a term on seven qubits misses. */
  @Test
  void everyBoundThatIsFarAboveItsFloorIsReported() {
    String term = "'t*(" + join(7, " + ", j -> "X" + j + " + Y" + j + " + Z" + j) + ")'";
    SimulationPlan plan = plan(7, 1, term, Method.CONSTANT, 1);
    assertThat(plan.loose())
        .extracting(LooseBound::quantity)
        .containsExactly(Quantity.LAMBDA, Quantity.LAMBDA_MAX, Quantity.DERIVATIVE_MAX);
    for (LooseBound loose : plan.loose()) {
      assertThat(7 * Math.sqrt(3))
          .isBetween(loose.floor().doubleValue(), loose.value().doubleValue());
    }
  }
}
