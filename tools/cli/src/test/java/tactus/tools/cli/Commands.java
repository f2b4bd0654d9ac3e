package tactus.tools.cli;

import java.util.List;
import picocli.CommandLine;

/** Gives the {@code tactus} command to the tests of other packages. */
public final class Commands {
  private Commands() {}

  public static CommandLine commandLine(List<String> arguments) {
    return Tactus.commandLine(arguments);
  }
}
