package tactus.emulator.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Translator;

/**
 * Lets a package be a component without knowing of partitions. It addresses components by name, and
 * what it does not hand back of an entity is kept here until an entity of that name comes out.
 */
public final class ForeignBorder implements Translator {
  private final Partitioning layout;
  private final String name;
  private final Translator wrapper;
  private final Map<String, Link> links = new LinkedHashMap<>();
  private final Map<String, Map<String, String>> kept = new HashMap<>();

  public ForeignBorder(Partitioning layout, String name) {
    this.layout = layout;
    this.name = name;
    wrapper = ((Foreign) layout.network().component(name)).wrapper().get();
    layout
        .network()
        .edgesFrom(name)
        .forEach(edge -> links.putIfAbsent(edge.link().component(), edge.link()));
  }

  @Override
  public Entity inward(Entity crossed) {
    Envelope envelope = Envelope.open(crossed);
    Entity entity = envelope.entity();
    if (!links.isEmpty()) {
      kept.put(entity.name(), entity.attributes());
    }
    return wrapper.inward(
        new Entity(
            entity.name(),
            entity.type(),
            List.of(name),
            List.of(envelope.from()),
            entity.ownAttributes()));
  }

  @Override
  public Entity outward(Entity sent) {
    Link link = sent.destinations().size() == 1 ? links.get(sent.destinations().get(0)) : null;
    if (link == null) {
      throw new IllegalArgumentException(
          "%s sends %s to %s, but must name one of %s"
              .formatted(name, sent.name(), sent.destinations(), links.keySet()));
    }
    Map<String, String> attributes =
        new HashMap<>(Objects.requireNonNullElse(kept.remove(sent.name()), Map.of()));
    attributes.putAll(wrapper.outward(sent).ownAttributes());
    Entity entity = Entity.created(sent.name(), sent.type()).withAttributes(attributes);
    return new Envelope(name, link.component(), link.input(), 0, entity)
        .seal(name, layout.placeOf(link.component()));
  }
}
