package tactus.emulator.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import tactus.emulator.transfer.Entity;

/**
 * A connection from an output to an input.
 *
 * @param weight its share of the entities, where they are routed by chance
 * @param type where they are routed by class, the only class that takes this link; null for any
 * @param when attribute values that an entity must also have to take this link
 */
public record Link(
    String component,
    String input,
    Quantity delay,
    double weight,
    @Nullable String type,
    Map<String, String> when) {
  public Link {
    when = Map.copyOf(when);
  }

  /** A link with no delay to {@code Component}, or to {@code Component.input}. */
  public static Link to(String target) {
    String[] parts = target.split("\\.", 2);
    return new Link(
        parts[0], parts.length > 1 ? parts[1] : Component.IN, Quantity.of(0), 1, null, Map.of());
  }

  public Link delayed(Quantity by) {
    return new Link(component, input, by, weight, type, when);
  }

  public Link weighted(double share) {
    return new Link(component, input, delay, share, type, when);
  }

  public Link only(@Nullable String wanted, Map<String, String> attributes) {
    return new Link(component, input, delay, weight, wanted, attributes);
  }

  boolean takes(Entity entity) {
    return (type == null || type.equals(entity.type()))
        && entity.attributes().entrySet().containsAll(when.entrySet());
  }
}
