package dev.ordex.proofs;

import static java.util.Map.entry;

import de.uka.ilkd.key.java.Services;
import de.uka.ilkd.key.ldt.JavaDLTheory;
import de.uka.ilkd.key.logic.SequentFormula;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.AbstractTermTransformer;
import de.uka.ilkd.key.logic.op.Equality;
import de.uka.ilkd.key.logic.op.IfThenElse;
import de.uka.ilkd.key.logic.op.JFunction;
import de.uka.ilkd.key.logic.op.Operator;
import de.uka.ilkd.key.proof.Goal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A goal of KeY, negated, as quantifier-free SMT-LIB. Logic and integer arithmetic keep their
 * meaning; every other symbol becomes an unknown. That only forgets facts, so if the text is
 * unsatisfiable then the goal holds.
 */
final class GoalTranslation {
  private static final Map<String, String> OPERATORS =
      Map.ofEntries(
          entry("true", "true"),
          entry("false", "false"),
          entry("TRUE", "true"),
          entry("FALSE", "false"),
          entry("not", "not"),
          entry("and", "and"),
          entry("or", "or"),
          entry("imp", "=>"),
          entry("equiv", "="),
          entry("add", "+"),
          entry("sub", "-"),
          entry("neg", "-"),
          entry("mul", "*"),
          entry("lt", "<"),
          entry("leq", "<="),
          entry("gt", ">"),
          entry("geq", ">="),
          entry("div", "div"),
          entry("jdiv", "jdiv"),
          entry("jmod", "jmod"),
          entry("inRangeInt", "inRangeInt"),
          entry("inRangeLong", "inRangeLong"));

  private static final String DEFINITIONS =
      """
      (declare-sort Any 0)
      (declare-fun IntToAny (Int) Any)
      (declare-fun BoolToAny (Bool) Any)
      (define-fun jdiv ((a Int) (b Int)) Int (ite (>= a 0) (div a b) (- (div (- a) b))))
      (define-fun jmod ((a Int) (b Int)) Int (- a (* (jdiv a b) b)))
      (define-fun inRangeInt ((a Int)) Bool (<= (- 2147483648) a 2147483647))
      (define-fun inRangeLong ((a Int)) Bool (<= (- 9223372036854775808) a 9223372036854775807))
      """;

  private record Signature(Operator operator, List<String> arguments) {}

  private final Services services;
  private final Map<Term, String> constants = new HashMap<>();
  private final Map<Signature, String> functions = new HashMap<>();
  private final StringBuilder declarations = new StringBuilder(DEFINITIONS);

  private GoalTranslation(Services services) {
    this.services = services;
  }

  static String of(Goal goal) {
    GoalTranslation translation = new GoalTranslation(goal.proof().getServices());
    StringBuilder assertions = new StringBuilder();
    for (SequentFormula fact : goal.sequent().antecedent()) {
      assertions.append("(assert " + translation.translate(fact.formula()) + ")\n");
    }
    for (SequentFormula claim : goal.sequent().succedent()) {
      assertions.append("(assert (not " + translation.translate(claim.formula()) + "))\n");
    }
    return translation.declarations.append(assertions).toString();
  }

  private String translate(Term term) {
    Operator operator = term.op();
    if (operator == services.getTypeConverter().getIntegerLDT().getNumberSymbol()) {
      String number = AbstractTermTransformer.convertToDecimalString(term, services);
      return number.startsWith("-") ? "(- " + number.substring(1) + ")" : number;
    }
    if (operator == IfThenElse.IF_THEN_ELSE) {
      return "(ite " + translate(term.sub(0)) + " " + inOneSort(term.sub(1), term.sub(2)) + ")";
    }
    if (operator == Equality.EQUALS) {
      return "(= " + inOneSort(term.sub(0), term.sub(1)) + ")";
    }
    // A variable of the program may be called "add" too, but it is not rigid.
    String known = operator.isRigid() ? OPERATORS.get(operator.name().toString()) : null;
    if (known != null) {
      return apply(known, term);
    }
    List<String> arguments = term.subs().stream().map(this::sort).toList();
    // Z3 eliminates constants, and so multiplies out; it would not do so for a read of the heap.
    // An array stays a function, so that equal indices give equal entries.
    Operator entry = services.getTypeConverter().getHeapLDT().getArr();
    boolean readsAnIntegerField =
        sort(term).equals("Int")
            && arguments.contains("Any")
            && term.subs().stream().noneMatch(part -> part.op() == entry);
    if (operator instanceof JFunction && term.boundVars().isEmpty() && !readsAnIntegerField) {
      return apply(
          functions.computeIfAbsent(
              new Signature(operator, arguments), unused -> declare(arguments, term)),
          term);
    }
    return constants.computeIfAbsent(term, unused -> declare(List.of(), term));
  }

  private String inOneSort(Term left, Term right) {
    return sort(left).equals(sort(right))
        ? translate(left) + " " + translate(right)
        : asAny(left) + " " + asAny(right);
  }

  private String asAny(Term term) {
    return sort(term).equals("Any")
        ? translate(term)
        : "(" + sort(term) + "ToAny " + translate(term) + ")";
  }

  private String apply(String operator, Term term) {
    List<String> arguments = term.subs().stream().map(this::translate).toList();
    return arguments.isEmpty()
        ? operator
        : "(" + operator + " " + String.join(" ", arguments) + ")";
  }

  private String declare(List<String> arguments, Term term) {
    String name = "x" + (constants.size() + functions.size());
    declarations.append(
        "(declare-fun " + name + " (" + String.join(" ", arguments) + ") " + sort(term) + ")\n");
    return name;
  }

  private String sort(Term term) {
    if (term.sort() == JavaDLTheory.FORMULA
        || term.sort() == services.getTypeConverter().getBooleanLDT().targetSort()) {
      return "Bool";
    }
    return term.sort() == services.getTypeConverter().getIntegerLDT().targetSort() ? "Int" : "Any";
  }
}
