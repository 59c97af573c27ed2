package dev.ordex.internal.samples;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/**
 * Which problems to draw. Every draw is fitted to the limits and none is discarded. All choices are
 * independent, so each shrinks on its own.
 *
 * @param registers the choices of the levels of each subsystem, the simplest first
 * @param sparsity the largest d
 */
public record Recipe(
    List<List<Integer>> registers, Range terms, int sparsity, boolean basisChanges, Time time) {
  public static final int MAX_QUBITS = 4;
  public static final int MAX_TERMS = 3;
  public static final int MAX_SPARSITY = 4;

  /** The whole range of smooth problems. */
  public static final Recipe SMOOTH =
      new Recipe(qubits(1, MAX_QUBITS), new Range(1, MAX_TERMS), MAX_SPARSITY, true, Time.SMOOTH);

  /** The integers from one to another, inclusive. */
  public record Range(int least, int most) {
    /** Draws uniformly, and shrinks toward the least. */
    public Arbitrary<Integer> arbitrary() {
      return Arbitraries.of(IntStream.rangeClosed(least, most).boxed().toList());
    }
  }

  /** How H may depend on time. */
  public enum Time {
    /** Not at all, for H is zero. */
    ZERO,
    /** Not at all, and no term is zero. */
    CONSTANT,
    /** Smoothly, and no term is zero. */
    NONZERO,
    /** Smoothly, with constant and zero H among the draws. */
    SMOOTH,
    /** With at least one jump. */
    JUMPS,
    /** With at least one sampled pulse, and perhaps jumps. */
    PULSES
  }

  public Recipe withQubits(int least, int most) {
    return new Recipe(qubits(least, most), terms, sparsity, basisChanges, time);
  }

  private static List<List<Integer>> qubits(int least, int most) {
    return IntStream.rangeClosed(least, most).mapToObj(n -> Collections.nCopies(n, 2)).toList();
  }

  /**
   * With a subsystem of more than two levels, and no more basis states than the most qubits have.
   */
  public Recipe withQudits() {
    List<List<Integer>> qudits =
        List.of(
            List.of(3),
            List.of(5),
            List.of(2, 3),
            List.of(4, 2),
            List.of(3, 3),
            List.of(2, 3, 2),
            List.of(3, 5));
    return new Recipe(qudits, terms, sparsity, basisChanges, time);
  }

  public Recipe withTerms(int least, int most) {
    return new Recipe(registers, new Range(least, most), sparsity, basisChanges, time);
  }

  public Recipe withSparsity(int most) {
    return new Recipe(registers, terms, most, basisChanges, time);
  }

  public Recipe withoutBasisChanges() {
    return new Recipe(registers, terms, sparsity, false, time);
  }

  public Recipe with(Time dependence) {
    return new Recipe(registers, terms, sparsity, basisChanges, dependence);
  }

  /** The problems. */
  public Arbitrary<Sample> samples() {
    Arbitrary<Window> windows =
        Combinators.combine(
                decimals("0", "0.25", "-0.7", "1.5", "3"),
                decimals("1", "0.5", "0.3", "0.8", "1.7"))
            .as(Window::new);
    return Combinators.combine(
            Arbitraries.of(registers),
            term().list().ofMinSize(terms.least()).ofMaxSize(terms.most()),
            windows,
            overrides())
        .as(
            (dimensions, drawn, window, override) -> {
              List<SampleTerm> fitted = new ArrayList<>();
              for (SampleTerm term : drawn) {
                fitted.add(fit(term, dimensions, override, fitted.isEmpty()));
              }
              return new Sample(dimensions, fitted, window, window);
            })
        .withoutEdgeCases();
  }

  private static Arbitrary<BigDecimal> decimals(String... values) {
    return Arbitraries.of(Stream.of(values).map(BigDecimal::new).toList());
  }

  /** What is done to every coefficient: chance alone would seldom make all of them constant. */
  private Arbitrary<UnaryOperator<Shape>> overrides() {
    UnaryOperator<Shape> constant =
        shape -> new Shape(Shape.Kind.CONSTANT, shape.amplitude(), 1, 1);
    UnaryOperator<Shape> zero = shape -> new Shape(Shape.Kind.CONSTANT, 0, 1, 1);
    return switch (time) {
      case ZERO -> Arbitraries.just(zero);
      case CONSTANT -> Arbitraries.just(constant);
      case NONZERO, JUMPS, PULSES -> Arbitraries.just(UnaryOperator.identity());
      case SMOOTH ->
          Arbitraries.frequency(
              Tuple.of(22, UnaryOperator.<Shape>identity()),
              Tuple.of(2, constant),
              Tuple.of(1, zero));
    };
  }

  private Arbitrary<SampleTerm> term() {
    Arbitrary<Integer> index = new Range(0, (1 << MAX_QUBITS) - 1).arbitrary();
    Arbitrary<Element> pauli = Combinators.combine(index, index, shape()).as(Element.Pauli::new);
    // Entries crowd into a few rows, or hardly any row would have more than two.
    Arbitrary<Integer> row = Arbitraries.oneOf(Arbitraries.of(0, 13), index);
    Arbitrary<Element> entry =
        Combinators.combine(row, index, Arbitraries.of(Element.Phase.class), shape())
            .as(Element.Entry::new);
    Arbitrary<BasisChange> basis =
        basisChanges
            ? Arbitraries.oneOf(
                Arbitraries.just(BasisChange.NONE), Arbitraries.of(BasisChange.class))
            : Arbitraries.just(BasisChange.NONE);
    return Combinators.combine(
            Arbitraries.oneOf(
                pauli.list().ofMinSize(1).ofMaxSize(4), entry.list().ofMinSize(1).ofMaxSize(8)),
            basis)
        .as(SampleTerm::new);
  }

  private Arbitrary<Shape> shape() {
    List<Shape.Kind> kinds =
        Stream.of(Shape.Kind.values())
            .filter(
                k -> k.isSmooth() || time == Time.PULSES || (time == Time.JUMPS && !k.isPulse()))
            .toList();
    return Combinators.combine(
            Arbitraries.of(kinds),
            Arbitraries.of(10, -10, 5, -5, 1, -2, 3, -7, 13, -16),
            new Range(1, 4).arbitrary(),
            new Range(1, 9).arbitrary())
        .as(Shape::new);
  }

  /** The first coefficient, made into the jump or the pulse that the recipe promises. */
  private Shape promised(Shape shape) {
    if (time == Time.JUMPS) {
      return new Shape(Shape.Kind.JUMP, shape.amplitude(), 1, shape.position());
    }
    List<Shape.Kind> pulses = Stream.of(Shape.Kind.values()).filter(Shape.Kind::isPulse).toList();
    Shape.Kind pulse = pulses.get(shape.rate() % pulses.size());
    return time == Time.PULSES ? new Shape(pulse, shape.amplitude(), 1, shape.position()) : shape;
  }

  /** Keeps each element that is new and leaves the term sparse enough, and at least one. */
  private SampleTerm fit(
      SampleTerm term, List<Integer> dimensions, UnaryOperator<Shape> override, boolean first) {
    int size = Sample.size(dimensions);
    List<Element> kept = new ArrayList<>();
    for (Element drawn : term.elements()) {
      Shape shape = override.apply(drawn.shape());
      shape = first && kept.isEmpty() ? promised(shape) : shape;
      List<Element> parts = drawn.fitted(dimensions, shape);
      List<Element> grown = Stream.concat(kept.stream(), parts.stream()).toList();
      if (kept.stream().noneMatch(parts.get(0)::coincides)
          && new SampleTerm(grown, term.basis()).sparsity(size) <= sparsity) {
        kept.addAll(parts);
      } else if (kept.isEmpty()) {
        // A ladder operator and its adjoint fill two places of a row, and num fills one.
        kept.add(new Element.Ladder(dimensions, 0, 0, shape));
      }
    }
    boolean needsOtherSize =
        (term.basis() == BasisChange.HADAMARD && !Sample.isQubits(dimensions))
            || (term.basis() == BasisChange.MATRIX && size % 2 == 1);
    return new SampleTerm(kept, needsOtherSize ? BasisChange.QFT : term.basis());
  }
}
