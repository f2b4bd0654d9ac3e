package tactus.tools.reports.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import tactus.emulator.statistics.Estimate;
import tactus.tools.reports.chart.Drawing.Bar;
import tactus.tools.reports.chart.Drawing.Span;

/** Named bars, one below another in the order given. Of very many, the greatest are drawn. */
public final class BarChart extends Chart {
  private static final int MOST_BARS = 30;
  private static final int ROW_HEIGHT = 20;
  private static final int GAP = 5;
  private static final int ROOM_FOR_VALUE = 62;

  /** So that a bar shows however small its value is. */
  private static final int LEAST_LENGTH = 1;

  private record Row(Series series, Mark mark) {}

  private final String title;
  private final List<Row> rows = new ArrayList<>();

  public BarChart(String title) {
    this.title = title;
  }

  /** A bar of the first style for each estimate. */
  public static BarChart of(String title, Map<String, Estimate> estimates) {
    BarChart chart = new BarChart(title);
    estimates.forEach((name, estimate) -> chart.add(new Series(name, 0), Mark.of(estimate)));
    return chart;
  }

  public void add(Series series, Mark mark) {
    if (mark.isFinite()) {
      rows.add(new Row(series, mark));
    }
  }

  @Override
  String caption() {
    return rows.size() > MOST_BARS ? title + " (the " + MOST_BARS + " greatest)" : title;
  }

  @Override
  List<Series> legend() {
    return List.of();
  }

  @Override
  double most() {
    return shown().stream().mapToDouble(row -> row.mark().high()).max().orElse(0);
  }

  private List<Row> shown() {
    return IntStream.range(0, rows.size())
        .boxed()
        .sorted(Comparator.comparingDouble(index -> -rows.get(index).mark().value()))
        .limit(MOST_BARS)
        .sorted()
        .map(rows::get)
        .toList();
  }

  @Override
  Drawing draw(Width width, double most) {
    double left = Label.LETTER_WIDTH * width.nameLetters + GAP;
    Axis axis = new Axis(0, most > 0 ? most : 1, List.of());
    DoubleUnaryOperator x = value -> axis.place(value, left, width.units - ROOM_FOR_VALUE);
    List<Bar> bars = new ArrayList<>();
    List<Label> labels = new ArrayList<>();
    for (Row row : shown()) {
      Mark mark = row.mark();
      double y = ROW_HEIGHT * (bars.size() + 0.5);
      Span whisker = new Span(x.applyAsDouble(mark.low()), x.applyAsDouble(mark.high()), y);
      bars.add(
          new Bar(
              row.series().style(),
              left,
              y,
              Math.max(LEAST_LENGTH, Drawing.rounded(x.applyAsDouble(mark.value()) - left)),
              row.series().tip(mark),
              mark.hasWhisker() ? Optional.of(whisker) : Optional.empty()));
      labels.add(Label.endingAt(left - GAP, y, row.series().name()).cutTo(width.nameLetters));
      labels.add(Label.startingAt(whisker.to() + GAP, y, mark.label()));
    }
    return new Drawing(width.units, ROW_HEIGHT * bars.size(), List.of(), bars, List.of(), labels);
  }
}
