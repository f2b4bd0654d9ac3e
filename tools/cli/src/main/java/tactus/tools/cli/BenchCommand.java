package tactus.tools.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import tactus.benchmarks.report.Report;
import tactus.benchmarks.results.ResultsFile;
import tactus.benchmarks.results.ResultsReader;
import tactus.benchmarks.results.ResultsTable;
import tactus.benchmarks.results.Row;
import tactus.benchmarks.results.Setup;
import tactus.benchmarks.run.Case;
import tactus.benchmarks.run.Coordinator;
import tactus.benchmarks.run.Measurement;
import tactus.benchmarks.study.Trial;
import tactus.handler.MiddlewareKind;
import tactus.tools.launcher.process.Launcher;
import tactus.tools.launcher.process.LocalLauncher;

/** {@code tactus bench}. */
@Command(
    name = "bench",
    description =
        "Runs the CSPE benchmark on an executive and six federates, and checks each run against"
            + " the same model run sequentially.",
    sortOptions = false,
    subcommands = SpeedCommand.class,
    footer = {
      "%nExamples:",
      "  tactus bench --topology pipeline --middleware hla-ner --entities 250 --runs 3",
      "  tactus bench --suite thesis --out study",
      "  tactus bench --resume --out study",
      "  tactus bench --hosts hosts.txt --ssh"
    })
final class BenchCommand extends Subcommand {
  private static final int DEFAULT_STALL_SECONDS = 30;
  private static final int LEAST_SILENCE_SECONDS = 3;

  @Mixin private PlanOptions plan = new PlanOptions();

  @Mixin private RtiOptions rti = new RtiOptions();

  @Mixin private HostOptions hosts = new HostOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Where results.csv and report.html go (default: results). Earlier ones are kept.")
  private Path directory = Path.of("results");

  @Option(
      names = "--resume",
      description =
          "Makes only the runs that DIR lacks. With no option that chooses runs, it goes on as DIR was begun.")
  private boolean resume;

  private final Function<List<Path>, Launcher> launchers;
  private final List<Row> rows = new ArrayList<>();

  public BenchCommand() {
    this(rtiClassPath -> new LocalLauncher(WorkerMain.class, rtiClassPath));
  }

  BenchCommand(Function<List<Path>, Launcher> launchers) {
    this.launchers = launchers;
  }

  @Override
  public Integer call() {
    Progress progress = new Progress(command().getErr());
    try {
      run(progress);
      return ExitCode.OK;
    } catch (IOException e) {
      progress.onFailure(String.valueOf(e.getMessage()));
      return ExitCode.SOFTWARE;
    }
  }

  private void run(Progress progress) throws IOException {
    boolean continuing = resume && Files.exists(directory.resolve(ResultsFile.NAME));
    Setup setup = continuing ? earlierSetup() : newSetup();
    List<Trial> trials;
    List<Path> rtiClassPath;
    boolean remote;
    try {
      trials = plan.trials();
      remote = hosts.areRemote(rti.classPathOption());
      rtiClassPath = remote ? List.of() : rti.classPath();
    } catch (IllegalArgumentException e) {
      throw wrongUse(e);
    }
    if (plan.leavesOutCmb()) {
      progress.tell("Leaving out cmb, which needs a lookahead above 0");
    }
    if (continuing) {
      rows.addAll(ResultsReader.read(directory.resolve(ResultsFile.NAME), progress::tell));
    }
    Set<Trial> done =
        rows.stream().filter(Row::verified).map(Row::trial).collect(Collectors.toSet());
    List<Trial> pending = trials.stream().filter(trial -> !done.contains(trial)).toList();
    progress.onPlan(trials.size(), pending);

    // Connects before it touches the folder, so an unreachable host leaves the results as they are.
    Launcher launcher =
        remote && !pending.isEmpty()
            ? hosts.connect(rti, silenceTime(), progress::tell)
            : launchers.apply(rtiClassPath);
    Consumer<Path> keptAs = path -> progress.tell("Kept the earlier results as " + path);
    try (ResultsFile results =
        continuing
            ? ResultsFile.resume(directory, rows, keptAs)
            : ResultsFile.create(directory, keptAs)) {
      try {
        if (!pending.isEmpty()) {
          measure(pending, launcher, setup.withHosts(launcher.hosts()), results, progress);
        }
      } finally {
        showResults();
      }
      progress.tell(
          "Wrote " + results.path() + " and " + directory.resolve(ResultsFile.REPORT_NAME));
    } finally {
      launcher.close();
    }
  }

  private Setup newSetup() {
    if (resume && plan.format().isEmpty()) {
      throw wrongUse(
          "there is no "
              + directory.resolve(ResultsFile.NAME)
              + " to resume; name its folder with --out");
    }
    return new Setup(plan.format(), rti.format(), "", List.of(), hosts.format());
  }

  /** Also takes over the earlier plan and hosts, unless this command line has its own. */
  private Setup earlierSetup() throws IOException {
    Optional<Setup> found = Setup.read(directory);
    if (found.isEmpty() && plan.format().isEmpty()) {
      throw wrongUse(
          directory
              + " does not say which runs were planned; give the first command's options again");
    }
    Setup earlier = found.orElseGet(this::newSetup);
    if (!earlier.rtiOptions().equals(rti.format())) {
      throw wrongUse(
          "%s was begun %s, and one file cannot mix RTIs; give the same again"
              .formatted(
                  directory,
                  earlier.rtiOptions().isEmpty()
                      ? "without --rti and --rti-classpath"
                      : "with " + earlier.rtiOptions()));
    }
    if (earlier.hostOptions().isEmpty() && !hosts.format().isEmpty()) {
      throw wrongUse(
          directory + " was begun on one machine, and one file cannot mix that with --hosts");
    }
    try {
      plan = plan.format().isEmpty() ? PlanOptions.parse(earlier.plan()) : plan;
      hosts = hosts.format().isEmpty() ? HostOptions.parse(earlier.hostOptions()) : hosts;
    } catch (ParameterException e) {
      throw new IOException("the plan kept in " + directory + " is wrong: " + e.getMessage(), e);
    }
    return new Setup(
        plan.format(), earlier.rtiOptions(), earlier.rti(), earlier.hosts(), hosts.format());
  }

  private static Duration stallTime() {
    return Duration.ofSeconds(
        Math.max(2, Integer.getInteger("tactus.bench.stallSeconds", DEFAULT_STALL_SECONDS)));
  }

  /**
   * How long a host may be silent. It is less than the stall time, so the error names the lost host
   * and not the federates that wait for it.
   */
  private static Duration silenceTime() {
    return Duration.ofSeconds(Math.max(LEAST_SILENCE_SECONDS, stallTime().toSeconds() / 3));
  }

  private void measure(
      List<Trial> trials, Launcher launcher, Setup setup, ResultsFile results, Progress progress)
      throws IOException {
    setup.write(directory);
    try (Coordinator coordinator = new Coordinator(launcher, stallTime())) {
      atExit(coordinator::close);
      if (rti.settings().isPresent()) {
        coordinator.startOn(rti.settings().get());
        progress.tell("Started six federates");
      } else {
        progress.tell("Started an executive on " + coordinator.start() + " and six federates");
      }
      for (Case setting : warmUps(trials)) {
        progress.onWarmUp(setting);
        coordinator.measure(setting, share -> {}).requireVerified();
      }
      progress.onWarm(coordinator.rtiName());
      setup.withRti(coordinator.rtiName()).write(directory);
      for (Trial trial : trials) {
        progress.onRun(trial);
        Measurement measurement = coordinator.measure(trial.setting(), progress::onShareDone);
        Row row = Row.of(trial, measurement);
        rows.add(row);
        results.append(row);
        measurement.requireVerified();
        progress.onVerified(row);
      }
    }
  }

  /** A warm-up for each middleware: that of its case with the most entities. */
  private static Collection<Case> warmUps(List<Trial> trials) {
    Map<MiddlewareKind, Case> largest = new LinkedHashMap<>();
    for (Trial trial : trials) {
      Case warmUp = trial.setting().warmUp();
      largest.merge(warmUp.middleware(), warmUp, (a, b) -> b.entities() > a.entities() ? b : a);
    }
    return largest.values();
  }

  private void showResults() throws IOException {
    if (!rows.isEmpty()) {
      ResultsTable.lines(rows).forEach(this::print);
      Report.write(directory, rows);
    }
  }
}
