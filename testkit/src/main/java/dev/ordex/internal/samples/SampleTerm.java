package dev.ordex.internal.samples;

import static java.util.stream.Collectors.joining;

import dev.ordex.internal.samples.Dense.Complex;
import java.util.List;
import java.util.stream.IntStream;

/** One term T† H T, whose elements are all operators or all entries. */
public record SampleTerm(List<Element> elements, BasisChange basis) {
  /** Copies the list. */
  public SampleTerm {
    elements = List.copyOf(elements);
  }

  /** The most entries in a row. */
  public int sparsity(int size) {
    return IntStream.range(0, size)
        .map(
            row ->
                (int)
                    elements.stream()
                        .filter(element -> element.shape().amplitude() != 0)
                        .mapToInt(element -> element.column(row))
                        .filter(column -> column >= 0)
                        .distinct()
                        .count())
        .max()
        .orElseThrow();
  }

  Dense sparse(int size, Window frame, double time) {
    double[] values = elements.stream().mapToDouble(e -> e.shape().value(frame, time)).toArray();
    return Dense.of(
        size,
        (row, column) -> {
          Complex sum = Complex.ZERO;
          for (int e = 0; e < values.length; e++) {
            if (elements.get(e).column(row) == column) {
              sum = sum.plus(elements.get(e).factor(row, time).times(values[e]));
            }
          }
          return sum;
        });
  }

  String text(List<Integer> dimensions, Window frame) {
    boolean expression = !(elements.get(0) instanceof Element.Entry);
    String sum =
        elements.stream()
            .map(element -> element.text(dimensions.size(), frame))
            .collect(joining(expression ? " + " : ", "));
    String operator =
        expression ? "operator: \"" + sum.replace("+ -", "- ") + "\"" : "entries: [" + sum + "]";
    return "{"
        + operator
        + (basis == BasisChange.NONE ? "" : ", basis: " + basis.text(Sample.size(dimensions)))
        + "}";
  }
}
