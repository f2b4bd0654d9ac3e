package tactus.librti.ambassador;

import static tactus.librti.value.ToWire.number;
import static tactus.librti.value.ToWire.wire;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.ResignAction;
import java.net.URL;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.CreateFederationExecutionWithMIMAndTimeRequest;
import tactus.core.fedpro.CreateFederationExecutionWithModulesAndTimeRequest;
import tactus.core.fedpro.DestroyFederationExecutionRequest;
import tactus.core.fedpro.JoinFederationExecutionWithNameAndModulesRequest;
import tactus.core.fedpro.ListFederationExecutionsRequest;
import tactus.core.fedpro.RegisterFederationSynchronizationPointRequest;
import tactus.core.fedpro.RegisterFederationSynchronizationPointWithSetRequest;
import tactus.core.fedpro.ResignFederationExecutionRequest;
import tactus.core.fedpro.SynchronizationPointAchievedRequest;
import tactus.librti.value.FederateId;

/** Federation management (clause 4), but for connecting, saving and restoring. */
abstract class FederationServices extends ConnectionServices {
  @Override
  public final void createFederationExecution(String federation, URL fomModule) {
    createFederationExecution(federation, new URL[] {fomModule});
  }

  @Override
  public final void createFederationExecution(String federation, URL[] modules) {
    createFederationExecution(federation, modules, "");
  }

  @Override
  public final void createFederationExecution(
      String federation, URL[] modules, String timeImplementation) {
    with(
        connection ->
            connection.call(
                outsideRequest()
                    .setCreateFederationExecutionWithModulesAndTimeRequest(
                        CreateFederationExecutionWithModulesAndTimeRequest.newBuilder()
                            .setFederationName(wire(federation))
                            .setFomModules(ModuleFiles.read(modules))
                            .setLogicalTimeImplementationName(wire(timeImplementation)))
                    .build()));
  }

  @Override
  public final void createFederationExecution(String federation, URL[] modules, URL mimModule) {
    createFederationExecution(federation, modules, mimModule, "");
  }

  @Override
  public final void createFederationExecution(
      String federation, URL[] modules, URL mimModule, String timeImplementation) {
    with(
        connection ->
            connection.call(
                outsideRequest()
                    .setCreateFederationExecutionWithMIMAndTimeRequest(
                        CreateFederationExecutionWithMIMAndTimeRequest.newBuilder()
                            .setFederationName(wire(federation))
                            .setFomModules(ModuleFiles.read(modules))
                            .setMimModule(ModuleFiles.readMim(mimModule))
                            .setLogicalTimeImplementationName(wire(timeImplementation)))
                    .build()));
  }

  @Override
  public final void destroyFederationExecution(String federation) {
    call(
        outsideRequest()
            .setDestroyFederationExecutionRequest(
                DestroyFederationExecutionRequest.newBuilder()
                    .setFederationName(wire(federation))));
  }

  @Override
  public final FederateHandle joinFederationExecution(
      String federateName, String federateType, String federation) {
    return joinFederationExecution(federateName, federateType, federation, new URL[0]);
  }

  @Override
  public final FederateHandle joinFederationExecution(
      String federateName, String federateType, String federation, URL[] modules) {
    checkNotInCallback("joinFederationExecution");
    return new FederateId(
        with(
            connection ->
                connection.join(
                    outsideRequest()
                        .setJoinFederationExecutionWithNameAndModulesRequest(
                            JoinFederationExecutionWithNameAndModulesRequest.newBuilder()
                                .setFederateName(wire(federateName))
                                .setFederateType(wire(federateType))
                                .setFederationName(wire(federation))
                                .setAdditionalFomModules(ModuleFiles.read(modules)))
                        .build())));
  }

  @Override
  public final FederateHandle joinFederationExecution(String federateType, String federation) {
    return joinFederationExecution("", federateType, federation, new URL[0]);
  }

  @Override
  public final FederateHandle joinFederationExecution(
      String federateType, String federation, URL[] modules) {
    return joinFederationExecution("", federateType, federation, modules);
  }

  @Override
  public final void listFederationExecutions() {
    call(
        outsideRequest()
            .setListFederationExecutionsRequest(ListFederationExecutionsRequest.newBuilder()));
  }

  @Override
  public final void registerFederationSynchronizationPoint(String label, byte @Nullable [] tag) {
    call(
        request()
            .setRegisterFederationSynchronizationPointRequest(
                RegisterFederationSynchronizationPointRequest.newBuilder()
                    .setSynchronizationPointLabel(wire(label))
                    .setUserSuppliedTag(wire(tag))));
  }

  @Override
  public final void registerFederationSynchronizationPoint(
      String label, byte @Nullable [] tag, FederateHandleSet federates) {
    call(
        request()
            .setRegisterFederationSynchronizationPointWithSetRequest(
                RegisterFederationSynchronizationPointWithSetRequest.newBuilder()
                    .setSynchronizationPointLabel(wire(label))
                    .setUserSuppliedTag(wire(tag))
                    .setSynchronizationSet(wire(federates))));
  }

  @Override
  public final void resignFederationExecution(ResignAction action) {
    checkNotInCallback("resignFederationExecution");
    with(
        connection ->
            connection.resign(
                request()
                    .setResignFederationExecutionRequest(
                        ResignFederationExecutionRequest.newBuilder()
                            .setResignActionValue(number(action)))
                    .build()));
  }

  @Override
  public final void synchronizationPointAchieved(String label) {
    synchronizationPointAchieved(label, true);
  }

  @Override
  public final void synchronizationPointAchieved(String label, boolean success) {
    call(
        request()
            .setSynchronizationPointAchievedRequest(
                SynchronizationPointAchievedRequest.newBuilder()
                    .setSynchronizationPointLabel(wire(label))
                    .setSuccessfully(success)));
  }
}
