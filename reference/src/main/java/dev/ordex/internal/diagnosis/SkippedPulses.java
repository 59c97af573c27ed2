package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.ReferenceEvolution;
import dev.ordex.internal.diagnosis.plain.PlainSimulator;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.hamiltonian.Piece;
import dev.ordex.internal.hamiltonian.Summand;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.text.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The pulses that a solver may have stepped over. A solver that starts where H is still takes ever
 * longer steps, and so can pass a pulse without sampling it.
 */
final class SkippedPulses {
  /** A coefficient is in a pulse where it is off its usual value by this part of its peak. */
  private static final double ACTIVE = 1e-3;

  /** What lasts more of the interval than this is no pulse to step over. */
  private static final double MAX_WIDTH = 0.4;

  /** Up to so many pulses every set of them is tried; beyond, each one and each run to the end. */
  private static final int ALL_SETS_UP_TO = 6;

  /** Pulses that are named one by one. */
  private static final int MAX_SHOWN = 4;

  /** A short stretch of time within one piece. */
  private record Cell(int piece, double start, double end) {}

  /** One generator of one term, whose coefficient depends on time. */
  private record Channel(int term, Generator generator) {}

  /** The value that a channel has most of the time, and the cells in which it is off that. */
  private record Signal(Rational usual, BitSet active) {}

  private record Pulse(double start, double end) {
    double width() {
      return end - start;
    }
  }

  private final Hamiltonian hamiltonian;
  private final PlainSimulator simulator;
  private final double length;
  private final Set<Double> breakpoints = new HashSet<>();
  private final List<Cell> cells = new ArrayList<>();
  private final Map<Channel, Signal> signals = new LinkedHashMap<>();

  SkippedPulses(Hamiltonian hamiltonian, PlainSimulator simulator) {
    this.hamiltonian = hamiltonian;
    this.simulator = simulator;
    this.length = PlainSimulator.constant(hamiltonian.interval().duration());
    for (int p = 0; p < hamiltonian.pieces().size(); p++) {
      TimeInterval piece = hamiltonian.pieces().get(p).interval();
      double start = PlainSimulator.constant(piece.start());
      double span = PlainSimulator.constant(piece.duration());
      int count = (int) Math.max(1, Math.ceil(PlainSimulator.SAMPLES * span / length));
      for (int i = 0; i < count; i++) {
        cells.add(new Cell(p, start + span * i / count, start + span * (i + 1) / count));
      }
      breakpoints.add(start);
      breakpoints.add(cells.get(cells.size() - 1).end());
    }
    for (int j = 0; j < hamiltonian.terms().size(); j++) {
      for (Summand summand : hamiltonian.terms().get(j).summands()) {
        Channel channel = new Channel(j, summand.generator());
        if (!summand.coefficient().isConstant()) {
          signal(channel).ifPresent(signal -> signals.put(channel, signal));
        }
      }
    }
  }

  /** A channel's signal, if it is still for most of the time. */
  private Optional<Signal> signal(Channel channel) {
    List<DoubleUnaryOperator> functions =
        hamiltonian.pieces().stream()
            .map(
                piece ->
                    piece.terms().get(channel.term()).summands().stream()
                        .filter(one -> one.generator().equals(channel.generator()))
                        .map(Summand::coefficient)
                        .findAny()
                        .orElse(Expr.ZERO))
            .map(simulator::function)
            .toList();
    double[] values =
        cells.stream()
            .mapToDouble(
                cell -> functions.get(cell.piece()).applyAsDouble((cell.start() + cell.end()) / 2))
            .toArray();
    double median = median(values);
    double peak = Arrays.stream(values).map(value -> Math.abs(value - median)).max().orElse(0);
    BitSet active = new BitSet();
    IntStream.range(0, values.length)
        .filter(i -> Math.abs(values[i] - median) > ACTIVE * peak)
        .forEach(active::set);
    double busy = active.stream().mapToDouble(i -> cells.get(i).end() - cells.get(i).start()).sum();
    Rational usual =
        Math.abs(median) < ACTIVE * ACTIVE * peak ? Rational.ZERO : Residual.exactly(median);
    return Optional.of(new Signal(usual, active)).filter(signal -> busy > 0 && busy <= length / 2);
  }

  /** The value that the cells are below for half of the time. */
  private double median(double[] values) {
    double passed = 0;
    for (int i :
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .toList()) {
      passed += cells.get(i).end() - cells.get(i).start();
      if (passed >= length / 2) {
        return values[i];
      }
    }
    return 0;
  }

  /** One mistake for each set of pulses. Later pulses come first, since steps grow with time. */
  List<InjectedMistake> all() {
    BitSet active = new BitSet();
    signals.values().forEach(signal -> active.or(signal.active()));
    List<Pulse> pulses = pulses(active);
    int count = pulses.size();
    Stream<List<Integer>> sets =
        count <= ALL_SETS_UP_TO
            ? IntStream.range(1, 1 << count)
                .mapToObj(
                    set ->
                        IntStream.range(0, count)
                            .filter(i -> ((set >> (count - 1 - i)) & 1) == 1)
                            .boxed()
                            .toList())
            : IntStream.range(0, count)
                .mapToObj(i -> Stream.of(IntStream.range(i, count).boxed().toList(), List.of(i)))
                .flatMap(both -> both)
                .distinct();
    return sets.filter(
            set -> set.stream().allMatch(i -> pulses.get(i).width() <= MAX_WIDTH * length))
        .map(
            set ->
                new InjectedMistake(
                    mistake(set.stream().map(pulses::get).toList()),
                    evolution -> skipping(evolution, pulses, set)))
        .toList();
  }

  /**
   * Runs of active cells. Those closer than half a width are one pulse, as a carrier's lobes are.
   */
  private List<Pulse> pulses(BitSet active) {
    List<Pulse> pulses = new ArrayList<>();
    for (int i = active.nextSetBit(0); i >= 0; i = active.nextSetBit(active.nextClearBit(i))) {
      Pulse pulse = new Pulse(cells.get(i).start(), cells.get(active.nextClearBit(i) - 1).end());
      while (!pulses.isEmpty()) {
        Pulse last = pulses.get(pulses.size() - 1);
        if (2 * (pulse.start() - last.end()) > Math.max(pulse.width(), last.width())) {
          break;
        }
        pulse = new Pulse(pulses.remove(pulses.size() - 1).start(), pulse.end());
      }
      pulses.add(pulse);
    }
    return pulses;
  }

  private Mistake mistake(List<Pulse> skipped) {
    String times =
        skipped.stream()
            .limit(MAX_SHOWN)
            .map(
                pulse ->
                    "from t = "
                        + time(pulse.start(), pulse)
                        + " to "
                        + time(pulse.end(), pulse)
                        + " (around "
                        + time((pulse.start() + pulse.end()) / 2, pulse)
                        + ")")
            .collect(Collectors.joining(", and "));
    double shortest = skipped.stream().mapToDouble(Pulse::width).min().orElseThrow();
    return new Mistake(
        MistakeKind.SKIPPED_PULSE,
        "The candidate lacks the "
            + (skipped.size() == 1 ? "pulse " : skipped.size() + " pulses ")
            + times
            + (skipped.size() > MAX_SHOWN ? ", and later ones" : "")
            + ", as when a solver steps over a pulse without sampling it. Keep its steps below "
            + TermText.rounded(shortest / 10, 1)
            + ", with max_step in QuTiP and SciPy, or integrate each pulse on its own.");
  }

  /** A time, to between a tenth and a hundredth of its pulse's width, unless it is a breakpoint. */
  private String time(double time, Pulse pulse) {
    boolean exact = breakpoints.contains(time);
    int places = (exact ? 5 : 1) - (int) Math.floor(Math.log10(pulse.width()));
    return Numbers.text(new BigDecimal(time).setScale(places, RoundingMode.HALF_EVEN));
  }

  /** H with each channel at its usual value, out to halfway to the pulses that are kept. */
  private ReferenceEvolution skipping(
      ReferenceEvolution evolution, List<Pulse> pulses, List<Integer> skipped) {
    double[] cuts =
        IntStream.range(1, pulses.size())
            .mapToDouble(i -> (pulses.get(i - 1).end() + pulses.get(i).start()) / 2)
            .toArray();
    List<Piece> pieces = new ArrayList<>();
    for (Piece whole : evolution.hamiltonian().pieces()) {
      for (Piece piece : cut(whole, cuts)) {
        double middle = PlainSimulator.constant(piece.interval().at(Rational.HALF));
        boolean lost =
            skipped.contains((int) Arrays.stream(cuts).filter(cut -> cut < middle).count());
        pieces.add(
            lost
                ? new Piece(
                    piece.interval(),
                    still(piece.terms()),
                    piece.singularStart(),
                    piece.singularEnd())
                : piece);
      }
    }
    return HamiltonianEdits.with(evolution, evolution.hamiltonian().terms(), pieces);
  }

  private List<Piece> cut(Piece piece, double[] cuts) {
    double margin = ACTIVE * length / PlainSimulator.SAMPLES;
    double first = PlainSimulator.constant(piece.interval().start()) + margin;
    double last = PlainSimulator.constant(piece.interval().end()) - margin;
    List<Expr> ends = new ArrayList<>(List.of(piece.interval().start()));
    Arrays.stream(cuts)
        .filter(cut -> first < cut && cut < last)
        .forEach(cut -> ends.add(Expr.of(Residual.exactly(cut))));
    ends.add(piece.interval().end());
    return IntStream.range(1, ends.size())
        .mapToObj(
            i ->
                new Piece(
                    new TimeInterval(ends.get(i - 1), ends.get(i)),
                    piece.terms(),
                    piece.singularStart() && i == 1,
                    piece.singularEnd() && i == ends.size() - 1))
        .toList();
  }

  private List<HamiltonianTerm> still(List<HamiltonianTerm> terms) {
    List<HamiltonianTerm> still = new ArrayList<>(terms);
    signals.forEach(
        (channel, signal) -> {
          HamiltonianTerm rest =
              HamiltonianEdits.without(still.get(channel.term()), channel.generator());
          Summand usual = new Summand(channel.generator(), Expr.of(signal.usual()));
          still.set(
              channel.term(),
              HamiltonianEdits.holding(
                  rest, Stream.concat(rest.summands().stream(), Stream.of(usual))));
        });
    return still;
  }
}
