package dev.ordex.internal.diagnosis.plain;

import dev.ordex.internal.check.EqualStepFormula;
import dev.ordex.internal.check.ReferenceEvolution;
import dev.ordex.internal.diagnosis.plain.PlainDrive.Weighted;
import dev.ordex.internal.diagnosis.plain.TimeMesh.Cell;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.hamiltonian.Basis;
import dev.ordex.internal.hamiltonian.Drive;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.hamiltonian.Piece;
import dev.ordex.internal.hamiltonian.Summand;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.paper.suzuki.Splitting;
import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.runtime.CostModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Applies evolutions to states of one size. It keeps what hypotheses share, and books all work on a
 * meter, which throws a LimitExceededException once that is spent.
 */
public final class PlainSimulator {
  /** H is looked at so many times. A Gaussian shows if its σ is over a tenth of their spacing. */
  public static final int SAMPLES = 4096;

  /** Most hypotheses bring terms and formulas of their own, so only so many are kept. */
  private static final int MAX_KEPT = 1 << 12;

  private final int rows;
  private final WorkMeter meter;
  private final PlainFunctions functions;
  private final Map<Generator, PlainGenerator> generators = new HashMap<>();
  private final IdentityHashMap<Basis, PlainBasis> bases = new IdentityHashMap<>();
  private final IdentityHashMap<HamiltonianTerm, PlainTerm> terms = new IdentityHashMap<>();
  private final Map<Step, List<Exponential>> steps = new HashMap<>();
  private final Map<Shapes, List<Cell>> meshes = new HashMap<>();

  private record Step(Splitting splitting, int terms) {}

  private record Shapes(TimeInterval interval, List<Expr> shapes) {}

  /** One factor of a formula. */
  record Exponential(int term, double time, double duration) {}

  /** Hears of the states just after an exponential. */
  interface Observer {
    void see(Exponential exponential, double[] first, double[] second);
  }

  public PlainSimulator(int rows, WorkMeter meter) {
    this.rows = rows;
    this.meter = meter;
    this.functions = new PlainFunctions(meter);
  }

  /** The value of an expression without t. */
  public static double constant(Expr value) {
    return PlainFunctions.constant(value);
  }

  /** An expression as a function of time. */
  public DoubleUnaryOperator function(Expr expression) {
    return functions.of(expression);
  }

  /** What the evolution makes of a state. */
  public Amplitudes evolve(ReferenceEvolution evolution, Amplitudes start) {
    double[] state = start.parts.clone();
    Hamiltonian hamiltonian = evolution.hamiltonian();
    int size = hamiltonian.terms().size();
    meter.spend(
        CostModel.hypothesis(size, rows)
            + CostModel.laterPieces(hamiltonian.pieces().size(), size));
    if (evolution.formula().isEmpty()) {
      double spacing = constant(hamiltonian.interval().duration()) / SAMPLES;
      hamiltonian.pieces().forEach(piece -> integrate(state, piece, spacing));
      return new Amplitudes(state);
    }
    Product product = new Product(hamiltonian, evolution.formula().get());
    for (long index = 0; index < product.count; index++) {
      product.apply(product.at(index), 1, state);
    }
    return new Amplitudes(state);
  }

  /** Takes two final states back through a formula together. */
  void rewind(
      Hamiltonian hamiltonian,
      EqualStepFormula formula,
      Amplitudes first,
      Amplitudes second,
      Observer observer) {
    Product product = new Product(hamiltonian, formula);
    double[] one = first.parts.clone();
    double[] other = second.parts.clone();
    for (long index = product.count - 1; index >= 0; index--) {
      Exponential exponential = product.at(index);
      observer.see(exponential, one, other);
      product.apply(exponential, -1, one);
      product.apply(exponential, -1, other);
    }
  }

  WorkMeter meter() {
    return meter;
  }

  /** The exponentials of a formula, by their place in the order in which they act. */
  private final class Product {
    private final List<PlainTerm> parts;
    private final List<Exponential> step;
    private final double start;
    private final double length;
    private final long count;
    private final double[] spare = new double[2 * rows];

    Product(Hamiltonian hamiltonian, EqualStepFormula formula) {
      int size = hamiltonian.terms().size();
      double each = formula.splitting().count(size).doubleValue();
      double all = each * formula.steps();
      meter.require(CostModel.plainLoops(4 * all, all * rows) + each * CostModel.LIST_EXPONENTIAL);
      parts = hamiltonian.terms().stream().map(PlainSimulator.this::compiled).toList();
      step = exponentials(new Step(formula.splitting(), size));
      start = constant(hamiltonian.interval().start());
      length = constant(hamiltonian.interval().duration()) / formula.steps();
      count = (long) all;
    }

    Exponential at(long index) {
      Exponential unit = step.get((int) (index % step.size()));
      long passed = index / step.size();
      return new Exponential(
          unit.term(), start + (passed + unit.time()) * length, unit.duration() * length);
    }

    void apply(Exponential factor, int direction, double[] state) {
      parts
          .get(factor.term())
          .exponentiate(state, spare, factor.time(), direction * factor.duration(), meter);
    }
  }

  private List<Exponential> exponentials(Step step) {
    if (steps.size() > MAX_KEPT / step.terms()) {
      steps.clear();
    }
    return steps.computeIfAbsent(
        step,
        key -> {
          meter.spend(
              step.splitting().count(step.terms()).doubleValue() * CostModel.LIST_EXPONENTIAL);
          List<Exponential> all = new ArrayList<>();
          step.splitting()
              .forEach(
                  step.terms(),
                  Interval.BASE_BITS,
                  f ->
                      all.add(
                          new Exponential(
                              f.term(), f.time().approximate(), f.duration().approximate())));
          return all;
        });
  }

  private void integrate(double[] state, Piece piece, double spacing) {
    List<PlainDrive> drives =
        piece.terms().stream().flatMap(term -> compiled(term).drives().stream()).toList();
    List<Expr> shapes = drives.stream().map(PlainDrive::shape).distinct().toList();
    int[] places = drives.stream().mapToInt(drive -> shapes.indexOf(drive.shape())).toArray();
    double length = constant(piece.interval().duration());
    List<Cell> cells =
        meshes.computeIfAbsent(
            new Shapes(piece.interval(), shapes),
            key ->
                TimeMesh.of(
                    shapes.stream().map(functions::of).toList(),
                    constant(piece.interval().start()),
                    length,
                    shapes.stream().allMatch(Expr::isConstant) ? length : spacing));
    for (Cell cell : cells) {
      List<double[]> polynomials = Arrays.stream(places).mapToObj(cell.polynomials()::get).toList();
      PlainSeries.evolve(state, drives, polynomials, cell.length(), meter);
    }
  }

  private PlainTerm compiled(HamiltonianTerm term) {
    if (terms.size() > MAX_KEPT) {
      terms.clear();
    }
    return terms.computeIfAbsent(
        term,
        key -> {
          meter.spend(CostModel.plainTerm(term.summands().size(), rows));
          return new PlainTerm(Drive.of(List.of(term)).stream().map(this::compiled).toList());
        });
  }

  /** A drive of one term, and so in one basis. */
  private PlainDrive compiled(Drive drive) {
    HamiltonianTerm part = drive.operator().get(0);
    List<Weighted> operator = new ArrayList<>();
    double[] rowSums = new double[rows];
    double entries = 0;
    for (Summand summand : part.summands()) {
      PlainGenerator generator =
          generators.computeIfAbsent(summand.generator(), key -> PlainGenerator.of(key, rows));
      double weight = constant(summand.coefficient());
      operator.add(new Weighted(generator, weight));
      generator.addSizes(rowSums, Math.abs(weight));
      entries += generator.entries();
    }
    Optional<PlainBasis> basis =
        Optional.of(part.basis())
            .filter(one -> one != Basis.Named.COMPUTATIONAL)
            .map(one -> bases.computeIfAbsent(one, key -> new PlainBasis(key, rows)));
    return new PlainDrive(
        drive.coefficient(),
        functions.of(drive.coefficient()),
        operator,
        basis,
        Arrays.stream(rowSums).max().orElseThrow(),
        entries + 2 * basis.map(PlainBasis::products).orElse(0.0));
  }
}
