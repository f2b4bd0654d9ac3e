package tactus.librti.callback;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.exceptions.FederateInternalError;
import tactus.core.fedpro.CallbackRequest;
import tactus.librti.value.FromWire;

/** The advisories, and the callbacks about transportation types. */
final class AdvisoryCallbacks {
  private AdvisoryCallbacks() {}

  /** Calls the federate, and returns false if the callback is of another group. */
  static boolean invoke(FederateAmbassador federate, CallbackRequest request)
      throws FederateInternalError {
    switch (request.getCallbackRequestCase()) {
      case STARTREGISTRATIONFOROBJECTCLASS ->
          federate.startRegistrationForObjectClass(
              FromWire.of(request.getStartRegistrationForObjectClass().getObjectClass()));
      case STOPREGISTRATIONFOROBJECTCLASS ->
          federate.stopRegistrationForObjectClass(
              FromWire.of(request.getStopRegistrationForObjectClass().getObjectClass()));
      case TURNINTERACTIONSON ->
          federate.turnInteractionsOn(
              FromWire.of(request.getTurnInteractionsOn().getInteractionClass()));
      case TURNINTERACTIONSOFF ->
          federate.turnInteractionsOff(
              FromWire.of(request.getTurnInteractionsOff().getInteractionClass()));
      case ATTRIBUTESINSCOPE -> {
        var callback = request.getAttributesInScope();
        federate.attributesInScope(
            FromWire.of(callback.getObjectInstance()), FromWire.of(callback.getAttributes()));
      }
      case ATTRIBUTESOUTOFSCOPE -> {
        var callback = request.getAttributesOutOfScope();
        federate.attributesOutOfScope(
            FromWire.of(callback.getObjectInstance()), FromWire.of(callback.getAttributes()));
      }
      case TURNUPDATESONFOROBJECTINSTANCE -> {
        var callback = request.getTurnUpdatesOnForObjectInstance();
        federate.turnUpdatesOnForObjectInstance(
            FromWire.of(callback.getObjectInstance()), FromWire.of(callback.getAttributes()));
      }
      case TURNUPDATESONFOROBJECTINSTANCEWITHRATE -> {
        var callback = request.getTurnUpdatesOnForObjectInstanceWithRate();
        federate.turnUpdatesOnForObjectInstance(
            FromWire.of(callback.getObjectInstance()),
            FromWire.of(callback.getAttributes()),
            callback.getUpdateRateDesignator());
      }
      case TURNUPDATESOFFFOROBJECTINSTANCE -> {
        var callback = request.getTurnUpdatesOffForObjectInstance();
        federate.turnUpdatesOffForObjectInstance(
            FromWire.of(callback.getObjectInstance()), FromWire.of(callback.getAttributes()));
      }
      case CONFIRMATTRIBUTETRANSPORTATIONTYPECHANGE -> {
        var callback = request.getConfirmAttributeTransportationTypeChange();
        federate.confirmAttributeTransportationTypeChange(
            FromWire.of(callback.getObjectInstance()),
            FromWire.of(callback.getAttributes()),
            FromWire.of(callback.getTransportationType()));
      }
      case REPORTATTRIBUTETRANSPORTATIONTYPE -> {
        var callback = request.getReportAttributeTransportationType();
        federate.reportAttributeTransportationType(
            FromWire.of(callback.getObjectInstance()),
            FromWire.of(callback.getAttribute()),
            FromWire.of(callback.getTransportationType()));
      }
      case CONFIRMINTERACTIONTRANSPORTATIONTYPECHANGE -> {
        var callback = request.getConfirmInteractionTransportationTypeChange();
        federate.confirmInteractionTransportationTypeChange(
            FromWire.of(callback.getInteractionClass()),
            FromWire.of(callback.getTransportationType()));
      }
      case REPORTINTERACTIONTRANSPORTATIONTYPE -> {
        var callback = request.getReportInteractionTransportationType();
        federate.reportInteractionTransportationType(
            FromWire.of(callback.getFederate()),
            FromWire.of(callback.getInteractionClass()),
            FromWire.of(callback.getTransportationType()));
      }
      default -> {
        return false;
      }
    }
    return true;
  }
}
