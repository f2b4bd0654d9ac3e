package tactus.tools.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tactus.core.grouping.Algorithm;
import tactus.core.grouping.Problem;
import tactus.emulator.input.InputException;
import tactus.handler.cli.OptionTypes;
import tactus.tools.predictor.groups.Comparison;
import tactus.tools.predictor.groups.GroupsFile;
import tactus.tools.reports.Figures;

/** {@code tactus predict groups}. */
@Command(
    name = "groups",
    sortOptions = false,
    description =
        "Assigns update streams to a limited number of multicast groups, and prints the total time last.",
    footer = {
      "%nExamples:",
      "  tactus predict groups examples/predict/four-streams.yaml --algorithm irloc",
      "  tactus predict groups --random 100"
    })
final class GroupsCommand extends Subcommand {
  private static final int MOST_CASES = 100_000;

  @Parameters(paramLabel = "FILE", arity = "0..1", description = "Streams, or regions (YAML).")
  private @Nullable Path file;

  @Option(
      names = "--algorithm",
      paramLabel = "A",
      converter = AlgorithmName.class,
      description = "One of ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private Algorithm algorithm = Algorithm.BALANCED;

  @Option(
      names = "--charge",
      paramLabel = "C",
      converter = ChargeName.class,
      description =
          "Charges the time of transfer to all that a sender sends (table, the default), or to what reaches the one receiver (formula).")
  private Problem.Charge charge = Problem.Charge.TABLE;

  @Option(
      names = "--groups",
      paramLabel = "N",
      description = "Takes the place of the file's number of groups.")
  private @Nullable Integer groups;

  @Option(
      names = "--random",
      paramLabel = "N",
      description =
          "In place of a file, compares the algorithms on N small and N larger random problems.")
  private @Nullable Integer cases;

  @Option(names = "--seed", paramLabel = "S", description = "For --random (default: 1).")
  private long seed = 1;

  @Override
  public Integer call() {
    if ((file == null) == (cases == null)) {
      throw wrongUse("give either a file or --random N");
    } else if ((cases != null && (cases < 1 || cases > MOST_CASES))
        || (groups != null && (groups < 1 || groups > GroupsFile.MOST_GROUPS))) {
      throw wrongUse(
          "--random must be from 1 to "
              + MOST_CASES
              + ", and --groups from 1 to "
              + GroupsFile.MOST_GROUPS);
    }
    try {
      (file == null
              ? Figures.table(Comparison.table(requireNonNull(cases), seed, charge), 3)
              : solve(file))
          .forEach(this::print);
      return ExitCode.OK;
    } catch (InputException | IllegalArgumentException e) {
      return fail(e);
    }
  }

  private List<String> solve(Path path) throws InputException {
    GroupsFile given = GroupsFile.read(path, charge, groups == null ? 0 : groups, this::complain);
    return given.describe(
        given.limit().isPresent()
            ? algorithm.solve(given.problem(), given.limit().getAsDouble())
            : algorithm.solve(given.problem()));
  }

  static final class AlgorithmName implements ITypeConverter<Algorithm> {
    @Override
    public Algorithm convert(String text) {
      return OptionTypes.choice(Algorithm.values(), text);
    }
  }

  static final class ChargeName implements ITypeConverter<Problem.Charge> {
    @Override
    public Problem.Charge convert(String text) {
      return OptionTypes.choice(Problem.Charge.values(), text);
    }
  }
}
