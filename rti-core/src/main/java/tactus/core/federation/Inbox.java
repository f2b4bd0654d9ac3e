package tactus.core.federation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.Definitions;
import tactus.core.federate.KnownObject;
import tactus.core.logicaltime.Bound;
import tactus.core.wire.Delivery;
import tactus.core.wire.Stamp;

/** The messages that the executive holds for one federate until its time allows them. */
public final class Inbox {
  /** Stands for the timestamp of a message that is not there: later than any time. */
  public static final long NEVER = Long.MAX_VALUE;

  private final Federate federate;
  private final Queue<Message> timestampOrder = new PriorityQueue<>();
  private final Queue<Message> receiveOrder = new ArrayDeque<>();

  /** What a new message may be stamped with and not lie in the federate's past. */
  private Bound future = Bound.INITIAL;

  Inbox(Federate federate) {
    this.federate = federate;
  }

  public Bound future() {
    return future;
  }

  public void setFuture(Bound future) {
    this.future = future;
  }

  /** Queues a message for timestamp order. */
  public void enqueue(Message message) {
    if (!future.admits(message.timestamp())) {
      throw new IllegalStateException(
          "a message from " + message.sender() + " lies in the past of " + federate.name());
    }
    timestampOrder.add(message);
  }

  /** Delivers a message in receive order, now or when the federate next advances. */
  public void offer(Delivery delivery, @Nullable KnownObject object) {
    if (federate.time().acceptsReceiveOrder()) {
      deliver(delivery);
    } else {
      receiveOrder.add(new Message(delivery, object, 0, "", 0));
    }
  }

  public boolean hasTimestamped() {
    while (!timestampOrder.isEmpty() && timestampOrder.element().isVoid()) {
      timestampOrder.remove();
    }
    return !timestampOrder.isEmpty();
  }

  /** Returns the earliest queued timestamp, or {@link #NEVER}. */
  public long earliest() {
    return hasTimestamped() ? timestampOrder.element().timestamp() : NEVER;
  }

  /** Returns the timestamp-order queue, in no particular order. */
  public Stream<Message> timestamped() {
    return timestampOrder.stream();
  }

  /** Delivers the earliest queued message, which must exist. */
  public void deliverEarliest() {
    Delivery delivery = timestampOrder.remove().delivery();
    Stamp stamp = delivery.stamp();
    boolean ordered = stamp != null && federate.time().isConstrained();
    deliver(ordered ? delivery.inTimestampOrder() : delivery);
  }

  /** Delivers the receive-order messages that were held, if the federate now accepts them. */
  public void releaseReceiveOrder() {
    while (!receiveOrder.isEmpty() && federate.time().acceptsReceiveOrder()) {
      Message message = receiveOrder.remove();
      if (!message.isVoid()) {
        deliver(message.delivery());
      }
    }
  }

  /** Drops from the waiting messages whatever the federate no longer subscribes to. */
  public void applySubscriptions() {
    for (Queue<Message> queue : List.of(timestampOrder, receiveOrder)) {
      List<Message> waiting = List.copyOf(queue);
      queue.clear();
      for (Message message : waiting) {
        Delivery wanted = stillWanted(message);
        if (wanted != null) {
          queue.add(message.with(wanted));
        }
      }
    }
  }

  private @Nullable Delivery stillWanted(Message message) {
    Delivery delivery = message.delivery();
    Subscriptions subscriptions = federate.subscriptions();
    return switch (delivery.kind()) {
      case REMOVAL -> delivery;
      case REFLECTION -> subscriptions.reflection(delivery, requireNonNull(message.object()));
      case INTERACTION ->
          subscriptions.interaction(
              delivery, Definitions.interactionClass(federate.state().model(), delivery.target()));
    };
  }

  private void deliver(Delivery delivery) {
    federate.recipient().send(delivery);
    if (delivery.kind() == Delivery.Kind.REMOVAL) {
      federate.state().objects().forget(delivery.target());
    }
  }
}
