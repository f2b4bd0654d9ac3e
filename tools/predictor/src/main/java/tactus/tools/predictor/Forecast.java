package tactus.tools.predictor;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tactus.emulator.input.Failures;
import tactus.emulator.statistics.Estimate;
import tactus.emulator.trace.Csv;
import tactus.emulator.transfer.Numbers;
import tactus.tools.predictor.federation.Figure;
import tactus.tools.reports.Figures;
import tactus.tools.reports.OutputFolder;

/** The predictions for all the points of a sweep, as tables, as CSV and as a report. */
public record Forecast(String parameter, Map<Double, Prediction> points) {
  private static final String FORMAT = "1";
  private static final int ROWS_PRINTED = 6;
  private static final List<Figure.Part> DETAILS =
      List.of(Figure.Part.FEDERATES, Figure.Part.CPU, Figure.Part.LINK);

  public List<String> lines() {
    List<String> lines = new ArrayList<>(Figures.table(overall(), 0));
    if (parameter.isEmpty()) {
      for (List<List<String>> table : details(points.values().iterator().next(), ROWS_PRINTED)) {
        lines.add("");
        lines.addAll(Figures.table(table, 1));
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

  List<List<String>> overall() {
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

  /** Tables of the federates, the processors and the links, where there are any. */
  List<List<List<String>>> details(Prediction prediction, int mostRows) {
    return DETAILS.stream()
        .map(part -> table(prediction, part, mostRows))
        .filter(table -> table.size() > 1)
        .toList();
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
    folder.write("report.html", new ForecastPage(this, seed).html());
  }
}
