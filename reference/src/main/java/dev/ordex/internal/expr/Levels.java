package dev.ordex.internal.expr;

import dev.ordex.internal.number.Interval;
import java.util.Optional;

/** The increasing values of its argument at which a function changes its form. */
public interface Levels {
  /** The level with an index, or empty past either end of them. */
  Optional<Expr> level(long index);

  /** The index of a high level that is surely below x, or the one before the first. */
  long below(Interval x);

  /** The index of a low level that is surely above x, or the one after the last. */
  long above(Interval x);
}
