package tactus.core.federation;

import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;

import org.jspecify.annotations.Nullable;
import tactus.core.exception.Sizes;
import tactus.core.logicaltime.Bound;
import tactus.core.model.Transportation;
import tactus.core.wire.Advance;
import tactus.core.wire.Delivery;

/**
 * What happens when a federate's inbox is full. Best-effort messages to it are dropped, and those
 * who send it reliable ones are slowed. If the federate's next grant depends on a sender, slowing
 * that sender would deadlock both. Its messages are refused instead, once the inbox is at twice the
 * limit.
 */
public final class Pressure {
  private final Federate federate;
  private final long limitBytes;
  private long dropped;
  private boolean left;

  /** The last federate whose inbox was full when this one's message went into it. */
  private @Nullable Federate fullReceiver;

  Pressure(Federate federate, long limitBytes) {
    this.federate = federate;
    this.limitBytes = limitBytes;
  }

  /** Returns how many best-effort messages to this federate have been dropped. */
  public long dropped() {
    return dropped;
  }

  private boolean isFull() {
    return federate.inbox().bytes() > limitBytes;
  }

  /** Returns whether a message to this federate is to be dropped, and counts it if so. */
  boolean drops(Delivery message) {
    if (!isFull() && !federate.recipient().isCongested()) {
      return false;
    }
    boolean drops = isBestEffort(message);
    dropped += drops ? 1 : 0;
    return drops;
  }

  /** Returns whether the sender of a message that has just been queued is to wait for room. */
  boolean slowsSenderOf(Delivery message) {
    return isFull() && !isBestEffort(message);
  }

  private boolean isBestEffort(Delivery message) {
    Transportation transportation =
        federate.state().model().transportation(message.transportation());
    return transportation != null && !transportation.reliable();
  }

  void onSentToFull(Federate receiver) {
    fullReceiver = receiver;
  }

  void onLeft() {
    left = true;
  }

  private @Nullable Federate fullReceiver() {
    if (fullReceiver != null
        && (fullReceiver.pressure().left || !fullReceiver.pressure().isFull())) {
      fullReceiver = null;
    }
    return fullReceiver;
  }

  /**
   * Returns the receiver whose full inbox this federate must wait for. Returns null if there is
   * none, or if the receiver cannot empty its inbox until this federate goes on.
   */
  public @Nullable Federate awaitedReceiver() {
    Federate receiver = fullReceiver();
    if (receiver == null || receiver.isFrozen() || federate.isFrozen()) {
      return null;
    }
    Advance advance = receiver.time().advance();
    boolean waitsForUs =
        advance != null
            && federate.time().isRegulating()
            && federate
                .time()
                .bound(Inbox.NEVER, Bound.INITIAL)
                .admits(receiver.inbox().earliest());
    return waitsForUs ? null : receiver;
  }

  /** Throws if this federate has filled a receiver's inbox to twice the limit. */
  public void checkRoom() {
    Federate receiver = fullReceiver();
    if (receiver != null && receiver.inbox().bytes() > 2 * limitBytes) {
      throw RTI_INTERNAL_ERROR.because(
          "the message was not sent: %s waits for '%s' already, which is twice the executive's limit; let time advance first"
              .formatted(Sizes.format(receiver.inbox().bytes()), receiver.name()));
    }
  }
}
