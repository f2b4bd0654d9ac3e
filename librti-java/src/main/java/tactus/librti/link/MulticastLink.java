package tactus.librti.link;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.CallbackResponse;
import tactus.core.fedpro.MulticastPlan;
import tactus.core.fedpro.MulticastReport;
import tactus.core.multicast.Participant;
import tactus.core.wire.BigEndian;
import tactus.core.wire.Checked;
import tactus.core.wire.Delivery;
import tactus.core.wire.Frames;
import tactus.core.wire.Send;
import tactus.core.wire.WireWriter;

/**
 * A federate's multicast sockets, on the interface by which it reaches its executive. Its thread
 * starts with the first plan. Whatever fails here only leaves the traffic to the executive, which
 * serves every receiver that has not heard the sender's probes.
 */
final class MulticastLink {
  private static final int RECEIVE_BUFFER_BYTES = 4 << 20;

  /** From one group at a time, so that a busy one holds up neither the others nor the probes. */
  private static final int MOST_AT_ONCE = 256;

  /** About what the objects of a message take, beside its bytes. */
  private static final int PARSED_OVERHEAD_BYTES = 200;

  private final Inbound inbound;
  private final Outbound outbound;
  private final BooleanSupplier backedUp;
  private final Participant participant = new Participant();
  private final Participant.Wire wire = this::transmit;

  /** One socket for each group, as Linux lets a socket join only twenty. */
  private final Map<InetSocketAddress, DatagramChannel> joined = new HashMap<>();

  private final ByteBuffer buffer = ByteBuffer.allocate(Participant.MAX_DATAGRAM_BYTES);
  private volatile @Nullable DatagramChannel sender;
  private volatile boolean started;

  /** While it is {@code backedUp} the link to the executive is to be left unread. */
  MulticastLink(Inbound inbound, Outbound outbound, BooleanSupplier backedUp) {
    this.inbound = inbound;
    this.outbound = outbound;
    this.backedUp = backedUp;
  }

  /** Takes effect for sends and for filtering at once; groups are joined within a beat. */
  synchronized void follow(MulticastPlan plan) {
    participant.follow(plan);
    if (!started && plan.getFederate() != 0) {
      started = true;
      ClientSession.daemon("tactus-multicast", this::run).start();
    }
  }

  /** Returns how the send is to go to the executive, or null if it need not. */
  @Nullable Checked send(Send send) {
    return started ? participant.send(send, wire) : Checked.UNORDERED;
  }

  private boolean transmit(int group, WireWriter datagram) {
    DatagramChannel channel = sender;
    try {
      return channel != null
          && channel.send(
                  ByteBuffer.wrap(datagram.array(), 0, datagram.size()),
                  addressOf(participant.plan(), group))
              > 0;
    } catch (IOException e) {
      return false;
    }
  }

  private static InetSocketAddress addressOf(MulticastPlan plan, int group)
      throws UnknownHostException {
    return new InetSocketAddress(
        InetAddress.getByAddress(BigEndian.ofInt(plan.getFirstAddress() + group)), plan.getPort());
  }

  private void run() {
    try (Selector selector = Selector.open()) {
      for (long due = System.nanoTime(); inbound.fault() == null; ) {
        if (System.nanoTime() - due >= 0) {
          due = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(Participant.BEAT_MILLIS);
          beat(selector);
        }
        selector.select(
            key -> drain((DatagramChannel) key.channel()),
            Math.max(1, TimeUnit.NANOSECONDS.toMillis(due - System.nanoTime())));
      }
    } catch (IOException noSelector) {
      // It reports nothing, so the executive serves it.
    } finally {
      joined.values().forEach(MulticastLink::close);
      close(sender);
    }
  }

  private void beat(Selector selector) {
    try {
      MulticastPlan plan = participant.plan();
      NetworkInterface way = NetworkInterface.getByInetAddress(inbound.link().localAddress());
      if (way != null) {
        openSender(plan, way);
        join(plan, way, selector);
      }
    } catch (IOException | IllegalArgumentException e) {
      // It is tried again at the next beat.
    }
    Optional.ofNullable(participant.beat(wire)).ifPresent(this::report);
  }

  private void report(MulticastReport report) {
    outbound.respond(
        Frames.NONE,
        CallbackResponse.newBuilder().setMulticastReport(report).build().toByteArray());
  }

  private void catchUp() {
    if (!backedUp.getAsBoolean()) {
      inbound.await(() -> false, 0);
    }
  }

  private void openSender(MulticastPlan plan, NetworkInterface way) throws IOException {
    if (sender == null && plan.getRoutesCount() > 0) {
      sender =
          open(
              channel ->
                  channel
                      .setOption(StandardSocketOptions.IP_MULTICAST_IF, way)
                      .setOption(StandardSocketOptions.IP_MULTICAST_TTL, plan.getHops()));
    }
  }

  private void join(MulticastPlan plan, NetworkInterface way, Selector selector)
      throws IOException {
    Set<InetSocketAddress> wanted = new HashSet<>();
    for (int group : plan.getJoinedGroupsList()) {
      wanted.add(addressOf(plan, group));
    }
    for (InetSocketAddress address : List.copyOf(joined.keySet())) {
      if (!wanted.remove(address)) {
        close(joined.remove(address));
      }
    }
    for (InetSocketAddress address : wanted) {
      joined.put(
          address,
          open(
              channel -> {
                channel
                    .setOption(StandardSocketOptions.SO_REUSEADDR, true)
                    .setOption(StandardSocketOptions.SO_RCVBUF, RECEIVE_BUFFER_BYTES)
                    .bind(new InetSocketAddress(address.getPort()))
                    .join(address.getAddress(), way);
                channel.register(selector, SelectionKey.OP_READ);
              }));
    }
  }

  private interface Setup {
    void apply(DatagramChannel channel) throws IOException;
  }

  /** It never blocks, so an interrupt of the federate's thread cannot close it. */
  private static DatagramChannel open(Setup setup) throws IOException {
    DatagramChannel channel = DatagramChannel.open(StandardProtocolFamily.INET);
    try {
      channel.configureBlocking(false);
      setup.apply(channel);
      return channel;
    } catch (IOException | RuntimeException e) {
      close(channel);
      throw e;
    }
  }

  private void drain(DatagramChannel channel) {
    try {
      for (int i = 0; i < MOST_AT_ONCE && channel.receive(buffer.clear()) != null; i++) {
        Delivery message =
            participant.receive(Arrays.copyOf(buffer.array(), buffer.position()), this::catchUp);
        // No sender can be slowed, so past the backlog's limit a message is dropped.
        if (message != null && inbound.backlogBytes() < ClientSession.BACKLOG_LIMIT_BYTES / 2) {
          inbound.addDirect(message, buffer.position() + PARSED_OVERHEAD_BYTES);
        }
      }
    } catch (IOException e) {
      // The next beat opens it anew.
      joined.values().remove(channel);
      close(channel);
    }
  }

  private static void close(@Nullable DatagramChannel channel) {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException e) {
      // It is closed regardless.
    }
  }
}
