package tactus.core.object;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.Definitions;
import tactus.core.federate.KnownObject;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.Message;
import tactus.core.federation.ObjectInstance;
import tactus.core.federation.Retractable;
import tactus.core.federation.Statistics;
import tactus.core.federation.View;
import tactus.core.model.Attribute;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.model.Order;
import tactus.core.model.Switch;
import tactus.core.region.Extent;
import tactus.core.region.Region;
import tactus.core.wire.Checked;
import tactus.core.wire.Delivery;
import tactus.core.wire.Edition;
import tactus.core.wire.Handles;
import tactus.core.wire.Retraction;
import tactus.core.wire.Send;
import tactus.core.wire.Stamp;
import tactus.core.wire.Values;

/** Takes interactions, updates and removals from their sender to each receiver's inbox. */
public final class Router {
  private final Federation federation;
  private final Visibility visibility;
  private final Retractions retractions;
  private final Audiences audiences;

  public Router(Federation federation, Visibility visibility, Retractions retractions) {
    this.federation = federation;
    this.visibility = visibility;
    this.retractions = retractions;
    this.audiences = new Audiences(federation);
  }

  /**
   * Checks and routes a send, and returns its retraction handle if it went in timestamp order.
   *
   * @param checked what librti found when it checked the send, or null from any other client
   */
  public @Nullable Retraction send(Federate sender, Send send, @Nullable Checked checked) {
    boolean ordered = sender.state().checkSend(send, checked == null || checked.isOrdered());
    sender.pressure().checkRoom();
    Stamp stamp =
        send.timed()
            ? stamp(sender, send.time(), ordered, checked == null ? 0 : checked.retractionNumber())
            : null;
    Retractable retractable = retractions.track(sender, stamp);
    BitSet served = checked == null || ordered ? null : checked.multicastTo();
    if (send.kind() == Send.Kind.UPDATE) {
      routeUpdate(sender.view(send.target()), send, stamp, retractable, served);
    } else {
      routeInteraction(sender, send, stamp, retractable, served);
    }
    federation.changes().chargeFullTo(sender);
    return stamp == null ? null : stamp.retraction();
  }

  Stamp stamp(Federate sender, long time, boolean ordered, long givenNumber) {
    Retraction retraction =
        ordered
            ? new Retraction(
                sender.handle(),
                (int) federation.nextSerial(),
                sender.state().numberMessage(givenNumber))
            : null;
    return new Stamp(federation.timeKind().checkTime(time), retraction);
  }

  /** Routes the removal of an instance that its sender has just forgotten. */
  void routeRemoval(View former, byte[] tag, @Nullable Stamp stamp) {
    Federate sender = former.federate();
    Retractable retractable = retractions.track(sender, stamp);
    if (retractable != null) {
      retractable.setDeletion(new Retractable.Deletion(former.instance(), former.known()));
    }
    Delivery removal = Delivery.removal(former.instance().handle(), tag, sender.handle(), stamp);
    Message message = message(sender, removal, null, retractable);
    for (View view : List.copyOf(former.instance().views())) {
      view.federate().inbox().post(message, view, removal);
    }
  }

  /**
   * Removes the instances of a resigning federate. What it sent before is still owed, so each
   * removal waits behind the last update of that instance in the receiver's queue.
   */
  void routeRemovalsOnResign(Federate sender, List<ObjectInstance> instances) {
    for (Federate receiver : instances.isEmpty() ? List.<Federate>of() : federation.federates()) {
      Map<Integer, Long> lastUpdates = new LinkedHashMap<>();
      receiver
          .inbox()
          .timestamped()
          .filter(each -> each.sent().producer() == sender.handle())
          .forEach(each -> lastUpdates.merge(each.sent().object(), each.timestamp(), Math::max));
      for (ObjectInstance instance : instances) {
        View view = receiver.findView(instance.handle());
        if (view != null) {
          Delivery removal =
              Delivery.removal(instance.handle(), Send.NO_TAG, sender.handle(), null);
          Long last = lastUpdates.get(instance.handle());
          Message message =
              new Message(
                  removal,
                  null,
                  last != null,
                  last == null ? 0 : last,
                  sender.name(),
                  federation.nextSerial(),
                  null);
          receiver.inbox().post(message, view, removal);
        }
      }
    }
  }

  private void routeInteraction(
      Federate sender,
      Send send,
      @Nullable Stamp stamp,
      @Nullable Retractable retractable,
      @Nullable BitSet served) {
    InteractionClass sentClass = Definitions.interactionClass(federation.model(), send.target());
    int transportation =
        sender
            .state()
            .interactionChoices()
            .transportation(send.target(), sentClass.transportation());
    int target = send.kind() == Send.Kind.DIRECTED ? send.scope()[0] : Handles.INVALID;
    List<Extent> regions =
        send.kind() == Send.Kind.REGIONAL
            ? sender.state().regions().get(send.scope()).stream().map(Region::extent).toList()
            : null;
    Delivery sent =
        Delivery.interaction(
            send.target(),
            target,
            send.values(),
            send.tag(),
            transportation,
            sender.handle(),
            stamp);
    Message message = message(sender, sent, regions, retractable);
    sender.statistics().sentInteraction(sent);
    if (target != Handles.INVALID) {
      for (View view : sender.view(target).instance().views()) {
        Federate receiver = view.federate();
        if (receiver != sender && receiver.recipient().edition() == Edition.HLA4) {
          receiver.inbox().post(message, view, message.wantedBy(receiver, view));
        }
      }
      return;
    }
    for (Federate receiver : audiences.of(sentClass)) {
      if (receiver != sender && (served == null || !served.get(receiver.handle()))) {
        receiver.inbox().post(message, null, message.wantedBy(receiver, null));
      }
    }
  }

  /** Attributes that differ in order or transportation travel as separate messages (6.10). */
  private void routeUpdate(
      View owner,
      Send send,
      @Nullable Stamp stamp,
      @Nullable Retractable retractable,
      @Nullable BitSet served) {
    visibility.rediscover(owner.instance());
    ObjectClass objectClass = owner.knownClass();
    KnownObject known = owner.known();
    boolean orderMatters = stamp != null && stamp.sentInTimestampOrder();
    Values left = send.values();
    Statistics statistics = owner.federate().statistics();
    statistics.updated(owner);
    long countedTransportations = 0;
    while (!left.isEmpty()) {
      Attribute first = Definitions.attribute(objectClass, left.handles()[0]);
      int transportation = known.transportation(first);
      Order order = known.order(first);
      IntPredicate alike =
          handle -> {
            Attribute other = Definitions.attribute(objectClass, handle);
            return known.transportation(other) == transportation
                && (!orderMatters || known.order(other) == order);
          };
      if ((countedTransportations & 1L << transportation) == 0) {
        countedTransportations |= 1L << transportation;
        statistics.count(
            Statistics.Event.UPDATE_SENT, transportation, owner.instance().registeredClass());
      }
      Values together = left.retain(alike);
      boolean ordered = orderMatters && order == Order.TIMESTAMP;
      Stamp theirStamp = stamp == null || ordered ? stamp : new Stamp(stamp.time(), null);
      Delivery update =
          Delivery.reflection(
              send.target(),
              together,
              send.tag(),
              transportation,
              owner.federate().handle(),
              theirStamp);
      reflect(owner, message(owner.federate(), update, null, ordered ? retractable : null), served);
      left = together == left ? Values.NONE : left.retain(alike.negate());
    }
  }

  /**
   * Routes an update. The federates in {@code served} are left out, as they have had it by
   * multicast.
   */
  private void reflect(View owner, Message message, @Nullable BitSet served) {
    List<View> views = owner.instance().views();
    for (int i = 0; i < views.size(); i++) {
      View view = views.get(i);
      if (view == owner || (served != null && served.get(view.federate().handle()))) {
        continue;
      }
      Federate receiver = view.federate();
      Delivery inScope = message.wantedBy(receiver, view);
      Delivery due =
          inScope == null || view.scope().limits().isEmpty() ? inScope : reduceRate(view, inScope);
      if (receiver.inbox().matchesLate(message)) {
        for (Message part : byRegions(owner, message, notDropped(message, view, due))) {
          receiver.inbox().post(part, view, part.wantedLate(receiver, view));
        }
      } else if (due != null && receiver.isOn(Switch.CONVEY_REGION_DESIGNATOR_SETS)) {
        for (Message part : byRegions(owner, message, IntStream.of(due.values().handles()))) {
          receiver.inbox().post(part, view, part.conveyed(part.sent(), receiver));
        }
      } else {
        receiver.inbox().post(message, view, due);
      }
    }
  }

  /** Returns an update's attributes, less those that were dropped to keep to a rate. */
  private static IntStream notDropped(Message update, View view, @Nullable Delivery due) {
    BitSet dropped = (BitSet) view.scope().attributes().clone();
    if (due != null) {
      IntStream.of(due.values().handles()).forEach(dropped::clear);
    }
    return IntStream.of(update.sent().values().handles()).filter(each -> !dropped.get(each));
  }

  /** Only what is sent best-effort may be dropped to keep to a rate. */
  private @Nullable Delivery reduceRate(View view, Delivery update) {
    if (requireNonNull(federation.model().transportation(update.transportation())).reliable()) {
      return update;
    }
    long now = federation.nowNanos();
    BitSet due = new BitSet();
    IntStream.of(update.values().handles())
        .filter(each -> view.takeTurn(each, now))
        .forEach(due::set);
    return Message.retain(update, due::get);
  }

  /** A message has one set of regions, so attributes that have others travel apart. */
  private List<Message> byRegions(View owner, Message update, IntStream attributes) {
    Map<Optional<List<Extent>>, BitSet> groups = new LinkedHashMap<>();
    attributes.forEach(
        attribute ->
            groups
                .computeIfAbsent(
                    Optional.ofNullable(owner.updateExtents(attribute)), unused -> new BitSet())
                .set(attribute));
    List<Message> parts = new ArrayList<>();
    groups.forEach(
        (extents, group) -> {
          Delivery part = requireNonNull(Message.retain(update.sent(), group::get));
          parts.add(message(owner.federate(), part, extents.orElse(null), update.retractable()));
        });
    return parts;
  }

  private Message message(
      Federate sender,
      Delivery sent,
      @Nullable List<Extent> regions,
      @Nullable Retractable retractable) {
    Stamp stamp = sent.stamp();
    boolean ordered = stamp != null && stamp.sentInTimestampOrder();
    return new Message(
        sent,
        regions,
        ordered,
        stamp == null ? 0 : stamp.time(),
        sender.name(),
        federation.nextSerial(),
        retractable);
  }
}
