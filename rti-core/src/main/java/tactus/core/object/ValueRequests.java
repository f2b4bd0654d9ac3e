package tactus.core.object;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import tactus.core.federate.BitSets;
import tactus.core.federate.Definitions;
import tactus.core.federate.RegionUse;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.MisroutedCallException;
import tactus.core.federation.ObjectInstance;
import tactus.core.federation.RtiOwner;
import tactus.core.federation.View;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.ProvideAttributeValueUpdate;
import tactus.core.fedpro.RequestAttributeValueUpdateWithRegionsRequest;
import tactus.core.model.ObjectClass;
import tactus.core.region.Extent;
import tactus.core.wire.Handles;

/** Passes requests for attribute values on to the owners (6.19, 9.13). */
public final class ValueRequests {
  private final Federation federation;

  public ValueRequests(Federation federation) {
    this.federation = federation;
  }

  public void serve(Federate federate, CallRequest call) {
    switch (call.getCallRequestCase()) {
      case REQUESTINSTANCEATTRIBUTEVALUEUPDATEREQUEST -> {
        var request = call.getRequestInstanceAttributeValueUpdateRequest();
        View view = federate.view(request.getObjectInstance());
        BitSet attributes = Definitions.attributes(view.knownClass(), request.getAttributes());
        askOwners(federate, view.instance(), attributes, request.getUserSuppliedTag());
      }
      case REQUESTCLASSATTRIBUTEVALUEUPDATEREQUEST -> {
        var request = call.getRequestClassAttributeValueUpdateRequest();
        ObjectClass objectClass = federate.state().objectClass(request.getObjectClass());
        BitSet attributes = Definitions.attributes(objectClass, request.getAttributes());
        for (ObjectInstance instance : instancesOf(objectClass)) {
          askOwners(federate, instance, attributes, request.getUserSuppliedTag());
        }
      }
      case REQUESTATTRIBUTEVALUEUPDATEWITHREGIONSREQUEST ->
          requestInRegions(federate, call.getRequestAttributeValueUpdateWithRegionsRequest());
      default -> throw new MisroutedCallException(call);
    }
  }

  static void askOwners(
      Federate requester, ObjectInstance instance, BitSet attributes, ByteString tag) {
    RtiOwner rti = instance.rtiOwner();
    if (rti != null) {
      rti.request(attributes);
    }
    for (View owner : instance.views()) {
      BitSet asked = BitSets.both(attributes, owner.known().owned());
      if (!asked.isEmpty() && owner.federate() != requester) {
        owner
            .federate()
            .call(
                CallbackRequest.newBuilder()
                    .setProvideAttributeValueUpdate(
                        ProvideAttributeValueUpdate.newBuilder()
                            .setObjectInstance(owner.handle())
                            .setAttributes(Handles.attributes(asked.stream()))
                            .setUserSuppliedTag(tag)));
      }
    }
  }

  private void requestInRegions(
      Federate federate, RequestAttributeValueUpdateWithRegionsRequest request) {
    ObjectClass objectClass = federate.state().objectClass(request.getObjectClass());
    List<RegionUse> uses =
        RegionUse.toAdd(federate.state(), objectClass, request.getAttributesAndRegions());
    for (ObjectInstance instance : instancesOf(objectClass)) {
      BitSet attributes = new BitSet();
      for (RegionUse use : uses) {
        if (!attributes.get(use.attribute()) && isUpdatedIn(instance, use)) {
          attributes.set(use.attribute());
        }
      }
      askOwners(federate, instance, attributes, request.getUserSuppliedTag());
    }
  }

  private boolean isUpdatedIn(ObjectInstance instance, RegionUse use) {
    View owner = instance.owner(use.attribute());
    Extent asked = use.region().extent();
    if (asked.isEmpty() || (owner == null && !instance.isOwnedByRti(use.attribute()))) {
      return false;
    }
    List<Extent> extents =
        owner == null
            ? requireNonNull(instance.rtiOwner()).extents()
            : owner.updateExtents(use.attribute());
    Set<Integer> dimensions =
        Definitions.attribute(
                owner == null ? federation.classOf(instance) : owner.knownClass(), use.attribute())
            .dimensions();
    return extents == null
        || extents.stream().anyMatch(each -> each.overlaps(asked, dimensions, federation.model()));
  }

  private List<ObjectInstance> instancesOf(ObjectClass objectClass) {
    return federation.instancesOf(objectClass).filter(instance -> !instance.isDeleted()).toList();
  }
}
