package tactus.tools.reports.chart;

import java.util.List;

/** Values from 0 upwards, to be drawn in a {@link ChartGrid}. */
public abstract sealed class Chart permits BarChart, LineChart {
  Chart() {}

  abstract String caption();

  /** The series that the drawing does not name itself. */
  abstract List<Series> legend();

  /** How far its highest whisker or value reaches. */
  abstract double most();

  /** Lays it out on a scale that reaches at least {@code most}. */
  abstract Drawing draw(Width width, double most);
}
