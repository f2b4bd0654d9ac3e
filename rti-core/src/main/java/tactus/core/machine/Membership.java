package tactus.core.machine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tactus.core.boundary.ClientTerms;
import tactus.core.execution.FedExec;
import tactus.core.federation.Federate;
import tactus.core.federation.Recipient;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.JoinResult;
import tactus.core.fedpro.MulticastReport;
import tactus.core.fedpro.ResignAction;
import tactus.core.fom.ModuleSource;
import tactus.core.model.Transportation;
import tactus.core.trace.SessionTrace;
import tactus.core.wire.Callback;
import tactus.core.wire.Checked;
import tactus.core.wire.Delivery;
import tactus.core.wire.Edition;
import tactus.core.wire.FastCall;
import tactus.core.wire.Handles;
import tactus.core.wire.Reply;

/**
 * A client's part in a federation, from one join to its resignation. It passes the client's calls
 * in, and fits the federation's callbacks to what the client understands.
 */
final class Membership implements Recipient {
  private static final int TICKS_BETWEEN_WARNINGS = 20;

  // Longer than each kind of client leaves between heartbeats.
  private static final long LIBRTI_SILENCE_NANOS = 25_000_000_000L;
  private static final long OTHER_SILENCE_NANOS = 75_000_000_000L;

  private final FedExec fedExec;
  private final ClientTerms terms;
  private final LinkState link;
  private final SessionOutput output;
  private final Consumer<String> onResignedForIt;
  private final RemovedInstances removed = new RemovedInstances();

  /** Null only during the join. A restore replaces it. */
  private @Nullable Federate federate;

  /** Whether the client answers look-ups of instances for itself. */
  private boolean mirrored;

  private long droppedLogged;
  private int ticksSinceWarning;

  /** Tells {@code onResignedForIt} the reason if another federate resigns this one. */
  Membership(
      FedExec fedExec,
      ClientTerms terms,
      LinkState link,
      SessionOutput output,
      Consumer<String> onResignedForIt) {
    this.fedExec = fedExec;
    this.terms = terms;
    this.link = link;
    this.output = output;
    this.onResignedForIt = onResignedForIt;
    mirrored = terms.hasFastPath();
  }

  private Federate federate() {
    return requireNonNull(federate);
  }

  // From the client

  Reply join(String name, String type, List<ModuleSource> modules) {
    federate = fedExec.join(name, type, modules, this);
    return Reply.of(
        JoinResult.newBuilder()
            .setFederateHandle(Handles.federate(federate.handle()))
            .setLogicalTimeImplementationName(fedExec.timeKind().standardName())
            .build());
  }

  Reply call(FastCall call, @Nullable Checked checked) {
    return fedExec.call(federate(), call, checked);
  }

  Reply call(CallRequest call) {
    Reply ofRemoved = removed.answer(call, federate().state());
    return ofRemoved != null ? ofRemoved : fedExec.call(federate(), call);
  }

  void onReport(MulticastReport report) {
    if (terms.multicast()) {
      fedExec.onReport(federate(), report);
    }
  }

  void onCallbackAnswered(int sequenceNumber) {
    removed.answered(sequenceNumber);
  }

  void resign(ResignAction action) {
    fedExec.resign(federate(), action);
  }

  void lose(String reason) {
    fedExec.lose(federate(), reason);
  }

  // From the session

  void tick() {
    if (++ticksSinceWarning >= TICKS_BETWEEN_WARNINGS) {
      logDropped();
    }
    // Every session is ticked, and one of them is enough for their federation.
    if (federate().position() == 0) {
      fedExec.tick();
    }
  }

  /** Warns if best-effort messages to the federate have been dropped since the last warning. */
  void logDropped() {
    long dropped = federate().pressure().dropped();
    if (dropped > droppedLogged) {
      output.warn(
          "federate "
              + describe()
              + " does not keep up: "
              + dropped
              + " best-effort messages to it were dropped so far",
          null);
      ticksSinceWarning = 0;
    }
    droppedLogged = dropped;
  }

  boolean awaitsFiles() {
    return fedExec.awaitsFiles();
  }

  @Nullable String awaitedReceiver() {
    Federate receiver = federate().pressure().awaitedReceiver();
    return receiver == null ? null : receiver.name();
  }

  boolean isFederate(String name, int handle) {
    return federate().handle() == handle && federate().name().equals(name);
  }

  SessionTrace.Speaker speaker() {
    return new SessionTrace.Speaker(federate().name(), fedExec.names());
  }

  String describe() {
    return "'" + federate().name() + "' of '" + fedExec.name() + "'";
  }

  // From the federation

  @Override
  public void send(Callback callback) {
    if (callback instanceof Callback.Other other && other.request().hasMirrorRevoked()) {
      mirrored = false;
    }
    if (!mirrored
        && callback instanceof Delivery delivery
        && delivery.kind() == Delivery.Kind.REMOVAL) {
      removed.removing(federate().state().objects().get(delivery.object()));
    }
    removed.sent(
        output.callback(terms.hasFastPath() ? callback : withStandardTransportation(callback)));
  }

  /**
   * Pitch's clients lose a message of any transportation type but the standard's two, so it goes as
   * whichever of those is as reliable.
   */
  private Callback withStandardTransportation(Callback callback) {
    if (callback instanceof Delivery delivery
        && delivery.transportation() > Transportation.BEST_EFFORT.handle()) {
      Transportation own =
          requireNonNull(federate().state().model().transportation(delivery.transportation()));
      return delivery.by(
          (own.reliable() ? Transportation.RELIABLE : Transportation.BEST_EFFORT).handle());
    }
    return callback;
  }

  @Override
  public void become(Federate restored) {
    federate = restored;
    removed.clear();
  }

  @Override
  public void dismiss(String reason) {
    onResignedForIt.accept(reason);
  }

  @Override
  public Edition edition() {
    return terms.edition();
  }

  @Override
  public boolean hasFastPath() {
    return terms.hasFastPath();
  }

  @Override
  public boolean canMulticast() {
    return terms.multicast();
  }

  @Override
  public String host() {
    return link.peerHost();
  }

  @Override
  public boolean isCongested() {
    return link.isCongested();
  }

  @Override
  public long unsentBytes() {
    return link.unsentBytes();
  }

  @Override
  public @Nullable String linkTrouble() {
    return link.trouble(terms.resumesPromptly() ? LIBRTI_SILENCE_NANOS : OTHER_SILENCE_NANOS);
  }
}
