package tactus.tools.cli;

import java.io.PrintWriter;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

/** {@code tactus completion}. */
@Command(
    name = "completion",
    description = "Prints a script that completes commands and options in bash and zsh.",
    footer = {"%nExample, for ~/.bashrc or ~/.zshrc:", "  source <(tactus completion)"})
final class CompletionCommand extends Subcommand {

  @Override
  public Integer call() {
    PrintWriter out = command().getOut();
    out.print(AutoComplete.bash("tactus", Tactus.commandLine(List.of())));
    out.flush();
    return ExitCode.OK;
  }
}
