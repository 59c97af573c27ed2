package dev.ordex.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import org.openjdk.jmh.runner.RunnerException;

/** Prints every table. benchmarks/run starts this from the project's root. */
public final class Report {
  private Report() {}

  /**
   * Takes the folder that holds the Arb program, and perhaps a molecule's file or --nine-digits.
   */
  public static void main(String[] arguments) throws RunnerException {
    Launcher launcher = new Launcher(Path.of(arguments[0]));
    new NineDigits(launcher.folder()).print();
    if (Arrays.asList(arguments).contains("--nine-digits")) {
      return;
    }
    new Speed(launcher).print();
    new Growth(launcher).print(Arrays.stream(arguments).skip(1).findFirst().map(Path::of));
  }
}
