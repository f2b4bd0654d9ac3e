package tactus.core.save;

import static java.util.Objects.requireNonNull;
import static tactus.core.exception.ExceptionName.FEDERATE_HAS_NOT_BEGUN_SAVE;
import static tactus.core.exception.ExceptionName.FEDERATE_UNABLE_TO_USE_TIME;
import static tactus.core.exception.ExceptionName.LOGICAL_TIME_ALREADY_PASSED;
import static tactus.core.exception.ExceptionName.SAVE_NOT_INITIATED;
import static tactus.core.exception.ExceptionName.SAVE_NOT_IN_PROGRESS;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tactus.core.boundary.Input;
import tactus.core.federate.Activity;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.MisroutedCallException;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.FederationNotSaved;
import tactus.core.fedpro.FederationSaved;
import tactus.core.fedpro.SaveFailureReason;
import tactus.core.fedpro.SaveStatus;
import tactus.core.logicaltime.TimeKind;
import tactus.core.saved.SavedFederation;
import tactus.core.time.TimeManagement;
import tactus.core.wire.Handles;
import tactus.core.wire.Times;

/**
 * Saving a federation (4.16 to 4.23).
 *
 * <p>A federate is frozen from when it is told to save: whatever is due to it after that stays at
 * the executive. The executive's state is written once all have finished, so each message is either
 * in its receiver's own save or in ours.
 */
public final class Saving {
  /**
   * A save that has been asked for.
   *
   * @param time null if it is to be made at once
   */
  public record Request(String label, @Nullable Long time) {}

  private static final int NOT_WRITING = 0;

  private final Federation federation;
  private final TimeManagement time;
  private final Consumer<SavedFederation.Builder> snapshot;
  private final Map<Federate, SaveStatus> instructed = new LinkedHashMap<>();

  /**
   * The federates that were still saving when the save failed. They may not have heard of the
   * failure yet, so their save calls are still accepted.
   */
  private final Set<Federate> stragglers = new LinkedHashSet<>();

  private @Nullable Request pending;
  private @Nullable Request last;
  private long changedNanos;
  private int writeTicket = NOT_WRITING;

  public Saving(
      Federation federation, TimeManagement time, Consumer<SavedFederation.Builder> snapshot) {
    this.federation = federation;
    this.time = time;
    this.snapshot = snapshot;
  }

  public void serve(Federate federate, CallRequest call) {
    switch (call.getCallRequestCase()) {
      case REQUESTFEDERATIONSAVEREQUEST ->
          request(new Request(call.getRequestFederationSaveRequest().getLabel(), null));
      case REQUESTFEDERATIONSAVEWITHTIMEREQUEST -> {
        var request = call.getRequestFederationSaveWithTimeRequest();
        federation.checkActive();
        request(new Request(request.getLabel(), checkTime(federate, Times.of(request.getTime()))));
      }
      case FEDERATESAVEBEGUNREQUEST -> begun(federate);
      case FEDERATESAVECOMPLETEREQUEST -> finished(federate, true);
      case FEDERATESAVENOTCOMPLETEREQUEST -> finished(federate, false);
      case ABORTFEDERATIONSAVEREQUEST -> abort(federate);
      case QUERYFEDERATIONSAVESTATUSREQUEST -> reportStatus(federate);
      default -> throw new MisroutedCallException(call);
    }
  }

  /** Returns the save that is awaited or under way, if any. */
  public @Nullable Request next() {
    return pending;
  }

  /** Returns null unless a save is awaited or under way. */
  public @Nullable Progress underWay() {
    Request request = pending;
    if (request == null) {
      return null;
    }
    List<Federate> awaited =
        federation.federates().stream()
            .filter(each -> !hasFinished(each) && (each.isFrozen() || each.time().isConstrained()))
            .toList();
    return new Progress(request.label(), awaited, changedNanos);
  }

  /** Returns the last save that was made or restored, if any. */
  public @Nullable Request last() {
    return last;
  }

  /**
   * Tells those who are not constrained to save, once all who are have reached the save's time.
   *
   * @return whether it gave the save up, so that grants which that held back are now due
   */
  public boolean progress() {
    Request request = pending;
    if (request == null) {
      return false;
    }
    Long saveTime = request.time();
    List<Federate> left = federation.federates().stream().filter(each -> !each.isFrozen()).toList();
    List<Federate> awaited = left.stream().filter(each -> each.time().isConstrained()).toList();
    if (saveTime == null || awaited.isEmpty()) {
      left.forEach(this::instruct);
    } else if (awaited.stream().anyMatch(each -> each.time().time() > saveTime)) {
      fail(SaveFailureReason.SAVE_TIME_CANNOT_BE_HONORED);
    }
    return pending == null;
  }

  public void resigned(Federate federate) {
    stragglers.remove(federate);
    if (!instructed.isEmpty()) {
      instructed.remove(federate);
      fail(SaveFailureReason.FEDERATE_RESIGNED_DURING_SAVE);
    } else if (federation.federates().isEmpty()) {
      end();
    }
  }

  public void restore(SavedFederation saved) {
    last = new Request(saved.getLabel(), saved.hasSaveTime() ? saved.getSaveTime() : null);
  }

  /** A new request takes the place of one whose time has not come. */
  private void request(Request request) {
    federation.checkActive();
    pending = request;
    changedNanos = federation.nowNanos();
    stragglers.clear();
    Long saveTime = request.time();
    time.stopAt(saveTime == null ? null : new TimeManagement.Stop(saveTime, this::instruct));
    progress();
  }

  private long checkTime(Federate requester, long given) {
    TimeKind kind = federation.timeKind();
    long saveTime = kind.checkTime(given);
    for (Federate each : federation.federates()) {
      if ((each == requester || each.time().isConstrained()) && each.time().time() > saveTime) {
        throw LOGICAL_TIME_ALREADY_PASSED.because(
            "'" + each.name() + "' is already at " + kind.format(each.time().time()));
      }
    }
    if (requester.time().isRegulating()) {
      requester.time().checkTimestamp(saveTime);
    } else if (federation.federates().stream().noneMatch(each -> each.time().isRegulating())) {
      throw FEDERATE_UNABLE_TO_USE_TIME.because(
          "a save at a time needs a time-regulating federate");
    }
    return saveTime;
  }

  private void instruct(Federate federate) {
    Request request = requireNonNull(pending);
    Long saveTime = request.time();
    federate.state().setActivity(Activity.SAVING);
    changedNanos = federation.nowNanos();
    instructed.put(federate, SaveStatus.FEDERATE_INSTRUCTED_TO_SAVE);
    CallbackRequest.Builder callback = CallbackRequest.newBuilder();
    if (saveTime == null) {
      callback.getInitiateFederateSaveBuilder().setLabel(request.label());
    } else {
      callback
          .getInitiateFederateSaveWithTimeBuilder()
          .setLabel(request.label())
          .setTime(Times.time(saveTime));
    }
    federate.callNow(callback);
  }

  private void begun(Federate federate) {
    if (!instructed.replace(
            federate, SaveStatus.FEDERATE_INSTRUCTED_TO_SAVE, SaveStatus.FEDERATE_SAVING)
        && !stragglers.contains(federate)) {
      throw SAVE_NOT_INITIATED.because(
          "the federate has not been told to save, or has already begun");
    }
  }

  private void finished(Federate federate, boolean succeeded) {
    if (stragglers.remove(federate)) {
      return;
    }
    if (!instructed.replace(
        federate, SaveStatus.FEDERATE_SAVING, SaveStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE)) {
      throw FEDERATE_HAS_NOT_BEGUN_SAVE.because("federateSaveBegun must come first");
    }
    changedNanos = federation.nowNanos();
    if (!succeeded) {
      fail(SaveFailureReason.FEDERATE_REPORTED_FAILURE_DURING_SAVE);
    } else if (federation.federates().stream().allMatch(this::hasFinished)) {
      write(requireNonNull(pending));
    }
  }

  private boolean hasFinished(Federate federate) {
    return instructed.get(federate) == SaveStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE;
  }

  private void write(Request request) {
    SavedFederation.Builder saved = SavedFederation.newBuilder().setLabel(request.label());
    Long saveTime = request.time();
    if (saveTime != null) {
      saved.setSaveTime(saveTime);
    }
    try {
      snapshot.accept(saved);
      writeTicket =
          federation.context().files().writeSave(request.label(), SaveFormat.encode(saved.build()));
    } catch (RuntimeException e) {
      failToWrite(request, e.toString());
    }
  }

  /** Ends the save, unless it has failed or been aborted while its file was being written. */
  public void onWritten(Input.SaveWritten outcome) {
    if (outcome.ticket() != writeTicket) {
      return;
    }
    Request request = requireNonNull(pending);
    String failure = outcome.failure();
    if (failure != null) {
      failToWrite(request, failure);
      return;
    }
    last = request;
    tellAndEnd(
        CallbackRequest.newBuilder().setFederationSaved(FederationSaved.getDefaultInstance()));
  }

  private void failToWrite(Request request, String cause) {
    federation
        .context()
        .warn(
            "the save '%s' of '%s' could not be written: %s"
                .formatted(request.label(), federation.name(), cause));
    fail(SaveFailureReason.RTI_UNABLE_TO_SAVE);
  }

  private void abort(Federate federate) {
    // A timed save may still be awaited during a restore, and failing it would thaw the restoring
    // federates.
    if (pending == null || federate.state().activity() == Activity.RESTORING) {
      throw SAVE_NOT_IN_PROGRESS.because("no save is under way");
    }
    fail(SaveFailureReason.SAVE_ABORTED);
    stragglers.remove(federate);
  }

  /**
   * Tells every federate of the failure, since the one that asked for a timed save may not have
   * been told to save yet.
   */
  private void fail(SaveFailureReason reason) {
    instructed.keySet().stream().filter(each -> !hasFinished(each)).forEach(stragglers::add);
    tellAndEnd(
        CallbackRequest.newBuilder()
            .setFederationNotSaved(FederationNotSaved.newBuilder().setReason(reason)));
  }

  private void tellAndEnd(CallbackRequest.Builder outcome) {
    end();
    for (Federate federate : federation.federates()) {
      federate.callNow(outcome);
      federate.thaw();
    }
  }

  private void end() {
    pending = null;
    writeTicket = NOT_WRITING;
    instructed.clear();
    time.stopAt(null);
  }

  private void reportStatus(Federate asker) {
    CallbackRequest.Builder callback = CallbackRequest.newBuilder();
    var pairs = callback.getFederationSaveStatusResponseBuilder().getResponseBuilder();
    for (Federate federate : federation.federates()) {
      pairs
          .addFederateHandleSaveStatusPairBuilder()
          .setFederateHandle(Handles.federate(federate.handle()))
          .setSaveStatus(instructed.getOrDefault(federate, SaveStatus.NO_SAVE_IN_PROGRESS));
    }
    asker.callNow(callback);
  }
}
