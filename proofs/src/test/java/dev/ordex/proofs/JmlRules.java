package dev.ordex.proofs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The JML that a prover would assume without proof, or that would part the two provers. */
final class JmlRules {
  private static final Pattern UNCHECKED =
      Pattern.compile(
          "\\b(assume|axiom|use|set|\\w+_free|diverges|skipesc|nowarn|halt|represents"
              + "|model_behaviou?r|\\w+_java_math|(static_)?initializer)\\b");
  private static final Pattern MODEL = Pattern.compile("\\bmodel\\b");
  private static final Pattern STATIC_APART_FROM_A_MODEL =
      Pattern.compile("\\bstatic(?! model [^(;=]*\\()");
  private static final Pattern CONTRACT =
      Pattern.compile("\\b(requires|pre|ensures|post|signals|also|\\w*behaviou?r)(_\\w+)?\\b");

  /** Purity, frames and invariants: KeY proves each of these wherever it assumes it. */
  private static final Pattern FOR_KEY_ALONE =
      Pattern.compile("( strictly_pure| (public invariant|loop_invariant|assignable) [^;]*;)+ ");

  /** The hints for a Java method. OpenJML proves each. */
  private static final Pattern FOR_OPENJML_ALONE =
      Pattern.compile("( (assert|ghost|loop_writes) [^;]*;)+ ");

  private JmlRules() {}

  static boolean isContractOfAJavaMethod(String comment) {
    return comment.startsWith("/*@") && comment.contains("ensures") && !declaresAModel(comment);
  }

  static List<String> violations(Source source) {
    List<String> faults = new ArrayList<>();
    List<String> comments = ModelMethod.jmlIn(source);
    int end = 0;
    for (int i = 0; i < comments.size(); i++) {
      String comment = comments.get(i);
      end = source.text().indexOf(comment, end) + comment.length();
      boolean leadsAModel =
          i + 1 < comments.size()
              && declaresAModel(comments.get(i + 1))
              && source.text().substring(end).stripLeading().startsWith(comments.get(i + 1));
      UNCHECKED.matcher(comment).results().forEach(word -> faults.add("uses " + word.group()));
      if (MODEL.matcher(comment).results().count() > 1) {
        faults.add("has two model methods in one comment");
      }
      if (STATIC_APART_FROM_A_MODEL.matcher(body(comment)).find()) {
        faults.add("has a static invariant or ghost field, which is assumed and never proved");
      } else if (!hasTheRightReaders(comment, leadsAModel)) {
        faults.add("has JML that the wrong provers read:" + body(comment));
      }
    }
    return faults.stream().map(fault -> source.name() + " " + fault).toList();
  }

  /**
   * A Java method's contract must be the same for both provers. A model method's is for OpenJML
   * alone, since KeY would use it without having proved it.
   */
  private static boolean hasTheRightReaders(String comment, boolean leadsAModel) {
    String body = body(comment);
    boolean ofAModel = leadsAModel || declaresAModel(comment);
    return switch (comment.substring(0, comment.indexOf('@'))) {
      case "/*" -> !ofAModel || !CONTRACT.matcher(body).find();
      case "/*+KeY" -> FOR_KEY_ALONE.matcher(body).matches();
      case "/*-KeY" ->
          declaresAModel(comment)
              ? body.endsWith("} ")
              : leadsAModel || FOR_OPENJML_ALONE.matcher(body).matches();
      default -> false;
    };
  }

  private static boolean declaresAModel(String comment) {
    return MODEL.matcher(comment).find();
  }

  /** A comment's text on one line, without its markers. */
  private static String body(String comment) {
    return comment.substring(comment.indexOf('@'), comment.length() - 2).replaceAll("[@\\s]+", " ");
  }
}
