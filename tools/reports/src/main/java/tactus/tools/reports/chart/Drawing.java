package tactus.tools.reports.chart;

import java.util.List;
import java.util.Optional;

/** The shapes of one chart, placed from its top left corner, for the template {@code drawing}. */
record Drawing(
    int width, int height, List<Span> grid, List<Bar> bars, List<Line> lines, List<Label> labels) {

  /** From one place to another along one axis, {@code at} a place on the other. */
  record Span(double from, double to, double at) {}

  record Bar(int style, double x, double y, double length, String tip, Optional<Span> whisker) {}

  record Line(int style, List<Point> points, boolean hasDots) {}

  record Point(double x, double y, String tip, Optional<Span> whisker) {}

  /** Keeps the file short; a reader could not see a finer difference. */
  static double rounded(double place) {
    return Math.round(place * 10) / 10.0;
  }
}
