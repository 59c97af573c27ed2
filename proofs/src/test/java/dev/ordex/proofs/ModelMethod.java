package dev.ordex.proofs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A predicate, function or lemma that is written in JML.
 *
 * @param body empty if it has none
 * @param inlined whether it is a mere definition, which OpenJML expands where it is used
 */
record ModelMethod(String owner, String name, String parameters, String body, boolean inlined) {
  private static final Pattern COMMENT = Pattern.compile("/\\*[-+\\w]*@.*?\\*/", Pattern.DOTALL);
  private static final Pattern DECLARATION =
      Pattern.compile("\\bmodel\\b[^(;]*?(\\w+)\\(([^)]*)\\)(.*)", Pattern.DOTALL);

  static List<String> jmlIn(Source source) {
    return COMMENT.matcher(source.text()).results().map(MatchResult::group).toList();
  }

  static List<ModelMethod> in(Source source) {
    List<ModelMethod> methods = new ArrayList<>();
    String before = "";
    for (String comment : jmlIn(source)) {
      Matcher found = DECLARATION.matcher(comment);
      if (found.find()) {
        String rest = found.group(3).replace('@', ' ').strip();
        methods.add(
            new ModelMethod(
                source.stem(),
                found.group(1),
                found.group(2),
                rest.startsWith("{") ? rest : "",
                before.startsWith("/*-KeY@ inline")));
      }
      before = comment;
    }
    return methods;
  }

  String qualifiedName() {
    return owner + "." + name;
  }

  /** The name with the parameters' types, as in {@link Method}. */
  String signature() {
    return Pattern.compile("([\\\\\\w]+)\\s+\\w+")
        .matcher(parameters)
        .results()
        .map(parameter -> parameter.group(1))
        .collect(Collectors.joining(",", qualifiedName() + "(", ")"));
  }

  boolean calls(ModelMethod other) {
    return Pattern.compile("\\b" + other.name + "\\s*\\(").matcher(body).find();
  }
}
