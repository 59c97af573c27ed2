package dev.ordex.claims;

import dev.ordex.claims.report.CaseLog;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import java.math.BigInteger;
import net.jqwik.api.statistics.Statistics;

/** The properties of one claim. */
abstract class ClaimProperties {
  /** The tag of properties that mutation testing leaves out. */
  static final String SLOW = "slow";

  /** The tag of those that it runs only against the planner. */
  static final String PLANS = "plans";

  final CaseLog log = new CaseLog();

  /** The code under test. {@link SeededFaultsTest} puts a broken one here. */
  Subject subject = Subject.REAL;

  /** The upper end of what was measured is at most the bound; undecided fails. */
  void assertAtMost(String inequality, Interval measured, Rational bound) {
    log.requireAtMost(inequality, measured, bound);
  }

  /** The same, against the lower end of a bound that is itself an enclosure. */
  void assertAtMost(String inequality, Interval measured, Interval bound) {
    log.requireAtMost(inequality, measured, bound.lower().toRational(false));
  }

  void assertAtMost(String inequality, Rational measured, Rational bound) {
    log.requireAtMost(inequality, measured, bound);
  }

  void assertAtMost(String inequality, BigInteger count, BigInteger bound) {
    log.requireAtMost(inequality, Rational.of(count), Rational.of(bound));
  }

  /** Fails the property unless some case has the feature. */
  void cover(String feature, boolean present) {
    cover(feature, present, 0);
  }

  /** Fails the property unless more than this share of its cases has the feature. */
  void cover(String feature, boolean present, double percent) {
    if (Recording.FULL && subject == Subject.REAL) {
      Statistics.label(feature)
          .collect(present)
          .coverage(coverage -> coverage.check(true).percentage(share -> share > percent));
    }
  }

  /** Fails the property unless each value from 1 to the most occurs. */
  void coverEach(String name, int value, int most) {
    for (int wanted = 1; wanted <= most; wanted++) {
      cover(name + " = " + wanted, value == wanted);
    }
  }
}
