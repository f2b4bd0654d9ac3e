package tactus.core.ownership;

import static tactus.core.exception.ExceptionName.ATTRIBUTE_ACQUISITION_WAS_NOT_REQUESTED;
import static tactus.core.exception.ExceptionName.ATTRIBUTE_ALREADY_BEING_ACQUIRED;
import static tactus.core.exception.ExceptionName.ATTRIBUTE_ALREADY_BEING_DIVESTED;
import static tactus.core.exception.ExceptionName.ATTRIBUTE_ALREADY_OWNED;
import static tactus.core.exception.ExceptionName.ATTRIBUTE_DIVESTITURE_WAS_NOT_REQUESTED;
import static tactus.core.exception.ExceptionName.FEDERATE_OWNS_ATTRIBUTES;
import static tactus.core.exception.ExceptionName.NO_ACQUISITION_PENDING;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import tactus.core.exception.ExceptionName;
import tactus.core.federate.BitSets;
import tactus.core.federate.Definitions;
import tactus.core.federation.Federate;
import tactus.core.federation.MisroutedCallException;
import tactus.core.federation.View;
import tactus.core.fedpro.AttributeHandleSet;
import tactus.core.fedpro.AttributeIsNotOwned;
import tactus.core.fedpro.AttributeIsOwnedByRTI;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.InformAttributeOwnership;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.wire.Handles;
import tactus.core.wire.Reply;

/**
 * The ownership services (clause 7): what each requires, before {@link Transfers} carries it out.
 */
public final class OwnershipManagement {
  private final Transfers transfers;

  /** The instance and attributes that a call names. */
  private record Target(View view, BitSet attributes) {
    static Target of(
        Federate federate, ObjectInstanceHandle object, AttributeHandleSet attributes) {
      View view = federate.view(object);
      return new Target(view, Definitions.attributes(view.knownClass(), attributes));
    }

    static Target owned(
        Federate federate, ObjectInstanceHandle object, AttributeHandleSet attributes) {
      View view = federate.view(object);
      return new Target(view, federate.state().ownedAttributes(view.known(), attributes));
    }

    /** Throws for the first attribute that is wrong, saying what is wrong with it. */
    void refuse(IntPredicate wrong, ExceptionName exception, String because) {
      int attribute = attributes.stream().filter(wrong).findFirst().orElse(Handles.INVALID);
      if (attribute != Handles.INVALID) {
        throw exception.because(
            "%s of '%s' %s"
                .formatted(
                    Definitions.attribute(view.knownClass(), attribute).name(),
                    view.known().name(),
                    because));
      }
    }
  }

  public OwnershipManagement(Transfers transfers) {
    this.transfers = transfers;
  }

  public Reply serve(Federate federate, CallRequest call) {
    switch (call.getCallRequestCase()) {
      case QUERYATTRIBUTEOWNERSHIPREQUEST -> {
        var request = call.getQueryAttributeOwnershipRequest();
        query(Target.of(federate, request.getObjectInstance(), request.getAttributes()));
      }
      case UNCONDITIONALATTRIBUTEOWNERSHIPDIVESTITUREREQUEST -> {
        var request = call.getUnconditionalAttributeOwnershipDivestitureRequest();
        Target target =
            Target.owned(federate, request.getObjectInstance(), request.getAttributes());
        transfers.divest(target.view(), target.attributes(), request.getUserSuppliedTag());
      }
      case NEGOTIATEDATTRIBUTEOWNERSHIPDIVESTITUREREQUEST -> {
        var request = call.getNegotiatedAttributeOwnershipDivestitureRequest();
        Target target =
            Target.owned(federate, request.getObjectInstance(), request.getAttributes());
        target.refuse(
            where(target, Transfer::isOffered),
            ATTRIBUTE_ALREADY_BEING_DIVESTED,
            "is already on offer");
        transfers.offer(target.view(), target.attributes(), request.getUserSuppliedTag());
      }
      case CONFIRMDIVESTITUREREQUEST -> {
        var request = call.getConfirmDivestitureRequest();
        Target target =
            offered(federate, request.getObjectInstance(), request.getConfirmedAttributes());
        target.refuse(isClaimed(target).negate(), NO_ACQUISITION_PENDING, "is wanted by no one");
        transfers.divest(target.view(), target.attributes(), request.getUserSuppliedTag());
      }
      case CANCELNEGOTIATEDATTRIBUTEOWNERSHIPDIVESTITUREREQUEST -> {
        var request = call.getCancelNegotiatedAttributeOwnershipDivestitureRequest();
        Target target = offered(federate, request.getObjectInstance(), request.getAttributes());
        transfers.cancelOffer(target.view(), target.attributes());
      }
      case ATTRIBUTEOWNERSHIPDIVESTITUREIFWANTEDREQUEST -> {
        var request = call.getAttributeOwnershipDivestitureIfWantedRequest();
        Target target =
            Target.owned(federate, request.getObjectInstance(), request.getAttributes());
        BitSet wanted =
            BitSets.of(target.attributes().stream().filter(isClaimed(target)).boxed().toList());
        transfers.divest(target.view(), wanted, request.getUserSuppliedTag());
        return Reply.of(Handles.attributes(wanted.stream()));
      }
      case ATTRIBUTEOWNERSHIPRELEASEDENIEDREQUEST -> {
        var request = call.getAttributeOwnershipReleaseDeniedRequest();
        Target target =
            Target.owned(federate, request.getObjectInstance(), request.getAttributes());
        transfers.deny(target.view(), target.attributes(), request.getUserSuppliedTag());
      }
      case ATTRIBUTEOWNERSHIPACQUISITIONREQUEST -> {
        var request = call.getAttributeOwnershipAcquisitionRequest();
        Target target =
            acquirable(federate, request.getObjectInstance(), request.getDesiredAttributes());
        transfers.claim(target.view(), target.attributes(), false, request.getUserSuppliedTag());
      }
      case ATTRIBUTEOWNERSHIPACQUISITIONIFAVAILABLEREQUEST -> {
        var request = call.getAttributeOwnershipAcquisitionIfAvailableRequest();
        Target target =
            acquirable(federate, request.getObjectInstance(), request.getDesiredAttributes());
        target.refuse(
            isBeingAcquired(target), ATTRIBUTE_ALREADY_BEING_ACQUIRED, "is already being acquired");
        transfers.claim(target.view(), target.attributes(), true, request.getUserSuppliedTag());
      }
      case CANCELATTRIBUTEOWNERSHIPACQUISITIONREQUEST -> {
        var request = call.getCancelAttributeOwnershipAcquisitionRequest();
        Target target = Target.of(federate, request.getObjectInstance(), request.getAttributes());
        target.refuse(
            target.view().known()::owns, ATTRIBUTE_ALREADY_OWNED, "is already the federate's");
        target.refuse(
            isBeingAcquired(target).negate(),
            ATTRIBUTE_ACQUISITION_WAS_NOT_REQUESTED,
            "is not being acquired");
        transfers.cancelClaim(target.view(), target.attributes());
      }
      default -> throw new MisroutedCallException(call);
    }
    return Reply.NONE;
  }

  private Target offered(
      Federate federate, ObjectInstanceHandle object, AttributeHandleSet attributes) {
    Target target = Target.owned(federate, object, attributes);
    target.refuse(
        where(target, Transfer::isOffered).negate(),
        ATTRIBUTE_DIVESTITURE_WAS_NOT_REQUESTED,
        "is not on offer");
    return target;
  }

  private static Target acquirable(
      Federate federate, ObjectInstanceHandle object, AttributeHandleSet attributes) {
    Target target = Target.of(federate, object, attributes);
    federate.state().publications().checkPublished(target.view().knownClass(), target.attributes());
    target.refuse(
        target.view().known()::owns, FEDERATE_OWNS_ATTRIBUTES, "is already the federate's");
    return target;
  }

  private IntPredicate isClaimed(Target target) {
    return where(target, transfer -> !transfer.claims.isEmpty());
  }

  private IntPredicate isBeingAcquired(Target target) {
    return where(
        target,
        transfer -> {
          Transfer.Claim claim = transfer.claimOf(target.view());
          return claim != null && !claim.ifAvailable();
        });
  }

  private IntPredicate where(Target target, Predicate<Transfer> test) {
    return attribute -> test.test(transfers.peek(target.view(), attribute));
  }

  private static void query(Target target) {
    View view = target.view();
    BitSet unowned = (BitSet) target.attributes().clone();
    BitSet ofRti = new BitSet();
    unowned.stream().filter(view.instance()::isOwnedByRti).forEach(ofRti::set);
    unowned.andNot(ofRti);
    if (!ofRti.isEmpty()) {
      view.federate()
          .call(
              CallbackRequest.newBuilder()
                  .setAttributeIsOwnedByRTI(
                      AttributeIsOwnedByRTI.newBuilder()
                          .setObjectInstance(view.handle())
                          .setAttributes(Handles.attributes(ofRti.stream()))));
    }
    for (View owner : view.instance().views()) {
      BitSet owned = BitSets.both(unowned, owner.known().owned());
      unowned.andNot(owned);
      if (!owned.isEmpty()) {
        view.federate()
            .call(
                CallbackRequest.newBuilder()
                    .setInformAttributeOwnership(
                        InformAttributeOwnership.newBuilder()
                            .setObjectInstance(view.handle())
                            .setAttributes(Handles.attributes(owned.stream()))
                            .setFederate(Handles.federate(owner.federate().handle()))));
      }
    }
    if (!unowned.isEmpty()) {
      view.federate()
          .call(
              CallbackRequest.newBuilder()
                  .setAttributeIsNotOwned(
                      AttributeIsNotOwned.newBuilder()
                          .setObjectInstance(view.handle())
                          .setAttributes(Handles.attributes(unowned.stream()))));
    }
  }
}
