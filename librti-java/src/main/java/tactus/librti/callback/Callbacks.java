package tactus.librti.callback;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederationExecutionInformation;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.SynchronizationPointFailureReason;
import hla.rti1516e.exceptions.FederateInternalError;
import java.util.LinkedHashSet;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.DiscoverObjectInstance;
import tactus.core.fedpro.ReportFederationExecutions;
import tactus.core.wire.Callback;
import tactus.core.wire.Delivery;
import tactus.core.wire.DeliveryReader;
import tactus.core.wire.Retraction;
import tactus.core.wire.Times;
import tactus.librti.value.FederationExecutions;
import tactus.librti.value.FromWire;
import tactus.librti.value.RetractionId;
import tactus.librti.value.TimeCodec;

/** Turns each callback of the protocol into the call of a {@link FederateAmbassador}'s method. */
public final class Callbacks {
  private final FederateAmbassador federate;
  private final MessageCallbacks messages;
  private final Overloads discoveries;

  public Callbacks(FederateAmbassador federate) {
    this.federate = federate;
    this.messages = new MessageCallbacks(federate);
    this.discoveries = Overloads.of(federate, "discoverObjectInstance", 4);
  }

  /** Calls the federate. */
  public void invoke(Callback callback, TimeCodec times) throws FederateInternalError {
    if (callback instanceof Delivery message) {
      DeliveryReader reader = new DeliveryReader();
      reader.adopt(message);
      invoke(reader, times);
    } else if (callback instanceof Callback.Grant grant) {
      federate.timeAdvanceGrant(times.time(grant.time()));
    } else if (callback instanceof Callback.Other other) {
      CallbackRequest request = other.request();
      if (request.hasDiscoverObjectInstance()) {
        discover(request.getDiscoverObjectInstance(), !request.getProducerUnasked());
      } else {
        invokeFederationCallback(request, times);
      }
    }
  }

  public void invoke(DeliveryReader message, TimeCodec times) throws FederateInternalError {
    messages.invoke(message, times);
  }

  private void invokeFederationCallback(CallbackRequest request, TimeCodec times)
      throws FederateInternalError {
    switch (request.getCallbackRequestCase()) {
      case CONNECTIONLOST ->
          federate.connectionLost(request.getConnectionLost().getFaultDescription());
      case REPORTFEDERATIONEXECUTIONS -> report(request.getReportFederationExecutions());
      case SYNCHRONIZATIONPOINTREGISTRATIONSUCCEEDED ->
          federate.synchronizationPointRegistrationSucceeded(
              request
                  .getSynchronizationPointRegistrationSucceeded()
                  .getSynchronizationPointLabel());
      case SYNCHRONIZATIONPOINTREGISTRATIONFAILED -> {
        var failed = request.getSynchronizationPointRegistrationFailed();
        federate.synchronizationPointRegistrationFailed(
            failed.getSynchronizationPointLabel(),
            SynchronizationPointFailureReason.valueOf(failed.getReason().name()));
      }
      case ANNOUNCESYNCHRONIZATIONPOINT -> {
        var point = request.getAnnounceSynchronizationPoint();
        federate.announceSynchronizationPoint(
            point.getSynchronizationPointLabel(), point.getUserSuppliedTag().toByteArray());
      }
      case FEDERATIONSYNCHRONIZED -> {
        var point = request.getFederationSynchronized();
        federate.federationSynchronized(
            point.getSynchronizationPointLabel(), FromWire.of(point.getFailedToSyncSet()));
      }
      case TIMEREGULATIONENABLED ->
          federate.timeRegulationEnabled(
              times.time(Times.of(request.getTimeRegulationEnabled().getTime())));
      case TIMECONSTRAINEDENABLED ->
          federate.timeConstrainedEnabled(
              times.time(Times.of(request.getTimeConstrainedEnabled().getTime())));
      case REQUESTRETRACTION ->
          federate.requestRetraction(
              new RetractionId(
                  requireNonNull(
                      Retraction.of(request.getRequestRetraction().getRetraction().getData()))));
      default -> invokeObjectCallback(request, times);
    }
  }

  private void invokeObjectCallback(CallbackRequest request, TimeCodec times)
      throws FederateInternalError {
    switch (request.getCallbackRequestCase()) {
      case OBJECTINSTANCENAMERESERVATIONSUCCEEDED ->
          federate.objectInstanceNameReservationSucceeded(
              request.getObjectInstanceNameReservationSucceeded().getObjectInstanceName());
      case OBJECTINSTANCENAMERESERVATIONFAILED ->
          federate.objectInstanceNameReservationFailed(
              request.getObjectInstanceNameReservationFailed().getObjectInstanceName());
      case MULTIPLEOBJECTINSTANCENAMERESERVATIONSUCCEEDED ->
          federate.multipleObjectInstanceNameReservationSucceeded(
              new LinkedHashSet<>(
                  request
                      .getMultipleObjectInstanceNameReservationSucceeded()
                      .getObjectInstanceNamesList()));
      case MULTIPLEOBJECTINSTANCENAMERESERVATIONFAILED ->
          federate.multipleObjectInstanceNameReservationFailed(
              new LinkedHashSet<>(
                  request
                      .getMultipleObjectInstanceNameReservationFailed()
                      .getObjectInstanceNamesList()));
      case PROVIDEATTRIBUTEVALUEUPDATE -> {
        var asked = request.getProvideAttributeValueUpdate();
        federate.provideAttributeValueUpdate(
            FromWire.of(asked.getObjectInstance()),
            FromWire.of(asked.getAttributes()),
            asked.getUserSuppliedTag().toByteArray());
      }
      default -> {
        if (!SaveCallbacks.invoke(federate, request, times)
            && !OwnershipCallbacks.invoke(federate, request)
            && !AdvisoryCallbacks.invoke(federate, request)) {
          throw new FederateInternalError(
              "IEEE 1516-2010 has no callback " + request.getCallbackRequestCase());
        }
      }
    }
  }

  private void report(ReportFederationExecutions report) throws FederateInternalError {
    FederationExecutions executions = new FederationExecutions();
    for (var each : report.getReport().getFederationExecutionInformationList()) {
      executions.add(
          new FederationExecutionInformation(
              each.getFederationExecutionName(), each.getLogicalTimeImplementationName()));
    }
    federate.reportFederationExecutions(executions);
  }

  private void discover(DiscoverObjectInstance discovery, boolean conveysProducer)
      throws FederateInternalError {
    ObjectInstanceHandle object = FromWire.of(discovery.getObjectInstance());
    ObjectClassHandle objectClass = FromWire.of(discovery.getObjectClass());
    String name = discovery.getObjectInstanceName();
    // The MOM's instances have no producer, but a federate with only the long form must hear too.
    if (discoveries == Overloads.BOTH
        ? conveysProducer && discovery.hasProducingFederate()
        : discoveries == Overloads.ONLY_LONG) {
      federate.discoverObjectInstance(
          object, objectClass, name, FromWire.of(discovery.getProducingFederate()));
    } else {
      federate.discoverObjectInstance(object, objectClass, name);
    }
  }
}
