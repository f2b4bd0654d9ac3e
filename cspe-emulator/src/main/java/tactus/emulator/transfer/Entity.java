package tactus.emulator.transfer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A thing that models work on and pass to each other.
 *
 * @param name what the trace calls it
 * @param type its event type, by which a model routes it
 * @param destinations the federates it is on its way to, or was last sent to
 * @param processedBy the federates that have processed it, its creator first
 * @param attributes numbers and texts by name. Names that start with {@code _} are Tactus's own.
 */
public record Entity(
    String name,
    String type,
    List<String> destinations,
    List<String> processedBy,
    Map<String, String> attributes) {

  public Entity {
    destinations = List.copyOf(destinations);
    processedBy = List.copyOf(processedBy);
    attributes = Map.copyOf(attributes);
  }

  public Entity(String name, String type, List<String> destinations, List<String> processedBy) {
    this(name, type, destinations, processedBy, Map.of());
  }

  /** An entity that no federate has processed yet. */
  public static Entity created(String name, String type) {
    return new Entity(name, type, List.of(), List.of());
  }

  /** The federate that sent it last. Only an entity that has been sent has one. */
  public String sender() {
    return processedBy.get(processedBy.size() - 1);
  }

  /** This entity as it travels from {@code sender} to {@code destination}. */
  public Entity sent(String sender, String destination, String newName, String newType) {
    List<String> history = new ArrayList<>(processedBy);
    history.add(sender);
    return new Entity(newName, newType, List.of(destination), history, attributes);
  }

  public Entity renamed(String newName, String newType) {
    return new Entity(newName, newType, destinations, processedBy, attributes);
  }

  /** This entity with an attribute set, or removed if {@code value} is null. */
  public Entity with(String attribute, @Nullable String value) {
    Map<String, String> changed = new HashMap<>(attributes);
    changed.compute(attribute, (unused, old) -> value);
    return withAttributes(changed);
  }

  public Entity with(String attribute, double value) {
    return with(attribute, Numbers.format(value));
  }

  public Entity withAttributes(Map<String, String> all) {
    return new Entity(name, type, destinations, processedBy, all);
  }

  /** The attributes that a modeller gave it, by name. */
  public Map<String, String> ownAttributes() {
    Map<String, String> own = new TreeMap<>(attributes);
    own.keySet().removeIf(key -> key.startsWith("_"));
    return own;
  }

  /**
   * Returns an attribute.
   *
   * @throws IllegalArgumentException if it has none of that name
   */
  public String text(String attribute) {
    String value = attributes.get(attribute);
    if (value == null) {
      throw new IllegalArgumentException(
          name + " has no attribute '" + attribute + "'; it has " + ownAttributes().keySet());
    }
    return value;
  }

  /** As {@link #text}, for one that must be a number. */
  public double number(String attribute) {
    String value = text(attribute);
    if (!Numbers.isNumber(value)) {
      throw new IllegalArgumentException(
          "the attribute '" + attribute + "' of " + name + " is '" + value + "', not a number");
    }
    return Double.parseDouble(value);
  }
}
