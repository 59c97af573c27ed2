package dev.ordex.proofs;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The checks that Coq's acceptance of the files leaves open. */
final class CoqAudit {
  /** All that a proof may assume: the axioms of the standard library's real numbers. */
  static final List<String> AXIOMS =
      List.of(
          "ClassicalDedekindReals.sig_forall_dec",
          "ClassicalDedekindReals.sig_not_dec",
          "Classical_Prop.classic",
          "FunctionalExtensionality.functional_extensionality_dep");

  private static final Pattern UNPROVED =
      Pattern.compile(
          "\\b(Admitted|admit|give_up|Abort|Axioms?|Parameters?|Conjectures?|Declare)\\b");
  private static final String CLOSED = "Closed under the global context";
  private static final String HEADING = "Axioms:";

  private CoqAudit() {}

  /** Each place that assumes something or leaves it unproved, even if no theorem uses it. */
  static List<String> unproved(List<Source> sources) {
    List<String> found = new ArrayList<>();
    for (Source source : sources) {
      List<String> lines = source.text().lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        String place = source.name() + ":" + (i + 1) + ": ";
        UNPROVED.matcher(lines.get(i)).results().forEach(word -> found.add(place + word.group()));
      }
    }
    return found;
  }

  /** The files whose assumptions Coq would print under the names of the library's axioms. */
  static List<String> namesakes(List<Source> sources) {
    return sources.stream()
        .filter(source -> AXIOMS.stream().anyMatch(axiom -> axiom.startsWith(source.stem() + ".")))
        .map(Source::name)
        .toList();
  }

  /**
   * A file that Coq accepts only if each statement has its proof and its example, and that prints
   * what those assume. It imports none of them, so every name is printed with its module.
   */
  static Source script(List<CoqStatement> statements) {
    String modules =
        statements.stream()
            .map(statement -> statement.theoremsModule() + " " + statement.examplesModule())
            .distinct()
            .collect(joining(" "));
    String proofs = statements.stream().map(CoqAudit::typed).collect(joining(",\n"));
    return new Source(
        "Audit.v",
        """
        Require %s.
        Require Import Vacuity.
        Definition audited := (%s).
        Print Assumptions audited.
        """
            .formatted(modules, proofs));
  }

  private static String typed(CoqStatement statement) {
    return "(%1$s.%3$s_holds : %4$s), (%2$s.%3$s_example : ~ vacuous %4$s)"
        .formatted(
            statement.theoremsModule(),
            statement.examplesModule(),
            statement.name(),
            statement.qualifiedName());
  }

  /**
   * The entries of the script's output that are not on the list. An entry starts at the margin with
   * a name; so does a check that was switched off, as in "loop is assumed to be guarded".
   */
  static List<String> unlisted(String output) {
    if (output.lines().noneMatch(line -> line.equals(HEADING) || line.equals(CLOSED))) {
      return List.of("no list of assumptions in: " + output);
    }
    return output
        .lines()
        .filter(line -> !line.isEmpty() && !Character.isWhitespace(line.charAt(0)))
        .filter(line -> !line.equals(HEADING) && !line.equals(CLOSED))
        .map(line -> line.split(" ", 2)[0])
        .filter(name -> !AXIOMS.contains(name))
        .toList();
  }
}
