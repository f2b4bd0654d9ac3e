package tactus.tools.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import tactus.emulator.cli.EmulatorCommand;
import tactus.emulator.input.Failures;
import tactus.exec.cli.ExecCommand;
import tactus.exec.cli.FomCommand;
import tactus.exec.cli.PasswordCommand;
import tactus.handler.cli.HandlerCommand;
import tactus.tools.launcher.agent.Build;

/** The {@code tactus} command, which gathers the subcommands of all modules. */
@Command(
    name = "tactus",
    description = "A Run-Time Infrastructure for HLA, with the CSPE benchmark.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {"%nExamples:", "  tactus bench", "  tactus exec --help"})
public final class Tactus {
  /** Every subcommand, at any depth, inherits it. */
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Shows the version.")
  boolean version;

  private Tactus() {}

  public static void main(String[] args) {
    System.exit(commandLine(List.of(args)).execute(args));
  }

  private static Map<String, Supplier<Callable<Integer>>> subcommands() {
    Map<String, Supplier<Callable<Integer>>> subcommands = new LinkedHashMap<>();
    subcommands.put("exec", ExecCommand::new);
    subcommands.put("status", StatusCommand::new);
    subcommands.put("password", PasswordCommand::new);
    subcommands.put("fom", FomCommand::new);
    subcommands.put("bench", BenchCommand::new);
    subcommands.put("model", ModelCommand::new);
    subcommands.put("predict", PredictCommand::new);
    subcommands.put("agent", AgentCommand::new);
    subcommands.put("report", ReportCommand::new);
    subcommands.put("emulator", EmulatorCommand::new);
    subcommands.put("handler", HandlerCommand::new);
    subcommands.put("completion", CompletionCommand::new);
    return subcommands;
  }

  /** Builds only the subcommand that {@code args} name, if they name one, to start sooner. */
  static CommandLine commandLine(List<String> args) {
    Map<String, Supplier<Callable<Integer>>> subcommands = subcommands();
    if (!args.isEmpty() && subcommands.containsKey(args.get(0))) {
      subcommands.keySet().retainAll(args.subList(0, 1));
    }
    CommandLine tactus = new CommandLine(new Tactus());
    subcommands.forEach((name, command) -> tactus.addSubcommand(name, command.get()));
    tactus.getCommandSpec().version("Tactus " + Build.version());
    return tactus
        // A file may be called @name.
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((mistake, unused) -> reportWrongUse(mistake));
  }

  private static int reportWrongUse(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    String name = command.getCommandSpec().qualifiedName();
    String problem = String.valueOf(mistake.getMessage());
    if (command.getParent() == null) {
      problem += "; the commands are " + String.join(", ", command.getSubcommands().keySet());
    } else if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      problem += "; did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
    }
    command
        .getErr()
        .println(name + ": " + Failures.oneLine(problem) + " (see " + name + " --help)");
    return ExitCode.USAGE;
  }
}
