package dev.ordex.internal.matching;

import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.pauli.PauliString.Product;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A lower bound on the distance of two products of rotations. For a Pauli string P and any phase,
 * ‖A - B‖ ≥ ‖A†PA - B†PB‖₂/2, in the norm of the coefficients of the strings. Small coefficients
 * are dropped, and their norm is subtracted.
 */
final class Witness {
  /** Strings that one bound may visit in all. More would prove more, and take longer. */
  private static final long WORK = 12_000_000;

  /** The coefficients that are dropped, in turn: coarse ones are quick, and fine ones sharp. */
  private static final List<Double> CUTS = List.of(1e-3, 1e-4, 1e-5, 1e-7);

  /** What one rotation's doubles can add: about twenty roundings of a vector of norm at most 3. */
  private static final double ROUNDING = 1e-14;

  private long work;

  /** A string's coefficient in A†PA, and what B†PB adds to that. */
  private static final class Term {
    private final PauliString string;
    private double value;
    private double gap;
    private int turnedAt = -1;

    Term(PauliString string) {
      this.string = string;
    }
  }

  /** The distance between a word and the same word with these changes to its angles. */
  double between(Word word, Map<Integer, Long> changes, List<PauliString> observables) {
    // Outside the window of the changes, the two words cancel.
    int first = changes.keySet().stream().mapToInt(j -> j).min().orElseThrow();
    int last = changes.keySet().stream().mapToInt(j -> j).max().orElseThrow();
    double largest = changes.values().stream().mapToDouble(Angles::size).max().orElseThrow();
    return best(
        observables,
        (observable, cut) -> {
          Picture picture = new Picture(observable, cut, cut * largest);
          picture.pull(word, first, last, changes);
          double squares = picture.terms.values().stream().mapToDouble(t -> t.gap * t.gap).sum();
          return Margin.excess(Math.sqrt(squares), picture.gapError) / 2;
        });
  }

  /** The distance between the rotations of two words. */
  double between(Word one, Word other, List<PauliString> observables) {
    return best(
        observables,
        (observable, cut) -> {
          Picture a = new Picture(observable, cut, cut);
          Picture b = new Picture(observable, cut, cut);
          a.pull(one, 0, one.size() - 1, Map.of());
          b.pull(other, 0, other.size() - 1, Map.of());
          b.terms.values().forEach(term -> a.term(term.string).value -= term.value);
          double squares = a.terms.values().stream().mapToDouble(t -> t.value * t.value).sum();
          return Margin.excess(Math.sqrt(squares), a.error + b.error) / 2;
        });
  }

  private interface Trial {
    double bound(PauliString observable, double cut);
  }

  private double best(List<PauliString> observables, Trial trial) {
    double best = 0;
    for (int i = 0; i < CUTS.size() && work < WORK; i++) {
      double before = best;
      for (PauliString observable : observables) {
        best = Math.max(best, trial.bound(observable, CUTS.get(i)));
      }
      if (best > 0 && best < 1.5 * before) {
        break;
      }
    }
    return best;
  }

  /** An observable in Heisenberg's picture, under two products that differ only in their angles. */
  private final class Picture {
    private final Map<PauliString, Term> terms = new LinkedHashMap<>();
    private final double cut;
    private final double gapCut;

    /** The wires on which the exact observables may have X or Y, and Y or Z. */
    private final BitSet flips = new BitSet();

    private final BitSet signs = new BitSet();

    /** Bounds on what is lost of A†PA, of B†PB and of their difference. */
    private double error;

    private double otherError;
    private double gapError;

    Picture(PauliString observable, double cut, double gapCut) {
      this.cut = cut;
      this.gapCut = gapCut;
      term(observable).value = 1;
      spread(observable);
    }

    private Term term(PauliString string) {
      return terms.computeIfAbsent(string, Term::new);
    }

    private void spread(PauliString string) {
      for (int wire : string.support().toArray()) {
        flips.set(wire, flips.get(wire) || string.letter(wire) != 'Z');
        signs.set(wire, signs.get(wire) || string.letter(wire) != 'X');
      }
    }

    private boolean mayAnticommute(PauliString string) {
      return string
          .support()
          .anyMatch(
              wire ->
                  (flips.get(wire) && string.letter(wire) != 'X')
                      || (signs.get(wire) && string.letter(wire) != 'Z'));
    }

    /** Goes back through some of a word's rotations, or gives up with an infinite error. */
    void pull(Word word, int first, int last, Map<Integer, Long> changes) {
      for (int rotation = last; rotation >= first; rotation--) {
        if (work++ > WORK || gapError > 2) {
          error = Double.POSITIVE_INFINITY;
          gapError = Double.POSITIVE_INFINITY;
          return;
        }
        if (mayAnticommute(word.pauli(rotation))) {
          spread(word.pauli(rotation));
          turn(rotation, word, changes.getOrDefault(rotation, 0L));
        }
      }
    }

    /** R†QR = Q cos α + iSQ sin α, for each Q that anticommutes with the rotation's string S. */
    private void turn(int rotation, Word word, long change) {
      long angle = word.angle(rotation);
      double cos = (double) Angles.cos(angle) * 0x1p-62;
      double sin = (double) Angles.sin(angle) * 0x1p-62;
      double otherCos = (double) Angles.cos(angle + change) * 0x1p-62;
      double otherSin = (double) Angles.sin(angle + change) * 0x1p-62;
      gapError += 2 * Angles.size(change) * error;
      List<Term> turned = new ArrayList<>();
      work += terms.size();
      for (Term p : List.copyOf(terms.values())) {
        if (p.turnedAt != rotation && !p.string.commutesWith(word.pauli(rotation))) {
          Product product = word.pauli(rotation).multiply(p.string);
          Term q = term(product.string());
          int sign = product.phase() - 2;
          double value = cos * p.value - sign * sin * q.value;
          double partner = cos * q.value + sign * sin * p.value;
          double other = p.value + p.gap;
          double otherPartner = q.value + q.gap;
          p.gap = otherCos * other - sign * otherSin * otherPartner - value;
          q.gap = otherCos * otherPartner + sign * otherSin * other - partner;
          p.value = value;
          q.value = partner;
          q.turnedAt = rotation;
          turned.add(p);
          turned.add(q);
        }
      }
      prune(turned);
    }

    private void prune(List<Term> turned) {
      double values = 0;
      double others = 0;
      double gaps = 0;
      for (Term term : turned) {
        if (Math.abs(term.value) < cut && Math.abs(term.gap) < gapCut) {
          terms.remove(term.string);
          values += term.value * term.value;
          others += (term.value + term.gap) * (term.value + term.gap);
          gaps += term.gap * term.gap;
        }
      }
      error += Math.sqrt(values) + ROUNDING;
      otherError += Math.sqrt(others) + ROUNDING;
      gapError = Math.min(gapError + Math.sqrt(gaps) + ROUNDING, error + otherError);
    }
  }
}
