package tactus.emulator.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tactus.emulator.transfer.Entity;

/**
 * An entity on its way between two components. Between partitions only an entity can be sent, so
 * the other fields are packed into its attributes.
 *
 * @param ticket the number by which the sender matches the reply; 0 if it wants no reply
 */
record Envelope(String from, String to, String input, long ticket, Entity entity) {
  /** The input of a reply to a request. */
  static final String ANSWER = "_answer";

  /** The input of the message that tells other partitions that the run's count is reached. */
  static final String STOP = "_stop";

  private static final List<String> KEYS = List.of("_from", "_to", "_input", "_ticket");

  Entity pack(String sender, String destination) {
    Map<String, String> attributes = new HashMap<>(entity.attributes());
    List<String> values = List.of(from, to, input, Long.toString(ticket));
    IntStream.range(0, KEYS.size()).forEach(i -> attributes.put(KEYS.get(i), values.get(i)));
    return entity
        .withAttributes(attributes)
        .sent(sender, destination, entity.name(), entity.type());
  }

  static Envelope unpack(Entity crossed) {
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
