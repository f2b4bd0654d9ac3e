package tactus.emulator.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Translator;

/**
 * Translates between the partitions and another simulation package that runs one component. The
 * package addresses components by name and knows nothing of partitions. It may drop attributes, so
 * an entity's attributes are kept here and restored when an entity of that name comes out.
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
    Envelope envelope = Envelope.unpack(crossed);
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
        .pack(name, layout.placeOf(link.component()));
  }
}
