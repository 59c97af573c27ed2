package dev.ordex.internal.taylor;

import dev.ordex.spec.internal.LimbLoops;
import java.util.Arrays;

/**
 * Many fixed-point numbers, with one array for each limb so that every loop runs straight down an
 * array. One guard limb past the grid catches the products that rounding needs. Leading limbs that
 * are zero throughout are skipped, which makes the small late terms of a series cheap.
 */
final class LimbVector {
  private final int length;
  private final long[][] limbs;

  /**
   * Products added to each limb since it last carried; a carry from below counts as one. Keeping it
   * within the capacity meets the preconditions of {@link LimbLoops}.
   */
  private final int[] load;

  /** Limbs before this one are zero. */
  private int lead;

  LimbVector(int length, int fractionLimbs) {
    this.length = length;
    this.limbs = new long[fractionLimbs + 2][];
    this.load = new int[limbs.length];
    this.lead = limbs.length;
  }

  int lead() {
    return lead;
  }

  /** The index of the guard limb, which is zero after {@link #round}. */
  int guard() {
    return limbs.length - 1;
  }

  /** A limb from the lead on, to read. */
  long[] limb(int l) {
    return limbs[l];
  }

  /** A limb, with room made for so many more products in each number. */
  long[] open(int l, int products) {
    for (; lead > l; lead--) {
      if (limbs[lead - 1] == null) {
        limbs[lead - 1] = new long[length];
      }
    }
    // Limb 0 holds integer parts, which the step's plan keeps small.
    if (l > 0 && load[l] + products > LimbLoops.CAPACITY) {
      carry(l);
    }
    load[l] += products;
    return limbs[l];
  }

  void clear() {
    for (; lead < limbs.length; lead++) {
      Arrays.fill(limbs[lead], 0);
      load[lead] = 0;
    }
  }

  /** Adds a rounded vector. */
  void add(LimbVector other) {
    for (int l = other.lead; l < guard(); l++) {
      LimbLoops.add(open(l, 1), other.limbs[l]);
    }
  }

  /**
   * Adds Σ scalars[j] × vectors[j] for j below the count. A product of limbs that falls past the
   * guard is dropped: each is at most a quarter of a unit of the grid.
   */
  void addProducts(long[][] scalars, LimbVector[] vectors, int count) {
    for (int l = guard(); l >= 0; l--) {
      long waitingScalar = 0;
      long[] waiting = null;
      for (int j = 0; j < count; j++) {
        long[] scalar = scalars[j];
        LimbVector vector = vectors[j];
        int last = Math.min(l - vector.lead, scalar.length - 1);
        for (int p = l == guard() ? 1 : 0; p <= last; p++) {
          if (scalar[p] == 0) {
            continue;
          }
          if (waiting == null) {
            waitingScalar = scalar[p];
            waiting = vector.limbs[l - p];
          } else {
            LimbLoops.addTwo(open(l, 2), waitingScalar, waiting, scalar[p], vector.limbs[l - p]);
            waiting = null;
          }
        }
      }
      if (waiting != null) {
        LimbLoops.addTwo(open(l, 1), waitingScalar, waiting, 0, waiting);
      }
    }
  }

  /** Carries every limb, and rounds to the grid. */
  void round() {
    // A full limb reaches two limbs up.
    int top = Math.max(1, lead - 1);
    for (int l = guard(); l >= top && lead < limbs.length; l--) {
      carry(l);
    }
    if (lead < limbs.length) {
      Arrays.fill(limbs[guard()], 0);
    }
    while (lead < limbs.length && (lead == guard() || isZero(limbs[lead]))) {
      load[lead++] = 0;
    }
  }

  private void carry(int l) {
    LimbLoops.carry(limbs[l], open(l - 1, 1));
    load[l] = 0;
  }

  private static boolean isZero(long[] values) {
    for (long value : values) {
      if (value != 0) {
        return false;
      }
    }
    return true;
  }
}
