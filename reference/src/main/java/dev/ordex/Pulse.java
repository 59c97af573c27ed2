package dev.ordex;

import dev.ordex.Description.Fields;
import dev.ordex.Description.Items;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * A sampled pulse for a {@link ProblemBuilder}, with the keys of a pulse in a problem file. It is
 * checked when the problem is built. Giving a key twice throws an {@link InvalidInputException} at
 * once.
 *
 * <pre>{@code
 * Pulse ramp = Pulse.values(List.of("0", "0.1+0.02i", "0.3")).withDt("0.5").withInterpolation("linear");
 * }</pre>
 */
public final class Pulse {
  private final Fields fields;

  private Pulse(Fields fields) {
    this.fields = fields;
  }

  /** Samples, each a real or complex constant expression. */
  public static Pulse values(List<String> samples) {
    return new Pulse(Fields.NONE.with("values", Description.texts(samples)));
  }

  /** Real samples, each with the exact value of its double, as in a .npy file. */
  public static Pulse values(double[] samples) {
    return values(
        Arrays.stream(samples)
            .mapToObj(x -> Double.isFinite(x) ? new BigDecimal(x).toString() : Double.toString(x))
            .toList());
  }

  /** Samples in a CSV or .npy file, which may hold their times too. */
  public static Pulse file(Path file) {
    return new Pulse(Fields.NONE).with("file", file.toString());
  }

  /** For each gap between knots, the coefficients of 1, (t - knot), (t - knot)², and so on. */
  public static Pulse polynomials(List<List<String>> coefficients) {
    Items gaps = new Items(coefficients.stream().map(Description::texts).toList());
    return new Pulse(Fields.NONE.with("polynomials", gaps));
  }

  /** The same pulse, with knots at these increasing times. */
  public Pulse withTimes(List<String> times) {
    return new Pulse(fields.with("times", Description.texts(times)));
  }

  /** The same pulse, with knots that are this far apart. */
  public Pulse withDt(String spacing) {
    return with("dt", spacing);
  }

  /** With {@link #withDt}: the time of the first knot. The default is 0. */
  public Pulse withStart(String time) {
    return with("start", time);
  }

  /** How samples are joined, which they all need: {@code hold}, {@code linear} or {@code cubic}. */
  public Pulse withInterpolation(String name) {
    return with("interpolation", name);
  }

  /** What it is outside its knots, {@code zero} or {@code hold}. By default that is refused. */
  public Pulse withOutside(String name) {
    return with("outside", name);
  }

  private Pulse with(String key, String value) {
    return new Pulse(fields.with(key, Description.text(value)));
  }

  Description description() {
    return fields;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Pulse pulse && fields.equals(pulse.fields);
  }

  @Override
  public int hashCode() {
    return fields.hashCode();
  }

  @Override
  public String toString() {
    return fields.toString();
  }
}
