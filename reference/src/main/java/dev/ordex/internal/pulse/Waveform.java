package dev.ordex.internal.pulse;

import dev.ordex.RefusalException;
import dev.ordex.UndefinedValueException;
import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.expr.Curve;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The real or the imaginary part of a pulse, at all times. Its regions are numbered as the gaps
 * are, with -1 before the first knot and the number of gaps after the last. A knot belongs to the
 * gap that it starts.
 */
public final class Waveform extends Curve {
  private final Pulse.Frame frame;
  private final Knots knots;
  private final Polynomials polynomials;

  /** The value that is held after the last knot. */
  private final Expr last;

  /** The value at that knot itself. */
  private final Expr atLastKnot;

  Waveform(String label, Pulse.Frame frame, Polynomials polynomials, Expr last, Expr atLastKnot) {
    super(label);
    this.frame = frame;
    this.knots = frame.knots();
    this.polynomials = polynomials;
    this.last = last;
    this.atLastKnot = atLastKnot;
  }

  public Knots knots() {
    return knots;
  }

  /** The analytic form in one region, or empty if there is no value there. */
  public Optional<Expr> in(int region, Expr argument) {
    if (region >= 0 && region < knots.gaps()) {
      return Optional.of(polynomials.at(region, argument.subtract(knots.get(region))));
    }
    return switch (frame.outside()) {
      case REFUSED -> Optional.empty();
      case ZERO -> Optional.of(Expr.ZERO);
      case HOLD -> Optional.of(held(region));
    };
  }

  /** The value at the end that is nearer to a region outside the knots. */
  public Expr held(int region) {
    return region < 0 && knots.gaps() > 0 ? polynomials.at(0, Expr.ZERO) : last;
  }

  /** What is assumed where the pulse is held there without being asked to. */
  public String heldStatement(int region) {
    return "the pulse "
        + frame.name()
        + " is held "
        + (region < 0 ? "before its first" : "after its last")
        + " knot, which its use passes only by the rounding of doubles";
  }

  /** The refusal of a use outside the knots; {@code when} says where, as in "at 3". */
  public RefusalException outside(String when) {
    return new UndefinedValueException(
            "the pulse "
                + frame.name()
                + " is used outside its knots "
                + when
                + "; they run from "
                + knots.describe())
        .withRemedy("give the pulse 'outside: zero' or 'outside: hold'");
  }

  @Override
  protected boolean switches() {
    return true;
  }

  @Override
  protected Optional<Expr> exactlyAt(Expr constant) {
    Interval rough = constant.value(2 * Interval.BASE_BITS);
    int region = (int) knots.below(rough);
    while (region < knots.gaps()) {
      Expr past = constant.subtract(knots.get(region + 1));
      int side = Constants.sign(past);
      if (side < 0) {
        break;
      }
      if (side == 0 && !past.isZero()) {
        return Optional.empty();
      }
      if (++region == knots.gaps() && side == 0) {
        return Optional.of(atLastKnot);
      }
    }
    return Optional.of(in(region, constant).orElseThrow(() -> outside("at " + constant)));
  }

  @Override
  protected Series apply(Series x) {
    Interval range = x.coefficient(0);
    int from = (int) knots.below(range);
    int to = (int) knots.above(range) - 1;
    if (from == to) {
      return in(from, x).orElseGet(() -> x.rough(Interval.ENTIRE));
    }
    List<Interval> values = new ArrayList<>();
    if (to == knots.gaps()) {
      values.add(Polynomials.relative(atLastKnot, range.bits()));
    }
    for (int region = from; region <= to; region++) {
      Interval part = region > from ? range.max(knots.enclose(region, range.bits())) : range;
      part = region < to ? part.min(knots.enclose(region + 1, range.bits())) : part;
      in(region, Series.constant(part, 0)).ifPresent(value -> values.add(value.coefficient(0)));
    }
    return x.rough(values.stream().reduce(Interval::hull).orElse(Interval.ENTIRE));
  }

  private Optional<Series> in(int region, Series x) {
    int bits = x.coefficient(0).bits();
    if (region < 0 || region >= knots.gaps()) {
      return in(region, Expr.ZERO)
          .map(value -> Series.constant(Polynomials.relative(value, bits), x.order()));
    }
    Series offset = x.add(Series.constant(knots.enclose(region, bits).negate(), x.order()));
    return Optional.of(Polynomials.evaluate(polynomials.enclose(region, bits), offset));
  }

  /** Derivatives are taken on pieces, where a pulse has been replaced by its form there. */
  @Override
  protected Expr slopeAt(Expr argument) {
    throw new UndefinedValueException(
        "the pulse " + frame.name() + " has no derivative at its knots");
  }
}
