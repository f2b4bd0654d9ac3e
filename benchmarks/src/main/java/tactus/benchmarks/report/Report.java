package tactus.benchmarks.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import tactus.benchmarks.results.ResultsFile;
import tactus.benchmarks.results.Row;
import tactus.benchmarks.results.Setup;
import tactus.benchmarks.run.Case;
import tactus.benchmarks.study.Experiment;
import tactus.benchmarks.study.Trial;
import tactus.emulator.line.Topology;
import tactus.emulator.transfer.Times;
import tactus.handler.MiddlewareKind;
import tactus.tools.reports.Figures;
import tactus.tools.reports.Page;
import tactus.tools.reports.Table;

/** The benchmark's {@code report.html}: the values that {@code Report.mustache} shows. */
public final class Report extends Page {
  private static final List<String> COLUMNS =
      List.of(
          "Experiment",
          "Topology",
          "Middleware",
          "Entities",
          "Machines",
          "Lookahead",
          "Runs",
          "Median ms",
          "Least ms",
          "Most ms",
          "End time",
          "Passes",
          "Grants",
          "Null messages",
          "Bytes");

  private final List<Row> rows;
  private final List<Sample> samples;
  private final Optional<Setup> setup;

  private Report(List<Row> rows, Optional<Setup> setup) {
    this.rows = rows;
    this.samples = Sample.of(rows);
    this.setup = setup;
  }

  /** Writes the report into the folder that {@code rows} belong to, and returns its path. */
  public static Path write(Path directory, List<Row> rows) throws IOException {
    Path path = directory.resolve(ResultsFile.REPORT_NAME);
    ResultsFile.write(path, new Report(rows, Setup.read(directory)).html());
    return path;
  }

  @Override
  protected String title() {
    return "CSPE benchmark report";
  }

  String caseCount() {
    return Figures.whole(samples.size());
  }

  String runCount() {
    return Figures.whole(rows.size());
  }

  String verifiedCount() {
    int failed = unverified().size();
    return failed == 0 ? "all" : Figures.whole(rows.size() - failed);
  }

  List<Trial> unverified() {
    return rows.stream().filter(row -> !row.verified()).map(Row::trial).toList();
  }

  List<Topology> topologies() {
    return List.of(Topology.values());
  }

  List<Findings.Finding> findings() {
    return Findings.of(samples);
  }

  boolean hasSingleRuns() {
    return samples.stream().anyMatch(sample -> sample.runs().size() == 1);
  }

  List<TimeCharts> times() {
    return TimeCharts.of(unsealed());
  }

  /** Those that have no chart, as {@code --experiment} takes them. */
  String missingExperiments() {
    List<Experiment> missing = new ArrayList<>(List.of(Experiment.values()));
    unsealed().forEach(sample -> sample.experiment().ifPresent(missing::remove));
    return missing.stream().map(Experiment::toString).collect(Collectors.joining(","));
  }

  boolean hasSealedTimes() {
    return samples.stream().anyMatch(Report::isSealed);
  }

  /** The sealed middleware beside those that use no RTI, at the points where it was run. */
  List<TimeCharts> sealedTimes() {
    Set<Sample.Point> points =
        samples.stream().filter(Report::isSealed).map(Sample::point).collect(Collectors.toSet());
    return TimeCharts.of(
        samples.stream()
            .filter(sample -> isSealed(sample) || !sample.setting().middleware().usesRti())
            .filter(sample -> points.contains(sample.point()))
            .toList());
  }

  private List<Sample> unsealed() {
    return samples.stream().filter(sample -> !isSealed(sample)).toList();
  }

  private static boolean isSealed(Sample sample) {
    return sample.setting().middleware() == MiddlewareKind.HLA_SEALED;
  }

  Optional<Setup> setup() {
    return setup;
  }

  boolean isOnOneHost() {
    return setup.orElseThrow().hostOptions().isEmpty();
  }

  Table cases() {
    return new Table(
        Stream.concat(Stream.of(COLUMNS), samples.stream().map(Report::cells)).toList(), 3);
  }

  private static List<String> cells(Sample sample) {
    Case setting = sample.setting();
    Stream<String> circumstances =
        Stream.of(
            sample.experiment().map(Experiment::toString).orElse(""),
            setting.topology().toString(),
            setting.middleware().toString(),
            Figures.whole(setting.entities()),
            Figures.whole(setting.machines()),
            Times.format(setting.lookahead()));
    DoubleStream measured =
        DoubleStream.of(
            sample.runs().size(),
            sample.medianMillis(),
            sample.leastMillis(),
            sample.mostMillis(),
            sample.median(Row::endTime),
            sample.median(row -> (double) row.passes()),
            sample.median(row -> (double) row.counts().grants()),
            sample.median(row -> (double) row.counts().nullMessages()),
            sample.median(row -> (double) row.counts().bytes()));
    return Stream.concat(circumstances, measured.mapToObj(Figures::whole)).toList();
  }
}
