package tactus.emulator.statistics;

import java.util.Collection;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The mean of independent replications, with its 95% confidence interval by Student's t.
 *
 * @param halfWidth NaN for one replication
 */
public record Estimate(double mean, double halfWidth, int replications) {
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

  public double low() {
    return mean - halfWidth;
  }

  public double high() {
    return mean + halfWidth;
  }
}
