package dev.ordex.internal.diagnosis;

import dev.ordex.internal.hamiltonian.Basis;
import dev.ordex.internal.hamiltonian.Hamiltonian;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.hamiltonian.Summand;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Writes terms as a problem file would hold them. */
final class TermText {
  /** A longer expression is of no use in a sentence. */
  private static final int MAX_LENGTH = 400;

  private static final Pattern FRACTION = Pattern.compile("(?<![\\w.^])(\\d++)/(\\d++)");

  private TermText() {}

  /** A term's number and its place in the file. */
  static String name(Hamiltonian hamiltonian, int term) {
    return "term " + term + " (" + hamiltonian.terms().get(term).place() + ")";
  }

  /** Whether a term is a sum of Pauli strings, in the computational basis. */
  static boolean isPauliSum(HamiltonianTerm term) {
    return term.basis() == Basis.Named.COMPUTATIONAL
        && term.summands().stream().allMatch(one -> one.generator() instanceof PauliString);
  }

  /** Whether a term changes nothing but the global phase. */
  static boolean isPhase(HamiltonianTerm term) {
    return term.summands().stream().allMatch(one -> one.generator().equals(PauliString.IDENTITY));
  }

  /** The term as an expression, if it is a short sum of Pauli strings. */
  static Optional<String> of(HamiltonianTerm term, Register register) {
    if (!isPauliSum(term) || term.summands().size() > MAX_LENGTH) {
      return Optional.empty();
    }
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    term.summands().forEach(summand -> sum.add(of(summand, register)));
    return Optional.of(sum.toString().replace("+ -", "- "))
        .filter(text -> text.length() <= MAX_LENGTH);
  }

  private static String of(Summand summand, Register register) {
    String coefficient =
        FRACTION
            .matcher(summand.coefficient().toString())
            .replaceAll(
                found -> decimal(new BigDecimal(found.group(1)), new BigDecimal(found.group(2))));
    if (summand.generator().equals(PauliString.IDENTITY)) {
      return coefficient;
    }
    String factor =
        switch (coefficient) {
          case "1" -> "";
          case "-1" -> "-";
          default ->
              summand.coefficient().terms().size() > 1
                  ? "(" + coefficient + ")*"
                  : coefficient + "*";
        };
    return factor + register.label(summand.generator());
  }

  /** A fraction as a decimal, if that is exact. */
  private static String decimal(BigDecimal numerator, BigDecimal denominator) {
    BigDecimal quotient = numerator.divide(denominator, MathContext.DECIMAL128);
    return quotient.multiply(denominator).compareTo(numerator) == 0
        ? Numbers.text(quotient)
        : numerator + "/" + denominator;
  }

  /** A number for a sentence. */
  static String rounded(double value, int digits) {
    return Numbers.text(new BigDecimal(value, new MathContext(digits)));
  }
}
