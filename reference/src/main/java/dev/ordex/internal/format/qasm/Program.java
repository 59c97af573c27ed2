package dev.ordex.internal.format.qasm;

import dev.ordex.UndefinedValueException;
import dev.ordex.internal.format.qasm.Definition.Call;
import dev.ordex.internal.gates.Gate;
import dev.ordex.internal.gates.Gate.EulerAngles;
import dev.ordex.internal.gates.GateSequence;
import dev.ordex.internal.gates.Wiring;
import dev.ordex.internal.number.InputRounding;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.runtime.CostModel;
import dev.ordex.internal.text.Place;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/**
 * A parsed circuit. Its definitions are written out as it is run, and never stored.
 *
 * @param main the statements, as one gate on all qubits
 * @param skipped how many gates of the file were dropped before these
 * @param literals what the decimals show about their rounding
 */
record Program(
    String source,
    Wiring wiring,
    Definition main,
    int skipped,
    boolean isMeasured,
    Set<Integer> resets,
    Literals literals,
    Magnitude radius)
    implements GateSequence {
  /**
   * Extra bits that guard against the size of an angle, up to about 2^100, and against the rounding
   * of its arithmetic.
   */
  private static final int GUARD = 128;

  /** Where a gate acts: under which controls, whether inverted, and for which statement. */
  private record Site(int controls, int values, boolean inverse, Place statement) {}

  @Override
  public double gates() {
    return main.gates() + (wiring.layout().last().isPresent() ? 3.0 * wiring.wires() : 0);
  }

  @Override
  public double secondsToList(int bits) {
    return main.operations() * CostModel.listGate(bits);
  }

  @Override
  public void forEach(int bits, Consumer<Gate> action) {
    expand(
        Angle.Context.exact(bits + GUARD),
        (gate, statement) -> action.accept(defined(gate, bits, statement)));
    wiring.returningSwaps().forEach(action);
  }

  @Override
  public void forEachPart(int bits, Consumer<Part> action) {
    PartLister lister = new PartLister(bits, Angle.Context.exact(bits + GUARD), action);
    int index = skipped;
    for (Call call : main.body()) {
      lister.list(index++, call, wiring::wire);
    }
  }

  /** The gates of one call, in which bit i stands for its i-th qubit. */
  static List<Gate> gatesOf(
      Call call, Angle.Context context, boolean inverse, int bits, Place statement) {
    List<Gate> gates = new ArrayList<>();
    call(
        call,
        context,
        qubit -> 1 << call.qubits().indexOf(qubit),
        new Site(0, 0, inverse, statement),
        (gate, place) -> gates.add(defined(gate, bits, place)));
    return gates;
  }

  private static Gate defined(Gate gate, int bits, Place statement) {
    if (gate.angles()
        .filter(turn -> spread(turn).add(width(turn.gamma())).exponentBound() > -bits)
        .isPresent()) {
      throw new UndefinedValueException(
          statement.toString(), "an angle here is not defined, or is over the limit of 2^100");
    }
    return gate;
  }

  @Override
  public double angleRounding() {
    return literals.typical();
  }

  @Override
  public double angleRoundingAtWorst() {
    return literals.typicalAtWorst();
  }

  @Override
  public InputRounding rounding() {
    Magnitude resolution = literals.areRounded() ? effect(literals::lastPlace) : Magnitude.ZERO;
    return new InputRounding(resolution, literals.stored(), literals.coarsest());
  }

  @Override
  public InputRounding roundingAtWorst() {
    return new InputRounding(effect(literals::atWorst), literals.coarsest(), literals.coarsest());
  }

  /** Adds up what the last digits of the angles can do to each gate. */
  private Magnitude effect(Function<BigDecimal, Magnitude> slack) {
    // The gates that stand for a matrix are up to the radius from it, and so is the true unitary.
    Magnitude[] total = {radius.timesPowerOfTwo(1)};
    expand(
        new Angle.Context(GUARD, List.of(), Optional.of(slack)),
        (gate, statement) -> total[0] = total[0].add(uncertainty(gate)));
    // No two unitaries are further apart than 2.
    return total[0].exceeds(Magnitude.powerOfTwo(1)) ? Magnitude.powerOfTwo(1) : total[0];
  }

  /** An angle errs by half its width, and up to a phase moves a gate by half of that again. */
  private static Magnitude uncertainty(Gate gate) {
    return gate.angles()
        .map(
            turn ->
                gate.controls() == 0
                    ? spread(turn).timesPowerOfTwo(-2)
                    : spread(turn).add(width(turn.gamma())).timesPowerOfTwo(-1))
        .orElse(Magnitude.ZERO);
  }

  private static Magnitude spread(EulerAngles turn) {
    return width(turn.theta()).add(width(turn.phi())).add(width(turn.lambda()));
  }

  private static Magnitude width(Interval angle) {
    return angle.isFinite() ? Magnitude.of(angle.width()) : Magnitude.INFINITE;
  }

  private void expand(Angle.Context context, BiConsumer<Gate, Place> action) {
    IntUnaryOperator masks = qubit -> 1 << wiring.wire(qubit);
    for (Call call : main.body()) {
      call(call, context, masks, new Site(0, 0, false, call.place()), action);
    }
  }

  private static void call(
      Call call,
      Angle.Context context,
      IntUnaryOperator masks,
      Site outer,
      BiConsumer<Gate, Place> action) {
    int controls = outer.controls();
    int values = outer.values();
    List<Integer> targets = new ArrayList<>();
    for (int i = 0; i < call.qubits().size(); i++) {
      int mask = masks.applyAsInt(call.qubits().get(i));
      if (i < call.controls().size()) {
        controls |= mask;
        values |= call.controls().get(i) ? mask : 0;
      } else {
        targets.add(mask);
      }
    }
    Site site =
        new Site(controls, values, outer.inverse() != (call.power() < 0), outer.statement());
    List<Interval> angles = new ArrayList<>();
    call.angles().forEach(angle -> angles.add(angle.value(context)));
    for (long i = 0; i < Math.abs(call.power()); i++) {
      apply(call.gate(), context.with(angles), targets, site, action);
    }
  }

  private static void apply(
      Definition gate,
      Angle.Context context,
      List<Integer> masks,
      Site site,
      BiConsumer<Gate, Place> action) {
    List<Interval> angles = context.parameters();
    switch (gate.kind()) {
      case FLIP -> emit(masks.get(0), Optional.empty(), site, action);
      case EULER ->
          emit(
              masks.get(0),
              Optional.of(
                  new EulerAngles(angles.get(0), angles.get(1), angles.get(2), angles.get(3))),
              site,
              action);
      case PHASE -> {
        // Under controls, a phase is a gate on any one of them; under none, it is not compared.
        int target = Integer.lowestOneBit(site.controls());
        Interval angle = angles.get(0);
        if (target != 0) {
          EulerAngles turn =
              (site.values() & target) != 0
                  ? new EulerAngles(Interval.ZERO, Interval.ZERO, angle, Interval.ZERO)
                  : new EulerAngles(Interval.ZERO, Interval.ZERO, angle.negate(), angle);
          emit(target, Optional.of(turn), site, action);
        }
      }
      case CALLS -> {
        int count = gate.body().size();
        for (int i = 0; i < count; i++) {
          call(
              gate.body().get(site.inverse() ? count - 1 - i : i),
              context,
              masks::get,
              site,
              action);
        }
      }
    }
  }

  private static void emit(
      int target, Optional<EulerAngles> angles, Site site, BiConsumer<Gate, Place> action) {
    action.accept(
        new Gate(
            target,
            site.controls() & ~target,
            site.values() & ~target,
            site.inverse() ? angles.map(EulerAngles::inverse) : angles),
        site.statement());
  }
}
