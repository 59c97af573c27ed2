package dev.ordex.proofs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A fault to put into the real source, and how a prover must answer it. A proof sees only the
 * contracts of what it calls, so faults in different methods can be tried at once.
 *
 * @param after text that occurs once; the first {@code from} that follows it becomes {@code to}
 */
record Variant(String file, String after, String from, String to, String proof, Outcome expected) {
  static final List<Variant> OF_CONTRACTS =
      List.of(
          new Variant(
              "RoundOff.java",
              "public int timeBits(",
              "big(32)",
              "big(16)",
              "RoundOff.timeBits(Ratio)",
              Outcome.REJECTED),
          new Variant(
              "AdaptiveSteps.java",
              "BigInteger stepBoundAt(",
              "big(3)",
              "big(2)",
              "AdaptiveSteps.stepBoundAt(int)",
              Outcome.REJECTED),
          new Variant(
              "Exact.java",
              "static int bitsFor(",
              "return bits;",
              "return bits + 1;",
              "Exact.bitsFor(BigInteger,BigInteger)",
              Outcome.REJECTED),
          new Variant(
              "Exact.java",
              "static BigInteger search(",
              "return r;",
              "return r.add(one);",
              "Exact.search(BigInteger,BigInteger,BigInteger,BigInteger,BigInteger,int)",
              Outcome.REJECTED),
          new Variant(
              "Costs.java",
              "BigInteger exponentialsPerStep(",
              "2L * terms",
              "2 * terms",
              "Costs.exponentialsPerStep(int,int)",
              Outcome.REJECTED),
          new Variant(
              "CoinTossing.java",
              "public static long toss(",
              "own % 2 == 0",
              "position % 2 == 0",
              "CoinTossing.toss(long,long,int)",
              Outcome.REJECTED),
          new Variant(
              "TimeMesh.java",
              "public static TimeMesh of(",
              "timeBits < 1",
              "timeBits < 0",
              "TimeMesh.of(int)",
              Outcome.REJECTED),
          new Variant(
              "BinaryFloat.java",
              "static BigInteger shiftRight(",
              "side == UP",
              "side == UP && distance != 41",
              "BinaryFloat.shiftRight(BigInteger,long,int)",
              Outcome.REJECTED),
          new Variant(
              "BinaryFloat.java",
              "private BinaryFloat underflow(",
              "valueOf(side)",
              "valueOf(0)",
              "BinaryFloat.underflow(long,int)",
              Outcome.REJECTED),
          new Variant(
              "BinaryFloat.java",
              "public BinaryFloat sqrt(",
              "shift++",
              "shift += 2",
              "BinaryFloat.sqrt(int,int)",
              Outcome.REJECTED),
          new Variant(
              "LimbLoops.java",
              "int CAPACITY",
              "500",
              "510",
              "LimbLoops.addTwo(long[],long,long[],long,long[])",
              Outcome.REJECTED),
          new Variant(
              "LimbLoops.java",
              "void carry(",
              "high[i] + overflow",
              "high[i] - overflow",
              "LimbLoops.carry(long[],long[])",
              Outcome.REJECTED),
          overflowingDivision("int", "int"),
          overflowingDivision("long", "int"),
          overflowingDivision("long", "long"),
          new Variant(
              "StepBudget.java",
              "BigInteger affordable(",
              "bounds.stepsApply(epsilon) && ",
              "",
              "StepBudget.affordable(IntegratorBounds,Ratio,BigInteger)",
              Outcome.REJECTED),
          new Variant(
              "Colouring.java",
              "CoinTossing.isLabel(x, 3)",
              "x != y;",
              "x < y && y < x;",
              "Colouring.widthThreeLeavesSixLabels(long,long,boolean)",
              Outcome.VACUOUS));

  static final List<Variant> OF_REAL_LEMMAS =
      List.of(
          new Variant(
              "RealLemmas.java",
              "// Appendix A",
              "4 * c * time",
              "2 * c * time",
              "RealLemmas.roundOffBudget(\\real,\\real,\\real,\\real,\\real)",
              Outcome.REJECTED),
          new Variant(
              "RealLemmas.java",
              "void betweenAThirdAndAHalf(",
              "2 * s < 1",
              "3 * s < 1",
              "RealLemmas.betweenAThirdAndAHalf(\\bigint,\\real,\\real)",
              Outcome.REJECTED));

  static final List<Variant> OF_SMT_LEMMAS =
      List.of(
          new Variant(
              "suzuki.smt2",
              "; lemma order-condition",
              "(= xn 4)",
              "(= xn 3)",
              "suzuki/order-condition",
              Outcome.REJECTED),
          new Variant(
              "round-off.smt2",
              "; lemma budget",
              "(* 32 c",
              "(* 16 c",
              "round-off/budget",
              Outcome.REJECTED),
          new Variant(
              "adaptive-steps.smt2",
              "; lemma steps-at-most-rg",
              "(* 3 b)",
              "(* 2 b)",
              "adaptive-steps/steps-at-most-rg",
              Outcome.REJECTED),
          new Variant(
              "rotations.smt2",
              "; lemma eq-2d",
              "(rz h (- h))",
              "(rz h h)",
              "rotations/eq-2d",
              Outcome.REJECTED),
          new Variant(
              "durations.smt2",
              "; lemma binomial.base",
              "(> y 0)",
              "(> 0 y 0)",
              "durations/binomial.base",
              Outcome.VACUOUS));

  /** A new method whose contract is false for the least number over -1, and only there. */
  private static Variant overflowingDivision(String dividend, String divisor) {
    return new Variant(
        "Product.java",
        "private Product()",
        "{}",
        """
        {}
        /*@ normal_behavior requires y != 0; ensures \\result == x / y; @*/
        static %1$s over(%1$s x, %2$s y) { return x / y; }
        """
            .formatted(dividend, divisor),
        "Product.over(" + dividend + "," + divisor + ")",
        Outcome.REJECTED);
  }

  static List<Source> apply(List<Variant> variants, List<Source> sources) {
    List<Source> broken = new ArrayList<>(sources);
    for (Variant variant : variants) {
      broken.replaceAll(
          source -> source.name().equals(variant.file) ? variant.apply(source) : source);
    }
    return broken;
  }

  static Map<String, Outcome> expected(List<Variant> variants) {
    return variants.stream().collect(Collectors.toMap(Variant::proof, Variant::expected));
  }

  private Source apply(Source source) {
    String text = source.text();
    int start = text.indexOf(after);
    int at = text.indexOf(from, start);
    if (start < 0 || at < 0) {
      throw new IllegalStateException(file + " no longer has '" + from + "' after '" + after + "'");
    }
    return new Source(file, text.substring(0, at) + to + text.substring(at + from.length()));
  }
}
