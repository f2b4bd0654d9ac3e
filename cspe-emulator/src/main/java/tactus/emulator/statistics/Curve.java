package tactus.emulator.statistics;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A level through time, such as a queue's length, kept as its means over equal spans. When time
 * outgrows the spans they are merged in pairs, so the run's length need not be known.
 */
public final class Curve {
  private static final int SPANS = 128;

  private double[] areas = new double[SPANS];
  private double width = 0x1p-30;
  private double end;

  public void add(double from, double to, double level) {
    while (to > width * SPANS) {
      double[] narrow = areas;
      areas =
          IntStream.range(0, SPANS)
              .mapToDouble(i -> 2 * i < SPANS ? narrow[2 * i] + narrow[2 * i + 1] : 0)
              .toArray();
      width *= 2;
    }
    for (int i = (int) (from / width); level != 0 && i < SPANS && i * width < to; i++) {
      areas[i] += level * (Math.min(to, (i + 1) * width) - Math.max(from, i * width));
    }
    end = to;
  }

  /** The mean level in each span, keyed by the time in the span's middle. */
  public Map<Double, Double> points() {
    Map<Double, Double> points = new TreeMap<>();
    for (int i = 0; i * width < end; i++) {
      double span = Math.min(width, end - i * width);
      points.put(i * width + span / 2, areas[i] / span);
    }
    return points;
  }
}
