package dev.ordex.proofs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A statement for Coq: a definition NAME in a file PARTStatements.v, after a comment that starts
 * {@code [CLAIM]}. PARTTheorems.v proves it as NAME_holds, and PARTExamples.v meets its hypotheses
 * in NAME_example.
 */
record CoqStatement(String part, String name, String claim) {
  private static final String SUFFIX = "Statements.v";
  private static final Pattern DEFINITION = Pattern.compile("Definition (\\w+) :=\\s+forall\\b");
  private static final Pattern HEADING =
      Pattern.compile("\\(\\* \\[(\\S+)](?:(?!\\*\\)).)*+\\*\\)\\R\\z", Pattern.DOTALL);

  private static final Pattern CLAIM = Pattern.compile("\\(\\*+\\s*\\[");

  static List<CoqStatement> in(List<Source> sources) {
    List<CoqStatement> statements = new ArrayList<>();
    for (Source source : sources) {
      if (!source.name().endsWith(SUFFIX)) {
        continue;
      }
      String part = source.name().substring(0, source.name().length() - SUFFIX.length());
      int before = statements.size();
      Matcher definition = DEFINITION.matcher(source.text());
      while (definition.find()) {
        Matcher heading = HEADING.matcher(source.text().substring(0, definition.start()));
        if (!heading.find()) {
          throw new IllegalArgumentException(
              source.name() + ": " + definition.group(1) + " names no claim in its comment");
        }
        statements.add(new CoqStatement(part, definition.group(1), heading.group(1)));
      }
      if (CLAIM.matcher(source.text()).results().count() != statements.size() - before) {
        throw new IllegalArgumentException(
            source.name() + ": a claim is not followed by \"Definition NAME := forall\"");
      }
    }
    return statements;
  }

  String statementsModule() {
    return part + "Statements";
  }

  String theoremsModule() {
    return part + "Theorems";
  }

  String examplesModule() {
    return part + "Examples";
  }

  String qualifiedName() {
    return statementsModule() + "." + name;
  }
}
