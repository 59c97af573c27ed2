package dev.ordex.internal.format.qasm;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A real expression in a gate's parameters.
 *
 * @param size the number of operations in it
 * @param integer its value, if it is made of whole-number literals alone
 */
record Angle(Function<Angle.Context, Interval> formula, int size, Optional<BigInteger> integer) {
  /**
   * What an angle's value depends on.
   *
   * @param slack how far each literal may be from what its writer had, if that is what is asked
   */
  record Context(
      int bits, List<Interval> parameters, Optional<Function<BigDecimal, Magnitude>> slack) {
    static Context exact(int bits) {
      return new Context(bits, List.of(), Optional.empty());
    }

    Context with(List<Interval> others) {
      return new Context(bits, others, slack);
    }
  }

  /** An enclosure, which is unbounded where the angle is not defined. */
  Interval value(Context context) {
    return formula.apply(context);
  }
}
