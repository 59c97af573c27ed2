package dev.ordex.internal.taylor;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** BigInteger is the judge. */
class LimbsProperties {
  private static final long EDGE = 1L << (Limbs.BITS - 1);

  private static BigInteger value(long[] limbs) {
    BigInteger sum = BigInteger.ZERO;
    for (long limb : limbs) {
      sum = sum.shiftLeft(Limbs.BITS).add(BigInteger.valueOf(limb));
    }
    return sum;
  }

  @Property(seed = "1")
  void splittingAndJoiningKeepTheValue(
      @ForAll @IntRange(min = 1, max = 9) int limbs,
      @ForAll @IntRange(max = 300) int length,
      @ForAll long seed) {
    Random random = new Random(seed);
    BigInteger size = new BigInteger(Math.min(length, Limbs.BITS * limbs + 25), random);
    BigInteger number = random.nextBoolean() ? size : size.negate();
    long[] split = Limbs.split(number, limbs);
    assertThat(Arrays.stream(split).allMatch(limb -> Math.abs(limb) <= EDGE)).isTrue();
    assertThat(value(split)).isEqualTo(number);
    assertThat(Limbs.join(split)).isEqualTo(number);
  }

  /** With every limb at its edge and of one sign, a missed carry overflows a long. */
  @Property(seed = "2", tries = 200)
  void aLongSumOfProductsKeepsItsPromise(
      @ForAll @IntRange(min = 1, max = 8) int limbs,
      @ForAll @IntRange(min = 1, max = 1500) int count,
      @ForAll @IntRange(min = 1, max = 8) int lead,
      @ForAll boolean extreme,
      @ForAll long seed) {
    Random random = new Random(seed);
    long[][] scalars = new long[count][limbs + 1];
    LimbVector[] vectors = new LimbVector[count];
    BigInteger exact = BigInteger.ZERO;
    for (int j = 0; j < count; j++) {
      long[] entry = new long[limbs + 1];
      vectors[j] = new LimbVector(1, limbs);
      for (int l = Math.min(lead, limbs); l <= limbs; l++) {
        entry[l] = extreme ? -EDGE : random.nextLong(-EDGE, EDGE);
        vectors[j].open(l, 0)[0] = entry[l];
      }
      Arrays.setAll(scalars[j], l -> l == 0 ? 1 : extreme ? -EDGE : random.nextLong(-EDGE, EDGE));
      exact = exact.add(value(scalars[j]).multiply(value(entry)));
    }
    LimbVector sum = new LimbVector(1, limbs);
    sum.addProducts(scalars, vectors, count);
    sum.round();
    long[] result = new long[limbs + 1];
    Arrays.setAll(result, l -> l < sum.lead() ? 0 : sum.limb(l)[0]);
    assertThat(Arrays.stream(result).allMatch(limb -> Math.abs(limb) <= EDGE)).isTrue();
    BigInteger slip = value(result).subtract(exact.shiftRight(Limbs.BITS * limbs)).abs();
    assertThat(slip).isLessThan(BigInteger.valueOf((count + 1L) * limbs));
  }
}
