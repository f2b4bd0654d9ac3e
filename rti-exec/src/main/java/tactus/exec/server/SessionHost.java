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
 * Gives one session its event loop, and the connection that carries it at present. All of it runs
 * on that loop.
 */
// A channel that fails to move is closed, and dealt with as such.
@SuppressWarnings("FutureReturnValueIgnored")
final class SessionHost implements Host {
  private static final Logger LOG = LoggerFactory.getLogger(RtiExec.class);

  private enum State {
    LINKED,
    /** Its connection has gone, and its client may resume. */
    UNLINKED,
    ENDED
  }

  private final ServerContext server;
  private final ExecutiveSession session;
  private final Backlog backlog;
  private volatile Connection connection;
  private volatile SessionLoop loop;
  private volatile State state = State.LINKED;

  /** Whether its channel is on the way to another loop, which may happen in any state. */
  private volatile boolean moving;

  /** How many receivers it waits for. Its connection is read only while there are none. */
  private int slowedBy;

  private long clockNanos;
  private long heldUpNanos;

  /** To be made on the lobby's loop. */
  SessionHost(ServerContext server, Connection connection, long sessionId) {
    this.server = server;
    this.connection = connection;
    loop = server.lobby();
    session = new ExecutiveSession(server.sessions(), this, sessionId);
    backlog = new Backlog(session);
  }

  ExecutiveSession session() {
    return session;
  }

  // What happens to the connection

  void open() {
    connection.setOwner(this);
    loop.add(this);
  }

  void receive(ByteBuffer bytes) {
    session.receive(bytes);
    loop.slowForCongested(this);
  }

  void partlyReceived(long heldBytes) {
    if (state == State.ENDED && heldBytes > 0) {
      // No session is left to limit what the closing connection holds.
      connection.channel().close();
    } else {
      session.partlyReceived(heldBytes);
    }
  }

  void onDrained() {
    if (!moving) {
      backlog.clear();
    }
  }

  void onClosed(Connection closed) {
    // Later, since the write that found it closed may still be under way.
    loop.eventLoop().execute(() -> reportClosed(closed));
  }

  private void reportClosed(Connection closed) {
    // One that closes on its way to another loop is reported again when it arrives.
    if (!moving
        && loop.eventLoop().inEventLoop()
        && closed == connection
        && state == State.LINKED) {
      state = State.UNLINKED;
      if (closed.failedInTheNetwork()) {
        session.linkBroken();
      } else {
        session.linkClosed();
      }
      loop.slowForCongested(this);
    }
  }

  /** A fault here must not cancel the timer that the loop's other sessions share. */
  void tick(long passedNanos) {
    clockNanos += passedNanos;
    try {
      // A client that only its own backlog holds up is still expected to read.
      session.tick(
          clockNanos,
          state != State.LINKED
              || connection.channel().config().isAutoRead()
              || backlog.slows(this));
      watchBacklog(passedNanos);
      watchHold(passedNanos);
    } catch (RuntimeException e) {
      warn("a fault in the executive", e);
    }
    loop.slowForCongested(this);
  }

  private void watchBacklog(long passedNanos) {
    long stalled = backlog.tick(passedNanos);
    if (stalled > server.sessions().timers().silentNanos()) {
      session.dismiss(
          "it read nothing for "
              + TimeUnit.NANOSECONDS.toSeconds(stalled)
              + " s, and others waited for that");
    } else if (Backlog.isWarningDue(stalled, passedNanos)) {
      warn(
          "%s has not caught up with its callbacks for %s s, which holds up the connections that send to it (%s); is it evoking?"
              .formatted(
                  session.describe(),
                  TimeUnit.NANOSECONDS.toSeconds(stalled),
                  backlog.slowedCount()),
          null);
    }
  }

  private void watchHold(long passedNanos) {
    heldUpNanos += passedNanos;
    String receiver = session.heldUpBy();
    if (receiver != null && Backlog.isWarningDue(heldUpNanos, passedNanos)) {
      warn(
          session.describe() + " is held up until '" + receiver + "' advances, whose queue is full",
          null);
    }
  }

  // Writing, and slowing those who send too much

  @Override
  public void write(WireWriter bytes) {
    if (state == State.LINKED) {
      send(bytes);
    } else {
      backlog.addUnsent(bytes.size());
    }
    if (backlog.isCongested()) {
      loop.onWriteToCongested(this);
    }
  }

  private void send(WireWriter bytes) {
    try {
      connection.write(bytes, loop);
    } catch (OutOfMemoryError e) {
      // The session keeps the messages, and its client may resume when there is room.
      warn("closing the connection: there is no memory to send with", null);
      connection.channel().close();
    }
    if (!connection.channel().isWritable() && connection.channel().isActive()) {
      backlog.onUnwritable();
    }
  }

  /** Stops reading from {@code sender} until this session's link has drained. */
  void slowIfCongested(SessionHost sender) {
    if (!moving && state != State.ENDED) {
      backlog.slowIfCongested(sender);
    }
  }

  @Override
  public void setHeldUp(boolean heldUp) {
    heldUpNanos = 0;
    changeSlowedBy(heldUp ? 1 : -1);
  }

  /** Any loop may call this, since a sender may have moved since it was slowed. */
  synchronized void changeSlowedBy(int change) {
    slowedBy += change;
    if (state != State.ENDED) {
      connection.channel().config().setAutoRead(slowedBy == 0);
    }
  }

  @Override
  public long unsentBytes() {
    ChannelOutboundBuffer unsent = connection.channel().unsafe().outboundBuffer();
    return backlog.unsentBytes()
        + (state == State.LINKED && unsent != null ? unsent.totalPendingWriteBytes() : 0);
  }

  // Closing

  @Override
  public void close() {
    end();
    if (connection.channel().isActive()) {
      // Unread input would turn the close into a reset, which could lose the last messages.
      connection.channel().config().setAutoRead(true);
      connection.closeWhenWritten();
    }
  }

  private void end() {
    state = State.ENDED;
    loop.remove(this);
    backlog.clear();
  }

  @Override
  public void dropLink() {
    state = State.UNLINKED;
    connection.abandon();
  }

  // Moving between loops

  @Override
  public void moveTo(Directory.Entry federation, Runnable then) {
    move(server.loopOf(federation), then);
  }

  @Override
  public void moveBeside(Host host, Runnable then) {
    SessionHost other = (SessionHost) host;
    move(
        other.loop,
        () -> {
          // Its loop is read twice, since it may have left and arrived elsewhere between the two.
          if (other.runsOn(loop) && !other.moving && other.runsOn(loop)) {
            then.run();
          } else {
            moveBeside(other, then);
          }
        });
  }

  private boolean runsOn(SessionLoop other) {
    return loop == other;
  }

  private void move(SessionLoop target, Runnable then) {
    moving = true;
    loop.remove(this);
    backlog.clear();
    SessionLoop from = loop;
    connection
        .channel()
        .deregister()
        .addListener(left -> from.eventLoop().execute(() -> register(target, then)));
  }

  private void register(SessionLoop target, Runnable then) {
    Channel channel = connection.channel();
    loop = target;
    target
        .eventLoop()
        .register(channel)
        .addListener(registered -> target.eventLoop().execute(() -> arrive(then)));
  }

  private void arrive(Runnable then) {
    moving = false;
    loop.add(this);
    Connection carrier = connection;
    then.run();
    carrier.channel().flush();
    loop.slowForCongested(this);
    if (!carrier.channel().isActive()) {
      // Through the connection, since a resume may have given it to another session.
      carrier.reportClosed();
    }
  }

  @Override
  public void giveLinkTo(Host host) {
    end();
    ((SessionHost) host).adopt(connection);
  }

  private void adopt(Connection fresh) {
    connection.abandon();
    connection = fresh;
    state = State.LINKED;
    fresh.setOwner(this);
    backlog.clear();
    changeSlowedBy(0);
  }

  // Questions that other threads answer

  @Override
  public void fetchStatus(Consumer<@Nullable String> then) {
    // The lobby's loop writes the JSON, so that no federation spends its time on that.
    new OperatorRequests(server)
        .status()
        .thenApplyAsync(Json::write, server.lobby().eventLoop())
        .whenCompleteAsync(
            (status, failure) -> {
              then.accept(status);
              loop.slowForCongested(this);
            },
            loop.eventLoop());
  }

  @Override
  public boolean needsPassword() {
    return server.gatekeeper() != null;
  }

  @Override
  public void checkPassword(@Nullable String password, Consumer<Boolean> then) {
    Consumer<Boolean> onVerdict =
        right -> {
          if (!right) {
            warn(
                "refused a client with " + (password == null ? "no password" : "a wrong password"),
                null);
          }
          then.accept(right);
          loop.slowForCongested(this);
        };
    requireNonNull(server.gatekeeper())
        .check(
            connection.peer().getAddress(),
            password,
            () -> state != State.ENDED,
            right -> loop.eventLoop().execute(() -> onVerdict.accept(right)));
  }

  // The log

  /** An address, since looking its name up could hold up a whole federation. */
  @Override
  public String peerHost() {
    return connection.peer().getHostString();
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
