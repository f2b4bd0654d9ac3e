package tactus.emulator.model;

import org.apache.commons.rng.UniformRandomProvider;
import tactus.emulator.transfer.Entity;

/** A duration or an amount that may depend on chance and on the entity. */
public interface Quantity {
  double sample(Entity entity, UniformRandomProvider random);

  /** A lower bound on every sample. Lookaheads are derived from it. */
  default double least() {
    return 0;
  }

  /** Whether every sample is 0. */
  default boolean isZero() {
    return false;
  }

  static Quantity of(double constant) {
    return new Constant(constant);
  }

  /**
   * This quantity multiplied by {@code times}, with {@code plus} added. Neither may be negative.
   */
  default Quantity scaled(double times, double plus) {
    return new Scaled(this, times, plus);
  }

  record Constant(double least) implements Quantity {
    @Override
    public double sample(Entity entity, UniformRandomProvider random) {
      return least;
    }

    @Override
    public boolean isZero() {
      return least == 0;
    }
  }

  record Scaled(Quantity base, double times, double plus) implements Quantity {
    @Override
    public double sample(Entity entity, UniformRandomProvider random) {
      return base.sample(entity, random) * times + plus;
    }

    @Override
    public double least() {
      return base.least() * times + plus;
    }

    @Override
    public boolean isZero() {
      return plus == 0 && (times == 0 || base.isZero());
    }
  }
}
