package tactus.librti.services;

import com.google.protobuf.ByteString;
import java.net.URL;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CreateFederationExecutionWithMIMAndTimeRequest;
import tactus.core.fedpro.CreateFederationExecutionWithModulesAndTimeRequest;
import tactus.core.fedpro.DestroyFederationExecutionRequest;
import tactus.core.fedpro.FederateHandleSet;
import tactus.core.fedpro.FomModuleSet;
import tactus.core.fedpro.JoinFederationExecutionWithNameAndModulesRequest;
import tactus.core.fedpro.JoinResult;
import tactus.core.fedpro.ListFederationExecutionsRequest;
import tactus.core.fedpro.RegisterFederationSynchronizationPointRequest;
import tactus.core.fedpro.RegisterFederationSynchronizationPointWithSetRequest;
import tactus.core.fedpro.ResignFederationExecutionRequest;
import tactus.core.fedpro.SynchronizationPointAchievedRequest;
import tactus.core.wire.Handles;
import tactus.core.wire.Reply;
import tactus.librti.client.RtiClient;

/** Federation management (clause 4), but for connecting, saving and restoring. */
public final class FederationServices {
  private final RtiClient client;

  FederationServices(RtiClient client) {
    this.client = client;
  }

  public void destroyFederationExecution(String federation) {
    client.callUnjoined(
        CallRequest.newBuilder()
            .setDestroyFederationExecutionRequest(
                DestroyFederationExecutionRequest.newBuilder().setFederationName(federation)));
  }

  public void listFederationExecutions() {
    client.callUnjoined(
        CallRequest.newBuilder()
            .setListFederationExecutionsRequest(ListFederationExecutionsRequest.newBuilder()));
  }

  public void registerFederationSynchronizationPoint(String label, ByteString tag) {
    client.call(
        CallRequest.newBuilder()
            .setRegisterFederationSynchronizationPointRequest(
                RegisterFederationSynchronizationPointRequest.newBuilder()
                    .setSynchronizationPointLabel(label)
                    .setUserSuppliedTag(tag)));
  }

  public void registerFederationSynchronizationPointWithSet(
      String label, ByteString tag, FederateHandleSet federates) {
    client.call(
        CallRequest.newBuilder()
            .setRegisterFederationSynchronizationPointWithSetRequest(
                RegisterFederationSynchronizationPointWithSetRequest.newBuilder()
                    .setSynchronizationPointLabel(label)
                    .setUserSuppliedTag(tag)
                    .setSynchronizationSet(federates)));
  }

  public void synchronizationPointAchieved(String label, boolean success) {
    client.call(
        CallRequest.newBuilder()
            .setSynchronizationPointAchievedRequest(
                SynchronizationPointAchievedRequest.newBuilder()
                    .setSynchronizationPointLabel(label)
                    .setSuccessfully(success)));
  }

  public void createFederationExecution(
      String federation, URL @Nullable [] modules, String timeImplementation) {
    client.callUnjoined(
        CallRequest.newBuilder()
            .setCreateFederationExecutionWithModulesAndTimeRequest(
                CreateFederationExecutionWithModulesAndTimeRequest.newBuilder()
                    .setFederationName(federation)
                    .setFomModules(read(modules))
                    .setLogicalTimeImplementationName(timeImplementation)));
  }

  public void createFederationExecution(
      String federation, URL @Nullable [] modules, URL mimModule, String timeImplementation) {
    client.callUnjoined(
        CallRequest.newBuilder()
            .setCreateFederationExecutionWithMIMAndTimeRequest(
                CreateFederationExecutionWithMIMAndTimeRequest.newBuilder()
                    .setFederationName(federation)
                    .setFomModules(read(modules))
                    .setMimModule(client.raising(() -> ModuleFiles.readMim(mimModule)))
                    .setLogicalTimeImplementationName(timeImplementation)));
  }

  /** With an empty name, the executive chooses one. */
  public int joinFederationExecution(
      String federateName, String federateType, String federation, URL @Nullable [] modules) {
    client.checkNotInCallback("joinFederationExecution");
    Reply reply =
        client.callUnjoined(
            CallRequest.newBuilder()
                .setJoinFederationExecutionWithNameAndModulesRequest(
                    JoinFederationExecutionWithNameAndModulesRequest.newBuilder()
                        .setFederateName(federateName)
                        .setFederateType(federateType)
                        .setFederationName(federation)
                        .setAdditionalFomModules(read(modules))));
    return Handles.of(reply.as(JoinResult.parser()).getFederateHandle());
  }

  public void resignFederationExecution(int action) {
    client.checkNotInCallback("resignFederationExecution");
    client.call(
        CallRequest.newBuilder()
            .setResignFederationExecutionRequest(
                ResignFederationExecutionRequest.newBuilder().setResignActionValue(action)));
  }

  private FomModuleSet read(URL @Nullable [] modules) {
    return client.raising(() -> ModuleFiles.read(modules));
  }
}
