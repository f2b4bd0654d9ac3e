package tactus.tools.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tactus.emulator.input.Failures;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.model.ModelFailure;
import tactus.emulator.model.Partition;
import tactus.emulator.model.Partitioning;
import tactus.emulator.model.Plan;
import tactus.emulator.modelfile.ModelFile;
import tactus.emulator.statistics.Replication;
import tactus.emulator.statistics.Summary;
import tactus.emulator.trace.Row;
import tactus.emulator.transfer.Times;
import tactus.tools.launcher.process.Launcher;
import tactus.tools.launcher.process.LocalLauncher;
import tactus.tools.models.ModelResults;
import tactus.tools.models.SplitRun;
import tactus.tools.reports.Figures;
import tactus.tools.reports.OutputFolder;

/** {@code tactus model run}. */
@Command(
    name = "run",
    sortOptions = false,
    description =
        "Runs a model, with a process for each of its partitions, and writes trace.csv, statistics.csv, replications.csv and report.html.",
    footer = {
      "%nExamples:",
      "  tactus model run factory.yaml --local --out whole",
      "  tactus model run factory.yaml --hosts hosts.txt --ssh --out split"
    })
final class ModelRunCommand extends Subcommand {
  private static final Duration HOST_SILENCE = Duration.ofSeconds(10);

  private interface Engine {
    void run(int replication, Consumer<Row> trace) throws IOException, InterruptedException;
  }

  @Parameters(paramLabel = "FILE", description = "A model (YAML).")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "Where the results go. They replace those of an earlier run there.")
  private Path directory = Path.of("");

  @Option(
      names = "--local",
      description = "Runs it whole in this process, with no RTI, whatever its partitions are.")
  private boolean local;

  @Option(names = "--seed", paramLabel = "S", description = "Takes the place of the model's seed.")
  private @Nullable Long seed;

  @Option(
      names = "--rti",
      paramLabel = "SETTINGS",
      description = "An executive that is running, in place of one of its own.")
  private @Nullable String rti;

  @Mixin private HostOptions hosts = new HostOptions();

  @Override
  public Integer call() throws InterruptedException {
    boolean remote;
    try {
      remote = hosts.areRemote(List.of());
    } catch (IllegalArgumentException e) {
      throw wrongUse(e);
    }
    if (local && (remote || rti != null)) {
      throw wrongUse("--local cannot go with --hosts or --rti");
    }
    try {
      String text = Section.textOf(file, this::complain);
      ModelFile read = ModelFile.parse(file, text);
      ModelFile model = seed == null ? read : read.withSeed(seed);
      boolean split = !local && (remote || rti != null || model.layout().federates().size() > 1);
      ModelCommand.warningsOf(model, split).forEach(this::tell);
      if (split) {
        runSplit(model, text, remote);
      } else {
        runWhole(model);
      }
      return ExitCode.OK;
    } catch (InputException | IOException | ModelFailure | UncheckedIOException e) {
      return fail(e);
    }
  }

  private void runWhole(ModelFile model) throws IOException, InterruptedException {
    Optional<String> foreign =
        model.network().names().stream().filter(model.layout()::isForeign).findFirst();
    if (foreign.isPresent()) {
      throw wrongUse(foreign.get() + " is another package's, so the model cannot run with --local");
    }
    measure(
        model,
        (replication, trace) ->
            Partition.runWhole(model.network(), model.plan(), replication, trace));
  }

  private void runSplit(ModelFile model, String text, boolean remote)
      throws IOException, InterruptedException {
    Partitioning layout = model.layout();
    Launcher launcher =
        remote
            ? hosts.connect(SplitRun.rolesOf(layout), rti == null, HOST_SILENCE, this::tell)
            : new LocalLauncher(WorkerMain.class, List.of());
    try (SplitRun run = new SplitRun(layout, launcher, this::tell)) {
      atExit(run::close);
      run.start(text, Optional.ofNullable(rti));
      tell("Running " + String.join(", ", layout.federates()) + " as federates");
      measure(
          model,
          (replication, trace) ->
              run.run(
                  replication == 1 ? model.name() : model.name() + " " + replication,
                  replication,
                  trace));
    }
  }

  private void measure(ModelFile model, Engine engine) throws IOException, InterruptedException {
    try (OutputFolder folder = new OutputFolder(directory)) {
      atExit(folder::close);
      Summary summary = new Summary();
      Replication first = null;
      try (Writer trace = folder.open("trace.csv")) {
        trace.write(Row.CSV_HEADER + "\n");
        for (int number = 1; number <= model.plan().replications(); number++) {
          Replication replication =
              new Replication(
                  model.network(),
                  model.plan(),
                  number <= model.traced() ? writer(trace, number) : row -> {});
          engine.run(number, replication);
          summary.add(replication.figures());
          first = first == null ? replication : first;
        }
      }
      ModelResults results = new ModelResults(model, summary, requireNonNull(first));
      results.write(folder);
      folder.commit();
      Figures.table(results.table(), 1).forEach(this::print);
      tellOfEnd(model.plan(), first);
      tell("Wrote trace.csv, statistics.csv, replications.csv and report.html in " + directory);
    }
  }

  private void tellOfEnd(Plan plan, Replication first) {
    boolean ranOutOfEvents = !first.hasReachedCount() && plan.until() == Times.NEVER;
    tell(
        (plan.replications() == 1 ? "It" : "The first replication")
            + " ended at time "
            + Times.format(first.endTime())
            + (ranOutOfEvents ? ", when nothing was left to do" : ""));
    if (ranOutOfEvents && !first.leftOver().isEmpty()) {
      tell(
          "Warning: these still held entities or tokens then, which may be a deadlock: "
              + first.leftOver());
    }
    if (first.endTime() < plan.warmUp()) {
      tell("Warning: that is within the warm-up, so nothing was counted");
    }
  }

  private Consumer<Row> writer(Writer trace, int replication) {
    return row -> {
      try {
        trace.write(row.toCsv(replication) + "\n");
      } catch (IOException e) {
        throw new UncheckedIOException(
            "cannot write the trace in " + directory + ": " + Failures.reason(e), e);
      }
    };
  }
}
