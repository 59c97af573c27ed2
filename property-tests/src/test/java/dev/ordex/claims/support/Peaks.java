package dev.ordex.claims.support;

import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.bounds.UpsilonProfile;
import dev.ordex.internal.paper.bounds.UpsilonProfile.LinearCell;
import dev.ordex.internal.paper.plan.EqualSteps;
import dev.ordex.internal.paper.plan.FixedOrderSteps;
import dev.ordex.internal.paper.plan.Subinterval;
import java.util.List;
import java.util.stream.IntStream;

/** The largest Υ that a plan's own profile has on a run of steps. */
public final class Peaks {
  private Peaks() {}

  /** Between two fractions of the profile's subinterval. */
  public static Rational between(UpsilonProfile upsilon, Rational from, Rational to) {
    double first = from.approximate() - 1e-12;
    double last = to.approximate() + 1e-12;
    Rational least = null;
    for (LinearCell segment : upsilon.cells()) {
      if (segment.to() >= first && segment.from() <= last) {
        Rational start = UpsilonProfile.exact(segment.from()).max(from);
        Rational end = UpsilonProfile.exact(segment.to()).min(to);
        if (start.compareTo(end) < 0) {
          Rational divisor = divisor(segment, start).min(divisor(segment, end));
          least = least == null ? divisor : least.min(divisor);
        }
      }
    }
    return upsilon.ceiling().divide(least);
  }

  public static Rational on(UpsilonProfile upsilon, Subinterval subinterval, EqualSteps run) {
    return between(
        upsilon,
        run.start().subtract(subinterval.from()).divide(subinterval.length()),
        run.end().subtract(subinterval.from()).divide(subinterval.length()));
  }

  private static Rational divisor(LinearCell segment, Rational at) {
    Rational first = UpsilonProfile.exact(segment.first());
    if (segment.first() == segment.last()) {
      return first;
    }
    Rational start = UpsilonProfile.exact(segment.from());
    Rational passed = at.subtract(start).divide(UpsilonProfile.exact(segment.to()).subtract(start));
    return first.add(UpsilonProfile.exact(segment.last()).subtract(first).multiply(passed));
  }

  /** At most so many of a region's runs, spread evenly, with the first and the last. */
  public static List<EqualSteps> spread(FixedOrderSteps region, int most) {
    List<EqualSteps> runs = region.runs();
    return IntStream.range(0, most)
        .map(i -> i * (runs.size() - 1) / (most - 1))
        .distinct()
        .mapToObj(runs::get)
        .toList();
  }
}
