package tactus.emulator.statistics;

import java.util.Collection;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The mean of independent replications, with its 95% confidence interval by Student's t.
 *
 * @param halfWidth NaN for one replication
 */
public record Estimate(double mean, double halfWidth, int replications) {
  /** The rounding of their mean gives equal values an interval of up to this share of it. */
  private static final double RELATIVE_NOISE = 1e-12;

  /** What the rounding of a simulated clock's sums can leave in a value, even in one that is 0. */
  private static final double CLOCK_NOISE = 1e-9;

  public static Estimate of(Collection<Double> values) {
    int count = values.size();
    double mean = values.stream().mapToDouble(each -> each).average().orElseThrow();
    double squares = values.stream().mapToDouble(each -> (each - mean) * (each - mean)).sum();
    return new Estimate(
        mean,
        count == 1
            ? Double.NaN
            : TDistribution.of(count - 1.0).inverseCumulativeProbability(0.975)
                * Math.sqrt(squares / (count - 1) / count),
        count);
  }

  /** For values that come from a simulated clock: it keeps only their first nine decimals. */
  public static Estimate ofRounded(Collection<Double> values) {
    return of(values.stream().map(each -> Math.rint(each / CLOCK_NOISE) * CLOCK_NOISE).toList());
  }

  /** Whether there were several replications, and they differed by more than rounding. */
  public boolean hasInterval() {
    return halfWidth > RELATIVE_NOISE * Math.abs(mean);
  }

  public double low() {
    return mean - halfWidth;
  }

  public double high() {
    return mean + halfWidth;
  }
}
