package dev.ordex.internal.paper.bounds;

import dev.ordex.internal.expr.TimeInterval;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.hamiltonian.Piece;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.paper.bounds.CoefficientFunctions.Values;
import dev.ordex.internal.paper.bounds.DrivenTerm.Form;
import dev.ordex.internal.paper.bounds.DrivenTerm.Part;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The norms of the terms of one piece and of their derivatives. */
final class PieceNorms {
  /** With at most this many terms, matrix norms of up to 64 rows are cheap enough to take. */
  private static final int FEW_TERMS = 8;

  private final TimeInterval representative;
  private final CoefficientFunctions functions = new CoefficientFunctions();
  private final List<DrivenTerm> terms = new ArrayList<>();

  /**
   * For terms that are one function times a constant operator: by function, the sum of the
   * operators' norms, and the largest. Such terms need no matrix norm on a cell.
   */
  private final Map<Integer, Interval> sums = new LinkedHashMap<>();

  private final Map<Integer, Interval> largest = new LinkedHashMap<>();
  private final List<DrivenTerm> multiFunctionTerms = new ArrayList<>();

  /** By function, the sum of the norms of all that it multiplies. */
  private final Map<Integer, Interval> weights = new HashMap<>();

  PieceNorms(Piece piece) {
    int maxRows = piece.terms().size() <= FEW_TERMS ? 64 : DrivenTerm.MAX_CELL_ROWS;
    Map<Form, List<HamiltonianTerm>> forms =
        piece.terms().stream()
            .filter(term -> !term.summands().isEmpty())
            .collect(Collectors.groupingBy(Form::of, LinkedHashMap::new, Collectors.toList()));
    for (List<HamiltonianTerm> alike : forms.values()) {
      DrivenTerm term = new DrivenTerm(alike.get(0), alike.size(), functions, maxRows);
      terms.add(term);
      for (Part part : term.parts()) {
        weights.merge(part.function(), part.norm().multiply(term.copies()), Interval::add);
      }
      if (term.parts().size() == 1) {
        Part only = term.parts().get(0);
        sums.merge(only.function(), only.norm().multiply(term.copies()), Interval::add);
        largest.merge(only.function(), only.norm(), Interval::max);
      } else {
        multiFunctionTerms.add(term);
      }
    }
    representative = Period.first(functions.all(), piece.interval());
  }

  /** A part of the piece on which the terms and their derivatives take all their values. */
  TimeInterval representative() {
    return representative;
  }

  CellBound cellBound(NormKind normKind) {
    List<NormCellBound.Scaled> scaled = new ArrayList<>();
    (normKind.total() ? sums : largest)
        .forEach((function, norm) -> scaled.add(new NormCellBound.Scaled(function, norm)));
    return NormCellBound.of(normKind, functions, weights, scaled, multiFunctionTerms);
  }

  /**
   * The triangle inequality over the whole piece, in exact fractions. Where it is sharp it gives
   * 3.3 for 1 + 0.3 + 2, which intervals can only bring below 3.301.
   */
  Optional<BigDecimal> plainBound(NormKind normKind) {
    Values[][] values = functions.on(Cell.whole(representative), normKind.order());
    BigDecimal bound = BigDecimal.ZERO;
    for (int p = normKind.lowestOrder(); p < values.length; p++) {
      List<Dyadic> sizes = Arrays.stream(values[p]).map(value -> value.range().largest()).toList();
      if (!sizes.stream().allMatch(UpwardRounding::isModerate)) {
        return Optional.empty();
      }
      List<Rational> exact = sizes.stream().map(size -> size.toRational(Round.UP)).toList();
      Rational all = Rational.ZERO;
      for (DrivenTerm term : terms) {
        Rational own = Rational.ZERO;
        for (Part part : term.parts()) {
          own = own.add(part.ceiling().multiply(exact.get(part.function())));
        }
        all = normKind.total() ? all.add(own.multiply(Rational.of(term.copies()))) : all.max(own);
      }
      bound = bound.max(UpwardRounding.root(all, normKind.root(p)));
    }
    return Optional.of(bound);
  }
}
