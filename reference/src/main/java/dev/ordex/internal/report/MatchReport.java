package dev.ordex.internal.report;

import dev.ordex.Verdict;
import dev.ordex.internal.diagnosis.CheckResult;
import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.matching.Match;
import dev.ordex.internal.matching.Match.Mismatch;
import dev.ordex.internal.matching.Match.Site;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.runtime.Option;
import dev.ordex.internal.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What matching a circuit with its formula adds to a check's JSON and findings. */
public record MatchReport(Match match, CheckResult checked) {
  /** The finding for a small circuit that leaves something on its other qubits. */
  static final String SPARE_QUBITS =
      "The circuit's spare qubits do not end in |0⟩. If routing has moved the problem's qubits onto them, say where they end with "
          + Option.FINAL_LAYOUT
          + ".";

  /** A mistake in every step touches every rotation, and the first ones show it. */
  private static final int MAX_LISTED = 1_000;

  private static final int MAX_SENTENCES = 6;

  /** A fitted angle is good to about twelve places, so eight digits are printed. */
  private static final MathContext ANGLE = new MathContext(8);

  private static final MathContext BRIEF = new MathContext(4);

  /** The mismatches that are listed. */
  public List<Mismatch> mismatches() {
    return match.mismatches().subList(0, Math.min(MAX_LISTED, match.mismatches().size()));
  }

  /** An angle as it is printed. */
  public static BigDecimal decimal(double angle) {
    return BigDecimal.valueOf(angle).round(ANGLE).stripTrailingZeros();
  }

  /** A mismatch's time as it is printed. */
  public static BigDecimal time(Mismatch mismatch) {
    return mismatch.time().sign() == 0
        ? BigDecimal.ZERO
        : BigDecimal.valueOf(mismatch.time().approximate())
            .round(new MathContext(JsonWriter.ENCLOSURE_DIGITS))
            .stripTrailingZeros();
  }

  /** An upper bound as it is printed. */
  public static BigDecimal up(double bound) {
    return Dyadic.of(bound).toDecimal(2, Round.UP);
  }

  /** The gate at which the match had to stop. */
  public Optional<Site> unmatched() {
    return match
        .obstacle()
        .flatMap(
            obstacle ->
                obstacle instanceof Match.Stopped stopped
                    ? Optional.of(stopped.site())
                    : obstacle instanceof Match.WideGate wide
                        ? Optional.of(wide.site())
                        : Optional.empty());
  }

  void write(JsonWriter out) {
    out.key("mismatches").objects(mismatches(), MatchReport::write);
    out.key("mismatchCount").count(match.mismatches().size());
    out.key("approximation").real(up(match.shares().approximation()));
    match.finalLayout().ifPresent(qubits -> write(out.key("finalLayout"), qubits));
    unmatched().ifPresent(site -> out.key("unmatched").object(fields -> write(fields, site)));
    match.shares().whenMeasured().ifPresent(bound -> out.key("errorWhenMeasured").real(up(bound)));
  }

  private static void write(JsonWriter out, Mismatch mismatch) {
    out.key("step").count(mismatch.step());
    out.key("possibleSteps").array(items -> mismatch.steps().forEach(items::count));
    out.key("term").count(mismatch.term());
    out.key("string").text(mismatch.string());
    out.key("time").real(time(mismatch));
    write(out, mismatch.site());
    out.key("angle").real(decimal(mismatch.angle()));
    out.key("angleError").real(decimal(mismatch.angleError()));
  }

  private static void write(JsonWriter out, Site site) {
    out.key("gate").count(site.gate());
    out.key("line").count(site.line());
    write(out.key("qubits"), site.qubits());
  }

  private static void write(JsonWriter out, List<Integer> numbers) {
    out.array(items -> numbers.forEach(items::count));
  }

  /** Where the circuit differs from the formula, for a verdict that is not holds. */
  List<String> differences() {
    List<String> sentences = new ArrayList<>();
    if (checked.diagnosis().explanations().isEmpty()) {
      describeMismatches(sentences);
    }
    if (match.obstacle().orElse(null) instanceof Match.OtherLayout other) {
      sentences.add(
          "The problem's qubits end at the circuit's "
              + list(match.finalLayout().orElseThrow())
              + ", which is not the final layout that was expected. If routing is meant to leave"
              + " them there, give that list to "
              + Option.FINAL_LAYOUT
              + (other.errorWithIt() < 2
                  ? "; the error is then at most " + Numbers.text(up(other.errorWithIt()))
                  : "")
              + ".");
    }
    match
        .shares()
        .whenMeasured()
        .ifPresent(
            bound ->
                sentences.add(
                    "The circuit ends in measurements, and differs from the formula by diagonal"
                        + " gates just before them, which compilers remove. They change no"
                        + " outcome, and without them the error is at most "
                        + Numbers.text(up(bound))
                        + ". To check the whole unitary, compile it without measurements."));
    return sentences;
  }

  /** All that there is to say of a verdict that comes from the match. */
  List<String> findings() {
    List<String> sentences = new ArrayList<>(differences());
    match.obstacle().flatMap(this::obstacle).ifPresent(sentences::add);
    match.unexplained().stream()
        .limit(MAX_SENTENCES)
        .forEach(
            one ->
                sentences.add(
                    "The gates around "
                        + place(one.site())
                        + " differ from the formula by up to "
                        + Numbers.text(up(one.distance()))
                        + ", and no wrong angle explains it."));
    approximation().ifPresent(sentences::add);
    if (checked.verdict() == Verdict.UNDECIDED
        && !(match.mismatches().isEmpty() && checked.diagnosis().explanations().isEmpty())
        && !checked.isTooCoarse()) {
      sentences.add(
          "The circuit's rotations are not the formula's, but their errors could not be proved to"
              + " add up to more than ε. Fewer steps or a shorter interval may prove it.");
    }
    return sentences;
  }

  private void describeMismatches(List<String> sentences) {
    Map<List<Long>, List<Mismatch>> groups =
        match.mismatches().stream()
            .collect(
                Collectors.groupingBy(
                    one -> List.of(one.step(), (long) one.term()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    groups.values().stream()
        .limit(MAX_SENTENCES)
        .map(MatchReport::describe)
        .forEach(sentences::add);
    if (groups.size() > MAX_SENTENCES) {
      sentences.add(
          Numbers.count(match.mismatches().size(), "rotation")
              + " differ in all; "
              + Option.JSON
              + " lists "
              + (mismatches().size() < match.mismatches().size()
                  ? "the first " + Numbers.count(MAX_LISTED)
                  : "them")
              + ".");
    }
  }

  /** A sentence on mismatches that are all in one step and term. */
  public static String describe(List<Mismatch> group) {
    Mismatch largest =
        group.stream()
            .max(Comparator.comparingDouble(one -> (float) Math.abs(one.angleError())))
            .orElseThrow();
    return "In "
        + label(largest)
        + (group.size() == 1 ? ", " : ", " + group.size() + " rotations differ. The worst: ")
        + change(largest)
        + ".";
  }

  private static String label(Mismatch one) {
    List<Long> others = one.steps().stream().filter(step -> step != one.step()).toList();
    return "step "
        + one.step()
        + (others.isEmpty()
            ? ""
            : " (or "
                + (others.size() == 1 ? others.get(0) : "another")
                + ", which it merges with)")
        + ", term "
        + one.term();
  }

  private static String change(Mismatch one) {
    boolean missing = Math.abs(one.angle() + one.angleError()) < 1e-9 * Math.abs(one.angle());
    return "exp(-iθ "
        + one.string()
        + ") at t = "
        + Numbers.text(time(one).round(BRIEF).stripTrailingZeros())
        + " should have θ = "
        + brief(one.angle())
        + (missing ? ", and is missing" : ", and is off by " + brief(one.angleError()))
        + (one.isHalf() ? " in each of two half-steps" : "")
        + "; see "
        + place(one.site());
  }

  private static String brief(double angle) {
    return Numbers.text(BigDecimal.valueOf(angle).round(BRIEF).stripTrailingZeros());
  }

  private static String place(Site site) {
    return "gate "
        + site.gate()
        + " (line "
        + site.line()
        + (site.qubits().isEmpty()
            ? ""
            : (site.qubits().size() == 1 ? ", qubit " : ", qubits ") + list(site.qubits()))
        + ")";
  }

  private static String list(List<Integer> numbers) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(","));
  }

  private Optional<String> obstacle(Match.Obstacle obstacle) {
    if (obstacle instanceof Match.WideGate wide) {
      return Optional.of(
          "Only gates on one or two qubits can be matched, and "
              + place(wide.site())
              + " acts on more. Compile the circuit to such gates.");
    }
    if (obstacle instanceof Match.Stopped stopped) {
      return Optional.of(
          "The circuit could not be matched with the formula at "
              + place(stopped.site())
              + ", having reached step "
              + stopped.step()
              + ". Look for a gate that is missing or extra near it, and check the order, the steps,"
              + " the order of the terms and "
              + Option.LAYOUT
              + ". A right circuit can also stop here, if it was resynthesised on three or more"
              + " qubits.");
    }
    if (obstacle instanceof Match.LeftOver left) {
      return Optional.of(
          "At the end of the circuit, Clifford gates such as x, h, s or cx are left over on the"
              + " qubits "
              + list(left.qubits())
              + ". If its first gates prepare a state, drop them with "
              + Option.SKIP_GATES
              + ".");
    }
    return Optional.empty();
  }

  private Optional<String> approximation() {
    Match.Shares shares = match.shares();
    if (shares.approximations() == 0) {
      return Optional.empty();
    }
    boolean usesUp = checked.request().epsilon().compareTo(up(shares.approximation())) < 0;
    return Optional.of(
        "In "
            + Numbers.count(shares.approximations(), "place")
            + " the circuit differs by no more than a compiler's own approximation does, and by at"
            + " most "
            + Numbers.text(up(shares.approximation()))
            + " in all."
            + shares
                .traced()
                .map(one -> " One is in " + label(one) + ": " + change(one) + ".")
                .orElse("")
            + (usesUp && checked.verdict() != Verdict.HOLDS
                ? " That uses up ε. Qiskit's optimization levels 2 and 3 drop small rotations and"
                    + " alter two-qubit blocks so: compile at level 1, or allow a larger ε."
                : ""));
  }
}
