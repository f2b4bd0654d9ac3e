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
final class Inlets {
  private static final class Inlet {
    final Queue<Transfer> buffer = new ArrayDeque<>();
    double clock;
  }

  private final Map<String, Inlet> inlets = new HashMap<>();

  void open(String sender) {
    inlets.put(sender, new Inlet());
  }

  /** Takes a timestamp, of a null message or an entity. */
  void onTimestamp(String sender, double time) throws ProtocolException {
    Inlet inlet = inlets.get(sender);
    if (inlet == null) {
      throw new ProtocolException("its 'sends-to' does not list this federate");
    }
    if (time < inlet.clock) {
      throw new ProtocolException(
          "time %s came after %s".formatted(Times.format(time), Times.format(inlet.clock)));
    }
    inlet.clock = time;
  }

  void onEntity(String sender, Transfer transfer) throws ProtocolException {
    if (!transfer.entity().sender().equals(sender)) {
      throw new ProtocolException("the 'via' of an entity must end with its sender");
    }
    onTimestamp(sender, transfer.time());
    requireNonNull(inlets.get(sender)).buffer.add(transfer);
  }

  /** The earliest time at which an entity may yet arrive; infinite if none ever can. */
  double safeTime() {
    double safe = Times.NEVER;
    for (Inlet inlet : inlets.values()) {
      safe = Math.min(safe, inlet.clock);
    }
    return safe;
  }

  /** Strictly before the safe time, as an entity for that time may yet come that goes first. */
  List<Transfer> takeSafeArrivals() {
    double safe = safeTime();
    List<Transfer> taken = new ArrayList<>();
    for (Inlet inlet : inlets.values()) {
      while (!inlet.buffer.isEmpty() && inlet.buffer.element().time() < safe) {
        taken.add(inlet.buffer.remove());
      }
    }
    taken.sort(Transfer.ARRIVAL_ORDER);
    return taken;
  }
}
