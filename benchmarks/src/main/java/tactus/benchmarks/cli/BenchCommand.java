package tactus.benchmarks.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import tactus.benchmarks.process.Launcher;
import tactus.benchmarks.process.LocalLauncher;
import tactus.benchmarks.results.ResultsFile;
import tactus.benchmarks.results.ResultsTable;
import tactus.benchmarks.results.Row;
import tactus.benchmarks.run.Case;
import tactus.benchmarks.run.Coordinator;
import tactus.benchmarks.run.Measurement;
import tactus.benchmarks.worker.WorkerMain;
import tactus.emulator.line.Topology;
import tactus.handler.MiddlewareKind;
import tactus.handler.cli.OptionTypes;

/** {@code tactus bench}. */
@Command(
    name = "bench",
    description =
        "Runs the CSPE benchmark on an executive and six federates, and checks each run against"
            + " the same model run sequentially.",
    sortOptions = false,
    footer = {
      "%nExample:",
      "  tactus bench --topology pipeline --middleware hla-ner --entities 250 --runs 3"
    })
public final class BenchCommand implements Callable<Integer> {
  private static final int MAX_RUNS = 10_000;
  private static final int DEFAULT_STALL_SECONDS = 30;

  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--topology",
      paramLabel = "T",
      split = ",",
      hideParamSyntax = true,
      converter = TopologyName.class,
      description = "Any of ${COMPLETION-CANDIDATES}, with commas between (default: all).")
  private List<Topology> topologies = List.of(Topology.values());

  @Option(
      names = "--middleware",
      paramLabel = "M",
      split = ",",
      hideParamSyntax = true,
      converter = OptionTypes.MiddlewareName.class,
      description = "Any of ${COMPLETION-CANDIDATES}, with commas between (default: all).")
  private List<MiddlewareKind> middleware = List.of(MiddlewareKind.values());

  @Option(
      names = "--entities",
      paramLabel = "N",
      description = "Entities per source, 1 to " + Case.MAX_ENTITIES + " (default: 1000).")
  private int entities = 1000;

  @Option(
      names = "--machines",
      paramLabel = "M",
      description =
          "Machines per federate, 1 to "
              + Case.MAX_MACHINES
              + " (default: 5). Entities times machines may be at most "
              + Case.MAX_ENTITIES_TIMES_MACHINES
              + ".")
  private int machines = 5;

  @Option(
      names = "--lookahead",
      paramLabel = "L",
      converter = OptionTypes.Amount.class,
      description = "0, or 0.001 to 10 (default: 10).")
  private double lookahead = Topology.MACHINE.duration();

  @Option(
      names = "--runs",
      paramLabel = "R",
      description = "Runs of each case, 1 to " + MAX_RUNS + " (default: 1).")
  private int runs = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where results.csv goes (default: results). An earlier one is kept.")
  private Path directory = Path.of("results");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  private final Launcher launcher;
  private final List<Row> rows = new ArrayList<>();

  public BenchCommand() {
    this(new LocalLauncher(WorkerMain.class));
  }

  BenchCommand(Launcher launcher) {
    this.launcher = launcher;
  }

  @Override
  public Integer call() {
    List<Case> cases = cases();
    Progress progress = new Progress(command().getErr(), cases.size() * runs);
    Duration stallTime =
        Duration.ofSeconds(
            Math.max(2, Integer.getInteger("tactus.bench.stallSeconds", DEFAULT_STALL_SECONDS)));
    try (ResultsFile results = ResultsFile.create(directory, progress::onEarlierResults);
        Coordinator coordinator = new Coordinator(launcher, stallTime)) {
      Runtime.getRuntime().addShutdownHook(new Thread(coordinator::close, "stop-workers"));
      try {
        progress.onStarted(coordinator.start());
        progress.onWarmUp();
        coordinator.measure(cases.get(0).warmUp(), share -> {}).requireVerified();
        measureAll(cases, coordinator, results, progress);
      } finally {
        printTable();
      }
      progress.onDone(results.path());
      return ExitCode.OK;
    } catch (IOException e) {
      progress.onFailure(String.valueOf(e.getMessage()));
      return ExitCode.SOFTWARE;
    }
  }

  private List<Case> cases() {
    if (runs < 1 || runs > MAX_RUNS) {
      throw new ParameterException(
          command(), "runs must be from 1 to " + MAX_RUNS + ", not " + runs);
    }
    if (topologies.isEmpty() || middleware.isEmpty()) {
      throw new ParameterException(command(), "--topology and --middleware each need a name");
    }
    List<Case> cases = new ArrayList<>();
    try {
      for (Topology topology : new LinkedHashSet<>(topologies)) {
        for (MiddlewareKind kind : new LinkedHashSet<>(middleware)) {
          cases.add(new Case(topology, kind, entities, machines, lookahead));
        }
      }
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command(), e.getMessage(), e);
    }
    return cases;
  }

  private void measureAll(
      List<Case> cases, Coordinator coordinator, ResultsFile results, Progress progress)
      throws IOException {
    for (Case setting : cases) {
      for (int run = 1; run <= runs; run++) {
        progress.onRun(setting, run);
        Measurement measurement = coordinator.measure(setting, progress::onShareDone);
        Row row = new Row(run, measurement);
        rows.add(row);
        results.append(row);
        measurement.requireVerified();
        progress.onVerified(row);
      }
    }
  }

  private void printTable() {
    if (!rows.isEmpty()) {
      ResultsTable.lines(rows).forEach(command().getOut()::println);
      command().getOut().flush();
    }
  }

  private CommandLine command() {
    return requireNonNull(spec).commandLine();
  }

  static final class TopologyName implements ITypeConverter<Topology> {
    @Override
    public Topology convert(String text) {
      return OptionTypes.choice(Topology.values(), text);
    }
  }
}
