package tactus.tools.models;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tactus.emulator.model.Plan;
import tactus.emulator.modelfile.ModelFile;
import tactus.emulator.statistics.Estimate;
import tactus.emulator.statistics.Measure;
import tactus.emulator.statistics.Replication;
import tactus.emulator.statistics.Summary;
import tactus.emulator.trace.Csv;
import tactus.emulator.transfer.Times;
import tactus.tools.reports.Figures;
import tactus.tools.reports.OutputFolder;
import tactus.tools.reports.Page;
import tactus.tools.reports.Plot;

/** The statistics of a model's run, as a table, as CSV and as a report. */
public final class ModelResults {
  private static final String FORMAT = "1";

  private final ModelFile model;
  private final Summary summary;
  private final Replication first;
  private final Map<Measure.Key, Estimate> estimates;

  public ModelResults(ModelFile model, Summary summary, Replication first) {
    this.model = model;
    this.summary = summary;
    this.first = first;
    estimates = summary.estimates();
  }

  /** A row for each component, and a column for each measure that any of them has. */
  public List<List<String>> table() {
    List<Measure> measures =
        Stream.of(Measure.values())
            .filter(measure -> measure != Measure.BUSY && !of(measure).isEmpty())
            .toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(Stream.of("component"), measures.stream().map(ModelResults::words)).toList());
    for (String component : model.network().names()) {
      Stream<String> types =
          estimates.keySet().stream()
              .filter(key -> key.component().equals(component))
              .map(Measure.Key::type)
              .distinct()
              .sorted();
      types.forEach(
          type ->
              rows.add(
                  Stream.concat(
                          Stream.of(type.isEmpty() ? component : component + ", class " + type),
                          measures.stream()
                              .map(
                                  measure ->
                                      Optional.ofNullable(
                                              estimates.get(
                                                  new Measure.Key(component, measure, type)))
                                          .map(Figures::brief)
                                          .orElse("")))
                      .toList()));
    }
    return rows;
  }

  public void write(OutputFolder folder) throws IOException {
    StringBuilder all =
        new StringBuilder("component,measure,class,mean,low,high,replications,format\n");
    estimates.forEach(
        (key, estimate) ->
            all.append(String.join(",", cells(key), Figures.cells(estimate), FORMAT)).append('\n'));
    folder.write("statistics.csv", all.toString());
    try (Writer out = folder.open("replications.csv")) {
      out.write("replication,component,measure,class,value,format\n");
      for (int i = 0; i < summary.replications().size(); i++) {
        for (var figure : summary.replications().get(i).entrySet()) {
          if (estimates.containsKey(figure.getKey())) {
            out.write(
                String.join(
                        ",",
                        Integer.toString(i + 1),
                        cells(figure.getKey()),
                        Figures.full(figure.getValue()),
                        FORMAT)
                    + "\n");
          }
        }
      }
    }
    folder.write("report.html", report().html());
  }

  private static String cells(Measure.Key key) {
    return Csv.cell(key.component()) + "," + key.measure() + "," + Csv.cell(key.type());
  }

  private Page report() {
    Plan plan = model.plan();
    List<String> charts = new ArrayList<>();
    for (Measure measure :
        List.of(
            Measure.UTILISATION,
            Measure.QUEUE_LENGTH,
            Measure.THROUGHPUT,
            Measure.WAITING_TIME,
            Measure.TIME_IN_SYSTEM)) {
      if (!of(measure).isEmpty()) {
        charts.add(Plot.bars("Mean " + words(measure), of(measure)));
      }
    }
    Map<String, Map<Double, Double>> queues = new LinkedHashMap<>();
    of(Measure.QUEUE_LENGTH).entrySet().stream()
        .sorted(Comparator.comparingDouble(entry -> -entry.getValue().mean()))
        .limit(4)
        .forEach(entry -> queues.put(entry.getKey(), first.queueAt(entry.getKey()).points()));
    if (!queues.isEmpty()) {
      charts.add(Plot.lines("The longest queues through the first replication", "time", queues));
    }
    return new Page(model.name())
        .paragraph(
            "Seed %s. The first replication ended at time %s, and nothing before time %s is counted. %s"
                .formatted(
                    plan.seed(),
                    Times.format(first.endTime()),
                    Times.format(plan.warmUp()),
                    plan.replications() == 1
                        ? "One replication gives no confidence interval; set 'replications' under 'run'."
                        : "Figures are means of "
                            + plan.replications()
                            + " replications, and ± and whiskers give their 95% confidence intervals."))
        .charts(charts)
        .heading("All figures")
        .paragraph("An empty cell is 0, or does not apply.")
        .table(table(), 1);
  }

  private Map<String, Estimate> of(Measure measure) {
    Map<String, Estimate> found = new LinkedHashMap<>();
    estimates.forEach(
        (key, estimate) -> {
          if (key.measure() == measure && key.type().isEmpty()) {
            found.put(key.component(), estimate);
          }
        });
    return found;
  }

  private static String words(Measure measure) {
    return measure.toString().replace('_', ' ');
  }
}
