package tactus.core.federation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.Definitions;
import tactus.core.model.ObjectClass;
import tactus.core.model.Switch;
import tactus.core.region.Extent;
import tactus.core.wire.Delivery;
import tactus.core.wire.Values;

/**
 * A message as it was sent, which all its receivers share.
 *
 * @param regions where it was sent, or null for the default region. An update has them only where
 *     they are conveyed, or matched late.
 * @param ordered whether it waits in a constrained receiver's timestamp-order queue
 * @param timestamp its place in that queue
 * @param serial counts the messages of the whole federation in the order that they were sent
 */
public record Message(
    Delivery sent,
    @Nullable List<Extent> regions,
    boolean ordered,
    long timestamp,
    String sender,
    long serial,
    @Nullable Retractable retractable) {

  /**
   * Returns what a federate wants of it as things stand, or null for nothing.
   *
   * @param view the federate's view of the instance that it is about, if it is about one
   */
  public @Nullable Delivery wantedBy(Federate receiver, @Nullable View view) {
    return switch (sent.kind()) {
      case INTERACTION -> conveyed(receiver.subscriptions().interaction(sent, regions), receiver);
      case REFLECTION -> retain(sent, requireNonNull(view).scope().attributes()::get);
      case DIRECTED -> receiver.subscriptions().directed(sent, requireNonNull(view).known());
      case REMOVAL -> sent;
    };
  }

  /**
   * Returns what a federate's subscriptions let through of a message that has waited. An update is
   * matched as it was sent: its attributes may have other regions by now, or no owner.
   */
  public @Nullable Delivery wantedLate(Federate receiver, @Nullable View view) {
    if (view == null
        || sent.kind() != Delivery.Kind.REFLECTION
        || view.instance().rtiOwner() != null) {
      return wantedBy(receiver, view);
    }
    Subscriptions subscriptions = receiver.subscriptions();
    Map<Integer, Subscription> subscribed = subscriptions.attributes(view.known().knownClass());
    ObjectClass registered =
        requireNonNull(receiver.state().model().objectClass(view.instance().registeredClass()));
    IntPredicate matches =
        attribute -> {
          Subscription subscription = subscribed.get(attribute);
          Set<Integer> dimensions = Definitions.attribute(registered, attribute).dimensions();
          return subscription != null
              && subscriptions.match(subscription, regions, dimensions) != null;
        };
    return conveyed(retain(sent, matches), receiver);
  }

  /** Adds the regions to what a federate is to get, if it has them conveyed. */
  public @Nullable Delivery conveyed(@Nullable Delivery wanted, Federate receiver) {
    return wanted != null && regions != null && receiver.isOn(Switch.CONVEY_REGION_DESIGNATOR_SETS)
        ? wanted.conveying(Extent.convey(regions))
        : wanted;
  }

  /** Returns a reflection with only some of its attributes, or null if that leaves none. */
  public static @Nullable Delivery retain(Delivery reflection, IntPredicate attributes) {
    Values values = reflection.values().retain(attributes);
    return values.isEmpty() ? null : reflection.narrowed(reflection.interactionClass(), values);
  }
}
