package tactus.exec.server;

import static java.util.Objects.requireNonNull;

import io.netty.channel.Channel;
import io.netty.channel.ChannelOutboundBuffer;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tactus.core.execution.Directory;
import tactus.core.session.ExecutiveSession;
import tactus.core.session.Host;
import tactus.core.wire.WireWriter;
import tactus.exec.console.Json;

/**
 * A session's place in the executive: its thread, and the connection that carries it for now. All
 * of it runs on the event loop of its present home.
 */
@SuppressWarnings(
    "FutureReturnValueIgnored") // A channel that fails to move is closed, and dealt with as such.
final class Seat implements Host {
  private static final Logger LOG = LoggerFactory.getLogger(RtiExec.class);

  private final Venue venue;
  private final ExecutiveSession session;
  private final Backlog backlog = new Backlog();
  private volatile Connection connection;
  private volatile Home home;
  private volatile boolean moving;
  private volatile boolean ended;
  private boolean linked = true;
  private boolean hasOutput;
  private int slowedBy;
  private long clockNanos;
  private boolean awaitsRoom;
  private long awaitedRoomNanos;

  /** To be made on the lobby's loop. */
  Seat(Venue venue, Connection connection, long sessionId) {
    this.venue = venue;
    this.connection = connection;
    this.home = venue.lobby();
    this.session = new ExecutiveSession(venue.sessions(), this, sessionId);
  }

  void open() {
    connection.belongTo(this);
    home.enter(this);
  }

  void receive(ByteBuffer bytes) {
    session.receive(bytes);
    home.writeAll(this);
    if (!awaitsRoom && !moving && session.heldUpBy() != null) {
      awaitsRoom = true;
      awaitedRoomNanos = 0;
      changeSlowedBy(1);
      home.awaitRoom(this);
    }
  }

  ExecutiveSession session() {
    return session;
  }

  boolean isAdmitted() {
    return session.isAdmitted();
  }

  boolean goOnIfThereIsRoom() {
    if (!ended && session.heldUpBy() != null) {
      return false;
    }
    awaitsRoom = false;
    changeSlowedBy(-1);
    return true;
  }

  void onDrained() {
    if (!moving) {
      backlog.clear();
    }
  }

  void onClosed(Connection closed) {
    // Later, as a write in the middle of a federation's call may be what has found it closed.
    home.loop().execute(() -> noteClosing(closed));
  }

  private void noteClosing(Connection closed) {
    // One that closes on its way to another home is dealt with when it arrives.
    if (!moving && home.loop().inEventLoop() && closed == connection && linked && !ended) {
      linked = false;
      if (closed.failedInTheNetwork()) {
        session.linkBroken();
      } else {
        session.linkClosed();
      }
      home.writeAll(this);
    }
  }

  /** A fault here must not cancel the timer that the other seats share. */
  void tick(long passedNanos) {
    clockNanos += passedNanos;
    try {
      // A connection that its own backlog holds up is still expected to read.
      session.tick(
          clockNanos, !linked || connection.channel().config().isAutoRead() || backlog.slows(this));
      watchStalls(passedNanos);
    } catch (RuntimeException e) {
      warn("a fault in the executive", e);
    }
    home.writeAll(this);
  }

  private void watchStalls(long passedNanos) {
    long stalled = backlog.tick(passedNanos);
    if (stalled > venue.sessions().timers().silentNanos()) {
      session.dismiss(
          "it read nothing for "
              + TimeUnit.NANOSECONDS.toSeconds(stalled)
              + " s, and others waited for that");
    } else if (Backlog.isNews(stalled, passedNanos)) {
      warn(
          "%s has not caught up with its callbacks for %s s, which holds up the connections that send to it (%s); is it evoking?"
              .formatted(
                  session.describe(),
                  TimeUnit.NANOSECONDS.toSeconds(stalled),
                  backlog.slowedCount()),
          null);
    }
    awaitedRoomNanos += passedNanos;
    if (awaitsRoom && Backlog.isNews(awaitedRoomNanos, passedNanos)) {
      warn(
          session.describe()
              + " is held up until '"
              + session.heldUpBy()
              + "' advances, whose queue is full",
          null);
    }
  }

  void shutDown() {
    session.shutDown();
  }

  /** An address, since looking its name up could hold up a whole federation. */
  @Override
  public String peerHost() {
    return connection.peer().getHostString();
  }

  @Override
  public boolean isCongested() {
    return backlog.isCongested();
  }

  @Override
  public long unsentBytes() {
    ChannelOutboundBuffer unsent = connection.channel().unsafe().outboundBuffer();
    return backlog.unsentBytes() + (linked && unsent != null ? unsent.totalPendingWriteBytes() : 0);
  }

  @Override
  public void fetchStatus(Consumer<@Nullable String> then) {
    // Written on the lobby's thread, or the last federation to answer would pay for all.
    new Oversight(venue)
        .status()
        .thenApplyAsync(Json::write, venue.lobby().loop())
        .whenCompleteAsync(
            (status, failure) -> {
              then.accept(status);
              home.writeAll(this);
            },
            home.loop());
  }

  @Override
  public void outputReady() {
    if (!hasOutput) {
      hasOutput = true;
      home.writeLater(this);
    }
  }

  void write(Seat cause) {
    hasOutput = false;
    WireWriter output = session.output();
    if (!linked) {
      backlog.addUnsent(output.size());
    } else if (output.size() > 0) {
      send(output);
    }
    output.clear();
    if (!moving && !ended) {
      backlog.slowIfCongested(cause);
    }
  }

  private void send(WireWriter output) {
    try {
      connection.write(output, home);
    } catch (OutOfMemoryError e) {
      // The session keeps the messages, and its client may resume when there is room.
      warn("closing the connection: there is no memory to send with", null);
      connection.channel().close();
    }
    if (!connection.channel().isWritable() && connection.channel().isActive()) {
      backlog.onUnwritable();
    }
  }

  synchronized void changeSlowedBy(int change) {
    slowedBy += change;
    if (!ended) {
      connection.channel().config().setAutoRead(slowedBy == 0);
    }
  }

  @Override
  public void close() {
    write(this);
    vacate();
    if (connection.channel().isActive()) {
      // Unread input would make the close a reset, and the last words might be lost.
      connection.channel().config().setAutoRead(true);
      connection.closeWhenWritten();
    }
  }

  private void vacate() {
    ended = true;
    linked = false;
    home.leave(this);
    backlog.clear();
  }

  @Override
  public void dropLink() {
    linked = false;
    connection.belongTo(null);
  }

  @Override
  public void moveTo(Directory.Entry federation, Runnable then) {
    move(venue.homeOf(federation), then);
  }

  @Override
  public void moveBeside(Host host, Runnable then) {
    Seat other = (Seat) host;
    move(
        other.home,
        () -> {
          // Its home is read twice, since it may have left for another between the two.
          if (other.livesIn(home) && !other.moving && other.livesIn(home)) {
            then.run();
          } else {
            moveBeside(other, then);
          }
        });
  }

  private boolean livesIn(Home place) {
    return home == place;
  }

  private void move(Home target, Runnable then) {
    moving = true;
    home.leave(this);
    backlog.clear();
    Channel channel = connection.channel();
    Home from = home;
    channel
        .deregister()
        .addListener(
            left ->
                from.loop()
                    .execute(
                        () -> {
                          home = target;
                          target
                              .loop()
                              .register(channel)
                              .addListener(registered -> target.loop().execute(() -> arrive(then)));
                        }));
  }

  private void arrive(Runnable then) {
    moving = false;
    home.enter(this);
    Connection carrier = connection;
    then.run();
    carrier.channel().flush();
    home.writeAll(this);
    if (!carrier.channel().isActive()) {
      // It may be another seat's by now.
      carrier.reportClosed();
    }
  }

  @Override
  public void giveLinkTo(Host host) {
    vacate();
    ((Seat) host).adopt(connection);
  }

  private void adopt(Connection fresh) {
    connection.belongTo(null);
    connection = fresh;
    linked = true;
    fresh.belongTo(this);
    backlog.clear();
    changeSlowedBy(0);
  }

  @Override
  public boolean needsPassword() {
    return venue.gatekeeper() != null;
  }

  @Override
  public void checkPassword(@Nullable String password, Consumer<Boolean> then) {
    requireNonNull(venue.gatekeeper())
        .check(
            connection.peer().getAddress(),
            password,
            () -> !ended,
            right ->
                home.loop()
                    .execute(
                        () -> {
                          if (!right) {
                            warn(
                                "refused a client with "
                                    + (password == null ? "no password" : "a wrong password"),
                                null);
                          }
                          then.accept(right);
                          home.writeAll(this);
                        }));
  }

  @Override
  public void note(String event) {
    LOG.info("{}: {}", Addresses.format(connection.peer()), LogText.oneLine(event));
  }

  @Override
  public void warn(String fault, @Nullable Throwable cause) {
    LOG.warn("{}: {}", Addresses.format(connection.peer()), LogText.oneLine(fault), cause);
  }
}
