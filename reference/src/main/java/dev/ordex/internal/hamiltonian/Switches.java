package dev.ordex.internal.hamiltonian;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.internal.expr.Atom;
import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.expr.Crossings;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.Levels;
import dev.ordex.internal.expr.Line;
import dev.ordex.internal.expr.Operation;
import dev.ordex.internal.expr.SignSearch.Finding;
import dev.ordex.internal.expr.SignSearch.Zeros;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.pulse.Waveform;
import dev.ordex.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Replaces each step, abs, floor and pulse by its form on one piece. One that switches inside the
 * piece is refused, and leaves a note of where the piece could be cut.
 */
final class Switches {
  private static final Levels INTEGERS = new Integers();

  private final PieceBuilder piece;
  private final TimeInterval interval;
  private final List<Supplier<Cuts>> notes = new ArrayList<>();

  /**
   * Times in order, strictly inside a piece.
   *
   * @param searched whether they took a search, since their argument is not linear in t
   */
  record Cuts(List<Expr> times, boolean searched) {}

  /** Where a time lies, as seen from a piece. An end counts as outside. */
  private enum Side {
    BEFORE,
    INSIDE,
    AFTER,
    UNDECIDED
  }

  Switches(PieceBuilder piece, TimeInterval interval) {
    this.piece = piece;
    this.interval = interval;
  }

  /** The times of the first switch that was met and can be placed. */
  Optional<Cuts> cuts() {
    for (Supplier<Cuts> note : notes) {
      Cuts cuts = note.get();
      if (!cuts.times().isEmpty()) {
        return Optional.of(cuts);
      }
    }
    return Optional.empty();
  }

  /** Does work. If it succeeds, the switches that it met were off, and need no cut. */
  Expr attempt(Supplier<Expr> work) {
    int before = notes.size();
    Expr result = work.get();
    notes.subList(before, notes.size()).clear();
    return result;
  }

  /** Notes that the piece could be cut at the zeros of a function, one of which is near a time. */
  void noteZeros(Expr function, Rational fraction) {
    notes.add(() -> new Cuts(Crossings.of(function, interval, fraction), true));
  }

  /** The form of an atom on the piece, given that of its argument. */
  Expr settle(Atom atom, Expr argument) {
    Operation operation = atom.operation();
    if (argument.rational().isPresent()) {
      return atom.at(argument);
    }
    if (operation == Operation.FLOOR) {
      return floor(piece.requireBounded(piece.requireDefined(argument)));
    }
    if (atom.curve().orElse(null) instanceof Waveform waveform) {
      return pulse(waveform, piece.requireDefined(argument));
    }
    if (operation != Operation.STEP && operation != Operation.ABS) {
      return atom.at(argument);
    }
    int sign = sign(operation, piece.requireDefined(argument));
    return operation == Operation.STEP
        ? Expr.of(sign > 0 ? 1 : 0)
        : argument.multiply(Rational.of(sign));
  }

  private Expr floor(Expr argument) {
    Expr base = Expr.of(Rational.of(piece.sample(argument).lower().toFixed(0, Round.DOWN)));
    Expr rest = argument.subtract(base);
    if (Line.of(rest).isEmpty()) {
      // Each integer between two values is crossed, and finding them one by one would take long.
      Interval other = rest.over(piece.clock().at(Rational.of(1, 8)));
      Crossings.requireFew((long) other.abs().lower().toDouble(Round.DOWN));
    }
    return base.add(Expr.of(region(rest, INTEGERS)));
  }

  private Expr pulse(Waveform waveform, Expr argument) {
    int region = (int) region(argument, waveform.knots());
    return waveform
        .in(region, argument)
        .or(() -> heldOverRounding(waveform, region, argument))
        .orElseThrow(
            () ->
                waveform.outside(
                    "from t = "
                        + interval.describe(Rational.ZERO)
                        + " to "
                        + interval.describe(Rational.ONE)));
  }

  /** The value at an outer knot, if the piece passes that knot only by its rounding. */
  private Optional<Expr> heldOverRounding(Waveform waveform, int region, Expr argument) {
    Interval range = argument.over(piece.clock().between(Rational.ZERO, Rational.ONE));
    if (!waveform.knots().endsWithinRounding(region, range)) {
      return Optional.empty();
    }
    piece.assume(waveform.heldStatement(region));
    return Optional.of(waveform.held(region));
  }

  /** The index of the highest level that the argument has reached, all through the piece. */
  private long region(Expr argument, Levels levels) {
    Optional<Line> line = sloping(argument);
    long region;
    if (line.isPresent()) {
      Interval range = argument.over(piece.clock().between(Rational.ZERO, Rational.ONE));
      region = levels.below(range);
      Optional<Long> reached = cross(line.get(), levels, region, levels.above(range));
      if (reached.isPresent()) {
        return reached.get();
      }
    }
    region = levels.below(piece.sample(argument));
    // The argument is above this level at one time, so this refuses unless it is so throughout.
    hasReached(argument, levels, region);
    while (hasReached(argument, levels, region + 1)) {
      region++;
    }
    return region;
  }

  private boolean hasReached(Expr argument, Levels levels, long index) {
    return levels
        .level(index)
        .map(argument::subtract)
        .filter(excess -> excess.isZero() || sign(Operation.STEP, excess) > 0)
        .isPresent();
  }

  /** The region of a line that lies between two levels, unless algebra cannot decide it. */
  private Optional<Long> cross(Line line, Levels levels, long below, long above) {
    Breakpoints.requireFew(above - below - 3);
    Side passed = Constants.sign(line.slope()) > 0 ? Side.BEFORE : Side.AFTER;
    List<Expr> inside = new ArrayList<>();
    long region = below;
    boolean decided = true;
    for (long index = below + 1; index < above; index++) {
      Expr time = line.timeOf(levels.level(index).orElseThrow());
      Side side = side(time);
      decided &= side != Side.UNDECIDED;
      region = side == passed ? index : region;
      if (side == Side.INSIDE) {
        inside.add(time);
      }
    }
    if (!inside.isEmpty()) {
      if (passed == Side.AFTER) {
        Collections.reverse(inside);
      }
      throw switchesAt(inside);
    }
    return decided ? Optional.of(region) : Optional.empty();
  }

  private RefusalException switchesAt(List<Expr> times) {
    notes.add(() -> new Cuts(times, false));
    return new InvalidInputException("the term switches at t = " + times.get(0));
  }

  private static Optional<Line> sloping(Expr argument) {
    return Line.of(argument).filter(line -> Constants.sign(line.slope()) != 0);
  }

  private Side side(Expr time) {
    if (time.equals(interval.start()) || time.equals(interval.end())) {
      return time.equals(interval.start()) ? Side.BEFORE : Side.AFTER;
    }
    int fromStart = Constants.sign(time.subtract(interval.start()));
    int fromEnd = Constants.sign(time.subtract(interval.end()));
    if (fromStart == 0 || fromEnd == 0) {
      return Side.UNDECIDED;
    }
    return fromStart < 0 ? Side.BEFORE : fromEnd > 0 ? Side.AFTER : Side.INSIDE;
  }

  /** The sign that the argument of a step or an abs keeps inside the piece. */
  private int sign(Operation operation, Expr argument) {
    // Of many switches, nearly all are far from this piece and need no search.
    int sign = piece.signThroughout(argument);
    sign = sign != 0 ? sign : sloping(argument).map(line -> sign(argument, line)).orElse(0);
    if (sign != 0) {
      return sign;
    }
    String written = Spelling.quote(operation.label() + "(" + argument + ")");
    sign =
        argument.isConstant()
            ? Constants.sign(argument)
            : search(argument, operation == Operation.STEP, written);
    if (sign == 0) {
      throw new InvalidInputException("the argument of " + written + " cannot be told from zero");
    }
    return sign;
  }

  private int sign(Expr argument, Line line) {
    Expr zero = line.timeOf(Expr.ZERO);
    return switch (side(zero)) {
      case BEFORE -> Constants.sign(line.slope());
      case AFTER -> -Constants.sign(line.slope());
      case UNDECIDED -> 0;
      case INSIDE -> {
        piece.noteCrossing(argument);
        throw switchesAt(List.of(zero));
      }
    };
  }

  private int search(Expr argument, boolean step, String written) {
    Finding finding = piece.search(argument, Zeros.ALLOWED);
    if (finding.crossing().isPresent()) {
      noteZeros(argument, finding.crossing().get());
      throw new InvalidInputException(
              written
                  + (step ? " may jump" : " may have a kink")
                  + " near t = "
                  + piece.describe(finding.crossing().get())
                  + ", at a time that cannot be isolated")
          .withRemedy("list that time exactly under breakpoints");
    }
    // A step is on at zero, so it is not off until its argument is known to be below that.
    if (step && finding.sign() < 0 && piece.witness(argument).isEmpty()) {
      return 0;
    }
    if (!finding.proved()) {
      piece.assume(written + " switches exactly at a breakpoint or an end, and not just beside it");
    }
    return finding.sign();
  }

  /** The levels of floor. An index past any limit stands for all that lie beyond it. */
  private static final class Integers implements Levels {
    private static final double FAR = 0x1p60;

    @Override
    public Optional<Expr> level(long index) {
      return Optional.of(Expr.of(index));
    }

    @Override
    public long below(Interval x) {
      return (long) Math.ceil(Math.max(-FAR, x.lower().toDouble(Round.DOWN))) - 1;
    }

    @Override
    public long above(Interval x) {
      return (long) Math.floor(Math.min(FAR, x.upper().toDouble(Round.UP))) + 1;
    }
  }
}
