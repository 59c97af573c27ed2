package dev.ordex;

import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.observe.SampleTimes;
import dev.ordex.internal.text.Numbers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apfloat.Apfloat;

/**
 * The times at which expectation values are wanted. They may come in any order, and may repeat. A
 * job refuses one outside the problem's interval, unless it is an end but for the rounding of
 * doubles.
 */
public final class Times {
  /** 101 equally spaced times, from the start of the interval to its end. */
  static final Times STANDARD = new Times("the whole interval", SampleTimes::standard);

  private final String name;
  private final Function<Hamiltonian, SampleTimes> reader;

  private Times(String name, Function<Hamiltonian, SampleTimes> reader) {
    this.name = name;
    this.reader = reader;
  }

  /**
   * Times as they are typed on the command line: {@code 1,2.5,4}, or {@code start:end:count} with
   * both ends included. Each part is an expression, which may use the problem's parameters.
   */
  public static Times parse(String text) {
    return new Times(text, problem -> SampleTimes.parse(text, problem));
  }

  /**
   * Doubles, each of which stands for the decimal that it prints as.
   *
   * @throws InvalidInputException if one is NaN or infinite
   */
  public static Times of(double... times) {
    for (int i = 0; i < times.length; i++) {
      if (!Double.isFinite(times[i])) {
        throw new InvalidInputException("times[" + i + "] is NaN or infinite");
      }
    }
    return exactly(Arrays.stream(times).mapToObj(BigDecimal::valueOf).map(Rational::of).toList());
  }

  /** Exact times. */
  public static Times of(List<Apfloat> times) {
    return exactly(times.stream().map(Apfloats::rational).toList());
  }

  private static Times exactly(List<Rational> times) {
    return new Times(
        Numbers.count(times.size(), "time"),
        problem -> SampleTimes.of(times.stream().map(Expr::of).toList(), problem));
  }

  SampleTimes read(Hamiltonian problem) {
    return reader.apply(problem);
  }

  @Override
  public String toString() {
    return name;
  }
}
