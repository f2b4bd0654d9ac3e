package tactus.handler.cmb;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import tactus.emulator.control.MessageText;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Times;
import tactus.emulator.transfer.Transfer;

/**
 * The sending end of a link. Its timestamps never fall, so each message also tells the receiver
 * that nothing earlier will follow.
 */
final class OutgoingLink {
  static final String ENTITY = "entity";
  static final String NULL = "null";

  /** By time, then in sending order. An entity may be announced before an earlier one is. */
  private final NavigableMap<Double, List<Entity>> held = new TreeMap<>();

  private final Consumer<String> connection;
  private double lastTimestamp;
  private long nullMessages;

  OutgoingLink(Consumer<String> connection) {
    this.connection = connection;
  }

  void add(Transfer transfer) {
    held.computeIfAbsent(transfer.time(), unused -> new ArrayList<>()).add(transfer.entity());
  }

  /**
   * Sends the entities up to {@code bound}. The caller promises to add none that is earlier. A null
   * message for {@code bound} follows, unless an entity has just carried that timestamp.
   */
  void promise(double bound) {
    while (!held.isEmpty() && held.firstKey() <= bound) {
      Map.Entry<Double, List<Entity>> due = held.pollFirstEntry();
      lastTimestamp = due.getKey();
      for (Entity entity : due.getValue()) {
        connection.accept(
            ENTITY + " " + Times.format(lastTimestamp) + " " + MessageText.format(entity));
      }
    }
    if (bound > lastTimestamp) {
      lastTimestamp = bound;
      nullMessages++;
      connection.accept(NULL + " " + Times.format(bound));
    }
  }

  long nullMessages() {
    return nullMessages;
  }
}
