package dev.ordex.internal.diagnosis;

import dev.ordex.LimitExceededException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A local search among arrangements, such as the orders of the terms. It goes to the best neighbour
 * until none is better, from one start after another, and ends at the first sharp fit.
 */
final class Descent<T> {
  /** A neighbour must be closer by this factor, so that rounding never makes a move. */
  private static final double BETTER = 1 - 1e-6;

  private final Residual residual;
  private final ToDoubleFunction<T> measure;
  private final List<Function<T, Stream<T>>> moves;
  private final Map<T, Double> known = new HashMap<>();

  /** A descent that takes the best move of each kind in turn. */
  Descent(Residual residual, ToDoubleFunction<T> measure, List<Function<T, Stream<T>>> moves) {
    this.residual = residual;
    this.measure = measure;
    this.moves = moves;
  }

  double distance(T arrangement) {
    return known.computeIfAbsent(arrangement, measure::applyAsDouble);
  }

  /** The best arrangement that is reached from these starts, if it is worth a hypothesis. */
  Optional<T> best(List<T> starts) {
    return best(starts.get(0), starts.size() - 1, (round, best) -> starts.get(round + 1));
  }

  /**
   * The same, where each further start may depend on the best so far. The first descent is the
   * search proper, so running out of work in a later one only ends the second chances.
   */
  Optional<T> best(T first, int rounds, BiFunction<Integer, T, T> next) {
    T best = from(first);
    for (int round = 0; round < rounds && !residual.isSharp(distance(best)); round++) {
      try {
        T found = from(next.apply(round, best));
        best = distance(found) * BETTER <= distance(best) ? found : best;
      } catch (LimitExceededException spent) {
        break;
      }
    }
    return Optional.of(best).filter(found -> residual.isPromising(distance(found)));
  }

  private T from(T start) {
    T best = start;
    T current;
    do {
      current = best;
      for (Function<T, Stream<T>> kind : moves) {
        for (T next : kind.apply(best).toList()) {
          if (distance(best) > FitCriteria.FLOOR && distance(next) < BETTER * distance(best)) {
            best = next;
          }
        }
      }
    } while (!best.equals(current));
    return best;
  }

  /** The rising order of 0 to size - 1, and then so many seeded shuffles. */
  static List<List<Integer>> orders(int size, int shuffles) {
    List<List<Integer>> orders =
        new ArrayList<>(List.of(IntStream.range(0, size).boxed().toList()));
    Random random = new Random(size);
    for (int i = 0; i < shuffles; i++) {
      List<Integer> order = new ArrayList<>(orders.get(0));
      Collections.shuffle(order, random);
      orders.add(order);
    }
    return orders;
  }

  /** Each list that differs from this one by a swap. */
  static Stream<List<Integer>> swaps(List<Integer> order) {
    List<List<Integer>> all = new ArrayList<>();
    for (int a = 0; a < order.size(); a++) {
      for (int b = 0; b < a; b++) {
        List<Integer> swapped = new ArrayList<>(order);
        Collections.swap(swapped, a, b);
        all.add(swapped);
      }
    }
    return all.stream();
  }
}
