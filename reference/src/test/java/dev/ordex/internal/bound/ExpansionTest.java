package dev.ordex.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.internal.bound.BallVector.Sparse;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.Summand;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.paper.suzuki.Factor;
import dev.ordex.internal.paper.suzuki.Splitting;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.runtime.Execution;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compares the series itself with the defect of a dense step, found by differences. A bound on the
 * whole error has slack, in which a wrong coefficient or a missing remainder could hide.
 */
class ExpansionTest {
  private static final double CENTRE = 0.5;

  /** What the differences of a dense step may be off by. */
  private static final double NOISE = 2e-11;

  @ParameterizedTest
  @CsvSource({
    "1, 0", "1, 1", "1, 2", "1, 4", "2, 0", "2, 1", "2, 2", "2, 3", "2, 5", "4, 3", "4, 4", "4, 5",
    "6, 7"
  })
  void theDefectIsWithinTheRemainderOfItsSeries(int order, int degree) {
    Random random = new Random(100L * order + degree);
    for (int i = 0; i < (order == 6 ? 3 : 12); i++) {
      String text = RandomProblems.draw(random, 1 + i % 3, RandomProblems.SMOOTH);
      for (boolean corrected : degree < order ? List.of(false) : List.of(false, true)) {
        Step step = new Step(text, order, degree, corrected);
        double tau = 0.01 * (order + degree);
        assertThat(step.miss(tau)).as(text).isLessThanOrEqualTo(step.room(tau) + NOISE);
      }
    }
  }

  /** Each case has one source of remainder, and no slack for a share of it to be lost in. */
  @ParameterizedTest
  @CsvSource({
    "'X0, Z0', 1, 0",
    "'exp(t)*Z0', 1, 1",
    "'exp(t)*Z0', 2, 1",
    "'exp(t)*Z0', 2, 3",
    "'0.001*X0, 5*Z0', 1, 1"
  })
  void theRemainderCanBeReached(String terms, int order, int degree) {
    Step step =
        new Step("{qubits: 1, interval: [0, 1], terms: [" + terms + "]}", order, degree, false);
    assertThat(step.miss(0.02) / step.room(0.02)).isBetween(0.95, 1.0);
  }

  /** For t Z at degree 0, each shift costs its length times |E_0|, and each exponential |w c|. */
  @Test
  void theCoarsestRemainderHasItsClosedForm() {
    double s = 1 / (4 - Math.cbrt(4));
    double first = 0.5 - s / 2;
    double second = 1.5 * s - 0.5;
    double shifts = 0.5 * s / 2 + (0.5 - s) * s + (2 * s - 0.5) * second;
    Step step = new Step("{qubits: 1, interval: [0, 1], terms: [t*Z0]}", 4, 0, false);
    assertThat(step.room(1) / (2 * (shifts + s * (first + second)))).isBetween(1.0, 1 + 1e-9);
  }

  /** A large corrector on a slow H leaves little but the part that is quadratic in it. */
  @Test
  void theCorrectorsSquareIsCharged() {
    String text = "{qubits: 1, interval: [0, 1], terms: [0.01*X0]}";
    Monomials table = new Monomials(new PauliModel(RandomProblems.parse(text)));
    Corrector large =
        new Corrector(List.of(new Corrector.Entry(PauliString.of('Z', 0), table, 0, 1000)));
    Step step = new Step(text, 2, 5, model -> large);
    assertThat(step.miss(0.01) / step.room(0.01)).isBetween(0.9, 1.0);
  }

  /** Here Q fails to commute with its own slope, and H is negligible. */
  @Test
  void theCorrectorsSlopeIsCharged() {
    String text = "{qubits: 1, interval: [0, 1], terms: [1e-6*(t - 0.5)*X0]}";
    Monomials table = new Monomials(new PauliModel(RandomProblems.parse(text)));
    Corrector turning =
        new Corrector(
            List.of(
                new Corrector.Entry(PauliString.of('Z', 0), table, Monomials.ONE, 100),
                new Corrector.Entry(
                    PauliString.of('X', 0), table, table.timesFunction(Monomials.ONE, 0), 1e8)));
    Step step = new Step(text, 2, 5, model -> turning);
    assertThat(step.miss(0.01) / step.room(0.01)).isBetween(0.9, 1.0);
  }

  private static final class Step {
    private final Hamiltonian hamiltonian;
    private final PauliModel model;
    private final Expansion expansion;
    private final int order;
    private final int size;

    Step(String text, int order, int degree, boolean corrected) {
      this(
          text,
          order,
          degree,
          model ->
              corrected
                  ? Corrector.fit(expand(model, order, order, Corrector.NONE))
                  : Corrector.NONE);
    }

    Step(String text, int order, int degree, Function<PauliModel, Corrector> corrector) {
      this.hamiltonian = RandomProblems.parse(text);
      this.model = new PauliModel(hamiltonian);
      this.order = order;
      this.size = 1 << hamiltonian.qubits();
      this.expansion = expand(model, order, degree, corrector.apply(model));
    }

    private static Expansion expand(PauliModel model, int order, int degree, Corrector corrector) {
      return new Expansion(
          model, order, degree, corrector, new WorkBudget(Execution.standard(), "test", 100));
    }

    /** ‖V†ΔW† - Σ D_k τ^k‖, where the step is VW and Δ is its defect. */
    double miss(double tau) {
      double spacing = 4e-4;
      double[] weights = {45, -9, 1};
      Dense defect = new Dense(size);
      for (int k = 1; k <= weights.length; k++) {
        Dense change = whole(tau + k * spacing).plus(-1, 0, whole(tau - k * spacing));
        defect = defect.plus(0, weights[k - 1] / (60 * spacing), change);
      }
      for (int term = 0; term < hamiltonian.terms().size(); term++) {
        defect = defect.plus(-0.5, 0, term(term, CENTRE + tau / 2).times(whole(tau)));
        defect = defect.plus(-0.5, 0, whole(tau).times(term(term, CENTRE - tau / 2)));
      }
      Dense first = product(tau, order == 1 ? 1 : 0.5);
      Dense second = whole(tau).times(first.adjoint());
      Dense miss = second.adjoint().times(defect).times(first.adjoint());
      for (int k = 0; k <= expansion.degree(); k++) {
        miss = miss.plus(-Math.pow(tau, k), 0, operator(expansion.defect(k), CENTRE));
      }
      return miss.norm();
    }

    /** The slope in h of the remainder that one step is charged. */
    double room(double tau) {
      DefectBound bound = new DefectBound(expansion);
      Charges charges =
          bound.steps(1, tau, jet(CENTRE, CENTRE), jet(CENTRE - tau / 2, CENTRE + tau / 2));
      return (charges.remainder() * (expansion.degree() + 2)
              + charges.corrector() * (2 * order + 1))
          / tau;
    }

    private Dense whole(double tau) {
      return operator(expansion.corrector(), CENTRE + tau / 2)
          .evolve(-Math.pow(tau, order))
          .times(product(tau, 1));
    }

    /** The corrector, and then a share of the step's exponentials. */
    private Dense product(double tau, double share) {
      List<Factor> factors = new ArrayList<>();
      Splitting.ofOrder(order).forEach(hamiltonian.terms().size(), 64, factors::add);
      Dense product =
          operator(expansion.corrector(), CENTRE - tau / 2).evolve(Math.pow(tau, order));
      for (Factor factor : factors.subList(0, (int) (share * factors.size()))) {
        Dense term = term(factor.term(), CENTRE + (factor.time().approximate() - 0.5) * tau);
        product = term.evolve(factor.duration().approximate() * tau).times(product);
      }
      return product;
    }

    private Dense term(int term, double time) {
      Dense sum = new Dense(size);
      for (Summand summand : hamiltonian.terms().get(term).summands()) {
        double value = summand.coefficient().over(Interval.between(time, time)).approximate();
        sum = sum.plus(value, 0, Dense.of(summand.generator(), size));
      }
      return sum;
    }

    private Dense operator(Sparse operator, double time) {
      Algebra algebra = expansion.algebra();
      Ball[] values = algebra.monomials().values(jet(time, time));
      Dense sum = new Dense(size);
      for (int i = 0; i < operator.size(); i++) {
        int key = operator.place(i);
        double value = operator.value(i).middle() * values[algebra.monomial(key)].middle();
        sum = sum.plus(value, 0, Dense.of(algebra.string(key), size));
      }
      return sum;
    }

    private Ball[] jet(double from, double to) {
      return model.jet(
          model.regions().get(0).forms(), Interval.between(from, to), expansion.degree() + 1);
    }
  }
}
