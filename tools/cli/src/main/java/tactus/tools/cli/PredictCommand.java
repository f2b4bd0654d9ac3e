package tactus.tools.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tactus.emulator.input.InputException;
import tactus.emulator.transfer.Times;
import tactus.tools.predictor.Forecast;
import tactus.tools.predictor.Prediction;
import tactus.tools.predictor.scenario.Costs;
import tactus.tools.predictor.scenario.Sweep;
import tactus.tools.reports.OutputFolder;

/** {@code tactus predict}. */
@Command(
    name = "predict",
    sortOptions = false,
    description = "Predicts a federation's rates, latencies and bottleneck on a simulated network.",
    subcommands = {CalibrateCommand.class, GroupsCommand.class},
    footer = {
      "%nExamples:",
      "  tactus predict examples/predict/exercise.yaml",
      "  tactus predict examples/predict/lockstep.yaml --set delay=1,10,50 --costs costs.yaml"
    })
final class PredictCommand extends Subcommand {

  @Parameters(paramLabel = "SCENARIO", arity = "0..1", description = "A scenario (YAML).")
  private @Nullable Path file;

  @Option(
      names = {"--set", "--sweep"},
      paramLabel = "NAME=VALUES",
      description = "Sets one of its parameters. Several values, with commas between, are swept.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Takes the place of the scenario's seed.")
  private @Nullable Long seed;

  @Option(
      names = "--costs",
      paramLabel = "FILE",
      description = "What 'predict calibrate' has measured, in place of the built-in costs.")
  private @Nullable Path costs;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where prediction.csv and report.html go (default: ${DEFAULT-VALUE}).")
  private Path directory = Path.of("prediction");

  @Override
  public Integer call() {
    if (file == null) {
      throw wrongUse("name a scenario, or say 'calibrate' or 'groups'");
    }
    Map<String, List<Double>> given = new LinkedHashMap<>();
    try {
      parameters.forEach(
          (name, values) ->
              given.put(
                  name,
                  Stream.of(values.split(",", -1))
                      .map(value -> Times.parse(value.strip()))
                      .toList()));
    } catch (IllegalArgumentException e) {
      throw wrongUse("for --set, " + e.getMessage());
    }
    try {
      Costs used = costs == null ? Costs.usual() : Costs.read(costs, this::complain);
      predict(Sweep.read(file, given, used, this::complain));
      return ExitCode.OK;
    } catch (InputException | IOException | IllegalArgumentException e) {
      return fail(e);
    }
  }

  private void predict(Sweep sweep) throws IOException {
    try (OutputFolder folder = new OutputFolder(directory)) {
      long used = seed != null ? seed : sweep.points().values().iterator().next().run().seed();
      Map<Double, Prediction> points = new LinkedHashMap<>();
      sweep
          .points()
          .forEach(
              (value, scenario) -> {
                long start = System.nanoTime();
                points.put(value, Prediction.of(scenario, used));
                tell(
                    "Simulated %sin %s ms"
                        .formatted(
                            sweep.parameter().isEmpty()
                                ? ""
                                : sweep.parameter() + " " + Times.format(value) + " ",
                            (System.nanoTime() - start) / 1_000_000));
              });
      Forecast forecast = new Forecast(sweep.parameter(), points);
      forecast.write(folder, used);
      folder.commit();
      forecast.lines().forEach(this::print);
      tell("Wrote prediction.csv and report.html in " + directory);
    }
  }
}
