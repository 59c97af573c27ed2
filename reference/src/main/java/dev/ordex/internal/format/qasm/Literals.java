package dev.ordex.internal.format.qasm;

import dev.ordex.internal.format.file.Digits;
import dev.ordex.internal.number.InputRounding;
import dev.ordex.internal.number.InputRounding.Limit;
import dev.ordex.internal.number.Magnitude;
import java.math.BigDecimal;

/** Infers from a circuit's decimals how far each may be from the number that its writer had. */
final class Literals {
  /** A file whose longest decimals have so many digits was surely rounded. */
  private static final int ROUNDED_FROM = 6;

  /** With so many, it may have been; 0.25 and 0.125 are taken to be meant exactly. */
  private static final int DOUBTFUL_FROM = 4;

  /** Rounding ends in so many zeros only once in 10,000 times. */
  private static final double EXACT_IF_SHORT_BY = 1e-4;

  /** Fewer digits than these fit some float whatever they are. */
  private static final int SINGLE_FROM = 7;

  /** An angle is a product of a few numbers, such as a coefficient and a duration. */
  private static final int OPERATIONS = 8;

  private final Digits digits = new Digits();
  private int places;
  private int longOnes;

  /** How many of the first long ones could all be floats. */
  private int singles;

  private boolean shortPi;
  private double mostOffPi;
  private boolean fullPi;

  void see(BigDecimal literal) {
    if (isFullPi(literal)) {
      fullPi = true;
      return;
    }
    digits.see(literal);
    places = Math.max(places, literal.precision() > 1 ? literal.scale() : 0);
    if (literal.precision() >= SINGLE_FROM) {
      longOnes++;
      singles += singles == longOnes - 1 && InputRounding.couldBeSingle(literal) ? 1 : 0;
    }
    double off = offPi(literal).toDouble();
    shortPi |= off > 0;
    mostOffPi = Math.max(mostOffPi, off);
  }

  boolean areRounded() {
    return digits.significant() >= ROUNDED_FROM;
  }

  /**
   * What rounding, even to a short format, a typed π or the writer's own arithmetic may have done.
   */
  Magnitude atWorst(BigDecimal literal) {
    Magnitude printed = areDoubtful() || isFullPi(literal) ? lastPlace(literal) : Magnitude.ZERO;
    Magnitude size = Magnitude.of(Math.min(literal.doubleValue(), Double.MAX_VALUE));
    Magnitude computed =
        printed.isZero() || isFullPi(literal)
            ? Magnitude.ZERO
            : size.multiply(arithmetic().roundoff());
    return printed.max(offPi(literal)).add(computed.multiply(OPERATIONS));
  }

  /** What rounding to the file's format surely does to an angle of about 1. */
  double typical() {
    return areRounded() ? digits.halfUnit(BigDecimal.ONE).toDouble() : 0;
  }

  /** What {@link #atWorst} may come to for an angle of about 1. */
  double typicalAtWorst() {
    double printed = areDoubtful() ? digits.halfUnit(BigDecimal.ONE).toDouble() : 0;
    return Math.max(printed, mostOffPi) + OPERATIONS * arithmetic().roundoff().toDouble();
  }

  private boolean areDoubtful() {
    return Math.max(digits.significant(), places) >= DOUBTFUL_FROM;
  }

  /** What limits the literals as they are written. */
  Limit stored() {
    return digits.significant() >= InputRounding.DOUBLE_DIGITS || (fullPi && !areDoubtful())
        ? Limit.DOUBLE
        : Limit.ANGLES;
  }

  /** What limits them most, at worst. */
  Limit coarsest() {
    if (shortPi) {
      return Limit.ANGLES;
    }
    return arithmetic() == Limit.SINGLE && digits.significant() > SINGLE_FROM
        ? Limit.SINGLE
        : stored();
  }

  private Limit arithmetic() {
    return singles > 0 && singles == longOnes ? Limit.SINGLE : Limit.DOUBLE;
  }

  /** What rounding to the file's format does to a literal. */
  Magnitude lastPlace(BigDecimal literal) {
    if (isFullPi(literal)) {
      return Magnitude.of(Math.ulp(literal.doubleValue()));
    }
    Magnitude format = digits.halfUnit(literal);
    double own = StrictMath.pow(10, -literal.scale()) / 2;
    boolean exact =
        literal.signum() == 0
            || (literal.precision() < ROUNDED_FROM
                && format.toDouble() < 2 * EXACT_IF_SHORT_BY * own);
    return exact ? Magnitude.ZERO : format;
  }

  /** A library's own multiple of π/4 says nothing of how its user's angles were rounded. */
  private static boolean isFullPi(BigDecimal literal) {
    // A decimal below 0.1 is no such multiple, and making a double of it is slow.
    if (literal.precision() < InputRounding.DOUBLE_DIGITS
        || literal.scale() > literal.precision()) {
      return false;
    }
    double value = literal.doubleValue();
    return value < 7 && Math.IEEEremainder(value, Math.PI / 4) == 0;
  }

  /** The distance to a multiple of π/4, if the literal is that cut short, as 1.57 is. */
  private static Magnitude offPi(BigDecimal literal) {
    if (literal.precision() < 3 || literal.precision() >= InputRounding.DOUBLE_DIGITS) {
      return Magnitude.ZERO;
    }
    double value = literal.doubleValue();
    double off = Math.abs(Math.IEEEremainder(value, Math.PI / 4));
    boolean near = value > 0.5 && value < 7 && off <= StrictMath.pow(10, -literal.scale()) / 2;
    return near ? Magnitude.of(off) : Magnitude.ZERO;
  }
}
