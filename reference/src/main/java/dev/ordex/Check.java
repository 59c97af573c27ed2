package dev.ordex;

import dev.ordex.internal.check.CandidateEvolution;
import dev.ordex.internal.check.CandidateReader;
import dev.ordex.internal.check.CheckRequest;
import dev.ordex.internal.check.EqualStepFormula;
import dev.ordex.internal.check.ExplicitMatrix;
import dev.ordex.internal.check.MeasuredOrder;
import dev.ordex.internal.check.ReferenceEvolution;
import dev.ordex.internal.diagnosis.CheckResult;
import dev.ordex.internal.diagnosis.Diagnosis;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.matching.CircuitJudge;
import dev.ordex.internal.matching.CircuitJudge.Judgement;
import dev.ordex.internal.matching.Match;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.observe.Observable;
import dev.ordex.internal.observe.Observation;
import dev.ordex.internal.observe.SeriesJudge;
import dev.ordex.internal.report.CheckReport;
import dev.ordex.internal.report.CheckReport.Judged;
import dev.ordex.internal.report.DiagnosisText;
import dev.ordex.internal.report.Document;
import dev.ordex.internal.report.MatchReport;
import dev.ordex.internal.report.SeriesReport;
import dev.ordex.internal.runtime.Arguments;
import dev.ordex.internal.runtime.Option;
import dev.ordex.internal.text.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;

/**
 * Judges the result of another implementation and, if it is wrong, says why.
 *
 * <pre>{@code
 * Check.Result result = Check.of(problem).withFormula(4, 16).judge(Candidate.file(circuit));
 * }</pre>
 */
public final class Check {
  private final Problem problem;
  private final Optional<EqualStepFormula> formula;
  private final Optional<State> initial;
  private final BigDecimal epsilon;
  private final boolean upToPhase;
  private final boolean diagnoses;

  private Check(
      Problem problem,
      Optional<EqualStepFormula> formula,
      Optional<State> initial,
      BigDecimal epsilon,
      boolean upToPhase,
      boolean diagnoses) {
    this.problem = problem;
    this.formula = formula;
    this.initial = initial;
    this.epsilon = epsilon;
    this.upToPhase = upToPhase;
    this.diagnoses = diagnoses;
  }

  /** A check against the problem's exact propagator, with ε = 1e-9. */
  public static Check of(Problem problem) {
    return new Check(
        problem, Optional.empty(), Optional.empty(), CheckRequest.DEFAULT_EPSILON, false, true);
  }

  /**
   * The same check with another ε.
   *
   * @throws RefusalException unless ε is in (0, 1], and within the limit on digits
   */
  public Check withEpsilon(Apfloat epsilon) {
    return new Check(problem, formula, initial, Apfloats.epsilon(epsilon), upToPhase, diagnoses);
  }

  /**
   * The same check against a product formula over the terms as they are written.
   *
   * @param order 2k for the paper's U_k, or 1 for Lie's formula
   * @throws RefusalException if there is no such formula
   */
  public Check withFormula(int order, long steps) {
    return new Check(
        problem,
        Optional.of(EqualStepFormula.of(order, steps)),
        initial,
        epsilon,
        upToPhase,
        diagnoses);
  }

  /** The same check on one initial state. A candidate is then its final state, or a circuit. */
  public Check withInitialState(State state) {
    return new Check(problem, formula, Optional.of(state), epsilon, upToPhase, diagnoses);
  }

  /** The same check, with the error taken at the best global phase. */
  public Check upToPhase() {
    return new Check(problem, formula, initial, epsilon, true, diagnoses);
  }

  /** The same check, with the same verdict, but with no search for the cause of a violation. */
  public Check withoutDiagnosis() {
    return new Check(problem, formula, initial, epsilon, upToPhase, false);
  }

  /**
   * Judges a matrix, a final state or a circuit.
   *
   * @throws RefusalException if the candidate or the initial state cannot be read or does not fit
   *     the problem, or the job is over a limit
   */
  public Result judge(Candidate candidate) {
    // Only the candidate's file can tell whether it is a circuit, which may be of any size.
    CheckRequest request =
        request(formula, initial.map(state -> state.read(problem.hamiltonian())));
    return new Result(new Judged(candidate.toString(), check(request, read(candidate)), false));
  }

  /**
   * Judges expectation values over time against the exact evolution of the initial state.
   *
   * @param observables constant Hermitian operators, in the order of the series' columns unless its
   *     heading names them
   * @throws RefusalException if this check has no initial state or has a formula, an observable or
   *     the series cannot be read, a time is outside the interval, or the job is over a limit
   */
  public SeriesCheck series(TimeSeries series, List<String> observables) {
    if (initial.isEmpty()) {
      throw new InvalidInputException("a time series needs " + Option.STATE + " to start from");
    }
    if (formula.isPresent()) {
      throw new InvalidInputException(
          "a time series is compared with the exact evolution, not with a formula");
    }
    Hamiltonian hamiltonian = problem.hamiltonian();
    Observation observation =
        new Observation(
            hamiltonian,
            initial.get().read(hamiltonian),
            Observable.readAll(observables, hamiltonian),
            Engine.LIMBS,
            problem.execution());
    return new SeriesCheck(
        new SeriesReport(hamiltonian, new SeriesJudge(observation, epsilon).judge(series.read())));
  }

  /**
   * Judges a matrix with exact entries, given by rows in the problem's qubit order.
   *
   * @throws RefusalException as {@link #judge} does
   */
  public Result matrix(Apcomplex[][] candidate) {
    return judge(Candidate.matrix(candidate));
  }

  /**
   * Judges the final state that was computed from an initial state of norm 1.
   *
   * @throws RefusalException as {@link #judge} does
   */
  public Result state(Apcomplex[] initial, Apcomplex[] candidate) {
    return withInitialState(State.of(initial)).judge(Candidate.state(candidate));
  }

  /**
   * Judges several results of one method against the exact propagator, and measures its order.
   *
   * @param steps the number of steps of each candidate
   * @throws RefusalException as {@link #judge} does; also if there are fewer than two candidates,
   *     the lists differ in length, or this check has a formula
   */
  public Convergence convergence(List<Candidate> candidates, List<Long> steps) {
    return convergence(candidates, steps, count -> Optional.empty());
  }

  /**
   * The same, but each candidate is judged against the formula of this order in its own steps.
   *
   * @throws RefusalException as {@link #convergence(List, List)} does
   */
  public Convergence convergence(List<Candidate> candidates, List<Long> steps, int order) {
    Arguments.order(order);
    return convergence(candidates, steps, count -> Optional.of(EqualStepFormula.of(order, count)));
  }

  private Convergence convergence(
      List<Candidate> candidates,
      List<Long> steps,
      LongFunction<Optional<EqualStepFormula>> reference) {
    requireSeries(candidates, steps);
    Optional<ExplicitMatrix> start = readInitialState();
    // A fault in the last file should not wait for the work on the first.
    List<CandidateEvolution> read = candidates.stream().map(this::read).toList();
    List<Judged> results = new ArrayList<>();
    List<MeasuredOrder.Sample> runs = new ArrayList<>();
    for (int i = 0; i < read.size(); i++) {
      CheckRequest request = request(reference.apply(steps.get(i)), start);
      results.add(new Judged(candidates.get(i).toString(), check(request, read.get(i)), true));
      CheckResult checked = results.get(i).checked();
      Interval error =
          request.reference().formula().isEmpty()
              ? checked.error()
              : request.distanceFromExact(read.get(i), problem.execution());
      runs.add(new MeasuredOrder.Sample(steps.get(i), error, checked.resolution()));
    }
    return new Convergence(new CheckReport(results, MeasuredOrder.of(runs)));
  }

  private Judgement check(CheckRequest request, CandidateEvolution candidate) {
    Judgement judged = new CircuitJudge(request, problem.execution()).judge(candidate);
    return diagnoses ? judged : judged.withoutDiagnosis();
  }

  private void requireSeries(List<Candidate> candidates, List<Long> steps) {
    steps.forEach(Arguments::steps);
    if (formula.isPresent()) {
      throw new InvalidInputException(
          "withFormula fixes one number of steps; give the order to convergence in its place");
    }
    if (candidates.size() < 2 || steps.size() != candidates.size()) {
      throw new InvalidInputException(
          "a measured order needs two or more candidates, each with its number of steps, but got "
              + Numbers.count(candidates.size(), "candidate")
              + " and "
              + Numbers.count(steps.size(), "count"));
    }
  }

  /** Reads the initial state or, if there is none, makes sure that a whole matrix will fit. */
  private Optional<ExplicitMatrix> readInitialState() {
    Hamiltonian hamiltonian = problem.hamiltonian();
    if (initial.isEmpty()) {
      CandidateReader.requireMatrix(hamiltonian);
    }
    return initial.map(state -> state.read(hamiltonian));
  }

  private CandidateEvolution read(Candidate candidate) {
    return candidate.read(problem.hamiltonian(), initial.isPresent());
  }

  private CheckRequest request(
      Optional<EqualStepFormula> reference, Optional<ExplicitMatrix> start) {
    return new CheckRequest(
        new ReferenceEvolution(problem.hamiltonian(), reference), start, epsilon, upToPhase);
  }

  @Override
  public String toString() {
    return "a check of "
        + problem.hamiltonian().source()
        + " against "
        + DiagnosisText.name(formula)
        + initial.map(state -> ", on " + state).orElse("")
        + (upToPhase ? ", up to a global phase" : "")
        + ", for ε = "
        + Numbers.text(epsilon);
  }

  /** One account of what a candidate computed. It is the best fit of a search, and not a proof. */
  public sealed interface Explanation {
    /** The ids of the mistakes that it made; none if it rightly computed something else. */
    List<String> mistakes();

    /** For each mistake, a sentence on what to change. The wording may change. */
    List<String> advice();

    /** The candidate's distance from what it computed, once the mistakes are undone. */
    Enclosure error();

    /** The order of the formula that it computed, if that is not what it was compared with. */
    OptionalInt order();

    /** The steps of that formula. */
    OptionalLong steps();

    /** For {@code scale}, what every angle was multiplied by. */
    Optional<Apfloat> factor();

    /** For {@code wrong-term}, the term that was applied, if it is a short sum of Pauli strings. */
    Optional<String> applied();
  }

  private record Explained(
      List<String> mistakes,
      List<String> advice,
      Enclosure error,
      OptionalInt order,
      OptionalLong steps,
      Optional<Apfloat> factor,
      Optional<String> applied)
      implements Explanation {
    static Explanation of(Diagnosis.Explanation found) {
      Optional<EqualStepFormula> formula =
          found.recognised().flatMap(Diagnosis.Recognised::formula);
      return new Explained(
          found.ids(),
          found.mistakes().stream().map(mistake -> Wording.JAVA.spell(mistake.advice())).toList(),
          new Enclosure(found.error()),
          formula.stream().mapToInt(EqualStepFormula::order).findAny(),
          formula.stream().mapToLong(EqualStepFormula::steps).findAny(),
          found.factor().map(Apfloats::of),
          found.applied());
    }
  }

  /**
   * What a check found. The verdict and the error are ready. The search for the cause of a
   * violation runs once, in the first call that needs it, and reports to the problem's listener.
   */
  public static final class Result extends Report implements HasVerdict {
    private final Judged judged;
    private final CheckResult checked;

    Result(Judged judged) {
      this.judged = judged;
      this.checked = judged.checked();
    }

    /** Whether the error is within ε. */
    @Override
    public Verdict verdict() {
      return checked.verdict();
    }

    /** The distance from the candidate to what it was compared with. */
    public Enclosure error() {
      return new Enclosure(checked.error());
    }

    /** Whether that distance is the least over all global phases, as it is for any circuit. */
    public boolean isUpToPhase() {
      return checked.upToPhase();
    }

    /** An estimate of how much of the error the rounding of the inputs may cause. */
    public Apfloat resolution() {
      return Apfloats.of(CheckReport.resolution(checked));
    }

    /**
     * The ids of the mistakes that explain a violation, such as {@code sign}, or none. Where
     * several {@link #explanations} fit equally well, the mistakes of all of them are here.
     */
    public List<String> diagnosis() {
      return checked.diagnosis().ids();
    }

    /** The accounts of a violation that fit equally well; none if no known mistake fits. */
    public List<Explanation> explanations() {
      return checked.diagnosis().explanations().stream().map(Explained::of).toList();
    }

    /** The first 1,000 rotations of the formula that a circuit applies with another angle. */
    public List<Mismatch> mismatches() {
      return judged.match().stream()
          .flatMap(m -> m.mismatches().stream())
          .map(Mismatch::new)
          .toList();
    }

    /** The circuit's qubit at which each of the problem's ends, if matching has found that. */
    public Optional<List<Integer>> finalLayout() {
      return judged.judgement().match().flatMap(Match::finalLayout);
    }

    /** The gate, counted from 0, at which a circuit could not be matched with the formula. */
    public OptionalLong unmatchedGate() {
      return judged.match().flatMap(MatchReport::unmatched).stream()
          .mapToLong(Match.Site::gate)
          .findAny();
    }

    /**
     * A bound on the part of a circuit's error that is put down to its compiler's approximation.
     */
    public Apfloat approximation() {
      return Apfloats.of(
          MatchReport.up(
              judged.judgement().match().map(m -> m.shares().approximation()).orElse(0.0)));
    }

    /**
     * For a circuit that was judged by matching, a certified bound on its distance from the exact
     * propagator, up to a phase. The first call computes it.
     */
    public Optional<Apfloat> errorBound() {
      return judged.judgement().errorBound().get().map(Apfloats::of);
    }

    /** All that there is to say beyond the error and the verdict. The wording may change. */
    public List<String> findings() {
      return judged.findings(Wording.JAVA);
    }

    @Override
    Document document() {
      return new CheckReport(List.of(judged), List.of());
    }

    /** The verdict, the error and what to change, in sentences. The wording may change. */
    @Override
    public String toString() {
      List<String> lines = new ArrayList<>();
      lines.add(
          checked.verdict().label()
              + " for ε = "
              + Numbers.text(checked.request().epsilon())
              + ": the distance from "
              + DiagnosisText.name(checked.request().reference().formula())
              + (checked.upToPhase() ? ", up to a global phase," : "")
              + " is in "
              + error());
      lines.addAll(findings());
      return String.join("\n", lines);
    }
  }
}
