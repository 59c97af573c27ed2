package dev.ordex.internal.paper.suzuki;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Rational;
import dev.ordex.spec.Costs;
import dev.ordex.spec.SuzukiConstant;
import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * The integrator U_k of Eq. (10). The first term is outermost in each U_1.
 *
 * @param constants s_l: the paper's, unless a mistake is being modelled
 * @param sample when in each U_1 H is taken: 1/2, unless a mistake is being modelled
 */
public record Suzuki(int k, Constants constants, Rational sample) implements Splitting {
  /** Encloses s_l. */
  @FunctionalInterface
  public interface Constants {
    Interval at(int level, int bits);
  }

  private record Key(int level, int bits) {}

  private static final Map<Key, Interval> KNOWN = new ConcurrentHashMap<>();

  /** The paper's U_k. */
  public static Suzuki of(int k) {
    return new Suzuki(k, Suzuki::constant, Rational.HALF);
  }

  /** s_l, from the verified enclosure. */
  public static Interval constant(int level, int bits) {
    return KNOWN.computeIfAbsent(
        new Key(level, bits),
        key -> {
          SuzukiConstant s = SuzukiConstant.of(level, bits);
          return Interval.of(Rational.of(s.lower()), bits)
              .hull(Interval.of(Rational.of(s.upper()), bits));
        });
  }

  @Override
  public void forEach(int terms, int bits, Consumer<Factor> action) {
    Interval offset = Interval.of(sample.subtract(Rational.HALF), bits);
    Stage sweep =
        (middle, length) -> {
          Interval time = middle.add(length.multiply(offset));
          Interval half = length.timesPowerOfTwo(-1);
          for (int i = 0; i < 2 * terms; i++) {
            action.accept(new Factor(Math.min(i, 2 * terms - 1 - i), time, half));
          }
        };
    expand(k, Interval.of(Rational.HALF, bits), Interval.ONE.withBits(bits), sweep);
  }

  /** Hears of one U_1. */
  private interface Stage {
    void accept(Interval middle, Interval length);
  }

  /** U_level is five U_(level-1) of lengths s, s, 1 - 4s, s and s, earliest first. */
  private void expand(int level, Interval middle, Interval length, Stage stage) {
    if (level == 1) {
      stage.accept(middle, length);
      return;
    }
    Interval outer = length.multiply(constants.at(level, length.bits()));
    Interval far = length.subtract(outer).timesPowerOfTwo(-1);
    Interval near = far.subtract(outer);
    expand(level - 1, middle.subtract(far), outer, stage);
    expand(level - 1, middle.subtract(near), outer, stage);
    expand(level - 1, middle, length.subtract(outer.timesPowerOfTwo(2)), stage);
    expand(level - 1, middle.add(near), outer, stage);
    expand(level - 1, middle.add(far), outer, stage);
  }

  @Override
  public BigInteger count(int terms) {
    return Costs.exponentialsPerStep(k, terms);
  }
}
