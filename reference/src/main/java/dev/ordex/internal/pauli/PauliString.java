package dev.ordex.internal.pauli;

import dev.ordex.QubitOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A product of Pauli matrices on any number of qubits. A factor is placed by the bit of a row's
 * index that it acts on, 0 being the lowest, so nothing that uses it needs the qubit order.
 */
public final class PauliString implements Generator {
  private static final int X = 1;
  private static final int Z = 2;
  private static final int Y = X | Z;

  public static final PauliString IDENTITY = new PauliString(new int[0]);

  /** Each is 4 × bit + letter, in rising order. */
  private final int[] factors;

  private final long flipMask;
  private final long signMask;
  private final int countY;

  /** A product of two strings: i^phase times a string. */
  public record Product(PauliString string, int phase) {}

  private PauliString(int[] factors) {
    long flips = 0;
    long signs = 0;
    int count = 0;
    for (int factor : factors) {
      flips |= (long) (factor & X) << (factor >> 2);
      signs |= (long) ((factor & Z) >> 1) << (factor >> 2);
      count += (factor & Y) == Y ? 1 : 0;
    }
    this.factors = factors;
    this.flipMask = flips;
    this.signMask = signs;
    this.countY = count;
  }

  /** One of the letters I, X, Y and Z on one bit. */
  public static PauliString of(char letter, int bit) {
    int code = "IXZY".indexOf(letter);
    if (code < 0 || bit < 0) {
      throw new IllegalArgumentException("no Pauli matrix " + letter + " on bit " + bit);
    }
    return code == 0 ? IDENTITY : new PauliString(new int[] {4 * bit + code});
  }

  /** The bits that the string acts on, in rising order. */
  public IntStream support() {
    return Arrays.stream(factors).map(factor -> factor >> 2);
  }

  /** The number of bits that the string acts on. */
  public int weight() {
    return factors.length;
  }

  /** One of those bits, counted from the lowest. */
  int bitOf(int factor) {
    return factors[factor] >> 2;
  }

  /** The letter, I, X, Y or Z, on a bit. */
  public char letter(int bit) {
    int at = -Arrays.binarySearch(factors, 4 * bit) - 1;
    return at < factors.length && factors[at] >> 2 == bit ? "IXZY".charAt(factors[at] & Y) : 'I';
  }

  /** The string of X on each bit that this one flips. Equal flips mean equal places of entries. */
  public PauliString flips() {
    return new PauliString(
        Arrays.stream(factors).filter(f -> (f & X) != 0).map(f -> f & ~Z).toArray());
  }

  public Product multiply(PauliString right) {
    int[] merged = new int[factors.length + right.factors.length];
    int count = 0;
    int phase = 0;
    int i = 0;
    int j = 0;
    while (i < factors.length || j < right.factors.length) {
      int mine = i < factors.length ? factors[i] : Integer.MAX_VALUE;
      int theirs = j < right.factors.length ? right.factors[j] : Integer.MAX_VALUE;
      if (mine >> 2 != theirs >> 2) {
        merged[count++] = mine < theirs ? factors[i++] : right.factors[j++];
        continue;
      }
      i++;
      j++;
      if (mine != theirs) {
        merged[count++] = mine ^ (theirs & Y);
        // XY = iZ, YZ = iX and ZX = iY; in the codes 1, 3, 2 each is followed by itself less one.
        phase += Math.floorMod(mine - theirs, 3) == 1 ? 1 : 3;
      }
    }
    return new Product(new PauliString(Arrays.copyOf(merged, count)), phase & 3);
  }

  /** Whether the two commute. If not, they anticommute. */
  public boolean commutesWith(PauliString other) {
    boolean commute = true;
    int j = 0;
    for (int factor : factors) {
      while (j < other.factors.length && other.factors[j] >> 2 < factor >> 2) {
        j++;
      }
      commute ^=
          j < other.factors.length
              && other.factors[j] >> 2 == factor >> 2
              && other.factors[j] != factor;
    }
    return commute;
  }

  /** This string between two Hadamard transforms, which swap X with Z and negate Y. */
  public Product underHadamard() {
    int[] swapped = Arrays.stream(factors).map(f -> (f & Y) == Y ? f : f ^ Y).toArray();
    return new Product(new PauliString(swapped), (2 * countY) & 3);
  }

  @Override
  public long column(long row) {
    return row ^ flipMask;
  }

  @Override
  public int phase(long row) {
    return (3 * countY + 2 * Long.bitCount(row & signMask)) & 3;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PauliString that && Arrays.equals(factors, that.factors);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int factor : factors) {
      hash = Integer.rotateLeft((hash + factor) * 0x9E3779B1, 15);
    }
    return hash;
  }

  /** The string with bits in place of qubits; {@link Register#label} gives the user's form. */
  @Override
  public String toString() {
    return new Register(weight() == 0 ? 1 : bitOf(weight() - 1) + 1, QubitOrder.LITTLE).label(this);
  }
}
