package tactus.emulator.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tactus.emulator.transfer.Entity;

/**
 * An entity between two components. Over a border, the rest travels among its attributes.
 *
 * @param ticket by which the sender knows the answer; 0 if it wants none
 */
record Envelope(String from, String to, String input, long ticket, Entity entity) {
  /** In place of an input. */
  static final String ANSWER = "_answer";

  static final String STOP = "_stop";

  private static final List<String> KEYS = List.of("_from", "_to", "_input", "_ticket");

  Entity seal(String sender, String destination) {
    Map<String, String> attributes = new HashMap<>(entity.attributes());
    List<String> values = List.of(from, to, input, Long.toString(ticket));
    IntStream.range(0, KEYS.size()).forEach(i -> attributes.put(KEYS.get(i), values.get(i)));
    return entity
        .withAttributes(attributes)
        .sent(sender, destination, entity.name(), entity.type());
  }

  static Envelope open(Entity crossed) {
    Map<String, String> attributes = new HashMap<>(crossed.attributes());
    attributes.keySet().removeAll(KEYS);
    List<String> values = KEYS.stream().map(crossed::text).toList();
    List<String> history = crossed.processedBy().subList(0, crossed.processedBy().size() - 1);
    return new Envelope(
        values.get(0),
        values.get(1),
        values.get(2),
        Long.parseLong(values.get(3)),
        new Entity(crossed.name(), crossed.type(), List.of(), history, attributes));
  }
}
