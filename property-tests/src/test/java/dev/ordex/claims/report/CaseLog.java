package dev.ordex.claims.report;

import dev.ordex.Engine;
import dev.ordex.Verdict;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Judges the inequalities of one property, and keeps the ratios of the cases that pass. */
public final class CaseLog {
  private static final MathContext RATIO = new MathContext(4, RoundingMode.CEILING);

  private record Worst(BigDecimal ratio, String description) {}

  private final Set<String> cases = new HashSet<>();
  private final Map<String, BigDecimal> current = new LinkedHashMap<>();
  private final Map<String, List<BigDecimal>> ratios = new LinkedHashMap<>();
  private final Map<String, Worst> worst = new HashMap<>();
  private final Set<CaseFeature> currentFeatures = EnumSet.noneOf(CaseFeature.class);
  private final Set<Engine> currentEngines = EnumSet.noneOf(Engine.class);
  private final Map<CaseFeature, Integer> features = new EnumMap<>(CaseFeature.class);
  private int undecided;

  /** Records a feature of the current case. */
  public void note(CaseFeature feature) {
    currentFeatures.add(feature);
  }

  /** Records the engine behind one of the current case's propagators. */
  public void note(Engine engine) {
    currentEngines.add(engine);
  }

  /** Fails unless the upper end of the measured enclosure is at most the bound. */
  public void requireAtMost(String inequality, Interval measured, Rational bound) {
    Verdict outcome = measured.atMost(bound);
    if (outcome != Verdict.HOLDS) {
      undecided += outcome == Verdict.UNDECIDED ? 1 : 0;
      throw failure(inequality, outcome, measured.toString(), bound);
    }
    requireAtMost(inequality, measured.upper().toRational(Round.UP), bound);
  }

  /** The same for an exact value. */
  public void requireAtMost(String inequality, Rational measured, Rational bound) {
    if (measured.compareTo(bound) > 0) {
      throw failure(inequality, Verdict.VIOLATED, decimal(measured).toString(), bound);
    }
    BigDecimal ratio = measured.signum() <= 0 ? BigDecimal.ZERO : decimal(measured.divide(bound));
    current.merge(inequality, ratio, BigDecimal::max);
  }

  private static AssertionError failure(
      String inequality, Verdict outcome, String measured, Rational bound) {
    return new AssertionError(
        inequality + " is " + outcome.label() + ": " + measured + " against " + decimal(bound));
  }

  private static BigDecimal decimal(Rational value) {
    return new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), RATIO);
  }

  /** Forgets the case before. */
  public void beginCase() {
    current.clear();
    currentFeatures.clear();
    currentEngines.clear();
  }

  /** Counts the case that has just passed. */
  public void passCase(String description) {
    if (cases.add(description)) {
      if (currentEngines.equals(Set.of(Engine.APFLOAT))) {
        currentFeatures.add(CaseFeature.APFLOAT);
      }
      currentFeatures.forEach(feature -> features.merge(feature, 1, Integer::sum));
      current.forEach(
          (inequality, ratio) -> {
            ratios.computeIfAbsent(inequality, key -> new ArrayList<>()).add(ratio);
            worst.merge(
                inequality,
                new Worst(ratio, description),
                (old, next) -> next.ratio().compareTo(old.ratio()) > 0 ? next : old);
          });
    }
  }

  /** The sum of all cases so far. */
  public Tally tally(Claim claim, String property, String seed, boolean passed, double seconds) {
    List<Tally.Ratios> inequalities =
        ratios.keySet().stream()
            .map(name -> new Tally.Ratios(name, ratios.get(name), worst.get(name).description()))
            .toList();
    return new Tally(
        claim,
        property,
        seed,
        cases.size(),
        new EnumMap<>(features),
        undecided,
        passed,
        seconds,
        inequalities);
  }
}
