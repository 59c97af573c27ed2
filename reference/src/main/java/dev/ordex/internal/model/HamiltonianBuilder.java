package dev.ordex.internal.model;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.internal.number.Rational;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Collects the parts of a problem, and checks that together they are a Hamiltonian. */
public final class HamiltonianBuilder {
  private final String source;
  private final Register register;
  private final Span span;
  private final List<Expr> breakpoints = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();
  private final Set<String> assumed = new LinkedHashSet<>();

  /** An imaginary part that algebra alone did not cancel. */
  private record Doubt(String place, Generator generator, Expr imaginaryPart) {}

  /** Starts a problem over a span that must have a positive length. */
  public HamiltonianBuilder(String source, Register register, Span span) {
    if (Constants.sign(span.duration()) <= 0) {
      throw new InvalidInputException("the interval must end after it starts");
    }
    this.source = source;
    this.register = register;
    this.span = span;
  }

  /** Adds a breakpoint, in any order. One that is an end or is already there changes nothing. */
  public void addBreakpoint(Expr time) {
    if (time.equals(span.start()) || time.equals(span.end()) || breakpoints.contains(time)) {
      return;
    }
    if (compare(time, span.start()) < 0 || compare(time, span.end()) > 0) {
      throw new InvalidInputException(
          "the breakpoint lies outside the interval ["
              + span.describe(Rational.ZERO)
              + ", "
              + span.describe(Rational.ONE)
              + "]");
    }
    int place = breakpoints.size();
    while (place > 0 && compare(time, breakpoints.get(place - 1)) < 0) {
      place--;
    }
    breakpoints.add(place, time);
  }

  private static int compare(Expr first, Expr second) {
    int order = Constants.sign(first.subtract(second));
    if (order == 0) {
      throw new InvalidInputException(
          "the times " + first + " and " + second + " cannot be told apart");
    }
    return order;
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
        doubts.add(new Doubt(place, entry.getKey(), Quotients.cancel(coefficient.im())));
      }
    }
    terms.add(new Term(place, summands, basis));
  }

  /** Checks the terms on each piece. */
  public Hamiltonian build(GivenBounds bounds) {
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i <= breakpoints.size(); i++) {
      Expr from = i == 0 ? span.start() : breakpoints.get(i - 1);
      Expr to = i == breakpoints.size() ? span.end() : breakpoints.get(i);
      PieceBuilder piece = new PieceBuilder(new Span(from, to), assumed);
      pieces.add(piece.build(terms));
      for (Doubt doubt : doubts) {
        try {
          resolve(doubt, piece);
        } catch (RefusalException fault) {
          throw fault.at(doubt.place());
        }
      }
    }
    return new Hamiltonian(source, register, span, terms, pieces, bounds, List.copyOf(assumed));
  }

  private void resolve(Doubt doubt, PieceBuilder piece) {
    Expr imaginary = piece.smooth(doubt.imaginaryPart());
    if (imaginary.isZero()) {
      return;
    }
    Optional<String> time = piece.witness(imaginary);
    if (time.isEmpty()) {
      assumed.add("the term at " + doubt.place() + " is Hermitian (sampled, not proved)");
      return;
    }
    String cause =
        doubt.generator() instanceof MatrixUnit unit
            ? unit + (unit.low() == unit.high() ? " is not real" : " is not its mirror's conjugate")
            : "the coefficient of " + register.label(doubt.generator()) + " is not real";
    throw new InvalidInputException(
        "the term is not Hermitian: "
            + cause
            + (imaginary.isConstant() ? "" : " at t = " + time.get()));
  }
}
