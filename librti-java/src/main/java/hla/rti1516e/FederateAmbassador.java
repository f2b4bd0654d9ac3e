package hla.rti1516e;

import hla.rti1516e.exceptions.FederateInternalError;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The callbacks through which the RTI speaks to a federate.
 *
 * <p>They arrive one at a time: inside the evoke services under {@link CallbackModel#HLA_EVOKED},
 * and on a thread of the RTI under {@link CallbackModel#HLA_IMMEDIATE}. Most federates extend
 * {@link NullFederateAmbassador}. Where a callback has several overloads, the RTI calls just one of
 * them.
 */
@SuppressWarnings("rawtypes") // The standard leaves logical times raw.
public interface FederateAmbassador {
  // Federation management

  /** The connection to the RTI is gone, and the federate has been resigned. */
  void connectionLost(String faultDescription) throws FederateInternalError;

  /** Answers {@code listFederationExecutions}. */
  void reportFederationExecutions(
      FederationExecutionInformationSet theFederationExecutionInformationSet)
      throws FederateInternalError;

  /** This federate's synchronization point was registered. */
  void synchronizationPointRegistrationSucceeded(String synchronizationPointLabel)
      throws FederateInternalError;

  /** This federate's synchronization point was refused. */
  void synchronizationPointRegistrationFailed(
      String synchronizationPointLabel, SynchronizationPointFailureReason reason)
      throws FederateInternalError;

  /** A synchronization point waits for this federate to achieve it. */
  void announceSynchronizationPoint(String synchronizationPointLabel, byte[] userSuppliedTag)
      throws FederateInternalError;

  /** Every federate has achieved the point; those in the set did so without success. */
  void federationSynchronized(String synchronizationPointLabel, FederateHandleSet failedToSyncSet)
      throws FederateInternalError;

  /** The federate must save its state now. */
  void initiateFederateSave(String label) throws FederateInternalError;

  /** The federate must save its state now, for a save requested at that time. */
  void initiateFederateSave(String label, LogicalTime time) throws FederateInternalError;

  /** Every federate has saved its state. */
  void federationSaved() throws FederateInternalError;

  /** The save failed. */
  void federationNotSaved(SaveFailureReason reason) throws FederateInternalError;

  /** Answers {@code queryFederationSaveStatus}. */
  void federationSaveStatusResponse(FederateHandleSaveStatusPair[] response)
      throws FederateInternalError;

  /** The restore that this federate asked for will be attempted. */
  void requestFederationRestoreSucceeded(String label) throws FederateInternalError;

  /** The restore that this federate asked for is not possible. */
  void requestFederationRestoreFailed(String label) throws FederateInternalError;

  /** A restore is about to start, so the federate must stop its work. */
  void federationRestoreBegun() throws FederateInternalError;

  /** The federate must restore the state saved under that label and name, and has a new handle. */
  void initiateFederateRestore(String label, String federateName, FederateHandle federateHandle)
      throws FederateInternalError;

  /** Every federate has restored its state. */
  void federationRestored() throws FederateInternalError;

  /** The restore failed. */
  void federationNotRestored(RestoreFailureReason reason) throws FederateInternalError;

  /** Answers {@code queryFederationRestoreStatus}. */
  void federationRestoreStatusResponse(FederateRestoreStatus[] response)
      throws FederateInternalError;

  // Declaration management

  /** Some federate now subscribes to this published object class. */
  void startRegistrationForObjectClass(ObjectClassHandle theClass) throws FederateInternalError;

  /** No federate subscribes to this published object class any more. */
  void stopRegistrationForObjectClass(ObjectClassHandle theClass) throws FederateInternalError;

  /** Some federate now subscribes to this published interaction class. */
  void turnInteractionsOn(InteractionClassHandle theHandle) throws FederateInternalError;

  /** No federate subscribes to this published interaction class any more. */
  void turnInteractionsOff(InteractionClassHandle theHandle) throws FederateInternalError;

  // Object management

  /** The instance name is now this federate's to use. */
  void objectInstanceNameReservationSucceeded(String objectName) throws FederateInternalError;

  /** The instance name is taken. */
  void objectInstanceNameReservationFailed(String objectName) throws FederateInternalError;

  /** All these instance names are now this federate's to use. */
  void multipleObjectInstanceNameReservationSucceeded(Set<String> objectNames)
      throws FederateInternalError;

  /** None of these instance names was reserved. */
  void multipleObjectInstanceNameReservationFailed(Set<String> objectNames)
      throws FederateInternalError;

  /** An instance of a subscribed class exists. */
  void discoverObjectInstance(
      ObjectInstanceHandle theObject, ObjectClassHandle theObjectClass, String objectName)
      throws FederateInternalError;

  /** An instance of a subscribed class exists, registered by the given federate. */
  void discoverObjectInstance(
      ObjectInstanceHandle theObject,
      ObjectClassHandle theObjectClass,
      String objectName,
      FederateHandle producingFederate)
      throws FederateInternalError;

  /** Delivers attribute values that have no timestamp. */
  void reflectAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationTypeHandle theTransport,
      SupplementalReflectInfo reflectInfo)
      throws FederateInternalError;

  /** Delivers attribute values with a timestamp. */
  void reflectAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationTypeHandle theTransport,
      LogicalTime theTime,
      OrderType receivedOrdering,
      SupplementalReflectInfo reflectInfo)
      throws FederateInternalError;

  /** Delivers attribute values with a timestamp, which their sender may retract. */
  void reflectAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationTypeHandle theTransport,
      LogicalTime theTime,
      OrderType receivedOrdering,
      MessageRetractionHandle retractionHandle,
      SupplementalReflectInfo reflectInfo)
      throws FederateInternalError;

  /** Delivers an interaction that has no timestamp. */
  void receiveInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationTypeHandle theTransport,
      SupplementalReceiveInfo receiveInfo)
      throws FederateInternalError;

  /** Delivers an interaction with a timestamp. */
  void receiveInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationTypeHandle theTransport,
      LogicalTime theTime,
      OrderType receivedOrdering,
      SupplementalReceiveInfo receiveInfo)
      throws FederateInternalError;

  /** Delivers an interaction with a timestamp, which its sender may retract. */
  void receiveInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap theParameters,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      TransportationTypeHandle theTransport,
      LogicalTime theTime,
      OrderType receivedOrdering,
      MessageRetractionHandle retractionHandle,
      SupplementalReceiveInfo receiveInfo)
      throws FederateInternalError;

  /** A known instance was deleted with no timestamp. */
  void removeObjectInstance(
      ObjectInstanceHandle theObject,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      SupplementalRemoveInfo removeInfo)
      throws FederateInternalError;

  /** A known instance was deleted with a timestamp. */
  void removeObjectInstance(
      ObjectInstanceHandle theObject,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      LogicalTime theTime,
      OrderType receivedOrdering,
      SupplementalRemoveInfo removeInfo)
      throws FederateInternalError;

  /** A known instance was deleted with a timestamp, and the deletion may be retracted. */
  void removeObjectInstance(
      ObjectInstanceHandle theObject,
      byte[] userSuppliedTag,
      OrderType sentOrdering,
      LogicalTime theTime,
      OrderType receivedOrdering,
      MessageRetractionHandle retractionHandle,
      SupplementalRemoveInfo removeInfo)
      throws FederateInternalError;

  /** Updates of these attributes will now be reflected. */
  void attributesInScope(ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws FederateInternalError;

  /** Updates of these attributes will no longer be reflected. */
  void attributesOutOfScope(ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws FederateInternalError;

  /** Another federate asks for the current values of these owned attributes. */
  void provideAttributeValueUpdate(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, byte[] userSuppliedTag)
      throws FederateInternalError;

  /** Some federate now wants updates of these owned attributes. */
  void turnUpdatesOnForObjectInstance(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws FederateInternalError;

  /** Some federate now wants updates of these owned attributes, at the named rate. */
  void turnUpdatesOnForObjectInstance(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, String updateRateDesignator)
      throws FederateInternalError;

  /** No federate wants updates of these owned attributes any more. */
  void turnUpdatesOffForObjectInstance(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws FederateInternalError;

  /** Updates of these attributes now travel by the new transportation type. */
  void confirmAttributeTransportationTypeChange(
      ObjectInstanceHandle theObject,
      AttributeHandleSet theAttributes,
      TransportationTypeHandle theTransportation)
      throws FederateInternalError;

  /** Answers {@code queryAttributeTransportationType}. */
  void reportAttributeTransportationType(
      ObjectInstanceHandle theObject,
      AttributeHandle theAttribute,
      TransportationTypeHandle theTransportation)
      throws FederateInternalError;

  /** Interactions of this class now travel by the new transportation type. */
  void confirmInteractionTransportationTypeChange(
      InteractionClassHandle theInteraction, TransportationTypeHandle theTransportation)
      throws FederateInternalError;

  /** Answers {@code queryInteractionTransportationType}. */
  void reportInteractionTransportationType(
      FederateHandle theFederate,
      InteractionClassHandle theInteraction,
      TransportationTypeHandle theTransportation)
      throws FederateInternalError;

  // Ownership management

  /** These attributes are on offer to this federate. */
  void requestAttributeOwnershipAssumption(
      ObjectInstanceHandle theObject, AttributeHandleSet offeredAttributes, byte[] userSuppliedTag)
      throws FederateInternalError;

  /** A taker was found for these offered attributes. */
  void requestDivestitureConfirmation(
      ObjectInstanceHandle theObject, AttributeHandleSet offeredAttributes)
      throws FederateInternalError;

  /** This federate now owns these attributes. */
  void attributeOwnershipAcquisitionNotification(
      ObjectInstanceHandle theObject, AttributeHandleSet securedAttributes, byte[] userSuppliedTag)
      throws FederateInternalError;

  /** This federate cannot have these attributes. */
  void attributeOwnershipUnavailable(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws FederateInternalError;

  /** Another federate asks for these owned attributes. */
  void requestAttributeOwnershipRelease(
      ObjectInstanceHandle theObject,
      AttributeHandleSet candidateAttributes,
      byte[] userSuppliedTag)
      throws FederateInternalError;

  /** The request for these attributes was withdrawn in time. */
  void confirmAttributeOwnershipAcquisitionCancellation(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws FederateInternalError;

  /** Answers {@code queryAttributeOwnership}: this federate handle is the owner's. */
  void informAttributeOwnership(
      ObjectInstanceHandle theObject, AttributeHandle theAttribute, FederateHandle theOwner)
      throws FederateInternalError;

  /** Answers {@code queryAttributeOwnership}: nobody owns the attribute. */
  void attributeIsNotOwned(ObjectInstanceHandle theObject, AttributeHandle theAttribute)
      throws FederateInternalError;

  /** Answers {@code queryAttributeOwnership}: the RTI owns the attribute. */
  void attributeIsOwnedByRTI(ObjectInstanceHandle theObject, AttributeHandle theAttribute)
      throws FederateInternalError;

  // Time management

  /** The federate is now regulating, at this logical time. */
  void timeRegulationEnabled(LogicalTime time) throws FederateInternalError;

  /** The federate is now constrained, at this logical time. */
  void timeConstrainedEnabled(LogicalTime time) throws FederateInternalError;

  /** The federate has advanced to this logical time. */
  void timeAdvanceGrant(LogicalTime theTime) throws FederateInternalError;

  /** A message already delivered was retracted, so its effects must be undone. */
  void requestRetraction(MessageRetractionHandle theHandle) throws FederateInternalError;

  /** What else is known of a received interaction. */
  interface SupplementalReceiveInfo {
    /** Has a meaning only if {@link #hasProducingFederate()}. */
    @Nullable FederateHandle getProducingFederate();

    /** Has a meaning only if {@link #hasSentRegions()}. */
    @Nullable RegionHandleSet getSentRegions();

    boolean hasProducingFederate();

    boolean hasSentRegions();
  }

  /** What else is known of a reflection. */
  interface SupplementalReflectInfo {
    /** Has a meaning only if {@link #hasProducingFederate()}. */
    @Nullable FederateHandle getProducingFederate();

    /** Has a meaning only if {@link #hasSentRegions()}. */
    @Nullable RegionHandleSet getSentRegions();

    boolean hasProducingFederate();

    boolean hasSentRegions();
  }

  /** What else is known of a removal. */
  interface SupplementalRemoveInfo {
    /** Has a meaning only if {@link #hasProducingFederate()}. */
    @Nullable FederateHandle getProducingFederate();

    boolean hasProducingFederate();
  }
}
