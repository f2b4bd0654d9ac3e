package tactus.librti.ambassador;

import static tactus.librti.value.ToWire.number;
import static tactus.librti.value.ToWire.wire;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.ResignAction;
import java.net.URL;
import org.jspecify.annotations.Nullable;
import tactus.librti.value.FederateId;

/** Federation management (clause 4), but for connecting, saving and restoring. */
interface FederationBinding extends Binding {
  @Override
  default void createFederationExecution(String federation, URL fomModule) {
    createFederationExecution(federation, new URL[] {fomModule});
  }

  @Override
  default void createFederationExecution(String federation, URL[] modules) {
    createFederationExecution(federation, modules, "");
  }

  @Override
  default void createFederationExecution(
      String federation, URL[] modules, String timeImplementation) {
    services()
        .federation()
        .createFederationExecution(wire(federation), modules, wire(timeImplementation));
  }

  @Override
  default void createFederationExecution(String federation, URL[] modules, URL mimModule) {
    createFederationExecution(federation, modules, mimModule, "");
  }

  @Override
  default void createFederationExecution(
      String federation, URL[] modules, URL mimModule, String timeImplementation) {
    services()
        .federation()
        .createFederationExecution(wire(federation), modules, mimModule, wire(timeImplementation));
  }

  @Override
  default void destroyFederationExecution(String federation) {
    services().federation().destroyFederationExecution(wire(federation));
  }

  @Override
  default FederateHandle joinFederationExecution(
      String federateName, String federateType, String federation) {
    return joinFederationExecution(federateName, federateType, federation, new URL[0]);
  }

  @Override
  default FederateHandle joinFederationExecution(
      String federateName, String federateType, String federation, URL[] modules) {
    return new FederateId(
        services()
            .federation()
            .joinFederationExecution(
                wire(federateName), wire(federateType), wire(federation), modules));
  }

  @Override
  default FederateHandle joinFederationExecution(String federateType, String federation) {
    return joinFederationExecution("", federateType, federation, new URL[0]);
  }

  @Override
  default FederateHandle joinFederationExecution(
      String federateType, String federation, URL[] modules) {
    return joinFederationExecution("", federateType, federation, modules);
  }

  @Override
  default void listFederationExecutions() {
    services().federation().listFederationExecutions();
  }

  @Override
  default void registerFederationSynchronizationPoint(String label, byte @Nullable [] tag) {
    services().federation().registerFederationSynchronizationPoint(wire(label), wire(tag));
  }

  @Override
  default void registerFederationSynchronizationPoint(
      String label, byte @Nullable [] tag, FederateHandleSet federates) {
    services()
        .federation()
        .registerFederationSynchronizationPointWithSet(wire(label), wire(tag), wire(federates));
  }

  @Override
  default void resignFederationExecution(ResignAction action) {
    services().federation().resignFederationExecution(number(action));
  }

  @Override
  default void synchronizationPointAchieved(String label) {
    synchronizationPointAchieved(label, true);
  }

  @Override
  default void synchronizationPointAchieved(String label, boolean success) {
    services().federation().synchronizationPointAchieved(wire(label), success);
  }
}
