package dev.ordex.proofs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The ways to get something false past a prover, looked for in the source. */
final class SourceRules {
  private static final Pattern DEAD_CONTRACT =
      Pattern.compile("//\\s*[-+]?\\w*@|/\\*\\s+[-+]?\\w*@");
  private static final Pattern FLOATING_POINT = Pattern.compile("\\b(double|float)\\b");
  private static final Pattern LOOP = Pattern.compile("\\b(for|while)\\s*\\(");
  private static final Pattern VARIANT = Pattern.compile("\\bdecreases\\b");

  private SourceRules() {}

  static List<String> violations(List<Source> sources) {
    List<String> trusted = Trusted.covered();
    List<String> violations = new ArrayList<>();
    List<ModelMethod> models = new ArrayList<>();
    for (Source source : sources) {
      violations.addAll(inText(source));
      violations.addAll(JmlRules.violations(source));
      models.addAll(ModelMethod.in(source));
      for (Method method : Method.in(source)) {
        List<String> jml = ModelMethod.jmlIn(new Source(source.name(), method.comments()));
        if (!trusted.contains(method.name())
            && jml.stream().noneMatch(JmlRules::isContractOfAJavaMethod)) {
          violations.add(method.name() + " has no contract");
        }
      }
    }
    for (ModelMethod model : models) {
      if (model.body().isEmpty() && !trusted.contains(model.qualifiedName())) {
        violations.add(model.qualifiedName() + " has no body and is not in trusted.json");
      }
    }
    violations.addAll(JavaRules.violations(sources));
    Stream.concat(recursive(models), Recursion.inJava(sources).stream())
        .forEach(name -> violations.add(name + " is or uses a recursion"));
    return violations;
  }

  private static List<String> inText(Source source) {
    List<String> violations = new ArrayList<>();
    if (DEAD_CONTRACT.matcher(source.text()).find()) {
      violations.add(source.name() + " has JML in a form that the formatter or the provers drop");
    }
    if (FLOATING_POINT.matcher(source.text()).find()) {
      violations.add(source.name() + " uses floating point");
    }
    if (LOOP.matcher(source.text()).results().count()
        != VARIANT.matcher(source.text()).results().count()) {
      violations.add(source.name() + " has a loop without decreases");
    }
    return violations;
  }

  private static Stream<String> recursive(List<ModelMethod> models) {
    Map<ModelMethod, Set<ModelMethod>> calls = new HashMap<>();
    models.forEach(
        model ->
            calls.put(model, models.stream().filter(model::calls).collect(Collectors.toSet())));
    return Recursion.in(calls).stream().map(ModelMethod::qualifiedName);
  }
}
