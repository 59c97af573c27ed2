package dev.ordex.proofs;

import com.microsoft.z3.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A lemma for Z3. In its file it follows a line {@code ; lemma NAME [CLAIM]}, and it shares the
 * text before the first such line. Its last assertion denies the conclusion; the others are
 * hypotheses.
 */
record SmtLemma(String name, String claim, String script) {
  private static final Pattern HEADING =
      Pattern.compile("(\\S+) \\[(\\S+)]\\R(.*)", Pattern.DOTALL);

  static List<SmtLemma> in(List<Source> sources) {
    List<SmtLemma> lemmas = new ArrayList<>();
    for (Source source : sources) {
      String[] parts = source.text().split("(?m)^; lemma ", -1);
      for (int i = 1; i < parts.length; i++) {
        Matcher lemma = HEADING.matcher(parts[i]);
        if (!lemma.matches()) {
          throw new IllegalArgumentException(source.name() + ": lemma " + i + " has a bad heading");
        }
        lemmas.add(
            new SmtLemma(
                source.stem() + "/" + lemma.group(1), lemma.group(2), parts[0] + lemma.group(3)));
      }
    }
    return lemmas;
  }

  static Map<String, Outcome> prove(List<SmtLemma> lemmas) {
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    lemmas.forEach(lemma -> outcomes.merge(lemma.name, lemma.prove(), Outcome::and));
    return outcomes;
  }

  private Outcome prove() {
    Status hypotheses = Z3.checkWithoutLast(script);
    return Outcome.ofHypotheses(hypotheses).and(Outcome.ofDenial(Z3.check(script, Z3.FULL_EFFORT)));
  }
}
