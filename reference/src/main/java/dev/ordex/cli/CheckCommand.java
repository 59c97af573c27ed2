package dev.ordex.cli;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.Verdict;
import dev.ordex.internal.base.Arguments;
import dev.ordex.internal.base.Execution;
import dev.ordex.internal.check.Candidate;
import dev.ordex.internal.check.Diagnosis;
import dev.ordex.internal.check.Formula;
import dev.ordex.internal.check.Judgement;
import dev.ordex.internal.check.MeasuredOrder;
import dev.ordex.internal.check.Model;
import dev.ordex.internal.check.Question;
import dev.ordex.internal.check.Stored;
import dev.ordex.internal.io.CandidateReader;
import dev.ordex.internal.io.Findings;
import dev.ordex.internal.io.JsonWriter;
import dev.ordex.internal.io.Numbers;
import dev.ordex.internal.io.ProblemReader;
import dev.ordex.internal.io.StateReader;
import dev.ordex.internal.io.text.Content;
import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.number.Interval;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ordex check}. */
@Command(name = "check", description = "Judge someone else's result and, if it is wrong, say why.")
final class CheckCommand extends Subcommand {
  private static final int WIDTH = 96;

  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = "The problem file, in YAML or JSON.")
  Path file;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "CANDIDATE",
      description =
          "A matrix or a final state (.npy, Matrix Market, text, CSV or JSON), or a circuit in"
              + " OpenQASM 2 or 3. Several, with --steps, also give the measured order.")
  List<Path> candidates;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      converter = Epsilon.class,
      description = "The error that is allowed (default: 1e-9).")
  BigDecimal epsilon = Question.DEFAULT_EPSILON;

  @Mixin OrderOptions order;

  @Option(
      names = "--steps",
      paramLabel = "R",
      split = ",",
      description =
          "Compare with the product formula in R steps, and not with the exact propagator. Give"
              + " one R for each candidate, as in 4,8,16.")
  List<Long> steps = new ArrayList<>();

  @Option(names = "--up-to-phase", description = "Ignore a global phase, as for circuits.")
  boolean upToPhase;

  @Option(
      names = "--state",
      paramLabel = "S",
      description =
          "The initial state, as a file or a bit string; the candidate is its final state.")
  String state;

  @Option(
      names = "--skip-gates",
      paramLabel = "N",
      description = "Drop a circuit's first N gates, which prepare its state.")
  long skippedGates;

  /** One candidate's file, with its verdict. */
  private record Judged(Path file, Judgement judgement) {}

  @Override
  int run(Execution execution) {
    requireConsistentOptions();
    Hamiltonian problem = ProblemReader.read(file);
    Optional<Stored> initial = Optional.ofNullable(state).map(s -> StateReader.read(s, problem));
    if (initial.isEmpty()) {
      requireMatrixFits(problem);
    }
    // A fault in the last file should not wait for the work on the first.
    List<Candidate> read =
        candidates.stream()
            .map(Content::read)
            .map(c -> CandidateReader.read(c, problem.register(), state != null, skippedGates))
            .toList();
    List<Judged> results = new ArrayList<>();
    List<MeasuredOrder.Run> runs = new ArrayList<>();
    for (int i = 0; i < read.size(); i++) {
      Question question = new Question(new Model(problem, formula(i)), initial, epsilon, upToPhase);
      Judgement judgement = question.judge(read.get(i), execution);
      results.add(new Judged(candidates.get(i), judgement));
      if (read.size() > 1) {
        Interval error =
            formula(i).isEmpty()
                ? judgement.error()
                : question.distanceFromExact(read.get(i), execution);
        runs.add(new MeasuredOrder.Run(steps.get(i), error, judgement.resolution()));
      }
    }
    List<MeasuredOrder> orders = MeasuredOrder.of(runs);
    print(
        out -> write(out, problem, results, orders),
        out -> summarise(out, problem, results, orders));
    return ExitCode.of(worst(results));
  }

  private void requireConsistentOptions() {
    if (skippedGates < 0) {
      throw new InvalidInputException("--skip-gates cannot be negative");
    }
    steps.forEach(Arguments::steps);
    if (order.isGiven() && steps.isEmpty()) {
      throw new InvalidInputException(
          "to compare with " + OrderOptions.describe(order.order()) + ", give --steps too");
    }
    if (steps.size() != candidates.size() && (candidates.size() > 1 || !steps.isEmpty())) {
      throw new InvalidInputException(
          "--steps needs one count for each candidate, as in --steps 4,8,16, but there are "
              + Numbers.count(steps.size(), "count")
              + " for "
              + Numbers.count(candidates.size(), "candidate"));
    }
  }

  private static void requireMatrixFits(Hamiltonian problem) {
    try {
      problem.register().matrixSize("check a final state or a circuit with --state");
    } catch (RefusalException refusal) {
      throw refusal.at(problem.source());
    }
  }

  /** With several candidates, --steps alone only says what each is; the order is the question. */
  private Optional<Formula> formula(int candidate) {
    return steps.isEmpty() || (candidates.size() > 1 && !order.isGiven())
        ? Optional.empty()
        : Optional.of(Formula.of(order.order(), steps.get(candidate)));
  }

  private static Verdict worst(List<Judged> results) {
    return Stream.of(Verdict.VIOLATED, Verdict.UNDECIDED)
        .filter(bad -> results.stream().anyMatch(one -> one.judgement().verdict() == bad))
        .findFirst()
        .orElse(Verdict.HOLDS);
  }

  private void write(
      JsonWriter out, Hamiltonian problem, List<Judged> results, List<MeasuredOrder> orders) {
    if (results.size() == 1) {
      write(out, results.get(0).judgement());
    } else {
      List<Judgement> all = results.stream().map(Judged::judgement).toList();
      out.key("error")
          .enclosure(all.stream().map(Judgement::error).reduce(Interval::max).orElseThrow());
      out.key("verdict").text(worst(results).label());
      out.key("diagnosis")
          .texts(all.stream().flatMap(one -> one.diagnosis().ids().stream()).distinct().toList());
      out.key("candidates")
          .array(
              list ->
                  results.forEach(
                      one ->
                          list.object(
                              item ->
                                  write(
                                      item.key("file").text(one.file().toString()),
                                      one.judgement()))));
      out.key("measuredOrders")
          .array(list -> orders.forEach(one -> list.object(item -> write(item, one))));
    }
    out.key("epsilon").real(epsilon);
    out.key("assumed").texts(problem.assumed());
  }

  private static void write(JsonWriter out, MeasuredOrder measured) {
    out.key("steps").array(pair -> pair.count(measured.steps()).count(measured.finerSteps()));
    out.key("order").enclosure(measured.order());
  }

  private static void write(JsonWriter out, Judgement judgement) {
    out.key("error").enclosure(judgement.error());
    out.key("verdict").text(judgement.verdict().label());
    out.key("diagnosis").texts(judgement.diagnosis().ids());
    out.key("explanations")
        .array(
            list ->
                judgement
                    .diagnosis()
                    .explanations()
                    .forEach(one -> list.object(item -> write(item, one))));
    out.key("findings").texts(Findings.of(judgement));
    out.key("upToPhase").flag(judgement.upToPhase());
    out.key("resolution").real(judgement.resolution().upper().toDecimal(2, true));
    judgement.question().reference().formula().ifPresent(formula -> write(out, formula));
  }

  private static void write(JsonWriter out, Diagnosis.Explanation explanation) {
    out.key("mistakes").texts(explanation.ids());
    out.key("error").enclosure(explanation.error());
    explanation
        .recognised()
        .flatMap(Diagnosis.Recognised::formula)
        .ifPresent(formula -> write(out, formula));
  }

  private static void write(JsonWriter out, Formula formula) {
    if (formula.order() > 1) {
      out.key("k").count(formula.order() / 2);
    }
    out.key("order").count(formula.order());
    out.key("steps").count(formula.steps());
  }

  private void summarise(
      Summary out, Hamiltonian problem, List<Judged> results, List<MeasuredOrder> orders) {
    out.line("Check").problem(problem).assumed(problem.assumed());
    for (Judged one : results) {
      Judgement judgement = one.judgement();
      out.line("Candidate " + one.file())
          .row("compared with", Findings.name(judgement.question().reference().formula()))
          .row(
              "error",
              Numbers.range(judgement.error())
                  + (judgement.upToPhase() ? ", up to a global phase" : ""))
          .row("verdict", judgement.verdict().label() + " for ε = " + Numbers.text(epsilon));
      Findings.of(judgement).forEach(sentence -> paragraph(out, sentence));
    }
    if (results.size() > 1) {
      out.line("Measured order, against the exact propagator");
      for (MeasuredOrder measured : orders) {
        out.row(
            measured.steps() + " to " + measured.finerSteps() + " steps",
            String.format(Locale.ROOT, "%.2f", measured.order().approximate()));
      }
      if (orders.isEmpty()) {
        paragraph(out, "None: it takes two step counts whose errors are well above rounding.");
      }
    }
  }

  private static void paragraph(Summary out, String text) {
    StringBuilder line = new StringBuilder(" ");
    for (String word : text.split(" ", -1)) {
      if (line.length() + word.length() >= WIDTH) {
        out.line(line.toString());
        line = new StringBuilder("   ");
      }
      line.append(' ').append(word);
    }
    out.line(line.toString());
  }
}
