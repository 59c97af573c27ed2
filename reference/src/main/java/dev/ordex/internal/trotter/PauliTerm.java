package dev.ordex.internal.trotter;

import dev.ordex.InvalidInputException;
import dev.ordex.RefusalException;
import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.hamiltonian.Basis;
import dev.ordex.internal.hamiltonian.HamiltonianTerm;
import dev.ordex.internal.hamiltonian.Summand;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.pauli.Register;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A term as a sum of distinct Pauli strings in the computational basis.
 *
 * @param place where the user wrote it
 */
public record PauliTerm(String place, List<Part> parts) {
  /** One string with its real coefficient. */
  public record Part(PauliString string, Expr coefficient) {}

  /** Copies the list. */
  public PauliTerm {
    parts = List.copyOf(parts);
  }

  /** Takes a term out of the Hadamard basis, and refuses one that is not made of Pauli strings. */
  public static PauliTerm of(HamiltonianTerm term) {
    boolean hadamard = term.basis() == Basis.Named.HADAMARD;
    if (!hadamard && term.basis() != Basis.Named.COMPUTATIONAL) {
      throw notPauli(term, "its basis is neither the computational one nor hadamard");
    }
    List<Part> parts = new ArrayList<>();
    for (Summand summand : term.summands()) {
      if (!(summand.generator() instanceof PauliString string)) {
        throw notPauli(term, "it is given by its entries");
      }
      PauliString.Product turned =
          hadamard ? string.underHadamard() : new PauliString.Product(string, 0);
      Expr coefficient = summand.coefficient();
      parts.add(
          new Part(
              turned.string(),
              turned.phase() == 0 ? coefficient : coefficient.multiply(Rational.of(-1))));
    }
    return new PauliTerm(term.place(), parts);
  }

  private static RefusalException notPauli(HamiltonianTerm term, String reason) {
    return new InvalidInputException("this needs a sum of Pauli strings, but " + reason)
        .withRemedy("write the term with X, Y and Z")
        .at(term.place());
  }

  /** Refuses a term whose exponential is not the product of those of its strings. */
  void requireCommuting(Register register) {
    Map<Integer, List<PauliString>> earlierOnBit = new HashMap<>();
    for (Part part : parts) {
      for (int bit : part.string().support().toArray()) {
        List<PauliString> earlier = earlierOnBit.computeIfAbsent(bit, none -> new ArrayList<>());
        for (PauliString other : earlier) {
          if (!other.commutesWith(part.string())) {
            throw new InvalidInputException(
                    register.label(other)
                        + " and "
                        + register.label(part.string())
                        + " do not commute, so the exponential of their term is no product of"
                        + " rotations")
                .withRemedy("put them in separate terms, or give the term split: true")
                .at(place);
          }
        }
        earlier.add(part.string());
      }
    }
  }
}
