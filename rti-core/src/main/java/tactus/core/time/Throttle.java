package tactus.core.time;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.Inbox;
import tactus.core.topology.Topology;

/**
 * Holds back the grants of a federate that has run far ahead of one that it sends to. Only a sealed
 * topology needs it, as only there does a sender not wait for its receivers anyway.
 *
 * <p>It cannot deadlock. A grant is held only for a receiver with a message from before the granted
 * time, which the held federate's bound no longer holds up. So the federate with the earliest time
 * can always advance.
 */
final class Throttle {
  static final int MAX_MESSAGES = 10_000;
  static final long MAX_BYTES = 16 << 20;

  private final Federation federation;
  private final Topology topology;
  private final BitSet held = new BitSet();

  Throttle(Federation federation, Topology topology) {
    this.federation = federation;
    this.topology = topology;
  }

  boolean holds(Federate sender, long granted) {
    if (fullReceiver(sender, granted) == null) {
      return false;
    }
    held.set(sender.position());
    return true;
  }

  @Nullable Federate fullReceiver(Federate sender, long granted) {
    if (topology.isSealed()) {
      for (int position : topology.graph().receiversOf(sender.position())) {
        Federate receiver = federation.federates().get(position);
        Inbox inbox = receiver.inbox();
        if (inbox.earliest() < granted && inbox.holdsMoreThan(MAX_MESSAGES, MAX_BYTES)) {
          return receiver;
        }
      }
    }
    return null;
  }

  /** Marks the positions of those that were held, who are to be tried again, and forgets them. */
  void release(BitSet positions) {
    if (!held.isEmpty()) {
      positions.or(held);
      held.clear();
    }
  }
}
