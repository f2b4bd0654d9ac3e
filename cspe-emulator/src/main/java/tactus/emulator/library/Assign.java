package tactus.emulator.library;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import tactus.emulator.model.Arrival;
import tactus.emulator.model.Component;
import tactus.emulator.model.Context;
import tactus.emulator.model.Port;
import tactus.emulator.trace.Event;
import tactus.emulator.transfer.Entity;

/**
 * Gives each entity a class or attributes, and passes it on at once. One that assigns nothing
 * serves as a router.
 *
 * @param type null to keep the class
 * @param attributes drawn in the order of their names, each from the attributes that the entity
 *     came with
 */
public record Assign(@Nullable Draw type, Map<String, Draw> attributes) implements Component {
  public static final Assign NOTHING = new Assign(null, Map.of());

  public Assign {
    attributes = Collections.unmodifiableMap(new TreeMap<>(attributes));
  }

  Entity apply(Entity entity, UniformRandomProvider random) {
    Entity typed = type == null ? entity : entity.renamed(entity.name(), type.text(entity, random));
    if (attributes.isEmpty()) {
      return typed;
    }
    Map<String, String> all = new HashMap<>(entity.attributes());
    attributes.forEach((name, draw) -> all.put(name, draw.text(typed, random)));
    return typed.withAttributes(all);
  }

  @Override
  public boolean takesTime() {
    return false;
  }

  @Override
  public Consumer<Arrival> start(Context context) {
    return arrival -> {
      Entity entity = apply(arrival.entity(), context.random());
      if (!equals(NOTHING)) {
        context.record(Event.CHANGE, entity, 0, 0, 0);
      }
      context.record(Event.LEAVE, entity, 0, 0, 0);
      context.send(Port.TO, entity);
    };
  }
}
