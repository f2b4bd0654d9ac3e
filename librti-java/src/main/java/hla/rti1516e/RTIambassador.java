package hla.rti1516e;

import hla.rti1516e.exceptions.AlreadyConnected;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyDisabled;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyEnabled;
import hla.rti1516e.exceptions.AttributeAcquisitionWasNotRequested;
import hla.rti1516e.exceptions.AttributeAlreadyBeingAcquired;
import hla.rti1516e.exceptions.AttributeAlreadyBeingChanged;
import hla.rti1516e.exceptions.AttributeAlreadyBeingDivested;
import hla.rti1516e.exceptions.AttributeAlreadyOwned;
import hla.rti1516e.exceptions.AttributeDivestitureWasNotRequested;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.AttributeNotPublished;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.CouldNotOpenFDD;
import hla.rti1516e.exceptions.CouldNotOpenMIM;
import hla.rti1516e.exceptions.DeletePrivilegeNotHeld;
import hla.rti1516e.exceptions.DesignatorIsHLAstandardMIM;
import hla.rti1516e.exceptions.ErrorReadingFDD;
import hla.rti1516e.exceptions.ErrorReadingMIM;
import hla.rti1516e.exceptions.FederateAlreadyExecutionMember;
import hla.rti1516e.exceptions.FederateHandleNotKnown;
import hla.rti1516e.exceptions.FederateHasNotBegunSave;
import hla.rti1516e.exceptions.FederateIsExecutionMember;
import hla.rti1516e.exceptions.FederateNameAlreadyInUse;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.FederateServiceInvocationsAreBeingReportedViaMOM;
import hla.rti1516e.exceptions.FederateUnableToUseTime;
import hla.rti1516e.exceptions.FederatesCurrentlyJoined;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.IllegalName;
import hla.rti1516e.exceptions.InTimeAdvancingState;
import hla.rti1516e.exceptions.InconsistentFDD;
import hla.rti1516e.exceptions.InteractionClassAlreadyBeingChanged;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.InteractionParameterNotDefined;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.InvalidAttributeHandle;
import hla.rti1516e.exceptions.InvalidDimensionHandle;
import hla.rti1516e.exceptions.InvalidFederateHandle;
import hla.rti1516e.exceptions.InvalidInteractionClassHandle;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLookahead;
import hla.rti1516e.exceptions.InvalidMessageRetractionHandle;
import hla.rti1516e.exceptions.InvalidObjectClassHandle;
import hla.rti1516e.exceptions.InvalidOrderName;
import hla.rti1516e.exceptions.InvalidOrderType;
import hla.rti1516e.exceptions.InvalidParameterHandle;
import hla.rti1516e.exceptions.InvalidRangeBound;
import hla.rti1516e.exceptions.InvalidRegion;
import hla.rti1516e.exceptions.InvalidRegionContext;
import hla.rti1516e.exceptions.InvalidResignAction;
import hla.rti1516e.exceptions.InvalidServiceGroup;
import hla.rti1516e.exceptions.InvalidTransportationName;
import hla.rti1516e.exceptions.InvalidTransportationType;
import hla.rti1516e.exceptions.InvalidUpdateRateDesignator;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.NameSetWasEmpty;
import hla.rti1516e.exceptions.NoAcquisitionPending;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.ObjectInstanceNameInUse;
import hla.rti1516e.exceptions.ObjectInstanceNameNotReserved;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RegionDoesNotContainSpecifiedDimension;
import hla.rti1516e.exceptions.RegionInUseForUpdateOrSubscription;
import hla.rti1516e.exceptions.RegionNotCreatedByThisFederate;
import hla.rti1516e.exceptions.RequestForTimeConstrainedPending;
import hla.rti1516e.exceptions.RequestForTimeRegulationPending;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.RestoreNotInProgress;
import hla.rti1516e.exceptions.RestoreNotRequested;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.SaveNotInProgress;
import hla.rti1516e.exceptions.SaveNotInitiated;
import hla.rti1516e.exceptions.SynchronizationPointLabelNotAnnounced;
import hla.rti1516e.exceptions.TimeConstrainedAlreadyEnabled;
import hla.rti1516e.exceptions.TimeConstrainedIsNotEnabled;
import hla.rti1516e.exceptions.TimeRegulationAlreadyEnabled;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import hla.rti1516e.exceptions.UnsupportedCallbackModel;
import java.net.URL;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The services that a federate asks of the RTI, by the service groups of IEEE 1516.1-2010.
 *
 * <p>Get one from {@link RtiFactory#getRtiAmbassador()}. Later answers come through the {@link
 * FederateAmbassador} given to {@code connect}.
 */
@SuppressWarnings("rawtypes") // The standard leaves logical times raw.
public interface RTIambassador {
  // Federation management

  /** Connects to the RTI at its default address. */
  void connect(FederateAmbassador federateReference, CallbackModel callbackModel)
      throws ConnectionFailed,
          InvalidLocalSettingsDesignator,
          UnsupportedCallbackModel,
          AlreadyConnected,
          CallNotAllowedFromWithinCallback,
          RTIinternalError;

  /** Connects to the RTI that the settings name. */
  void connect(
      FederateAmbassador federateReference,
      CallbackModel callbackModel,
      String localSettingsDesignator)
      throws ConnectionFailed,
          InvalidLocalSettingsDesignator,
          UnsupportedCallbackModel,
          AlreadyConnected,
          CallNotAllowedFromWithinCallback,
          RTIinternalError;

  /** Ends the connection; the federate must have resigned. */
  void disconnect()
      throws FederateIsExecutionMember, CallNotAllowedFromWithinCallback, RTIinternalError;

  /** Creates a federation execution from one FOM module, on {@code HLAfloat64Time}. */
  void createFederationExecution(String federationExecutionName, URL fomModule)
      throws InconsistentFDD,
          ErrorReadingFDD,
          CouldNotOpenFDD,
          FederationExecutionAlreadyExists,
          NotConnected,
          RTIinternalError;

  /** Creates a federation execution from FOM modules, on {@code HLAfloat64Time}. */
  void createFederationExecution(String federationExecutionName, URL[] fomModules)
      throws InconsistentFDD,
          ErrorReadingFDD,
          CouldNotOpenFDD,
          FederationExecutionAlreadyExists,
          NotConnected,
          RTIinternalError;

  /** Creates a federation execution from FOM modules, on the named time representation. */
  void createFederationExecution(
      String federationExecutionName, URL[] fomModules, String logicalTimeImplementationName)
      throws CouldNotCreateLogicalTimeFactory,
          InconsistentFDD,
          ErrorReadingFDD,
          CouldNotOpenFDD,
          FederationExecutionAlreadyExists,
          NotConnected,
          RTIinternalError;

  /** Creates a federation execution with its own MIM, on {@code HLAfloat64Time}. */
  void createFederationExecution(String federationExecutionName, URL[] fomModules, URL mimModule)
      throws InconsistentFDD,
          ErrorReadingFDD,
          CouldNotOpenFDD,
          ErrorReadingMIM,
          CouldNotOpenMIM,
          DesignatorIsHLAstandardMIM,
          FederationExecutionAlreadyExists,
          NotConnected,
          RTIinternalError;

  /** Creates a federation execution with its own MIM, on the named time representation. */
  void createFederationExecution(
      String federationExecutionName,
      URL[] fomModules,
      URL mimModule,
      String logicalTimeImplementationName)
      throws CouldNotCreateLogicalTimeFactory,
          InconsistentFDD,
          ErrorReadingFDD,
          CouldNotOpenFDD,
          ErrorReadingMIM,
          CouldNotOpenMIM,
          DesignatorIsHLAstandardMIM,
          FederationExecutionAlreadyExists,
          NotConnected,
          RTIinternalError;

  /** Destroys a federation execution that has no joined federates. */
  void destroyFederationExecution(String federationExecutionName)
      throws FederatesCurrentlyJoined,
          FederationExecutionDoesNotExist,
          NotConnected,
          RTIinternalError;

  /** Asks for a {@code reportFederationExecutions} callback. */
  void listFederationExecutions() throws NotConnected, RTIinternalError;

  /** Joins under the given name. */
  FederateHandle joinFederationExecution(
      String federateName, String federateType, String federationExecutionName)
      throws CouldNotCreateLogicalTimeFactory,
          FederateNameAlreadyInUse,
          FederationExecutionDoesNotExist,
          SaveInProgress,
          RestoreInProgress,
          FederateAlreadyExecutionMember,
          NotConnected,
          CallNotAllowedFromWithinCallback,
          RTIinternalError;

  /** Joins under the given name, adding FOM modules. */
  FederateHandle joinFederationExecution(
      String federateName,
      String federateType,
      String federationExecutionName,
      URL[] additionalFomModules)
      throws CouldNotCreateLogicalTimeFactory,
          FederateNameAlreadyInUse,
          FederationExecutionDoesNotExist,
          InconsistentFDD,
          ErrorReadingFDD,
          CouldNotOpenFDD,
          SaveInProgress,
          RestoreInProgress,
          FederateAlreadyExecutionMember,
          NotConnected,
          CallNotAllowedFromWithinCallback,
          RTIinternalError;

  /** Joins under a name that the RTI chooses. */
  FederateHandle joinFederationExecution(String federateType, String federationExecutionName)
      throws CouldNotCreateLogicalTimeFactory,
          FederationExecutionDoesNotExist,
          SaveInProgress,
          RestoreInProgress,
          FederateAlreadyExecutionMember,
          NotConnected,
          CallNotAllowedFromWithinCallback,
          RTIinternalError;

  /** Joins under a name that the RTI chooses, adding FOM modules. */
  FederateHandle joinFederationExecution(
      String federateType, String federationExecutionName, URL[] additionalFomModules)
      throws CouldNotCreateLogicalTimeFactory,
          FederationExecutionDoesNotExist,
          InconsistentFDD,
          ErrorReadingFDD,
          CouldNotOpenFDD,
          SaveInProgress,
          RestoreInProgress,
          FederateAlreadyExecutionMember,
          NotConnected,
          CallNotAllowedFromWithinCallback,
          RTIinternalError;

  /** Leaves the federation execution, disposing of what the federate owns as the action says. */
  void resignFederationExecution(ResignAction resignAction)
      throws InvalidResignAction,
          OwnershipAcquisitionPending,
          FederateOwnsAttributes,
          FederateNotExecutionMember,
          NotConnected,
          CallNotAllowedFromWithinCallback,
          RTIinternalError;

  /**
   * Registers a synchronization point for all federates, including those that join while it is
   * open.
   */
  void registerFederationSynchronizationPoint(
      String synchronizationPointLabel, byte @Nullable [] userSuppliedTag)
      throws SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Registers a synchronization point for the given federates, or for all if the set is empty. */
  void registerFederationSynchronizationPoint(
      String synchronizationPointLabel,
      byte @Nullable [] userSuppliedTag,
      FederateHandleSet synchronizationSet)
      throws InvalidFederateHandle,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Says that this federate has reached an announced point. */
  void synchronizationPointAchieved(String synchronizationPointLabel)
      throws SynchronizationPointLabelNotAnnounced,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Says that this federate has reached an announced point, with or without success. */
  void synchronizationPointAchieved(String synchronizationPointLabel, boolean successIndicator)
      throws SynchronizationPointLabelNotAnnounced,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Asks that the federation be saved as soon as possible. */
  void requestFederationSave(String label)
      throws SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Asks that the federation be saved at a logical time. */
  void requestFederationSave(String label, LogicalTime theTime)
      throws LogicalTimeAlreadyPassed,
          InvalidLogicalTime,
          FederateUnableToUseTime,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Says that this federate has started to save its state. */
  void federateSaveBegun()
      throws SaveNotInitiated,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Says that this federate has saved its state. */
  void federateSaveComplete()
      throws FederateHasNotBegunSave,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Says that this federate failed to save its state. */
  void federateSaveNotComplete()
      throws FederateHasNotBegunSave,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Abandons the save in progress. */
  void abortFederationSave()
      throws SaveNotInProgress, FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Asks for a {@code federationSaveStatusResponse} callback. */
  void queryFederationSaveStatus()
      throws RestoreInProgress, FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Asks that the federation be restored from the save with that label. */
  void requestFederationRestore(String label)
      throws SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Says that this federate has restored its state. */
  void federateRestoreComplete()
      throws RestoreNotRequested,
          SaveInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Says that this federate failed to restore its state. */
  void federateRestoreNotComplete()
      throws RestoreNotRequested,
          SaveInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Abandons the restore in progress. */
  void abortFederationRestore()
      throws RestoreNotInProgress, FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Asks for a {@code federationRestoreStatusResponse} callback. */
  void queryFederationRestoreStatus()
      throws SaveInProgress, FederateNotExecutionMember, NotConnected, RTIinternalError;

  // Declaration management

  /** Adds attributes to those that this federate may own and update. */
  void publishObjectClassAttributes(ObjectClassHandle theClass, AttributeHandleSet attributeList)
      throws AttributeNotDefined,
          ObjectClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Stops publishing a class, giving up the attributes owned through it. */
  void unpublishObjectClass(ObjectClassHandle theClass)
      throws OwnershipAcquisitionPending,
          ObjectClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Stops publishing some attributes, giving up their ownership. */
  void unpublishObjectClassAttributes(ObjectClassHandle theClass, AttributeHandleSet attributeList)
      throws OwnershipAcquisitionPending,
          AttributeNotDefined,
          ObjectClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Lets this federate send interactions of a class. */
  void publishInteractionClass(InteractionClassHandle theInteraction)
      throws InteractionClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Stops publishing an interaction class. */
  void unpublishInteractionClass(InteractionClassHandle theInteraction)
      throws InteractionClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Asks to discover instances of a class and to reflect these attributes. */
  void subscribeObjectClassAttributes(ObjectClassHandle theClass, AttributeHandleSet attributeList)
      throws AttributeNotDefined,
          ObjectClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Subscribes to attributes at no more than the named update rate. */
  void subscribeObjectClassAttributes(
      ObjectClassHandle theClass, AttributeHandleSet attributeList, String updateRateDesignator)
      throws AttributeNotDefined,
          ObjectClassNotDefined,
          InvalidUpdateRateDesignator,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Subscribes to attributes without causing advisories at their publishers. */
  void subscribeObjectClassAttributesPassively(
      ObjectClassHandle theClass, AttributeHandleSet attributeList)
      throws AttributeNotDefined,
          ObjectClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Subscribes passively, at no more than the named update rate. */
  void subscribeObjectClassAttributesPassively(
      ObjectClassHandle theClass, AttributeHandleSet attributeList, String updateRateDesignator)
      throws AttributeNotDefined,
          ObjectClassNotDefined,
          InvalidUpdateRateDesignator,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Ends the subscription to all attributes of a class. */
  void unsubscribeObjectClass(ObjectClassHandle theClass)
      throws ObjectClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Ends the subscription to some attributes. */
  void unsubscribeObjectClassAttributes(
      ObjectClassHandle theClass, AttributeHandleSet attributeList)
      throws AttributeNotDefined,
          ObjectClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Asks to receive interactions of a class and of its subclasses. */
  void subscribeInteractionClass(InteractionClassHandle theClass)
      throws FederateServiceInvocationsAreBeingReportedViaMOM,
          InteractionClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Subscribes to an interaction class without causing advisories at its publishers. */
  void subscribeInteractionClassPassively(InteractionClassHandle theClass)
      throws FederateServiceInvocationsAreBeingReportedViaMOM,
          InteractionClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Ends the subscription to an interaction class. */
  void unsubscribeInteractionClass(InteractionClassHandle theClass)
      throws InteractionClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  // Object management

  /** Asks for the sole use of an instance name; a callback gives the answer. */
  void reserveObjectInstanceName(String theObjectName)
      throws IllegalName,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Gives back a reserved instance name. */
  void releaseObjectInstanceName(String theObjectInstanceName)
      throws ObjectInstanceNameNotReserved,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Asks for the sole use of all these instance names or none; a callback gives the answer. */
  void reserveMultipleObjectInstanceName(Set<String> theObjectNames)
      throws IllegalName,
          NameSetWasEmpty,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Gives back several reserved instance names. */
  void releaseMultipleObjectInstanceName(Set<String> theObjectNames)
      throws ObjectInstanceNameNotReserved,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Creates an instance of a published class, under a name that the RTI chooses. */
  ObjectInstanceHandle registerObjectInstance(ObjectClassHandle theClass)
      throws ObjectClassNotPublished,
          ObjectClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Creates an instance of a published class, under a reserved name. */
  ObjectInstanceHandle registerObjectInstance(ObjectClassHandle theClass, String theObjectName)
      throws ObjectInstanceNameInUse,
          ObjectInstanceNameNotReserved,
          ObjectClassNotPublished,
          ObjectClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Sends new values of owned attributes, in receive order. */
  void updateAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte @Nullable [] userSuppliedTag)
      throws AttributeNotOwned,
          AttributeNotDefined,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Sends new values of owned attributes, with a timestamp. */
  MessageRetractionReturn updateAttributeValues(
      ObjectInstanceHandle theObject,
      AttributeHandleValueMap theAttributes,
      byte @Nullable [] userSuppliedTag,
      LogicalTime theTime)
      throws InvalidLogicalTime,
          AttributeNotOwned,
          AttributeNotDefined,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Sends an interaction in receive order. */
  void sendInteraction(
      InteractionClassHandle theInteraction,
      ParameterHandleValueMap theParameters,
      byte @Nullable [] userSuppliedTag)
      throws InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InteractionClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Sends an interaction with a timestamp. */
  MessageRetractionReturn sendInteraction(
      InteractionClassHandle theInteraction,
      ParameterHandleValueMap theParameters,
      byte @Nullable [] userSuppliedTag,
      LogicalTime theTime)
      throws InvalidLogicalTime,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InteractionClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Removes an instance from the federation. */
  void deleteObjectInstance(ObjectInstanceHandle objectHandle, byte @Nullable [] userSuppliedTag)
      throws DeletePrivilegeNotHeld,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Removes an instance from the federation, with a timestamp. */
  MessageRetractionReturn deleteObjectInstance(
      ObjectInstanceHandle objectHandle, byte @Nullable [] userSuppliedTag, LogicalTime theTime)
      throws InvalidLogicalTime,
          DeletePrivilegeNotHeld,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Forgets an instance at this federate alone, so that it can be discovered anew. */
  void localDeleteObjectInstance(ObjectInstanceHandle objectHandle)
      throws OwnershipAcquisitionPending,
          FederateOwnsAttributes,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Asks the owners to update these attributes in every instance of a class. */
  void requestAttributeValueUpdate(
      ObjectClassHandle theClass,
      AttributeHandleSet theAttributes,
      byte @Nullable [] userSuppliedTag)
      throws AttributeNotDefined,
          ObjectClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Asks the owners to update these attributes of one instance. */
  void requestAttributeValueUpdate(
      ObjectInstanceHandle theObject,
      AttributeHandleSet theAttributes,
      byte @Nullable [] userSuppliedTag)
      throws AttributeNotDefined,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Asks to change how updates of owned attributes travel. */
  void requestAttributeTransportationTypeChange(
      ObjectInstanceHandle theObject,
      AttributeHandleSet theAttributes,
      TransportationTypeHandle theType)
      throws AttributeAlreadyBeingChanged,
          AttributeNotOwned,
          AttributeNotDefined,
          ObjectInstanceNotKnown,
          InvalidTransportationType,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Asks for a {@code reportAttributeTransportationType} callback. */
  void queryAttributeTransportationType(
      ObjectInstanceHandle theObject, AttributeHandle theAttribute)
      throws AttributeNotDefined,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Asks to change how this federate's interactions of a class travel. */
  void requestInteractionTransportationTypeChange(
      InteractionClassHandle theClass, TransportationTypeHandle theType)
      throws InteractionClassAlreadyBeingChanged,
          InteractionClassNotPublished,
          InteractionClassNotDefined,
          InvalidTransportationType,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Asks for a {@code reportInteractionTransportationType} callback. */
  void queryInteractionTransportationType(
      FederateHandle theFederate, InteractionClassHandle theInteraction)
      throws InteractionClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  // Ownership management

  /** Gives up attributes at once, whether or not anyone takes them. */
  void unconditionalAttributeOwnershipDivestiture(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeNotOwned,
          AttributeNotDefined,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Offers attributes, and keeps them until a taker is found. */
  void negotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle theObject,
      AttributeHandleSet theAttributes,
      byte @Nullable [] userSuppliedTag)
      throws AttributeAlreadyBeingDivested,
          AttributeNotOwned,
          AttributeNotDefined,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Completes a negotiated divestiture for which a taker was found. */
  void confirmDivestiture(
      ObjectInstanceHandle theObject,
      AttributeHandleSet theAttributes,
      byte @Nullable [] userSuppliedTag)
      throws NoAcquisitionPending,
          AttributeDivestitureWasNotRequested,
          AttributeNotOwned,
          AttributeNotDefined,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Asks for attributes, and has their owners asked to release them. */
  void attributeOwnershipAcquisition(
      ObjectInstanceHandle theObject,
      AttributeHandleSet desiredAttributes,
      byte @Nullable [] userSuppliedTag)
      throws AttributeNotPublished,
          ObjectClassNotPublished,
          FederateOwnsAttributes,
          AttributeNotDefined,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Asks for attributes only if they are unowned or on offer. */
  void attributeOwnershipAcquisitionIfAvailable(
      ObjectInstanceHandle theObject, AttributeHandleSet desiredAttributes)
      throws AttributeAlreadyBeingAcquired,
          AttributeNotPublished,
          ObjectClassNotPublished,
          FederateOwnsAttributes,
          AttributeNotDefined,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Refuses a request to release attributes. */
  void attributeOwnershipReleaseDenied(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeNotOwned,
          AttributeNotDefined,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Gives up those of the attributes that another federate wants, and returns them. */
  AttributeHandleSet attributeOwnershipDivestitureIfWanted(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeNotOwned,
          AttributeNotDefined,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Withdraws an offer of attributes. */
  void cancelNegotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeDivestitureWasNotRequested,
          AttributeNotOwned,
          AttributeNotDefined,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Withdraws a request for attributes; a callback confirms it. */
  void cancelAttributeOwnershipAcquisition(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
      throws AttributeAcquisitionWasNotRequested,
          AttributeAlreadyOwned,
          AttributeNotDefined,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Asks for a callback that says who owns an attribute. */
  void queryAttributeOwnership(ObjectInstanceHandle theObject, AttributeHandle theAttribute)
      throws AttributeNotDefined,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Tells whether this federate owns an attribute. */
  boolean isAttributeOwnedByFederate(ObjectInstanceHandle theObject, AttributeHandle theAttribute)
      throws AttributeNotDefined,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  // Time management

  /** Asks to hold back constrained federates, promising to send nothing within the lookahead. */
  void enableTimeRegulation(LogicalTimeInterval theLookahead)
      throws InvalidLookahead,
          InTimeAdvancingState,
          RequestForTimeRegulationPending,
          TimeRegulationAlreadyEnabled,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Stops holding back other federates. */
  void disableTimeRegulation()
      throws TimeRegulationIsNotEnabled,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Asks to receive timestamped messages in order, and never in this federate's past. */
  void enableTimeConstrained()
      throws InTimeAdvancingState,
          RequestForTimeConstrainedPending,
          TimeConstrainedAlreadyEnabled,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Goes back to receiving every message as it arrives. */
  void disableTimeConstrained()
      throws TimeConstrainedIsNotEnabled,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Asks to advance to a time, after every message up to and at that time. */
  void timeAdvanceRequest(LogicalTime theTime)
      throws LogicalTimeAlreadyPassed,
          InvalidLogicalTime,
          InTimeAdvancingState,
          RequestForTimeRegulationPending,
          RequestForTimeConstrainedPending,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Asks to advance to a time at which more messages may still arrive. */
  void timeAdvanceRequestAvailable(LogicalTime theTime)
      throws LogicalTimeAlreadyPassed,
          InvalidLogicalTime,
          InTimeAdvancingState,
          RequestForTimeRegulationPending,
          RequestForTimeConstrainedPending,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Asks to advance to the next timestamped message, or to the given time if that is earlier. */
  void nextMessageRequest(LogicalTime theTime)
      throws LogicalTimeAlreadyPassed,
          InvalidLogicalTime,
          InTimeAdvancingState,
          RequestForTimeRegulationPending,
          RequestForTimeConstrainedPending,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** As {@link #nextMessageRequest}, but more messages may still arrive at the granted time. */
  void nextMessageRequestAvailable(LogicalTime theTime)
      throws LogicalTimeAlreadyPassed,
          InvalidLogicalTime,
          InTimeAdvancingState,
          RequestForTimeRegulationPending,
          RequestForTimeConstrainedPending,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Asks for all queued messages at once, and to advance as far towards a time as is safe. */
  void flushQueueRequest(LogicalTime theTime)
      throws LogicalTimeAlreadyPassed,
          InvalidLogicalTime,
          InTimeAdvancingState,
          RequestForTimeRegulationPending,
          RequestForTimeConstrainedPending,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Lets receive-order messages arrive while this constrained federate is not advancing. */
  void enableAsynchronousDelivery()
      throws AsynchronousDeliveryAlreadyEnabled,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Holds receive-order messages until this constrained federate is advancing. */
  void disableAsynchronousDelivery()
      throws AsynchronousDeliveryAlreadyDisabled,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /**
   * Returns the greatest available logical time: the bound that other federates put on this one.
   */
  TimeQueryReturn queryGALT()
      throws SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Returns the time last granted to this federate. */
  LogicalTime queryLogicalTime()
      throws SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Returns the least timestamp that a message to this federate may still have. */
  TimeQueryReturn queryLITS()
      throws SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Changes the lookahead; a decrease takes effect only as time advances. */
  void modifyLookahead(LogicalTimeInterval theLookahead)
      throws InvalidLookahead,
          InTimeAdvancingState,
          TimeRegulationIsNotEnabled,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Returns the lookahead now in effect. */
  LogicalTimeInterval queryLookahead()
      throws TimeRegulationIsNotEnabled,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Takes back a timestamped message. */
  void retract(MessageRetractionHandle theHandle)
      throws MessageCanNoLongerBeRetracted,
          InvalidMessageRetractionHandle,
          TimeRegulationIsNotEnabled,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Sets the order in which later updates of owned attributes are sent. */
  void changeAttributeOrderType(
      ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, OrderType theType)
      throws AttributeNotOwned,
          AttributeNotDefined,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Sets the order in which this federate's later interactions of a class are sent. */
  void changeInteractionOrderType(InteractionClassHandle theClass, OrderType theType)
      throws InteractionClassNotPublished,
          InteractionClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  // Data distribution management

  /** Creates a region whose ranges on these dimensions are yet to be set. */
  RegionHandle createRegion(DimensionHandleSet dimensions)
      throws InvalidDimensionHandle,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Puts the ranges set on these regions into effect. */
  void commitRegionModifications(RegionHandleSet regions)
      throws RegionNotCreatedByThisFederate,
          InvalidRegion,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Deletes a region that is not in use. */
  void deleteRegion(RegionHandle theRegion)
      throws RegionInUseForUpdateOrSubscription,
          RegionNotCreatedByThisFederate,
          InvalidRegion,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Creates an instance whose attributes have update regions. */
  ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle theClass, AttributeSetRegionSetPairList attributesAndRegions)
      throws InvalidRegionContext,
          RegionNotCreatedByThisFederate,
          InvalidRegion,
          AttributeNotPublished,
          ObjectClassNotPublished,
          AttributeNotDefined,
          ObjectClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Creates an instance whose attributes have update regions, under a reserved name. */
  ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle theClass,
      AttributeSetRegionSetPairList attributesAndRegions,
      String theObject)
      throws ObjectInstanceNameInUse,
          ObjectInstanceNameNotReserved,
          InvalidRegionContext,
          RegionNotCreatedByThisFederate,
          InvalidRegion,
          AttributeNotPublished,
          ObjectClassNotPublished,
          AttributeNotDefined,
          ObjectClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Adds update regions to attributes of an instance. */
  void associateRegionsForUpdates(
      ObjectInstanceHandle theObject, AttributeSetRegionSetPairList attributesAndRegions)
      throws InvalidRegionContext,
          RegionNotCreatedByThisFederate,
          InvalidRegion,
          AttributeNotDefined,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Takes update regions from attributes of an instance. */
  void unassociateRegionsForUpdates(
      ObjectInstanceHandle theObject, AttributeSetRegionSetPairList attributesAndRegions)
      throws RegionNotCreatedByThisFederate,
          InvalidRegion,
          AttributeNotDefined,
          ObjectInstanceNotKnown,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Subscribes to attributes whose update regions overlap these regions. */
  void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle theClass, AttributeSetRegionSetPairList attributesAndRegions)
      throws InvalidRegionContext,
          RegionNotCreatedByThisFederate,
          InvalidRegion,
          AttributeNotDefined,
          ObjectClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Subscribes within regions, at no more than the named update rate. */
  void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle theClass,
      AttributeSetRegionSetPairList attributesAndRegions,
      String updateRateDesignator)
      throws InvalidRegionContext,
          RegionNotCreatedByThisFederate,
          InvalidRegion,
          AttributeNotDefined,
          ObjectClassNotDefined,
          InvalidUpdateRateDesignator,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Subscribes within regions without causing advisories at publishers. */
  void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle theClass, AttributeSetRegionSetPairList attributesAndRegions)
      throws InvalidRegionContext,
          RegionNotCreatedByThisFederate,
          InvalidRegion,
          AttributeNotDefined,
          ObjectClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Subscribes passively within regions, at no more than the named update rate. */
  void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle theClass,
      AttributeSetRegionSetPairList attributesAndRegions,
      String updateRateDesignator)
      throws InvalidRegionContext,
          RegionNotCreatedByThisFederate,
          InvalidRegion,
          AttributeNotDefined,
          ObjectClassNotDefined,
          InvalidUpdateRateDesignator,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Takes regions from a subscription to attributes. */
  void unsubscribeObjectClassAttributesWithRegions(
      ObjectClassHandle theClass, AttributeSetRegionSetPairList attributesAndRegions)
      throws RegionNotCreatedByThisFederate,
          InvalidRegion,
          AttributeNotDefined,
          ObjectClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Subscribes to interactions sent to regions that overlap these. */
  void subscribeInteractionClassWithRegions(
      InteractionClassHandle theClass, RegionHandleSet regions)
      throws FederateServiceInvocationsAreBeingReportedViaMOM,
          InvalidRegionContext,
          RegionNotCreatedByThisFederate,
          InvalidRegion,
          InteractionClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Subscribes to interactions within regions without causing advisories at publishers. */
  void subscribeInteractionClassPassivelyWithRegions(
      InteractionClassHandle theClass, RegionHandleSet regions)
      throws FederateServiceInvocationsAreBeingReportedViaMOM,
          InvalidRegionContext,
          RegionNotCreatedByThisFederate,
          InvalidRegion,
          InteractionClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Takes regions from a subscription to an interaction class. */
  void unsubscribeInteractionClassWithRegions(
      InteractionClassHandle theClass, RegionHandleSet regions)
      throws RegionNotCreatedByThisFederate,
          InvalidRegion,
          InteractionClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Sends an interaction to regions, in receive order. */
  void sendInteractionWithRegions(
      InteractionClassHandle theInteraction,
      ParameterHandleValueMap theParameters,
      RegionHandleSet regions,
      byte @Nullable [] userSuppliedTag)
      throws InvalidRegionContext,
          RegionNotCreatedByThisFederate,
          InvalidRegion,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InteractionClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Sends an interaction to regions, with a timestamp. */
  MessageRetractionReturn sendInteractionWithRegions(
      InteractionClassHandle theInteraction,
      ParameterHandleValueMap theParameters,
      RegionHandleSet regions,
      byte @Nullable [] userSuppliedTag,
      LogicalTime theTime)
      throws InvalidLogicalTime,
          InvalidRegionContext,
          RegionNotCreatedByThisFederate,
          InvalidRegion,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InteractionClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Asks for updates of attributes whose update regions overlap these regions. */
  void requestAttributeValueUpdateWithRegions(
      ObjectClassHandle theClass,
      AttributeSetRegionSetPairList attributesAndRegions,
      byte @Nullable [] userSuppliedTag)
      throws InvalidRegionContext,
          RegionNotCreatedByThisFederate,
          InvalidRegion,
          AttributeNotDefined,
          ObjectClassNotDefined,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  // Support services

  /** Returns the resign action that the RTI takes if this federate is lost. */
  ResignAction getAutomaticResignDirective()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Sets the resign action that the RTI takes if this federate is lost. */
  void setAutomaticResignDirective(ResignAction resignAction)
      throws InvalidResignAction, FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Returns the handle of the joined federate with that name. */
  FederateHandle getFederateHandle(String theName)
      throws NameNotFound, FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Returns the name of a joined federate. */
  String getFederateName(FederateHandle theHandle)
      throws InvalidFederateHandle,
          FederateHandleNotKnown,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Returns the handle of the object class with that dotted name. */
  ObjectClassHandle getObjectClassHandle(String theName)
      throws NameNotFound, FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Returns the full name of an object class. */
  String getObjectClassName(ObjectClassHandle theHandle)
      throws InvalidObjectClassHandle, FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Returns the class as which this federate knows an instance. */
  ObjectClassHandle getKnownObjectClassHandle(ObjectInstanceHandle theObject)
      throws ObjectInstanceNotKnown, FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Returns the handle of the known instance with that name. */
  ObjectInstanceHandle getObjectInstanceHandle(String theName)
      throws ObjectInstanceNotKnown, FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Returns the name of a known instance. */
  String getObjectInstanceName(ObjectInstanceHandle theHandle)
      throws ObjectInstanceNotKnown, FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Returns the handle of a class's own or inherited attribute. */
  AttributeHandle getAttributeHandle(ObjectClassHandle whichClass, String theName)
      throws NameNotFound,
          InvalidObjectClassHandle,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Returns the name of a class's own or inherited attribute. */
  String getAttributeName(ObjectClassHandle whichClass, AttributeHandle theHandle)
      throws AttributeNotDefined,
          InvalidAttributeHandle,
          InvalidObjectClassHandle,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Returns a named update rate, in hertz. */
  double getUpdateRateValue(String updateRateDesignator)
      throws InvalidUpdateRateDesignator,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Returns the greatest rate at which an attribute is subscribed, in hertz. */
  double getUpdateRateValueForAttribute(
      ObjectInstanceHandle theObject, AttributeHandle theAttribute)
      throws ObjectInstanceNotKnown,
          AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Returns the handle of the interaction class with that dotted name. */
  InteractionClassHandle getInteractionClassHandle(String theName)
      throws NameNotFound, FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Returns the full name of an interaction class. */
  String getInteractionClassName(InteractionClassHandle theHandle)
      throws InvalidInteractionClassHandle,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Returns the handle of a class's own or inherited parameter. */
  ParameterHandle getParameterHandle(InteractionClassHandle whichClass, String theName)
      throws NameNotFound,
          InvalidInteractionClassHandle,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Returns the name of a class's own or inherited parameter. */
  String getParameterName(InteractionClassHandle whichClass, ParameterHandle theHandle)
      throws InteractionParameterNotDefined,
          InvalidParameterHandle,
          InvalidInteractionClassHandle,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Returns the order type with that name. */
  OrderType getOrderType(String theName)
      throws InvalidOrderName, FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Returns the name of an order type. */
  String getOrderName(OrderType theType)
      throws InvalidOrderType, FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Returns the handle of the transportation type with that name. */
  TransportationTypeHandle getTransportationTypeHandle(String theName)
      throws InvalidTransportationName, FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Returns the name of a transportation type. */
  String getTransportationTypeName(TransportationTypeHandle theHandle)
      throws InvalidTransportationType, FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Returns the dimensions that an attribute's regions may have. */
  DimensionHandleSet getAvailableDimensionsForClassAttribute(
      ObjectClassHandle whichClass, AttributeHandle theHandle)
      throws AttributeNotDefined,
          InvalidAttributeHandle,
          InvalidObjectClassHandle,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Returns the dimensions that an interaction class's regions may have. */
  DimensionHandleSet getAvailableDimensionsForInteractionClass(InteractionClassHandle theHandle)
      throws InvalidInteractionClassHandle,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Returns the handle of the dimension with that name. */
  DimensionHandle getDimensionHandle(String theName)
      throws NameNotFound, FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Returns the name of a dimension. */
  String getDimensionName(DimensionHandle theHandle)
      throws InvalidDimensionHandle, FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Returns the bound below which all values of a dimension lie. */
  long getDimensionUpperBound(DimensionHandle theHandle)
      throws InvalidDimensionHandle, FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Returns the dimensions of a region. */
  DimensionHandleSet getDimensionHandleSet(RegionHandle region)
      throws InvalidRegion,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Returns a region's range on one dimension. */
  RangeBounds getRangeBounds(RegionHandle region, DimensionHandle dimension)
      throws RegionDoesNotContainSpecifiedDimension,
          InvalidRegion,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Sets a region's range on one dimension, to take effect at the next commit. */
  void setRangeBounds(RegionHandle region, DimensionHandle dimension, RangeBounds bounds)
      throws InvalidRangeBound,
          RegionDoesNotContainSpecifiedDimension,
          RegionNotCreatedByThisFederate,
          InvalidRegion,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Returns a federate's coordinate on the management object model's federate dimension. */
  long normalizeFederateHandle(FederateHandle federateHandle)
      throws InvalidFederateHandle, FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Returns a group's coordinate on the management object model's service group dimension. */
  long normalizeServiceGroup(ServiceGroup group)
      throws InvalidServiceGroup, FederateNotExecutionMember, NotConnected, RTIinternalError;

  /** Turns on the callbacks that start and stop registration. */
  void enableObjectClassRelevanceAdvisorySwitch()
      throws ObjectClassRelevanceAdvisorySwitchIsOn,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Turns off the callbacks that start and stop registration. */
  void disableObjectClassRelevanceAdvisorySwitch()
      throws ObjectClassRelevanceAdvisorySwitchIsOff,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Turns on the callbacks that say which updates are wanted. */
  void enableAttributeRelevanceAdvisorySwitch()
      throws AttributeRelevanceAdvisorySwitchIsOn,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Turns off the callbacks that say which updates are wanted. */
  void disableAttributeRelevanceAdvisorySwitch()
      throws AttributeRelevanceAdvisorySwitchIsOff,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Turns on the callbacks that say which attributes are in scope. */
  void enableAttributeScopeAdvisorySwitch()
      throws AttributeScopeAdvisorySwitchIsOn,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Turns off the callbacks that say which attributes are in scope. */
  void disableAttributeScopeAdvisorySwitch()
      throws AttributeScopeAdvisorySwitchIsOff,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Turns on the callbacks that say which interactions are wanted. */
  void enableInteractionRelevanceAdvisorySwitch()
      throws InteractionRelevanceAdvisorySwitchIsOn,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /** Turns off the callbacks that say which interactions are wanted. */
  void disableInteractionRelevanceAdvisorySwitch()
      throws InteractionRelevanceAdvisorySwitchIsOff,
          SaveInProgress,
          RestoreInProgress,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError;

  /**
   * Delivers one callback, waiting up to the given time for it, and tells whether more are queued.
   */
  boolean evokeCallback(double approximateMinimumTimeInSeconds)
      throws CallNotAllowedFromWithinCallback, RTIinternalError;

  /** Delivers callbacks for between the two durations, and tells whether more are queued. */
  boolean evokeMultipleCallbacks(
      double approximateMinimumTimeInSeconds, double approximateMaximumTimeInSeconds)
      throws CallNotAllowedFromWithinCallback, RTIinternalError;

  /** Resumes the delivery of callbacks. */
  void enableCallbacks() throws SaveInProgress, RestoreInProgress, RTIinternalError;

  /** Holds callbacks back until they are enabled again. */
  void disableCallbacks() throws SaveInProgress, RestoreInProgress, RTIinternalError;

  /** Returns the factory for the joined federation's time representation. */
  LogicalTimeFactory getTimeFactory() throws FederateNotExecutionMember, NotConnected;

  /** Returns the edition of the standard that this interface follows. */
  String getHLAversion();

  // Factories

  /** Returns the factory for {@link AttributeHandle}. */
  AttributeHandleFactory getAttributeHandleFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** Returns the factory for {@link AttributeHandleSet}. */
  AttributeHandleSetFactory getAttributeHandleSetFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** Returns the factory for {@link AttributeHandleValueMap}. */
  AttributeHandleValueMapFactory getAttributeHandleValueMapFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** Returns the factory for {@link AttributeSetRegionSetPairList}. */
  AttributeSetRegionSetPairListFactory getAttributeSetRegionSetPairListFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** Returns the factory for {@link DimensionHandle}. */
  DimensionHandleFactory getDimensionHandleFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** Returns the factory for {@link DimensionHandleSet}. */
  DimensionHandleSetFactory getDimensionHandleSetFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** Returns the factory for {@link FederateHandle}. */
  FederateHandleFactory getFederateHandleFactory() throws FederateNotExecutionMember, NotConnected;

  /** Returns the factory for {@link FederateHandleSet}. */
  FederateHandleSetFactory getFederateHandleSetFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** Returns the factory for {@link InteractionClassHandle}. */
  InteractionClassHandleFactory getInteractionClassHandleFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** Returns the factory for {@link ObjectClassHandle}. */
  ObjectClassHandleFactory getObjectClassHandleFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** Returns the factory for {@link ObjectInstanceHandle}. */
  ObjectInstanceHandleFactory getObjectInstanceHandleFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** Returns the factory for {@link ParameterHandle}. */
  ParameterHandleFactory getParameterHandleFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** Returns the factory for {@link ParameterHandleValueMap}. */
  ParameterHandleValueMapFactory getParameterHandleValueMapFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** Returns the factory for {@link RegionHandleSet}. */
  RegionHandleSetFactory getRegionHandleSetFactory()
      throws FederateNotExecutionMember, NotConnected;

  /** Returns the factory for {@link TransportationTypeHandle}. */
  TransportationTypeHandleFactory getTransportationTypeHandleFactory()
      throws FederateNotExecutionMember, NotConnected;
}
