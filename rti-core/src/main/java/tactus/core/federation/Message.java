package tactus.core.federation;

import org.jspecify.annotations.Nullable;
import tactus.core.federate.KnownObject;
import tactus.core.wire.Delivery;

/**
 * A message that waits for its receiver.
 *
 * @param object the instance that it is about, as the receiver knows it; null for an interaction
 * @param timestamp its place in the timestamp-order queue
 * @param serial counts the messages of the whole federation in the order that they were sent
 */
public record Message(
    Delivery delivery, @Nullable KnownObject object, long timestamp, String sender, long serial)
    implements Comparable<Message> {

  /** Equal timestamps go by sender name and then sending order, so that runs repeat. */
  @Override
  public int compareTo(Message other) {
    if (timestamp != other.timestamp) {
      return Long.compare(timestamp, other.timestamp);
    }
    int bySender = sender.compareTo(other.sender);
    return bySender != 0 ? bySender : Long.compare(serial, other.serial);
  }

  boolean isVoid() {
    return object != null && object.isForgotten();
  }

  Message with(Delivery narrowed) {
    return new Message(narrowed, object, timestamp, sender, serial);
  }
}
