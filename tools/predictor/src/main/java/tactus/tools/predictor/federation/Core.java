package tactus.tools.predictor.federation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tactus.core.execution.FedExec;
import tactus.core.federation.Federate;
import tactus.core.federation.FederationSetup;
import tactus.core.federation.Recipient;
import tactus.core.fedpro.AttributeSetRegionSetPairList;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.TimeQueryReturn;
import tactus.core.fom.Fdd;
import tactus.core.fom.ModuleSource;
import tactus.core.logicaltime.TimeKind;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;
import tactus.core.region.Range;
import tactus.core.wire.FastCall;
import tactus.core.wire.Handles;
import tactus.core.wire.Reply;
import tactus.core.wire.Times;
import tactus.tools.predictor.network.Clock;
import tactus.tools.predictor.scenario.Actor;
import tactus.tools.predictor.scenario.Space;

/**
 * The real {@link FedExec}, and the calls by which a scenario's federates set themselves up in it.
 */
final class Core {
  private static final String MEMBER = "Value";

  /** The handles of one of a scenario's classes. */
  record Names(int objectClass, int attribute, int interactionClass, int parameter) {}

  private final FedExec fedExec;
  private final Clock clock;
  private final ObjectModel model;
  private final int[] dimensions;

  Core(List<Actor.Kind> kinds, Space space, Clock clock) {
    Fdd fdd =
        Fdd.create(
            List.of(new ModuleSource("scenario.xml", document(kinds, space).getBytes(UTF_8))),
            null);
    model = fdd.model();
    dimensions =
        IntStream.range(0, space.bounds().size())
            .map(i -> requireNonNull(model.dimension("D" + i)).handle())
            .toArray();
    fedExec = new FedExec(FederationSetup.unlimited("scenario", TimeKind.FLOAT64, fdd));
    this.clock = clock;
  }

  private static String document(List<Actor.Kind> kinds, Space space) {
    List<Integer> bounds = List.copyOf(space.bounds().values());
    Function<String, String> eachDimension =
        template ->
            IntStream.range(0, bounds.size())
                .mapToObj(i -> template.formatted(i, bounds.get(i)))
                .collect(Collectors.joining());
    Function<String, String> eachKind =
        template ->
            kinds.stream()
                .map(
                    kind ->
                        template.formatted(
                            kind.number(),
                            MEMBER,
                            "<dimensions>%s</dimensions><transportation>%s</transportation><order>%s</order>"
                                .formatted(
                                    eachDimension.apply("<dimension>D%s</dimension>"),
                                    kind.reliable() ? "HLAreliable" : "HLAbestEffort",
                                    kind.ordered() ? "TimeStamp" : "Receive")))
                .collect(Collectors.joining());
    return """
        <objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
        <objects><objectClass><name>HLAobjectRoot</name>%s</objectClass></objects>
        <interactions><interactionClass><name>HLAinteractionRoot</name>%s</interactionClass></interactions>
        <dimensions>%s</dimensions></objectModel>
        """
        .formatted(
            eachKind.apply(
                "<objectClass><name>C%s</name><attribute><name>%s</name>%s</attribute></objectClass>"),
            eachKind.apply(
                "<interactionClass><name>C%1$s</name>%3$s<parameter><name>%2$s</name></parameter></interactionClass>"),
            eachDimension.apply(
                "<dimension><name>D%s</name><upperBound>%s</upperBound></dimension>"));
  }

  Names namesOf(Actor.Kind kind) {
    ObjectClass objectClass = requireNonNull(model.objectClass("C" + kind.number()));
    InteractionClass interactionClass = requireNonNull(model.interactionClass("C" + kind.number()));
    return new Names(
        objectClass.handle(),
        requireNonNull(objectClass.attribute(MEMBER)).handle(),
        interactionClass.handle(),
        requireNonNull(interactionClass.parameter(MEMBER)).handle());
  }

  private FedExec atPresent() {
    fedExec.advanceClockTo((long) (clock.now() * 1e6));
    return fedExec;
  }

  Federate join(String name, Recipient recipient) {
    return atPresent().join(name, "predicted", List.of(), recipient);
  }

  void serve(Federate federate, FastCall call) {
    atPresent().call(federate, call, null);
  }

  private Reply call(Federate federate, Consumer<CallRequest.Builder> fill) {
    CallRequest.Builder call = CallRequest.newBuilder();
    fill.accept(call);
    return atPresent().call(federate, call.build());
  }

  void keepTime(Federate federate, Actor.Timing time) {
    if (time.constrained()) {
      call(federate, call -> call.getEnableTimeConstrainedRequestBuilder());
    }
    if (time.regulating()) {
      call(
          federate,
          call ->
              call.getEnableTimeRegulationRequestBuilder()
                  .setLookahead(Times.interval(Double.doubleToLongBits(time.lookahead()))));
    }
  }

  /** Infinite if there is none. */
  double lits(Federate federate) {
    TimeQueryReturn answer =
        call(federate, call -> call.getQueryLITSRequestBuilder()).as(TimeQueryReturn.parser());
    return answer.getLogicalTimeIsValid()
        ? Double.longBitsToDouble(Times.of(answer.getLogicalTime()))
        : Double.POSITIVE_INFINITY;
  }

  void publish(Federate federate, Names names) {
    call(
        federate,
        call ->
            call.getPublishObjectClassAttributesRequestBuilder()
                .setObjectClass(Handles.objectClass(names.objectClass()))
                .setAttributes(Handles.attributes(IntStream.of(names.attribute()))));
    call(
        federate,
        call ->
            call.getPublishInteractionClassRequestBuilder()
                .setInteractionClass(Handles.interactionClass(names.interactionClass())));
  }

  void subscribe(Federate federate, Names names, int[] regions) {
    var objectClass = Handles.objectClass(names.objectClass());
    var interactionClass = Handles.interactionClass(names.interactionClass());
    if (regions.length == 0) {
      call(
          federate,
          call ->
              call.getSubscribeObjectClassAttributesRequestBuilder()
                  .setObjectClass(objectClass)
                  .setAttributes(Handles.attributes(IntStream.of(names.attribute()))));
      call(
          federate,
          call ->
              call.getSubscribeInteractionClassRequestBuilder()
                  .setInteractionClass(interactionClass));
    } else {
      call(
          federate,
          call ->
              call.getSubscribeObjectClassAttributesWithRegionsRequestBuilder()
                  .setObjectClass(objectClass)
                  .setAttributesAndRegions(pairs(names, regions))
                  .setActive(true));
      call(
          federate,
          call ->
              call.getSubscribeInteractionClassWithRegionsRequestBuilder()
                  .setInteractionClass(interactionClass)
                  .setRegions(Handles.regions(IntStream.of(regions)))
                  .setActive(true));
    }
  }

  int register(Federate federate, Names names, int[] regions) {
    var objectClass = Handles.objectClass(names.objectClass());
    return call(
            federate,
            call -> {
              if (regions.length == 0) {
                call.getRegisterObjectInstanceRequestBuilder().setObjectClass(objectClass);
              } else {
                call.getRegisterObjectInstanceWithRegionsRequestBuilder()
                    .setObjectClass(objectClass)
                    .setAttributesAndRegions(pairs(names, regions));
              }
            })
        .asHandle();
  }

  private static AttributeSetRegionSetPairList pairs(Names names, int[] regions) {
    AttributeSetRegionSetPairList.Builder pairs = AttributeSetRegionSetPairList.newBuilder();
    pairs
        .addAttributeSetRegionSetPairBuilder()
        .setAttributeSet(Handles.attributes(IntStream.of(names.attribute())))
        .setRegionSet(Handles.regions(IntStream.of(regions)));
    return pairs.build();
  }

  int createRegion(Federate federate, List<Range> ranges) {
    int region =
        call(
                federate,
                call ->
                    call.getCreateRegionRequestBuilder()
                        .setDimensions(Handles.dimensions(IntStream.of(dimensions))))
            .asHandle();
    ranges.forEach(range -> setRange(federate, region, range));
    commit(federate, region);
    return region;
  }

  void setRange(Federate federate, int region, Range range) {
    call(
        federate,
        call ->
            call.getSetRangeBoundsRequestBuilder()
                .setRegion(Handles.region(region))
                .setDimension(Handles.dimension(dimensions[range.dimension()]))
                .setRangeBounds(range.toBounds()));
  }

  void commit(Federate federate, int region) {
    call(
        federate,
        call ->
            call.getCommitRegionModificationsRequestBuilder()
                .setRegions(Handles.regions(IntStream.of(region))));
  }
}
