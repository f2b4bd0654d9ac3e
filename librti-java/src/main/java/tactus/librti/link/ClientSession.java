package tactus.librti.link;

import static java.util.Objects.requireNonNull;
import static tactus.core.exception.ExceptionName.NOT_CONNECTED;
import static tactus.core.exception.ExceptionName.OBJECT_INSTANCE_NOT_KNOWN;
import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ServiceException;
import tactus.core.exception.Sizes;
import tactus.core.fedpro.ExtensionSet;
import tactus.core.fedpro.MulticastPlan;
import tactus.core.session.Timers;
import tactus.core.wire.Callback;
import tactus.core.wire.Checked;
import tactus.core.wire.Extensions;
import tactus.core.wire.FastCall;
import tactus.core.wire.Frame;
import tactus.core.wire.Frames;
import tactus.core.wire.Reply;
import tactus.core.wire.Send;
import tactus.core.wire.WireReader;
import tactus.core.wire.WireWriter;

/**
 * librti's end of one Federate Protocol session.
 *
 * <p>The federate's own threads do the reading and writing. Three daemon threads stand by for when
 * it is busy elsewhere: one ends bursts, one reads what would otherwise back up into the executive,
 * and one is the {@link Keeper}. One thread at a time may make calls.
 */
public final class ClientSession {
  public static final long FOREVER = Inbound.FOREVER;

  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
  private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(5);

  private static final long HEARTBEAT_MILLIS = 20_000;
  private static final long STREAM_PAUSE_NANOS = TimeUnit.MICROSECONDS.toNanos(500);
  private static final long HOLD_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
  private static final long STALE_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
  private static final long STANDBY_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  /** Past this much unevoked, the link is left unread, which slows the senders. */
  static final long BACKLOG_LIMIT_BYTES = 32 << 20;

  private final Dialer dialer;
  private final Inbound inbound;
  private final Outbound outbound;
  private final Thread writer = daemon("tactus-writer", this::write);
  private final Thread standby = daemon("tactus-reader", this::standBy);
  private final Thread exitHook = new Thread(this::finishWriting, "tactus-exit");
  private final Runnable catchingUp = this::catchUp;
  private final MulticastLink multicast;
  private final AtomicLong waits = new AtomicLong();
  private @Nullable ServiceException postedRefusal;
  private long checkedNanos = System.nanoTime();
  private volatile long caughtUpNanos = checkedNanos;

  /** Threads that wait at once may lose each other's additions, which errs on the safe side. */
  private volatile long waitedNanos;

  private volatile @Nullable Thread keeper;
  private volatile boolean heartbeatDue;

  private ClientSession(Dialer dialer, Link link) {
    this.dialer = dialer;
    inbound = new Inbound(link, new Events());
    outbound =
        new Outbound(
            link, inbound, () -> LockSupport.unpark(writer), () -> LockSupport.unpark(standby));
    multicast = new MulticastLink(inbound, outbound, this::isBackedUp);
  }

  public static ClientSession open(Settings settings) throws IOException {
    Dialer dialer = new Dialer(settings);
    ClientSession session = new ClientSession(dialer, dialer.open(CONNECT_TIMEOUT));
    session.start();
    return session;
  }

  public static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }

  /**
   * From now on, resumes when the link breaks. An executive keeps a session only once it has
   * connected.
   *
   * @param terms what the executive agreed to, which may be nothing
   */
  public void keepLinked(ExtensionSet terms, @Nullable Duration timeout) {
    boolean told = Extensions.hasPromptResume(terms);
    long refused = told ? terms.getClosedMillis() : Timers.DEFAULT.closedNanos() / 1_000_000;
    long silent = told ? terms.getSilentMillis() : Timers.DEFAULT.silentNanos() / 1_000_000;
    var patience =
        new Keeper.Patience(
            refused,
            timeout == null ? silent : timeout.toMillis(),
            Math.min(silent / 4, HEARTBEAT_MILLIS));
    Thread thread =
        daemon(
            "tactus-keeper",
            new Keeper(dialer, inbound, outbound, patience, this::beat, this::isBackedUp));
    keeper = thread;
    thread.start();
  }

  /** Throws if so many callbacks wait that any more would endanger the federate's memory. */
  public void checkBacklog() {
    if (inbound.isFlooded()) {
      throw RTI_INTERNAL_ERROR.because(
          "this call was not made, because "
              + Sizes.format(inbound.backlogBytes())
              + " of callbacks wait for the federate; evoke them first");
    }
  }

  /** Returns why the session has ended, or null while it lasts. */
  public @Nullable String fault() {
    return inbound.fault();
  }

  /** Throws if the session has ended, or if the executive has refused a call that was posted. */
  public void check() {
    checkedNanos = System.nanoTime();
    if (checkedNanos - caughtUpNanos > STALE_NANOS) {
      OutOfLine.run(catchingUp);
    }
    while (inbound.hasAnswers()) {
      WireReader response = requireNonNull(inbound.takeAnswer()).payload();
      response.rawInt();
      notePostedRefusal(response);
    }
    checkOpen();
    ServiceException refusal = postedRefusal;
    if (refusal != null) {
      postedRefusal = null;
      throw RTI_INTERNAL_ERROR.because(
          "this call was not made, because the executive refused an earlier one: "
              + refusal.getMessage());
    }
  }

  /** Makes a call, and returns its {@code CallResponse}. */
  public WireReader call(Consumer<WireWriter> request) {
    int number = outbound.call(request);
    while (true) {
      Frame answer = awaitAnswer(FOREVER);
      if (answer == null) {
        checkOpen();
      } else if (answer.payload().rawInt() == number) {
        return answer.payload();
      } else {
        notePostedRefusal(answer.payload());
      }
    }
  }

  /** Sends a call that librti has checked, without waiting. */
  public void post(FastCall call, Checked checked) {
    outbound.post(call, checked);
  }

  /** Posts a send in receive order, by multicast as far as the executive has planned that. */
  public void postUnordered(Send send) {
    Checked rest = multicast.send(send);
    if (rest != null) {
      outbound.post(send, rest);
    }
  }

  /** To be called when the federate has resigned. */
  public void leaveGroups() {
    multicast.follow(MulticastPlan.getDefaultInstance());
  }

  /** Posts a message that no one can be given yet. It leaves with whatever is sent next. */
  public void hold(FastCall call, Checked checked) {
    outbound.hold(call, checked);
  }

  /** Returns the time of the last {@link #check}, which spares its caller reading the clock. */
  public long checkedNanos() {
    return checkedNanos;
  }

  /** Returns how long the federate's threads have spent in {@link #await} so far. */
  public long waitedNanos() {
    return waitedNanos;
  }

  public void respond(Arrival arrival, byte[] response) {
    outbound.respond(arrival.sequenceNumber(), response);
  }

  public void respond(Turn turn, byte[] response) {
    outbound.respond(turn.sequenceNumber(), response);
  }

  public boolean hasCallbacks() {
    return callbackCount() > 0;
  }

  public int callbackCount() {
    return inbound.callbackCount();
  }

  public @Nullable Arrival takeCallback() {
    Turn turn = new Turn();
    return takeCallback(turn) ? turn.toArrival() : null;
  }

  /** Moves the next callback into {@code turn}, and returns whether there was one. */
  public boolean takeCallback(Turn turn) {
    return inbound.takeCallback(turn);
  }

  public void dropCallbacks(Predicate<Callback> unwanted) {
    inbound.dropCallbacks(unwanted);
  }

  /** Returns the encoded object model if it has changed since this was last asked. */
  public @Nullable ByteString takeModel() {
    return inbound.takeModel();
  }

  /** Returns whether the executive has revoked the mirror since this was last asked. */
  public boolean takeRevocation() {
    return inbound.takeRevocation();
  }

  /**
   * Reads the link until {@code ready}, and returns its last answer. Gives up when the time is out,
   * the thread is interrupted or the session ends.
   */
  public boolean await(BooleanSupplier ready, long timeoutNanos) {
    Wait wait = new Wait(ready, timeoutNanos);
    OutOfLine.run(wait);
    return wait.isReady;
  }

  /** Makes every thread in {@link #await} ask its condition again. */
  public void wake() {
    inbound.wake();
  }

  /** Ends the session in good order if it still lasts, and stops its threads. */
  public void close() {
    Thread last = keeper;
    keeper = null;
    if (fault() == null && inbound.link().failure() == null) {
      outbound.control(Frames.TERMINATE_SESSION);
      awaitAnswer(CLOSE_TIMEOUT.toNanos());
    }
    abort("the federate disconnected");
    LockSupport.unpark(last);
    inbound.dropCallbacks(callback -> true);
  }

  /** Ends the session at once. The federate gets Connection Lost with this reason. */
  public void abort(String reason) {
    inbound.fail(reason);
    LockSupport.unpark(writer);
    LockSupport.unpark(standby);
  }

  private void start() throws IOException {
    outbound.control(Frames.NEW_SESSION, Frames.PROTOCOL_VERSION);
    Frame status = awaitAnswer(CONNECT_TIMEOUT.toNanos());
    if (status == null
        || status.type() != Frames.NEW_SESSION_STATUS
        || status.payload().remaining() != Integer.BYTES
        || status.payload().rawInt() != Frames.STATUS_SUCCESS) {
      inbound.fail(
          status == null
              ? "no answer in " + CONNECT_TIMEOUT.toSeconds() + " s"
              : "the session was refused; the executive may be at its limit of connections");
      throw new IOException(fault());
    }
    outbound.setSessionId(status.sessionId());
    changeExitHook(true);
    writer.start();
    standby.start();
  }

  /** A call cannot be taken back, so an interrupt does not end this wait; it is kept for later. */
  private @Nullable Frame awaitAnswer(long timeoutNanos) {
    long deadline = System.nanoTime() + timeoutNanos;
    boolean interrupted = false;
    do {
      interrupted |= Thread.interrupted();
    } while (!await(inbound::hasAnswers, deadline - System.nanoTime())
        && fault() == null
        && deadline - System.nanoTime() > 0);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return inbound.takeAnswer();
  }

  /** Throws if the session has ended. */
  public void checkOpen() {
    String fault = fault();
    if (fault != null) {
      throw NOT_CONNECTED.because("the connection to the executive is lost: " + fault);
    }
  }

  /**
   * Reads what came while the federate was busy elsewhere, since it may revoke the mirror that is
   * about to be asked. Among calls that follow each other closely, only a few pay for this.
   */
  private void catchUp() {
    caughtUpNanos = checkedNanos;
    if (!inbound.isBeingRead() && !isBackedUp()) {
      inbound.await(() -> false, 0);
    }
  }

  private void notePostedRefusal(WireReader response) {
    try {
      Reply.read(response);
    } catch (ServiceException e) {
      // An update may cross the instance's removal on the wire, and the removal will tell of that.
      if (e.name() != OBJECT_INSTANCE_NOT_KNOWN && postedRefusal == null) {
        postedRefusal = e;
      }
    }
  }

  private void beat() {
    heartbeatDue = true;
    LockSupport.unpark(writer);
  }

  private void write() {
    while (fault() == null) {
      if (heartbeatDue) {
        heartbeatDue = false;
        outbound.control(Frames.HEARTBEAT);
      }
      if (outbound.writeGathered()) {
        LockSupport.parkNanos(STREAM_PAUSE_NANOS);
      } else if (!outbound.isGathering() && !heartbeatDue && fault() == null) {
        // Asked again, because waiting for a lock can use up the wake-up that was meant for this.
        LockSupport.parkNanos(outbound.isHolding() ? HOLD_NANOS : FOREVER);
      }
    }
    changeExitHook(false);
  }

  private void standBy() {
    while (fault() == null) {
      long seen = waits.get();
      LockSupport.parkNanos(STANDBY_NANOS);
      if (waits.get() == seen && !inbound.isBeingRead()) {
        inbound.await(() -> waits.get() != seen || isBackedUp(), FOREVER);
      }
    }
    LockSupport.unpark(writer);
  }

  /** While our own write is stuck we read on much further, or two flooding federates would hang. */
  private boolean isBackedUp() {
    long backlog = inbound.backlogBytes();
    return backlog
        > (outbound.isBlocked() ? 3 * CallbackQueue.FLOOD_BYTES / 2 : BACKLOG_LIMIT_BYTES);
  }

  /** A send has returned, so it is not to be lost because the program ends right after it. */
  private void finishWriting() {
    Thread last = daemon("tactus-writer", this::awaitAcknowledgement);
    last.start();
    try {
      last.join(CLOSE_TIMEOUT.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Writing is not enough: a socket that is closed with input unread is reset, which loses what is
   * on its way.
   */
  private void awaitAcknowledgement() {
    int last = outbound.flushAndAsk();
    if (last != Frames.NONE) {
      inbound.await(
          () ->
              inbound.lastAcknowledged() != Frames.NONE
                  && !Frames.isBefore(inbound.lastAcknowledged(), last),
          CLOSE_TIMEOUT.toNanos());
    }
  }

  private void changeExitHook(boolean add) {
    try {
      if (add) {
        Runtime.getRuntime().addShutdownHook(exitHook);
      } else {
        Runtime.getRuntime().removeShutdownHook(exitHook);
      }
    } catch (IllegalStateException alreadyExiting) {
      // Federates do resign and destroy from shutdown hooks of their own, and that must work.
    }
  }

  private final class Events implements Inbound.Events {
    @Override
    public void onLinkFailed(IOException cause) {
      Thread resuming = keeper;
      if (resuming == null) {
        inbound.fail(cause);
      } else {
        LockSupport.unpark(resuming);
      }
    }

    @Override
    public void onAcknowledgementDue() {
      beat();
    }

    @Override
    public void onMulticastPlan(MulticastPlan plan) {
      multicast.follow(plan);
    }
  }

  private final class Wait implements Runnable {
    private final BooleanSupplier ready;
    private final long timeoutNanos;
    private boolean isReady;

    Wait(BooleanSupplier ready, long timeoutNanos) {
      this.ready = ready;
      this.timeoutNanos = timeoutNanos;
    }

    @Override
    @SuppressWarnings("NonAtomicVolatileUpdate")
    public void run() {
      waits.incrementAndGet();
      outbound.beforeWaiting();
      long start = System.nanoTime();
      isReady = inbound.await(ready, timeoutNanos);
      caughtUpNanos = System.nanoTime();
      waitedNanos += caughtUpNanos - start;
    }
  }
}
