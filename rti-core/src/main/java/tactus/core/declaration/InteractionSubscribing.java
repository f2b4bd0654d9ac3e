package tactus.core.declaration;

import static java.util.Objects.requireNonNull;
import static tactus.core.exception.ExceptionName.FEDERATE_SERVICE_INVOCATIONS_ARE_BEING_REPORTED_VIA_MOM;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.FederateState;
import tactus.core.federation.Federate;
import tactus.core.federation.Interest;
import tactus.core.federation.MisroutedCallException;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.InteractionClassHandle;
import tactus.core.fedpro.RegionHandleSet;
import tactus.core.model.InteractionClass;
import tactus.core.model.Switch;
import tactus.core.region.Region;
import tactus.core.wire.Handles;

/** Subscribing to interaction classes, with regions or without (5.8, 5.9, 9.10, 9.11). */
public final class InteractionSubscribing {
  private static final String SERVICE_REPORT =
      "HLAmanager.HLAfederate.HLAreport.HLAreportServiceInvocation";

  public void serve(Federate federate, CallRequest call) {
    switch (call.getCallRequestCase()) {
      case SUBSCRIBEINTERACTIONCLASSREQUEST ->
          set(
              federate,
              call.getSubscribeInteractionClassRequest().getInteractionClass(),
              null,
              Interest.of(true));
      case SUBSCRIBEINTERACTIONCLASSPASSIVELYREQUEST ->
          set(
              federate,
              call.getSubscribeInteractionClassPassivelyRequest().getInteractionClass(),
              null,
              Interest.of(false));
      case UNSUBSCRIBEINTERACTIONCLASSREQUEST ->
          set(
              federate,
              call.getUnsubscribeInteractionClassRequest().getInteractionClass(),
              null,
              null);
      case SUBSCRIBEINTERACTIONCLASSWITHREGIONSREQUEST -> {
        var request = call.getSubscribeInteractionClassWithRegionsRequest();
        set(
            federate,
            request.getInteractionClass(),
            request.getRegions(),
            Interest.of(request.getActive()));
      }
      case UNSUBSCRIBEINTERACTIONCLASSWITHREGIONSREQUEST -> {
        var request = call.getUnsubscribeInteractionClassWithRegionsRequest();
        set(federate, request.getInteractionClass(), request.getRegions(), null);
      }
      default -> throw new MisroutedCallException(call);
    }
  }

  /**
   * Returns whether a federate subscribes to service reports. If it were reported on as well, each
   * report that it received would cause another.
   */
  public static boolean hearsServiceReports(Federate federate) {
    InteractionClass report =
        requireNonNull(federate.state().model().interactionClass(SERVICE_REPORT));
    return federate.subscriptions().interactions().containsKey(report.handle());
  }

  private static void set(
      Federate federate,
      InteractionClassHandle handle,
      @Nullable RegionHandleSet regionSet,
      @Nullable Interest interest) {
    FederateState state = federate.state();
    InteractionClass interactionClass = state.interactionClass(handle);
    if (interest != null
        && federate.isOn(Switch.SERVICE_REPORTING)
        && interactionClass == state.model().interactionClass(SERVICE_REPORT)) {
      throw FEDERATE_SERVICE_INVOCATIONS_ARE_BEING_REPORTED_VIA_MOM.because(
          "a federate whose service reporting switch is on cannot subscribe to the reports");
    }
    if (regionSet == null) {
      federate.subscriptions().setInteraction(interactionClass.handle(), null, interest);
    } else {
      List<Region> regions = state.regions().get(Handles.of(regionSet));
      if (interest != null) {
        regions.forEach(
            region -> region.checkUsable(interactionClass.dimensions(), interactionClass.name()));
      }
      regions.forEach(
          region ->
              federate.subscriptions().setInteraction(interactionClass.handle(), region, interest));
    }
    federate.inbox().applySubscriptions(interest == null);
  }
}
