package dev.ordex.internal.samples;

import java.math.BigDecimal;
import java.util.ArrayList;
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
 * @param sparsity the largest d
 */
public record Recipe(Range qubits, Range terms, int sparsity, boolean basisChanges, Time time) {
  public static final int MAX_QUBITS = 4;
  public static final int MAX_TERMS = 3;
  public static final int MAX_SPARSITY = 4;

  /** The whole range of smooth problems. */
  public static final Recipe SMOOTH =
      new Recipe(
          new Range(1, MAX_QUBITS), new Range(1, MAX_TERMS), MAX_SPARSITY, true, Time.SMOOTH);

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
    JUMPS
  }

  public Recipe withQubits(int least, int most) {
    return new Recipe(new Range(least, most), terms, sparsity, basisChanges, time);
  }

  public Recipe withTerms(int least, int most) {
    return new Recipe(qubits, new Range(least, most), sparsity, basisChanges, time);
  }

  public Recipe withSparsity(int most) {
    return new Recipe(qubits, terms, most, basisChanges, time);
  }

  public Recipe withoutBasisChanges() {
    return new Recipe(qubits, terms, sparsity, false, time);
  }

  public Recipe with(Time dependence) {
    return new Recipe(qubits, terms, sparsity, basisChanges, dependence);
  }

  /** The problems. */
  public Arbitrary<Sample> samples() {
    Arbitrary<Window> windows =
        Combinators.combine(
                decimals("0", "0.25", "-0.7", "1.5", "3"),
                decimals("1", "0.5", "0.3", "0.8", "1.7"))
            .as(Window::new);
    return Combinators.combine(
            qubits.arbitrary(),
            term().list().ofMinSize(terms.least()).ofMaxSize(terms.most()),
            windows,
            overrides())
        .as(
            (count, drawn, window, override) -> {
              List<SampleTerm> fitted = new ArrayList<>();
              for (SampleTerm term : drawn) {
                fitted.add(fit(term, count, override, time == Time.JUMPS && fitted.isEmpty()));
              }
              return new Sample(count, fitted, window, window);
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
      case NONZERO, JUMPS -> Arbitraries.just(UnaryOperator.identity());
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
        Stream.of(Shape.Kind.values()).filter(k -> k.isSmooth() || time == Time.JUMPS).toList();
    return Combinators.combine(
            Arbitraries.of(kinds),
            Arbitraries.of(10, -10, 5, -5, 1, -2, 3, -7, 13, -16),
            new Range(1, 4).arbitrary(),
            new Range(1, 9).arbitrary())
        .as(Shape::new);
  }

  /** Keeps each element that is new and leaves the term sparse enough; the first always is. */
  private SampleTerm fit(SampleTerm term, int count, UnaryOperator<Shape> override, boolean jump) {
    List<Element> kept = new ArrayList<>();
    for (Element drawn : term.elements()) {
      Shape shape = override.apply(drawn.shape());
      if (jump && kept.isEmpty()) {
        shape = new Shape(Shape.Kind.JUMP, shape.amplitude(), 1, shape.position());
      }
      Element element = drawn.fitted(count, shape);
      if (kept.stream().noneMatch(element::coincides)) {
        kept.add(element);
        if (new SampleTerm(kept, term.basis()).sparsity(1 << count) > sparsity) {
          kept.remove(kept.size() - 1);
        }
      }
    }
    return new SampleTerm(kept, term.basis());
  }
}
