package tactus.emulator.library;

import java.util.Map;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import tactus.emulator.model.Quantity;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Instants;
import tactus.emulator.transfer.Numbers;

/** The value of an attribute, or a class, that may depend on chance and on the entity. */
public interface Draw {
  String text(Entity entity, UniformRandomProvider random);

  static Draw of(String constant) {
    return (entity, random) -> constant;
  }

  static Draw of(Quantity quantity) {
    return (entity, random) -> Numbers.format(Instants.timeOf(quantity.sample(entity, random)));
  }

  /**
   * Draws one of the keys, with a chance in proportion to its weight. The map's order affects which
   * key a given random number picks.
   */
  static Draw choice(Map<String, Double> weights) {
    Function<UniformRandomProvider, String> pick = Distributions.picker(weights);
    return (entity, random) -> pick.apply(random);
  }
}
