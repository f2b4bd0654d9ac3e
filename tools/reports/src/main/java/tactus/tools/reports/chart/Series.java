package tactus.tools.reports.chart;

/**
 * What a bar or a line stands for.
 *
 * @param name may be empty for the only line of a chart, which then has no legend
 * @param style which colour and dashes it has, from 0; the styles repeat after the eighth
 */
public record Series(String name, int style) {
  /** As many as {@code page.css} has. */
  private static final int STYLES = 8;

  public Series {
    style %= STYLES;
  }

  /** What a reader is told who points at one of its marks. */
  String tip(Mark mark) {
    return name.isEmpty() ? mark.detail() : name + ": " + mark.detail();
  }
}
