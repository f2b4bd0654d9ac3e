package tactus.librti.link;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ServiceException;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.ConnectionLost;
import tactus.core.fedpro.MulticastPlan;
import tactus.core.wire.Callback;
import tactus.core.wire.Delivery;
import tactus.core.wire.Extensions;
import tactus.core.wire.Frame;
import tactus.core.wire.FrameReader;
import tactus.core.wire.Frames;
import tactus.core.wire.MalformedMessageException;
import tactus.core.wire.WireReader;

/**
 * The reading half of a session. Whichever thread needs something that has not arrived reads the
 * link itself; any others wait for it to share what it finds.
 */
final class Inbound {
  static final long FOREVER = Long.MAX_VALUE / 2;

  /** A larger callback is read at once, which spares copying it to the queue. */
  private static final int LARGEST_UNREAD = 32 << 10;

  private final Events events;
  private volatile Link link;
  private FrameReader frames = newReader();
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();
  private final CallbackQueue callbacks = new CallbackQueue();

  /** Responses, and the answers to control messages, that no one has claimed yet. */
  private final Queue<Frame> answers = new ArrayDeque<>();

  private final AtomicReference<@Nullable ByteString> newModel = new AtomicReference<>();
  private final AtomicBoolean mirrorRevoked = new AtomicBoolean();
  private boolean selecting;

  private volatile boolean hasAnswers;
  private volatile int lastReceived = Frames.NONE;
  private volatile boolean heard;
  private volatile @Nullable String fault;

  /** The executive has taken in every message up to this one. */
  private volatile int lastAcknowledged = Frames.NONE;

  private long unacknowledgedBytes;

  /** What the session's own threads must hear of. None may wait. */
  interface Events {
    void onLinkFailed(IOException cause);

    void onAcknowledgementDue();

    void onMulticastPlan(MulticastPlan plan);
  }

  Inbound(Link link, Events events) {
    this.link = link;
    this.events = events;
  }

  static FrameReader newReader() {
    return new FrameReader(Integer.MAX_VALUE / 2);
  }

  Link link() {
    return link;
  }

  int lastAcknowledged() {
    return lastAcknowledged;
  }

  /** Stops the use of the link, and returns the number of the last message that came by it. */
  int giveUpLink(IOException cause) {
    lock.lock();
    try {
      link.fail(cause);
      return lastReceived;
    } finally {
      lock.unlock();
    }
  }

  /** Goes on with another link, of which {@code started} holds what has been read so far. */
  void relink(Link fresh, FrameReader started) {
    lock.lock();
    try {
      link = fresh;
      frames = started;
      heard = true;
      if (fault != null) {
        fresh.close();
      }
      sortFrames();
      signal();
    } catch (MalformedMessageException | ServiceException e) {
      failToRead(e);
    } finally {
      lock.unlock();
    }
  }

  void failLink(Link failed, IOException cause) {
    if (failed.failure() == null) {
      failed.fail(cause);
      events.onLinkFailed(cause);
    }
  }

  /** Returns why the session has ended, or null while it lasts. */
  @Nullable String fault() {
    return fault;
  }

  int lastReceived() {
    return lastReceived;
  }

  int callbackCount() {
    return callbacks.count();
  }

  boolean hasAnswers() {
    return hasAnswers;
  }

  /** Returns whether anything has arrived since this was last asked. */
  boolean takeHeard() {
    boolean wasHeard = heard;
    heard = false;
    return wasHeard;
  }

  @Nullable ByteString takeModel() {
    return newModel.get() == null ? null : newModel.getAndSet(null);
  }

  boolean takeRevocation() {
    return mirrorRevoked.get() && mirrorRevoked.getAndSet(false);
  }

  boolean isFlooded() {
    return callbacks.isFlooded();
  }

  long backlogBytes() {
    return callbacks.bytes();
  }

  boolean isBeingRead() {
    lock.lock();
    try {
      return selecting;
    } finally {
      lock.unlock();
    }
  }

  boolean takeCallback(Turn turn) {
    try {
      return callbacks.take(turn);
    } catch (MalformedMessageException | ServiceException e) {
      failToRead(e);
      return false;
    }
  }

  @Nullable Frame takeAnswer() {
    lock.lock();
    try {
      hasAnswers = answers.size() > 1;
      return answers.poll();
    } finally {
      lock.unlock();
    }
  }

  void dropCallbacks(Predicate<Callback> unwanted) {
    try {
      callbacks.removeIf(unwanted);
    } catch (MalformedMessageException | ServiceException e) {
      failToRead(e);
    }
  }

  /**
   * Reads until {@code ready}, which is asked under the lock, and returns its last answer. Gives up
   * when the time is out, the thread is interrupted or the session ends, but always looks once.
   */
  boolean await(BooleanSupplier ready, long timeoutNanos) {
    long deadline = System.nanoTime() + timeoutNanos;
    lock.lock();
    try {
      for (long left = timeoutNanos; !ready.getAsBoolean(); left = deadline - System.nanoTime()) {
        if (fault != null) {
          return false;
        }
        if (left <= 0 || Thread.currentThread().isInterrupted()) {
          read();
          return ready.getAsBoolean();
        }
        if (selecting || link.failure() != null) {
          try {
            changed.awaitNanos(left);
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        } else {
          selectAndRead(left);
        }
      }
      return true;
    } finally {
      lock.unlock();
    }
  }

  /** Adds a message that has come by multicast, and so has no sequence number. */
  void addDirect(Delivery message, int size) {
    lock.lock();
    try {
      if (fault == null) {
        callbacks.add(Frames.NONE, message, size);
        signal();
      }
    } finally {
      lock.unlock();
    }
  }

  /** Makes every waiting thread ask its condition again. */
  void wake() {
    lock.lock();
    try {
      signal();
    } finally {
      lock.unlock();
    }
  }

  /** Ends the session. The federate gets what has arrived, and then Connection Lost. */
  void fail(String reason) {
    lock.lock();
    try {
      if (fault == null) {
        ConnectionLost.Builder lost = ConnectionLost.newBuilder().setFaultDescription(reason);
        CallbackRequest callback = CallbackRequest.newBuilder().setConnectionLost(lost).build();
        callbacks.add(Frames.NONE, new Callback.Other(callback), 0);
        fault = reason;
        signal();
        link.close();
      }
    } finally {
      lock.unlock();
    }
  }

  void fail(IOException cause) {
    fail(Objects.requireNonNullElse(cause.getMessage(), "the connection is closed"));
  }

  private void failToRead(RuntimeException cause) {
    fail("the other end does not speak the Federate Protocol: " + cause.getMessage());
  }

  private void selectAndRead(long timeoutNanos) {
    Link selected = link;
    selecting = true;
    lock.unlock();
    try {
      selected.awaitReadable(timeoutNanos);
    } catch (IOException e) {
      failLink(selected, e);
    } finally {
      lock.lock();
      selecting = false;
      // Another thread may have to take over the reading.
      changed.signalAll();
    }
    read();
  }

  private void read() {
    try {
      ByteBuffer bytes = link.read();
      if (bytes.hasRemaining()) {
        heard = true;
        unacknowledgedBytes += bytes.remaining();
        frames.append(bytes);
        sortFrames();
        signal();
        if (unacknowledgedBytes > Extensions.ACKNOWLEDGE_BYTES) {
          unacknowledgedBytes = 0;
          events.onAcknowledgementDue();
        }
      }
    } catch (IOException e) {
      failLink(link, e);
    } catch (MalformedMessageException | ServiceException e) {
      failToRead(e);
    }
  }

  private void sortFrames() {
    int last = lastReceived;
    int acknowledged = lastAcknowledged;
    while (fault == null && frames.advance()) {
      int type = frames.type();
      acknowledged = frames.lastReceived();
      if (type == Frames.CALLBACK_REQUEST) {
        last = frames.sequenceNumber();
        WireReader request = frames.payload();
        int size = request.remaining();
        if (size <= LARGEST_UNREAD && Callback.isDelivery(request)) {
          callbacks.add(last, request);
        } else {
          accept(last, Callback.read(request), size);
        }
      } else if (type == Frames.CALL_RESPONSE) {
        last = frames.sequenceNumber();
        keepAnswer();
      } else if (type == Frames.NEW_SESSION_STATUS || type == Frames.SESSION_TERMINATED) {
        keepAnswer();
      } else if (type != Frames.HEARTBEAT_RESPONSE) {
        throw new MalformedMessageException("a message has type " + type);
      }
    }
    lastReceived = last;
    lastAcknowledged = acknowledged;
    callbacks.noteSize();
  }

  private void accept(int sequenceNumber, Callback callback, int size) {
    if (callback instanceof Callback.Other other && other.request().hasObjectModelChanged()) {
      // At once and not in its turn: look-ups must not depend on whether the federate evokes.
      newModel.set(other.request().getObjectModelChanged().getObjectModel());
    } else if (callback instanceof Callback.Other other && other.request().hasMirrorRevoked()) {
      mirrorRevoked.set(true);
    } else if (callback instanceof Callback.Other other && other.request().hasMulticastPlan()) {
      events.onMulticastPlan(other.request().getMulticastPlan());
    } else if (callback instanceof Callback.Other other && other.request().hasConnectionLost()) {
      fail(other.request().getConnectionLost().getFaultDescription());
    } else {
      callbacks.add(sequenceNumber, callback, size);
    }
  }

  private void keepAnswer() {
    WireReader payload = new WireReader(frames.payload().rest());
    answers.add(new Frame(frames.sequenceNumber(), frames.sessionId(), frames.type(), payload));
    hasAnswers = true;
  }

  private void signal() {
    changed.signalAll();
    if (selecting) {
      link.wakeReader();
    }
  }
}
