package dev.ordex.internal.bound;

/** Numbers pairs of ints from 0, in the order in which they are first seen. */
final class PairIndex {
  private final IntList firsts = new IntList();
  private final IntList seconds = new IntList();

  /** An open hash table of numbers plus one, which is at most half full. */
  private int[] slots = new int[16];

  /** The pair's number, which is the size before this call if the pair is new. */
  int of(int first, int second) {
    int slot = find(first, second);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    firsts.add(first);
    seconds.add(second);
    slots[slot] = size();
    if (2 * size() > slots.length) {
      slots = new int[2 * slots.length];
      for (int number = 0; number < size(); number++) {
        slots[find(first(number), second(number))] = number + 1;
      }
    }
    return size() - 1;
  }

  private int find(int first, int second) {
    long hash = (((long) first << 32) + second) * 0x9E3779B97F4A7C15L;
    int mask = slots.length - 1;
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != 0
        && (first(slots[slot] - 1) != first || second(slots[slot] - 1) != second)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  int first(int number) {
    return firsts.get(number);
  }

  int second(int number) {
    return seconds.get(number);
  }

  int size() {
    return firsts.size();
  }
}
