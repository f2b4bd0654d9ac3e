package tactus.librti.services;

import tactus.core.fedpro.AbortFederationRestoreRequest;
import tactus.core.fedpro.AbortFederationSaveRequest;
import tactus.core.fedpro.CallRequest;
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
import tactus.core.wire.Times;
import tactus.librti.client.RtiClient;

/** Saving and restoring a federation (4.16 to 4.32). */
public final class SaveServices {
  private final RtiClient client;

  SaveServices(RtiClient client) {
    this.client = client;
  }

  public void abortFederationRestore() {
    client.call(
        CallRequest.newBuilder()
            .setAbortFederationRestoreRequest(AbortFederationRestoreRequest.newBuilder()));
  }

  public void abortFederationSave() {
    client.call(
        CallRequest.newBuilder()
            .setAbortFederationSaveRequest(AbortFederationSaveRequest.newBuilder()));
  }

  public void federateRestoreComplete() {
    client.call(
        CallRequest.newBuilder()
            .setFederateRestoreCompleteRequest(FederateRestoreCompleteRequest.newBuilder()));
  }

  public void federateRestoreNotComplete() {
    client.call(
        CallRequest.newBuilder()
            .setFederateRestoreNotCompleteRequest(FederateRestoreNotCompleteRequest.newBuilder()));
  }

  public void federateSaveBegun() {
    client.call(
        CallRequest.newBuilder()
            .setFederateSaveBegunRequest(FederateSaveBegunRequest.newBuilder()));
  }

  public void federateSaveComplete() {
    client.call(
        CallRequest.newBuilder()
            .setFederateSaveCompleteRequest(FederateSaveCompleteRequest.newBuilder()));
  }

  public void federateSaveNotComplete() {
    client.call(
        CallRequest.newBuilder()
            .setFederateSaveNotCompleteRequest(FederateSaveNotCompleteRequest.newBuilder()));
  }

  public void queryFederationRestoreStatus() {
    client.call(
        CallRequest.newBuilder()
            .setQueryFederationRestoreStatusRequest(
                QueryFederationRestoreStatusRequest.newBuilder()));
  }

  public void queryFederationSaveStatus() {
    client.call(
        CallRequest.newBuilder()
            .setQueryFederationSaveStatusRequest(QueryFederationSaveStatusRequest.newBuilder()));
  }

  public void requestFederationRestore(String label) {
    client.call(
        CallRequest.newBuilder()
            .setRequestFederationRestoreRequest(
                RequestFederationRestoreRequest.newBuilder().setLabel(label)));
  }

  public void requestFederationSave(String label) {
    client.call(
        CallRequest.newBuilder()
            .setRequestFederationSaveRequest(
                RequestFederationSaveRequest.newBuilder().setLabel(label)));
  }

  public void requestFederationSaveWithTime(String label, long time) {
    client.call(
        CallRequest.newBuilder()
            .setRequestFederationSaveWithTimeRequest(
                RequestFederationSaveWithTimeRequest.newBuilder()
                    .setLabel(label)
                    .setTime(Times.time(time))));
  }
}
