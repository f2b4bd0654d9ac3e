package tactus.tools.predictor.federation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tactus.core.model.Transportation;
import tactus.core.wire.Callback;
import tactus.core.wire.Delivery;
import tactus.core.wire.Frames;
import tactus.core.wire.WireWriter;
import tactus.tools.predictor.machine.Work;
import tactus.tools.predictor.scenario.Costs;
import tactus.tools.predictor.scenario.Site;

/**
 * The simulated executive: it writes what the core has made of a read, to one federate after
 * another.
 */
final class Hub {
  private final World world;
  private final Core core;
  private final Queue<Ambassador> unwritten = new ArrayDeque<>();
  private final WireWriter scratch = new WireWriter(256);
  private @Nullable Map<Ambassador, Delivery> multicasting;
  private boolean running;
  private long refusedDatagrams;

  Hub(World world, Core core) {
    this.world = world;
    this.core = core;
  }

  Core core() {
    return core;
  }

  /** What the core says before this is part of the setting up, which takes no time. */
  void start() {
    running = true;
  }

  long refusedDatagrams() {
    return refusedDatagrams;
  }

  int sizeOf(Consumer<WireWriter> message) {
    scratch.clear();
    message.accept(scratch);
    return scratch.size();
  }

  double bytesOf(Callback callback) {
    int encoded = sizeOf(callback::write);
    return callback instanceof Delivery message
        ? Note.of(message.tag()).bytes(encoded, world.scenario().site().headers())
        : Frames.HEADER_SIZE + encoded;
  }

  void onCallback(Ambassador receiver, Callback callback) {
    if (!running || (callback instanceof Delivery message && !receiver.wants(message))) {
      return;
    }
    boolean bestEffort =
        callback instanceof Delivery message
            && message.transportation() == Transportation.BEST_EFFORT.handle()
            && message.retraction() == null;
    double bytes = bytesOf(callback);
    double cost =
        world.cost(
            world
                .costs()
                .call(callback instanceof Callback.Grant ? Costs.GRANT : Costs.DELIVERY)
                .executive(),
            bytes);
    if (multicasting != null && bestEffort) {
      multicasting.put(receiver, (Delivery) callback);
    } else if (bestEffort && world.scenario().site().bestEffort() == Site.BestEffort.DATAGRAMS) {
      world
          .executive()
          .strand()
          .spend(
              world.writing(bytes).plus(new Work(0, cost, 0)),
              () ->
                  sendDatagram(
                      world.executive(),
                      receiver.party(),
                      receiver.inward(),
                      receiver.parcelOf(callback, bytes)));
    } else {
      answer(receiver, receiver.parcelOf(callback, bytes), cost);
    }
  }

  void answer(Ambassador receiver, Parcel parcel, double cost) {
    if (receiver.addOutput(parcel, cost)) {
      unwritten.add(receiver);
    }
  }

  /**
   * To be called when a read has been served. A {@code cause} is slowed by a receiver that cannot
   * keep up.
   */
  void writeAll(Ambassador cause) {
    Ambassador next = unwritten.poll();
    if (next != null) {
      next.writeOutput(
          () -> {
            if (next.isCongested()) {
              cause.slowFor(next);
            }
            writeAll(cause);
          });
    }
  }

  void sendDatagram(Party from, Party to, Channel way, Parcel parcel) {
    world
        .fabric()
        .sendDatagram(from.host(), List.of(to.host()), parcel.bytes(), host -> take(way, parcel));
  }

  /** The core says at once who is to get it, as a plan that is up to date would. */
  void multicast(Ambassador sender, Runnable serve, double bytes) {
    Map<Ambassador, Delivery> receivers = new LinkedHashMap<>();
    multicasting = receivers;
    serve.run();
    multicasting = null;
    writeAll(sender);
    Map<Integer, List<Ambassador>> byHost =
        receivers.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.party().host(), TreeMap::new, Collectors.toList()));
    byHost.keySet().forEach(host -> world.requireRoute(sender.party().host(), host));
    world
        .fabric()
        .sendDatagram(
            sender.party().host(),
            List.copyOf(byHost.keySet()),
            bytes,
            host ->
                requireNonNull(byHost.get(host))
                    .forEach(
                        each ->
                            take(
                                each.inward(),
                                each.parcelOf(requireNonNull(receivers.get(each)), bytes))));
  }

  private void take(Channel way, Parcel parcel) {
    if (!way.takeDatagram(parcel) && world.clock().isMeasuring()) {
      refusedDatagrams++;
    }
  }
}
