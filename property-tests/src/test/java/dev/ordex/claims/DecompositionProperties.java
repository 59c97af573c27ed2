package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.claims.report.Claim;
import dev.ordex.claims.support.Chains;
import dev.ordex.claims.support.LeastUpsilon;
import dev.ordex.claims.support.Models;
import dev.ordex.claims.support.Parts;
import dev.ordex.claims.support.Textbook;
import dev.ordex.claims.support.TrotterCase;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Functions;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.paper.bounds.SmoothnessBounds;
import dev.ordex.internal.paper.oracle.Colour;
import dev.ordex.internal.paper.oracle.Colouring;
import dev.ordex.internal.paper.oracle.Decomposition;
import dev.ordex.internal.paper.oracle.OneSparsePart;
import dev.ordex.internal.paper.oracle.Sparsity;
import dev.ordex.internal.samples.Dense;
import dev.ordex.internal.samples.Recipe;
import dev.ordex.internal.samples.Recipe.Range;
import dev.ordex.internal.samples.Recipe.Time;
import dev.ordex.internal.samples.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tests(Claim.DECOMPOSITION)
class DecompositionProperties extends ClaimProperties {
  @Provide
  Arbitrary<Sample> samples() {
    return Arbitraries.oneOf(Recipe.SMOOTH.samples(), Recipe.SMOOTH.with(Time.JUMPS).samples());
  }

  @Provide
  Arbitrary<TrotterCase> trotterCases() {
    return TrotterCase.of(Recipe.SMOOTH, new Range(1, 2), new Range(1, 1));
  }

  @Provide
  Arbitrary<Chains> chains() {
    return Chains.arbitrary();
  }

  @Property(tries = 200)
  void oneSparsePartsSumToEachTermAtAllTimes(@ForAll("samples") Sample sample) {
    Hamiltonian hamiltonian = Models.read(sample);
    Decomposition decomposition = subject.decomposition(hamiltonian);
    int sparsity = Sparsity.of(hamiltonian);

    coverEach("qubits", sample.qubits(), 4);
    coverEach("d", sparsity, 4);
    assertThat(sparsity).isLessThanOrEqualTo(Math.max(1, sample.sparsity()));
    for (int term = 0; term < sample.terms().size(); term++) {
      List<OneSparsePart> parts = Parts.ofTerm(decomposition, term);
      assertThat(parts.stream().map(OneSparsePart::colour))
          .doesNotHaveDuplicates()
          .isSubsetOf(Colour.all(sample.qubits(), sparsity));
      assertThat(parts.stream().flatMap(part -> part.edges().stream())).doesNotHaveDuplicates();
      assertAtMost(
          "the parts that are not empty ≤ 6d²",
          Rational.of(parts.size()),
          Rational.of(6L * sparsity * sparsity));
      for (int piece = 0; piece < hamiltonian.pieces().size(); piece++) {
        Interval time =
            hamiltonian.pieces().get(piece).interval().clock(Models.BITS).at(Rational.of(3, 7));
        Dense sum = Dense.zero(sample.size());
        for (OneSparsePart part : parts) {
          assertThat(
                  part.edges().stream()
                      .flatMap(edge -> Stream.of(edge.low(), edge.high()).distinct()))
              .as("the rows of a one-sparse part")
              .doesNotHaveDuplicates();
          sum = sum.plus(Parts.asStored(decomposition, part, piece, time));
        }
        Textbook.assertSame(
            "the sum of the parts", sum, sample.sparseTerm(term, time.approximate()));
      }
    }
  }

  @Property(tries = 40)
  @Tag(SLOW)
  void thePartsAreSmooth(@ForAll("trotterCases") TrotterCase trotter) {
    Hamiltonian hamiltonian = trotter.problem();
    Decomposition decomposition = subject.decomposition(hamiltonian);
    LeastUpsilon upsilon = new LeastUpsilon(hamiltonian, 0);
    Rational lambda =
        new SmoothnessBounds(hamiltonian, Models.EXECUTION).lambda(trotter.k()).exact();
    int sparsity = Sparsity.of(hamiltonian);

    // Peaks are at tenths of the interval.
    for (int tenths = 0; tenths <= 10; tenths++) {
      Interval time = Models.time(hamiltonian, Rational.of(tenths, 10));
      for (int p = 0; p <= 2 * trotter.k(); p++) {
        List<MatrixBall> terms =
            upsilon.terms(p).stream()
                .map(term -> Models.at(term, trotter.sample().size(), time))
                .toList();
        Interval sum = Interval.ZERO;
        for (OneSparsePart part : decomposition.parts()) {
          MatrixBall term = terms.get(part.term());
          sum =
              sum.add(
                  part.edges().stream()
                      .map(edge -> term.entry(edge.low(), edge.high()).abs())
                      .reduce(Interval.ZERO, Interval::max));
        }
        assertAtMost(
            "(Σ‖H_μ,j^(p)‖)^(1/(p+1)) ≤ 6d²Λ",
            Functions.root(sum, p + 1),
            lambda.multiply(Rational.of(6L * sparsity * sparsity)));
        Interval whole = terms.stream().map(MatrixBall::norm).reduce(Interval.ZERO, Interval::add);
        LeastUpsilon.assertNotAbove("Λ", Functions.root(whole, p + 1), lambda);
      }
    }
  }

  @Property(tries = 150)
  void localQueriesGiveEachEntryOneColour(@ForAll("chains") Chains graph) {
    Colouring colouring = subject.colouring(graph.col());
    Map<Long, List<Long>> lists = graph.lists();
    Set<Long> labels = new TreeSet<>();

    for (long row : lists.keySet()) {
      List<Long> found = new ArrayList<>();
      for (Colour colour : Colour.all(graph.qubits(), graph.sparsity())) {
        OptionalLong partner = colouring.partner(colour, row);
        if (partner.isPresent()) {
          assertThat(colouring.partner(colour, partner.getAsLong()))
              .as("the other end's view of %s from %d", colour, row)
              .hasValue(row);
          found.add(partner.getAsLong());
          labels.add(colour.label());
        }
      }
      assertThat(found)
          .as("the entries of row %d", row)
          .containsExactlyInAnyOrderElementsOf(lists.get(row));
    }

    cover("62 qubits", graph.qubits() == 62);
    cover("no coin tossed", graph.rounds() == 0);
    cover("a chain beyond a row's reach", graph.chains().get(0).size() > graph.rounds() + 3, 40);
    cover("five labels or more", labels.size() >= 5);
    coverEach("d", graph.sparsity(), 4);
  }
}
