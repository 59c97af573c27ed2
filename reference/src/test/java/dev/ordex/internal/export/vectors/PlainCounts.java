package dev.ordex.internal.export.vectors;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/** The paper's counts as they are printed, in 80 digits, with one mistake or none. */
record PlainCounts(JsonNode input, String mistake) {
  private static final int DIGITS = 80;

  Map<String, BigInteger> all() {
    int k = input.get("k").asInt() * (mistake.equals("order-for-k") ? 2 : 1);
    int d = input.get("sparsity").asInt();
    int squared = mistake.equals("sparsity-not-squared") ? d : d * d;
    int terms = input.get("terms").asInt();
    int qubits = input.get("qubits").asInt();
    Apfloat growth = ApfloatMath.pow(of(5).divide(of(3)), k - 1);
    Apfloat epsilon = get("epsilon");
    Apfloat dt = get("duration");
    Apfloat x = get("lambda").multiply(dt);
    Apfloat area = get("upsilonMean").multiply(dt);
    Apfloat cap = of(18 * squared).multiply(growth).multiply(x);
    Apfloat tilde = mistake.equals("epsilon-not-capped") ? epsilon : ApfloatMath.min(epsilon, cap);
    Apfloat bits = of(32 * k * terms * squared).multiply(growth).multiply(dt).divide(epsilon);

    Map<String, BigInteger> all = new HashMap<>();
    all.put(
        "paperSteps",
        round(of(2).multiply(power(of(2 * k).multiply(growth).multiply(x), epsilon, k))));
    Apfloat root = ApfloatMath.root(of(12 * squared).multiply(x).divide(tilde), 2L * k);
    BigInteger steps = round(of(40 * k * squared).multiply(growth).multiply(x).multiply(root));
    all.put("steps", steps);
    Apfloat leading = power(of(24 * k * squared).multiply(growth).multiply(area), epsilon, k);
    all.put(
        "stepBound",
        round(leading.add(of(3).multiply(get("K")).multiply(get("K")).multiply(area)).add(of(1))));
    all.put("timeBits", big(Math.max(1, log2(bits.multiply(dt).multiply(get("derivativeMax"))))));
    int valueBits = Math.max(2, 2 * log2(bits.multiply(get("lambdaMax"))) + 6);
    all.put("valueBits", big(valueBits));
    BigInteger sweeps = big(5).pow(k - 1).multiply(steps).multiply(big(terms));
    BigInteger each =
        big(4 * qubits * (PlainColouring.rounds(qubits, mistake) + 2) + 3 * valueBits);
    all.put("exponentials", sweeps.multiply(big(12 * squared)));
    all.put("basisChanges", sweeps.multiply(big(4)));
    all.put("queriesPerExponential", each);
    all.put("queries", all.get("exponentials").multiply(each));
    return all;
  }

  /** x^(1 + 1/2k) / ε^(1/2k). */
  private static Apfloat power(Apfloat x, Apfloat epsilon, int k) {
    return x.multiply(ApfloatMath.root(x.divide(epsilon), 2L * k));
  }

  private int log2(Apfloat x) {
    return round(ApfloatMath.log(x, of(2))).intValueExact();
  }

  private BigInteger round(Apfloat x) {
    if (mistake.equals("double-precision")) {
      return new BigDecimal(Math.ceil(x.doubleValue())).toBigInteger();
    }
    return (mistake.equals("rounded-down") ? x.floor() : x.ceil()).toBigInteger();
  }

  private Apfloat get(String key) {
    return new Apfloat(input.get(key).asText(), DIGITS);
  }

  private static Apfloat of(int value) {
    return new Apfloat(value, DIGITS);
  }

  private static BigInteger big(int value) {
    return BigInteger.valueOf(value);
  }
}
