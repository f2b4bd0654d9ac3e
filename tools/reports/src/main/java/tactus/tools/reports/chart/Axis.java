package tactus.tools.reports.chart;

import java.util.List;
import java.util.stream.IntStream;

/** A linear range of values, and those of them that get a label. */
record Axis(double least, double most, List<Double> ticks) {
  private static final int STEPS = 5;

  /** Takes in 0 and both values, in about five steps of 1, 2 or 5 times a power of ten. */
  static Axis covering(double least, double most) {
    double low = Math.min(0, least);
    double high = Math.max(0, most);
    if (low == high) {
      return covering(0, 1);
    }
    double step = roundUp((high - low) / STEPS);
    List<Double> ticks =
        IntStream.rangeClosed((int) Math.floor(low / step), (int) Math.ceil(high / step))
            .mapToObj(count -> count * step)
            .toList();
    return new Axis(ticks.get(0), ticks.get(ticks.size() - 1), ticks);
  }

  private static double roundUp(double step) {
    double power = Math.pow(10, Math.floor(Math.log10(step)));
    return power
        * IntStream.of(1, 2, 5).filter(digit -> digit * power >= step).findFirst().orElse(10);
  }

  /** Where a value falls if the axis is drawn from {@code start} to {@code end}. */
  double place(double value, double start, double end) {
    return Drawing.rounded(start + (end - start) * (value - least) / (most - least));
  }
}
