package tactus.tools.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import tactus.emulator.input.Failures;
import tactus.emulator.input.InputException;

/**
 * How a subcommand talks to its user. Results go to standard output, and everything else to
 * standard error.
 */
abstract class Subcommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  final CommandLine command() {
    return requireNonNull(spec).commandLine();
  }

  /** Writes a line of the results. */
  final void print(String line) {
    writeLine(command().getOut(), line);
  }

  /** Writes a line of progress. It may hold users' text, so control characters are taken out. */
  final void tell(String line) {
    writeLine(command().getErr(), Failures.oneLine(line));
  }

  /** Writes a warning or an error, after the command's name. */
  final void complain(String line) {
    tell(requireNonNull(spec).qualifiedName() + ": " + line);
  }

  /** Reports a failure, and returns the exit status for it. */
  final int fail(Exception failure) {
    String message = String.valueOf(failure.getMessage());
    // Only these have a line for each of several problems.
    boolean isList = failure instanceof InputException || failure instanceof IOException;
    (isList ? message.lines() : Stream.of(message)).forEach(this::complain);
    return ExitCode.SOFTWARE;
  }

  /** What to throw for a mistake in the command line. */
  final ParameterException wrongUse(String problem) {
    return new ParameterException(command(), problem);
  }

  final ParameterException wrongUse(IllegalArgumentException problem) {
    return new ParameterException(command(), problem.getMessage(), problem);
  }

  final void requirePositive(String option, double value, int most) {
    if (!(value > 0 && value <= most)) {
      throw wrongUse(option + " must be above 0 and at most " + most);
    }
  }

  /** Has {@code task} run when the JVM ends, as after Ctrl-C. */
  static void atExit(Runnable task) {
    Runtime.getRuntime().addShutdownHook(new Thread(task, "at-exit"));
  }

  private static void writeLine(PrintWriter writer, String line) {
    writer.println(line);
    writer.flush();
  }
}
