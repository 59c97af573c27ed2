package dev.ordex.internal.taylor;

import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Fixed;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * ⟨Q(s)|A|Q(s)⟩ for some observables A, as polynomials in s, where the state Q(s) = Σ Q_n s^n
 * arrives term by term. Inner products of limbs are exact, and the negligible ones are left out.
 */
final class ExpectationPolynomials {
  /** Limbs past the grid in A Q_n, whose rounding the large middle terms of a step magnify. */
  static final int EXTRA_LIMBS = 2;

  /** So many products of two limbs, each at most 2^54, sum to less than 2^63. */
  private static final int BLOCK = 256;

  /** So many slices of products are paired in one pass; a block of each fits the fastest cache. */
  static final int BATCH = 20;

  private static final long LIMB_MASK = (1L << Limbs.BITS) - 1;

  private final ColumnLayout layout;
  private final int limbs;
  private final int terms;
  private final Magnitude tolerance;
  private final LimbVector product;
  private final List<Polynomial> polynomials = new ArrayList<>();
  private final List<Slice> slices = new ArrayList<>();
  private final List<Pending> pending = new ArrayList<>();
  private Magnitude sumOfNorms = Magnitude.ZERO;
  private int seen;

  /** One limb of Q_n or of -i A Q_n, with a norm below 2^exponent. */
  private static final class Slice {
    final int term;
    final int limb;
    final long exponent;
    final int[] values;

    Slice(int term, int limb, Magnitude norm, long[] source) {
      this.term = term;
      this.limb = limb;
      this.exponent = norm.exponentBound();
      this.values = new int[source.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = (int) source[i];
      }
    }

    /** Copies a block into longs, whose products the compiler turns into vector instructions. */
    void read(int from, long[] block) {
      int count = Math.min(block.length, values.length - from);
      for (int i = 0; i < count; i++) {
        block[i] = values[from + i];
      }
      Arrays.fill(block, count, block.length, 0);
    }

    /** Multiplies by -i, so that a real inner product with -i A Q_n is Re⟨Q_m|A|Q_n⟩. */
    Slice turned() {
      for (int i = 0; i < values.length; i += 2) {
        int re = values[i];
        values[i] = values[i + 1];
        values[i + 1] = -re;
      }
      return this;
    }
  }

  /** A slice of -i A Q_n that is yet to be paired, and the polynomial of its A. */
  private record Pending(Slice slice, Polynomial owner) {
    boolean pairsWith(Slice left) {
      return left.term <= slice.term && left.exponent + slice.exponent > owner.cutoff;
    }
  }

  /**
   * Prepares for so many terms.
   *
   * @param product scratch space of {@link #EXTRA_LIMBS} more limbs than the grid
   * @param tolerance what may be left out of a value
   */
  ExpectationPolynomials(
      List<SparseOperator> observables,
      int terms,
      FixedPointFormat format,
      LimbVector product,
      Magnitude tolerance) {
    this.layout = new ColumnLayout((int) format.entries(), 1);
    this.limbs = format.limbs() + EXTRA_LIMBS;
    this.terms = terms;
    this.tolerance = tolerance;
    this.product = product;
    observables.forEach(observable -> polynomials.add(new Polynomial(observable)));
  }

  /** Takes the next term, which must be rounded. */
  void add(LimbVector term) {
    for (int l = term.lead(); l < term.guard(); l++) {
      Magnitude norm = norm(term, l);
      if (!norm.isZero()) {
        slices.add(new Slice(seen, l, norm, term.limb(l)).turned());
        sumOfNorms = sumOfNorms.add(norm);
      }
    }
    if (term.lead() < term.guard()) {
      polynomials.forEach(polynomial -> polynomial.apply(term));
    }
    seen++;
  }

  /** Bounds the norm of what one limb of a rounded vector stands for. */
  static Magnitude norm(LimbVector vector, int limb) {
    long[] values = vector.limb(limb);
    double squares = 0;
    for (int from = 0; from < values.length; from += BLOCK) {
      long sum = 0;
      for (int i = from, to = Math.min(from + BLOCK, values.length); i < to; i++) {
        sum += values[i] * values[i];
      }
      squares += (double) sum;
    }
    // Fewer than 2^24 roundings, each of 2^-53, are far below this margin.
    return Magnitude.of(squares * (1 + 0x1p-20)).sqrt().timesPowerOfTwo(-(long) Limbs.BITS * limb);
  }

  /** Encloses ⟨Q(s)|A|Q(s)⟩ for every s in a part of [0, 1], once all terms are in. */
  Interval at(int observable, Interval position) {
    pairPending();
    return polynomials.get(observable).at(position);
  }

  /** Pairs the waiting slices with those of the terms, which are read from memory once. */
  private void pairPending() {
    if (pending.isEmpty()) {
      return;
    }
    int[][] partners = new int[slices.size()][];
    Arrays.setAll(
        partners,
        s ->
            IntStream.range(0, pending.size())
                .filter(p -> pending.get(p).pairsWith(slices.get(s)))
                .toArray());
    long[] left = new long[Math.min(BLOCK, layout.length())];
    long[][] rights = new long[pending.size()][left.length];
    for (int from = 0; from < layout.length(); from += BLOCK) {
      for (int p = 0; p < rights.length; p++) {
        pending.get(p).slice().read(from, rights[p]);
      }
      for (int s = 0; s < partners.length; s++) {
        if (partners[s].length > 0) {
          slices.get(s).read(from, left);
        }
        for (int p : partners[s]) {
          Pending right = pending.get(p);
          right.owner().add(slices.get(s), right.slice(), dot(left, rights[p]));
        }
      }
    }
    pending.clear();
  }

  private static long dot(long[] left, long[] right) {
    long sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  /** The polynomial of one observable, at the scale of its fixed-point matrix. */
  private final class Polynomial {
    private final SparseOperator operator;
    private final int bits = Limbs.BITS * limbs;

    /** A pair of slices is left out if the product of their norms is below 2^this. */
    private final long cutoff;

    /** For each power of s, its coefficient in limbs, after one more limb for the integer part. */
    private final long[][] sums = new long[2 * terms - 1][2 * limbs + 2];

    private BigInteger[] coefficients = {};
    private Magnitude slope = Magnitude.ZERO;

    Polynomial(SparseOperator operator) {
      this.operator = operator;
      double pairs = Math.pow((double) terms * (limbs + 1), 2);
      this.cutoff =
          tolerance.exponentBound() - 2 - operator.shift - Magnitude.of(pairs).exponentBound();
    }

    /** Applies the observable to the newest term. */
    void apply(LimbVector term) {
      product.clear();
      operator.limbs().addProduct(product, term, layout);
      product.round();
      for (int l = product.lead(); l < product.guard(); l++) {
        Magnitude norm = norm(product, l);
        if (!norm.isZero()) {
          pending.add(new Pending(new Slice(seen, l, norm, product.limb(l)), this));
        }
      }
      if (pending.size() >= BATCH) {
        pairPending();
      }
    }

    /** Adds a part of ⟨Q_m|A|Q_n⟩, and of its conjugate if m is not n. */
    void add(Slice left, Slice right, long part) {
      long[] sum = sums[left.term + right.term];
      int copies = left.term == right.term ? 1 : 2;
      int low = left.limb + right.limb + 1;
      sum[low] = Math.addExact(sum[low], copies * (part & LIMB_MASK));
      sum[low - 1] = Math.addExact(sum[low - 1], copies * (part >> Limbs.BITS));
    }

    private void collect() {
      coefficients = new BigInteger[sums.length];
      int degree = 0;
      for (int k = 0; k < sums.length; k++) {
        BigInteger value = BigInteger.ZERO;
        for (long limb : sums[k]) {
          value = value.shiftLeft(Limbs.BITS).add(BigInteger.valueOf(limb));
        }
        coefficients[k] = value.shiftRight(bits);
        slope = slope.add(Magnitude.ofFixed(coefficients[k], bits).multiply(k));
        degree = coefficients[k].signum() == 0 ? degree : k;
      }
      coefficients = Arrays.copyOf(coefficients, degree + 1);
    }

    Interval at(Interval position) {
      if (coefficients.length == 0) {
        collect();
      }
      Fixed fixed = Fixed.of(position, bits);
      BigInteger s = fixed.value().max(BigInteger.ZERO).min(BigInteger.ONE.shiftLeft(bits));
      BigInteger value = BigInteger.ZERO;
      for (int k = coefficients.length - 1; k >= 0; k--) {
        value = value.multiply(s).shiftRight(bits).add(coefficients[k]);
      }
      Magnitude unit = Magnitude.powerOfTwo(-bits);
      Magnitude eachProduct =
          MatrixBall.spread(layout.rows(), unit.multiply(limbs * (2.0 * operator.widestRow + 1)));
      Magnitude allProducts = operator.error.multiply(sumOfNorms).add(eachProduct.multiply(terms));
      Magnitude error =
          allProducts
              .multiply(sumOfNorms)
              .timesPowerOfTwo(1)
              .add(slope.multiply(fixed.error()))
              .add(unit.multiply(2.0 * sums.length));
      return Interval.point(Dyadic.of(value, -bits), bits + Interval.BASE_BITS)
          .widen(error.toDyadic())
          .timesPowerOfTwo(operator.shift)
          .widen(tolerance.toDyadic());
    }
  }
}
