package tactus.core.federation;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import java.util.ArrayDeque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tactus.core.logicaltime.Bound;
import tactus.core.model.Switch;
import tactus.core.region.Extent;
import tactus.core.saved.SavedFederate;
import tactus.core.saved.SavedMessage;
import tactus.core.wire.Callback;
import tactus.core.wire.Delivery;
import tactus.core.wire.Edition;
import tactus.core.wire.Retraction;

/** The messages that the executive holds for one federate until its time allows them. */
public final class Inbox {
  /** Stands for the timestamp of a message that is not there: later than any time. */
  public static final long NEVER = Long.MAX_VALUE;

  /**
   * A message that waits.
   *
   * @param wanted what the federate is to get of it; null if nothing, unless it subscribes in time
   * @param ordered whether it waits for its timestamp, and not just for an advance
   */
  private record Entry(
      Message message, @Nullable View view, @Nullable Delivery wanted, boolean ordered)
      implements Comparable<Entry> {

    /** Equal timestamps go by sender name and then sending order, so that runs repeat. */
    @Override
    public int compareTo(Entry other) {
      if (message.timestamp() != other.message.timestamp()) {
        return Long.compare(message.timestamp(), other.message.timestamp());
      }
      int bySender = message.sender().compareTo(other.message.sender());
      return bySender != 0 ? bySender : Long.compare(message.serial(), other.message.serial());
    }

    long bytes() {
      return (long) message.sent().values().size() + message.sent().tag().length;
    }

    boolean isVoid() {
      Retractable retractable = message.retractable();
      return (view != null && view.hasEnded())
          || (retractable != null && retractable.isRetracted());
    }
  }

  /** What the executive keeps for a message that waits, beside its tag and its values. */
  private static final int BYTES_PER_MESSAGE = 400;

  private final Federate federate;
  private final Changes changes;
  private final Queue<Entry> timestampOrder = new PriorityQueue<>();
  private final Queue<Entry> receiveOrder = new ArrayDeque<>();

  /** Timestamped, not subscribed to, and kept only because subscriptions are evaluated late. */
  private final Queue<Entry> unwanted = new PriorityQueue<>();

  /** The lowest timestamp that a new message may have without lying in the federate's past. */
  private Bound future = Bound.INITIAL;

  /** The size of the tags and values in the timestamp-order queue. */
  private long timestampedBytes;

  /** The size of the tags and values of the receive-order and the unwanted messages. */
  private long otherBytes;

  Inbox(Federate federate, Changes changes) {
    this.changes = changes;
    this.federate = federate;
  }

  public Bound future() {
    return future;
  }

  public void setFuture(Bound future) {
    this.future = future;
    dropUnwantedBefore(future);
  }

  /** Returns whether a message waits that only a change of subscriptions would let through. */
  public boolean hasUnwanted() {
    return !unwanted.isEmpty();
  }

  public void dropUnwantedBefore(Bound bound) {
    while (!unwanted.isEmpty() && !bound.admits(unwanted.element().message().timestamp())) {
      otherBytes -= unwanted.remove().bytes();
    }
  }

  /**
   * Delivers a message now, or keeps it until it is due.
   *
   * @param view the federate's view of the instance that it is about, if it is about one
   * @param wanted what the federate's subscriptions let through, which may be nothing
   */
  public void post(Message message, @Nullable View view, @Nullable Delivery wanted) {
    if ((wanted == null && !evaluatesLate()) || federate.pressure().drops(message.sent())) {
      return;
    }
    boolean ordered = waitsForItsTime(message);
    if (ordered && !future.admits(message.timestamp())) {
      if (wanted == null) {
        // In a sealed topology a federate does not wait for those that it wants nothing from.
        return;
      }
      throw new IllegalStateException(
          "a message from " + message.sender() + " lies in the past of " + federate.name());
    }
    if (ordered || !acceptsReceiveOrder()) {
      add(new Entry(message, view, wanted, ordered));
      if (federate.pressure().slowsSenderOf(message.sent())) {
        changes.noteFull(federate);
      }
    } else if (wanted != null) {
      deliver(message, view, wanted);
    }
  }

  /** Returns whether a message would wait here, and be matched again as subscriptions change. */
  public boolean matchesLate(Message message) {
    return evaluatesLate() && (waitsForItsTime(message) || !acceptsReceiveOrder());
  }

  public boolean hasTimestamped() {
    while (!timestampOrder.isEmpty() && timestampOrder.element().isVoid()) {
      timestampedBytes -= timestampOrder.remove().bytes();
    }
    return !timestampOrder.isEmpty();
  }

  /** Returns the earliest queued timestamp, or {@link #NEVER}. */
  public long earliest() {
    return hasTimestamped() ? timestampOrder.element().message().timestamp() : NEVER;
  }

  /** Returns the length of the timestamp-order queue, which may count some that were retracted. */
  public int timestampOrderLength() {
    return timestampOrder.size();
  }

  public int receiveOrderLength() {
    return receiveOrder.size();
  }

  /** Returns about how much memory its messages take. */
  public long bytes() {
    long count = (long) timestampOrder.size() + receiveOrder.size() + unwanted.size();
    return timestampedBytes + otherBytes + count * BYTES_PER_MESSAGE;
  }

  /** Returns whether the timestamp-order queue is past either limit. */
  public boolean holdsMoreThan(int messages, long bytes) {
    return timestampOrder.size() > messages || timestampedBytes > bytes;
  }

  /** Returns the timestamp-order queue, in no particular order. */
  public Stream<Message> timestamped() {
    return due(timestampOrder);
  }

  public Stream<Message> inReceiveOrder() {
    return due(receiveOrder);
  }

  /** Delivers the earliest queued message, which must exist. */
  public void deliverEarliest() {
    Entry entry = timestampOrder.remove();
    timestampedBytes -= entry.bytes();
    changes.note(federate);
    Delivery wanted = requireNonNull(entry.wanted());
    boolean ordered = wanted.stamp() != null && federate.time().isConstrained();
    deliver(entry.message(), entry.view(), ordered ? wanted.inTimestampOrder() : wanted);
  }

  /** Delivers the receive-order messages that were held, if the federate now accepts them. */
  public void releaseReceiveOrder() {
    while (!receiveOrder.isEmpty() && acceptsReceiveOrder()) {
      Entry entry = receiveOrder.remove();
      otherBytes -= entry.bytes();
      Delivery wanted = entry.wanted();
      if (wanted != null && !entry.isVoid()) {
        deliver(entry.message(), entry.view(), wanted);
      }
    }
  }

  /**
   * Brings the waiting messages into line with the subscriptions.
   *
   * @param reduced whether a subscription has ended. New ones affect waiting messages only if
   *     subscriptions are evaluated late.
   */
  public void applySubscriptions(boolean reduced) {
    boolean late = evaluatesLate();
    if (!reduced && !late) {
      return;
    }
    List<Entry> waiting = entries().toList();
    List.of(timestampOrder, receiveOrder, unwanted).forEach(Queue::clear);
    timestampedBytes = 0;
    otherBytes = 0;
    for (Entry entry : waiting) {
      Delivery wanted =
          late ? entry.message().wantedLate(federate, entry.view()) : stillWanted(entry);
      if (wanted != null || late) {
        add(new Entry(entry.message(), entry.view(), wanted, entry.ordered()));
      }
    }
  }

  void save(SavedFederate.Builder saved) {
    saved.setFuture(future.save());
    for (Entry entry : entries().toList()) {
      Message message = entry.message();
      Delivery wanted = entry.wanted();
      List<Extent> regions = message.regions();
      saved.addMessages(
          SavedMessage.newBuilder()
              .setSent(message.sent().toBytes())
              .setWanted(wanted == null ? ByteString.EMPTY : wanted.toBytes())
              .setTimestampOrder(entry.ordered())
              .setTimestamp(message.timestamp())
              .setSender(message.sender())
              .setSerial(message.serial())
              .setHasRegions(regions != null)
              .addAllRegions(
                  regions == null ? List.of() : regions.stream().map(Extent::save).toList()));
    }
  }

  public void restore(
      SavedFederate saved, Function<Retraction, @Nullable Retractable> retractables) {
    future = Bound.restore(saved.getFuture());
    for (SavedMessage each : saved.getMessagesList()) {
      Delivery sent = (Delivery) Callback.fromBytes(each.getSent());
      if (sent.kind() == Delivery.Kind.DIRECTED
          && federate.recipient().edition() == Edition.EVOLVED) {
        // A restore can give a 2010 federate the queue of an HLA 4 one, but 2010 has no such
        // callback.
        continue;
      }
      Retraction retraction = sent.retraction();
      Message message =
          new Message(
              sent,
              each.getHasRegions()
                  ? each.getRegionsList().stream().map(Extent::restore).toList()
                  : null,
              each.getTimestampOrder(),
              each.getTimestamp(),
              each.getSender(),
              each.getSerial(),
              retraction == null ? null : retractables.apply(retraction));
      Delivery wanted =
          each.getWanted().isEmpty() ? null : (Delivery) Callback.fromBytes(each.getWanted());
      add(new Entry(message, federate.findView(sent.object()), wanted, each.getTimestampOrder()));
    }
  }

  private Stream<Entry> entries() {
    return Stream.of(timestampOrder, receiveOrder, unwanted)
        .flatMap(Queue::stream)
        .filter(entry -> !entry.isVoid());
  }

  private static Stream<Message> due(Queue<Entry> queue) {
    return queue.stream()
        .filter(entry -> entry.wanted() != null && !entry.isVoid())
        .map(Entry::message);
  }

  private void add(Entry entry) {
    if (!entry.ordered()) {
      receiveOrder.add(entry);
      otherBytes += entry.bytes();
    } else if (entry.wanted() == null) {
      unwanted.add(entry);
      changes.noteUnwanted();
      otherBytes += entry.bytes();
    } else {
      timestampOrder.add(entry);
      timestampedBytes += entry.bytes();
      if (federate.time().advance() != null
          && timestampOrder.element().message().timestamp() == entry.message().timestamp()) {
        changes.note(federate);
      }
    }
  }

  private boolean waitsForItsTime(Message message) {
    return message.ordered() && federate.time().isConstrained();
  }

  private boolean evaluatesLate() {
    return federate.isOn(Switch.DELAY_SUBSCRIPTION_EVALUATION);
  }

  private boolean acceptsReceiveOrder() {
    return federate.time().acceptsReceiveOrder() && !federate.isFrozen();
  }

  /** Regions were matched when it was sent, so only the classes and attributes count now. */
  private @Nullable Delivery stillWanted(Entry entry) {
    Delivery wanted = requireNonNull(entry.wanted());
    Subscriptions subscriptions = federate.subscriptions();
    View view = entry.view();
    if (view == null) {
      return subscriptions.interaction(wanted, null);
    }
    return switch (wanted.kind()) {
      case REFLECTION ->
          Message.retain(wanted, subscriptions.attributes(view.known().knownClass())::containsKey);
      case DIRECTED -> subscriptions.directed(wanted, view.known());
      default -> wanted;
    };
  }

  private void deliver(Message message, @Nullable View view, Delivery wanted) {
    federate.send(wanted);
    federate.statistics().received(message.sent(), view);
    Retractable retractable = message.retractable();
    if (retractable != null) {
      retractable.addReceiver(federate.handle());
    }
    if (view != null && wanted.kind() == Delivery.Kind.REMOVAL) {
      federate.forget(view);
    }
  }
}
