package tactus.core.object;

import static java.util.Objects.requireNonNull;
import static tactus.core.exception.ExceptionName.INVALID_MESSAGE_RETRACTION_HANDLE;
import static tactus.core.exception.ExceptionName.MESSAGE_CAN_NO_LONGER_BE_RETRACTED;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.BitSets;
import tactus.core.federate.KnownObject;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.Inbox;
import tactus.core.federation.MisroutedCallException;
import tactus.core.federation.Retractable;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.RequestRetraction;
import tactus.core.ordered.Ordered;
import tactus.core.saved.SavedFederation;
import tactus.core.saved.SavedRetractable;
import tactus.core.wire.Retraction;
import tactus.core.wire.Stamp;

/** Remembers the messages that may still be retracted, and retracts them (8.21, 8.22). */
public final class Retractions {
  private final Federation federation;
  private final Visibility visibility;
  private final Map<Integer, Outstanding> bySender = new LinkedHashMap<>();

  private static final class Outstanding {
    final Map<Long, Retractable> byNumber = new LinkedHashMap<>();
    final Queue<Retractable> byTime =
        new PriorityQueue<>(Comparator.comparingLong(Retractable::timestamp));
  }

  public Retractions(Federation federation, Visibility visibility) {
    this.federation = federation;
    this.visibility = visibility;
  }

  public void serve(Federate federate, CallRequest call) {
    switch (call.getCallRequestCase()) {
      case RETRACTREQUEST ->
          retract(federate, Retraction.of(call.getRetractRequest().getRetraction().getData()));
      default -> throw new MisroutedCallException(call);
    }
  }

  public void resigned(Federate federate) {
    bySender.remove(federate.handle());
  }

  public @Nullable Retractable find(Retraction handle) {
    Outstanding outstanding = bySender.get(handle.sender());
    return outstanding == null ? null : outstanding.byNumber.get(handle.number());
  }

  public void save(SavedFederation.Builder saved) {
    for (Outstanding outstanding : bySender.values()) {
      for (Retractable each : outstanding.byNumber.values()) {
        SavedRetractable.Builder entry =
            saved
                .addRetractablesBuilder()
                .setSender(each.handle().sender())
                .setSerial(each.handle().serial())
                .setNumber(each.handle().number())
                .setTimestamp(each.timestamp())
                .addAllDeliveredTo(each.deliveredTo());
        Retractable.Deletion deletion = each.deletion();
        if (deletion != null) {
          entry.setDeleted(deletion.instance().save()).setDeletedAsKnown(deletion.asKnown().save());
        }
      }
    }
  }

  public void restore(SavedFederation saved) {
    for (SavedRetractable each : saved.getRetractablesList()) {
      Retractable retractable =
          add(
              new Retraction(each.getSender(), each.getSerial(), each.getNumber()),
              each.getTimestamp());
      retractable.deliveredTo().addAll(each.getDeliveredToList());
      if (each.hasDeleted()) {
        retractable.setDeletion(
            new Retractable.Deletion(
                federation.instances().findOrMake(each.getDeleted()),
                KnownObject.restore(each.getDeletedAsKnown())));
      }
    }
  }

  /** Returns the record of a new message, or null if it can never be retracted. */
  @Nullable Retractable track(Federate sender, @Nullable Stamp stamp) {
    Retraction handle = stamp == null ? null : stamp.retraction();
    if (stamp == null || handle == null) {
      return null;
    }
    forgetPassed(sender);
    return stamp.time() > boundOf(sender) ? add(handle, stamp.time()) : null;
  }

  private Retractable add(Retraction handle, long timestamp) {
    Retractable retractable = new Retractable(handle, timestamp);
    Outstanding outstanding =
        bySender.computeIfAbsent(handle.sender(), unused -> new Outstanding());
    outstanding.byNumber.put(handle.number(), retractable);
    outstanding.byTime.add(retractable);
    return retractable;
  }

  /** Drops the messages that the sender's bound has reached. */
  public void forgetPassed(Federate sender) {
    Outstanding outstanding = bySender.get(sender.handle());
    while (outstanding != null
        && !outstanding.byTime.isEmpty()
        && outstanding.byTime.element().timestamp() <= boundOf(sender)) {
      outstanding.byNumber.remove(outstanding.byTime.remove().handle().number());
    }
  }

  /** While advancing, a federate counts from the time it asked for, as when it sends. */
  private static long boundOf(Federate sender) {
    return sender.time().bound(Inbox.NEVER).time();
  }

  private void retract(Federate sender, @Nullable Retraction handle) {
    sender.time().checkRegulating();
    if (handle == null
        || handle.sender() != sender.handle()
        || handle.number() < 1
        || handle.number() > sender.state().lastRetractionNumber()) {
      throw INVALID_MESSAGE_RETRACTION_HANDLE.because(
          "the federate sent no message with that handle");
    }
    Retractable message = find(handle);
    if (message == null || message.timestamp() <= boundOf(sender)) {
      throw MESSAGE_CAN_NO_LONGER_BE_RETRACTED.because(
          "the message is retracted already, or is not later than "
              + federation.timeKind().format(boundOf(sender)));
    }
    Retractable.Deletion deletion = message.deletion();
    if (deletion != null && federation.instances().isNameInUse(deletion.instance().name())) {
      throw MESSAGE_CAN_NO_LONGER_BE_RETRACTED.because(
          "another instance is now named '" + deletion.instance().name() + "'");
    }
    message.retract();
    requireNonNull(bySender.get(sender.handle())).byNumber.remove(handle.number());
    Set<Integer> deliveredTo = Ordered.copyOf(message.deliveredTo());
    for (Federate receiver : federation.federates()) {
      if (deliveredTo.contains(receiver.handle())) {
        receiver.call(
            CallbackRequest.newBuilder()
                .setRequestRetraction(
                    RequestRetraction.newBuilder().setRetraction(message.handle().toHandle())));
      }
    }
    if (deletion != null) {
      undo(sender, deletion);
    }
  }

  /** The sender has the instance back as it was; those who removed it discover it anew. */
  private void undo(Federate sender, Retractable.Deletion deletion) {
    KnownObject known = deletion.asKnown();
    BitSet kept = sender.state().publications().attributes(known.knownClass());
    deletion.instance().views().forEach(view -> kept.andNot(view.known().owned()));
    known.divest(BitSets.minus(known.owned(), kept));
    federation.instances().revive(deletion.instance());
    sender.revokeMirror();
    sender.know(deletion.instance(), known);
    visibility.refresh(deletion.instance());
  }
}
