package dev.ordex.internal.report;

import dev.ordex.Verdict;
import dev.ordex.Wording;
import dev.ordex.internal.bound.CertifiedSteps;
import dev.ordex.internal.format.file.JsonWriter;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.paper.suzuki.Splitting;
import dev.ordex.internal.runtime.Option;
import dev.ordex.internal.text.Numbers;
import dev.ordex.internal.trotter.TrotterProduct;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A bound on a product formula's error, as {@code bound} prints it.
 *
 * @param epsilon what the bound is compared with
 */
public record BoundReport(
    Hamiltonian hamiltonian, int order, CertifiedSteps bound, BigDecimal epsilon, PaperCount paper)
    implements Document {
  @Override
  public List<String> assumed() {
    return Stream.concat(hamiltonian.assumed().stream(), paper.assumed().stream())
        .distinct()
        .toList();
  }

  private BigInteger exponentials() {
    return new TrotterProduct(hamiltonian, Splitting.ofOrder(order), bound.steps()).exponentials();
  }

  @Override
  public void write(JsonWriter out, Wording wording) {
    out.key("verdict").text(bound.atMost(epsilon).name().toLowerCase(Locale.ROOT));
    out.order(order);
    out.key("steps").count(bound.steps());
    out.key("errorBound").real(bound.errorBound());
    out.key("epsilon").real(epsilon);
    paper.write(out);
    out.key("exponentials").count(exponentials());
    out.key("degree").count(bound.degree());
    out.key("corrected").flag(bound.corrected());
    out.key("limited").flag(bound.limited());
    out.key("roughSteps").count(bound.roughSteps());
    out.assumed(assumed());
  }

  @Override
  public void summarise(Summary out) {
    out.line("Bound on a product formula's error")
        .problem(hamiltonian)
        .row("formula", Summary.formula(order))
        .row("steps", Numbers.count(bound.steps()));
    paper.summarise(out);
    out.row("exponentials", Numbers.count(exponentials()))
        .row("error ‖U - Ũ‖", "at most " + Numbers.text(bound.errorBound()))
        .row(
            "method",
            "commutators to degree " + bound.degree() + (bound.corrected() ? ", corrected" : ""));
    if (bound.limited()) {
      out.paragraph(
          "The next expansion outgrew its limit, so this bound is coarser than it could be. "
              + Option.NO_WORK_LIMIT
              + " lifts the limit on its work, but not that on its size.");
    }
    if (bound.roughSteps() > 0) {
      out.paragraph(
          "H is not smooth on "
              + Numbers.count(bound.roughSteps(), "step")
              + ", where it is compared with a polynomial. Steps that end on the breakpoints may"
              + " do better.");
    }
    out.assumed(assumed())
        .line(
            bound.atMost(epsilon) == Verdict.HOLDS
                ? "holds: the error is certainly at most " + Numbers.text(epsilon)
                : "undecided: the bound is above "
                    + Numbers.text(epsilon)
                    + ", though the true error may not be");
  }
}
