package tactus.tools.reports.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import tactus.tools.reports.Figures;
import tactus.tools.reports.chart.Drawing.Line;
import tactus.tools.reports.chart.Drawing.Point;
import tactus.tools.reports.chart.Drawing.Span;

/** Values against a quantity, with a line for each series. */
public final class LineChart extends Chart {
  private static final int HEIGHT = 220;
  private static final int TOP = 22;
  private static final int BOTTOM = 182;
  private static final int RIGHT_MARGIN = 18;
  private static final int LINE_HEIGHT = 15;
  private static final int GAP = 4;

  /** More dots than this would hide their line. */
  private static final int MOST_DOTS = 30;

  private record Entry(double x, Mark mark) {}

  private final String title;
  private final String quantity;
  private final Map<Series, List<Entry>> lines =
      new TreeMap<>(Comparator.comparingInt(Series::style).thenComparing(Series::name));
  private String unit = "";
  private List<Double> ticks = List.of();

  /** {@code quantity} names the horizontal axis. */
  public LineChart(String title, String quantity) {
    this.title = title;
    this.quantity = quantity;
  }

  /** Names the unit of the vertical axis. */
  public LineChart withUnit(String unit) {
    this.unit = unit;
    return this;
  }

  /** Labels the horizontal axis at these rising, positive values instead of at round ones. */
  public LineChart withTicks(List<? extends Number> ticks) {
    this.ticks = ticks.stream().map(Number::doubleValue).toList();
    return this;
  }

  /** Points may come in any order. */
  public void add(Series series, double x, Mark mark) {
    if (mark.isFinite()) {
      lines.computeIfAbsent(series, unused -> new ArrayList<>()).add(new Entry(x, mark));
    }
  }

  @Override
  String caption() {
    return title;
  }

  @Override
  List<Series> legend() {
    return lines.keySet().stream().filter(series -> !series.name().isEmpty()).toList();
  }

  @Override
  double most() {
    return entries().mapToDouble(entry -> entry.mark().high()).max().orElse(0);
  }

  private Stream<Entry> entries() {
    return lines.values().stream().flatMap(List::stream);
  }

  @Override
  Drawing draw(Width width, double most) {
    Axis across = horizontalAxis();
    Axis up = Axis.covering(0, most);
    double left = 2 * GAP + widestLabel(up);
    double right = width.units - RIGHT_MARGIN;
    DoubleUnaryOperator x = value -> across.place(value, left, right);
    DoubleUnaryOperator y = value -> up.place(value, BOTTOM, TOP);

    List<Span> grid = new ArrayList<>();
    List<Label> labels = new ArrayList<>();
    for (double tick : up.ticks()) {
      grid.add(new Span(left, right, y.applyAsDouble(tick)));
      labels.add(Label.endingAt(left - 2 * GAP, y.applyAsDouble(tick), Figures.grouped(tick)));
    }
    if (!unit.isEmpty()) {
      labels.add(Label.endingAt(left - 2 * GAP, TOP - LINE_HEIGHT, unit));
    }
    labels.addAll(labelsThatFit(across, x));
    labels.add(Label.centredOn((left + right) / 2, BOTTOM + 2 * LINE_HEIGHT, quantity));

    List<Line> drawn = new ArrayList<>();
    lines.forEach((series, entries) -> drawn.add(line(series, entries, x, y)));
    return new Drawing(width.units, HEIGHT, grid, List.of(), drawn, labels);
  }

  private Axis horizontalAxis() {
    DoubleSummaryStatistics range = entries().mapToDouble(Entry::x).summaryStatistics();
    return ticks.isEmpty()
        ? Axis.covering(range.getMin(), range.getMax())
        : new Axis(0, Math.max(Collections.max(ticks), range.getMax()), ticks);
  }

  private static double widestLabel(Axis axis) {
    return axis.ticks().stream().map(Figures::grouped).mapToDouble(Label::widthOf).max().orElse(0);
  }

  /** Leaves out a label that would run into the one before it. */
  private static List<Label> labelsThatFit(Axis across, DoubleUnaryOperator x) {
    List<Label> labels = new ArrayList<>();
    double freeFrom = Double.NEGATIVE_INFINITY;
    for (double tick : across.ticks()) {
      Label label =
          Label.centredOn(x.applyAsDouble(tick), BOTTOM + LINE_HEIGHT, Figures.grouped(tick));
      double half = Label.widthOf(label.text()) / 2;
      if (label.x() - half >= freeFrom) {
        labels.add(label);
        freeFrom = label.x() + half + GAP;
      }
    }
    return labels;
  }

  private static Line line(
      Series series, List<Entry> entries, DoubleUnaryOperator x, DoubleUnaryOperator y) {
    List<Point> points =
        entries.stream()
            .sorted(Comparator.comparingDouble(Entry::x))
            .map(entry -> point(series, entry.mark(), x.applyAsDouble(entry.x()), y))
            .toList();
    return new Line(series.style(), points, points.size() <= MOST_DOTS);
  }

  private static Point point(Series series, Mark mark, double at, DoubleUnaryOperator y) {
    Span whisker = new Span(y.applyAsDouble(mark.low()), y.applyAsDouble(mark.high()), at);
    return new Point(
        at,
        y.applyAsDouble(mark.value()),
        series.tip(mark),
        mark.hasWhisker() ? Optional.of(whisker) : Optional.empty());
  }
}
