package dev.ordex.internal.paper.bounds;

import dev.ordex.internal.linalg.SpectralNorm;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.pauli.MatrixUnit;
import dev.ordex.internal.pauli.PauliString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.LongStream;

/**
 * The distinct generators of one term, and the norms of their real combinations. Qubits and rows
 * that the term does not touch are dropped, which changes no norm.
 *
 * @param size the rows that are left, or {@link #LARGE}
 */
record GeneratorNorms(List<Generator> members, int size) {
  /** Strings on more qubits are not renumbered, since no matrix above 64 rows is ever built. */
  private static final int MAX_QUBITS = 6;

  private static final int LARGE = Integer.MAX_VALUE;

  static GeneratorNorms of(List<Generator> members) {
    return members.get(0) instanceof PauliString
        ? strings(members.stream().map(PauliString.class::cast).toList())
        : units(members.stream().map(MatrixUnit.class::cast).toList());
  }

  private static GeneratorNorms strings(List<PauliString> strings) {
    int[] bits =
        strings.stream()
            .flatMapToInt(PauliString::support)
            .distinct()
            .limit(MAX_QUBITS + 1)
            .toArray();
    if (bits.length > MAX_QUBITS) {
      return new GeneratorNorms(List.copyOf(strings), LARGE);
    }
    List<Generator> moved = new ArrayList<>();
    for (PauliString string : strings) {
      PauliString product = PauliString.IDENTITY;
      for (int bit = 0; bit < bits.length; bit++) {
        product = product.multiply(PauliString.of(string.letter(bits[bit]), bit)).string();
      }
      moved.add(product);
    }
    return new GeneratorNorms(moved, 1 << bits.length);
  }

  private static GeneratorNorms units(List<MatrixUnit> units) {
    long[] rows =
        units.stream()
            .flatMapToLong(unit -> LongStream.of(unit.low(), unit.high()))
            .distinct()
            .sorted()
            .toArray();
    List<Generator> moved = new ArrayList<>();
    for (MatrixUnit unit : units) {
      moved.add(
          new MatrixUnit(
              Arrays.binarySearch(rows, unit.low()),
              Arrays.binarySearch(rows, unit.high()),
              unit.imaginary()));
    }
    return new GeneratorNorms(moved, rows.length);
  }

  /**
   * Encloses ‖Σ w_g G_g‖ for all weights in the given intervals.
   *
   * @param maxRows above this size no matrix is built
   * @param tolerance the relative width to aim for where one is
   */
  Interval norm(Interval[] weights, int maxRows, double tolerance) {
    Interval rough = roughNorm(weights);
    if (size > maxRows || members.size() == 1 || rough.isZero() || !rough.isFinite()) {
      return rough;
    }
    long shift = rough.upper().exponentBound();
    double[][] re = new double[size][size];
    double[][] im = new double[size][size];
    Interval[] errors = new Interval[weights.length];
    for (int g = 0; g < weights.length; g++) {
      // Multiples of 2^-44 add exactly here, as their sizes add up to at most 1 in any entry.
      Interval weight = weights[g].timesPowerOfTwo(-shift);
      double centre = Math.rint(weight.approximate() * 0x1p44) * 0x1p-44;
      errors[g] = weight.subtract(Interval.between(centre, centre));
      Generator generator = members.get(g);
      for (int row = 0; row < size; row++) {
        long column = generator.column(row);
        if (column != Generator.NONE) {
          int phase = generator.phase(row);
          (phase % 2 == 0 ? re : im)[row][(int) column] += phase < 2 ? centre : -centre;
        }
      }
    }
    return SpectralNorm.of(re, im, tolerance)
        .widen(roughNorm(errors).upper())
        .timesPowerOfTwo(shift)
        .intersect(rough);
  }

  /** As {@link #norm}, for weights that are constant and so worth more work. */
  Interval constantNorm(Interval[] weights, int maxRows, double tolerance) {
    Interval norm = norm(weights, maxRows, tolerance);
    if (size <= maxRows || !areStrings()) {
      return norm;
    }
    Dyadic least = productStateBound(weights, 1).max(productStateBound(weights, -1));
    return norm.max(Interval.point(least, Interval.BASE_BITS));
  }

  /**
   * At most the norm of Pauli strings: the size of their expectation in a product state, which is
   * chosen one string at a time to make each add to it. For an Ising chain that is the norm.
   */
  private Dyadic productStateBound(Interval[] weights, int direction) {
    Map<Integer, Character> axes = new HashMap<>();
    Set<Integer> flipped = new HashSet<>();
    Interval expectation = Interval.ZERO;
    for (int g = 0; g < weights.length; g++) {
      PauliString string = (PauliString) members.get(g);
      if (string
          .support()
          .anyMatch(bit -> axes.containsKey(bit) && !axes.get(bit).equals(string.letter(bit)))) {
        continue;
      }
      boolean odd = string.support().filter(flipped::contains).count() % 2 == 1;
      Interval value = odd ? weights[g].negate() : weights[g];
      OptionalInt free = string.support().filter(bit -> !axes.containsKey(bit)).findFirst();
      string.support().forEach(bit -> axes.put(bit, string.letter(bit)));
      if (free.isPresent() && value.sign() == -direction) {
        flipped.add(free.getAsInt());
        value = value.negate();
      }
      expectation = expectation.add(value);
    }
    return expectation.abs().lower();
  }

  boolean areStrings() {
    return members.get(0) instanceof PauliString;
  }

  /** Encloses the same norm without a matrix. */
  Interval roughNorm(Interval[] weights) {
    return areStrings() ? stringsNorm(weights) : unitsNorm(weights);
  }

  /** The root mean square of the eigenvalues from below, and the triangle inequality from above. */
  private static Interval stringsNorm(Interval[] weights) {
    if (weights.length == 1) {
      return weights[0].abs();
    }
    Interval sum = Interval.ZERO;
    Interval squares = Interval.ZERO;
    for (Interval weight : weights) {
      sum = sum.add(weight.abs());
      squares = squares.add(weight.square());
    }
    return Interval.between(
        UpwardRounding.root(squares, 2).lower(), sum.upper(), Interval.BASE_BITS);
  }

  /** The largest entry from below, and the largest sum over a row from above. */
  private Interval unitsNorm(Interval[] weights) {
    Map<MatrixUnit, Interval> entries = new LinkedHashMap<>();
    for (int g = 0; g < weights.length; g++) {
      MatrixUnit unit = (MatrixUnit) members.get(g);
      entries.merge(
          new MatrixUnit(unit.low(), unit.high(), false),
          weights[g].abs(),
          (re, im) -> UpwardRounding.root(re.square().add(im.square()), 2));
    }
    Map<Long, Interval> rows = new HashMap<>();
    Dyadic lower = Dyadic.ZERO;
    for (Map.Entry<MatrixUnit, Interval> entry : entries.entrySet()) {
      lower = lower.max(entry.getValue().lower());
      rows.merge(entry.getKey().low(), entry.getValue(), Interval::add);
      if (entry.getKey().low() != entry.getKey().high()) {
        rows.merge(entry.getKey().high(), entry.getValue(), Interval::add);
      }
    }
    Dyadic upper = rows.values().stream().map(Interval::upper).reduce(Dyadic.ZERO, Dyadic::max);
    return Interval.between(lower, upper, Interval.BASE_BITS);
  }
}
