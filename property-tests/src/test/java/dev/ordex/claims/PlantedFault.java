package dev.ordex.claims;

import dev.ordex.Engine;
import dev.ordex.claims.support.Models;
import dev.ordex.claims.support.Printed;
import dev.ordex.internal.hamiltonian.Basis;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.circuit.Rotation;
import dev.ordex.internal.paper.oracle.Col;
import dev.ordex.internal.paper.oracle.Colouring;
import dev.ordex.internal.paper.oracle.Decomposition;
import dev.ordex.internal.paper.oracle.Entries;
import dev.ordex.internal.paper.oracle.OneSparsePart;
import dev.ordex.internal.paper.plan.FixedOrderSteps;
import dev.ordex.internal.paper.plan.OraclePrecision;
import dev.ordex.internal.paper.plan.Schedule;
import dev.ordex.internal.paper.plan.Subinterval;
import dev.ordex.internal.paper.run.Algorithm;
import dev.ordex.internal.paper.suzuki.Factor;
import dev.ordex.internal.paper.suzuki.Splitting;
import dev.ordex.internal.paper.suzuki.Suzuki;
import dev.ordex.internal.taylor.Evolved;
import dev.ordex.spec.CoinTossing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Mistakes that an implementation could make, each with the properties that must catch it. */
enum PlantedFault {
  DO_NOTHING(
      "a simulator that does nothing",
      new Catcher(StepErrorProperties.class, "oneStepIsWithinItsBound"),
      new Catcher(StepCountProperties.class, "soManyStepsReachEpsilon"),
      new Catcher(ConstantStepsProperties.class, "theIntegratorErrsByAtMostHalfOfEpsilon"),
      new Catcher(ConstantStepsProperties.class, PlantedFault.RUN),
      new Catcher(PiecewiseProperties.class, PlantedFault.RUN),
      new Catcher(VariableStepsProperties.class, "anyAdmissibleMeshErrsByHalfOfEpsilon"),
      new Catcher(AdaptiveStepsProperties.class, PlantedFault.RUN)) {
    @Override
    Subject plant() {
      return withFactors(
          (factors, terms) ->
              factors.stream().map(f -> new Factor(f.term(), f.time(), Interval.ZERO)).toList());
    }
  },

  IDLE_CIRCUIT(
      "a circuit that rotates nothing",
      new Catcher(ConstantStepsProperties.class, PlantedFault.CIRCUIT),
      new Catcher(PiecewiseProperties.class, PlantedFault.CIRCUIT),
      new Catcher(VariableStepsProperties.class, PlantedFault.CIRCUIT),
      new Catcher(AdaptiveStepsProperties.class, PlantedFault.CIRCUIT)) {
    @Override
    Subject plant() {
      return new Subject() {
        @Override
        List<Rotation> rotations() {
          return List.of();
        }
      };
    }
  },

  DRIFTING_ENGINE(
      "a limb engine that is off by its whole tolerance",
      new Catcher(ConstantStepsProperties.class, PlantedFault.RUN)) {
    @Override
    Subject plant() {
      return new Subject() {
        @Override
        Evolved propagate(Hamiltonian hamiltonian, Engine engine, int bits) {
          Evolved real = super.propagate(hamiltonian, engine, bits);
          ComplexInterval drift = ComplexInterval.phase(Models.interval(Rational.HALF.pow(bits)));
          return engine == Engine.LIMBS
              ? new Evolved(real.rounded().multiply(drift), real.tails(), real.steps())
              : real;
        }
      };
    }
  },

  WRONG_EXPONENT("2l+1 for 2l-1 in s_l", new Catcher(OrderProperties.class, PlantedFault.ORDER)) {
    @Override
    Subject plant() {
      return new Subject() {
        @Override
        Interval constant(int level, int bits) {
          return Suzuki.constant(level + 1, bits);
        }
      };
    }
  },

  EARLY_SAMPLE(
      "H sampled at the start of each sub-step",
      new Catcher(OrderProperties.class, PlantedFault.ORDER)) {
    @Override
    Subject plant() {
      return withSplitting(k -> new Suzuki(k, Suzuki::constant, Rational.ZERO));
    }
  },

  FROZEN_STEP(
      "H sampled once for the whole step", new Catcher(OrderProperties.class, PlantedFault.ORDER)) {
    @Override
    Subject plant() {
      Interval middle = Interval.ONE.timesPowerOfTwo(-1);
      return withFactors(
          (factors, terms) ->
              factors.stream().map(f -> new Factor(f.term(), middle, f.duration())).toList());
    }
  },

  NO_REVERSE_SWEEP(
      "the reverse sweep missing",
      new Catcher(StepErrorProperties.class, "theLeadingErrorOfU1IsItsCommutatorFormula")) {
    @Override
    Subject plant() {
      return withFactors(
          (factors, terms) ->
              IntStream.range(0, factors.size())
                  .filter(i -> i % (2 * terms) < terms)
                  .mapToObj(factors::get)
                  .map(f -> new Factor(f.term(), f.time(), f.duration().timesPowerOfTwo(1)))
                  .toList());
    }
  },

  REVERSED_TIME(
      "later times on the right", new Catcher(OrderProperties.class, PlantedFault.ORDER)) {
    @Override
    Subject plant() {
      return withFactors(
          (factors, terms) ->
              IntStream.range(0, factors.size())
                  .mapToObj(i -> factors.get(factors.size() - 1 - i))
                  .toList());
    }
  },

  DROPPED_CONJUGATE(
      "a dropped conjugate", new Catcher(DecompositionProperties.class, PlantedFault.SUM)) {
    @Override
    Subject plant() {
      return withDecomposition(
          entries -> (piece, x, y) -> entries.entry(piece, Math.min(x, y), Math.max(x, y)),
          part -> true);
    }
  },

  INVERTED_BASIS(
      "T for T†", new Catcher(BasisChangesProperties.class, "eachTermActsInItsOwnBasis")) {
    @Override
    Subject plant() {
      return new Subject() {
        @Override
        MatrixBall transform(Basis basis, int size, int bits) {
          return basis.matrix(size, bits).adjoint();
        }
      };
    }
  },

  LOST_COLOUR("one colour lost", new Catcher(DecompositionProperties.class, PlantedFault.SUM)) {
    @Override
    Subject plant() {
      return withDecomposition(UnaryOperator.identity(), part -> part.colour().label() != 6);
    }
  },

  FEW_ROUNDS(
      "one round of coin tossing too few",
      new Catcher(DecompositionProperties.class, "localQueriesGiveEachEntryOneColour")) {
    @Override
    Subject plant() {
      return new Subject() {
        @Override
        Colouring colouring(Col col) {
          return new Colouring(col, Math.max(0, CoinTossing.rounds(col.qubits()) - 1));
        }
      };
    }
  },

  PRINTED_ROTATIONS(
      "Eq. (72) as it is printed",
      new Catcher(
          OneSparseCircuitProperties.class,
          "theCircuitAppliesTheExponentialAndClearsItsAncillas")) {
    @Override
    Subject plant() {
      return new Subject() {
        @Override
        List<Rotation> rotations() {
          return Printed.ROTATIONS;
        }
      };
    }
  },

  MESH_ACROSS_A_JUMP(
      "a mesh time across a jump",
      new Catcher(PiecewiseProperties.class, "eachTimeIsReadOnItsOwnSideOfAJump")) {
    @Override
    Subject plant() {
      return new Subject() {
        @Override
        Algorithm algorithm(Hamiltonian hamiltonian, Schedule schedule, OraclePrecision oracle) {
          List<FixedOrderSteps> unfenced =
              schedule.regions().stream()
                  .map(
                      r ->
                          new FixedOrderSteps(
                              new Subinterval(r.subinterval().piece(), Rational.ZERO, Rational.ONE),
                              r.k(),
                              r.runs()))
                  .toList();
          return super.algorithm(hamiltonian, new Schedule(unfenced), oracle);
        }
      };
    }
  },

  NO_TAIL(
      "a radius without its series tails",
      new Catcher(PerturbationProperties.class, "aCoarsePropagatorEnclosesAFineOne")) {
    @Override
    Subject plant() {
      return new Subject() {
        @Override
        MatrixBall ball(Evolved evolved) {
          return evolved.rounded();
        }
      };
    }
  };

  private static final String ORDER = "halvingAStepDividesItsErrorByTwoToTheOrder";
  private static final String SUM = "oneSparsePartsSumToEachTermAtAllTimes";
  private static final String RUN = "theRunErrsByAtMostEpsilon";
  private static final String CIRCUIT = "theCircuitErrsByAtMostEpsilon";

  /** A property that must fail once the fault is planted. */
  record Catcher(Class<? extends ClaimProperties> claim, String property) {
    @Override
    public String toString() {
      return claim.getSimpleName() + "." + property;
    }
  }

  final String description;

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  final List<Catcher> catchers;

  PlantedFault(String description, Catcher... catchers) {
    this.description = description;
    this.catchers = List.of(catchers);
  }

  /** The code under test, with this mistake in it. */
  abstract Subject plant();

  private static Subject withSplitting(IntFunction<Splitting> splittings) {
    return new Subject() {
      @Override
      Splitting splitting(int k) {
        return splittings.apply(k);
      }
    };
  }

  /** Rewrites the exponentials of each step, given those and the number of terms. */
  private static Subject withFactors(BiFunction<List<Factor>, Integer, List<Factor>> rewrite) {
    return withSplitting(
        k ->
            new Splitting() {
              @Override
              public void forEach(int terms, int bits, Consumer<Factor> action) {
                List<Factor> factors = new ArrayList<>();
                Suzuki.of(k).forEach(terms, bits, factors::add);
                rewrite.apply(factors, terms).forEach(action);
              }

              @Override
              public BigInteger count(int terms) {
                return Suzuki.of(k).count(terms);
              }
            });
  }

  /** Changes what each term's oracle reads, and keeps only some of the parts. */
  private static Subject withDecomposition(
      UnaryOperator<Entries> change, Predicate<OneSparsePart> kept) {
    return new Subject() {
      @Override
      Decomposition decomposition(Hamiltonian hamiltonian) {
        Decomposition real = super.decomposition(hamiltonian);
        return new Decomposition(
            hamiltonian,
            real.graphs(),
            real.entries().stream().map(change).toList(),
            real.rounds(),
            real.parts().stream().filter(kept).toList());
      }
    };
  }
}
