package tactus.tools.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import tactus.tools.cli.Commands;

/** Commands and their flags. */
class CommandsTest {
  /** Some defaults are applied after parsing, so that only the help has them. */
  private static final Pattern NUMBER_IN_HELP =
      Pattern.compile("\\(default: (\\d[\\d.]*[KMG]?)\\b");

  @Test
  void everyCommandTakesWhatItTook() throws IOException {
    Facts today = new Facts();
    describe(Commands.commandLine(List.of()), today);
    Release.assertListHolds("commands.txt", today);
  }

  @Test
  void aChangedFlagAndANewRequiredOneAreFound() {
    Facts before =
        factsOf(
            OptionSpec.builder("--gone").build(),
            OptionSpec.builder("--port").type(int.class).initialValue(1).build(),
            OptionSpec.builder("--quiet").build());
    Facts after =
        factsOf(
            OptionSpec.builder("--port", "-p").type(int.class).initialValue(2).build(),
            OptionSpec.builder("--quiet").type(String.class).build(),
            OptionSpec.builder("--harmless").build(),
            OptionSpec.builder("--needed").type(String.class).required(true).build());

    assertThat(before.brokenBy(after))
        .extracting(Facts.Break::what)
        .containsExactly(
            "lost --gone takes 0",
            "lost --port is 1 by default",
            "lost --quiet takes 0",
            "gained required --needed");
  }

  private static Facts factsOf(OptionSpec... options) {
    CommandSpec command = CommandSpec.create().name("planted");
    List.of(options).forEach(command::addOption);
    Facts facts = new Facts();
    describe(new CommandLine(command), facts);
    return facts;
  }

  private static void describe(CommandLine command, Facts facts) {
    CommandSpec spec = command.getCommandSpec();
    String subject = spec.qualifiedName();
    facts.state(subject);
    for (PositionalParamSpec parameter : spec.positionalParameters()) {
      describe(subject, "argument " + parameter.index(), parameter, facts);
    }
    for (OptionSpec option : spec.options()) {
      List.of(option.names()).forEach(name -> describe(subject, name, option, facts));
    }
    command.getSubcommands().values().forEach(subcommand -> describe(subcommand, facts));
  }

  private static void describe(String subject, String name, ArgSpec argument, Facts facts) {
    facts.state(subject, name + " takes " + argument.arity());
    if (argument.required()) {
      facts.state(subject, "required " + name);
    } else {
      facts.imply(subject, "required " + name);
    }
    if (argument.isOption() && argument.isMultiValue()) {
      facts.state(subject, name + " may be repeated");
    }
    if (!argument.splitRegex().isEmpty()) {
      facts.state(subject, name + " is split at " + argument.splitRegex());
    }
    if (argument.completionCandidates() != null) {
      argument
          .completionCandidates()
          .forEach(each -> facts.state(subject, name + " may be " + each));
    }
    String initial = String.valueOf(argument.initialValue());
    if (!initial.matches("null|false|\\[]|\\{}|")) {
      facts.state(subject, name + " is " + initial + " by default");
    } else {
      NUMBER_IN_HELP
          .matcher(String.join(" ", argument.description()))
          .results()
          .forEach(found -> facts.state(subject, name + " is " + found.group(1) + " by default"));
    }
  }
}
