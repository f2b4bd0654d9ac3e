package tactus.core.distribution;

import static tactus.core.exception.ExceptionName.REGION_IN_USE_FOR_UPDATE_OR_SUBSCRIPTION;

import java.util.List;
import java.util.Set;
import tactus.core.federate.RegionUse;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.MisroutedCallException;
import tactus.core.federation.ObjectInstance;
import tactus.core.federation.ObjectInstances;
import tactus.core.federation.View;
import tactus.core.fedpro.CallRequest;
import tactus.core.object.Visibility;
import tactus.core.region.Region;
import tactus.core.wire.Handles;
import tactus.core.wire.Reply;

/** Making and moving regions, and tying them to instances (9.2 to 9.7). */
public final class DataDistribution {
  private final Federation federation;
  private final Visibility visibility;

  public DataDistribution(Federation federation, Visibility visibility) {
    this.federation = federation;
    this.visibility = visibility;
  }

  public Reply serve(Federate federate, CallRequest call) {
    switch (call.getCallRequestCase()) {
      case CREATEREGIONREQUEST -> {
        int handle = federation.nextRegionHandle();
        federate
            .state()
            .regions()
            .create(handle, call.getCreateRegionRequest(), federation.model());
        return Reply.handle(handle);
      }
      case SETRANGEBOUNDSREQUEST ->
          federate.state().regions().setRange(call.getSetRangeBoundsRequest(), federation.model());
      case COMMITREGIONMODIFICATIONSREQUEST ->
          commit(federate, Handles.of(call.getCommitRegionModificationsRequest().getRegions()));
      case DELETEREGIONREQUEST ->
          delete(federate, Handles.of(call.getDeleteRegionRequest().getRegion()));
      case ASSOCIATEREGIONSFORUPDATESREQUEST -> {
        var request = call.getAssociateRegionsForUpdatesRequest();
        View view = federate.view(request.getObjectInstance());
        RegionUse.toAdd(federate.state(), view.knownClass(), request.getAttributesAndRegions())
            .forEach(use -> view.associate(use.attribute(), use.region()));
        visibility.refresh(view.instance());
      }
      case UNASSOCIATEREGIONSFORUPDATESREQUEST -> {
        var request = call.getUnassociateRegionsForUpdatesRequest();
        View view = federate.view(request.getObjectInstance());
        RegionUse.toRemove(federate.state(), view.knownClass(), request.getAttributesAndRegions())
            .forEach(use -> view.unassociate(use.attribute(), use.region()));
        visibility.refresh(view.instance());
      }
      default -> throw new MisroutedCallException(call);
    }
    return Reply.NONE;
  }

  /** All the regions move first, so that no one hears of a state between two of them. */
  private void commit(Federate federate, int[] handles) {
    List<Region> regions = federate.state().regions().get(handles);
    regions.forEach(Region::checkComplete);
    ObjectInstances instances = federation.instances();
    Set<ObjectInstance> moved = ObjectInstances.newSet();
    Set<ObjectInstance> passed = ObjectInstances.newSet();
    for (Region region : regions) {
      boolean subscribed = federate.subscriptions().uses(region);
      if (subscribed) {
        instances.collectNear(region.extent(), passed);
      }
      region.commit();
      if (subscribed) {
        federate.subscriptions().moved(region);
        instances.collectNear(region.extent(), passed);
      }
      if (instances.uses(region)) {
        instances.moved(region);
        moved.addAll(instances.updatedIn(region));
      }
    }
    moved.forEach(visibility::refresh);
    visibility.refresh(federate, passed);
    if (regions.stream().anyMatch(federate.subscriptions()::uses)) {
      federate.inbox().applySubscriptions(false);
    }
  }

  private void delete(Federate federate, int handle) {
    Region region = federate.state().regions().get(handle);
    if (federate.subscriptions().uses(region) || federation.instances().uses(region)) {
      throw REGION_IN_USE_FOR_UPDATE_OR_SUBSCRIPTION.because(
          "the region " + handle + " must first be unsubscribed and unassociated");
    }
    federate.state().regions().delete(handle);
  }
}
