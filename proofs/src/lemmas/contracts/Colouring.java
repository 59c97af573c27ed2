package dev.ordex.spec;

/** What the colouring needs of coin tossing, proved from the contracts of the code that it calls. */
final /*@ pure @*/ class Colouring {
  /*@ private normal_behavior
  @   ensures true;
  @*/
  private Colouring() {}

  /*@ normal_behavior
  @   requires CoinTossing.isLabel(x, width) && CoinTossing.isLabel(y, width);
  @   requires CoinTossing.isLabel(z, width) && x != y && y != z;
  @   ensures \result;
  @*/
  static boolean neighboursStayDistinct(long x, long y, long z, int width) {
    return CoinTossing.toss(x, y, width) != CoinTossing.toss(y, z, width);
  }

  /*@ normal_behavior
  @   requires CoinTossing.isLabel(x, width) && CoinTossing.isLabel(last, width) && x != last;
  @   ensures \result;
  @*/
  static boolean theLastStaysDistinct(long x, long last, int width) {
    return CoinTossing.toss(x, last, width) != CoinTossing.tossLast(last, width);
  }

  /*@ normal_behavior
  @   requires CoinTossing.isLabel(x, width) && CoinTossing.isLabel(y, width) && x != y;
  @   ensures \result;
  @*/
  static boolean labelsFitTheNextWidth(long x, long y, int width) {
    int next = CoinTossing.nextWidth(width);
    return CoinTossing.fits(CoinTossing.toss(x, y, width), next)
        && CoinTossing.fits(CoinTossing.tossLast(y, width), next);
  }

  /*@ normal_behavior
  @   requires 3 <= qubits && qubits <= 62;
  @   ensures \result == 3;
  @*/
  static int theLastRoundHasWidthThreeUpTo62Qubits(int qubits) {
    int width = qubits;
    /*@ loop_invariant 3 <= width && width <= 62 && left == CoinTossing.z(width);
    @ loop_invariant 1 <= left && left <= 2147483647;
    @ decreases left;
    @*/
    /*+KeY@ assignable \nothing; @*/
    for (int left = CoinTossing.rounds(qubits); left > 1; left--) {
      width = aRoundLeavesOneFewer(width);
    }
    aRoundLeavesOneFewer(width);
    return width;
  }

  /*@ private normal_behavior
  @   requires 3 <= width && width <= 62;
  @   ensures 3 <= \result && \result <= 62 && CoinTossing.z(\result) >= 1;
  @   ensures CoinTossing.z(width) == (width == 3 ? 1 : 1 + CoinTossing.z(\result));
  @*/
  private static int aRoundLeavesOneFewer(int width) {
    Exact.definePower(Exact.big(2), 0);
    Exact.definePower(Exact.big(2), 1);
    int next = CoinTossing.nextWidth(width);
    Exact.definePower(Exact.big(2), next - 1);
    Exact.definePower(Exact.big(2), next - 2);
    CoinTossing.defineIterations(2L * width, next);
    CoinTossing.rounds(next);
    return next;
  }

  /*@ normal_behavior
  @   requires CoinTossing.isLabel(x, 3) && CoinTossing.isLabel(y, 3) && x != y;
  @   ensures 0 <= \result && \result <= 6 && \result != 3;
  @*/
  static long widthThreeLeavesSixLabels(long x, long y, boolean isLast) {
    return isLast ? CoinTossing.tossLast(x, 3) : CoinTossing.toss(x, y, 3);
  }
}
