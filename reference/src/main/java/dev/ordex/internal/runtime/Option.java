package dev.ordex.internal.runtime;

import dev.ordex.Wording;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An option that a message may name. A message holds a placeholder, as in {@code "lift the limit
 * with " + Option.NO_WORK_LIMIT}, and {@link #spell} puts in the name that its reader would type.
 */
public enum Option {
  NO_WORK_LIMIT("--no-work-limit", "Problem.withoutWorkLimit()"),
  JSON("--json", "json()"),
  HEAP("JAVA_OPTS=-Xmx…", "the JVM's -Xmx"),
  STATE("--state", "an initial state"),
  PROPAGATE_STATE("propagate --state", "EvolvedState"),
  BOUND("ordex bound", "ErrorBound"),
  SKIP_GATES("--skip-gates", "skippingGates"),
  LAYOUT("--layout", "withLayout"),
  FINAL_LAYOUT("--final-layout", "withFinalLayout"),
  UP_TO_PHASE("--up-to-phase", "upToPhase()"),
  ORDER("--order", "order"),
  STEPS("--steps", "steps"),
  K("--k", "k"),
  EPSILON("--epsilon", "epsilon"),
  DIGITS("--digits", "digits"),
  METHOD("--method", "Method"),
  LEVEL("--level", "Simulation.Level");

  /** Unicode's noncharacters mark a placeholder, since no text that users exchange holds them. */
  private static final Pattern PLACEHOLDER = Pattern.compile("\uFDD0([A-Z_]++)=(.*?)\uFDD1");

  private final String flag;
  private final String java;

  Option(String flag, String java) {
    this.flag = flag;
    this.java = java;
  }

  /** The placeholder for this option with a value, as in {@code --method adaptive}. */
  public String set(Object value) {
    return "\uFDD0" + name() + "=" + value + "\uFDD1";
  }

  /** The placeholder for this option. */
  @Override
  public String toString() {
    return set("");
  }

  /** The text with each placeholder replaced by its option's name. */
  public static String spell(String text, Wording wording) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            found -> Matcher.quoteReplacement(named(found.group(1), found.group(2), wording)));
  }

  private static String named(String name, String value, Wording wording) {
    for (Option option : values()) {
      if (option.name().equals(name)) {
        return switch (wording) {
          case COMMAND_LINE -> value.isEmpty() ? option.flag : option.flag + " " + value;
          case JAVA -> option.inJava(value);
          case PYTHON -> option.inPython(value);
        };
      }
    }
    return name;
  }

  /** A command is a function, and a keyword is its flag with underscores. */
  private String inPython(String value) {
    return switch (this) {
      case JSON -> "the result";
      case HEAP -> flag + " in the environment, before the first call";
      case PROPAGATE_STATE -> "propagate with state=…";
      default -> flag.startsWith("--") ? keyword(value) : flag.replace(' ', '.');
    };
  }

  private String keyword(String value) {
    String name = flag.substring("--".length()).replace('-', '_');
    if (this == UP_TO_PHASE || name.startsWith("no_")) {
      return name + "=True";
    }
    if (value.isEmpty()) {
      return name + "=…";
    }
    if (value.contains(",")) {
      return name + "=[" + value + "]";
    }
    return name + "=" + (Character.isLetter(value.charAt(0)) ? '"' + value + '"' : value);
  }

  private String inJava(String value) {
    if (value.isEmpty()) {
      return java;
    }
    if (this == K && value.equals("auto")) {
      return "Plan.of without a k";
    }
    boolean enumType = Character.isUpperCase(java.charAt(0));
    return enumType ? java + "." + value.toUpperCase(Locale.ROOT) : java + " = " + value;
  }
}
