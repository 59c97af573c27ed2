package dev.ordex;

import dev.ordex.internal.runtime.Option;

/**
 * The front end that a message is worded for, so that it names options as its reader types them. A
 * later release may add others.
 */
public enum Wording {
  /** Options are methods and arguments, as in {@code Problem.withoutWorkLimit()}. */
  JAVA,

  /** Options are flags, as in {@code --no-work-limit}. */
  COMMAND_LINE,

  /** Options are the keywords of the Python package, as in {@code no_work_limit=True}. */
  PYTHON;

  String spell(String text) {
    return Option.spell(text, this);
  }
}
