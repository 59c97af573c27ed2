package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Method;
import dev.ordex.Simulation.Level;
import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.FullRuns;
import dev.ordex.claims.support.Job;
import dev.ordex.claims.support.LeastUpsilon;
import dev.ordex.claims.support.Models;
import dev.ordex.claims.support.Peaks;
import dev.ordex.claims.support.Printed;
import dev.ordex.claims.support.Replay;
import dev.ordex.claims.support.Textbook;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.bounds.SmoothnessBounds;
import dev.ordex.internal.paper.bounds.UpsilonProfile;
import dev.ordex.internal.paper.oracle.Sparsity;
import dev.ordex.internal.paper.plan.EqualSteps;
import dev.ordex.internal.paper.plan.FixedOrderSteps;
import dev.ordex.internal.paper.plan.OraclePrecision;
import dev.ordex.internal.paper.plan.Schedule;
import dev.ordex.internal.paper.plan.SimulationPlan;
import dev.ordex.internal.paper.run.Algorithm;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Range;
import dev.ordex.internal.samples.Recipe.Time;
import dev.ordex.internal.samples.Sample;
import dev.ordex.spec.Ratio;
import dev.ordex.spec.VariableSteps;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tests(Claim.VARIABLE_STEPS)
class VariableStepsProperties extends EndToEndProperties {
  private static final FullRuns RUNS = new FullRuns(Recipe.SMOOTH, Method.CONSTANT);

  /**
   * A part of a mesh.
   *
   * @param width its share of the interval, against the other parts
   * @param quarters its steps are 4/quarters of the longest that Eq. (42) allows
   */
  record Cell(int width, int quarters) {}

  /** Cells of any widths, each with its own step length. */
  record Mesh(Sample sample, int k, BigDecimal epsilon, List<Cell> cells) {
    /** The ends of the cells, from 0 to 1. */
    List<Rational> ends() {
      int total = cells.stream().mapToInt(Cell::width).sum();
      List<Rational> ends = new ArrayList<>(List.of(Rational.ZERO));
      cells.forEach(
          cell -> ends.add(ends.get(ends.size() - 1).add(Rational.of(cell.width(), total))));
      return ends;
    }

    @Override
    public String toString() {
      return "# --k " + k + " --epsilon " + epsilon + "\n# " + cells + "\n" + sample;
    }
  }

  private static Arbitrary<List<Cell>> cells(int most) {
    return Combinators.combine(new Range(1, 30).arbitrary(), Arbitraries.of(4, 4, 5, 6, 9))
        .as(Cell::new)
        .list()
        .ofMinSize(2)
        .ofMaxSize(most);
  }

  /** A mesh takes up to about twice the steps of the job whose problem, k and ε it has. */
  private static Arbitrary<Mesh> over(Arbitrary<Job> jobs) {
    return Combinators.combine(jobs, cells(20))
        .as(
            (job, cells) ->
                new Mesh(job.sample(), job.plan().k(), job.plan().request().epsilon(), cells));
  }

  @Provide
  Arbitrary<Mesh> meshes() {
    return over(RUNS.discriminating());
  }

  @Provide
  Arbitrary<Mesh> gateMeshes() {
    return over(RUNS.forGates());
  }

  @Provide
  Arbitrary<Mesh> looseMeshes() {
    return over(RUNS.loose());
  }

  @Provide
  Arbitrary<Mesh> coarseMeshes() {
    return Combinators.combine(
            Recipe.SMOOTH.withQubits(1, 2).samples(), new Range(1, 2).arbitrary(), cells(4))
        .as((sample, k, cells) -> new Mesh(sample, k, BigDecimal.ONE, cells));
  }

  @Provide
  Arbitrary<Job> plans() {
    Recipe small = Recipe.SMOOTH.withQubits(1, 2).withTerms(1, 2).withSparsity(2);
    return Combinators.combine(
            Arbitraries.oneOf(small.samples(), small.with(Time.JUMPS).samples()),
            Arbitraries.of(Method.ITERATED, Method.MIXED, Method.ADAPTIVE),
            new Range(1, 3).arbitrary(),
            Arbitraries.of("1", "1e-3", "1e-9").map(BigDecimal::new))
        .as(Job::of);
  }

  /** Lemma 7. */
  @Property(tries = 36)
  @Tag(SLOW)
  void anyAdmissibleMeshErrsByHalfOfEpsilon(@ForAll("meshes") Mesh mesh) {
    Rational epsilon = Rational.of(mesh.epsilon());

    coverEach("k", mesh.k(), 4);
    assertAtMost(
        "the error of the mesh ≤ ε/2",
        integratorError(algorithm(mesh), epsilon),
        epsilon.multiply(Rational.HALF));
  }

  @Property(tries = 4)
  @Tag(SLOW)
  void theLargestEpsilonIsReachedToo(@ForAll("looseMeshes") Mesh mesh) {
    assertAtMost(
        "the error of the mesh ≤ 1/2",
        integratorError(algorithm(mesh), Rational.ONE),
        Rational.HALF);
  }

  /** The bits of Lemma 1 add at most the other half of ε, on any mesh. */
  @Property(tries = 7)
  @Tag(SLOW)
  void theCircuitErrsByAtMostEpsilon(@ForAll("gateMeshes") Mesh mesh) {
    Rational epsilon = Rational.of(mesh.epsilon());

    assertAtMost(
        "the circuit's error ≤ ε", wholeError(algorithm(mesh), epsilon, Level.GATES), epsilon);
  }

  /** The algorithm on steps that are checked against Eq. (42), with the bits of Lemma 1. */
  private Algorithm algorithm(Mesh mesh) {
    Hamiltonian hamiltonian = Models.read(mesh.sample());
    int sparsity = Sparsity.of(hamiltonian);
    Rational epsilon = Rational.of(mesh.epsilon());
    Rational duration = Models.duration(hamiltonian);
    UpsilonProfile upsilon =
        new SmoothnessBounds(hamiltonian, Models.EXECUTION)
            .upsilon(mesh.k(), 0, hamiltonian.interval());
    FixedOrderSteps region = admissible(mesh, sparsity, upsilon);
    VariableSteps lemma = VariableSteps.of(mesh.k(), sparsity, epsilon.toRatio(), region.steps());
    for (EqualSteps run : region.runs()) {
      Ratio peak = Peaks.on(upsilon, Replay.WHOLE, run).toRatio();
      assertThat(lemma.allows(peak, run.length().multiply(duration).toRatio()))
          .as("Eq. (42)")
          .isTrue();
    }
    OraclePrecision oracle =
        Job.of(mesh.sample(), Method.CONSTANT, mesh.k(), mesh.epsilon()).plan().oracle();
    return subject.algorithm(hamiltonian, new Schedule(List.of(region)), oracle);
  }

  /** Raises a guess at r until the steps that it allows are no more. */
  private static FixedOrderSteps admissible(Mesh mesh, int sparsity, UpsilonProfile upsilon) {
    List<Rational> ends = mesh.ends();
    double duration = mesh.sample().interval().length().doubleValue();
    for (double guess = 1; ; ) {
      double rate = Printed.rate(mesh.k(), sparsity, mesh.epsilon().doubleValue(), guess);
      List<EqualSteps> runs = new ArrayList<>();
      for (int i = 0; i < mesh.cells().size(); i++) {
        Rational width = ends.get(i + 1).subtract(ends.get(i));
        double area =
            Peaks.between(upsilon, ends.get(i), ends.get(i + 1)).multiply(width).approximate()
                * duration;
        long count = 1 + (long) (area * rate * mesh.cells().get(i).quarters() / 3.999);
        runs.add(EqualSteps.across(ends.get(i), ends.get(i + 1), BigInteger.valueOf(count)));
      }
      FixedOrderSteps region = new FixedOrderSteps(Replay.WHOLE, mesh.k(), runs);
      if (region.steps().doubleValue() <= guess) {
        return region;
      }
      guess = region.steps().doubleValue();
    }
  }

  @Property(tries = 40)
  void unequalStepsAndOrdersAreTakenAsGiven(@ForAll("coarseMeshes") Mesh mesh) {
    List<Rational> ends = mesh.ends();
    List<FixedOrderSteps> regions = new ArrayList<>();
    for (int i = 0; i < mesh.cells().size(); i++) {
      EqualSteps run =
          EqualSteps.across(
              ends.get(i), ends.get(i + 1), BigInteger.valueOf(mesh.cells().get(i).quarters() / 3));
      regions.add(new FixedOrderSteps(Replay.WHOLE, mesh.k() + i % 2, List.of(run)));
    }
    Schedule schedule = new Schedule(regions);
    Algorithm algorithm =
        subject.algorithm(Models.read(mesh.sample()), schedule, Replay.oracle(10, 20));

    Textbook.assertSame(
        "the distance from the product in Eq. (43)",
        Textbook.dense(algorithm.unrounded(Algorithm.DOUBLES, Models.EXECUTION)),
        Replay.of(mesh.sample(), schedule));
  }

  /**
   * Regions of two orders share ε out, so it is the sum of Eq. (46) over all steps that must fit.
   */
  @Property(tries = 25)
  @Tag(PLANS)
  void everyMethodLaysAMeshThatTheLemmaCovers(@ForAll("plans") Job job) {
    SimulationPlan plan = job.plan();
    List<FixedOrderSteps> regions = plan.schedule().regions();
    double sum = 0;
    for (int i = 0; i < regions.size(); i++) {
      FixedOrderSteps region = regions.get(i);
      boolean first = i == 0 || !regions.get(i - 1).subinterval().equals(region.subinterval());
      boolean last =
          i + 1 == regions.size() || !regions.get(i + 1).subinterval().equals(region.subinterval());
      Rational time = first ? region.subinterval().from() : regions.get(i - 1).end();
      for (EqualSteps run : region.runs()) {
        assertThat(run.start()).as("each step starts where the last one ends").isEqualTo(time);
        time = run.end();
        double area =
            Peaks.on(plan.planned().upsilon().get(i), region.subinterval(), run).approximate()
                * run.length().approximate()
                * plan.duration().approximate();
        double x =
            12.0
                * plan.sparsity()
                * plan.sparsity()
                * region.k()
                * Textbook.growth(region.k())
                * area;
        assertThat(2 * Math.sqrt(2) * x).as("Eq. (45)").isLessThan(1.5);
        sum += run.count().doubleValue() * 2 * Math.pow(x, 2 * region.k() + 1);
      }
      assertThat(!last || time.equals(region.subinterval().to()))
          .as("the subinterval is covered")
          .isTrue();
      checkBounds(plan, region, plan.planned().upsilon().get(i));
    }

    cover("jumps", plan.gaps().isPresent());
    assertAtMost(
        "Σ Eq. (46) ≤ the integrator's share of ε",
        Rational.of(BigDecimal.valueOf(sum)),
        job.share(plan.gaps().isPresent() ? 3 : 2));
  }

  private static void checkBounds(
      SimulationPlan plan, FixedOrderSteps region, UpsilonProfile upsilon) {
    LeastUpsilon least = new LeastUpsilon(plan.hamiltonian(), region.subinterval().piece());
    for (EqualSteps run : Peaks.spread(region, 8)) {
      Interval time = Models.time(plan.hamiltonian(), run.start());
      LeastUpsilon.assertNotAbove(
          "Υ", least.at(2 * region.k(), time), Peaks.on(upsilon, region.subinterval(), run));
      least.assertBounded(plan, time);
    }
  }
}
