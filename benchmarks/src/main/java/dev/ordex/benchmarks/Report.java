package dev.ordex.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import org.openjdk.jmh.runner.RunnerException;

/** Prints every table. benchmarks/run starts this from the project's root. */
public final class Report {
  private Report() {}

  /** Takes the folder that holds the Arb program, and perhaps a molecule's file. */
  public static void main(String[] arguments) throws RunnerException {
    Bench tester = new Bench(Path.of(arguments[0]));
    new Speed(tester).print();
    new Growth(tester).print(Arrays.stream(arguments).skip(1).findFirst().map(Path::of));
  }
}
