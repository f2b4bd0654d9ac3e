package tactus.benchmarks.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiFunction;
import tactus.benchmarks.study.Experiment;
import tactus.emulator.transfer.Times;
import tactus.handler.MiddlewareKind;
import tactus.tools.reports.Figures;
import tactus.tools.reports.chart.BarChart;
import tactus.tools.reports.chart.Chart;
import tactus.tools.reports.chart.ChartGrid;
import tactus.tools.reports.chart.LineChart;
import tactus.tools.reports.chart.Mark;
import tactus.tools.reports.chart.Series;

/** The times of one setting or one experiment, with a chart for each topology that was run. */
record TimeCharts(String heading, ChartGrid charts) {
  /** Bars for each setting outside an experiment, and then lines for each experiment. */
  static List<TimeCharts> of(List<Sample> samples) {
    List<TimeCharts> all = new ArrayList<>();
    samples.stream()
        .filter(sample -> sample.experiment().isEmpty())
        .collect(groupingBy(Sample::point, LinkedHashMap::new, toList()))
        .forEach((point, group) -> all.add(ofSetting(point, group)));
    samples.stream()
        .filter(sample -> sample.experiment().isPresent())
        .collect(groupingBy(sample -> sample.experiment().orElseThrow(), TreeMap::new, toList()))
        .forEach((experiment, group) -> all.add(ofExperiment(experiment, group)));
    return all;
  }

  private static TimeCharts ofSetting(Sample.Point point, List<Sample> samples) {
    String heading =
        "Entities %s, machines %s, lookahead %s"
            .formatted(
                Figures.whole(point.entities()), point.machines(), Times.format(point.lookahead()));
    return byTopology(heading, samples, TimeCharts::bars);
  }

  private static TimeCharts ofExperiment(Experiment experiment, List<Sample> samples) {
    String heading = "The " + experiment + " experiment: time against " + experiment.quantity();
    return byTopology(heading, samples, (title, own) -> lines(title, experiment, own));
  }

  private static TimeCharts byTopology(
      String heading, List<Sample> samples, BiFunction<String, List<Sample>, Chart> chart) {
    List<Chart> charts = new ArrayList<>();
    samples.stream()
        .collect(groupingBy(sample -> sample.setting().topology(), TreeMap::new, toList()))
        .forEach((topology, own) -> charts.add(chart.apply(topology.toString(), own)));
    return new TimeCharts(heading, ChartGrid.comparing(heading, charts));
  }

  private static Chart bars(String title, List<Sample> samples) {
    BarChart chart = new BarChart(title);
    samples.forEach(sample -> chart.add(series(sample), mark(sample)));
    return chart;
  }

  private static Chart lines(String title, Experiment experiment, List<Sample> samples) {
    LineChart chart =
        new LineChart(title, experiment.quantity()).withUnit("ms").withTicks(experiment.levels());
    samples.forEach(
        sample -> chart.add(series(sample), experiment.levelOf(sample.setting()), mark(sample)));
    return chart;
  }

  /** A middleware looks the same in every chart. */
  private static Series series(Sample sample) {
    MiddlewareKind kind = sample.setting().middleware();
    return new Series(kind.toString(), List.of(MiddlewareKind.values()).indexOf(kind));
  }

  private static Mark mark(Sample sample) {
    String median = Figures.whole(sample.medianMillis()) + " ms";
    return new Mark(
        sample.medianMillis(),
        sample.leastMillis(),
        sample.mostMillis(),
        median,
        "median %s, from %s to %s"
            .formatted(
                median, Figures.whole(sample.leastMillis()), Figures.whole(sample.mostMillis())));
  }
}
