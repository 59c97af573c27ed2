package dev.ordex.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Runs the common commands once, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes the paths of small problem files. */
  public static void main(String[] problems) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.run(new String[] {"--version"}, nowhere, nowhere);
    for (String problem : problems) {
      for (String command : List.of("propagate --digits 3 --json", "simulate --k 1 --steps 1")) {
        List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
        words.add(problem);
        Main.run(words.toArray(String[]::new), nowhere, nowhere);
      }
    }
  }
}
