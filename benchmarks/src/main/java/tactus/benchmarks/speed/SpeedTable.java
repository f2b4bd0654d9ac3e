package tactus.benchmarks.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.HdrHistogram.Histogram;

/** The lines that {@code tactus bench rti} prints, as columns or as CSV. */
public final class SpeedTable {
  private static final List<String> COLUMNS =
      List.of(
          "workload",
          "size",
          "per_second",
          "unit",
          "p50_us",
          "p90_us",
          "p99_us",
          "p99.9_us",
          "max_us",
          "exec_us",
          "heap_mb",
          "peak_mb");
  private static final String LAYOUT = "%-11s %8s %10s  %-11s %8s %8s %8s %8s %8s %8s %7s %7s";
  private static final double MB = 1e6;

  private final boolean csv;

  public SpeedTable(boolean csv) {
    this.csv = csv;
  }

  public String header() {
    return line(COLUMNS);
  }

  /**
   * Of several runs it gives the median rate and cost, the most memory, and all their latencies.
   */
  public String row(Workload workload, String size, List<SpeedRun.Result> runs) {
    List<String> cells =
        new ArrayList<>(
            List.of(
                workload.toString(),
                size,
                number(median(runs, SpeedRun.Result::perSecond)),
                workload.unit()));
    Histogram latencies = new Histogram(2);
    runs.forEach(run -> latencies.add(run.latencies()));
    for (double percentile : new double[] {50, 90, 99, 99.9, 100}) {
      cells.add(number((double) latencies.getValueAtPercentile(percentile) / 1e3));
    }
    cells.add(number(median(runs, SpeedRun.Result::executiveMicros)));
    cells.add(
        number(
            runs.stream()
                .mapToDouble(run -> (double) run.executive().heapBytes() / MB)
                .max()
                .orElseThrow()));
    cells.add(
        number(
            runs.stream()
                .mapToDouble(run -> (double) run.executive().peakBytes() / MB)
                .max()
                .orElseThrow()));
    return line(cells);
  }

  private static double median(
      List<SpeedRun.Result> runs, ToDoubleFunction<SpeedRun.Result> quantity) {
    double[] sorted = runs.stream().mapToDouble(quantity).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** To three digits at least. Zero stands for what was not measured. */
  private static String number(double value) {
    return value == 0
        ? ""
        : String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%.0f", value);
  }

  private String line(List<String> cells) {
    return csv ? String.join(",", cells) : LAYOUT.formatted(cells.toArray()).stripTrailing();
  }
}
