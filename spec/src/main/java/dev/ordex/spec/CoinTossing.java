package dev.ordex.spec;

/**
 * The deterministic coin tossing of Berry, Ahokas, Cleve and Sanders (quant-ph/0508139), which
 * shrinks the labels along a chain until six are left. A label is from 0 to 2^width - 1, and a
 * width from 1 to 62.
 */
public final /*@ pure @*/ class CoinTossing {
  // How often l → 2⌈log₂ l⌉ is applied to reach at most 6; see defineIterations.
  /*-KeY@ public normal_behavior ensures true; @*/
  /*@ public static model no_state helper \bigint iterations(\bigint labels); @*/

  // A number without its lowest bits; see defineShifted.
  /*-KeY@ public normal_behavior ensures true; @*/
  /*@ public static model no_state helper \bigint shifted(\bigint x, \bigint bits); @*/

  // z_n: the iterations from l = 2^n. Where 2^n > 6, the first leaves 2n.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper \bigint z(\bigint n) {
  @   return n <= 2 ? 0 : 1 + iterations(2 * n);
  @ }
  @*/

  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper boolean isCeilLog2(\bigint bits, \bigint x) {
  @   return bits >= 0 && x <= Exact.pow(2, bits) && (bits == 0 || Exact.pow(2, bits - 1) < x);
  @ }
  @*/

  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper boolean isLabel(\bigint x, \bigint width) {
  @   return 1 <= width && width <= 62 && 0 <= x && x < Exact.pow(2, width);
  @ }
  @*/

  // 2^⌈log₂ width⌉: the weight of the bit that stands before the position in a new label.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper \bigint slots(\bigint width) {
  @   return width <= 1 ? 1 : width <= 2 ? 2 : width <= 4 ? 4 : width <= 8 ? 8
  @       : width <= 16 ? 16 : width <= 32 ? 32 : 64;
  @ }
  @*/

  // Position 0 is the top bit.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper \bigint bitAt(\bigint x, \bigint width, \bigint position) {
  @   return shifted(x, width - 1 - position) % 2;
  @ }
  @*/

  // x and y agree before the position and differ at it, where x has this bit.
  /*-KeY@ inline code_bigint_math @*/
  /*@ public static model pure helper boolean firstDifference(
  @     \bigint x, \bigint y, \bigint width, \bigint position, \bigint bit) {
  @   return 0 <= position && position < width
  @       && shifted(x, width - position) == shifted(y, width - position)
  @       && bitAt(x, width, position) == bit && bitAt(y, width, position) == 1 - bit;
  @ }
  @*/

  /*@ private normal_behavior
  @   ensures true;
  @*/
  private CoinTossing() {}

  /*@ normal_behavior
  @   requires labels >= 1 && isCeilLog2(bits, labels);
  @   ensures iterations(labels) == (labels <= 6 ? 0 : 1 + iterations(2 * bits));
  @*/
  /*+KeY@ strictly_pure @*/
  static void defineIterations(long labels, int bits) {}

  /*@ normal_behavior
  @   requires x >= 0 && bits >= 0;
  @   ensures shifted(x, 0) == x && shifted(x, bits + 1) == shifted(x, bits) / 2;
  @*/
  /*+KeY@ strictly_pure @*/
  static void defineShifted(long x, int bits) {}

  /**
   * The number of rounds, z_n: how often l → 2⌈log₂ l⌉ is applied, from l = 2^n, to reach at most
   * 6. Lemma 9 prints a smaller count, which is too small for this colouring.
   *
   * @param qubits n ≥ 1
   */
  /*@ public normal_behavior
  @   requires qubits >= 1;
  @   ensures \result == z(qubits) && \result >= (qubits <= 2 ? 0 : 1);
  @ also public exceptional_behavior
  @   requires qubits < 1;
  @   signals_only IllegalArgumentException;
  @*/
  public static int rounds(int qubits) {
    if (qubits < 1) {
      throw new IllegalArgumentException("z_n needs qubits >= 1");
    }
    if (qubits <= 2) {
      return 0;
    }
    int rounds = 1;
    int half = qubits;
    /*@ loop_invariant rounds >= 1 && half >= 1 && rounds + half <= qubits + 1;
    @ loop_invariant rounds + iterations(2 * half) == z(qubits);
    @ decreases half;
    @*/
    /*+KeY@ assignable \strictly_nothing; @*/
    while (half > 3) {
      long labels = 2L * half;
      half = ceilLog2(labels);
      defineIterations(labels, half);
      rounds++;
    }
    defineIterations(2L * half, ceilLog2(2L * half));
    return rounds;
  }

  /*@ private normal_behavior
  @   requires 1 <= x && x <= 4294967296L;
  @   ensures isCeilLog2(\result, x) && \result <= x && (x >= 2 ==> \result >= 1);
  @   ensures x > 6 ==> 2 * \result < x;
  @   ensures x <= 64 ==> Exact.pow(2, \result) == slots(x);
  @*/
  /*+KeY@ strictly_pure @*/
  private static int ceilLog2(long x) {
    int bits = 0;
    Exact.definePower(Exact.big(2), 0);
    /*@ loop_invariant bits >= 0 && reach == Exact.pow(2, bits) && 1 <= reach && reach < 2 * x;
    @ loop_invariant reach == (bits == 0 ? 1 : 2 * Exact.pow(2, bits - 1));
    @ loop_invariant (bits == 1 ==> reach == 2) && (bits == 2 ==> reach == 4);
    @ loop_invariant (bits == 3 ==> reach == 8) && (bits >= 4 ==> reach >= 4 * bits);
    @ loop_invariant reach < 128 ==> reach == slots(reach);
    @ decreases 2 * x - reach;
    @*/
    /*+KeY@ assignable \strictly_nothing; @*/
    for (long reach = 1; reach < x; reach = 2 * reach) {
      Exact.definePower(Exact.big(2), bits);
      bits++;
    }
    return bits;
  }

  /** The width of the labels after a round, 1 + ⌈log₂ width⌉. */
  /*@ public normal_behavior
  @   requires 1 <= width && width <= 62;
  @   ensures isCeilLog2(\result - 1, width) && Exact.pow(2, \result) == 2 * slots(width);
  @   ensures \result <= 62;
  @ also public exceptional_behavior
  @   requires !(1 <= width && width <= 62);
  @   signals_only IllegalArgumentException;
  @*/
  public static int nextWidth(int width) {
    if (width < 1 || width > 62) {
      throw new IllegalArgumentException("a round needs 1 <= width <= 62");
    }
    int bits = ceilLog2(width);
    Exact.definePower(Exact.big(2), bits);
    return bits + 1;
  }

  /**
   * An element's next label: its own bit at the first position where it differs from its successor,
   * followed by that position (0 is the top bit).
   */
  /*@ public normal_behavior
  @   requires isLabel(label, width) && isLabel(successor, width) && label != successor;
  @   ensures firstDifference(label, successor, width, \result, 0)
  @       || firstDifference(label, successor, width, \result - slots(width), 1);
  @ also public exceptional_behavior
  @   requires !(isLabel(label, width) && isLabel(successor, width) && label != successor);
  @   signals_only IllegalArgumentException;
  @*/
  public static long toss(long label, long successor, int width) {
    if (!fits(label, width) || !fits(successor, width) || label == successor) {
      throw new IllegalArgumentException(
          "a toss needs two different labels of a width from 1 to 62");
    }
    long own = label;
    long other = successor;
    int position = width - 1;
    defineShifted(label, 0);
    defineShifted(successor, 0);
    /*@ loop_invariant 0 <= position && position < width && own >= 0 && other >= 0 && own != other;
    @ loop_invariant own == shifted(label, width - 1 - position);
    @ loop_invariant other == shifted(successor, width - 1 - position);
    @ loop_invariant own / 2 == shifted(label, width - position);
    @ loop_invariant other / 2 == shifted(successor, width - position);
    @ decreases position;
    @*/
    /*+KeY@ assignable \strictly_nothing; @*/
    while (own / 2 != other / 2) {
      defineShifted(label, width - position);
      defineShifted(successor, width - position);
      own = own / 2;
      other = other / 2;
      position--;
    }
    return own % 2 == 0 ? position : weight(width) + position;
  }

  /** The next label of a chain's last element: its top bit, followed by position 0. */
  /*@ public normal_behavior
  @   requires isLabel(label, width);
  @   ensures \result == (bitAt(label, width, 0) == 0 ? 0 : slots(width));
  @ also public exceptional_behavior
  @   requires !isLabel(label, width);
  @   signals_only IllegalArgumentException;
  @*/
  public static long tossLast(long label, int width) {
    if (!fits(label, width)) {
      throw new IllegalArgumentException("a toss needs a label of a width from 1 to 62");
    }
    return shift(label, width - 1) % 2 == 0 ? 0 : weight(width);
  }

  /*@ normal_behavior
  @   ensures \result <==> isLabel(x, width);
  @   ensures \result ==> shifted(x, width) == 0;
  @*/
  /*+KeY@ strictly_pure @*/
  static boolean fits(long x, int width) {
    return 1 <= width && width <= 62 && x >= 0 && shift(x, width) == 0;
  }

  /*@ private normal_behavior
  @   requires x >= 0 && bits >= 0;
  @   ensures \result == shifted(x, bits) && (\result == 0 <==> x < Exact.pow(2, bits));
  @*/
  /*+KeY@ strictly_pure @*/
  private static long shift(long x, int bits) {
    long rest = x;
    defineShifted(x, 0);
    Exact.definePower(Exact.big(2), 0);
    /*@ loop_invariant 0 <= i && i <= bits && rest >= 0 && rest == shifted(x, i);
    @ loop_invariant Exact.pow(2, i) >= 1;
    @ loop_invariant rest * Exact.pow(2, i) <= x && x < (rest + 1) * Exact.pow(2, i);
    @ decreases bits - i;
    @*/
    /*+KeY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < bits; i++) {
      defineShifted(x, i);
      Exact.definePower(Exact.big(2), i);
      rest = rest / 2;
    }
    return rest;
  }

  /*@ private normal_behavior
  @   requires 1 <= width && width <= 62;
  @   ensures \result == slots(width);
  @*/
  /*+KeY@ strictly_pure @*/
  private static long weight(int width) {
    int weight = 1;
    /*@ loop_invariant weight == slots(weight) && weight < 2 * width;
    @ decreases 64 - weight;
    @*/
    /*+KeY@ assignable \strictly_nothing; @*/
    while (weight < width) {
      weight = 2 * weight;
    }
    return weight;
  }
}
