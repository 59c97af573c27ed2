package dev.ordex.internal.paper.bounds;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.UndefinedValueException;
import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.hamiltonian.GivenBounds;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Option;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The paper's bounds on a problem's terms as they are written, over all pieces. A bound that the
 * problem gives is used if it cannot be refuted; any other is found and certified. Results are
 * remembered, so this is not for several threads at once.
 */
public final class SmoothnessBounds {
  /** A given bound is rounded up to this many digits, which keeps any that a user would type. */
  private static final int GIVEN_DIGITS = 15;

  /**
   * Estimated seconds that one search may take. The budgets trade time against sharpness; a bound
   * is valid under any of them.
   */
  private static final double WORK = 0.2;

  /** The same for a bound that is not yet within {@link #ACCEPTABLE_EXCESS} of the least. */
  private static final double PATIENT_WORK = 2;

  /**
   * The same for one that may be twice the least, and for Υ. It resolves the Υ of 256 Gaussians.
   */
  private static final double MAX_WORK = 12;

  /** The relative excess that is worth more work: just under the 5% at which a bound is loose. */
  private static final double ACCEPTABLE_EXCESS = 0.04;

  /** The relative excess at which a search stops, since it would hardly change the steps. */
  private static final double TARGET_EXCESS = 1.0 / 256;

  private final Hamiltonian hamiltonian;
  private final GivenBounds given;
  private final Execution execution;
  private final List<PieceNorms> pieces;
  private final Map<NormKind, IntervalMaximiser> maximisers = new HashMap<>();
  private final Map<NormKind, Optional<UpperBound>> found = new HashMap<>();
  private final Map<Integer, Optional<UpperBound>> lambdas = new HashMap<>();
  private final Map<Integer, IntervalMaximiser> shortfalls = new HashMap<>();
  private final Map<Integer, UpperBound> ceilings = new HashMap<>();

  /** Takes the terms apart; nothing is searched for yet. */
  public SmoothnessBounds(Hamiltonian hamiltonian, Execution execution) {
    this.hamiltonian = hamiltonian;
    this.given = hamiltonian.bounds();
    this.execution = execution;
    this.pieces = hamiltonian.pieces().stream().map(PieceNorms::new).toList();
  }

  /** Λ, such that the terms are Λ-2k-smooth on every piece (Definition 3). */
  public UpperBound lambda(int k) {
    return findLambda(k).orElseThrow(() -> unbounded(k));
  }

  /** The same, or empty if the derivatives cannot be bounded and the problem gives no bound. */
  public Optional<UpperBound> findLambda(int k) {
    return lambdas.computeIfAbsent(
        k,
        index -> {
          NormKind normKind = NormKind.smoothness(2 * index);
          Optional<UpperBound> fromUpsilon = given.upsilon().map(upsilon -> ceiling(index));
          return given
              .lambda()
              .map(bound -> check(bound, "lambda", " for k = " + index, normKind))
              .or(() -> find(normKind))
              .or(() -> fromUpsilon);
        });
  }

  /** Whether there is a Λ for this k, and no bound that the problem gives is too small for it. */
  public boolean allows(int k) {
    NormKind normKind = NormKind.smoothness(2 * k);
    return given.lambda().filter(bound -> isRefuted(value(bound, "lambda"), normKind)).isEmpty()
        && given.upsilon().filter(bound -> isUpsilonRefuted(bound, k)).isEmpty()
        && findLambda(k).isPresent();
  }

  /** Λ_max, at least every ‖H_μ(t)‖. */
  public UpperBound lambdaMax() {
    return termBound(given.lambdaMax(), "lambdaMax", 0);
  }

  /** At least every ‖H_μ'(t)‖. */
  public UpperBound derivativeMax() {
    return termBound(given.derivativeMax(), "derivativeMax", 1);
  }

  private UpperBound termBound(Optional<GivenBounds.Bound> stated, String name, int order) {
    NormKind normKind = NormKind.largestTerm(order);
    return stated
        .map(bound -> check(bound, name, "", normKind))
        .or(() -> find(normKind))
        .orElseGet(
            () ->
                new UpperBound(
                    lambda(1).value().pow(order + 1), BigDecimal.ZERO, lambda(1).assumed()));
  }

  /** H_max of Corollary 6, at least Σ ‖H_μ(t)‖ and so at least ‖H(t)‖. */
  public UpperBound normMax() {
    return find(NormKind.smoothness(0)).orElseGet(() -> lambda(1));
  }

  /** Whether Λ and Υ for this k are finite, and owe nothing to the problem's given bounds. */
  public boolean isCertified(int k) {
    return given.lambda().isEmpty() && given.upsilon().isEmpty() && certifiedLambda(k).isPresent();
  }

  /** The Λ that a search finds, whatever bounds the problem gives. */
  public Optional<UpperBound> certifiedLambda(int k) {
    return find(NormKind.smoothness(2 * k));
  }

  /** The largest value of {@link #upsilon}, with what that function rests on. */
  public UpperBound ceiling(int k) {
    return given.upsilon().isEmpty()
        ? lambda(k)
        : ceilings.computeIfAbsent(k, index -> checkUpsilon(given.upsilon().get(), index));
  }

  /** A staircase Υ for which the terms are Υ-2k-pointwise-smooth on a part of one piece. */
  public UpsilonProfile upsilon(int k, int piece, TimeInterval interval) {
    CellBound cellBound =
        given.upsilon().isPresent()
            ? new GivenUpsilon(given.upsilon().get().value()).size()
            : pieces.get(piece).cellBound(NormKind.smoothness(2 * k));
    return staircase(cellBound, interval, ceiling(k).exact());
  }

  /**
   * A certified staircase Υ for an order at which derivatives may be unbounded. It is valid only on
   * the cells that are below its ceiling.
   */
  public UpsilonProfile upsilonBelow(Rational ceiling, int k, int piece, TimeInterval interval) {
    return staircase(pieces.get(piece).cellBound(NormKind.smoothness(2 * k)), interval, ceiling);
  }

  private UpsilonProfile staircase(CellBound cellBound, TimeInterval interval, Rational ceiling) {
    return Staircase.of(
        cellBound,
        interval,
        ceiling,
        2 * WORK / Math.sqrt(pieces.size()),
        MAX_WORK / pieces.size(),
        execution);
  }

  /** The K that the problem gives, if any. Υ is raised where it is steeper than K allows. */
  public Optional<BigDecimal> slope() {
    return given.slope().map(this::checkSlope);
  }

  /** Encloses the least Υ for derivatives up to an order, at a fraction of one piece. */
  public Interval leastUpsilon(int order, int piece, double fraction) {
    Cell whole = Cell.whole(hamiltonian.pieces().get(piece).interval());
    CellBound.Reading reading =
        pieces
            .get(piece)
            .cellBound(NormKind.smoothness(order))
            .read(whole.between(fraction, fraction));
    return Interval.between(reading.centre().lower(), reading.upper(), Interval.BASE_BITS);
  }

  private IntervalMaximiser maximiser(Function<PieceNorms, CellBound> cellBound) {
    return new IntervalMaximiser(
        IntStream.range(0, pieces.size())
            .mapToObj(
                i ->
                    new IntervalMaximiser.Domain(
                        hamiltonian.pieces().get(i).interval(), cellBound.apply(pieces.get(i))))
            .toList(),
        execution);
  }

  private IntervalMaximiser maximiser(NormKind normKind) {
    return maximisers.computeIfAbsent(
        normKind,
        key ->
            new IntervalMaximiser(
                pieces.stream()
                    .map(
                        piece ->
                            new IntervalMaximiser.Domain(
                                piece.representative(), piece.cellBound(key)))
                    .toList(),
                execution));
  }

  private Optional<UpperBound> find(NormKind normKind) {
    return found.computeIfAbsent(normKind, this::search);
  }

  private Optional<UpperBound> search(NormKind normKind) {
    // Only Λ sets the number of steps. The others enter through logarithms, or the gaps' width.
    boolean isLambda = normKind.total() && normKind.order() > 0;
    IntervalMaximiser maximiser =
        maximiser(normKind)
            .narrow(TARGET_EXCESS, WORK)
            .narrow(ACCEPTABLE_EXCESS, isLambda ? PATIENT_WORK : PATIENT_WORK / 2)
            .narrow(1, isLambda ? MAX_WORK : PATIENT_WORK);
    if (!maximiser.upper().isFinite()) {
      return Optional.empty();
    }
    BigDecimal value = above(maximiser.upper());
    return Optional.of(
        new UpperBound(
            plainBound(normKind).map(value::min).orElse(value), floor(maximiser), List.of()));
  }

  private Optional<BigDecimal> plainBound(NormKind normKind) {
    Optional<BigDecimal> bound = Optional.of(BigDecimal.ZERO);
    for (PieceNorms piece : pieces) {
      bound = bound.flatMap(before -> piece.plainBound(normKind).map(before::max));
    }
    return bound;
  }

  private BigDecimal above(Dyadic size) {
    return UpwardRounding.decimal(
        UpwardRounding.of(size, hamiltonian.source() + ": the bound on H and its derivatives"),
        UpwardRounding.DIGITS);
  }

  private static BigDecimal floor(IntervalMaximiser maximiser) {
    return UpwardRounding.isModerate(maximiser.lower())
        ? maximiser.lower().toDecimal(UpwardRounding.DIGITS, Round.DOWN)
        : BigDecimal.ZERO;
  }

  private static BigDecimal value(GivenBounds.Bound bound, String name) {
    if (Constants.sign(bound.value()) < 0) {
      throw new InvalidInputException(bound.place(), name + " must not be negative");
    }
    return UpwardRounding.decimal(
        UpwardRounding.of(bound.value(), bound.place() + ": " + name), GIVEN_DIGITS);
  }

  private UpperBound check(GivenBounds.Bound bound, String name, String scope, NormKind normKind) {
    BigDecimal value = value(bound, name);
    Rational exact = Rational.of(value);
    IntervalMaximiser maximiser = maximiser(normKind);
    String stated = name + " = " + brief(value);
    if (isRefuted(value, normKind)) {
      BigDecimal floor = floor(maximiser);
      throw new InvalidInputException(
              bound.place(),
              stated
                  + " is too small"
                  + scope
                  + ": near t = "
                  + maximiser.witnessTime()
                  + " it must be "
                  + (floor.compareTo(value) > 0 ? "at least " + brief(floor) : "larger"))
          .withRemedy("leave it out to have one found");
    }
    return new UpperBound(
        value,
        floor(maximiser),
        isPlain(value, normKind) || maximiser.isAtMost(exact)
            ? List.of()
            : List.of(assumption(stated + scope, bound)));
  }

  private boolean isPlain(BigDecimal value, NormKind normKind) {
    return plainBound(normKind).filter(least -> least.compareTo(value) <= 0).isPresent();
  }

  private boolean isRefuted(BigDecimal value, NormKind normKind) {
    Rational exact = Rational.of(value);
    IntervalMaximiser maximiser = maximiser(normKind).narrow(TARGET_EXCESS, WORK);
    return !isPlain(value, normKind) && maximiser.decide(exact, 2 * WORK).exceeds(exact);
  }

  private boolean isUpsilonRefuted(GivenBounds.Bound bound, int k) {
    return bound.value().isConstant()
        ? isRefuted(value(bound, "upsilon"), NormKind.smoothness(2 * k))
        : shortfall(bound, k).exceeds(Rational.ONE);
  }

  /** The search for the largest ratio of the least Υ to the given one. */
  private IntervalMaximiser shortfall(GivenBounds.Bound bound, int k) {
    return shortfalls.computeIfAbsent(
        k,
        index -> {
          GivenUpsilon upsilon = new GivenUpsilon(bound.value());
          return maximiser(
                  piece -> upsilon.shortfall(piece.cellBound(NormKind.smoothness(2 * index))))
              .decide(Rational.ONE, 2 * WORK);
        });
  }

  private static String brief(BigDecimal value) {
    return Math.abs(value.scale()) < GIVEN_DIGITS ? value.toPlainString() : value.toString();
  }

  private static String assumption(String statement, GivenBounds.Bound bound) {
    return statement + ", given at " + bound.place() + ", is valid (neither proved nor refuted)";
  }

  private UpperBound checkUpsilon(GivenBounds.Bound bound, int k) {
    NormKind normKind = NormKind.smoothness(2 * k);
    String scope = " for k = " + k;
    if (bound.value().isConstant()) {
      return check(bound, "upsilon", scope, normKind);
    }
    GivenUpsilon upsilon = new GivenUpsilon(bound.value());
    IntervalMaximiser undefined =
        maximiser(piece -> upsilon.outsideDomain()).decide(Rational.ZERO, WORK);
    if (undefined.exceeds(Rational.ZERO)) {
      throw new InvalidInputException(
          bound.place(), "upsilon is not real at t = " + undefined.witnessTime());
    }
    IntervalMaximiser shortfall = shortfall(bound, k);
    if (shortfall.exceeds(Rational.ONE)) {
      throw new InvalidInputException(
              bound.place(), "upsilon is too small" + scope + " at t = " + shortfall.witnessTime())
          .withRemedy("leave it out to have one found");
    }
    IntervalMaximiser size = maximiser(piece -> upsilon.size()).narrow(TARGET_EXCESS, WORK);
    if (!size.upper().isFinite()) {
      throw new InvalidInputException(
          bound.place(), "upsilon cannot be bounded near t = " + size.topTime());
    }
    return new UpperBound(
        above(size.upper()),
        floor(maximiser(normKind).narrow(TARGET_EXCESS, WORK)),
        shortfall.isAtMost(Rational.ONE) && undefined.isAtMost(Rational.ZERO)
            ? List.of()
            : List.of(assumption("upsilon" + scope, bound)));
  }

  private BigDecimal checkSlope(GivenBounds.Bound bound) {
    BigDecimal slope = value(bound, "K");
    if (given.upsilon().isPresent()) {
      Rational square = Rational.of(slope).pow(2);
      CellBound steepness = new GivenUpsilon(given.upsilon().get().value()).steepness();
      IntervalMaximiser maximiser = maximiser(piece -> steepness).decide(square, WORK);
      if (maximiser.exceeds(square)) {
        throw new InvalidInputException(
                bound.place(),
                "K = "
                    + brief(slope)
                    + " is too small: |upsilon'| is above K² upsilon² at t = "
                    + maximiser.witnessTime())
            .withRemedy("leave it out to have one found");
      }
    }
    return slope;
  }

  private RefusalException unbounded(int k) {
    int lower = k - 1;
    while (lower > 0
        && !maximiser(NormKind.smoothness(2 * lower)).narrow(1, WORK).upper().isFinite()) {
      lower--;
    }
    return new UndefinedValueException(
        hamiltonian.source(),
        "k = "
            + k
            + " needs the derivatives of H up to order "
            + 2 * k
            + ", and they cannot be bounded near t = "
            + maximiser(NormKind.smoothness(2 * k)).topTime()
            + (lower > 0
                ? "; use "
                    + Option.K.set(lower)
                    + ", or plan and simulate with "
                    + Option.METHOD.set("mixed")
                : "; no other k does better. If they are bounded, give lambda or upsilon under"
                    + " bounds; if not, keep that time out of the interval"));
  }
}
