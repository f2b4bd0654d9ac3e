package tactus.tools.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tactus.benchmarks.speed.Load;
import tactus.benchmarks.speed.SpeedRun;
import tactus.benchmarks.speed.SpeedTable;
import tactus.benchmarks.speed.Workload;
import tactus.handler.cli.OptionTypes;
import tactus.tools.launcher.process.ThisHost;

/** {@code tactus bench rti}. */
@Command(
    name = "rti",
    description =
        "Measures the RTI itself: rates and latencies of messages and time steps, and how they grow.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  tactus bench rti",
      "  tactus bench rti --growth --runs 3",
      "  tactus bench rti --workload soak --minutes 60"
    })
final class SpeedCommand extends Subcommand {
  private static final int MAX_RUNS = 100;
  private static final int MAX_SCALE = 100;
  private static final int MAX_MINUTES = 100_000;
  private static final int SOAK_ROWS = 12;

  @Option(
      names = "--workload",
      paramLabel = "W",
      split = ",",
      hideParamSyntax = true,
      converter = WorkloadName.class,
      description =
          "Any of ${COMPLETION-CANDIDATES}, with commas between (default: the first six).")
  private List<Workload> workloads = new ArrayList<>();

  @Option(
      names = "--growth",
      description = "Runs the workloads that have several sizes: federates to federations.")
  private boolean growth;

  @Option(
      names = "--runs",
      paramLabel = "R",
      description = "Runs of each, in new processes (default: 1).")
  private int runs = 1;

  @Option(names = "--scale", paramLabel = "X", description = "Multiplies the counts (default: 1).")
  private double scale = 1;

  @Option(
      names = "--minutes",
      paramLabel = "M",
      description = "How long soak keeps lockstep (default: 60).")
  private double minutes = 60;

  @Mixin private RtiOptions rti = new RtiOptions();

  @Option(names = "--csv", description = "Prints CSV in place of columns.")
  private boolean csv;

  private volatile @Nullable SpeedRun running;

  @Override
  public Integer call() {
    Progress progress = new Progress(command().getErr());
    String current = "";
    try {
      List<Path> classPath = checkedClassPath();
      atExit(() -> Optional.ofNullable(running).ifPresent(SpeedRun::close));
      progress.tell("On " + ThisHost.description());
      print(new SpeedTable(csv).header());
      for (Load load : loads()) {
        current = (load.workload() + " " + load.size()).strip() + ": ";
        measure(load, classPath);
      }
      return ExitCode.OK;
    } catch (IOException e) {
      progress.onFailure(current + e.getMessage());
      return ExitCode.SOFTWARE;
    }
  }

  private List<Path> checkedClassPath() throws IOException {
    requirePositive("--runs", runs, MAX_RUNS);
    requirePositive("--scale", scale, MAX_SCALE);
    requirePositive("--minutes", minutes, MAX_MINUTES);
    try {
      return rti.classPath();
    } catch (IllegalArgumentException e) {
      throw wrongUse(e);
    }
  }

  private List<Load> loads() {
    Set<Workload> chosen = new LinkedHashSet<>(workloads);
    chosen.addAll(growth ? Workload.GROWTH : workloads.isEmpty() ? Workload.USUAL : List.of());
    return chosen.stream().flatMap(workload -> workload.loads(scale).stream()).toList();
  }

  private void measure(Load load, List<Path> classPath) throws IOException {
    List<SpeedRun.Result> results = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      try (SpeedRun run = new SpeedRun(load, classPath)) {
        running = run;
        run.warmUp(rti.settings());
        if (load.workload() == Workload.SOAK) {
          soak(run);
        } else {
          results.add(run.measure());
        }
        run.leave();
      }
    }
    if (!results.isEmpty()) {
      print(new SpeedTable(csv).row(load.workload(), load.size(), results));
    }
  }

  /** Plays round after round in one federation, with a row for each twelfth of the time. */
  private void soak(SpeedRun run) throws IOException {
    long start = System.nanoTime();
    for (double elapsed = 0; elapsed < minutes; ) {
      double rowEnd = Math.min(minutes, elapsed + minutes / SOAK_ROWS);
      List<SpeedRun.Result> rounds = new ArrayList<>();
      while (elapsed < rowEnd) {
        rounds.add(run.measure());
        elapsed = (double) (System.nanoTime() - start) / 60e9;
      }
      print(
          new SpeedTable(csv)
              .row(Workload.SOAK, String.format(Locale.ROOT, "%.1f min", elapsed), rounds));
    }
  }

  static final class WorkloadName implements ITypeConverter<Workload> {
    @Override
    public Workload convert(String text) {
      return OptionTypes.choice(Workload.values(), text);
    }
  }
}
