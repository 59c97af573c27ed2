package dev.ordex.internal.hamiltonian;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.expr.Crossings;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.Roots;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.runtime.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The times that cut an interval into pieces, listed or found. One that was listed with rounding is
 * moved to the exact time that it stands for. That changes where H is cut, and never H.
 */
final class Breakpoints {

  /** The precision at which a root is guessed. The piece that it ends is then checked in full. */
  private static final int BITS = 128;

  /** Rounding to six digits moves a number by at most 5e-6 of itself, which is under 2^-17. */
  private static final int ROUNDING_BITS = 17;

  /** A time more than about a thousandth of the interval away is another time. */
  private static final int INTERVAL_BITS = 10;

  /** The most exact times for one listed time. It ends the search on a fast square wave. */
  private static final int MAX_STOOD_FOR = 8;

  private final TimeInterval interval;

  /** The start, the breakpoints in order, and the end. */
  private final List<Expr> times = new ArrayList<>();

  /** Each time that was listed, and how many exact ones it has stood for. */
  private final Map<Expr, Integer> listed = new HashMap<>();

  /** The listed time that each exact one came from. */
  private final Map<Expr, Expr> origins = new HashMap<>();

  private int found;
  private int searched;

  Breakpoints(TimeInterval interval) {
    this.interval = interval;
    times.add(interval.start());
    times.add(interval.end());
    times.forEach(time -> listed.put(time, 0));
  }

  void add(Expr time) {
    if (listed.containsKey(time)) {
      return;
    }
    if (compare(time, interval.start()) < 0 || compare(time, interval.end()) > 0) {
      throw new InvalidInputException(
          "the breakpoint lies outside the interval ["
              + interval.describe(Rational.ZERO)
              + ", "
              + interval.describe(Rational.ONE)
              + "]");
    }
    int place = times.size() - 1;
    while (place > 1 && compare(time, times.get(place - 1)) < 0) {
      place--;
    }
    times.add(place, time);
    listed.put(time, 0);
  }

  private static int compare(Expr first, Expr second) {
    int order = Constants.sign(first.subtract(second));
    if (order == 0) {
      throw new InvalidInputException(
          "the times " + first + " and " + second + " cannot be told apart");
    }
    return order;
  }

  /**
   * Cuts a piece at the switches that were found inside it. The piece before it may change too,
   * since a listed time gives way to the root that it rounds.
   */
  void cut(int piece, Switches.Cuts cuts) {
    List<Expr> outer = List.of(cuts.times().get(0), cuts.times().get(cuts.times().size() - 1));
    if (cuts.searched() && sharpen(piece, rounded -> outer)) {
      return;
    }
    found += cuts.times().size();
    searched += cuts.searched() ? cuts.times().size() : 0;
    requireFew(found);
    Crossings.requireFew(searched);
    times.addAll(piece + 1, cuts.times());
  }

  static void requireFew(long switches) {
    if (switches > Limits.BREAKPOINTS) {
      throw Limits.exceeded(
          "the number of knots and switches",
          Integer.toString(Limits.BREAKPOINTS),
          "use a shorter interval");
    }
  }

  int pieces() {
    return times.size() - 1;
  }

  TimeInterval piece(int index) {
    return new TimeInterval(times.get(index), times.get(index + 1));
  }

  /**
   * Cuts a piece at a zero of one of these functions, if an end of the piece is that zero rounded.
   * The piece and its two neighbours may change.
   */
  boolean sharpen(int piece, List<Expr> functions) {
    for (Expr function : functions) {
      if (sharpen(piece, rounded -> roots(function, rounded))) {
        return true;
      }
    }
    return false;
  }

  private boolean sharpen(int piece, Function<Expr, List<Expr>> near) {
    return sharpen(piece, piece, near) || sharpen(piece, piece + 1, near);
  }

  private boolean sharpen(int piece, int end, Function<Expr, List<Expr>> near) {
    Expr rounded = origins.getOrDefault(times.get(end), times.get(end));
    // A time that was found is exact, and stands for no other.
    int uses = listed.getOrDefault(rounded, MAX_STOOD_FOR);
    for (Expr root : uses < MAX_STOOD_FOR ? near.apply(rounded) : List.<Expr>of()) {
      if (isRounding(rounded, root)
          && Constants.sign(root.subtract(times.get(piece))) > 0
          && Constants.sign(root.subtract(times.get(piece + 1))) < 0) {
        if (uses == 0 && end > 0 && end < pieces()) {
          times.set(end, root);
        } else {
          times.add(piece + 1, root);
        }
        origins.put(root, rounded);
        listed.put(rounded, uses + 1);
        return true;
      }
    }
    return false;
  }

  private static List<Expr> roots(Expr function, Expr near) {
    try {
      return Roots.near(function, near.value(BITS));
    } catch (RefusalException noClosedForm) {
      return List.of();
    }
  }

  private boolean isRounding(Expr rounded, Expr exact) {
    Interval slack =
        rounded
            .value(BITS)
            .abs()
            .timesPowerOfTwo(-ROUNDING_BITS)
            .min(interval.duration().value(BITS).timesPowerOfTwo(-INTERVAL_BITS));
    return slack.subtract(rounded.subtract(exact).value(BITS).abs()).sign() > 0;
  }
}
