package dev.ordex.internal.observe;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.ExpressionParser;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.text.Lists;
import dev.ordex.internal.text.Numbers;
import dev.ordex.internal.text.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Exact times within a problem's interval, in the order that the user gave them.
 *
 * @param assumed which times were read as an end of the interval
 */
public record SampleTimes(List<Expr> values, List<String> assumed) {
  /** A hundred gaps draw a smooth curve, and give round times on a round interval. */
  private static final int DEFAULT_COUNT = 101;

  /** A double's 17 digits and a margin, so that a printed time names the nearest double. */
  private static final int MIN_DIGITS = 20;

  /** The roundings that a computed end, such as 3*0.1 or 2*pi/w, is allowed. */
  private static final int MIN_ROUNDINGS = 4;

  private static final String PLACE = "the times";

  /** Equally spaced times over the whole interval. */
  public static SampleTimes standard(Hamiltonian problem) {
    return new SampleTimes(spaced(problem.interval(), DEFAULT_COUNT), List.of());
  }

  /** Reads {@code 1,2.5,4} or {@code start:end:count}, where each part is an expression. */
  public static SampleTimes parse(String text, Hamiltonian problem) {
    List<String> parts = Lists.split(text, ':');
    if (parts.size() == 1) {
      List<String> items = Lists.split(text, ',');
      requireCount(items.size());
      return of(items.stream().map(item -> constant(item, problem)).toList(), problem);
    }
    String form = "write a list, as in 1,2.5,4, or start:end:count, as in 0:10:101";
    if (parts.size() != 3) {
      throw new InvalidInputException(PLACE, "a range has three parts, not " + parts.size())
          .withRemedy(form);
    }
    Rational count =
        constant(parts.get(2), problem)
            .rational()
            .filter(number -> number.isInteger() && number.compareTo(Rational.ONE) > 0)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                            PLACE,
                            "the count must be a whole number from 2 on, not "
                                + Spelling.quote(parts.get(2)))
                        .withRemedy(form));
    if (count.compareTo(Rational.of(Limits.TIMES)) > 0) {
      throw Limits.exceeded(
          "the number of times: " + Numbers.brief(count), Integer.toString(Limits.TIMES), "");
    }
    SampleTimes ends =
        of(List.of(constant(parts.get(0), problem), constant(parts.get(1), problem)), problem);
    TimeInterval range = new TimeInterval(ends.values.get(0), ends.values.get(1));
    return new SampleTimes(spaced(range, count.numerator().intValue()), ends.assumed);
  }

  /** Given times, which may pass an end of the interval by the rounding of doubles. */
  public static SampleTimes of(List<Expr> times, Hamiltonian problem) {
    return of(times, problem.interval(), index -> Magnitude.ZERO, index -> PLACE);
  }

  /**
   * The same, for times that were stored with rounding.
   *
   * @param rounding how far storing may have moved each time
   * @param places where each time was written
   */
  static SampleTimes of(
      List<Expr> times,
      TimeInterval interval,
      IntFunction<Magnitude> rounding,
      IntFunction<String> places) {
    requireCount(times.size());
    // A time that was summed step by step has one rounding for each step.
    Magnitude drift =
        size(interval.start())
            .max(size(interval.end()))
            .multiply(0x1p-52 * Math.max(MIN_ROUNDINGS, times.size()));
    List<Expr> inside = new ArrayList<>();
    List<String> assumed = new ArrayList<>();
    for (Expr time : times) {
      Expr nearest = nearest(time, interval);
      if (!nearest.equals(time)) {
        Magnitude allowed = drift.add(rounding.apply(inside.size()));
        if (size(time.subtract(nearest)).exceeds(allowed)) {
          throw outside(time, interval).at(places.apply(inside.size()));
        }
        String end = nearest.equals(interval.start()) ? "start" : "end";
        assumed.add("the time " + text(time) + " stands for the " + end + " of the interval");
      }
      inside.add(nearest);
    }
    return new SampleTimes(inside, assumed.stream().distinct().toList());
  }

  /** The time itself if it is certainly inside the interval, and otherwise the nearer end. */
  static Expr nearest(Expr time, TimeInterval interval) {
    if (Constants.sign(time.subtract(interval.start())) <= 0) {
      return interval.start();
    }
    return Constants.sign(time.subtract(interval.end())) >= 0 ? interval.end() : time;
  }

  static Magnitude size(Expr constant) {
    return Magnitude.of(Constants.relative(constant, Interval.BASE_BITS).largest());
  }

  private static RefusalException outside(Expr time, TimeInterval interval) {
    return new InvalidInputException(
        "the time "
            + text(time)
            + " lies outside the interval ["
            + text(interval.start())
            + ", "
            + text(interval.end())
            + "]");
  }

  private static void requireCount(int count) {
    if (count == 0) {
      throw new InvalidInputException("at least one time is needed");
    }
    Limits.require(count, Limits.TIMES, "the number of times", "");
  }

  private static List<Expr> spaced(TimeInterval range, int count) {
    return IntStream.range(0, count).mapToObj(i -> range.at(Rational.of(i, count - 1))).toList();
  }

  private static Expr constant(String text, Hamiltonian problem) {
    if (text.isBlank()) {
      throw new InvalidInputException(PLACE, "one of them is empty");
    }
    try {
      ComplexExpr value = ExpressionParser.parse(text, problem.scope()).scalar("a time");
      if (!value.isConstant() || !value.im().isZero()) {
        throw new InvalidInputException(Spelling.quote(text) + " is not a real constant");
      }
      return value.re();
    } catch (RefusalException refusal) {
      throw refusal.at(PLACE);
    }
  }

  private static String text(Expr time) {
    return Numbers.text(decimal(time, MIN_DIGITS));
  }

  /** A time to so many significant digits, or to twenty if that is more. */
  static BigDecimal decimal(Expr time, int digits) {
    int kept = Math.max(digits, MIN_DIGITS);
    Rational near =
        time.rational()
            .orElseGet(() -> Constants.relative(time, 4 * kept).middle().toRational(Round.UP));
    return new BigDecimal(near.numerator())
        .divide(new BigDecimal(near.denominator()), new MathContext(kept));
  }
}
