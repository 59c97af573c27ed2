package dev.ordex.internal.report;

import dev.ordex.Verdict;
import dev.ordex.Wording;
import dev.ordex.internal.check.CheckRequest;
import dev.ordex.internal.check.EqualStepFormula;
import dev.ordex.internal.check.MeasuredOrder;
import dev.ordex.internal.diagnosis.CheckResult;
import dev.ordex.internal.diagnosis.Diagnosis;
import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.matching.CircuitJudge.Judgement;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.text.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One or more candidates for the same problem and ε, as {@code check} prints them.
 *
 * @param orders the orders of convergence between them
 */
public record CheckReport(List<Judged> candidates, List<MeasuredOrder> orders) implements Document {
  /**
   * One candidate's name, which is its file if it has one, with its verdict.
   *
   * @param inSeries whether it is one of several, each of which came with its number of steps
   */
  public record Judged(String name, Judgement judgement, boolean inSeries) {
    public CheckResult checked() {
      return judgement.checked();
    }

    /** What matching found, if the candidate is a circuit that was matched with a formula. */
    public Optional<MatchReport> match() {
      return judgement.match().map(match -> new MatchReport(match, checked()));
    }

    /** The sentences that follow the error and the verdict. */
    public List<String> findings(Wording wording) {
      List<String> matched =
          switch (judgement.basis()) {
            case MATCH -> match().orElseThrow().findings();
            case SPARE_QUBITS -> List.of(MatchReport.SPARE_QUBITS);
            case MATRIX ->
                match()
                    .filter(found -> checked().verdict() != Verdict.HOLDS)
                    .map(MatchReport::differences)
                    .orElse(List.of());
          };
      return matched.isEmpty()
          ? DiagnosisText.of(checked(), inSeries, wording)
          : DiagnosisText.of(checked(), inSeries, matched, wording);
    }
  }

  private CheckRequest request() {
    return candidates.get(0).checked().request();
  }

  private Stream<CheckResult> results() {
    return candidates.stream().map(Judged::checked);
  }

  /** The worst of the verdicts. */
  public Verdict verdict() {
    return Stream.of(Verdict.VIOLATED, Verdict.UNDECIDED)
        .filter(bad -> results().anyMatch(one -> one.verdict() == bad))
        .findFirst()
        .orElse(Verdict.HOLDS);
  }

  /** The largest of the errors. */
  public Interval error() {
    return results().map(CheckResult::error).reduce(Interval::max).orElseThrow();
  }

  /** The ids of the mistakes of all candidates. */
  public List<String> diagnosis() {
    return results().flatMap(one -> one.diagnosis().ids().stream()).distinct().toList();
  }

  /** A result's resolution as it is printed: two digits, rounded up. */
  public static BigDecimal resolution(CheckResult checked) {
    return checked.resolution().upper().toDecimal(2, Round.UP);
  }

  @Override
  public List<String> assumed() {
    return request().reference().hamiltonian().assumed();
  }

  @Override
  public void write(JsonWriter out, Wording wording) {
    if (candidates.size() == 1) {
      write(out, candidates.get(0), wording);
    } else {
      writeVerdict(out, error(), verdict(), diagnosis());
      out.key("candidates")
          .objects(
              candidates, (item, one) -> write(item.key("file").text(one.name()), one, wording));
      out.key("measuredOrders").objects(orders, CheckReport::write);
    }
    out.key("epsilon").real(request().epsilon());
    BreakpointList.write(out, request().reference().hamiltonian());
    out.assumed(assumed());
  }

  private static void write(JsonWriter out, MeasuredOrder measured) {
    out.key("steps").array(pair -> pair.count(measured.steps()).count(measured.finerSteps()));
    out.key("order").enclosure(measured.order());
  }

  private static void write(JsonWriter out, Judged one, Wording wording) {
    CheckResult checked = one.checked();
    writeVerdict(out, checked.error(), checked.verdict(), checked.diagnosis().ids());
    out.key("explanations").objects(checked.diagnosis().explanations(), CheckReport::write);
    out.key("findings").texts(one.findings(wording));
    out.key("upToPhase").flag(checked.upToPhase());
    out.key("resolution").real(resolution(checked));
    checked.request().reference().formula().ifPresent(formula -> write(out, formula));
    one.match().ifPresent(match -> match.write(out));
    one.judgement().errorBound().get().ifPresent(bound -> out.key("errorBound").real(bound));
  }

  private static void write(JsonWriter out, Diagnosis.Explanation explanation) {
    out.key("mistakes").texts(explanation.ids());
    out.key("error").enclosure(explanation.error());
    explanation.factor().ifPresent(factor -> out.key("factor").real(factor));
    explanation.applied().ifPresent(applied -> out.key("applied").text(applied));
    explanation
        .recognised()
        .flatMap(Diagnosis.Recognised::formula)
        .ifPresent(formula -> write(out, formula));
  }

  private static void write(JsonWriter out, EqualStepFormula formula) {
    out.order(formula.order()).key("steps").count(formula.steps());
  }

  private static void writeVerdict(
      JsonWriter out, Interval error, Verdict verdict, List<String> diagnosis) {
    out.key("error").enclosure(error);
    out.key("verdict").text(verdict.label());
    out.key("diagnosis").texts(diagnosis);
  }

  @Override
  public void summarise(Summary out) {
    out.line("Check").problem(request().reference().hamiltonian()).assumed(assumed());
    for (Judged one : candidates) {
      CheckResult checked = one.checked();
      out.line("Candidate " + one.name())
          .row("compared with", DiagnosisText.name(checked.request().reference().formula()))
          .row(
              "error",
              Numbers.range(checked.error())
                  + (checked.upToPhase() ? ", up to a global phase" : ""))
          .row(
              "verdict",
              checked.verdict().label() + " for ε = " + Numbers.text(request().epsilon()));
    }
    if (candidates.size() > 1) {
      out.line("Measured order, against the exact propagator");
      for (MeasuredOrder measured : orders) {
        out.row(
            measured.steps() + " to " + measured.finerSteps() + " steps",
            String.format(Locale.ROOT, "%.2f", measured.order().approximate()));
      }
      if (orders.isEmpty()) {
        out.paragraph("None: it takes two step counts whose errors are well above rounding.");
      }
    }
    out.flush();
    candidates.forEach(one -> summariseFindings(out, one));
  }

  /** The search for a cause runs here, once every verdict is out. */
  private void summariseFindings(Summary out, Judged one) {
    List<String> findings = one.findings(out.wording());
    if (candidates.size() > 1 && !findings.isEmpty()) {
      out.line("Findings for " + one.name());
    }
    findings.forEach(out::paragraph);
    out.flush();
    one.judgement()
        .errorBound()
        .get()
        .ifPresent(
            bound ->
                out.row(
                    "from the exact U",
                    "at most " + Numbers.text(bound) + ", with the formula's own error"));
  }
}
