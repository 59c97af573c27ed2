package dev.ordex.cli;

import dev.ordex.Engine;
import dev.ordex.InvalidInputException;
import dev.ordex.Method;
import dev.ordex.RefusalException;
import dev.ordex.Simulation;
import dev.ordex.Wording;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apfloat.Apfloat;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line: finds the command, and turns every failure into a message and an exit code. */
@Command(
    name = "ordex",
    mixinStandardHelpOptions = true,
    description = "Certified time-ordered exponentials, and the product formulas that follow them.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nExit codes: 0 holds, 1 violated, 2 bad input or over a limit, 3 undecided.")
public final class Main {
  private static final List<Class<? extends Subcommand>> COMMANDS =
      List.of(
          PropagateCommand.class,
          TrotterCommand.class,
          BoundCommand.class,
          CircuitCommand.class,
          PlanCommand.class,
          FiguresCommand.class,
          SimulateCommand.class,
          CheckCommand.class,
          VectorsCommand.class);

  private Main() {}

  /** Runs one command and exits. */
  public static void main(String[] args) {
    System.exit(run(args, writer(FileDescriptor.out), writer(FileDescriptor.err)));
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16));
  }

  /** Runs one command, and returns its exit code. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    int code;
    try {
      code = execute(args, out, err);
      if (out.checkError()) {
        throw new InvalidInputException("the output could not be written in full");
      }
    } catch (RefusalException refusal) {
      err.println("ordex: " + refusal.getMessage(Wording.COMMAND_LINE));
      code = ExitCode.BAD_INPUT;
    } catch (OutOfMemoryError full) {
      err.println("ordex: " + heapIsFull());
      code = ExitCode.BAD_INPUT;
    } catch (RuntimeException | StackOverflowError bug) {
      err.println("ordex: " + internalError(bug));
      code = ExitCode.INTERNAL;
    }
    err.flush();
    return code;
  }

  static String heapIsFull() {
    return "the job is over the limit of the Java heap, "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB; ask for less, or raise it with JAVA_OPTS=-Xmx…";
  }

  static String internalError(Throwable bug) {
    StackTraceElement[] trace = bug.getStackTrace();
    return "internal error, please report it with your input: "
        + bug.toString().replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?")
        + (trace.length == 0 ? "" : " in " + trace[0]);
  }

  /** A parser for these arguments. */
  static CommandLine parser(String[] args) {
    CommandLine line = new CommandLine(new Main());
    // Reflecting on a command takes time, so only the one that is named is added.
    Optional<Class<? extends Subcommand>> named =
        COMMANDS.stream().filter(type -> args.length > 0 && name(type).equals(args[0])).findAny();
    if (named.isPresent()) {
      line.addSubcommand(named.get());
    } else if (args.length != 1 || !args[0].equals("--version")) {
      COMMANDS.forEach(line::addSubcommand);
    }
    String version = Main.class.getPackage().getImplementationVersion();
    line.getCommandSpec().version("ordex " + (version == null ? "(not packaged)" : version));
    line.setExpandAtFiles(false);
    convert(line, Apfloat.class, OptionValues::decimal);
    convert(line, Method.class, text -> OptionValues.choice(text, Method.class));
    convert(line, Engine.class, text -> OptionValues.choice(text, Engine.class));
    convert(
        line, Simulation.Level.class, text -> OptionValues.choice(text, Simulation.Level.class));
    requireNoEmptyValue(args);
    return line;
  }

  private static int execute(String[] args, PrintWriter out, PrintWriter err) {
    CommandLine line = parser(args).setOut(out).setErr(err);
    try {
      CommandLine.ParseResult parsed = line.parseArgs(args);
      if (parsed.isVersionHelpRequested() && args.length > 1) {
        throw new InvalidInputException("--version takes no command and no other option");
      }
      if (CommandLine.printHelpIfRequested(parsed)) {
        return ExitCode.OK;
      }
      if (!parsed.hasSubcommand()) {
        line.usage(err);
        return ExitCode.BAD_INPUT;
      }
      return parsed.subcommand().commandSpec().commandLine().<Subcommand>getCommand().execute(out);
    } catch (ParameterException mistake) {
      throw explain(mistake);
    }
  }

  /** Has picocli read each option of a type in this way, and name the option in a refusal. */
  private static <T> void convert(CommandLine line, Class<T> type, Function<String, T> reader) {
    line.registerConverter(
        type,
        text -> {
          try {
            return reader.apply(text);
          } catch (RefusalException refusal) {
            throw new TypeConversionException(refusal.getMessage(Wording.COMMAND_LINE));
          }
        });
  }

  /**
   * An empty value mostly comes from a shell variable that is not set. picocli would take it for
   * false, or for the working folder.
   */
  private static void requireNoEmptyValue(String[] args) {
    for (int i = 0; i < args.length; i++) {
      if (args[i].matches("--?[a-z-]++=\\s*+")) {
        throw new InvalidInputException("the value after " + args[i].strip() + " is empty");
      }
      if (args[i].isBlank()) {
        throw new InvalidInputException(
            i == 0 ? "the command is empty" : "the argument after " + args[i - 1] + " is empty");
      }
    }
  }

  private static String name(Class<?> type) {
    return type.getAnnotation(Command.class).name();
  }

  private static RefusalException explain(ParameterException mistake) {
    CommandLine.Model.CommandSpec command = mistake.getCommandLine().getCommandSpec();
    RefusalException refusal =
        new InvalidInputException(mistake.getMessage())
            .withRemedy("see '" + command.qualifiedName() + " --help'");
    if (mistake instanceof UnmatchedArgumentException unmatched) {
      List<String> known = new ArrayList<>(command.optionsMap().keySet());
      known.addAll(command.subcommands().keySet());
      return refusal.withSuggestion(unmatched.getUnmatched().get(0), known);
    }
    return refusal;
  }
}
