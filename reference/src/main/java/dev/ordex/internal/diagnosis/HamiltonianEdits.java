package dev.ordex.internal.diagnosis;

import dev.ordex.internal.check.ReferenceEvolution;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.hamiltonian.GivenBounds;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.hamiltonian.Piece;
import dev.ordex.internal.hamiltonian.Summand;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.pauli.Generator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Changes to the terms of an evolution, which are made alike in each of its pieces. */
final class HamiltonianEdits {
  private HamiltonianEdits() {}

  static ReferenceEvolution ofTerms(
      ReferenceEvolution evolution, UnaryOperator<List<HamiltonianTerm>> change) {
    Hamiltonian old = evolution.hamiltonian();
    List<Piece> pieces =
        old.pieces().stream()
            .map(
                p ->
                    new Piece(
                        p.interval(), change.apply(p.terms()), p.singularStart(), p.singularEnd()))
            .toList();
    return with(evolution, change.apply(old.terms()), pieces);
  }

  static ReferenceEvolution with(
      ReferenceEvolution evolution, List<HamiltonianTerm> terms, List<Piece> pieces) {
    Hamiltonian old = evolution.hamiltonian();
    return evolution.withHamiltonian(
        new Hamiltonian(
            old.source(),
            old.register(),
            old.interval(),
            terms,
            pieces,
            GivenBounds.NONE,
            old.assumed()));
  }

  static ReferenceEvolution ofTerm(
      ReferenceEvolution evolution, int index, UnaryOperator<HamiltonianTerm> change) {
    return ofTerms(
        evolution,
        terms -> {
          List<HamiltonianTerm> changed = new ArrayList<>(terms);
          changed.set(index, change.apply(terms.get(index)));
          return changed;
        });
  }

  static ReferenceEvolution scaled(ReferenceEvolution evolution, Rational factor) {
    return ofTerms(evolution, terms -> terms.stream().map(term -> scaled(term, factor)).toList());
  }

  static HamiltonianTerm scaled(HamiltonianTerm term, Rational factor) {
    return holding(
        term,
        term.summands().stream()
            .map(one -> new Summand(one.generator(), one.coefficient().multiply(factor))));
  }

  static HamiltonianTerm without(HamiltonianTerm term, Generator lost) {
    return holding(term, term.summands().stream().filter(one -> !one.generator().equals(lost)));
  }

  /** The term with one generator's summand changed, if it has one. */
  static HamiltonianTerm replacing(
      HamiltonianTerm term, Generator old, UnaryOperator<Summand> change) {
    return holding(
        term,
        term.summands().stream().map(one -> one.generator().equals(old) ? change.apply(one) : one));
  }

  /** A term in the same place and basis, with the sum of these summands. */
  static HamiltonianTerm holding(HamiltonianTerm term, Stream<Summand> summands) {
    Map<Generator, Expr> sums = new LinkedHashMap<>();
    summands.forEach(one -> sums.merge(one.generator(), one.coefficient(), Expr::add));
    return new HamiltonianTerm(
        term.place(),
        sums.entrySet().stream()
            .filter(sum -> !sum.getValue().isZero())
            .map(sum -> new Summand(sum.getKey(), sum.getValue()))
            .toList(),
        term.basis());
  }
}
