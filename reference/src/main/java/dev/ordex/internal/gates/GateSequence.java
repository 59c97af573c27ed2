package dev.ordex.internal.gates;

import dev.ordex.internal.number.InputRounding;
import dev.ordex.internal.number.Magnitude;
import java.util.function.Consumer;

/** A sequence of gates, as a file gives it. */
public interface GateSequence {
  /** The file that the circuit is in. */
  String source();

  /** At least the number of gates. */
  double gates();

  /** Rough seconds for {@link #forEach} alone. */
  double secondsToList(int bits);

  /** Gives each gate in the order of acting, with angles that are good to 2^-bits. */
  void forEach(int bits, Consumer<Gate> action);

  /** How far what the file describes may be from the product of the gates. */
  Magnitude radius();

  /** What the digits of the angles surely leave open. */
  InputRounding rounding();

  /** That, and what short decimals or the writer's arithmetic may have added. */
  InputRounding roundingAtWorst();
}
