package dev.ordex.internal.samples;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * A random problem. It prints as its problem file, and evaluates its own terms without ordex.
 *
 * @param dimensions the levels of each subsystem
 * @param frame the interval in which peaks, zeros and jumps are placed
 * @param interval the interval of the evolution: the frame, or a part of it
 */
public record Sample(
    List<Integer> dimensions, List<SampleTerm> terms, Window frame, Window interval) {
  /** Copies the lists. */
  public Sample {
    dimensions = List.copyOf(dimensions);
    terms = List.copyOf(terms);
  }

  /** A problem on qubits. */
  public Sample(int qubits, List<SampleTerm> terms, Window frame, Window interval) {
    this(Collections.nCopies(qubits, 2), terms, frame, interval);
  }

  /** The number of qubits, with a larger subsystem counted as the fewest that hold it. */
  public int qubits() {
    return dimensions.stream()
        .mapToInt(levels -> Integer.SIZE - Integer.numberOfLeadingZeros(levels - 1))
        .sum();
  }

  static boolean isQubits(List<Integer> dimensions) {
    return dimensions.stream().allMatch(levels -> levels == 2);
  }

  /** The number of basis states. */
  public int size() {
    return size(dimensions);
  }

  static int size(List<Integer> dimensions) {
    return dimensions.stream().reduce(1, Math::multiplyExact);
  }

  /** The d of Definition 1, which is 0 where H is. */
  public int sparsity() {
    return terms.stream().mapToInt(term -> term.sparsity(size())).max().orElseThrow();
  }

  /** The same H over another interval. */
  public Sample during(Window part) {
    return new Sample(dimensions, terms, frame, part);
  }

  /** A problem of another length, whose peaks, zeros and jumps are still inside its interval. */
  public Sample lasting(BigDecimal length) {
    Window window = new Window(frame.start(), length);
    return new Sample(dimensions, terms, window, window);
  }

  /** The problem with only the terms from one index up to another. */
  public Sample only(int from, int to) {
    return new Sample(dimensions, terms.subList(from, to), frame, interval);
  }

  /** H_μ(t), in the basis in which it is sparse. */
  public Dense sparseTerm(int index, double time) {
    return terms.get(index).sparse(size(), frame, time);
  }

  /** T_μ† H_μ(t) T_μ. */
  public Dense term(int index, double time) {
    Dense change = terms.get(index).basis().matrix(size());
    return change.adjoint().times(sparseTerm(index, time)).times(change);
  }

  /** The times at which H or a derivative jumps, in order. */
  public List<BigDecimal> breakpoints() {
    return elements()
        .map(Element::shape)
        .filter(shape -> !shape.kind().isSmooth())
        .map(Shape::position)
        .distinct()
        .sorted()
        .map(frame::tenths)
        .filter(interval::surrounds)
        .toList();
  }

  /** The summands of all terms. */
  public Stream<Element> elements() {
    return terms.stream().flatMap(term -> term.elements().stream());
  }

  /** The problem file. One with pulses leaves its breakpoints to be found. */
  @Override
  public String toString() {
    return (isQubits(dimensions) ? "qubits: " + qubits() : "dimensions: " + dimensions)
        + "\ninterval: "
        + Window.text(List.of(interval.start(), interval.end()))
        + (breakpoints().isEmpty() || !pulses().isEmpty()
            ? pulses()
            : "\nbreakpoints: " + Window.text(breakpoints()))
        + "\nterms:\n"
        + terms.stream()
            .map(term -> "  - " + term.text(dimensions, frame) + "\n")
            .collect(joining());
  }

  private String pulses() {
    String lines =
        elements()
            .map(Element::shape)
            .filter(shape -> shape.kind().isPulse())
            .map(shape -> "\n  " + shape.pulse(frame))
            .distinct()
            .collect(joining());
    return lines.isEmpty() ? "" : "\npulses:" + lines;
  }
}
