package tactus.tools.predictor.network;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Carries packets through a {@link NetworkLayout}. A packet for several hosts is copied where their
 * paths part.
 */
public final class PacketNetwork {
  private static final double FRAME_BYTES = 1514;
  private static final double STREAM_HEADER = 66;
  private static final double DATAGRAM_HEADER = 42;

  /** Names a transmitter: the one of a cell that faces this neighbour, in this direction. */
  private record Port(int cell, int neighbour, boolean inward) {}

  private record Packet(double bytes, IntConsumer arrive) {}

  private final NetworkLayout layout;
  private final Clock clock;
  private final boolean headers;
  private final Function<String, UniformRandomProvider> streams;
  private final Map<Port, Transmitter> transmitters = new LinkedHashMap<>();

  /** Without {@code headers}, a packet is its message and no more, and may have any size. */
  public PacketNetwork(
      NetworkLayout layout,
      Clock clock,
      boolean headers,
      Function<String, UniformRandomProvider> streams) {
    this.layout = layout;
    this.clock = clock;
    this.headers = headers;
    this.streams = streams;
  }

  /** Returns the transmitters that have carried a packet. */
  public Collection<Transmitter> transmitters() {
    return transmitters.values();
  }

  int segmentBytes() {
    return (int) (FRAME_BYTES - STREAM_HEADER);
  }

  void sendSegment(int from, int to, long bytes, Runnable arrive) {
    launch(
        from,
        List.of(to),
        new Packet((double) bytes + (headers ? STREAM_HEADER : 0), host -> arrive.run()));
  }

  /** Sends a message with no acknowledgement. It arrives at a host if all its fragments do. */
  public void sendDatagram(int from, List<Integer> hosts, double bytes, IntConsumer arrive) {
    double most = headers ? FRAME_BYTES - DATAGRAM_HEADER : Math.max(1, bytes);
    int fragments = (int) Math.max(1, Math.ceil(bytes / most));
    Map<Integer, Integer> arrived = new HashMap<>();
    for (int i = 0; i < fragments; i++) {
      launch(
          from,
          hosts,
          new Packet(
              Math.min(most, bytes - i * most) + (headers ? DATAGRAM_HEADER : 0),
              host -> {
                if (arrived.merge(host, 1, Integer::sum) == fragments) {
                  arrive.accept(host);
                }
              }));
    }
  }

  private void launch(int from, List<Integer> hosts, Packet packet) {
    if (hosts.contains(from)) {
      clock.after(0, () -> packet.arrive().accept(from));
    }
    spread(
        from,
        hosts.contains(from) ? hosts.stream().filter(host -> host != from).toList() : hosts,
        packet);
  }

  private void spread(int at, List<Integer> hosts, Packet packet) {
    if (hosts.size() == 1) {
      leave(at, layout.next(at, hosts.get(0)), hosts, packet);
    } else {
      hosts.stream()
          .collect(
              Collectors.groupingBy(
                  host -> layout.next(at, host), TreeMap::new, Collectors.toList()))
          .forEach((next, beyond) -> leave(at, next, beyond, packet));
    }
  }

  private void leave(int at, int next, List<Integer> hosts, Packet packet) {
    Element.Kind kind = layout.element(at).kind();
    if ((kind == Element.Kind.SWITCH || kind == Element.Kind.ATM) && layout.usesPortTo(next)) {
      transmitter(new Port(at, next, false))
          .send(packet.bytes(), () -> enter(next, at, hosts, packet));
    } else {
      enter(next, at, hosts, packet);
    }
  }

  private void enter(int at, int from, List<Integer> hosts, Packet packet) {
    Element element = layout.element(at);
    Runnable onward = () -> spread(at, hosts, packet);
    switch (element.kind()) {
      case HOST -> packet.arrive().accept(at);
      case ROUTER -> {
        if (element.delay() == 0) {
          onward.run();
        } else {
          clock.after(element.delay(), onward);
        }
      }
      case LINK -> transmitter(new Port(at, from, true)).send(packet.bytes(), onward);
      case ETHERNET -> transmitter(new Port(at, at, true)).send(packet.bytes(), onward);
      case SWITCH, ATM -> {
        if (layout.usesPortFrom(from)) {
          transmitter(new Port(at, from, true)).send(packet.bytes(), onward);
        } else {
          onward.run();
        }
      }
    }
  }

  private Transmitter transmitter(Port port) {
    Transmitter known = transmitters.get(port);
    if (known == null) {
      Element cell = layout.element(port.cell());
      String name =
          cell.name()
              + (port.cell() == port.neighbour()
                  ? ""
                  : (port.inward() ? " from " : " to ") + layout.element(port.neighbour()).name());
      known = new Transmitter(name, cell, clock, streams.apply("cell " + name));
      transmitters.put(port, known);
    }
    return known;
  }
}
