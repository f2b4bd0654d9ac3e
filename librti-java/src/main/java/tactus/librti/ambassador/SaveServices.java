package tactus.librti.ambassador;

import static tactus.librti.value.ToWire.wire;

import hla.rti1516e.LogicalTime;
import tactus.core.fedpro.AbortFederationRestoreRequest;
import tactus.core.fedpro.AbortFederationSaveRequest;
import tactus.core.fedpro.FederateRestoreCompleteRequest;
import tactus.core.fedpro.FederateRestoreNotCompleteRequest;
import tactus.core.fedpro.FederateSaveBegunRequest;
import tactus.core.fedpro.FederateSaveCompleteRequest;
import tactus.core.fedpro.FederateSaveNotCompleteRequest;
import tactus.core.fedpro.QueryFederationRestoreStatusRequest;
import tactus.core.fedpro.QueryFederationSaveStatusRequest;
import tactus.core.fedpro.RequestFederationRestoreRequest;
import tactus.core.fedpro.RequestFederationSaveRequest;
import tactus.core.fedpro.RequestFederationSaveWithTimeRequest;

/** Saving and restoring a federation (4.16 to 4.32). */
@SuppressWarnings("rawtypes") // The API declares its times without type arguments.
abstract class SaveServices extends FederationServices {
  @Override
  public final void abortFederationRestore() {
    call(request().setAbortFederationRestoreRequest(AbortFederationRestoreRequest.newBuilder()));
  }

  @Override
  public final void abortFederationSave() {
    call(request().setAbortFederationSaveRequest(AbortFederationSaveRequest.newBuilder()));
  }

  @Override
  public final void federateRestoreComplete() {
    call(request().setFederateRestoreCompleteRequest(FederateRestoreCompleteRequest.newBuilder()));
  }

  @Override
  public final void federateRestoreNotComplete() {
    call(
        request()
            .setFederateRestoreNotCompleteRequest(FederateRestoreNotCompleteRequest.newBuilder()));
  }

  @Override
  public final void federateSaveBegun() {
    call(request().setFederateSaveBegunRequest(FederateSaveBegunRequest.newBuilder()));
  }

  @Override
  public final void federateSaveComplete() {
    call(request().setFederateSaveCompleteRequest(FederateSaveCompleteRequest.newBuilder()));
  }

  @Override
  public final void federateSaveNotComplete() {
    call(request().setFederateSaveNotCompleteRequest(FederateSaveNotCompleteRequest.newBuilder()));
  }

  @Override
  public final void queryFederationRestoreStatus() {
    call(
        request()
            .setQueryFederationRestoreStatusRequest(
                QueryFederationRestoreStatusRequest.newBuilder()));
  }

  @Override
  public final void queryFederationSaveStatus() {
    call(
        request()
            .setQueryFederationSaveStatusRequest(QueryFederationSaveStatusRequest.newBuilder()));
  }

  @Override
  public final void requestFederationRestore(String label) {
    call(
        request()
            .setRequestFederationRestoreRequest(
                RequestFederationRestoreRequest.newBuilder().setLabel(wire(label))));
  }

  @Override
  public final void requestFederationSave(String label) {
    call(
        request()
            .setRequestFederationSaveRequest(
                RequestFederationSaveRequest.newBuilder().setLabel(wire(label))));
  }

  @Override
  public final void requestFederationSave(String label, LogicalTime time) {
    call(
        request()
            .setRequestFederationSaveWithTimeRequest(
                RequestFederationSaveWithTimeRequest.newBuilder()
                    .setLabel(wire(label))
                    .setTime(wireTime(time))));
  }
}
