package tactus.tools.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import tactus.emulator.modelfile.ModelFile;
import tactus.emulator.statistics.Estimate;
import tactus.emulator.statistics.Measure;
import tactus.emulator.statistics.Replication;
import tactus.emulator.transfer.Times;
import tactus.tools.reports.Page;
import tactus.tools.reports.Table;
import tactus.tools.reports.chart.BarChart;
import tactus.tools.reports.chart.Chart;
import tactus.tools.reports.chart.ChartGrid;
import tactus.tools.reports.chart.LineChart;
import tactus.tools.reports.chart.Mark;
import tactus.tools.reports.chart.Series;

/** A model's {@code report.html}: the values that {@code ModelPage.mustache} shows. */
final class ModelPage extends Page {
  private static final int QUEUES_DRAWN = 4;
  private static final List<Measure> MEASURES_DRAWN =
      List.of(
          Measure.UTILISATION,
          Measure.QUEUE_LENGTH,
          Measure.THROUGHPUT,
          Measure.WAITING_TIME,
          Measure.TIME_IN_SYSTEM);

  private final ModelFile model;
  private final ModelResults results;
  private final Replication first;

  ModelPage(ModelFile model, ModelResults results, Replication first) {
    this.model = model;
    this.results = results;
    this.first = first;
  }

  @Override
  protected String title() {
    return model.name();
  }

  long seed() {
    return model.plan().seed();
  }

  String endTime() {
    return Times.format(first.endTime());
  }

  String warmUp() {
    return Times.format(model.plan().warmUp());
  }

  int replications() {
    return model.plan().replications();
  }

  boolean isReplicated() {
    return replications() > 1;
  }

  ChartGrid charts() {
    List<Chart> charts = new ArrayList<>();
    for (Measure measure : MEASURES_DRAWN) {
      Map<String, Estimate> estimates = results.of(measure);
      if (!estimates.isEmpty()) {
        charts.add(BarChart.of("Mean " + ModelResults.words(measure), estimates));
      }
    }
    List<String> queues = longestQueues();
    if (!queues.isEmpty()) {
      charts.add(lengthsOverTime(queues));
    }
    return ChartGrid.of(charts);
  }

  private List<String> longestQueues() {
    return results.of(Measure.QUEUE_LENGTH).entrySet().stream()
        .sorted(Comparator.comparingDouble(entry -> -entry.getValue().mean()))
        .limit(QUEUES_DRAWN)
        .map(Map.Entry::getKey)
        .toList();
  }

  private Chart lengthsOverTime(List<String> queues) {
    LineChart chart = new LineChart("The longest queues through the first replication", "time");
    for (String queue : queues) {
      Series series = new Series(queue, queues.indexOf(queue));
      Map<Double, Double> lengths = first.queueAt(queue).points();
      lengths.forEach((time, length) -> chart.add(series, time, Mark.of(length)));
    }
    return chart;
  }

  Table table() {
    return new Table(results.table(), 1);
  }
}
