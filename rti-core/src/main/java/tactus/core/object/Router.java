package tactus.core.object;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.Definitions;
import tactus.core.federate.KnownObject;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.Message;
import tactus.core.model.Attribute;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.model.Order;
import tactus.core.model.Transportation;
import tactus.core.wire.Checked;
import tactus.core.wire.Delivery;
import tactus.core.wire.Retraction;
import tactus.core.wire.Send;
import tactus.core.wire.Stamp;
import tactus.core.wire.Values;

/** Takes interactions, updates and removals from their sender to each receiver's inbox. */
public final class Router {
  private final Federation federation;
  private long lastSerial;

  public Router(Federation federation) {
    this.federation = federation;
  }

  /**
   * Checks and routes a send, and returns its retraction handle if it went in timestamp order.
   *
   * @param checked what librti found when it checked the send, or null from any other client
   */
  public @Nullable Retraction send(Federate sender, Send send, @Nullable Checked checked) {
    boolean ordered = sender.state().checkSend(send, checked == null || checked.isOrdered());
    Stamp stamp =
        send.timed()
            ? stamp(sender, send.time(), ordered, checked == null ? 0 : checked.retractionNumber())
            : null;
    if (send.interaction()) {
      routeInteraction(sender, send, stamp);
    } else {
      routeUpdate(sender, send, stamp);
    }
    return stamp == null ? null : stamp.retraction();
  }

  Stamp stamp(Federate sender, long time, boolean ordered, long chosenNumber) {
    Retraction retraction =
        ordered
            ? new Retraction(
                sender.handle(), (int) ++lastSerial, sender.numberMessage(chosenNumber))
            : null;
    return new Stamp(federation.timeKind().checkTime(time), retraction);
  }

  void routeRemoval(Federate sender, int object, byte[] tag, @Nullable Stamp stamp) {
    Delivery removal = removal(sender, object, tag, stamp);
    for (Federate receiver : federation.federates()) {
      KnownObject known = receiver.state().objects().find(object);
      if (known != null && receiver != sender) {
        post(sender, receiver, removal, known);
      }
    }
  }

  /**
   * Removes the instances of a resigning federate. What it sent before is still owed, so each
   * removal waits behind the last update of that instance in the receiver's queue.
   */
  void routeRemovalsOnResign(Federate sender, List<KnownObject> objects) {
    for (Federate receiver : federation.federates()) {
      if (receiver == sender) {
        continue;
      }
      Map<KnownObject, Long> lastUpdates = new HashMap<>();
      receiver
          .inbox()
          .timestamped()
          .filter(each -> each.object() != null && each.delivery().producer() == sender.handle())
          .forEach(each -> lastUpdates.merge(each.object(), each.timestamp(), Math::max));
      for (KnownObject object : objects) {
        KnownObject known = receiver.state().objects().find(object.handle());
        Delivery removal = removal(sender, object.handle(), new byte[0], null);
        Long last = lastUpdates.get(known);
        if (last != null) {
          receiver.inbox().enqueue(new Message(removal, known, last, sender.name(), ++lastSerial));
        } else if (known != null) {
          receiver.inbox().offer(removal, known);
        }
      }
    }
  }

  private static Delivery removal(Federate sender, int object, byte[] tag, @Nullable Stamp stamp) {
    return new Delivery(
        Delivery.Kind.REMOVAL,
        object,
        Values.NONE,
        tag,
        Transportation.RELIABLE.handle(),
        sender.handle(),
        stamp,
        false);
  }

  private void routeInteraction(Federate sender, Send send, @Nullable Stamp stamp) {
    InteractionClass sentClass = Definitions.interactionClass(federation.model(), send.target());
    Delivery sent = delivery(sender, send, send.values(), sentClass.transportation(), stamp);
    List<Federate> federates = federation.federates();
    for (int i = 0; i < federates.size(); i++) {
      Federate receiver = federates.get(i);
      Delivery wanted =
          receiver == sender ? null : receiver.subscriptions().interaction(sent, sentClass);
      if (wanted != null) {
        post(sender, receiver, wanted, null);
      }
    }
  }

  /** Attributes that differ in order or transportation travel as separate messages (6.10). */
  private void routeUpdate(Federate sender, Send send, @Nullable Stamp stamp) {
    ObjectClass objectClass = sender.state().classOf(sender.state().objects().get(send.target()));
    boolean orderMatters = stamp != null && stamp.sentInTimestampOrder();
    Values left = send.values();
    while (!left.isEmpty()) {
      Attribute first = Definitions.attribute(objectClass, left.handles()[0]);
      IntPredicate alike =
          handle -> {
            Attribute other = Definitions.attribute(objectClass, handle);
            return other.transportation().handle() == first.transportation().handle()
                && (!orderMatters || other.order() == first.order());
          };
      Values together = left.retain(alike);
      Stamp theirStamp =
          stamp != null && first.order() == Order.RECEIVE ? new Stamp(stamp.time(), null) : stamp;
      reflect(sender, delivery(sender, send, together, first.transportation(), theirStamp));
      left = together == left ? Values.NONE : left.retain(alike.negate());
    }
  }

  private void reflect(Federate sender, Delivery update) {
    List<Federate> federates = federation.federates();
    for (int i = 0; i < federates.size(); i++) {
      Federate receiver = federates.get(i);
      KnownObject known =
          receiver == sender ? null : receiver.state().objects().find(update.target());
      Delivery wanted = known == null ? null : receiver.subscriptions().reflection(update, known);
      if (wanted != null) {
        post(sender, receiver, wanted, known);
      }
    }
  }

  private static Delivery delivery(
      Federate sender,
      Send send,
      Values values,
      Transportation transportation,
      @Nullable Stamp stamp) {
    return new Delivery(
        send.interaction() ? Delivery.Kind.INTERACTION : Delivery.Kind.REFLECTION,
        send.target(),
        values,
        send.tag(),
        transportation.handle(),
        sender.handle(),
        stamp,
        false);
  }

  private void post(
      Federate sender, Federate receiver, Delivery delivery, @Nullable KnownObject object) {
    Stamp stamp = delivery.stamp();
    if (stamp != null && stamp.sentInTimestampOrder() && receiver.time().isConstrained()) {
      receiver
          .inbox()
          .enqueue(new Message(delivery, object, stamp.time(), sender.name(), lastSerial));
    } else {
      receiver.inbox().offer(delivery, object);
    }
  }
}
