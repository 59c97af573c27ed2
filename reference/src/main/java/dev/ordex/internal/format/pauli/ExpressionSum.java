package dev.ordex.internal.format.pauli;

import dev.ordex.internal.expr.ExpressionParser;
import dev.ordex.internal.expr.OperatorExpr;
import dev.ordex.internal.expr.Scope;
import dev.ordex.internal.format.document.Node.Scalar;
import dev.ordex.internal.format.file.Capacity;
import dev.ordex.internal.format.file.Content;
import dev.ordex.internal.pauli.Register;
import dev.ordex.internal.text.Cursor;
import dev.ordex.internal.text.LineBreaks;
import dev.ordex.internal.text.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A constant sum in the syntax of a problem file, such as {@code 0.5*Z1 + X0 X1/4}. Each addend is
 * parsed alone, which keeps their order and their repeats. A line that starts with a number, after
 * one that is complete, is a new addend.
 */
final class ExpressionSum {
  private static final String NUMBER = "[\\d.]++(?:[eE][-+]?\\d++)?";
  private static final Pattern BARE_NUMBER = Pattern.compile("[-+ ]*+" + NUMBER + " *+");
  private static final Pattern IMAGINARY_FACTOR =
      Pattern.compile("[-+] *+" + NUMBER + "[ijJ].*[IXYZ]\\d");
  private static final Pattern STARTS_WITH_PAULI = Pattern.compile("[-+( ]*+[IXYZ]\\d");

  private final Cursor cursor;
  private final Scope scope;
  private final Capacity capacity;
  private final List<Addend> addends = new ArrayList<>();

  private ExpressionSum(Content content, Register register) {
    this.cursor = content.cursor();
    this.scope = new Scope(register);
    this.capacity = OperatorFile.capacity(content);
  }

  static List<Addend> read(Content content, Register register) {
    ExpressionSum sum = new ExpressionSum(content, register);
    String before = "";
    for (sum.cursor.skipBlanks("#"); !sum.cursor.atEnd(); sum.cursor.skipBlanks("#")) {
      Scalar addend = sum.nextAddend();
      requireSeparate(before, addend);
      sum.add(addend);
      before = addend.text();
    }
    return sum.addends;
  }

  /** Refuses two addends that could as well be one string and its coefficient. */
  private static void requireSeparate(String before, Scalar addend) {
    String text = addend.text();
    boolean afterNumber = BARE_NUMBER.matcher(before).matches();
    if (afterNumber && IMAGINARY_FACTOR.matcher(text).lookingAt()) {
      throw addend
          .refuse("this could be a new term or the imaginary part of a coefficient")
          .withRemedy("put the coefficient in brackets, as in (0.5+0j)*X0");
    }
    boolean signed = text.startsWith("+") || text.startsWith("-");
    boolean lacksCoefficient = STARTS_WITH_PAULI.matcher(text).lookingAt();
    boolean couldBeCoefficient =
        STARTS_WITH_PAULI.matcher(before).lookingAt() && BARE_NUMBER.matcher(text).matches();
    if (!before.isEmpty() && !signed && (lacksCoefficient || couldBeCoefficient)) {
      throw addend.refuse(LineBreaks.PRODUCT);
    }
  }

  private Scalar nextAddend() {
    Place place = cursor.place();
    StringBuilder text = new StringBuilder();
    int depth = 0;
    boolean afterOperand = false;
    int line = place.line();
    while (!cursor.atEnd()) {
      char next = cursor.peek();
      boolean newLine = cursor.place().line() > line;
      if (afterOperand && depth == 0 && (next == '+' || next == '-')) {
        break;
      }
      if (afterOperand && newLine && (cursor.atName() || cursor.atNumber() || next == '(')) {
        if (depth == 0 && !cursor.atName()) {
          break;
        }
        throw cursor.refuse(LineBreaks.PRODUCT);
      }
      line = cursor.place().line();
      afterOperand = cursor.atName() || cursor.atNumber() || next == ')';
      depth += next == '(' ? 1 : 0;
      depth -= next == ')' ? 1 : 0;
      token(text);
      text.append(" \n#".indexOf(cursor.peek()) >= 0 ? " " : "");
      cursor.skipBlanks("#");
    }
    return new Scalar(place, text.toString());
  }

  /** Copies a name, a number with its exponent, or one other character. */
  private void token(StringBuilder text) {
    if (cursor.atName()) {
      Scalar name = new Scalar(cursor.place(), cursor.name());
      if (name.text().equals("t")) {
        throw name.refuse("an operator in a file is constant")
            .withRemedy("put t in the term's 'coefficient'");
      }
      text.append(name.text());
    } else if (cursor.atNumber()) {
      text.append(cursor.number('.'));
    } else {
      text.append(cursor.peek());
      cursor.advance();
    }
  }

  private void add(Scalar addend) {
    OperatorExpr value = addend.within(() -> ExpressionParser.parse(addend.text(), scope));
    capacity.add(value.coefficients().size());
    value
        .coefficients()
        .forEach(
            (string, scalar) -> addends.add(new Addend(addend.place(), string.paulis(), scalar)));
  }
}
