package dev.ordex.internal.paper.bounds;

import dev.ordex.internal.expr.Atom;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.expr.Monomial;
import dev.ordex.internal.expr.Operation;
import dev.ordex.internal.expr.TaylorExpansion;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.number.Series;
import dev.ordex.internal.runtime.CostModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A function of time inside one cell, as a sum. An addend that hardly varies there, such as a
 * distant pulse, is <i>frozen</i>: its enclosure over the cell stands in for it on every part of
 * the cell. So a train of pulses costs about as much on a narrow cell as one pulse does. Which
 * addends are frozen affects how sharp a bound is, and never whether it is valid.
 */
final class LocalSum {
  /** Shorter sums in brackets, such as t - c, are not worth taking apart. */
  private static final int MIN_NESTED_TERMS = 3;

  private final List<Addend> addends;

  /** Holds the Taylor coefficients of the frozen addends' sum, at every time of the cell. */
  private final Optional<Series> frozen;

  /** A fraction times powers of constant atoms, enclosed once for each precision. */
  private record Weight(Rational fraction, List<Power<Atom>> atoms, Map<Integer, Interval> known) {
    Interval at(int bits) {
      return known.computeIfAbsent(
          bits,
          key -> {
            Taylor constant = Taylor.about(Interval.ZERO.withBits(bits), 0);
            return product(Interval.of(fraction, bits), atoms, constant).coefficient(0);
          });
    }
  }

  /** A weight times powers of atoms and of long sums. */
  private record Addend(
      Weight weight, List<Power<Atom>> atoms, double atomsCost, List<Power<LocalSum>> sums) {
    static Addend of(Monomial monomial, Rational fraction) {
      Weight weight = new Weight(fraction, new ArrayList<>(), new HashMap<>());
      List<Power<Atom>> atoms = new ArrayList<>();
      List<Power<LocalSum>> sums = new ArrayList<>();
      for (Map.Entry<Atom, Integer> factor : monomial.powers().entrySet()) {
        Atom atom = factor.getKey();
        if (atom.operation() != Operation.TIME && atom.argument().isConstant()) {
          weight.atoms().add(new Power<>(atom, factor.getValue()));
        } else if (atom.operation() == Operation.GROUP
            && atom.argument().terms().size() >= MIN_NESTED_TERMS) {
          sums.add(new Power<>(LocalSum.of(atom.argument()), factor.getValue()));
        } else {
          atoms.add(new Power<>(atom, factor.getValue()));
        }
      }
      double cost =
          CostModel.SERIES_ARITHMETIC_WEIGHT
              + atoms.stream().mapToDouble(atom -> costOf(atom.base())).sum();
      return new Addend(weight, atoms, cost, sums);
    }

    double cost() {
      return atomsCost
          + sums.stream()
              .mapToDouble(sum -> CostModel.SERIES_ARITHMETIC_WEIGHT + sum.base().cost())
              .sum();
    }

    /** The weight times the atoms. */
    Series cofactor(Taylor taylor) {
      return product(weight.at(taylor.bits()), atoms, taylor);
    }

    Series series(Taylor taylor) {
      Series product = cofactor(taylor);
      for (Power<LocalSum> sum : sums) {
        product = product.multiply(sum.base().series(taylor).pow(sum.exponent()));
      }
      return product;
    }

    /** Freezes inside each long sum, by as much as the addend's derivative by that sum allows. */
    Addend freezeInside(Taylor taylor, double[] allowed) {
      List<Series> values = sums.stream().map(sum -> sum.base().series(taylor)).toList();
      List<Power<LocalSum>> kept = new ArrayList<>();
      for (int i = 0; i < sums.size(); i++) {
        int exponent = sums.get(i).exponent();
        Series slope = cofactor(taylor).multiply(Interval.of(exponent));
        for (int j = 0; j < sums.size(); j++) {
          slope = slope.multiply(values.get(j).pow(sums.get(j).exponent() - (i == j ? 1 : 0)));
        }
        kept.add(new Power<>(sums.get(i).base().freeze(taylor, divide(allowed, slope)), exponent));
      }
      return new Addend(weight, atoms, atomsCost, kept);
    }
  }

  private record Power<T>(T base, int exponent) {}

  /** Taylor series in t, to one order and at one precision, about all of some times. */
  record Taylor(TaylorExpansion expansion, int order, int bits) {
    static Taylor about(Interval times, int order) {
      return new Taylor(new TaylorExpansion(times, Interval.ONE, order), order, times.bits());
    }
  }

  private LocalSum(List<Addend> addends, Optional<Series> frozen) {
    this.addends = addends;
    this.frozen = frozen;
  }

  /** A function with nothing frozen, which is valid at all times. */
  static LocalSum of(Expr function) {
    List<Addend> addends = new ArrayList<>();
    function.terms().forEach((monomial, weight) -> addends.add(Addend.of(monomial, weight)));
    return new LocalSum(addends, Optional.empty());
  }

  private static Series product(Interval weight, List<Power<Atom>> atoms, Taylor taylor) {
    Series product = Series.constant(weight, taylor.order());
    for (Power<Atom> atom : atoms) {
      product = product.multiply(taylor.expansion().of(atom.base(), atom.exponent()));
    }
    return product;
  }

  private static double costOf(Atom atom) {
    double cost =
        atom.operation().isFunction() && !atom.argument().isConstant()
            ? CostModel.SERIES_FUNCTION_WEIGHT
            : CostModel.SERIES_ARITHMETIC_WEIGHT;
    for (Monomial monomial : atom.argument().terms().keySet()) {
      cost +=
          CostModel.SERIES_ARITHMETIC_WEIGHT
              + monomial.powers().keySet().stream().mapToDouble(LocalSum::costOf).sum();
    }
    return cost;
  }

  /** The cost of one series, in units of an average operation. */
  double cost() {
    return addends.stream().mapToDouble(Addend::cost).sum();
  }

  boolean isFrozen() {
    return addends.isEmpty();
  }

  /** The series about times inside the cell, to no higher an order than it was frozen at. */
  Series series(Taylor taylor) {
    Series sum = Series.constant(Interval.ZERO, taylor.order());
    for (Addend addend : addends) {
      sum = sum.add(addend.series(taylor));
    }
    return frozen.map(sum::add).orElse(sum);
  }

  /**
   * The same function inside a cell.
   *
   * @param taylor about all the times of that cell
   * @param allowed for each Taylor coefficient, log₂ of the width that one addend may leave in it
   */
  LocalSum freeze(Taylor taylor, double[] allowed) {
    List<Addend> kept = new ArrayList<>();
    Optional<Series> still = frozen;
    for (Addend addend : addends) {
      Series series = addend.series(taylor);
      if (isNarrow(series, allowed)) {
        still = Optional.of(still.map(series::add).orElse(series));
      } else {
        kept.add(addend.freezeInside(taylor, allowed));
      }
    }
    return new LocalSum(kept, still);
  }

  private static boolean isNarrow(Series series, double[] allowed) {
    return IntStream.rangeClosed(0, series.order())
        .allMatch(
            n ->
                series.coefficient(n).isFinite()
                    && (n >= allowed.length
                        || series.coefficient(n).width().exponentBound() <= allowed[n]));
  }

  /** The widths allowed in one factor of a product, given those of the product. */
  private static double[] divide(double[] allowed, Series otherFactor) {
    double[] widths = new double[allowed.length];
    for (int n = 0; n < widths.length; n++) {
      widths[n] = Double.POSITIVE_INFINITY;
      for (int p = n; p < widths.length; p++) {
        long size = otherFactor.coefficient(p - n).largest().exponentBound();
        widths[n] = Math.min(widths[n], allowed[p] - size);
      }
    }
    return widths;
  }
}
