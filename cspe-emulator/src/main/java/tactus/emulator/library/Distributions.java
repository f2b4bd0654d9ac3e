package tactus.emulator.library;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import tactus.emulator.model.Quantity;
import tactus.emulator.transfer.Entity;

/**
 * The common probability distributions. None gives a negative number, and a wrong parameter is an
 * {@link IllegalArgumentException}.
 */
public final class Distributions {
  private record Bounded(double least, Quantity draw) implements Quantity {
    @Override
    public double sample(Entity entity, UniformRandomProvider random) {
      return draw.sample(entity, random);
    }
  }

  private Distributions() {}

  public static Quantity exponential(double mean) {
    require(mean > 0, "the mean must be above 0");
    return (entity, random) -> mean * ZigguratSampler.Exponential.of(random).sample();
  }

  public static Quantity uniform(double low, double high) {
    require(0 <= low && low <= high, "the low end comes first");
    return new Bounded(low, (entity, random) -> low + (high - low) * random.nextDouble());
  }

  public static Quantity triangular(double low, double mode, double high) {
    require(
        0 <= low && low <= mode && mode <= high && low < high,
        "the order is low, most likely, high");
    return new Bounded(
        low,
        (entity, random) -> {
          double area = random.nextDouble() * (high - low);
          return area < mode - low
              ? low + Math.sqrt(area * (mode - low))
              : high - Math.sqrt((high - low - area) * (high - mode));
        });
  }

  /** A negative draw is drawn again. */
  public static Quantity normal(double mean, double deviation) {
    require(mean >= 0 && deviation > 0, "the standard deviation must be above 0");
    return (entity, random) ->
        DoubleStream.generate(() -> mean + deviation * gaussian(random))
            .filter(draw -> draw >= 0)
            .findFirst()
            .orElseThrow();
  }

  /** By the mean and the standard deviation of the quantity itself, not of its logarithm. */
  public static Quantity lognormal(double mean, double deviation) {
    require(mean > 0 && deviation > 0, "the mean and the standard deviation must be above 0");
    double variance = StrictMath.log1p(deviation * deviation / (mean * mean));
    return (entity, random) ->
        mean * StrictMath.exp(Math.sqrt(variance) * gaussian(random) - variance / 2);
  }

  /** With a whole number for its shape, this is the Erlang distribution. */
  public static Quantity gamma(double shape, double mean) {
    require(shape > 0 && mean > 0, "the shape and the mean must be above 0");
    return (entity, random) ->
        AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, mean / shape).sample();
  }

  public static Quantity weibull(double shape, double scale) {
    require(shape > 0 && scale > 0, "the shape and the scale must be above 0");
    return (entity, random) ->
        scale * StrictMath.pow(ZigguratSampler.Exponential.of(random).sample(), 1 / shape);
  }

  public static Quantity pareto(double shape, double least) {
    require(shape > 0 && least > 0, "the shape and the least value must be above 0");
    return new Bounded(
        least,
        (entity, random) ->
            least * StrictMath.exp(ZigguratSampler.Exponential.of(random).sample() / shape));
  }

  public static Quantity poisson(double mean) {
    require(mean > 0 && mean <= 1e9, "the mean must be above 0, and at most 1000000000");
    return (entity, random) -> PoissonSampler.of(random, mean).sample();
  }

  /**
   * Draws one of the keys, with a chance in proportion to its weight. The map's order affects which
   * key a given random number picks.
   */
  public static Quantity choice(Map<Double, Double> weights) {
    Function<UniformRandomProvider, Double> pick = picker(weights);
    return new Bounded(Collections.min(weights.keySet()), (entity, random) -> pick.apply(random));
  }

  static <T> Function<UniformRandomProvider, T> picker(Map<T, Double> weights) {
    List<T> values = List.copyOf(weights.keySet());
    double[] shares = weights.values().stream().mapToDouble(each -> each).toArray();
    require(DoubleStream.of(shares).sum() > 0, "some weight must be above 0");
    // The sampler wants a generator to build its table. Each draw passes the caller's own, so this
    // one is never used.
    var table = GuideTableDiscreteSampler.of(new SplitMix64(0L), shares);
    return random -> values.get(table.withUniformRandomProvider(random).sample());
  }

  public static Quantity attribute(String name) {
    return (entity, random) -> {
      double value = entity.number(name);
      if (value < 0) {
        throw new IllegalArgumentException(
            "the attribute '" + name + "' of " + entity.name() + " is negative");
      }
      return value;
    };
  }

  public static Quantity byClass(Map<String, Quantity> quantities) {
    require(!quantities.isEmpty(), "some class must be given");
    return new Bounded(
        quantities.values().stream().mapToDouble(Quantity::least).min().orElseThrow(),
        (entity, random) -> {
          Quantity own = quantities.get(entity.type());
          if (own == null) {
            throw new IllegalArgumentException(
                "'by-class' lacks " + entity.type() + ", the class of " + entity.name());
          }
          return own.sample(entity, random);
        });
  }

  private static double gaussian(UniformRandomProvider random) {
    return ZigguratSampler.NormalizedGaussian.of(random).sample();
  }

  private static void require(boolean condition, String rule) {
    if (!condition) {
      throw new IllegalArgumentException(rule);
    }
  }
}
