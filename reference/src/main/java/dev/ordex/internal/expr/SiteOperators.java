package dev.ordex.internal.expr;

import dev.ordex.InvalidInputException;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.pauli.OperatorString;
import dev.ordex.internal.pauli.OperatorString.KetBra;
import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.runtime.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The operators on one subsystem. On two levels each is a sum of Pauli matrices. */
public record SiteOperators(Register register) {
  private static final ComplexExpr HALF = ComplexExpr.real(Expr.of(Rational.HALF));

  /** These operators by their names, whose arguments are all indices. */
  List<NamedFunction> functions() {
    List<NamedFunction> all = new ArrayList<>();
    for (String letter : List.of("I", "X", "Y", "Z")) {
      all.add(onSubsystem(letter, position -> pauli(letter.charAt(0), position)));
    }
    all.add(onSubsystem("destroy", this::destroy));
    all.add(onSubsystem("create", position -> destroy(position).adjoint()));
    all.add(onSubsystem("num", this::number));
    all.add(new NamedFunction("ketbra", "ketbra(0, 1, 2)", 3, this::ketBra));
    return all;
  }

  private NamedFunction onSubsystem(String name, IntFunction<OperatorExpr> operator) {
    return new NamedFunction(name, name + "(0)", 1, x -> operator.apply(position(x.get(0))));
  }

  private int position(OperatorExpr subsystem) {
    return register.position(subsystem.integer(register.isQubits() ? "a qubit" : "a subsystem"));
  }

  OperatorExpr pauli(char letter, int position) {
    if (letter != 'I' && register.radix(position) != 2) {
      throw new InvalidInputException(
              letter
                  + " needs two levels, but subsystem "
                  + register.position(position)
                  + " has "
                  + register.radix(position))
          .withRemedy("use destroy, create, num or ketbra");
    }
    return pauli(letter, position, ComplexExpr.ONE);
  }

  private static OperatorExpr pauli(char letter, int position, ComplexExpr coefficient) {
    return OperatorExpr.of(PauliString.of(letter, position), coefficient);
  }

  private OperatorExpr destroy(int position) {
    int levels = register.radix(position);
    return overExcited(levels, k -> ketBra(position, levels, k - 1, k, Radicals.root(k)));
  }

  private OperatorExpr number(int position) {
    int levels = register.radix(position);
    return overExcited(levels, k -> ketBra(position, levels, k, k, Expr.of(k)));
  }

  private OperatorExpr ketBra(List<OperatorExpr> arguments) {
    int position = position(arguments.get(0));
    int ket = level(arguments.get(1), position);
    int bra = level(arguments.get(2), position);
    return ketBra(position, register.radix(position), ket, bra, Expr.ONE);
  }

  private int level(OperatorExpr argument, int position) {
    long level = argument.integer("a level");
    if (level < 0 || level >= register.radix(position)) {
      throw new InvalidInputException(
          "level "
              + level
              + " is out of range: subsystem "
              + register.position(position)
              + " has the levels 0 to "
              + (register.radix(position) - 1));
    }
    return (int) level;
  }

  /** |ket⟩⟨bra| on the qubit of one bit. */
  public static OperatorExpr qubitKetBra(int bit, int ket, int bra) {
    ComplexExpr signed = ket == 0 ? HALF : HALF.negate();
    return OperatorExpr.sum(
            ket == bra
                ? List.of(pauli('I', bit, HALF), pauli('Z', bit, signed))
                : List.of(pauli('X', bit, HALF), pauli('Y', bit, signed.rotate(1))))
        .asOneAddend();
  }

  private static OperatorExpr ketBra(int position, int levels, int ket, int bra, Expr weight) {
    if (levels > 2 && (ket > 0 || bra > 0)) {
      KetBra factor = new KetBra(position, levels, ket, bra);
      return OperatorExpr.of(
          new OperatorString(PauliString.IDENTITY, List.of(factor)), ComplexExpr.real(weight));
    }
    OperatorExpr unit =
        levels == 2 ? qubitKetBra(position, ket, bra) : groundProjector(position, levels);
    return unit.multiply(OperatorExpr.of(ComplexExpr.real(weight)));
  }

  /** |0⟩⟨0| on more than two levels, as the identity less the other levels. */
  static OperatorExpr groundProjector(int position, int levels) {
    OperatorExpr excited = overExcited(levels, k -> ketBra(position, levels, k, k, Expr.of(-1)));
    return OperatorExpr.sum(List.of(OperatorExpr.ONE, excited)).asOneAddend();
  }

  /** The sum over every level but 0. */
  private static OperatorExpr overExcited(int levels, IntFunction<OperatorExpr> addend) {
    Limits.require(levels, Limits.EXPANSION, "the number of levels that an operator spans", "");
    List<OperatorExpr> addends = new ArrayList<>();
    for (int level = 1; level < levels; level++) {
      addends.add(addend.apply(level));
    }
    return OperatorExpr.sum(addends).asOneAddend();
  }
}
