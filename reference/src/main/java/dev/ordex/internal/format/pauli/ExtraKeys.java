package dev.ordex.internal.format.pauli;

import dev.ordex.RefusalException;
import dev.ordex.internal.format.document.Node;
import dev.ordex.internal.format.document.Node.Field;
import dev.ordex.internal.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Judges the keys of an operator file that ordex does not read, by the words in their names. A key
 * that describes the operator is passed over, and one that could change it is refused.
 *
 * @param assumed receives a statement for each key beside the sum that is neither
 */
record ExtraKeys(Consumer<String> assumed) {
  /** Whole names that are notes, whatever their words and their values. */
  private static final Pattern ALWAYS_A_NOTE =
      Pattern.compile("notes?|comments?|metadata|data|basis set|(?:n|num) terms");

  /** Words for an added constant, a factor, more terms, a numbering of qubits or a basis. */
  private static final Pattern CHANGES =
      words(
          "const\\w*|offset|shift|identity|core|ecore|nuc\\w*|enuc|repulsion|scal\\w+|\\w*factor"
              + "|multiplier|normali[sz]\\w+|sign|negate\\w*|phase|coef\\w*|weight|imag\\w*|im"
              + "|conj\\w*|hc|adjoint|transpose\\w*|\\w*order\\w*|\\w*endian\\w*|reverse\\w*"
              + "|convention|perm\\w*|layout|wire|site|indices|target|qubit map|basis|term"
              + "|operator|hamiltonian|pauli|schedule|envelope");

  private static final Pattern DESCRIBES =
      words(
          "name|title|note|comment|description|source|author|date|created|timestamp|version|id"
              + "|url|doi|reference|licen[cs]e|molecule|geometry|bond|distance|mapping|charge"
              + "|multiplicity|spin|electron|particle|orbital|energy|energies|eigenvalue|hf|fci");

  /** A chemist's basis, such as STO-3G, is a note; any other could be a change of basis. */
  private static final Pattern BASIS_SET =
      Pattern.compile("(?i)sto-?\\d|\\d-\\d++\\+*+g|cc-?p|def2");

  private static final Pattern WORD_BREAK = Pattern.compile("[\\W_]++|(?<=[a-z])(?=[A-Z])");

  private static Pattern words(String alternatives) {
    return Pattern.compile("\\b(?:" + alternatives + ")s?\\b");
  }

  /** Checks the keys beside the whole sum, where any key that shows no effect may stand. */
  void checkBesideSum(Node.Mapping mapping, List<String[]> known) {
    for (Field field : unexplained(mapping, known)) {
      if (CHANGES.matcher(name(field)).find() || holdsLabel(field.value())) {
        throw mayChange(field);
      }
      assumed.accept(
          "the key "
              + Spelling.quote(field.key().text())
              + " at "
              + field.key().place()
              + " does not change the operator");
    }
  }

  /** Checks the keys of one Pauli string, where only notes may stand. */
  void checkInItem(Node.Mapping mapping, List<String[]> known) {
    List<Field> unexplained = unexplained(mapping, known);
    if (!unexplained.isEmpty()) {
      throw mayChange(unexplained.get(0));
    }
  }

  private static List<Field> unexplained(Node.Mapping mapping, List<String[]> known) {
    return mapping.fields().stream().filter(f -> !isKnown(f, known) && !isNote(f)).toList();
  }

  private static boolean isKnown(Field field, List<String[]> known) {
    String key = field.key().text().strip().toLowerCase(Locale.ROOT);
    return known.stream().anyMatch(names -> List.of(names).contains(key));
  }

  private static boolean isNote(Field field) {
    String name = name(field);
    if (name.contains("basis") && field.value() instanceof Node.Scalar basis) {
      return name.equals("basis set") || BASIS_SET.matcher(basis.text()).find();
    }
    return ALWAYS_A_NOTE.matcher(name).matches()
        || (DESCRIBES.matcher(name).find()
            && !CHANGES.matcher(name).find()
            && (field.value() instanceof Node.Scalar || !holdsLabel(field.value())));
  }

  /** The words of a key, in lower case and with a space between them. */
  private static String name(Field field) {
    return WORD_BREAK.matcher(field.key().text()).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }

  /** Whether a value could be more terms. Lower-case x, y and z are taken for coordinates. */
  private static boolean holdsLabel(Node value) {
    if (value instanceof Node.Mapping mapping) {
      return mapping.fields().stream().anyMatch(f -> holdsLabel(f.key()) || holdsLabel(f.value()));
    }
    if (value instanceof Node.Sequence list) {
      return list.items().stream().anyMatch(ExtraKeys::holdsLabel);
    }
    return value instanceof Node.Scalar word && word.text().strip().matches("[IXYZ]++");
  }

  private static RefusalException mayChange(Field field) {
    return field
        .key()
        .refuse(
            "the key "
                + Spelling.quote(field.key().text())
                + " may change the operator, and ordex does not know how")
        .withRemedy("write its effect into the terms, or move it under 'notes' if it has none");
  }
}
