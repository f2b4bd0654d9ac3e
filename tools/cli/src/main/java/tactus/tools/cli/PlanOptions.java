package tactus.tools.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import tactus.benchmarks.run.Case;
import tactus.benchmarks.study.Experiment;
import tactus.benchmarks.study.Trial;
import tactus.emulator.line.Topology;
import tactus.emulator.transfer.Times;
import tactus.handler.MiddlewareKind;
import tactus.handler.cli.OptionTypes;

/** The options of {@code tactus bench} that choose its runs. */
final class PlanOptions {
  private static final int MAX_RUNS = 10_000;
  private static final int THESIS_RUNS = 3;

  @Option(
      names = "--suite",
      paramLabel = "thesis",
      converter = SuiteName.class,
      description = "Runs all three experiments of the thesis: 192 cases.")
  private @Nullable String suite;

  @Option(
      names = "--experiment",
      paramLabel = "E",
      split = ",",
      hideParamSyntax = true,
      converter = ExperimentName.class,
      description = "Runs only these of ${COMPLETION-CANDIDATES}, with commas between.")
  private @Nullable List<Experiment> experiments;

  @Option(
      names = "--topology",
      paramLabel = "T",
      split = ",",
      hideParamSyntax = true,
      converter = TopologyName.class,
      description = "Any of ${COMPLETION-CANDIDATES}, with commas between (default: all).")
  private @Nullable List<Topology> topologies;

  @Option(
      names = "--middleware",
      paramLabel = "M",
      split = ",",
      hideParamSyntax = true,
      converter = OptionTypes.MiddlewareName.class,
      description =
          "Any of ${COMPLETION-CANDIDATES}, with commas between (default: hla-tar,hla-ner,cmb).")
  private @Nullable List<MiddlewareKind> middleware;

  @Option(
      names = "--entities",
      paramLabel = "N",
      description = "Entities per source, 1 to " + Case.MAX_ENTITIES + " (default: 1000).")
  private @Nullable Integer entities;

  @Option(
      names = "--machines",
      paramLabel = "M",
      description =
          "Machines per federate, 1 to "
              + Case.MAX_MACHINES
              + " (default: 5). Entities times machines may be at most "
              + Case.MAX_ENTITIES_TIMES_MACHINES
              + ".")
  private @Nullable Integer machines;

  @Option(
      names = "--lookahead",
      paramLabel = "L",
      converter = OptionTypes.Amount.class,
      description = "0.001 to 10, or on HLA also 0 (default: 10).")
  private @Nullable Double lookahead;

  @Option(
      names = "--runs",
      paramLabel = "R",
      description = "Runs of each case, 1 to " + MAX_RUNS + " (default: 1, or 3 in an experiment).")
  private @Nullable Integer runs;

  /** Reads what {@link #format} wrote. */
  static PlanOptions parse(String text) {
    PlanOptions options = new PlanOptions();
    new CommandLine(options)
        .setExpandAtFiles(false)
        .parseArgs(text.isEmpty() ? new String[0] : text.split(" +"));
    return options;
  }

  /** The options that were given, as on a command line; empty if none was. */
  String format() {
    StringJoiner words = new StringJoiner(" ");
    add(words, "--suite", suite);
    add(words, "--experiment", experiments);
    add(words, "--topology", topologies);
    add(words, "--middleware", middleware);
    add(words, "--entities", entities);
    add(words, "--machines", machines);
    add(words, "--lookahead", lookahead == null ? null : Times.format(lookahead));
    add(words, "--runs", runs);
    return words.toString();
  }

  private static void add(StringJoiner words, String option, @Nullable Object value) {
    if (value instanceof List<?> list) {
      words.add(option).add(list.stream().map(Object::toString).collect(Collectors.joining(",")));
    } else if (value != null) {
      words.add(option).add(value.toString());
    }
  }

  /** Whether cmb is left out of the default middleware, because it cannot run with lookahead 0. */
  boolean leavesOutCmb() {
    return middleware == null && lookahead != null && lookahead == 0;
  }

  /**
   * The runs, in order.
   *
   * @throws IllegalArgumentException with the reason, for the user
   */
  List<Trial> trials() {
    if (suite == null && experiments == null) {
      return trials(
          Optional.empty(),
          (topology, kind) ->
              new Case(
                  topology,
                  kind,
                  Objects.requireNonNullElse(entities, Experiment.USUAL_ENTITIES),
                  Objects.requireNonNullElse(machines, Experiment.USUAL_MACHINES),
                  lookahead == null ? Experiment.USUAL_LOOKAHEAD : lookahead));
    }
    if (entities != null || machines != null || lookahead != null) {
      throw new IllegalArgumentException(
          "an experiment sets --entities, --machines and --lookahead itself; --topology,"
              + " --middleware and --runs can make it smaller");
    }
    List<Trial> trials = new ArrayList<>();
    for (Experiment experiment : chosen(experiments, List.of(Experiment.values()))) {
      for (int level : experiment.levels()) {
        trials.addAll(
            trials(
                Optional.of(experiment), (topology, kind) -> experiment.at(level, topology, kind)));
      }
    }
    return trials;
  }

  private List<Trial> trials(
      Optional<Experiment> experiment, BiFunction<Topology, MiddlewareKind, Case> cases) {
    int repeats = Objects.requireNonNullElse(runs, experiment.isPresent() ? THESIS_RUNS : 1);
    if (repeats < 1 || repeats > MAX_RUNS) {
      throw new IllegalArgumentException("runs must be from 1 to " + MAX_RUNS + ", not " + repeats);
    }
    List<MiddlewareKind> usual =
        Stream.of(MiddlewareKind.HLA_TAR, MiddlewareKind.HLA_NER, MiddlewareKind.CMB)
            .filter(kind -> kind.usesRti() || !leavesOutCmb())
            .toList();
    List<Trial> trials = new ArrayList<>();
    for (Topology topology : chosen(topologies, List.of(Topology.values()))) {
      for (MiddlewareKind kind : chosen(middleware, usual)) {
        Case setting = cases.apply(topology, kind);
        for (int run = 1; run <= repeats; run++) {
          trials.add(new Trial(experiment, setting, run));
        }
      }
    }
    return trials;
  }

  private static <T> Set<T> chosen(@Nullable List<T> given, List<T> otherwise) {
    if (given != null && given.isEmpty()) {
      throw new IllegalArgumentException(
          "--experiment, --topology and --middleware each need a name");
    }
    return new LinkedHashSet<>(given == null ? otherwise : given);
  }

  static final class SuiteName implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      return OptionTypes.choice(new String[] {"thesis"}, text);
    }
  }

  static final class ExperimentName implements ITypeConverter<Experiment> {
    @Override
    public Experiment convert(String text) {
      return OptionTypes.choice(Experiment.values(), text);
    }
  }

  static final class TopologyName implements ITypeConverter<Topology> {
    @Override
    public Topology convert(String text) {
      return OptionTypes.choice(Topology.values(), text);
    }
  }
}
