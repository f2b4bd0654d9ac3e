package tactus.core.federate;

import static tactus.core.exception.ExceptionName.RESTORE_IN_PROGRESS;
import static tactus.core.exception.ExceptionName.SAVE_IN_PROGRESS;
import static tactus.core.fedpro.CallRequest.CallRequestCase.ABORTFEDERATIONRESTOREREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.ABORTFEDERATIONSAVEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.CONNECTREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.FEDERATERESTORECOMPLETEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.FEDERATERESTORENOTCOMPLETEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.FEDERATESAVEBEGUNREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.FEDERATESAVECOMPLETEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.FEDERATESAVENOTCOMPLETEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.GETAUTOMATICRESIGNDIRECTIVEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.GETDIMENSIONUPPERBOUNDREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.GETFEDERATEHANDLEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.NORMALIZEOBJECTINSTANCEHANDLEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.NORMALIZESERVICEGROUPREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.QUERYFEDERATIONRESTORESTATUSREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.QUERYFEDERATIONSAVESTATUSREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.RESIGNFEDERATIONEXECUTIONREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SETAUTOMATICRESIGNDIRECTIVEREQUEST;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import tactus.core.fedpro.CallRequest;
import tactus.core.wire.Edition;

/** Whether a federate is saving or restoring, and which calls that rules out (4.16, 4.24). */
public enum Activity {
  ACTIVE,
  SAVING,
  RESTORING;

  private static final Set<CallRequest.CallRequestCase> ALWAYS = alwaysAllowed();

  private static final Set<CallRequest.CallRequestCase> OF_SAVING =
      EnumSet.of(
          FEDERATESAVEBEGUNREQUEST,
          FEDERATESAVECOMPLETEREQUEST,
          FEDERATESAVENOTCOMPLETEREQUEST,
          QUERYFEDERATIONSAVESTATUSREQUEST);

  private static final Set<CallRequest.CallRequestCase> OF_RESTORING =
      EnumSet.of(
          FEDERATERESTORECOMPLETEREQUEST,
          FEDERATERESTORENOTCOMPLETEREQUEST,
          QUERYFEDERATIONRESTORESTATUSREQUEST);

  public void check(CallRequest.CallRequestCase call, Edition edition) {
    if (this == ACTIVE
        || ALWAYS.contains(call)
        || (this == SAVING ? OF_SAVING : OF_RESTORING).contains(call)) {
      return;
    }
    boolean aboutResigning =
        call == GETAUTOMATICRESIGNDIRECTIVEREQUEST || call == SETAUTOMATICRESIGNDIRECTIVEREQUEST;
    if (!aboutResigning || edition == Edition.HLA4) {
      checkActive();
    }
  }

  public void checkActive() {
    if (this == SAVING) {
      throw SAVE_IN_PROGRESS.because("the federation is being saved");
    }
    if (this == RESTORING) {
      throw RESTORE_IN_PROGRESS.because("the federation is being restored");
    }
  }

  private static Set<CallRequest.CallRequestCase> alwaysAllowed() {
    Set<CallRequest.CallRequestCase> calls =
        EnumSet.range(GETFEDERATEHANDLEREQUEST, GETDIMENSIONUPPERBOUNDREQUEST);
    calls.addAll(EnumSet.range(NORMALIZESERVICEGROUPREQUEST, NORMALIZEOBJECTINSTANCEHANDLEREQUEST));
    // The calls from connect to resign, which a save or a restore does not rule out.
    calls.addAll(EnumSet.range(CONNECTREQUEST, RESIGNFEDERATIONEXECUTIONREQUEST));
    calls.addAll(List.of(ABORTFEDERATIONSAVEREQUEST, ABORTFEDERATIONRESTOREREQUEST));
    return calls;
  }
}
