package dev.ordex.claims;

import dev.ordex.claims.support.Printed;
import dev.ordex.internal.circuit.Rotation;
import dev.ordex.internal.formula.Factor;
import dev.ordex.internal.formula.Splitting;
import dev.ordex.internal.formula.Suzuki;
import dev.ordex.internal.linalg.Evolved;
import dev.ordex.internal.linalg.Matrix;
import dev.ordex.internal.model.Basis;
import dev.ordex.internal.model.Hamiltonian;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.schedule.Oracle;
import dev.ordex.internal.schedule.Region;
import dev.ordex.internal.schedule.Schedule;
import dev.ordex.internal.schedule.Stretch;
import dev.ordex.internal.simulation.Algorithm;
import dev.ordex.internal.sparse.Col;
import dev.ordex.internal.sparse.Colouring;
import dev.ordex.internal.sparse.Decomposition;
import dev.ordex.internal.sparse.Entries;
import dev.ordex.spec.CoinTossing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Mistakes that an implementation could make, each with the property that must catch it. */
enum PlantedFault {
  WRONG_EXPONENT("2l+1 for 2l-1 in s_l", OrderProperties.class, PlantedFault.ORDER) {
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
      "H sampled at the start of each sub-step", OrderProperties.class, PlantedFault.ORDER) {
    @Override
    Subject plant() {
      return withSplitting(k -> new Suzuki(k, Suzuki::constant, Rational.ZERO));
    }
  },

  FROZEN_STEP("H sampled once for the whole step", OrderProperties.class, PlantedFault.ORDER) {
    @Override
    Subject plant() {
      Interval middle = Interval.ONE.scale(-1);
      return withFactors(
          (factors, terms) ->
              factors.stream().map(f -> new Factor(f.term(), middle, f.duration())).toList());
    }
  },

  NO_REVERSE_SWEEP(
      "the reverse sweep missing",
      StepErrorProperties.class,
      "theLeadingErrorOfU1IsItsCommutatorFormula") {
    @Override
    Subject plant() {
      return withFactors(
          (factors, terms) ->
              IntStream.range(0, factors.size())
                  .filter(i -> i % (2 * terms) < terms)
                  .mapToObj(factors::get)
                  .map(f -> new Factor(f.term(), f.time(), f.duration().scale(1)))
                  .toList());
    }
  },

  REVERSED_TIME("later times on the right", OrderProperties.class, PlantedFault.ORDER) {
    @Override
    Subject plant() {
      return withFactors(
          (factors, terms) ->
              IntStream.range(0, factors.size())
                  .mapToObj(i -> factors.get(factors.size() - 1 - i))
                  .toList());
    }
  },

  DROPPED_CONJUGATE("a dropped conjugate", DecompositionProperties.class, PlantedFault.SUM) {
    @Override
    Subject plant() {
      return withDecomposition(
          real ->
              new Decomposition(
                  real.problem(),
                  real.graphs(),
                  real.entries().stream()
                      .<Entries>map(
                          entries ->
                              (piece, x, y) -> entries.entry(piece, Math.min(x, y), Math.max(x, y)))
                      .toList(),
                  real.rounds(),
                  real.parts()));
    }
  },

  INVERTED_BASIS("T for T†", BasisChangesProperties.class, "eachTermActsInItsOwnBasis") {
    @Override
    Subject plant() {
      return new Subject() {
        @Override
        Matrix transform(Basis basis, int size, int bits) {
          return basis.matrix(size, bits).adjoint();
        }
      };
    }
  },

  LOST_COLOUR("one colour lost", DecompositionProperties.class, PlantedFault.SUM) {
    @Override
    Subject plant() {
      return withDecomposition(
          real ->
              new Decomposition(
                  real.problem(),
                  real.graphs(),
                  real.entries(),
                  real.rounds(),
                  real.parts().stream().filter(part -> part.colour().label() != 6).toList()));
    }
  },

  FEW_ROUNDS(
      "one round of coin tossing too few",
      DecompositionProperties.class,
      "localQueriesGiveEachEntryOneColour") {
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
      "eq:1d as it is printed",
      OneSparseCircuitProperties.class,
      "theCircuitAppliesTheExponentialAndClearsItsAncillas") {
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
      "a mesh time across a jump", PiecewiseProperties.class, "eachTimeIsReadOnItsOwnSideOfAJump") {
    @Override
    Subject plant() {
      return new Subject() {
        @Override
        Algorithm algorithm(Hamiltonian problem, Schedule schedule, Oracle oracle) {
          List<Region> unfenced =
              schedule.regions().stream()
                  .map(
                      r ->
                          new Region(
                              new Stretch(r.stretch().piece(), Rational.ZERO, Rational.ONE),
                              r.k(),
                              r.runs()))
                  .toList();
          return super.algorithm(problem, new Schedule(unfenced), oracle);
        }
      };
    }
  },

  NO_TAIL(
      "a radius without its series tails",
      PerturbationProperties.class,
      "aCoarsePropagatorEnclosesAFineOne") {
    @Override
    Subject plant() {
      return new Subject() {
        @Override
        Matrix ball(Evolved evolved) {
          return evolved.rounded();
        }
      };
    }
  };

  private static final String ORDER = "halvingAStepDividesItsErrorByTwoToTheOrder";
  private static final String SUM = "oneSparsePartsSumToEachTermAtAllTimes";

  final String description;
  final Class<? extends ClaimProperties> claim;
  final String property;

  PlantedFault(String description, Class<? extends ClaimProperties> claim, String property) {
    this.description = description;
    this.claim = claim;
    this.property = property;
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

  private static Subject withDecomposition(UnaryOperator<Decomposition> change) {
    return new Subject() {
      @Override
      Decomposition decomposition(Hamiltonian problem) {
        return change.apply(super.decomposition(problem));
      }
    };
  }
}
