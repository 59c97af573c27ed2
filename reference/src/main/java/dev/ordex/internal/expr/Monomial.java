package dev.ordex.internal.expr;

import dev.ordex.internal.runtime.Limits;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/** A product of atoms, each to an integer power other than zero. */
public final class Monomial implements Comparable<Monomial> {
  /** The largest integer power. */
  static final int MAX_POWER = 1_000_000;

  static final Monomial ONE = new Monomial(new TreeMap<>());

  private final SortedMap<Atom, Integer> powers;

  private Monomial(SortedMap<Atom, Integer> powers) {
    this.powers = Collections.unmodifiableSortedMap(powers);
  }

  public static Monomial of(Atom atom, long power) {
    SortedMap<Atom, Integer> powers = new TreeMap<>();
    if (power != 0) {
      powers.put(atom, checked(power));
    }
    return new Monomial(powers);
  }

  private static int checked(long power) {
    Limits.require(Math.abs(power), MAX_POWER, "an integer power", "");
    return (int) power;
  }

  public SortedMap<Atom, Integer> powers() {
    return powers;
  }

  Monomial multiply(Monomial other) {
    if (powers.isEmpty() || other.powers.isEmpty()) {
      return powers.isEmpty() ? other : this;
    }
    SortedMap<Atom, Integer> product = new TreeMap<>(powers);
    for (Map.Entry<Atom, Integer> factor : other.powers.entrySet()) {
      int power = checked((long) product.getOrDefault(factor.getKey(), 0) + factor.getValue());
      if (power == 0) {
        product.remove(factor.getKey());
      } else {
        product.put(factor.getKey(), power);
      }
    }
    return new Monomial(product);
  }

  boolean hasSwitch() {
    return powers.keySet().stream().anyMatch(Atom::isSwitch);
  }

  boolean isLevel() {
    return powers.keySet().stream().allMatch(Atom::isLevel);
  }

  /** The factors that are constant, or those that are not. */
  public Monomial factors(boolean constant) {
    SortedMap<Atom, Integer> kept = new TreeMap<>();
    for (Map.Entry<Atom, Integer> factor : powers.entrySet()) {
      if (factor.getKey().isConstant() == constant) {
        kept.put(factor.getKey(), factor.getValue());
      }
    }
    return new Monomial(kept);
  }

  /** Orders the constant 1 last, so that t - 1 is led by t. */
  @Override
  public int compareTo(Monomial other) {
    Iterator<Map.Entry<Atom, Integer>> theirs = other.powers.entrySet().iterator();
    for (Map.Entry<Atom, Integer> mine : powers.entrySet()) {
      if (!theirs.hasNext()) {
        return -1;
      }
      Map.Entry<Atom, Integer> their = theirs.next();
      int order = mine.getKey().compareTo(their.getKey());
      order = order != 0 ? order : their.getValue().compareTo(mine.getValue());
      if (order != 0) {
        return order;
      }
    }
    return theirs.hasNext() ? 1 : 0;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Monomial that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return powers.hashCode();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("*").setEmptyValue("1");
    powers.forEach((atom, power) -> text.add(power == 1 ? atom.toString() : atom + "^" + power));
    return text.toString();
  }
}
