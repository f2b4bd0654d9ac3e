package tactus.handler.cmb;

import static java.util.Objects.requireNonNull;

import java.net.ProtocolException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import tactus.emulator.transfer.Times;
import tactus.emulator.transfer.Transfer;

/** The receiving ends of a federate's links. */
final class IncomingLinks {
  private static final class IncomingLink {
    final Queue<Transfer> buffer = new ArrayDeque<>();
    double clock;
  }

  private final Map<String, IncomingLink> incoming = new HashMap<>();

  void open(String sender) {
    incoming.put(sender, new IncomingLink());
  }

  /** Takes a timestamp, of a null message or an entity. */
  void onTimestamp(String sender, double time) throws ProtocolException {
    IncomingLink link = incoming.get(sender);
    if (link == null) {
      throw new ProtocolException("its 'sends-to' does not list this federate");
    }
    if (time < link.clock) {
      throw new ProtocolException(
          "time %s came after %s".formatted(Times.format(time), Times.format(link.clock)));
    }
    link.clock = time;
  }

  void onEntity(String sender, Transfer transfer) throws ProtocolException {
    if (!transfer.entity().sender().equals(sender)) {
      throw new ProtocolException("the 'via' of an entity must end with its sender");
    }
    onTimestamp(sender, transfer.time());
    requireNonNull(incoming.get(sender)).buffer.add(transfer);
  }

  /** The earliest time at which an entity may yet arrive; infinite if none ever can. */
  double safeTime() {
    double safe = Times.NEVER;
    for (IncomingLink link : incoming.values()) {
      safe = Math.min(safe, link.clock);
    }
    return safe;
  }

  /**
   * Removes the arrivals that are strictly before the safe time. Those at the safe time must wait:
   * another entity for that time may still come, from a sender that sorts first.
   */
  List<Transfer> takeSafeArrivals() {
    double safe = safeTime();
    List<Transfer> taken = new ArrayList<>();
    for (IncomingLink link : incoming.values()) {
      while (!link.buffer.isEmpty() && link.buffer.element().time() < safe) {
        taken.add(link.buffer.remove());
      }
    }
    taken.sort(Transfer.ARRIVAL_ORDER);
    return taken;
  }
}
