package dev.ordex.internal.hamiltonian;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.expr.Domain;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.OperatorExpr;
import dev.ordex.internal.expr.Quotients;
import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.pauli.MatrixUnit;
import dev.ordex.internal.pauli.QuditGenerator;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.runtime.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Collects the parts of a problem, and checks that together they are a Hamiltonian. */
public final class HamiltonianBuilder {
  private static final String BACKWARDS =
      "to go back in time from a to b, negate H, write -t for t in it, and take the interval [-a, -b]";

  /** An estimate of what a piece keeps for each coefficient that varies: a few small maps. */
  private static final double BYTES_PER_PART = 1000;

  private final String source;
  private final Register register;
  private final TimeInterval interval;
  private final Breakpoints breakpoints;
  private final List<HamiltonianTerm> terms = new ArrayList<>();
  private final List<ImaginaryPart> imaginaryParts = new ArrayList<>();
  private final List<TermDomain> domains = new ArrayList<>();

  /** Where an expression of the term at some place is defined. */
  private record TermDomain(String place, Domain domain) {}

  /** An imaginary part that algebra alone did not cancel. */
  private record ImaginaryPart(String place, Generator generator, Expr value) {}

  /** Starts a problem over an interval that must have a positive length. */
  public HamiltonianBuilder(String source, Register register, TimeInterval interval) {
    int direction = Constants.sign(interval.duration());
    if (direction <= 0) {
      throw new InvalidInputException("the interval must end after it starts")
          .withRemedy(direction == 0 ? "" : BACKWARDS);
    }
    this.source = source;
    this.register = register;
    this.interval = interval;
    this.breakpoints = new Breakpoints(interval);
  }

  /** Adds a breakpoint, in any order. One that is an end or is already there changes nothing. */
  public void addBreakpoint(Expr time) {
    breakpoints.add(time);
  }

  /**
   * Has the term at a place refused unless the product of its coefficient and one of its values is
   * defined throughout, as written. Either may switch the other off.
   */
  public void requireDefined(String place, OperatorExpr coefficient, OperatorExpr value) {
    Domain domain = Domain.ofProduct(coefficient, value);
    if (!domain.conditions().isEmpty()) {
      domains.add(new TermDomain(place, domain));
    }
  }

  /** Adds a term. Generators are Hermitian, so it is Hermitian if its coefficients are real. */
  public void addTerm(
      String place, Map<? extends Generator, ComplexExpr> coefficients, Basis basis) {
    List<Summand> summands = new ArrayList<>();
    for (Map.Entry<? extends Generator, ComplexExpr> entry : coefficients.entrySet()) {
      ComplexExpr coefficient = entry.getValue();
      if (!coefficient.re().isZero()) {
        summands.add(new Summand(entry.getKey(), Quotients.cancel(coefficient.re())));
      }
      if (!coefficient.im().isZero()) {
        imaginaryParts.add(
            new ImaginaryPart(place, entry.getKey(), Quotients.cancel(coefficient.im())));
      }
    }
    terms.add(new HamiltonianTerm(place, summands, basis));
  }

  /** Checks the terms on each piece, and cuts a piece wherever one of them switches. */
  public Hamiltonian build(GivenBounds bounds) {
    List<Piece> pieces = new ArrayList<>();
    List<List<String>> assumptions = new ArrayList<>();
    while (pieces.size() < breakpoints.pieces()) {
      int index = pieces.size();
      PieceBuilder piece = new PieceBuilder(breakpoints.piece(index));
      try {
        pieces.add(piece.build(terms));
        assumptions.add(checkRest(piece));
      } catch (RefusalException refusal) {
        if (!breakpoints.sharpen(index, piece.crossing())) {
          cut(index, piece, refusal);
        }
        pieces.subList(Math.max(0, index - 1), pieces.size()).clear();
        assumptions.subList(pieces.size(), assumptions.size()).clear();
      }
    }
    List<String> assumed = assumptions.stream().flatMap(List::stream).distinct().toList();
    return new Hamiltonian(source, register, interval, terms, pieces, bounds, assumed);
  }

  /** Cuts a piece that was refused at the switches inside it, or else passes the refusal on. */
  private void cut(int index, PieceBuilder piece, RefusalException refusal) {
    Optional<Switches.Cuts> cuts;
    try {
      cuts = piece.cuts();
      cuts.ifPresent(times -> breakpoints.cut(index, times));
      long varying =
          terms.stream()
              .filter(
                  term ->
                      !term.summands().stream()
                          .allMatch(summand -> summand.coefficient().isConstant()))
              .mapToLong(term -> term.summands().size())
              .sum();
      Limits.requireMemory(
          BYTES_PER_PART * (varying + 1) * breakpoints.pieces(),
          "use fewer knots or a shorter interval");
    } catch (RefusalException tooMany) {
      throw tooMany.at(refusal.place().orElse(source));
    }
    if (cuts.isEmpty()) {
      throw refusal;
    }
  }

  /** Checks what the terms' real coefficients leave out, and returns all that the piece assumes. */
  private List<String> checkRest(PieceBuilder piece) {
    List<String> assumed = new ArrayList<>();
    for (ImaginaryPart part : imaginaryParts) {
      at(part.place(), () -> requireHermitian(part, piece, assumed));
    }
    for (TermDomain expression : domains) {
      at(expression.place(), () -> piece.require(expression.domain()));
    }
    assumed.addAll(0, piece.assumed());
    return assumed;
  }

  private static void at(String place, Runnable check) {
    try {
      check.run();
    } catch (RefusalException refusal) {
      throw refusal.at(place);
    }
  }

  private void requireHermitian(ImaginaryPart part, PieceBuilder piece, List<String> assumed) {
    Expr imaginary = piece.smooth(part.value());
    if (imaginary.isZero()) {
      return;
    }
    Optional<String> time = piece.witness(imaginary);
    if (time.isEmpty()) {
      if (!piece.isPlausiblyZero(imaginary)) {
        throw new InvalidInputException(
                "the term may not be Hermitian: its imaginary part has addends too large or too"
                    + " small to cancel")
            .withRemedy("write it with real coefficients");
      }
      assumed.add("the term at " + part.place() + " is Hermitian (sampled, not proved)");
      return;
    }
    throw new InvalidInputException(
        "the term is not Hermitian: "
            + cause(part.generator())
            + (imaginary.isConstant() ? "" : " at t = " + time.get()));
  }

  private String cause(Generator generator) {
    if (generator instanceof MatrixUnit unit) {
      return unit + (unit.low() == unit.high() ? " is not real" : " is not its mirror's conjugate");
    }
    String coefficient = "the coefficient of " + register.label(generator);
    return generator instanceof QuditGenerator qudits && qudits.string().side() != 0
        ? coefficient
            + " is not the conjugate of that of "
            + register.label(qudits.string().adjoint())
        : coefficient + " is not real";
  }
}
