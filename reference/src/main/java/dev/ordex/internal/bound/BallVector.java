package dev.ordex.internal.bound;

import java.util.Arrays;

/** A growing vector of balls that knows which of its places were ever added to. */
final class BallVector {
  private double[] middles = new double[16];

  /** A sum has a positive radius, so 0 marks a place that is unused. */
  private double[] radii = new double[16];

  private IntList used = new IntList();

  /** The entries of a vector that are not known to be zero. */
  static final class Sparse {
    static final Sparse EMPTY = new BallVector().entries();

    private final int[] places;
    private final double[] middles;
    private final double[] radii;

    private Sparse(BallVector vector, int[] places) {
      this.places = places;
      this.middles = new double[places.length];
      this.radii = new double[places.length];
      for (int i = 0; i < places.length; i++) {
        middles[i] = vector.middles[places[i]];
        radii[i] = vector.radii[places[i]];
      }
    }

    int size() {
      return places.length;
    }

    int place(int entry) {
      return places[entry];
    }

    Ball value(int entry) {
      return new Ball(middles[entry], radii[entry]);
    }
  }

  void add(int place, Ball value) {
    if (place >= radii.length) {
      middles = Arrays.copyOf(middles, place + place / 2);
      radii = Arrays.copyOf(radii, middles.length);
    }
    if (radii[place] == 0) {
      used.add(place);
    }
    Ball sum = new Ball(middles[place], radii[place]).add(value);
    middles[place] = sum.middle();
    radii[place] = sum.radius();
  }

  void add(Sparse addend, Ball factor) {
    for (int i = 0; i < addend.size(); i++) {
      add(addend.place(i), addend.value(i).multiply(factor));
    }
  }

  Sparse entries() {
    return new Sparse(this, used.toArray());
  }

  /** The entries at these places, which are distinct. */
  Sparse entriesAt(IntList places) {
    IntList found = new IntList();
    for (int i = 0; i < places.size(); i++) {
      if (places.get(i) < radii.length && radii[places.get(i)] != 0) {
        found.add(places.get(i));
      }
    }
    return new Sparse(this, found.toArray());
  }

  /** The entries. This vector is then zero. */
  Sparse drain() {
    Sparse entries = entries();
    for (int place : entries.places) {
      middles[place] = 0;
      radii[place] = 0;
    }
    used = new IntList();
    return entries;
  }
}
