package tactus.core.save;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static tactus.core.exception.ExceptionName.RESTORE_NOT_IN_PROGRESS;
import static tactus.core.exception.ExceptionName.RESTORE_NOT_REQUESTED;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tactus.core.boundary.Input;
import tactus.core.federate.Activity;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.MisroutedCallException;
import tactus.core.federation.Recipient;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.FederationNotRestored;
import tactus.core.fedpro.FederationRestoreBegun;
import tactus.core.fedpro.InitiateFederateRestore;
import tactus.core.fedpro.RequestFederationRestoreFailed;
import tactus.core.fedpro.RequestFederationRestoreSucceeded;
import tactus.core.fedpro.RestoreFailureReason;
import tactus.core.fedpro.RestoreStatus;
import tactus.core.fom.Fdd;
import tactus.core.saved.SavedFederate;
import tactus.core.saved.SavedFederation;
import tactus.core.wire.Handles;

/**
 * Restoring a federation (4.24 to 4.32). The saved federation is built beside the running one, and
 * takes its place only when every federate has restored, so a failure leaves all as it was.
 */
public final class Restoring {
  /** Builds a saved federation, and returns what makes it the running one. */
  public interface Builder {
    Runnable build(SavedFederation saved, Fdd fdd, IntFunction<Recipient> recipients);
  }

  private record Request(Federate requester, String label) {}

  private final Federation federation;
  private final Builder builder;

  /** The requests whose saves are being read, by ticket. */
  private final Map<Integer, Request> reading = new LinkedHashMap<>();

  /** Which saved federate each joined one is to become; empty unless a restore is under way. */
  private final Map<Federate, SavedFederate> roles = new LinkedHashMap<>();

  private final Set<Federate> unfinished = new LinkedHashSet<>();
  private Runnable takeOver = () -> {};
  private String restoredLabel = "";
  private long changedNanos;

  public Restoring(Federation federation, Builder builder) {
    this.federation = federation;
    this.builder = builder;
  }

  public void serve(Federate federate, CallRequest call) {
    switch (call.getCallRequestCase()) {
      case REQUESTFEDERATIONRESTOREREQUEST ->
          request(federate, call.getRequestFederationRestoreRequest().getLabel());
      case FEDERATERESTORECOMPLETEREQUEST -> finished(federate, true);
      case FEDERATERESTORENOTCOMPLETEREQUEST -> finished(federate, false);
      case ABORTFEDERATIONRESTOREREQUEST -> abort(federate);
      case QUERYFEDERATIONRESTORESTATUSREQUEST -> reportStatus(federate);
      default -> throw new MisroutedCallException(call);
    }
  }

  /** Returns null unless a restore is under way. */
  public @Nullable Progress underWay() {
    return roles.isEmpty()
        ? null
        : new Progress(
            restoredLabel,
            roles.keySet().stream().filter(unfinished::contains).toList(),
            changedNanos);
  }

  public void resigned(Federate federate) {
    reading.values().removeIf(request -> request.requester() == federate);
    unfinished.remove(federate);
    if (roles.containsKey(federate)) {
      fail(RestoreFailureReason.FEDERATE_RESIGNED_DURING_RESTORE);
    }
  }

  private void request(Federate requester, String label) {
    federation.checkActive();
    reading.put(federation.context().files().readSave(label), new Request(requester, label));
  }

  /** Begins the restore that asked for this save, or tells its requester that it cannot be. */
  public void onRead(Input.SaveRead outcome) {
    Request request = reading.remove(outcome.ticket());
    if (request == null) {
      return;
    }
    Federate requester = request.requester();
    String label = request.label();
    try {
      // A save or another restore may have begun while the file was being read.
      federation.checkActive();
      prepare(label, outcome);
    } catch (IOException | RuntimeException e) {
      federation
          .context()
          .warn(
              "'"
                  + federation.name()
                  + "' cannot be restored from '"
                  + label
                  + "': "
                  + e.getMessage());
      requester.call(
          CallbackRequest.newBuilder()
              .setRequestFederationRestoreFailed(
                  RequestFederationRestoreFailed.newBuilder().setLabel(label)));
      return;
    }
    requester.call(
        CallbackRequest.newBuilder()
            .setRequestFederationRestoreSucceeded(
                RequestFederationRestoreSucceeded.newBuilder().setLabel(label)));
    unfinished.addAll(roles.keySet());
    restoredLabel = label;
    changedNanos = federation.nowNanos();
    roles.forEach(
        (federate, role) -> {
          federate.state().setActivity(Activity.RESTORING);
          federate.callNow(
              CallbackRequest.newBuilder()
                  .setFederationRestoreBegun(FederationRestoreBegun.getDefaultInstance()));
          federate.callNow(
              CallbackRequest.newBuilder()
                  .setInitiateFederateRestore(
                      InitiateFederateRestore.newBuilder()
                          .setLabel(label)
                          .setFederateName(role.getName())
                          .setPostRestoreFederateHandle(
                              Handles.federate(role.getState().getHandle()))));
        });
  }

  private void prepare(String label, Input.SaveRead outcome) throws IOException {
    byte[] contents = outcome.contents();
    if (contents == null) {
      throw new IOException(requireNonNullElse(outcome.failure(), "there is no such save"));
    }
    SavedFederation saved = SaveFormat.decode(contents);
    if (!saved.getName().equals(federation.name()) || !saved.getLabel().equals(label)) {
      throw new IOException(
          "the file holds '" + saved.getLabel() + "' of '" + saved.getName() + "'");
    }
    if (!saved.getTimeImplementation().equals(federation.timeKind().standardName())) {
      throw new IOException("it was saved with " + saved.getTimeImplementation());
    }
    Map<Federate, SavedFederate> cast = cast(saved.getFederatesList());
    Map<Integer, Recipient> recipients = new LinkedHashMap<>();
    cast.forEach(
        (federate, role) -> recipients.put(role.getState().getHandle(), federate.recipient()));
    federation.context().setMulticastToken(outcome.multicastToken());
    takeOver =
        builder.build(saved, fddFor(saved), handle -> requireNonNull(recipients.get(handle)));
    roles.putAll(cast);
  }

  /** Gives each federate the saved one of its own name if there is one, or else one of its type. */
  private Map<Federate, SavedFederate> cast(List<SavedFederate> saved) throws IOException {
    List<SavedFederate> open = new ArrayList<>(saved);
    Map<Federate, SavedFederate> cast = new LinkedHashMap<>();
    for (boolean byName : new boolean[] {true, false}) {
      for (Federate federate : federation.federates()) {
        for (int i = 0; i < open.size() && !cast.containsKey(federate); i++) {
          SavedFederate role = open.get(i);
          if (role.getType().equals(federate.type())
              && (!byName || role.getName().equals(federate.name()))) {
            cast.put(federate, open.remove(i));
          }
        }
      }
    }
    if (!open.isEmpty() || cast.size() < federation.federates().size()) {
      throw new IOException(
          "it needs federates of the types %s, but those joined are of %s"
              .formatted(
                  saved.stream().map(SavedFederate::getType).sorted().toList(),
                  federation.federates().stream().map(Federate::type).sorted().toList()));
    }
    return cast;
  }

  /**
   * Returns an FDD in which the saved handles mean what they did. Modules that were added since the
   * save are kept, with their handles where possible.
   */
  private Fdd fddFor(SavedFederation saved) {
    Fdd savedFdd = Fdd.decode(saved.getFdd().toByteArray());
    if (HandleCheck.keepsHandles(federation.model(), savedFdd.model())) {
      return federation.fdd();
    }
    return savedFdd.with(federation.fdd().modules());
  }

  /** After a failure, a federate that has not heard of it yet may still report. */
  private void finished(Federate federate, boolean succeeded) {
    if (!unfinished.remove(federate)) {
      throw RESTORE_NOT_REQUESTED.because(
          "the federate has not been told to restore, or has already finished");
    }
    if (roles.isEmpty()) {
      return;
    }
    changedNanos = federation.nowNanos();
    if (!succeeded) {
      fail(RestoreFailureReason.FEDERATE_REPORTED_FAILURE_DURING_RESTORE);
    } else if (unfinished.isEmpty()) {
      takeOver.run();
    }
  }

  private void abort(Federate federate) {
    if (roles.isEmpty()) {
      throw RESTORE_NOT_IN_PROGRESS.because("no restore is under way");
    }
    unfinished.remove(federate);
    fail(RestoreFailureReason.RESTORE_ABORTED);
  }

  private void fail(RestoreFailureReason reason) {
    roles.clear();
    takeOver = () -> {};
    for (Federate federate : federation.federates()) {
      federate.callNow(
          CallbackRequest.newBuilder()
              .setFederationNotRestored(FederationNotRestored.newBuilder().setReason(reason)));
      federate.thaw();
    }
  }

  private void reportStatus(Federate asker) {
    CallbackRequest.Builder callback = CallbackRequest.newBuilder();
    var statuses = callback.getFederationRestoreStatusResponseBuilder().getResponseBuilder();
    for (Federate federate : federation.federates()) {
      SavedFederate role = roles.get(federate);
      RestoreStatus underWay =
          unfinished.contains(federate)
              ? RestoreStatus.FEDERATE_RESTORING
              : RestoreStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_RESTORE;
      statuses
          .addFederateRestoreStatusBuilder()
          .setPreRestoreHandle(Handles.federate(federate.handle()))
          .setPostRestoreHandle(
              Handles.federate(role == null ? federate.handle() : role.getState().getHandle()))
          .setRestoreStatus(role == null ? RestoreStatus.NO_RESTORE_IN_PROGRESS : underWay);
    }
    asker.callNow(callback);
  }
}
