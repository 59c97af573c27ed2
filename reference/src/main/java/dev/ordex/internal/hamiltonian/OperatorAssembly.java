package dev.ordex.internal.hamiltonian;

import dev.ordex.internal.expr.Constants;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.Fixed;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.pauli.MatrixUnit;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.pauli.QuditGenerator;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Limits;
import dev.ordex.internal.taylor.SparseOperator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes out the constant operator of a {@link Drive} in the computational basis. */
final class OperatorAssembly {

  /** Extra bits that absorb the rounding of long sums. What is left goes into the radius. */
  private static final int GUARD_BITS = 48;

  /** An entry is three ints, in arrays that double as they grow, and again in an engine's form. */
  private static final double BYTES_PER_ENTRY = 48;

  private static final int ROWS_PER_CHECK = 64;
  private static final String ADVICE = "use fewer qubits or terms";

  private final int size;

  /** Fraction bits of the sums, chosen so that the largest coefficient keeps its precision. */
  private final int bits;

  private final List<Weighted> strings = new ArrayList<>();
  private final Map<Long, List<Weighted>> unitsByRow = new HashMap<>();
  private final Map<List<Integer>, QuditGroup> quditGroups = new LinkedHashMap<>();
  private final List<MatrixBall> dense = new ArrayList<>();
  private Magnitude error = Magnitude.ZERO;

  /** The most bits of any weight, or of any entry of a dense matrix. */
  private int longest;

  private final class Weighted {
    private final Generator generator;
    private final BigInteger weight;
    private long[] words = {};

    Weighted(Generator generator, BigInteger weight) {
      this.generator = generator;
      this.weight = weight;
      longest = Math.max(longest, weight.bitLength());
    }

    void addTo(RowSums sums, int row) {
      if (words.length == 0) {
        words = sums.split(weight);
      }
      sums.add((int) generator.column(row), generator.phase(row), words);
    }
  }

  /** Generators with kets and bras on the same subsystems, by the levels of the rows they fill. */
  private record QuditGroup(QuditGenerator any, Map<Long, List<Weighted>> byLevels) {}

  private OperatorAssembly(int size, int bits) {
    this.size = size;
    this.bits = bits;
  }

  /** The sum of terms with constant coefficients, for an evolution with so many fraction bits. */
  static SparseOperator assemble(
      List<HamiltonianTerm> terms, int size, int bits, Execution execution) {
    requireAffordable(terms, size, bits, execution);
    long largest = Long.MIN_VALUE;
    for (HamiltonianTerm term : terms) {
      for (Summand summand : term.summands()) {
        Interval rough = Constants.relative(summand.coefficient(), 8);
        largest = Math.max(largest, rough.largest().exponentBound());
      }
    }
    long range = 16L * Limits.LITERAL_EXPONENT;
    Limits.require(largest, range, "the binary exponent of a coefficient", "");
    OperatorAssembly sum =
        new OperatorAssembly(size, (int) (bits + GUARD_BITS - Math.max(-range, largest)));
    for (HamiltonianTerm term : terms) {
      if (isSparse(term)) {
        sum.add(term);
      } else {
        OperatorAssembly inner = new OperatorAssembly(size, sum.bits);
        inner.add(new HamiltonianTerm(term.place(), term.summands(), Basis.Named.COMPUTATIONAL));
        sum.addConjugated(inner.toMatrix(), term.basis().matrix(size, bits + GUARD_BITS));
      }
    }
    SparseOperator.Builder builder = new SparseOperator.Builder(size, sum.bits);
    RowSums row = new RowSums(size, sum.longest);
    List<FlipGroup> groups = sum.takeSmallGroups();
    for (int index = 0; index < size; index++) {
      for (FlipGroup group : groups) {
        group.addTo(builder, index);
      }
      sum.fill(row, index);
      row.moveTo(builder);
      if (index % ROWS_PER_CHECK == ROWS_PER_CHECK - 1) {
        Limits.requireMemory(BYTES_PER_ENTRY * builder.entries(), ADVICE);
      }
    }
    return builder.build(bits, sum.error);
  }

  /** Takes out the strings whose entries nothing else adds to, where only a few share each. */
  private List<FlipGroup> takeSmallGroups() {
    List<FlipGroup> groups = new ArrayList<>();
    if (!unitsByRow.isEmpty() || !quditGroups.isEmpty() || !dense.isEmpty()) {
      return groups;
    }
    Map<Long, List<Weighted>> byFlips = new LinkedHashMap<>();
    for (Weighted string : strings) {
      byFlips.computeIfAbsent(string.generator.column(0), key -> new ArrayList<>()).add(string);
    }
    strings.clear();
    for (List<Weighted> group : byFlips.values()) {
      if (group.size() > FlipGroup.MOST) {
        strings.addAll(group);
      } else {
        groups.add(
            new FlipGroup(
                group.stream().map(one -> (PauliString) one.generator).toArray(PauliString[]::new),
                group.stream().map(one -> one.weight).toArray(BigInteger[]::new)));
      }
    }
    return groups;
  }

  /** Hadamard transforms turn a Pauli string into another; any other change fills the matrix. */
  private static boolean isSparse(HamiltonianTerm term) {
    return term.basis() == Basis.Named.COMPUTATIONAL
        || (term.basis() == Basis.Named.HADAMARD
            && term.summands().stream().allMatch(s -> s.generator() instanceof PauliString));
  }

  private static void requireAffordable(
      List<HamiltonianTerm> terms, int size, int bits, Execution execution) {
    Map<Long, Integer> diagonals = new HashMap<>();
    double operations = 0;
    double denseEntries = 0;
    double quditEntries = 0;
    for (HamiltonianTerm term : terms) {
      if (!isSparse(term)) {
        boolean qubits = Integer.bitCount(size) == 1;
        Limits.require(
            qubits ? Integer.numberOfTrailingZeros(size) : size,
            qubits ? Limits.MATRIX_QUBITS : 1 << Limits.MATRIX_QUBITS,
            (qubits ? "the number of qubits" : "the dimension") + " of a term in a dense basis",
            "plan needs no matrix");
        operations += 4.0 * size * size * size;
        denseEntries = (double) size * size;
        continue;
      }
      for (Summand summand : term.summands()) {
        if (summand.generator() instanceof PauliString string) {
          boolean conjugated = term.basis() == Basis.Named.HADAMARD;
          diagonals.merge(
              (conjugated ? string.underHadamard().string() : string).column(0), 1, Integer::sum);
          operations += size;
        } else if (summand.generator() instanceof QuditGenerator qudits) {
          operations += qudits.entries();
          quditEntries += qudits.isDiagonal() ? 0 : qudits.entries();
        }
      }
    }
    execution.requireAffordable(operations * (50 + bits / 4.0) * 1e-9, "writing out H", ADVICE);
    // Strings that flip the same qubits may cancel, as in a molecule, but k of them fill 1/k of the
    // rows.
    double fewest = diagonals.values().stream().mapToDouble(k -> (double) size / k).sum();
    Limits.requireMemory(
        BYTES_PER_ENTRY * (fewest + quditEntries) + denseEntries * (600 + 2 * bits), ADVICE);
  }

  private void add(HamiltonianTerm term) {
    for (Summand summand : term.summands()) {
      // Each generator has norm 1, so the errors of the coefficients add.
      Fixed fixed = Fixed.of(Constants.within(summand.coefficient(), bits), bits);
      error = error.add(fixed.error());
      if (summand.generator() instanceof MatrixUnit unit) {
        Weighted weighted = new Weighted(unit, fixed.value());
        for (long row : new HashSet<>(List.of(unit.low(), unit.high()))) {
          unitsByRow.computeIfAbsent(row, key -> new ArrayList<>()).add(weighted);
        }
      } else if (summand.generator() instanceof QuditGenerator qudits) {
        QuditGroup group =
            quditGroups.computeIfAbsent(
                qudits.string().quditPositions(), key -> new QuditGroup(qudits, new HashMap<>()));
        for (long levels : new HashSet<>(List.of(qudits.kets(), qudits.bras()))) {
          group
              .byLevels()
              .computeIfAbsent(levels, key -> new ArrayList<>())
              .add(new Weighted(qudits, fixed.value()));
        }
      } else if (term.basis() == Basis.Named.HADAMARD) {
        PauliString.Product conjugated = ((PauliString) summand.generator()).underHadamard();
        BigInteger weight = conjugated.phase() == 0 ? fixed.value() : fixed.value().negate();
        strings.add(new Weighted(conjugated.string(), weight));
      } else {
        strings.add(new Weighted(summand.generator(), fixed.value()));
      }
    }
  }

  private void addConjugated(MatrixBall inner, MatrixBall change) {
    MatrixBall product = change.adjoint().multiply(inner.multiply(change)).withBits(bits);
    dense.add(product);
    longest = Math.max(longest, product.bitLength());
    error = error.add(product.radius());
  }

  private MatrixBall toMatrix() {
    BigInteger[] re = new BigInteger[size * size];
    BigInteger[] im = new BigInteger[size * size];
    RowSums row = new RowSums(size, longest);
    for (int index = 0; index < size; index++) {
      fill(row, index);
      row.moveTo(re, im, index * size);
    }
    return new MatrixBall(size, size, bits, re, im, error);
  }

  private void fill(RowSums row, int index) {
    for (Weighted string : strings) {
      string.addTo(row, index);
    }
    for (Weighted unit : unitsByRow.getOrDefault((long) index, List.of())) {
      unit.addTo(row, index);
    }
    for (QuditGroup group : quditGroups.values()) {
      for (Weighted weighted :
          group.byLevels().getOrDefault(group.any().partOf(index), List.of())) {
        weighted.addTo(row, index);
      }
    }
    for (MatrixBall matrix : dense) {
      for (int column = 0; column < size; column++) {
        row.add(column, 0, row.split(matrix.re(index, column)));
        row.add(column, 1, row.split(matrix.im(index, column)));
      }
    }
  }
}
