package tactus.tools.predictor.federation;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tactus.core.fedpro.AttributeSetRegionSetPairList;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.JoinResult;
import tactus.core.region.Range;
import tactus.core.wire.Handles;
import tactus.core.wire.Reply;
import tactus.core.wire.Times;
import tactus.tools.predictor.scenario.FederateGroup;
import tactus.tools.predictor.scenario.FederateGroup.MessageClass;

/**
 * The calls by which a simulated federate joins and declares itself, which take no time. It also
 * makes the requests that name what was set up, for the federate's later calls.
 */
final class FederateSetup {
  private final SimulatedLibrti rti;
  private final ScenarioFom fom;
  private final JoinResult joined;

  private FederateSetup(SimulatedLibrti rti, ScenarioFom fom, JoinResult joined) {
    this.rti = rti;
    this.fom = fom;
    this.joined = joined;
  }

  /** Connects and joins. */
  static FederateSetup join(SimulatedLibrti rti, ScenarioFom fom) {
    rti.connect();
    CallRequest join =
        request(
            call ->
                call.getJoinFederationExecutionWithNameRequestBuilder()
                    .setFederateName(rti.process().name())
                    .setFederateType("predicted")
                    .setFederationName(SimulatedExecutive.FEDERATION));
    return new FederateSetup(rti, fom, rti.callAtOnce(join).as(JoinResult.parser()));
  }

  void enableAsynchronousDelivery() {
    call(call -> call.getEnableAsynchronousDeliveryRequestBuilder());
  }

  void enableTime(FederateGroup.Timing time) {
    if (time.constrained()) {
      call(call -> call.getEnableTimeConstrainedRequestBuilder());
    }
    if (time.regulating()) {
      call(
          call ->
              call.getEnableTimeRegulationRequestBuilder()
                  .setLookahead(Times.interval(Double.doubleToLongBits(time.lookahead()))));
    }
  }

  void publish(MessageClass messageClass) {
    ClassHandles handles = fom.handlesOf(messageClass);
    call(
        call ->
            call.getPublishObjectClassAttributesRequestBuilder()
                .setObjectClass(Handles.objectClass(handles.objectClass()))
                .setAttributes(Handles.attributes(IntStream.of(handles.attribute()))));
    call(
        call ->
            call.getPublishInteractionClassRequestBuilder()
                .setInteractionClass(Handles.interactionClass(handles.interactionClass())));
  }

  /** With no {@code regions}, it subscribes without any. */
  void subscribe(MessageClass messageClass, int[] regions) {
    ClassHandles handles = fom.handlesOf(messageClass);
    var objectClass = Handles.objectClass(handles.objectClass());
    var interactionClass = Handles.interactionClass(handles.interactionClass());
    if (regions.length == 0) {
      call(
          call ->
              call.getSubscribeObjectClassAttributesRequestBuilder()
                  .setObjectClass(objectClass)
                  .setAttributes(Handles.attributes(IntStream.of(handles.attribute()))));
      call(
          call ->
              call.getSubscribeInteractionClassRequestBuilder()
                  .setInteractionClass(interactionClass));
    } else {
      call(
          call ->
              call.getSubscribeObjectClassAttributesWithRegionsRequestBuilder()
                  .setObjectClass(objectClass)
                  .setAttributesAndRegions(pairs(handles, regions))
                  .setActive(true));
      call(
          call ->
              call.getSubscribeInteractionClassWithRegionsRequestBuilder()
                  .setInteractionClass(interactionClass)
                  .setRegions(Handles.regions(IntStream.of(regions)))
                  .setActive(true));
    }
  }

  /** Returns the handle of the new object instance. */
  int register(MessageClass messageClass, int[] regions) {
    ClassHandles handles = fom.handlesOf(messageClass);
    var objectClass = Handles.objectClass(handles.objectClass());
    return call(call -> {
          if (regions.length == 0) {
            call.getRegisterObjectInstanceRequestBuilder().setObjectClass(objectClass);
          } else {
            call.getRegisterObjectInstanceWithRegionsRequestBuilder()
                .setObjectClass(objectClass)
                .setAttributesAndRegions(pairs(handles, regions));
          }
        })
        .asHandle();
  }

  private static AttributeSetRegionSetPairList pairs(ClassHandles handles, int[] regions) {
    AttributeSetRegionSetPairList.Builder pairs = AttributeSetRegionSetPairList.newBuilder();
    pairs
        .addAttributeSetRegionSetPairBuilder()
        .setAttributeSet(Handles.attributes(IntStream.of(handles.attribute())))
        .setRegionSet(Handles.regions(IntStream.of(regions)));
    return pairs.build();
  }

  int createRegion(List<Range> ranges) {
    int region =
        call(call ->
                call.getCreateRegionRequestBuilder()
                    .setDimensions(
                        Handles.dimensions(fom.dimensions().stream().mapToInt(each -> each))))
            .asHandle();
    ranges.forEach(range -> rti.callAtOnce(setRangeRequest(region, range)));
    rti.callAtOnce(commitRequest(region));
    return region;
  }

  CallRequest setRangeRequest(int region, Range range) {
    return request(
        call ->
            call.getSetRangeBoundsRequestBuilder()
                .setRegion(Handles.region(region))
                .setDimension(Handles.dimension(fom.dimensions().get(range.dimension())))
                .setRangeBounds(range.toBounds()));
  }

  static CallRequest commitRequest(int... regions) {
    return request(
        call ->
            call.getCommitRegionModificationsRequestBuilder()
                .setRegions(Handles.regions(IntStream.of(regions))));
  }

  /** Returns a query that only the executive can answer, and that changes nothing there. */
  CallRequest queryRequest() {
    return request(
        call -> call.getGetFederateNameRequestBuilder().setFederate(joined.getFederateHandle()));
  }

  private Reply call(Consumer<CallRequest.Builder> fill) {
    return rti.callAtOnce(request(fill));
  }

  private static CallRequest request(Consumer<CallRequest.Builder> fill) {
    CallRequest.Builder call = CallRequest.newBuilder();
    fill.accept(call);
    return call.build();
  }
}
