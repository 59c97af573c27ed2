package dev.ordex.internal.pulse;

import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.expr.Expr;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;

/** A complex function that is a polynomial between knots. A real one has no imaginary part. */
public record Pulse(Waveform re, Optional<Waveform> im) {
  /** What the two parts of a pulse share. */
  public record Frame(String name, Knots knots, Outside outside) {}

  /** How samples are joined. */
  public enum Interpolation {
    HOLD,
    LINEAR,
    /** Not-a-knot, and of degree n - 1 for n < 4 samples. */
    CUBIC
  }

  /**
   * The interpolant of samples.
   *
   * @param values one for each knot; or for {@code HOLD}, one for each gap
   */
  public static Pulse ofSamples(Frame frame, List<ComplexExpr> values, Interpolation how) {
    return of(
        frame,
        values,
        (label, part) -> {
          List<Expr> samples = values.stream().map(part).toList();
          Expr last = samples.get(samples.size() - 1);
          boolean ended = samples.size() == frame.knots().gaps() && frame.outside() == Outside.ZERO;
          Polynomials polynomials = interpolate(label, frame.knots(), samples, how);
          return new Waveform(label, frame, polynomials, last, ended ? Expr.ZERO : last);
        });
  }

  /** For each gap, the coefficients of 1, (t - knot), (t - knot)², and so on. */
  public static Pulse ofPolynomials(Frame frame, List<List<ComplexExpr>> coefficients) {
    return of(
        frame,
        coefficients.stream().flatMap(List::stream).toList(),
        (label, part) -> {
          Polynomials polynomials =
              new Polynomials.Exact(gap -> coefficients.get(gap).stream().map(part).toList());
          int gap = frame.knots().gaps() - 1;
          Expr last = polynomials.at(gap, frame.knots().width(gap));
          return new Waveform(label, frame, polynomials, last, last);
        });
  }

  private static Pulse of(
      Frame frame,
      List<ComplexExpr> data,
      BiFunction<String, Function<ComplexExpr, Expr>, Waveform> waveform) {
    boolean real = data.stream().allMatch(value -> value.im().isZero());
    return real
        ? new Pulse(waveform.apply(frame.name(), ComplexExpr::re), Optional.empty())
        : new Pulse(
            waveform.apply(frame.name() + ".re", ComplexExpr::re),
            Optional.of(waveform.apply(frame.name() + ".im", ComplexExpr::im)));
  }

  private static Polynomials interpolate(
      String label, Knots knots, List<Expr> samples, Interpolation how) {
    if (how == Interpolation.HOLD || samples.stream().allMatch(samples.get(0)::equals)) {
      return new Polynomials.Exact(gap -> List.of(samples.get(gap)));
    }
    IntFunction<Expr> chord =
        gap -> samples.get(gap + 1).subtract(samples.get(gap)).divide(knots.width(gap));
    if (how == Interpolation.LINEAR || samples.size() == 2) {
      return new Polynomials.Exact(gap -> List.of(samples.get(gap), chord.apply(gap)));
    }
    if (samples.size() > 3) {
      return new Spline(label, knots, samples);
    }
    Expr bend = chord.apply(1).subtract(chord.apply(0)).divide(knots.get(2).subtract(knots.get(0)));
    return new Polynomials.Exact(
        gap ->
            List.of(
                samples.get(gap),
                chord.apply(gap).subtract(bend.multiply(knots.width(gap))),
                bend));
  }

  /** This pulse as a function of a real expression. */
  public ComplexExpr at(Expr argument) {
    return new ComplexExpr(re.of(argument), im.map(part -> part.of(argument)).orElse(Expr.ZERO));
  }
}
