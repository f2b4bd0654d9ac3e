package tactus.tools.reports.chart;

import java.util.Comparator;
import java.util.List;

/** Charts side by side, for the template {@code charts}. */
public final class ChartGrid {
  /** {@code description} is what a screen reader says for the drawing. */
  record Figure(String caption, String description, Drawing drawing, List<Series> legend) {}

  private final Width width;
  private final List<Series> legend;
  private final List<Figure> figures;

  private ChartGrid(Width width, List<Series> legend, List<Figure> figures) {
    this.width = width;
    this.legend = legend;
    this.figures = figures;
  }

  /** Charts of different things, each with its own scale and legend. */
  public static ChartGrid of(List<? extends Chart> charts) {
    List<Figure> figures =
        charts.stream()
            .map(
                chart ->
                    new Figure(
                        chart.caption(),
                        chart.caption(),
                        chart.draw(Width.WIDE, chart.most()),
                        chart.legend()))
            .toList();
    return new ChartGrid(Width.WIDE, List.of(), figures);
  }

  /** Smaller charts of one subject, which share a scale and a legend. */
  public static ChartGrid comparing(String subject, List<? extends Chart> charts) {
    double most = charts.stream().mapToDouble(Chart::most).max().orElse(0);
    List<Series> legend =
        charts.stream()
            .flatMap(chart -> chart.legend().stream())
            .distinct()
            .sorted(Comparator.comparingInt(Series::style))
            .toList();
    List<Figure> figures =
        charts.stream()
            .map(
                chart ->
                    new Figure(
                        chart.caption(),
                        subject + ", " + chart.caption(),
                        chart.draw(Width.NARROW, most),
                        List.of()))
            .toList();
    return new ChartGrid(Width.NARROW, legend, figures);
  }

  boolean isWide() {
    return width == Width.WIDE;
  }

  List<Series> legend() {
    return legend;
  }

  List<Figure> figures() {
    return figures;
  }
}
