package dev.ordex.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A change to one definition in a file of statements, and the proof that must then fail.
 *
 * @param from text that occurs once in the definition, and becomes {@code to}
 */
record WrongConstant(String part, String definition, String from, String to, String proof) {
  /**
   * How Coq ended.
   *
   * @param place the definition, lemma or theorem that it refused, or "" if it refused none
   */
  record Ending(String place, String output) {}

  private static final Pattern ERROR =
      Pattern.compile("line (\\d+), characters \\S+\\RError:", Pattern.MULTILINE);
  private static final Pattern DECLARATION =
      Pattern.compile("^(?:Definition|Lemma|Theorem) (\\w+)", Pattern.MULTILINE);

  /** A change to a statement, which that statement's own proof must catch. */
  static WrongConstant in(String part, String statement, String from, String to) {
    return new WrongConstant(part, statement, from, to, statement + "_holds");
  }

  /** Runs the real proofs against the changed statements, as one file of the given name. */
  Ending replay(List<Source> sources, String name) throws IOException, InterruptedException {
    String statements = plant(text(sources, part + "Statements.v"));
    String theorems = text(sources, part + "Theorems.v");
    String require = "Require Export " + part + "Statements.";
    assertThat(theorems).containsOnlyOnce(require);
    String text = statements + theorems.replace(require, "");
    Coq.Result result = Coq.compile(CoqProofs.COMPILED, new Source(name + ".v", text));
    if (result.accepted()) {
      return new Ending("", result.output());
    }
    Matcher error = ERROR.matcher(result.output());
    assertThat(error.find()).withFailMessage("no place in: %s", result.output()).isTrue();
    String before = String.join("\n", text.lines().limit(Long.parseLong(error.group(1))).toList());
    List<MatchResult> declared = DECLARATION.matcher(before).results().toList();
    return new Ending(declared.get(declared.size() - 1).group(1), result.output());
  }

  private String plant(String statements) {
    int start = statements.indexOf("Definition " + definition + " ");
    assertThat(start).as("the place of %s", definition).isNotNegative();
    int end = statements.indexOf(".\n", start);
    String body = statements.substring(start, end);
    assertThat(body).containsOnlyOnce(from);
    return statements.substring(0, start) + body.replace(from, to) + statements.substring(end);
  }

  private static String text(List<Source> sources, String name) {
    return sources.stream()
        .filter(source -> source.name().equals(name))
        .findFirst()
        .orElseThrow()
        .text();
  }
}
