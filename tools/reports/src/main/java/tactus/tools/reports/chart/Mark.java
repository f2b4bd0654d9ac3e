package tactus.tools.reports.chart;

import tactus.emulator.statistics.Estimate;
import tactus.tools.reports.Figures;

/**
 * One value in a chart, with a whisker from {@code low} to {@code high} unless they are equal.
 *
 * @param label stands at the end of its bar
 * @param detail is shown to a reader who points at it
 */
public record Mark(double value, double low, double high, String label, String detail) {
  public static Mark of(double value) {
    String text = Figures.brief(value);
    return new Mark(value, value, value, text, text);
  }

  /** The mean, with a whisker over its confidence interval, cut off at 0 where the axes start. */
  public static Mark of(Estimate estimate) {
    return estimate.hasInterval()
        ? new Mark(
            estimate.mean(),
            Math.max(0, estimate.low()),
            estimate.high(),
            Figures.brief(estimate.mean()),
            Figures.typeset(Figures.brief(estimate)))
        : of(estimate.mean());
  }

  /** A chart leaves out a mark that is not, as a table leaves its cell empty. */
  boolean isFinite() {
    return Double.isFinite(value) && Double.isFinite(high);
  }

  boolean hasWhisker() {
    return low < high;
  }
}
