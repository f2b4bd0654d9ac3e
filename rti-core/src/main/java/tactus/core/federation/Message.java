package tactus.core.federation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import tactus.core.model.Switch;
import tactus.core.region.Extent;
import tactus.core.wire.Delivery;
import tactus.core.wire.Values;

/**
 * A message as it was sent, which all its receivers share.
 *
 * @param regions where an interaction was sent; null for the default region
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
      case INTERACTION -> {
        Delivery wanted = receiver.subscriptions().interaction(sent, regions);
        yield wanted != null
                && regions != null
                && receiver.isOn(Switch.CONVEY_REGION_DESIGNATOR_SETS)
            ? wanted.conveying(Extent.convey(regions))
            : wanted;
      }
      case REFLECTION -> retain(sent, requireNonNull(view).scope().attributes()::get);
      case DIRECTED -> receiver.subscriptions().directed(sent, requireNonNull(view).known());
      case REMOVAL -> sent;
    };
  }

  /** Returns a reflection with only some of its attributes, or null if that leaves none. */
  public static @Nullable Delivery retain(Delivery reflection, IntPredicate attributes) {
    Values values = reflection.values().retain(attributes);
    return values.isEmpty() ? null : reflection.narrowed(reflection.interactionClass(), values);
  }
}
