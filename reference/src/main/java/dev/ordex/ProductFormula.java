package dev.ordex;

import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.DecimalMatrix;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.suzuki.Splitting;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.report.MatrixReport;
import dev.ordex.internal.report.PaperCount;
import dev.ordex.internal.report.PrintedMatrix;
import dev.ordex.internal.report.SequenceListing;
import dev.ordex.internal.report.TrotterReport;
import dev.ordex.internal.report.TrotterReport.Search;
import dev.ordex.internal.runtime.Arguments;
import dev.ordex.internal.runtime.Lazy;
import dev.ordex.internal.runtime.Option;
import dev.ordex.internal.trotter.FewestSteps;
import dev.ordex.internal.trotter.TrotterError;
import dev.ordex.internal.trotter.TrotterProduct;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apfloat.Apfloat;

/** A product formula over a problem's terms as they are written, with its true error. */
public final class ProductFormula extends Report {
  private final TrotterError measured;
  private final int order;
  private final int digits;
  private final Optional<Supplier<Search>> search;
  private final boolean withSequence;

  /** One exponential exp(-i H_term(time) duration). Its reals are good to the formula's digits. */
  public sealed interface Exponential {
    /** The term, counted from 0. */
    int term();

    /** The time at which the term is taken. */
    Apfloat time();

    /** How long it acts; negative where the formula runs backwards. */
    Apfloat duration();
  }

  private record Listed(int term, Apfloat time, Apfloat duration) implements Exponential {}

  private ProductFormula(
      TrotterError measured,
      int order,
      int digits,
      Optional<Supplier<Search>> search,
      boolean withSequence) {
    this.measured = measured;
    this.order = order;
    this.digits = digits;
    this.search = search;
    this.withSequence = withSequence;
  }

  /**
   * Computes the product over equal steps, with a radius of at most 10^-digits.
   *
   * @param order 2k for the paper's U_k, or 1 for Lie's formula
   * @throws RefusalException if a number is out of range, H has no value at a sample time, or the
   *     job is over a limit
   */
  public static ProductFormula of(Problem problem, int order, long steps, int digits) {
    requireMatrix(problem);
    TrotterProduct product =
        new TrotterProduct(
            problem.hamiltonian(),
            Splitting.ofOrder(Arguments.order(order)),
            Arguments.steps(steps));
    TrotterError measured = TrotterError.of(product, Arguments.digits(digits), problem.execution());
    return new ProductFormula(measured, order, digits, Optional.empty(), false);
  }

  /**
   * Searches for the fewest equal steps that certifiably reach an error ε in (0, 1].
   *
   * @param order 2k for the paper's U_k, or 1 for Lie's formula
   * @throws RefusalException if a number is out of range, or the job is over a limit
   */
  public static ProductFormula reaching(Problem problem, int order, Apfloat epsilon, int digits) {
    Arguments.digits(digits);
    BigDecimal target = Apfloats.epsilon(epsilon);
    requireMatrix(problem);
    FewestSteps found =
        FewestSteps.of(
            problem.hamiltonian(),
            Arguments.order(order),
            Rational.of(target),
            problem.execution());
    Supplier<Search> search =
        new Lazy<>(
            () ->
                new Search(
                    target,
                    found.exhaustive(),
                    PaperCount.of(problem.hamiltonian(), order, target, problem.execution())));
    TrotterError measured = TrotterError.of(found.product(), digits, problem.execution());
    return new ProductFormula(measured, order, digits, Optional.of(search), false);
  }

  private static void requireMatrix(Problem problem) {
    Hamiltonian hamiltonian = problem.hamiltonian();
    try {
      requireMatrix(hamiltonian.register());
    } catch (RefusalException refusal) {
      throw refusal.at(hamiltonian.source());
    }
  }

  static void requireMatrix(Register register) {
    if (register.isQubits()) {
      register.matrixSize(Option.BOUND + " certifies the error at any size");
    } else {
      Hamiltonian.propagatorSize(register);
    }
  }

  /** The same result, whose JSON and summary also list every exponential. */
  public ProductFormula withSequence() {
    return new ProductFormula(measured, order, digits, search, true);
  }

  /** 2k for the paper's U_k, or 1 for Lie's formula. */
  public int order() {
    return order;
  }

  /** The number of steps, r. */
  public long steps() {
    return measured.product().steps();
  }

  /** The number of exponentials. */
  public BigInteger exponentials() {
    return measured.product().exponentials();
  }

  /** Gives each exponential in the order of acting. They are made one by one, and not kept. */
  public void forEachExponential(Consumer<Exponential> action) {
    new SequenceListing(measured.product(), digits)
        .forEach(
            one ->
                action.accept(
                    new Listed(one.term(), Apfloats.of(one.time()), Apfloats.of(one.duration()))));
  }

  /** Whether the steps come from a search that saw every smaller count fail. */
  public boolean isExhaustive() {
    return search.map(Supplier::get).filter(Search::exhaustive).isPresent();
  }

  /**
   * After a search, the r that the paper asks for the same ε. There is none for Lie's formula, or
   * if Λ cannot be bounded. Λ is found when it is first needed: here, or for the JSON or the
   * summary.
   *
   * @throws RefusalException if a bound that the problem gives is provably wrong. No other method
   *     throws this; the JSON then has no {@code paperSteps}, and the summary says why.
   */
  public Optional<BigInteger> paperSteps() {
    return search.flatMap(done -> done.get().paper().steps());
  }

  /** Whether there are {@link #paperSteps}, and the paper's conditions for them hold. */
  public boolean paperStepsApply() {
    return search.filter(done -> done.get().paper().applies()).isPresent();
  }

  /** The product itself. */
  public Propagator unitary() {
    PrintedMatrix printed =
        new PrintedMatrix(
            new DecimalMatrix(measured.unitary(), digits),
            measured.product().hamiltonian(),
            measured.product().hamiltonian().assumed());
    return new Propagator(measured.unitary(), MatrixReport.ofProduct(printed));
  }

  /** Its distance from the exact propagator, under 1% wide unless the formula may be exact. */
  public Enclosure error() {
    return new Enclosure(measured.error());
  }

  @Override
  TrotterReport document() {
    return new TrotterReport(measured, order, digits, search.map(Supplier::get), withSequence);
  }

  /** The formula and its error, in a line. This does not wait for Λ. */
  @Override
  public String toString() {
    return "order " + order + " in " + steps() + " steps, with an error in " + error();
  }
}
