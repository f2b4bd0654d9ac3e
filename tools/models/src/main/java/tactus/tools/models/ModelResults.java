package tactus.tools.models;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tactus.emulator.modelfile.ModelFile;
import tactus.emulator.statistics.Estimate;
import tactus.emulator.statistics.Measure;
import tactus.emulator.statistics.Replication;
import tactus.emulator.statistics.Summary;
import tactus.emulator.trace.Csv;
import tactus.tools.reports.Figures;
import tactus.tools.reports.OutputFolder;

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
    folder.write("report.html", new ModelPage(model, this, first).html());
  }

  private static String cells(Measure.Key key) {
    return Csv.cell(key.component()) + "," + key.measure() + "," + Csv.cell(key.type());
  }

  /** One measure of each component that has it, over all classes of entity. */
  Map<String, Estimate> of(Measure measure) {
    Map<String, Estimate> found = new LinkedHashMap<>();
    estimates.forEach(
        (key, estimate) -> {
          if (key.measure() == measure && key.type().isEmpty()) {
            found.put(key.component(), estimate);
          }
        });
    return found;
  }

  static String words(Measure measure) {
    return measure.toString().replace('_', ' ');
  }
}
