package tactus.librti.ambassador;

import static tactus.librti.value.ToWire.wire;

import hla.rti1516e.LogicalTime;

/** Saving and restoring a federation (4.16 to 4.32). */
@SuppressWarnings("rawtypes") // The API declares its times without type arguments.
interface SaveBinding extends Binding {
  @Override
  default void abortFederationRestore() {
    services().saves().abortFederationRestore();
  }

  @Override
  default void abortFederationSave() {
    services().saves().abortFederationSave();
  }

  @Override
  default void federateRestoreComplete() {
    services().saves().federateRestoreComplete();
  }

  @Override
  default void federateRestoreNotComplete() {
    services().saves().federateRestoreNotComplete();
  }

  @Override
  default void federateSaveBegun() {
    services().saves().federateSaveBegun();
  }

  @Override
  default void federateSaveComplete() {
    services().saves().federateSaveComplete();
  }

  @Override
  default void federateSaveNotComplete() {
    services().saves().federateSaveNotComplete();
  }

  @Override
  default void queryFederationRestoreStatus() {
    services().saves().queryFederationRestoreStatus();
  }

  @Override
  default void queryFederationSaveStatus() {
    services().saves().queryFederationSaveStatus();
  }

  @Override
  default void requestFederationRestore(String label) {
    services().saves().requestFederationRestore(wire(label));
  }

  @Override
  default void requestFederationSave(String label) {
    services().saves().requestFederationSave(wire(label));
  }

  @Override
  default void requestFederationSave(String label, LogicalTime time) {
    services().saves().requestFederationSaveWithTime(wire(label), bits(time));
  }
}
