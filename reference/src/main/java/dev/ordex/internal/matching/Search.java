package dev.ordex.internal.matching;

import dev.ordex.internal.pauli.PauliString.Product;
import dev.ordex.internal.runtime.Execution;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Looks for a move for each block of a circuit. It is a heuristic: a bad move can only make the
 * {@link Certificate} weak.
 */
final class Search {
  /** What a search may take a block that does not fit for. */
  enum Allowance {
    APPROXIMATIONS,
    FAULTS
  }

  /** The errors of a block's angles add up to at most about so many tolerances. */
  private static final double TOLERANCES_PER_BLOCK = 8;

  /** Sets of rotations that are tried on a block. That has sufficed for Qiskit, pytket and Cirq. */
  private static final int SETS_TRIED = 600;

  /** A compiler leaves many approximations, so only the first few are traced to an angle. */
  private static final int SMALL_CHANGES_TRACED = 16;

  /** Allows a fault on every wire in each sub-step of one step of order 4, and some more. */
  private static final int FAULTS_PER_WIRE = 6;

  private static final int LEAST_FAULTS = 200;

  /** A guess is followed until its wires have met so many more blocks. */
  private static final int BLOCKS_AHEAD = 24;

  private final BlockCircuit circuit;
  private final List<Block> blocks;
  private final Word word;
  private final Allowance allowance;
  private final double exact;
  private final Set<List<Product>> finalImages = new HashSet<>();
  private int approximations;
  private int faults;

  Search(BlockCircuit circuit, Word word, Allowance allowance) {
    this.circuit = circuit;
    this.blocks = circuit.blocks();
    this.word = word;
    this.allowance = allowance;
    this.exact = TOLERANCES_PER_BLOCK * circuit.tolerance();
    for (int bit = 0; bit < circuit.wiring().register().qubits(); bit++) {
      finalImages.add(images(word.clifford(), bit));
    }
  }

  private static List<Product> images(Tableau clifford, int wire) {
    return List.of(clifford.image(wire, Planes.X), clifford.image(wire, Planes.Z));
  }

  /** A move for each block, up to the first for which none is found. */
  List<Move> moves(Execution execution) {
    Position position = new Position(word, circuit.wiring().wires());
    List<Move> moves = new ArrayList<>();
    for (Block block : blocks) {
      Optional<Move> move = move(position, moves.size());
      if (move.isEmpty()) {
        break;
      }
      position.make(block, move.get());
      moves.add(move.get());
      execution.report("matching", (double) moves.size() / blocks.size());
    }
    return moves;
  }

  private Optional<Move> move(Position position, int index) {
    Frame frame = new Frame(position, blocks.get(index));
    Optional<Move> fit = fit(frame);
    if (fit.isPresent()) {
      return fit;
    }
    Guesses guesses = new Guesses(frame, exact);
    Optional<Move> near = guesses.approximation();
    if (near.isPresent()) {
      return approximations++ < SMALL_CHANGES_TRACED
          ? guesses.smallChange().map(guesses::withCulprit).or(() -> near)
          : near;
    }
    Optional<Move> unseen = beforeMeasurement(frame, guesses);
    if (unseen.isPresent()
        || allowance == Allowance.APPROXIMATIONS
        || faults++ > LEAST_FAULTS + FAULTS_PER_WIRE * circuit.wiring().wires()) {
      return unseen;
    }
    Optional<Move> best = best(position, index, guesses.faults()).map(guesses::withCulprit);
    return frame.block().wires() == 1 ? best.or(() -> Optional.of(guesses.asItIs())) : best;
  }

  /** The smallest set that fits: a rotation that is used too early can spoil a later block. */
  private Optional<Move> fit(Frame frame) {
    if (frame.block().wires() == 1) {
      Guesses all = new Guesses(frame, exact);
      return frame.miss(all.rest()) <= exact ? Optional.of(all.asItIs()) : Optional.empty();
    }
    return frame
        .firstChoice(Set.of(), SETS_TRIED, choice -> frame.miss(choice.rest()) <= exact)
        .map(choice -> frame.move(choice.rest(), choice.uses(), List.of()))
        .or(() -> frame.firstRun(exact));
  }

  /** The end of a measured wire that fits but for a rotation about Z. */
  private Optional<Move> beforeMeasurement(Frame frame, Guesses guesses) {
    Rotor rest = guesses.rest();
    if (frame.block().wires() == 2
        || !circuit.source().isMeasured()
        || rest.missBeforeMeasurement() >= Guesses.APPROXIMATION) {
      return Optional.empty();
    }
    List<Integer> turns = rest.removeClifford(1);
    List<Long> left = List.of(rest.removeOneQubitGates()[0], 0L, 0L);
    return Optional.of(new Move(guesses.asItIs().uses(), List.of(), turns, left, Optional.empty()));
  }

  /** The first of the guesses after which the fewest blocks fail. */
  private Optional<Move> best(Position position, int index, List<Move> guesses) {
    if (guesses.size() < 2) {
      return guesses.stream().findFirst();
    }
    Move best = guesses.get(0);
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < guesses.size() && fewest > 0; i++) {
      int failures = failures(new Position(position), index, guesses.get(i), fewest);
      if (failures < fewest) {
        fewest = failures;
        best = guesses.get(i);
      }
    }
    return Optional.of(best);
  }

  /**
   * Counts, up to a limit, the blocks that a guess can affect and that then fail or follow a
   * failure. Other faults cost every guess the same.
   */
  private int failures(Position position, int index, Move guess, int limit) {
    Block guessed = blocks.get(index);
    BitSet affected = new BitSet();
    BitSet failed = new BitSet();
    guessed.wireList().forEach(affected::set);
    position.make(guessed, guess);
    int failures = endsWell(position, guessed) ? 0 : 1;
    int met = 0;
    for (int i = index + 1; i < blocks.size() && met < BLOCKS_AHEAD && failures < limit; i++) {
      Block block = blocks.get(i);
      List<Integer> wires = block.wireList();
      met += wires.contains(guessed.first()) || wires.contains(guessed.second()) ? 1 : 0;
      boolean counts = wires.stream().anyMatch(affected::get);
      if (counts) {
        wires.forEach(affected::set);
      }
      if (wires.stream().anyMatch(failed::get) || !passes(position, block)) {
        wires.forEach(failed::set);
        failures += counts ? 1 : 0;
      }
    }
    return failures;
  }

  private boolean passes(Position position, Block block) {
    Frame frame = new Frame(position, block);
    Optional<Move> move = fit(frame).or(() -> new Guesses(frame, exact).approximation());
    move.ifPresent(found -> position.make(block, found));
    return move.isPresent() && endsWell(position, block);
  }

  /** Whether a block leaves its wire open, or with one of the problem's qubits as it should be. */
  private boolean endsWell(Position position, Block block) {
    return block.wires() == 2 || finalImages.contains(images(position.clifford(), block.first()));
  }
}
