package tactus.librti.callback;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandleSaveStatusPair;
import hla.rti1516e.FederateRestoreStatus;
import hla.rti1516e.RestoreFailureReason;
import hla.rti1516e.RestoreStatus;
import hla.rti1516e.SaveFailureReason;
import hla.rti1516e.SaveStatus;
import hla.rti1516e.exceptions.FederateInternalError;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.FederateHandleSaveStatusPairArray;
import tactus.core.fedpro.FederateRestoreStatusArray;
import tactus.core.wire.Times;
import tactus.librti.value.FromWire;
import tactus.librti.value.TimeCodec;

/** The callbacks of saving and restoring. */
final class SaveCallbacks {
  private SaveCallbacks() {}

  /** Calls the federate, and returns false if the callback is of another group. */
  static boolean invoke(FederateAmbassador federate, CallbackRequest request, TimeCodec times)
      throws FederateInternalError {
    switch (request.getCallbackRequestCase()) {
      case INITIATEFEDERATESAVE ->
          federate.initiateFederateSave(request.getInitiateFederateSave().getLabel());
      case INITIATEFEDERATESAVEWITHTIME -> {
        var callback = request.getInitiateFederateSaveWithTime();
        federate.initiateFederateSave(
            callback.getLabel(), times.time(Times.of(callback.getTime())));
      }
      case FEDERATIONSAVED -> federate.federationSaved();
      case FEDERATIONNOTSAVED ->
          federate.federationNotSaved(
              SaveFailureReason.valueOf(request.getFederationNotSaved().getReason().name()));
      case FEDERATIONSAVESTATUSRESPONSE ->
          federate.federationSaveStatusResponse(
              statuses(request.getFederationSaveStatusResponse().getResponse()));
      case REQUESTFEDERATIONRESTORESUCCEEDED ->
          federate.requestFederationRestoreSucceeded(
              request.getRequestFederationRestoreSucceeded().getLabel());
      case REQUESTFEDERATIONRESTOREFAILED ->
          federate.requestFederationRestoreFailed(
              request.getRequestFederationRestoreFailed().getLabel());
      case FEDERATIONRESTOREBEGUN -> federate.federationRestoreBegun();
      case INITIATEFEDERATERESTORE -> {
        var callback = request.getInitiateFederateRestore();
        federate.initiateFederateRestore(
            callback.getLabel(),
            callback.getFederateName(),
            FromWire.of(callback.getPostRestoreFederateHandle()));
      }
      case FEDERATIONRESTORED -> federate.federationRestored();
      case FEDERATIONNOTRESTORED ->
          federate.federationNotRestored(
              RestoreFailureReason.valueOf(request.getFederationNotRestored().getReason().name()));
      case FEDERATIONRESTORESTATUSRESPONSE ->
          federate.federationRestoreStatusResponse(
              statuses(request.getFederationRestoreStatusResponse().getResponse()));
      default -> {
        return false;
      }
    }
    return true;
  }

  private static FederateHandleSaveStatusPair[] statuses(FederateHandleSaveStatusPairArray pairs) {
    return pairs.getFederateHandleSaveStatusPairList().stream()
        .map(
            pair ->
                new FederateHandleSaveStatusPair(
                    FromWire.of(pair.getFederateHandle()),
                    SaveStatus.valueOf(pair.getSaveStatus().name())))
        .toArray(FederateHandleSaveStatusPair[]::new);
  }

  private static FederateRestoreStatus[] statuses(FederateRestoreStatusArray statuses) {
    return statuses.getFederateRestoreStatusList().stream()
        .map(
            status ->
                new FederateRestoreStatus(
                    FromWire.of(status.getPreRestoreHandle()),
                    FromWire.of(status.getPostRestoreHandle()),
                    RestoreStatus.valueOf(status.getRestoreStatus().name())))
        .toArray(FederateRestoreStatus[]::new);
  }
}
