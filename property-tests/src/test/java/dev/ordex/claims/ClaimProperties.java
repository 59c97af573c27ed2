package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Engine;
import dev.ordex.claims.report.CaseFeature;
import dev.ordex.claims.report.CaseLog;
import dev.ordex.claims.support.Models;
import dev.ordex.claims.support.TrotterCase;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.taylor.Evolved;
import java.math.BigInteger;
import net.jqwik.api.statistics.Statistics;

/** The properties of one claim. */
abstract class ClaimProperties {
  /** The tag of properties that mutation testing leaves out. */
  static final String SLOW = "slow";

  /** The tag of those that it runs only against the planner. */
  static final String PLANS = "plans";

  /** Apfloat takes about 0.2 s for this many Taylor steps × entries × summands × bits². */
  static final double APFLOAT_WORK = 1.5e6;

  final CaseLog log = new CaseLog();

  /** The code under test. {@link SeededFaultsTest} puts a broken one here. */
  Subject subject = Subject.REAL;

  /**
   * The certified propagator, to within 2^-bits. It is Apfloat's wherever that is affordable, and
   * the limb engine must then agree with it.
   */
  final MatrixBall exact(Hamiltonian hamiltonian, int bits) {
    Evolved limbs = subject.propagate(hamiltonian, Engine.LIMBS, bits);
    double summands = hamiltonian.terms().stream().mapToInt(term -> term.summands().size()).sum();
    double work = limbs.steps() * Math.pow(4, hamiltonian.qubits()) * summands * bits * bits;
    Engine engine = work <= maxApfloatWork() ? Engine.APFLOAT : Engine.LIMBS;
    Evolved evolved = engine == Engine.LIMBS ? limbs : subject.propagate(hamiltonian, engine, bits);

    log.note(engine);
    assertThat(evolved.matrix().radius()).isLessThanOrEqualTo(Magnitude.powerOfTwo(-bits));
    // The engines take the same Taylor steps, so only their rounding may part them.
    assertAgree("the two engines", evolved.rounded(), limbs.rounded(), Magnitude.powerOfTwo(-bits));
    return evolved.matrix();
  }

  /** The most work for one propagator. It is a count, so every machine picks the same engine. */
  double maxApfloatWork() {
    return APFLOAT_WORK;
  }

  /** Two balls meet, and neither is wider than the given radius. */
  static void assertAgree(String what, MatrixBall first, MatrixBall second, Magnitude radius) {
    Interval distance = first.distanceTo(second);
    assertThat(distance.lower().signum()).as("%s are %s apart", what, distance).isZero();
    assertThat(first.radius().max(second.radius()))
        .as("the radii of %s", what)
        .isLessThanOrEqualTo(radius);
  }

  /** The propagator that a whole evolution must come within ε of. */
  final MatrixBall target(Hamiltonian hamiltonian, int bits, Rational epsilon) {
    MatrixBall exact = exact(hamiltonian, bits);
    noteEndToEnd(exact, epsilon);
    return exact;
  }

  final void noteEndToEnd(MatrixBall exact, Rational epsilon) {
    log.note(CaseFeature.END_TO_END);
    if (discriminates(exact, epsilon)) {
      log.note(CaseFeature.DISCRIMINATING);
    }
  }

  /** Whether ‖U - 1‖ is certainly at least 10ε. */
  static boolean discriminates(MatrixBall exact, Rational epsilon) {
    Interval distance = exact.distanceTo(MatrixBall.identity(exact.rows()));
    return distance.lower().toRational(Round.DOWN).compareTo(epsilon.multiply(Rational.of(10)))
        >= 0;
  }

  /** The distance from U to U_k in so many equal steps, each computed to within 2^-bits. */
  final Interval error(Hamiltonian hamiltonian, int k, long steps, int bits) {
    return exact(hamiltonian, bits).distanceTo(subject.product(hamiltonian, k, steps, bits));
  }

  /** The same distance, measured finely enough to be held against a bound. */
  final Interval error(TrotterCase trotter, Rational bound) {
    Hamiltonian hamiltonian = trotter.problem();
    int bits = Models.bitsBelow(bound);
    return target(hamiltonian, bits, bound)
        .distanceTo(subject.product(hamiltonian, trotter.k(), trotter.steps(), bits));
  }

  /** The upper end of what was measured is at most the bound; undecided fails. */
  void assertAtMost(String inequality, Interval measured, Rational bound) {
    log.requireAtMost(inequality, measured, bound);
  }

  /** The same, against the lower end of a bound that is itself an enclosure. */
  void assertAtMost(String inequality, Interval measured, Interval bound) {
    log.requireAtMost(inequality, measured, bound.lower().toRational(Round.DOWN));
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
