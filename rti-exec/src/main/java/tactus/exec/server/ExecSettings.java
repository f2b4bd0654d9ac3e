package tactus.exec.server;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tactus.core.federation.MulticastGroups;
import tactus.core.fom.ModuleLimits;
import tactus.core.session.Limits;
import tactus.core.session.Recorder;
import tactus.core.session.Timers;
import tactus.core.wire.Frames;
import tactus.exec.access.Identity;
import tactus.exec.access.PasswordFile;
import tactus.exec.save.MemoryStore;
import tactus.exec.save.SaveStore;

/** How an executive is to be set up. Each method changes one setting, and returns this object. */
public final class ExecSettings {
  public static final int DEFAULT_FEDERATIONS = 1024;

  public static final Duration DEFAULT_OVERDUE = Duration.ofSeconds(10);
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /** A message is in memory about four times as it passes through, and buffers grow by doubling. */
  public static final int MOST_MESSAGE_BYTES = (int) Math.min(HEAP / 8, 512 << 20);

  final Map<Transport, InetSocketAddress> addresses = new EnumMap<>(Transport.class);
  final Set<String> origins = new HashSet<>();
  SaveStore saves = new MemoryStore();
  Timers timers = Timers.DEFAULT;
  @Nullable Identity identity;
  @Nullable PasswordFile passwords;
  @Nullable InetSocketAddress console;
  @Nullable Path trace;
  @Nullable MulticastGroups multicast;

  /** For tests, which play an executive's inputs again. */
  @Nullable Recorder recorder;

  Duration overdue = DEFAULT_OVERDUE;
  int federations = DEFAULT_FEDERATIONS;
  long queueBytes = Math.min(HEAP / 8, 1 << 30);
  private int messageBytes = Math.min(Frames.MAX_SIZE, MOST_MESSAGE_BYTES);
  private int connections = Limits.DEFAULT.sessions();
  private ModuleLimits modules = ModuleLimits.DEFAULT;

  /** Port 0 takes a free one. An encrypted transport needs an {@link #identity}. */
  public ExecSettings listen(Transport transport, InetSocketAddress address) {
    addresses.put(transport, address);
    return this;
  }

  public ExecSettings identity(Identity identity) {
    this.identity = identity;
    return this;
  }

  /** Lets in only clients that have one of these. */
  public ExecSettings passwords(PasswordFile passwords) {
    this.passwords = passwords;
    return this;
  }

  /** Lets the web pages of an origin, such as {@code https://example.org}, open WebSockets. */
  public ExecSettings allowOrigin(String origin) {
    origins.add(OriginCheck.normalized(origin));
    return this;
  }

  /** Serves the web console, the metrics and the health check, under any identity and passwords. */
  public ExecSettings console(InetSocketAddress address) {
    console = address;
    return this;
  }

  /** Appends each call and callback to a file, as a line of JSON. */
  public ExecSettings trace(Path file) {
    trace = file;
    return this;
  }

  /** How long a wait may stand still before the log explains it. */
  public ExecSettings overdue(Duration limit) {
    overdue = limit;
    return this;
  }

  /**
   * Lets librti federates send best-effort messages straight to each other.
   *
   * @param first the IPv4 address of the first group, and the port of all
   * @param hops the datagrams' time to live; 1 keeps them on their own network
   */
  public ExecSettings multicast(InetSocketAddress first, int groups, int hops) {
    multicast =
        new MulticastGroups(
            groups,
            ByteBuffer.wrap(first.getAddress().getAddress()).getInt(),
            first.getPort(),
            hops);
    return this;
  }

  public ExecSettings saves(SaveStore saves) {
    this.saves = saves;
    return this;
  }

  public ExecSettings timers(Timers timers) {
    this.timers = timers;
    return this;
  }

  public ExecSettings maxMessageBytes(int bytes) {
    messageBytes = bytes;
    return this;
  }

  public ExecSettings maxConnections(int count) {
    connections = count;
    return this;
  }

  public ExecSettings maxFederations(int count) {
    federations = count;
    return this;
  }

  /** How much may wait for one federate's time before its senders are slowed. */
  public ExecSettings maxQueueBytes(long bytes) {
    queueBytes = bytes;
    return this;
  }

  public ExecSettings modules(ModuleLimits limits) {
    modules = limits;
    return this;
  }

  public Limits limits() {
    return new Limits(
        messageBytes,
        connections,
        HEAP / 4,
        Math.min(HEAP / 32, Limits.DEFAULT.historyBytes()),
        modules);
  }
}
