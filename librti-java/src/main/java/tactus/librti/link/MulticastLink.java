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
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.MulticastPlan;
import tactus.core.multicast.Participant;
import tactus.core.wire.BigEndian;
import tactus.core.wire.WireWriter;
import tactus.librti.engine.MulticastTraffic;

/**
 * A federate's multicast sockets, on the interface by which it reaches its executive. Its thread
 * starts with the first plan. Whatever fails here only leaves the traffic to the executive, which
 * serves every receiver that has not heard the sender's probes.
 */
final class MulticastLink {
  private static final int RECEIVE_BUFFER_BYTES = 4 << 20;

  /** From one group at a time, so that a busy one holds up neither the others nor the probes. */
  private static final int MOST_AT_ONCE = 256;

  private final EngineDriver driver;
  private final MulticastTraffic traffic;

  /** One socket for each group, as Linux lets a socket join only twenty. */
  private final Map<InetSocketAddress, DatagramChannel> joined = new HashMap<>();

  private final ByteBuffer buffer = ByteBuffer.allocate(Participant.MAX_DATAGRAM_BYTES);
  private volatile @Nullable DatagramChannel sender;

  private MulticastLink(EngineDriver driver, MulticastTraffic traffic) {
    this.driver = driver;
    this.traffic = traffic;
  }

  /** To be called with the driver's lock. Groups are joined within a beat of each plan. */
  static void start(EngineDriver driver, MulticastTraffic traffic) {
    MulticastLink link = new MulticastLink(driver, traffic);
    traffic.attach(link::transmit);
    Daemons.create("tactus-multicast", link::run).start();
  }

  private boolean transmit(int group, WireWriter datagram) {
    DatagramChannel channel = sender;
    try {
      return channel != null
          && channel.send(
                  ByteBuffer.wrap(datagram.array(), 0, datagram.size()),
                  addressOf(traffic.plan(), group))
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
      for (long due = System.nanoTime(); driver.endReason() == null; ) {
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
    MulticastPlan plan;
    InetAddress local;
    driver.lock();
    try {
      plan = traffic.plan();
      local = driver.links().latest().selector().localAddress();
    } finally {
      driver.unlock();
    }
    try {
      NetworkInterface way = NetworkInterface.getByInetAddress(local);
      if (way != null) {
        openSender(plan, way);
        join(plan, way, selector);
      }
    } catch (IOException | IllegalArgumentException e) {
      // It is tried again at the next beat.
    }
    driver.lock();
    try {
      traffic.onBeat(driver.now());
    } finally {
      driver.unlock();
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
        deliver(Arrays.copyOf(buffer.array(), buffer.position()));
      }
    } catch (IOException e) {
      // The next beat opens it anew.
      joined.values().remove(channel);
      close(channel);
    }
  }

  private void deliver(byte[] datagram) {
    driver.lock();
    try {
      if (traffic.onDatagram(datagram, driver::transfer)) {
        driver.signal();
      }
    } finally {
      driver.unlock();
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
