package dev.ordex.internal.paper.oracle;

import dev.ordex.internal.expr.ComplexExpr;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The oracle MatrixVal for one H_μ: its entries in polar form, at the times of a mesh. It gives one
 * bit a query, and counts. Not for several threads.
 */
public final class MatrixVal {
  /** One bit of every entry, as a coherent query sees them. */
  @FunctionalInterface
  public interface Bit {
    boolean of(long row, long column);
  }

  /**
   * The slots of the cache of entries, one for each row of the largest problem that is simulated.
   */
  private static final int RECENT = 1024;

  private record Place(long row, long column) {}

  private record Placed(long row, long column, OracleEntry entry) {}

  private final Entries entries;
  private final int pieces;
  private final Rational inverseScale;
  private final OracleTimes oracleTimes;
  private final Encoding encoding;

  /** Equal entries share their work. */
  private final Map<List<ComplexExpr>, OracleEntry> distinct = new HashMap<>();

  private final Map<Place, Placed> placed = new HashMap<>();

  /** A one-sparse part asks for one entry in a row, again and again. */
  private final Placed[] recent = new Placed[RECENT];

  private long queries;

  /**
   * The oracle for one term of a problem.
   *
   * @param scale Λ_max: positive, and at least the modulus of every entry
   * @param timeBits n_t ≥ 1
   * @param valueBits n_H, even and at least 2
   */
  public MatrixVal(
      Hamiltonian hamiltonian, Entries entries, Rational scale, int timeBits, int valueBits) {
    if (scale.signum() <= 0 || valueBits < 2 || valueBits % 2 != 0) {
      throw new IllegalArgumentException("no encoding in " + valueBits + " bits up to " + scale);
    }
    this.entries = entries;
    this.pieces = hamiltonian.pieces().size();
    this.inverseScale = scale.pow(-1);
    this.oracleTimes = new OracleTimes(hamiltonian, timeBits);
    this.encoding = new Encoding(valueBits / 2);
  }

  /** The bits of the modulus, and of the phase: n_H/2. */
  public int bits() {
    return encoding.bits();
  }

  /**
   * One query, QMatrixVal(p, q). It answers for every pair of rows in a superposition at once.
   *
   * @param bit p, as {@link Polar#bit} numbers them
   * @param meshIndex q, from 1 to 2^n_t
   */
  public Bit query(int bit, BigInteger meshIndex) {
    queries++;
    return (row, column) -> entry(row, column).rounded(meshIndex).bit(bit);
  }

  /** The queries so far. */
  public long queries() {
    return queries;
  }

  /** What lies behind the oracle for one entry. Reading it is not a query. */
  public OracleEntry entry(long row, long column) {
    int slot = (int) (row & (RECENT - 1));
    Placed known = recent[slot];
    if (known == null || known.row() != row || known.column() != column) {
      known = placed.computeIfAbsent(new Place(row, column), this::find);
      recent[slot] = known;
    }
    return known.entry();
  }

  private Placed find(Place place) {
    List<ComplexExpr> functions = new ArrayList<>();
    for (int piece = 0; piece < pieces; piece++) {
      ComplexExpr entry = entries.entry(piece, place.row(), place.column());
      functions.add(
          new ComplexExpr(entry.re().multiply(inverseScale), entry.im().multiply(inverseScale)));
    }
    OracleEntry entry =
        distinct.computeIfAbsent(functions, key -> new OracleEntry(key, oracleTimes, encoding));
    return new Placed(place.row(), place.column(), entry);
  }
}
