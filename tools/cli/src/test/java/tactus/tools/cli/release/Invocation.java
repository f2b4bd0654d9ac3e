package tactus.tools.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import tactus.tools.cli.Commands;

/** A run of the {@code tactus} command in this JVM. */
record Invocation(CommandLine command, int status, String out, String err) {
  static Invocation of(Object... arguments) {
    List<String> words = Stream.of(arguments).map(Object::toString).toList();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    CommandLine command =
        Commands.commandLine(words).setOut(new PrintWriter(out)).setErr(new PrintWriter(err));
    int status = command.execute(words.toArray(String[]::new));
    return new Invocation(command, status, out.toString(), err.toString());
  }

  /** Runs a command that must succeed, and returns the lines of its output. */
  static List<String> outputOf(Object... arguments) {
    Invocation run = of(arguments);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().lines().toList();
  }
}
