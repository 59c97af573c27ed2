package dev.ordex.internal.paper.bounds;

import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Round;
import dev.ordex.internal.paper.bounds.CoefficientFunctions.Values;
import dev.ordex.internal.paper.bounds.DrivenTerm.Part;
import dev.ordex.internal.runtime.CostModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One {@link NormKind} of the terms of a piece. Inside a cell it leaves out what hardly varies
 * there (see {@link LocalSum}), so its cost follows what happens in that cell.
 */
final class NormCellBound implements CellBound {
  /**
   * Freezing widens a sum of norms by at most about 2^-7 of what matters. The widths of distant
   * pulses fall off fast, so it is usually a hundredth of that.
   */
  private static final int NEGLIGIBLE_BITS = 6;

  /** Up to the operations of about two Gaussians, freezing costs more than it saves. */
  private static final int MAX_UNFROZEN = 14;

  private final NormKind normKind;
  private final CoefficientFunctions functions;

  /** By function, at least the sum of the norms of the operators that it multiplies. */
  private final Map<Integer, Interval> weights;

  private final Varying varying;

  /** By order of derivative, the norms of the terms that are frozen whole. */
  private final Reading[] frozen;

  private final double cost;

  /** Terms that are one function times a constant, with the sum of their norms or the largest. */
  record Scaled(int function, Interval norm) {}

  /**
   * A term with several functions, less the parts that are negligible in a cell.
   *
   * @param dropped by order of derivative, holds the norm of those parts' sum and its negative
   */
  private record Trimmed(DrivenTerm term, List<Interval> dropped) {
    Reading read(Values[] values, int order, boolean sharp) {
      Reading kept = sharp ? term.sharp(values) : term.rough(values);
      Interval rest = dropped.get(order);
      return rest.isZero() ? kept : kept.add(new Reading(rest, rest)).max(Reading.ZERO);
    }

    Trimmed trim(Map<Integer, CoefficientFunctions.Local> functions, double[] allowed) {
      List<Part> kept = new ArrayList<>();
      List<Interval> rest = new ArrayList<>(dropped);
      for (Part part : term.parts()) {
        CoefficientFunctions.Local function = functions.get(part.function());
        List<Dyadic> sizes =
            function.values().stream()
                .map(value -> value.range().multiply(part.norm()).largest())
                .toList();
        if (function.isFrozen()
            && IntStream.range(0, allowed.length)
                .allMatch(p -> sizes.get(p).exponentBound() <= allowed[p])) {
          for (int p = 0; p < allowed.length; p++) {
            rest.set(p, rest.get(p).widen(sizes.get(p)));
          }
        } else {
          kept.add(part);
        }
      }
      return new Trimmed(term.only(kept), rest);
    }
  }

  /** The terms that are not frozen whole, and their functions by number. */
  private record Varying(
      List<Scaled> scaled,
      List<Trimmed> terms,
      Map<Integer, CoefficientFunctions.Local> functions) {}

  /**
   * The bound for a whole piece.
   *
   * @param terms those with several functions
   */
  static NormCellBound of(
      NormKind normKind,
      CoefficientFunctions functions,
      Map<Integer, Interval> weights,
      List<Scaled> scaled,
      List<DrivenTerm> terms) {
    Reading[] none = new Reading[normKind.order() + 1];
    Arrays.fill(none, Reading.ZERO);
    List<Interval> nothing = Collections.nCopies(none.length, Interval.ZERO);
    List<Trimmed> whole = terms.stream().map(term -> new Trimmed(term, nothing)).toList();
    return new NormCellBound(
        normKind, functions, weights, new Varying(scaled, whole, functions.whole()), none);
  }

  private NormCellBound(
      NormKind normKind,
      CoefficientFunctions functions,
      Map<Integer, Interval> weights,
      Varying varying,
      Reading[] frozen) {
    this.normKind = normKind;
    this.functions = functions;
    this.weights = weights;
    this.varying = varying;
    this.frozen = frozen;
    double sharp = varying.terms().stream().mapToDouble(each -> each.term().cost()).sum();
    this.cost =
        CostModel.READ_CELL
            + CoefficientFunctions.cost(varying.functions().values(), normKind.order())
            + sharp * (normKind.total() ? 2 : 1);
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public Reading read(Cell cell) {
    return read(
        functions.on(
            CoefficientFunctions.CellSeries.of(cell, normKind.order()), varying.functions()));
  }

  @Override
  public Local restrict(Cell cell, Dyadic level) {
    if (CoefficientFunctions.isKept(cell)
        || CoefficientFunctions.operations(varying.functions().values()) <= MAX_UNFROZEN) {
      return new Local(read(cell), this);
    }
    CoefficientFunctions.CellSeries series =
        CoefficientFunctions.CellSeries.of(cell, normKind.order());
    Reading reading = read(functions.on(series, varying.functions()));
    double[] allowed = allowedWidths(level.max(reading.lower()));
    Map<Integer, CoefficientFunctions.Local> inside = new HashMap<>();
    varying
        .functions()
        .forEach(
            (number, function) -> {
              long weight = weights.get(number).upper().exponentBound();
              double[] own = Arrays.stream(allowed).map(width -> width - weight).toArray();
              inside.put(number, function.freeze(series, own));
            });
    return new Local(reading, withFunctions(inside, allowed));
  }

  /** For each Taylor coefficient, log₂ of the width that one addend may leave in a norm. */
  private double[] allowedWidths(Dyadic level) {
    double[] allowed = new double[normKind.order() + 1];
    double margin = NEGLIGIBLE_BITS + log2((double) functions.size());
    for (int p = 0; p < allowed.length; p++) {
      margin += log2(Math.max(1, p));
      allowed[p] =
          p < normKind.lowestOrder()
              ? Double.POSITIVE_INFINITY
              : normKind.root(p) * log2(level) - margin;
    }
    return allowed;
  }

  private static double log2(Dyadic value) {
    return value.exponentBound()
        + log2(value.timesPowerOfTwo(-value.exponentBound()).toDouble(Round.DOWN));
  }

  private static double log2(double value) {
    return StrictMath.log(value) / StrictMath.log(2);
  }

  /** Adds up, once and for all, the terms whose functions are now all frozen. */
  private NormCellBound withFunctions(
      Map<Integer, CoefficientFunctions.Local> inside, double[] allowed) {
    Varying kept = new Varying(new ArrayList<>(), new ArrayList<>(), new HashMap<>());
    Varying done = new Varying(new ArrayList<>(), new ArrayList<>(), new HashMap<>());
    for (Scaled scaled : varying.scaled()) {
      Varying side = inside.get(scaled.function()).isFrozen() ? done : kept;
      side.scaled().add(scaled);
      side.functions().put(scaled.function(), inside.get(scaled.function()));
    }
    for (Trimmed before : varying.terms()) {
      Trimmed term = before.trim(inside, allowed);
      List<Integer> own = term.term().parts().stream().map(Part::function).toList();
      Varying side =
          own.stream().map(inside::get).allMatch(CoefficientFunctions.Local::isFrozen)
              ? done
              : kept;
      side.terms().add(term);
      own.forEach(number -> side.functions().put(number, inside.get(number)));
    }
    Values[][] values = functions.frozen(done.functions(), normKind.order());
    Reading[] sums = frozen.clone();
    for (int p = normKind.lowestOrder(); p < sums.length; p++) {
      sums[p] = combine(done, values[p], p, true);
    }
    return new NormCellBound(normKind, functions, weights, kept, sums);
  }

  private Reading read(Values[][] values) {
    Reading[] rough = new Reading[values.length];
    for (int p = normKind.lowestOrder(); p < values.length; p++) {
      rough[p] = combine(varying, values[p], p, false).root(normKind.root(p));
    }
    // Matrix norms are costly, so they are taken only for the orders that could be the largest.
    List<Integer> orders =
        IntStream.range(normKind.lowestOrder(), values.length)
            .boxed()
            .sorted(Comparator.comparing((Integer p) -> rough[p].upper()).reversed())
            .toList();
    Reading result = Reading.ZERO;
    for (int p : orders) {
      boolean matters =
          !varying.terms().isEmpty() && rough[p].upper().compareTo(result.centre().upper()) > 0;
      result =
          result.max(
              matters ? combine(varying, values[p], p, true).root(normKind.root(p)) : rough[p]);
    }
    return result;
  }

  /**
   * Combines the norms of one order of derivative, over some terms together with the frozen ones.
   */
  private Reading combine(Varying some, Values[] values, int order, boolean sharp) {
    Reading result = frozen[order];
    for (Scaled scaled : some.scaled()) {
      Values value = values[scaled.function()];
      Reading next = new Reading(value.range().abs(), value.centre().abs()).multiply(scaled.norm());
      result = normKind.total() ? result.add(next) : result.max(next);
    }
    for (Trimmed trimmed : some.terms()) {
      Reading next = trimmed.read(values, order, sharp);
      result =
          normKind.total()
              ? result.add(next.multiply(Interval.of(trimmed.term().copies())))
              : result.max(next);
    }
    return result;
  }
}
