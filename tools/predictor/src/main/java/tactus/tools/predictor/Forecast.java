package tactus.tools.predictor;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import tactus.emulator.input.Failures;
import tactus.emulator.statistics.Estimate;
import tactus.emulator.trace.Csv;
import tactus.emulator.transfer.Numbers;
import tactus.tools.predictor.federation.Figure;
import tactus.tools.predictor.scenario.Scenario;
import tactus.tools.reports.Figures;
import tactus.tools.reports.OutputFolder;
import tactus.tools.reports.Page;
import tactus.tools.reports.Plot;

/** The predictions for all the points of a sweep, as tables, as CSV and as a report. */
public record Forecast(String parameter, Map<Double, Prediction> points) {
  private static final String FORMAT = "1";
  private static final int ROWS_PRINTED = 6;
  private static final int ROWS_REPORTED = 100;
  private static final List<Figure.Part> DETAILS =
      List.of(Figure.Part.FEDERATES, Figure.Part.CPU, Figure.Part.LINK);

  public List<String> lines() {
    List<String> lines = new ArrayList<>(Figures.table(overall(), 0));
    if (parameter.isEmpty()) {
      for (Figure.Part part : DETAILS) {
        List<List<String>> table = table(points.values().iterator().next(), part, ROWS_PRINTED);
        if (table.size() > 1) {
          lines.add("");
          lines.addAll(Figures.table(table, 1));
        }
      }
    }
    lines.add("");
    points.forEach(
        (value, prediction) -> lines.add(Failures.oneLine(bottleneck(value, prediction))));
    return lines;
  }

  private String bottleneck(double value, Prediction prediction) {
    return "Bottleneck"
        + (parameter.isEmpty() ? "" : " at " + parameter + " " + Numbers.format(value))
        + ": "
        + prediction.bottleneck();
  }

  private List<String> measuresOf(Figure.Part part) {
    return points.values().stream()
        .flatMap(each -> each.estimates().keySet().stream())
        .filter(figure -> figure.part() == part)
        .map(Figure::measure)
        .distinct()
        .toList();
  }

  private List<List<String>> overall() {
    List<String> measures = measuresOf(Figure.Part.FEDERATION);
    List<List<String>> rows = new ArrayList<>(List.of(row(parameter, measures.stream())));
    points.forEach(
        (value, prediction) ->
            rows.add(
                row(
                    parameter.isEmpty() ? "" : Numbers.format(value),
                    measures.stream().map(measure -> cell(prediction, Figure.overall(measure))))));
    return rows;
  }

  /** The busiest first, where there is such a thing. */
  private List<List<String>> table(Prediction prediction, Figure.Part part, int most) {
    List<String> measures = measuresOf(part);
    Map<String, Estimate> use = prediction.of(part, Figure.USE);
    List<String> subjects =
        prediction.estimates().keySet().stream()
            .filter(figure -> figure.part() == part)
            .map(Figure::subject)
            .distinct()
            .sorted(
                Comparator.comparingDouble(
                    subject -> use.containsKey(subject) ? -use.get(subject).mean() : 0))
            .toList();
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                row(
                    part
                        + (subjects.size() > most
                            ? " (" + most + " of " + subjects.size() + ")"
                            : ""),
                    measures.stream())));
    subjects.stream()
        .limit(most)
        .forEach(
            subject ->
                rows.add(
                    row(
                        subject,
                        measures.stream()
                            .map(
                                measure -> cell(prediction, new Figure(part, subject, measure))))));
    return rows;
  }

  private static List<String> row(String first, Stream<String> rest) {
    return (first.isEmpty() ? rest : Stream.concat(Stream.of(first), rest)).toList();
  }

  private static String cell(Prediction prediction, Figure figure) {
    return Optional.ofNullable(prediction.estimates().get(figure)).map(Figures::brief).orElse("");
  }

  public void write(OutputFolder folder, long seed) throws IOException {
    StringBuilder csv =
        new StringBuilder(
            "parameter,value,part,subject,measure,mean,low,high,replications,format\n");
    points.forEach(
        (value, prediction) ->
            prediction
                .estimates()
                .forEach(
                    (figure, estimate) ->
                        csv.append(
                                String.join(
                                    ",",
                                    Csv.cell(parameter),
                                    parameter.isEmpty() ? "" : Numbers.format(value),
                                    figure.part().toString(),
                                    Csv.cell(figure.subject()),
                                    figure.measure(),
                                    Figures.cells(estimate),
                                    FORMAT))
                            .append('\n')));
    folder.write("prediction.csv", csv.toString());
    folder.write("report.html", report(seed).html());
  }

  private Page report(long seed) {
    Scenario first = points.values().iterator().next().scenario();
    Page page =
        new Page(first.name())
            .paragraph(
                "A prediction, not a measurement. Seed "
                    + seed
                    + ", "
                    + (first.run().replications() == 1
                        ? "one replication."
                        : first.run().replications()
                            + " replications; ± and whiskers give 95% confidence intervals.")
                    + " Advances are those of the slowest federates, and use is a share of the time.")
            .table(overall(), 0);
    if (!parameter.isEmpty()) {
      page.charts(
          Stream.of(Figure.RUN_TIME, Figure.ADVANCES, Figure.RECEIVED, Figure.LATENCY, Figure.DROPS)
              .flatMap(measure -> curve(measure).stream())
              .toList());
    }
    points.forEach(
        (value, prediction) -> {
          page.heading(parameter.isEmpty() ? "In detail" : parameter + " " + Numbers.format(value))
              .paragraph("Bottleneck: " + prediction.bottleneck() + ".");
          page.charts(
              Stream.of(
                      bars("Use of processors", prediction.of(Figure.Part.CPU, Figure.USE)),
                      bars("Use of links", prediction.of(Figure.Part.LINK, Figure.USE)),
                      bars("Mean queue, in packets", prediction.of(Figure.Part.LINK, Figure.QUEUE)),
                      bars(
                          "Mean latency, in ms",
                          prediction.of(Figure.Part.FEDERATES, Figure.LATENCY)))
                  .flatMap(Optional::stream)
                  .toList());
          DETAILS.stream()
              .map(part -> table(prediction, part, ROWS_REPORTED))
              .filter(table -> table.size() > 1)
              .forEach(table -> page.table(table, 1));
        });
    return page;
  }

  private Optional<String> curve(String measure) {
    Map<Double, Double> line = new TreeMap<>();
    points.forEach(
        (value, prediction) ->
            prediction
                .of(Figure.Part.FEDERATION, measure)
                .values()
                .forEach(estimate -> line.put(value, estimate.mean())));
    return line.values().stream().anyMatch(value -> value > 0)
        ? Optional.of(Plot.lines(measure, parameter, Map.of("", line)))
        : Optional.empty();
  }

  private static Optional<String> bars(String title, Map<String, Estimate> values) {
    values.values().removeIf(estimate -> estimate.mean() == 0);
    return values.isEmpty() ? Optional.empty() : Optional.of(Plot.bars(title, values));
  }
}
