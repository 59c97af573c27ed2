package dev.ordex.internal.paper.bounds;

import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.hamiltonian.Drive;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.hamiltonian.Summand;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.bounds.CellBound.Reading;
import dev.ordex.internal.paper.bounds.CoefficientFunctions.Values;
import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.runtime.CostModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** One term as Σ f_a(t) P_a, and the norms of its derivatives. Its basis changes no norm. */
final class DrivenTerm {
  /** The rows of the largest matrix whose norm is taken on each cell; a norm costs their cube. */
  static final int MAX_CELL_ROWS = 16;

  /** The relative width of a norm on a cell: well under the 0.4% at which a search stops. */
  private static final double CELL_TOLERANCE = 1e-3;

  /** The same for a constant operator. It is found once, so it can be far below a printed digit. */
  private static final double PART_TOLERANCE = 1e-7;

  private final GeneratorNorms generators;
  private final int copies;
  private final List<Part> parts = new ArrayList<>();

  /** Whether this is a large Pauli sum whose parts share no string, so that nothing can cancel. */
  private final boolean separate;

  /**
   * One f_a P_a.
   *
   * @param function the number of f_a in {@link CoefficientFunctions}
   * @param norm holds ‖P_a‖
   * @param squares holds the sum of its weights' squares
   * @param ceiling at least ‖P_a‖, and exactly the sum of its weights' sizes where that is as good
   */
  record Part(
      int function, List<Weight> weights, Interval norm, Interval squares, Rational ceiling) {}

  /** Terms of one form differ only in the qubits or rows that they act on, and have equal norms. */
  record Form(GeneratorNorms generators, List<Expr> coefficients) {
    static Form of(HamiltonianTerm term) {
      return new Form(
          GeneratorNorms.of(term.summands().stream().map(Summand::generator).toList()),
          term.summands().stream().map(Summand::coefficient).toList());
    }
  }

  private record Weight(int generator, Interval value) {}

  /**
   * Takes apart a term that is not zero.
   *
   * @param copies how many terms have its {@link Form}
   * @param maxRows the largest matrix to build for the norm of a P_a
   */
  DrivenTerm(HamiltonianTerm term, int copies, CoefficientFunctions functions, int maxRows) {
    this.copies = copies;
    Map<Generator, Integer> places = new LinkedHashMap<>();
    term.summands().forEach(summand -> places.put(summand.generator(), places.size()));
    generators = GeneratorNorms.of(List.copyOf(places.keySet()));
    for (Drive drive : Drive.of(List.of(term))) {
      List<Weight> weights = new ArrayList<>();
      Map<Generator, Interval> merged = new LinkedHashMap<>();
      Optional<Rational> sum = Optional.of(Rational.ZERO);
      for (Summand summand : drive.operator().get(0).summands()) {
        Optional<Rational> exact = summand.coefficient().rational();
        Interval value =
            exact.isPresent()
                ? Interval.of(exact.get(), Interval.BASE_BITS)
                : Constants.relative(summand.coefficient(), Interval.BASE_BITS);
        weights.add(new Weight(places.get(summand.generator()), value));
        merged.merge(summand.generator(), value, Interval::add);
        sum = sum.flatMap(before -> exact.map(weight -> before.add(weight.abs())));
      }
      Interval norm =
          GeneratorNorms.of(List.copyOf(merged.keySet()))
              .constantNorm(merged.values().toArray(Interval[]::new), maxRows, PART_TOLERANCE);
      Interval squares =
          merged.values().stream().map(Interval::square).reduce(Interval.ZERO, Interval::add);
      Rational above = UpwardRounding.of(norm.upper(), term.place() + ": the norm of the term");
      parts.add(
          new Part(
              functions.number(drive.coefficient()),
              weights,
              norm,
              squares,
              sum.map(above::min).orElse(above)));
    }
    separate =
        generators.areStrings()
            && generators.size() > MAX_CELL_ROWS
            && weightCount() == places.size();
  }

  private DrivenTerm(DrivenTerm whole, List<Part> kept) {
    this.generators = whole.generators;
    this.copies = whole.copies;
    this.separate = whole.separate;
    this.parts.addAll(kept);
  }

  /** The sum of some of this term's parts. */
  DrivenTerm only(List<Part> kept) {
    return new DrivenTerm(this, kept);
  }

  private int weightCount() {
    return parts.stream().mapToInt(part -> part.weights().size()).sum();
  }

  int copies() {
    return copies;
  }

  List<Part> parts() {
    return parts;
  }

  /** Estimated seconds for {@link #sharp}. */
  double cost() {
    if (separate) {
      return CostModel.normBySum(parts.size());
    }
    double rows = generators.size() <= MAX_CELL_ROWS ? generators.size() : 0;
    return CostModel.normByWeights(weightCount(), rows);
  }

  /** Bounds the norm on a cell by the triangle inequality over the parts, with 0 from below. */
  Reading rough(Values[] values) {
    Interval range = Interval.ZERO;
    Interval centre = Interval.ZERO;
    for (Part part : parts) {
      range = range.add(values[part.function()].range().abs().multiply(part.norm()));
      centre = centre.add(values[part.function()].centre().abs().multiply(part.norm()));
    }
    return Reading.atMost(range.upper(), centre.hull(Interval.ZERO));
  }

  /**
   * Bounds the norm on a cell by matrix norms at both ends of the tangent. A norm is convex, so it
   * is largest at one of them.
   */
  Reading sharp(Values[] values) {
    Reading rough = rough(values);
    if (separate) {
      Interval squares = Interval.ZERO;
      for (Part part : parts) {
        squares = squares.add(values[part.function()].centre().square().multiply(part.squares()));
      }
      Interval least = Interval.point(UpwardRounding.root(squares, 2).lower(), Interval.BASE_BITS);
      return withLowerBound(rough.centre().max(least), rough.upper(), values);
    }
    Dyadic upper = rough.upper().min(generators.roughNorm(weights(values, Values::range)).upper());
    Interval centre = norm(values, Values::centre).intersect(rough.centre());
    if (upper.compareTo(centre.upper()) > 0) {
      upper = upper.min(norm(values, Values::early).max(norm(values, Values::late)).upper());
    }
    return withLowerBound(centre, upper, values);
  }

  /** Adds a lower bound on the cell: the norm at the centre, less how far the parts can move. */
  private Reading withLowerBound(Interval centre, Dyadic upper, Values[] values) {
    Interval least = centre;
    for (int i = 0; i < parts.size() && least.sign() > 0; i++) {
      Values value = values[parts.get(i).function()];
      Interval moved = value.range().subtract(value.centre()).abs();
      least = least.subtract(moved.multiply(parts.get(i).norm()));
    }
    return new Reading(
        Interval.between(least.lower().max(Dyadic.ZERO), upper, Interval.BASE_BITS), centre);
  }

  private Interval norm(Values[] values, Function<Values, Interval> which) {
    return generators.norm(weights(values, which), MAX_CELL_ROWS, CELL_TOLERANCE);
  }

  private Interval[] weights(Values[] values, Function<Values, Interval> which) {
    Interval[] sums = new Interval[generators.members().size()];
    Arrays.fill(sums, Interval.ZERO);
    for (Part part : parts) {
      Interval factor = which.apply(values[part.function()]);
      if (!factor.isZero()) {
        for (Weight weight : part.weights()) {
          sums[weight.generator()] = sums[weight.generator()].add(weight.value().multiply(factor));
        }
      }
    }
    return sums;
  }
}
