package dev.ordex.internal.bound;

import dev.ordex.internal.bound.BallVector.Sparse;
import dev.ordex.internal.pauli.PauliString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The derivations of operators. An operator is a vector over <i>keys</i>, and a key numbers a
 * product of a Pauli string and a monomial. Strings are indexed by their bits, so that work on one
 * term does not grow with the rest of the system.
 */
final class Algebra {
  /** Remembered commutators are forgotten past this count, which takes about 100 MB. */
  private static final int MAX_REMEMBERED = 2_000_000;

  private static final int[] NO_MOVES = {};
  private static final int UNFORMED = -1;

  private final Monomials monomials;
  private final WorkBudget budget;
  private final List<PauliString> strings = new ArrayList<>();
  private final Map<PauliString, Integer> stringNumbers = new HashMap<>();
  private final Map<Integer, IntList> stringsOnBit = new HashMap<>();
  private final List<IntList> keysOfString = new ArrayList<>();
  private final PairIndex keys = new PairIndex();
  private final BallVector scratch = new BallVector();

  /** For each string, the last search that met it. */
  private final IntList lastMet = new IntList();

  private int searches;
  private int commutators;
  private PairIndex remembered = new PairIndex();
  private final List<int[]> rememberedMoves = new ArrayList<>();

  /** A linear map of operators that obeys the product rule. */
  interface Derivation {
    /** The keys so far that this may not take to zero. */
    IntList reach();

    /** The image of an operator, times a factor. */
    Sparse apply(Sparse operator, Ball factor);

    /** Adds a bound on the norm of that image to a polynomial in the sizes of the variables. */
    void charge(Sparse operator, Ball factor, BallVector polynomial);
  }

  Algebra(PauliModel model, WorkBudget budget) {
    this.monomials = new Monomials(model);
    this.budget = budget;
  }

  Monomials monomials() {
    return monomials;
  }

  PauliString string(int key) {
    return strings.get(keys.first(key));
  }

  int monomial(int key) {
    return keys.second(key);
  }

  int key(PauliString string, int monomial) {
    return key(number(string), monomial);
  }

  private int key(int string, int monomial) {
    int count = keys.size();
    int key = keys.of(string, monomial);
    if (key == count) {
      keysOfString.get(string).add(key);
      budget.requireRoom(count);
    }
    return key;
  }

  private int number(PauliString string) {
    int number = stringNumbers.computeIfAbsent(string, unseen -> strings.size());
    if (number == strings.size()) {
      strings.add(string);
      keysOfString.add(new IntList());
      lastMet.add(0);
      string
          .support()
          .forEach(bit -> stringsOnBit.computeIfAbsent(bit, none -> new IntList()).add(number));
    }
    return number;
  }

  /** A sum of parts as an operator. */
  Sparse operator(List<PauliModel.Part> parts) {
    for (PauliModel.Part part : parts) {
      int monomial = monomials.timesFunction(Monomials.ONE, part.function());
      scratch.add(key(part.string(), monomial), part.constant());
    }
    return scratch.drain();
  }

  /** The operator that is one key. */
  Sparse unit(int key) {
    scratch.add(key, Ball.ONE);
    return scratch.drain();
  }

  /** One operator plus a multiple of another. */
  Sparse sum(Sparse first, Sparse second, Ball factor) {
    scratch.add(first, Ball.ONE);
    scratch.add(second, factor);
    return scratch.drain();
  }

  /** Adds a bound on an operator's norm, times a factor, to a polynomial. */
  void charge(Sparse operator, Ball factor, BallVector polynomial) {
    for (int i = 0; i < operator.size(); i++) {
      polynomial.add(monomial(operator.place(i)), size(operator.value(i).multiply(factor)));
    }
  }

  private static Ball size(Ball value) {
    return new Ball(Math.abs(value.middle()), value.radius());
  }

  /** The derivative in time, ∂. */
  Derivation clock() {
    return new Clock();
  }

  /** X → -i[H, X], where H is the sum of the parts. */
  Derivation commutator(List<PauliModel.Part> parts) {
    return new Commutator(parts);
  }

  private final class Clock implements Derivation {
    @Override
    public IntList reach() {
      IntList reach = new IntList();
      budget.spend(keys.size());
      for (int key = 0; key < keys.size(); key++) {
        if (monomial(key) != Monomials.ONE) {
          reach.add(key);
        }
      }
      return reach;
    }

    @Override
    public Sparse apply(Sparse operator, Ball factor) {
      for (int i = 0; i < operator.size(); i++) {
        int key = operator.place(i);
        Ball value = operator.value(i).multiply(factor);
        List<Monomials.Multiple> derivative = monomials.derivative(monomial(key));
        budget.spend(1 + derivative.size());
        for (Monomials.Multiple part : derivative) {
          scratch.add(
              key(keys.first(key), part.monomial()), value.multiply(Ball.exactly(part.factor())));
        }
      }
      return scratch.drain();
    }

    @Override
    public void charge(Sparse operator, Ball factor, BallVector polynomial) {
      BallVector sizes = new BallVector();
      Algebra.this.charge(operator, factor, sizes);
      Sparse entries = sizes.entries();
      for (int i = 0; i < entries.size(); i++) {
        for (Monomials.Multiple part : monomials.derivative(entries.place(i))) {
          polynomial.add(part.monomial(), entries.value(i).multiply(Ball.exactly(part.factor())));
        }
      }
    }
  }

  private final class Commutator implements Derivation {
    private final int number = commutators++;
    private final List<PauliModel.Part> parts;
    private final Map<Integer, IntList> partsOnBit = new TreeMap<>();

    Commutator(List<PauliModel.Part> parts) {
      this.parts = parts;
      for (int part = 0; part < parts.size(); part++) {
        for (int bit : parts.get(part).string().support().toArray()) {
          partsOnBit.computeIfAbsent(bit, none -> new IntList()).add(part);
        }
      }
    }

    @Override
    public IntList reach() {
      IntList reach = new IntList();
      searches++;
      for (int bit : partsOnBit.keySet()) {
        IntList near = stringsOnBit.getOrDefault(bit, new IntList());
        for (int i = 0; i < near.size(); i++) {
          int string = near.get(i);
          if (lastMet.get(string) != searches) {
            lastMet.set(string, searches);
            IntList found = keysOfString.get(string);
            int count = moves(string).length == 0 ? 0 : found.size();
            budget.spend(1 + count);
            for (int j = 0; j < count; j++) {
              reach.add(found.get(j));
            }
          }
        }
      }
      return reach;
    }

    /**
     * Two ints for each part that anticommutes with a string: the part, and then their product as
     * {@link #product} gives it, or {@link #UNFORMED}.
     */
    private int[] moves(int string) {
      if (remembered.size() == MAX_REMEMBERED) {
        remembered = new PairIndex();
        rememberedMoves.clear();
      }
      int pair = remembered.of(number, string);
      if (pair == rememberedMoves.size()) {
        rememberedMoves.add(findMoves(strings.get(string)));
      }
      return rememberedMoves.get(pair);
    }

    private int[] findMoves(PauliString string) {
      // Two strings anticommute if they have different letters on an odd number of shared bits.
      IntList clashes = new IntList();
      for (int bit : string.support().toArray()) {
        IntList near = partsOnBit.get(bit);
        char letter = string.letter(bit);
        budget.spend(near == null ? 1 : 1 + near.size());
        for (int i = 0; near != null && i < near.size(); i++) {
          if (parts.get(near.get(i)).string().letter(bit) != letter) {
            clashes.add(near.get(i));
          }
        }
      }
      int[] sorted = clashes.toArray();
      Arrays.sort(sorted);
      IntList moves = new IntList();
      for (int i = 0; i < sorted.length; i++) {
        if (i + 1 < sorted.length && sorted[i + 1] == sorted[i]) {
          i++;
        } else {
          moves.add(sorted[i]);
          moves.add(UNFORMED);
        }
      }
      return moves.size() == 0 ? NO_MOVES : moves.toArray();
    }

    /** -iAP is a string with a sign. This gives twice its number, plus 1 if it is negated. */
    private int product(PauliModel.Part part, int string) {
      budget.spend(WorkBudget.PRODUCT);
      PauliString.Product product = part.string().multiply(strings.get(string));
      return 2 * number(product.string()) + (product.phase() == 1 ? 0 : 1);
    }

    @Override
    public Sparse apply(Sparse operator, Ball factor) {
      Ball twice = factor.add(factor);
      for (int i = 0; i < operator.size(); i++) {
        int key = operator.place(i);
        int[] moves = moves(keys.first(key));
        Ball value = operator.value(i).multiply(twice);
        budget.spend(1 + moves.length / 2);
        for (int move = 0; move < moves.length; move += 2) {
          PauliModel.Part part = parts.get(moves[move]);
          if (moves[move + 1] == UNFORMED) {
            moves[move + 1] = product(part, keys.first(key));
          }
          int monomial = monomials.timesFunction(monomial(key), part.function());
          Ball sign = Ball.exactly(moves[move + 1] % 2 == 0 ? 1 : -1);
          scratch.add(
              key(moves[move + 1] / 2, monomial), value.multiply(part.constant()).multiply(sign));
        }
      }
      return scratch.drain();
    }

    @Override
    public void charge(Sparse operator, Ball factor, BallVector polynomial) {
      Ball twice = factor.add(factor);
      for (int i = 0; i < operator.size(); i++) {
        int key = operator.place(i);
        int[] moves = moves(keys.first(key));
        Ball value = operator.value(i).multiply(twice);
        budget.spend(1 + moves.length / 4);
        for (int move = 0; move < moves.length; move += 2) {
          PauliModel.Part part = parts.get(moves[move]);
          polynomial.add(
              monomials.timesFunction(monomial(key), part.function()),
              size(value.multiply(part.constant())));
        }
      }
    }
  }
}
