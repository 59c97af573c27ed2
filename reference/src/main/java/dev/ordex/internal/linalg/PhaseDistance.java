package dev.ordex.internal.linalg;

import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.runtime.Execution;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Encloses the least of ‖C - e^(iφ) V‖ over all phases φ, for a unitary V or for two states.
 *
 * <p>For states the best phase is that of their inner product. For operators it is only a first
 * guess. But ‖V‖ = 1, so the distance changes no faster than φ does, and a search that always tries
 * where that allows the lowest value (Piyavskii's method) bounds the minimum from both sides.
 */
public final class PhaseDistance {
  /** The search ends once the enclosure is within 2^-20 of its size. */
  private static final int SHARP_BITS = 20;

  /** The range of the number of phases tried. Fewer tries only widen the enclosure. */
  private static final int MAX_TRIES = 100;

  private static final int MIN_TRIES = 6;

  /** A try at size N costs N³ operations, and the search stops after about this many in all. */
  private static final double WORK_BUDGET = 2e7;

  private final MatrixBall candidate;
  private final MatrixBall aligned;
  private Interval least;

  /** The distance at a phase, which is counted from the first guess. */
  private record Point(Interval angle, Interval distance) {}

  /** The phases between two points, and the least distance that any of them can have. */
  private record Bracket(Point from, Point to, Dyadic lowerBound) {
    static Bracket of(Point from, Point to) {
      Interval length = to.angle().subtract(from.angle());
      return new Bracket(
          from,
          to,
          from.distance().add(to.distance()).subtract(length).timesPowerOfTwo(-1).lower());
    }

    Interval lowestAngle() {
      Interval tilt = from.distance().subtract(to.distance());
      Dyadic angle = from.angle().add(to.angle()).add(tilt).timesPowerOfTwo(-1).middle();
      return point(angle.max(from.angle().lower()).min(to.angle().lower()));
    }
  }

  private PhaseDistance(MatrixBall candidate, MatrixBall reference) {
    this.candidate = candidate;
    this.aligned = reference.multiply(phase(candidate, reference));
    this.least = candidate.distanceTo(aligned);
  }

  public static Interval between(MatrixBall candidate, MatrixBall reference, Execution execution) {
    PhaseDistance search = new PhaseDistance(candidate, reference);
    return candidate.columns() == 1 ? search.least : search.minimum(execution);
  }

  /** The phase of tr(V†C) for the two centres, or 1 if that is zero. */
  public static ComplexInterval phase(MatrixBall candidate, MatrixBall reference) {
    BigInteger re = BigInteger.ZERO;
    BigInteger im = BigInteger.ZERO;
    for (int i = 0; i < candidate.rows(); i++) {
      for (int j = 0; j < candidate.columns(); j++) {
        BigInteger a = reference.re(i, j);
        BigInteger b = reference.im(i, j);
        re = re.add(a.multiply(candidate.re(i, j))).add(b.multiply(candidate.im(i, j)));
        im = im.add(a.multiply(candidate.im(i, j))).subtract(b.multiply(candidate.re(i, j)));
      }
    }
    if (re.signum() == 0 && im.signum() == 0) {
      return ComplexInterval.ONE;
    }
    int bits = reference.bits() + Interval.BASE_BITS;
    ComplexInterval trace =
        new ComplexInterval(Interval.of(Rational.of(re), bits), Interval.of(Rational.of(im), bits));
    return trace.multiply(Interval.ONE.divide(trace.abs()));
  }

  private Interval minimum(Execution execution) {
    if (least.sign() == 0) {
      return least;
    }
    // A better phase z has |z - 1| ≤ 2 least, so its angle is at most π least.
    Interval reach =
        point(least.min(Interval.ONE).multiply(Functions.pi(Interval.BASE_BITS)).upper());
    Point guess = new Point(Interval.ZERO, least);
    Dyadic uncertainty = candidate.radius().add(aligned.radius()).timesPowerOfTwo(2).toDyadic();
    PriorityQueue<Bracket> brackets =
        new PriorityQueue<>(Comparator.comparing(Bracket::lowerBound));
    brackets.add(Bracket.of(at(reach.negate()), guess));
    brackets.add(Bracket.of(guess, at(reach)));
    double tries =
        Math.max(MIN_TRIES, Math.min(MAX_TRIES, WORK_BUDGET / Math.pow(aligned.rows(), 3)));
    for (int done = 0; done < tries; done++) {
      Interval enough =
          point(least.upper()).subtract(least.timesPowerOfTwo(-SHARP_BITS)).widen(uncertainty);
      if (brackets.element().lowerBound().compareTo(enough.lower()) >= 0) {
        break;
      }
      execution.report("best phase", done / tries);
      Bracket bracket = brackets.remove();
      Point inner = at(bracket.lowestAngle());
      brackets.add(Bracket.of(bracket.from(), inner));
      brackets.add(Bracket.of(inner, bracket.to()));
    }
    Dyadic lowerBound = brackets.element().lowerBound().max(Dyadic.ZERO).min(least.lower());
    return Interval.between(lowerBound, least.upper(), Interval.BASE_BITS);
  }

  private Point at(Interval angle) {
    Interval precise = angle.withBits(aligned.bits() + Interval.BASE_BITS);
    Interval distance = candidate.distanceTo(aligned.multiply(ComplexInterval.phase(precise)));
    least = least.min(distance);
    return new Point(angle, distance);
  }

  private static Interval point(Dyadic value) {
    return Interval.point(value, Interval.BASE_BITS);
  }
}
