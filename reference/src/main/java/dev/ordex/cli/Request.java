package dev.ordex.cli;

import dev.ordex.InvalidInputException;
import dev.ordex.LimitExceededException;
import dev.ordex.Problem;
import dev.ordex.Problems;
import dev.ordex.ProgressListener;
import dev.ordex.RefusalException;
import dev.ordex.Report;
import dev.ordex.UndefinedValueException;
import dev.ordex.Wording;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/**
 * One job for the {@link Server}. A {@code run} has the command line's own words as its {@code
 * argument} parts, so every command and option is served as it is. A {@code describe} has a problem
 * file as its one argument.
 *
 * <p>Each {@code input} names a file, whose bytes are the {@code content} of the same rank, and
 * each {@code output} names a file that the command writes and the answer carries back. They lie in
 * the working folder while the job runs, so that messages call them by these names.
 */
final class Request {
  /** A flag, and perhaps an example of a list for it. */
  private static final Pattern FLAG =
      Pattern.compile("(?<![^ '(])(--[a-z][a-z-]*+)(?: (\\d++(?:,\\d++)++))?");

  private final Message message;
  private Set<String> flags = Set.of();

  Request(Message message) {
    this.message = message;
  }

  static Message failure(String kind, String text) {
    return new Message(kind).add("message", text);
  }

  /** Does the job. The answer is a {@code result}, or else its kind says what went wrong. */
  Message answer(ProgressListener progress) {
    try {
      try {
        List<String> inputs = message.texts("input");
        List<byte[]> contents = message.parts("content");
        for (int i = 0; i < inputs.size(); i++) {
          Files.write(local(inputs.get(i)), contents.get(i));
        }
        return message.kind().equals("describe") ? describe() : run(progress);
      } finally {
        deleteFiles();
      }
    } catch (RefusalException refusal) {
      return failure(kind(refusal), withKeywords(refusal.getMessage(Wording.PYTHON)));
    } catch (CancellationException interrupted) {
      return failure("cancelled", "the job was interrupted");
    } catch (OutOfMemoryError full) {
      return failure("limit", Main.heapIsFull() + " in the environment, before the first call");
    } catch (IOException fault) {
      return failure("internal", "the temporary folder cannot be used: " + fault.getMessage());
    }
  }

  private static String kind(RefusalException refusal) {
    if (refusal instanceof LimitExceededException) {
      return "limit";
    }
    return refusal instanceof UndefinedValueException ? "undefined" : "invalid";
  }

  /** The commands' own checks of their options, and picocli's, name them as flags. */
  private String withKeywords(String text) {
    return FLAG.matcher(text)
        .replaceAll(found -> flags.contains(found.group(1)) ? keyword(found) : "$0");
  }

  private static String keyword(MatchResult flag) {
    String keyword = flag.group(1).substring("--".length()).replace('-', '_');
    String list = flag.group(2);
    return list == null ? keyword : keyword + "=[" + list.replace(",", ", ") + "]";
  }

  private Message describe() {
    Problem problem = Problems.read(Path.of(message.texts("argument").get(0)));
    Message answer =
        new Message("result")
            .add("summary", problem.toString())
            .add("qubitOrder", problem.qubitOrder().name().toLowerCase(Locale.ROOT));
    problem.dimensions().forEach(levels -> answer.add("dimension", levels.toString()));
    problem.assumed().forEach(statement -> answer.add("assumed", statement));
    return answer;
  }

  private Message run(ProgressListener progress) throws IOException {
    Report report = command().report(progress);
    Message answer = new Message("result");
    BinaryArrays.add(answer, report.json(Wording.PYTHON), !message.parts("decimals").isEmpty());
    StringWriter summary = new StringWriter();
    report.writeSummary(summary, Wording.PYTHON);
    answer.add("summary", summary.toString());
    for (String output : message.texts("output")) {
      answer.add("output", Files.readAllBytes(local(output)));
    }
    return answer;
  }

  private Subcommand command() {
    String[] arguments = message.texts("argument").toArray(String[]::new);
    CommandLine parser = Main.parser(arguments);
    CommandLine command = parser.getSubcommands().get(arguments[0]);
    flags = command.getCommandSpec().optionsMap().keySet();
    try {
      parser.parseArgs(arguments);
      return command.getCommand();
    } catch (ParameterException mistake) {
      throw new InvalidInputException(
          mistake
              .getMessage()
              .replaceFirst("^Invalid value for option '([a-z-]++)'[^:]*+", "$1")
              .replaceFirst("is not (a long|an int)$", "is not a whole number"));
    }
  }

  private static Path local(String name) {
    return Path.of(name).getFileName();
  }

  void deleteFiles() throws IOException {
    for (String name :
        Stream.concat(message.texts("input").stream(), message.texts("output").stream()).toList()) {
      Files.deleteIfExists(local(name));
    }
  }
}
