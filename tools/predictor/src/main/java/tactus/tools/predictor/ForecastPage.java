package tactus.tools.predictor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tactus.emulator.statistics.Estimate;
import tactus.emulator.transfer.Numbers;
import tactus.tools.predictor.federation.Figure;
import tactus.tools.predictor.scenario.Scenario;
import tactus.tools.reports.Page;
import tactus.tools.reports.Table;
import tactus.tools.reports.chart.BarChart;
import tactus.tools.reports.chart.Chart;
import tactus.tools.reports.chart.ChartGrid;
import tactus.tools.reports.chart.LineChart;
import tactus.tools.reports.chart.Mark;
import tactus.tools.reports.chart.Series;

/** A prediction's {@code report.html}: the values that {@code ForecastPage.mustache} shows. */
final class ForecastPage extends Page {
  private static final int MOST_ROWS = 100;

  /** The section on one point of the sweep. */
  record Detail(String heading, String bottleneck, ChartGrid charts, List<Table> tables) {}

  private final Forecast forecast;
  private final Scenario scenario;
  private final long seed;

  ForecastPage(Forecast forecast, long seed) {
    this.forecast = forecast;
    this.scenario = forecast.points().values().iterator().next().scenario();
    this.seed = seed;
  }

  @Override
  protected String title() {
    return scenario.name();
  }

  long seed() {
    return seed;
  }

  int replications() {
    return scenario.run().replications();
  }

  boolean isReplicated() {
    return replications() > 1;
  }

  boolean isSweep() {
    return !forecast.parameter().isEmpty();
  }

  Table overall() {
    return new Table(forecast.overall(), 0);
  }

  ChartGrid curves() {
    return ChartGrid.of(
        Stream.of(Figure.RUN_TIME, Figure.ADVANCES, Figure.RECEIVED, Figure.LATENCY, Figure.DROPS)
            .flatMap(measure -> curve(measure).stream())
            .toList());
  }

  /** A measure against the swept parameter, unless it is 0 throughout. */
  private Optional<Chart> curve(String measure) {
    LineChart chart = new LineChart(measure, forecast.parameter());
    boolean risesAboveZero = false;
    for (var point : forecast.points().entrySet()) {
      Estimate estimate = point.getValue().estimates().get(Figure.overall(measure));
      if (estimate != null) {
        chart.add(new Series("", 0), point.getKey(), Mark.of(estimate));
        risesAboveZero |= estimate.mean() > 0;
      }
    }
    return risesAboveZero ? Optional.of(chart) : Optional.empty();
  }

  List<Detail> details() {
    return forecast.points().entrySet().stream()
        .map(point -> detail(point.getKey(), point.getValue()))
        .toList();
  }

  private Detail detail(double value, Prediction prediction) {
    List<Chart> charts =
        Stream.of(
                bars("Use of processors", prediction.of(Figure.Part.CPU, Figure.USE)),
                bars("Use of links", prediction.of(Figure.Part.LINK, Figure.USE)),
                bars("Mean queue, in packets", prediction.of(Figure.Part.LINK, Figure.QUEUE)),
                bars("Mean latency, in ms", prediction.of(Figure.Part.FEDERATES, Figure.LATENCY)))
            .flatMap(Optional::stream)
            .toList();
    return new Detail(
        isSweep() ? forecast.parameter() + " " + Numbers.format(value) : "In detail",
        prediction.bottleneck(),
        ChartGrid.of(charts),
        forecast.details(prediction, MOST_ROWS).stream().map(rows -> new Table(rows, 1)).toList());
  }

  private static Optional<Chart> bars(String title, Map<String, Estimate> estimates) {
    estimates.values().removeIf(estimate -> estimate.mean() == 0);
    return estimates.isEmpty() ? Optional.empty() : Optional.of(BarChart.of(title, estimates));
  }
}
