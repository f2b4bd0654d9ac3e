package tactus.librti.callback;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.exceptions.FederateInternalError;
import tactus.core.fedpro.CallbackRequest;
import tactus.librti.value.FromWire;

/** The callbacks of ownership management. */
final class OwnershipCallbacks {
  private OwnershipCallbacks() {}

  /** Calls the federate, and returns false if the callback is of another group. */
  static boolean invoke(FederateAmbassador federate, CallbackRequest request)
      throws FederateInternalError {
    switch (request.getCallbackRequestCase()) {
      case REQUESTATTRIBUTEOWNERSHIPASSUMPTION -> {
        var callback = request.getRequestAttributeOwnershipAssumption();
        federate.requestAttributeOwnershipAssumption(
            FromWire.of(callback.getObjectInstance()),
            FromWire.of(callback.getOfferedAttributes()),
            callback.getUserSuppliedTag().toByteArray());
      }
      case REQUESTDIVESTITURECONFIRMATION -> {
        var callback = request.getRequestDivestitureConfirmation();
        federate.requestDivestitureConfirmation(
            FromWire.of(callback.getObjectInstance()),
            FromWire.of(callback.getReleasedAttributes()));
      }
      case ATTRIBUTEOWNERSHIPACQUISITIONNOTIFICATION -> {
        var callback = request.getAttributeOwnershipAcquisitionNotification();
        federate.attributeOwnershipAcquisitionNotification(
            FromWire.of(callback.getObjectInstance()),
            FromWire.of(callback.getSecuredAttributes()),
            callback.getUserSuppliedTag().toByteArray());
      }
      case ATTRIBUTEOWNERSHIPUNAVAILABLE -> {
        var callback = request.getAttributeOwnershipUnavailable();
        federate.attributeOwnershipUnavailable(
            FromWire.of(callback.getObjectInstance()), FromWire.of(callback.getAttributes()));
      }
      case REQUESTATTRIBUTEOWNERSHIPRELEASE -> {
        var callback = request.getRequestAttributeOwnershipRelease();
        federate.requestAttributeOwnershipRelease(
            FromWire.of(callback.getObjectInstance()),
            FromWire.of(callback.getCandidateAttributes()),
            callback.getUserSuppliedTag().toByteArray());
      }
      case CONFIRMATTRIBUTEOWNERSHIPACQUISITIONCANCELLATION -> {
        var callback = request.getConfirmAttributeOwnershipAcquisitionCancellation();
        federate.confirmAttributeOwnershipAcquisitionCancellation(
            FromWire.of(callback.getObjectInstance()), FromWire.of(callback.getAttributes()));
      }
      case INFORMATTRIBUTEOWNERSHIP -> {
        var callback = request.getInformAttributeOwnership();
        for (AttributeHandle attribute : FromWire.of(callback.getAttributes())) {
          federate.informAttributeOwnership(
              FromWire.of(callback.getObjectInstance()),
              attribute,
              FromWire.of(callback.getFederate()));
        }
      }
      case ATTRIBUTEISNOTOWNED -> {
        var callback = request.getAttributeIsNotOwned();
        for (AttributeHandle attribute : FromWire.of(callback.getAttributes())) {
          federate.attributeIsNotOwned(FromWire.of(callback.getObjectInstance()), attribute);
        }
      }
      case ATTRIBUTEISOWNEDBYRTI -> {
        var callback = request.getAttributeIsOwnedByRTI();
        for (AttributeHandle attribute : FromWire.of(callback.getAttributes())) {
          federate.attributeIsOwnedByRTI(FromWire.of(callback.getObjectInstance()), attribute);
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }
}
