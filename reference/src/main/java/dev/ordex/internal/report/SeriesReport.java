package dev.ordex.internal.report;

import dev.ordex.Verdict;
import dev.ordex.Wording;
import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.observe.SeriesResult;
import dev.ordex.internal.observe.SeriesResult.Point;
import dev.ordex.internal.runtime.Option;
import dev.ordex.internal.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The judgement of a time series, as {@code check} prints it. */
public record SeriesReport(Hamiltonian hamiltonian, SeriesResult result) implements Document {
  /** A last error so many times below the largest is "right again", and not slow drift. */
  private static final int RECOVERY = 1_000;

  /** A double's digits. A time in an array of doubles has over fifty when it is written out. */
  private static final MathContext DOUBLE = new MathContext(17);

  @Override
  public List<String> assumed() {
    return result.assumed();
  }

  /** The earliest time at which the series is certainly wrong. */
  public Optional<BigDecimal> firstViolation() {
    return result.first(Verdict.VIOLATED).map(SeriesReport::time);
  }

  private static BigDecimal time(Point point) {
    BigDecimal time = point.time();
    double near = time.doubleValue();
    boolean isDouble = Double.isFinite(near) && new BigDecimal(near).compareTo(time) == 0;
    return isDouble ? BigDecimal.valueOf(near) : time;
  }

  /** The largest resolution of any value: two digits, rounded up. */
  public BigDecimal resolution() {
    return result.coarsest().resolution().toDyadic().toDecimal(2, Round.UP);
  }

  /** The sentences that follow the error and the verdict. */
  public List<String> findings(Wording wording) {
    List<String> findings = new ArrayList<>();
    Optional<Point> wrong = result.first(Verdict.VIOLATED);
    if (wrong.isPresent()) {
      findings.add("The series is first wrong " + compare(wrong.get()) + ".");
      if (!result.worst().equals(wrong.get())) {
        findings.add("It is furthest off " + compare(result.worst()) + ".");
      }
      if (recovers()) {
        findings.add(
            "At its last time it is far closer again, so a check of the end alone would miss this."
                + " A solver that steps over a pulse of area 2π does that: limit its step.");
      }
    }
    result
        .first(Verdict.UNDECIDED)
        .filter(point -> wrong.isEmpty() || point.time().compareTo(wrong.get().time()) < 0)
        .ifPresent(
            point -> findings.add("Rounding leaves it undecided, first " + compare(point) + "."));
    if (resolution().compareTo(result.epsilon()) > 0) {
      Point coarsest = result.coarsest();
      findings.add(
          "The rounding of "
              + (coarsest.timeRounding().exceeds(coarsest.valueRounding())
                  ? "the times"
                  : "the values, or of the initial state,")
              + " can explain an error of "
              + Numbers.text(resolution())
              + ", which is above ε. Save all 17 digits of doubles, or raise "
              + Option.EPSILON
              + ".");
    }
    return findings.stream().map(text -> Option.spell(text, wording)).toList();
  }

  private boolean recovers() {
    List<Point> points = result.points();
    Rational small = result.error().lower().toRational(Round.DOWN).divide(Rational.of(RECOVERY));
    return points.subList(points.size() - result.observables().size(), points.size()).stream()
        .allMatch(point -> point.error().atMost(small) == Verdict.HOLDS);
  }

  /** The given and the exact value, to the places at which they part. */
  private static String compare(Point point) {
    BigDecimal error = point.error().upper().toDecimal(2, Round.UP);
    int places = Math.max(0, error.scale()) + 2;
    Interval exact = point.exact();
    BigDecimal imaginary = point.given().im().setScale(places, RoundingMode.HALF_EVEN);
    return "at t = "
        + Numbers.text(time(point).round(DOUBLE))
        + ", where "
        + point.observable()
        + " is given as "
        + rounded(point.given().re(), places)
        + (imaginary.signum() == 0 ? "" : " + " + Numbers.text(imaginary) + "i")
        + " but is "
        + rounded(exact.middle().toDecimal(exact.bits(), Round.UP), places);
  }

  private static String rounded(BigDecimal value, int places) {
    return Numbers.text(value.setScale(places, RoundingMode.HALF_EVEN));
  }

  @Override
  public void write(JsonWriter out, Wording wording) {
    out.key("error").enclosure(result.error());
    out.key("verdict").text(result.verdict().label());
    firstViolation().ifPresent(time -> out.key("firstViolation").real(time));
    out.key("diagnosis").texts(List.of());
    out.key("findings").texts(findings(wording));
    out.key("columns").texts(result.columns());
    out.key("resolution").real(resolution());
    out.key("epsilon").real(result.epsilon());
    out.assumed(assumed());
  }

  @Override
  public void summarise(Summary out) {
    out.line("Check").problem(hamiltonian).assumed(assumed());
    out.line("Series " + result.file())
        .row("times", Numbers.count(result.times()) + ", in " + result.columns().get(0));
    for (int a = 0; a < result.observables().size(); a++) {
      out.row("observable", result.observables().get(a) + ", in " + result.columns().get(a + 1));
    }
    out.row("largest error", Numbers.range(result.error()))
        .row("verdict", result.verdict().label() + " for ε = " + Numbers.text(result.epsilon()));
    firstViolation().ifPresent(time -> out.row("first violation", "t = " + Numbers.text(time)));
    findings(out.wording()).forEach(out::paragraph);
  }
}
