package dev.ordex.internal.check;

import dev.ordex.internal.diagnosis.MistakeKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * A Trotter simulator as a user would write it, with switches for the mistakes that users make.
 *
 * @param order 1 or 2k, or 0 for the exact evolution, to about 1e-11 with enough steps
 */
public record Simulator(
    List<DoubleFunction<Dense>> terms,
    double start,
    double length,
    int order,
    int steps,
    Set<MistakeKind> mistakes) {
  /** One exponential. */
  public record Move(int term, double time, double duration) {}

  public Simulator making(MistakeKind... others) {
    return new Simulator(terms, start, length, order, steps, Set.of(others));
  }

  public Simulator by(int otherOrder, int otherSteps) {
    return new Simulator(terms, start, length, otherOrder, otherSteps, mistakes);
  }

  private boolean makes(MistakeKind kind) {
    return mistakes.contains(kind);
  }

  public List<Move> sequence() {
    List<Integer> sweep = new ArrayList<>(IntStream.range(0, terms.size()).boxed().toList());
    if (makes(MistakeKind.MISSING_TERM)) {
      sweep.remove(sweep.size() - 1);
    }
    if (makes(MistakeKind.TERM_ORDER)) {
      Collections.reverse(sweep);
    }
    int count = makes(MistakeKind.STEP_COUNT) ? steps + 3 : steps;
    double origin = makes(MistakeKind.TIME_ORIGIN) ? 0 : start;
    List<Move> moves = new ArrayList<>();
    for (int step = 0; step < count; step++) {
      step(order == 0 ? 6 : order, origin + step * length / count, length / count, sweep, moves);
    }
    return moves;
  }

  private void step(int level, double from, double dt, List<Integer> sweep, List<Move> moves) {
    if (level > 2) {
      double s =
          1 / (4 - Math.pow(4, 1.0 / (makes(MistakeKind.SUZUKI_CONSTANT) ? level + 1 : level - 1)));
      double time = from;
      for (double share : new double[] {s, s, 1 - 4 * s, s, s}) {
        step(level - 2, time, share * dt, sweep, moves);
        time += share * dt;
      }
      return;
    }
    double time = makes(MistakeKind.SAMPLE_TIME) ? from : from + dt / 2;
    double duration =
        dt
            / level
            * (makes(MistakeKind.SIGN) ? -1 : 1)
            * (makes(MistakeKind.HALF_ANGLE) ? 0.5 : 1)
            * (makes(MistakeKind.DOUBLE_ANGLE) ? 2 : 1);
    for (int i = 0; i < level * sweep.size(); i++) {
      moves.add(new Move(sweep.get(Math.min(i, 2 * sweep.size() - 1 - i)), time, duration));
    }
  }

  public Dense unitary() {
    Dense result = Dense.identity(terms.get(0).apply(start).rows());
    List<Move> moves = sequence();
    Dense exponent = result.times(0);
    for (int i = 0; i < moves.size(); i++) {
      Move move = moves.get(i);
      exponent = exponent.plus(terms.get(move.term()).apply(move.time()).times(move.duration()));
      // The exact evolution does not split the terms that share a time.
      if (order > 0 || i + 1 == moves.size() || moves.get(i + 1).time() != move.time()) {
        result = exponent.evolve(1).times(result);
        exponent = exponent.times(0);
      }
    }
    result = makes(MistakeKind.ADJOINT) ? result.adjoint() : result;
    result = makes(MistakeKind.TRANSPOSED) ? result.transpose() : result;
    result = makes(MistakeKind.QUBIT_ORDER) ? result.withQubitsReversed() : result;
    result = makes(MistakeKind.GLOBAL_PHASE) ? result.turned(0.7) : result;
    return makes(MistakeKind.NOT_UNITARY) ? result.times(1.02) : result;
  }
}
