package tactus.core.management;

import static java.util.Objects.requireNonNull;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SETEXCEPTIONREPORTINGSWITCHREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SETSENDSERVICEREPORTSTOFILESWITCHREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SETSERVICEREPORTINGSWITCHREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SUBSCRIBEINTERACTIONCLASSPASSIVELYREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SUBSCRIBEINTERACTIONCLASSREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SUBSCRIBEINTERACTIONCLASSWITHREGIONSREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.UNSUBSCRIBEINTERACTIONCLASSREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.UNSUBSCRIBEINTERACTIONCLASSWITHREGIONSREQUEST;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tactus.core.boundary.Input;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.FomModuleSet;
import tactus.core.fedpro.JoinResult;
import tactus.core.fom.ModuleSource;
import tactus.core.saved.SavedFederateObject;
import tactus.core.saved.SavedFederation;
import tactus.core.wire.FastCall;
import tactus.core.wire.Handles;
import tactus.core.wire.Reply;
import tactus.core.wire.Send;

/**
 * The management object model of one federation (clause 11). While no one subscribes to it, it
 * costs a send or an advance only a few tests of a field.
 */
public final class Management {
  /** The calls that can change whether anyone gets a federate's service or exception reports. */
  private static final Set<CallRequest.CallRequestCase> ABOUT_REPORTS =
      EnumSet.of(
          SUBSCRIBEINTERACTIONCLASSREQUEST,
          SUBSCRIBEINTERACTIONCLASSPASSIVELYREQUEST,
          UNSUBSCRIBEINTERACTIONCLASSREQUEST,
          SUBSCRIBEINTERACTIONCLASSWITHREGIONSREQUEST,
          UNSUBSCRIBEINTERACTIONCLASSWITHREGIONSREQUEST,
          SETSERVICEREPORTINGSWITCHREQUEST,
          SETEXCEPTIONREPORTINGSWITCHREQUEST,
          SETSENDSERVICEREPORTSTOFILESWITCHREQUEST);

  private final Parts parts;
  private final Federation federation;
  private final Commands commands;
  private final ServiceReporting reporting;
  private final Map<Federate, FederateObject> federates = new LinkedHashMap<>();

  /** The instances that some federate knows. The rest need no attention. */
  private final Set<ManagedObject> known = new LinkedHashSet<>();

  /** Made at the first join or at a restore, which may bring the instance with it. */
  private @Nullable ManagedObject federationObject;

  public Management(Parts parts, Executive executive) {
    this.parts = parts;
    federation = parts.federation();
    commands = new Commands(federation);
    reporting = new ServiceReporting(federation);
    new Adjustments(parts, this::objectOf, commands);
    new FederateRequests(federation, this::objectOf, commands);
    new FederationRequests(parts, commands);
    new ProxyServices(executive, commands);
    parts
        .visibility()
        .onDiscovery(
            view -> {
              if (view.instance().rtiOwner() instanceof ManagedObject object && known.add(object)) {
                object.startFollowing();
              }
            });
  }

  public void joined(Federate federate, List<ModuleSource> modules) {
    if (federationObject == null) {
      federationObject = FederationObject.register(federation, parts.saving());
    }
    FederateObject object = new FederateObject(parts, federate, FederateObject.joinedWith(modules));
    federates.put(federate, object);
    parts.visibility().refresh(object.object().instance());
    reporting.review(federate, object);
    reflectChanges();
    JoinResult result =
        JoinResult.newBuilder()
            .setFederateHandle(Handles.federate(federate.handle()))
            .setLogicalTimeImplementationName(federation.timeKind().standardName())
            .build();
    reporting.serve(federate, () -> joinCall(federate, modules), () -> Reply.of(result));
  }

  /** To be called once the federate is no member, and before what it held is given up. */
  public void lost(Federate federate, String fault) {
    Report.about(federation, federate, "HLAreportFederateLost")
        .with("HLAfederateName", Datum.text(federate.name()))
        .with("HLAtimeStamp", Datum.time(federate.time().time()))
        .with("HLAfaultDescription", Datum.text(fault))
        .send();
  }

  public void resigned(Federate federate) {
    ManagedObject object = requireNonNull(federates.remove(federate)).object();
    parts.transfers().deleted(object.instance());
    object.delete();
    reporting.resigned(federate);
    review();
  }

  /** Serves a call, with any report of it. */
  public Reply serve(Federate federate, CallRequest call, Supplier<Reply> service) {
    return reporting.serve(
        federate,
        () -> call,
        () -> {
          Reply reply = service.get();
          if (ABOUT_REPORTS.contains(call.getCallRequestCase())
              || movesReportRegion(federate, call)) {
            review();
            reflectChanges();
          }
          return reply;
        });
  }

  /** Serves a send or an advance, with any report of it. */
  public Reply serve(Federate federate, FastCall call, Supplier<Reply> service) {
    return reporting.serve(federate, call::toRequest, service);
  }

  /** Returns whether the RTI receives the interactions of a class. */
  public boolean subscribesTo(int interactionClass) {
    return commands.receivedAs(interactionClass) != null;
  }

  public boolean actsOn(Send send) {
    return (send.kind() == Send.Kind.INTERACTION || send.kind() == Send.Kind.REGIONAL)
        && subscribesTo(send.target());
  }

  /** Acts on an interaction for which {@link #actsOn} holds. */
  public void act(Federate sender, Send send) {
    commands.act(sender, send);
    review();
  }

  /** Updates the attributes that have changed or have been asked for. */
  public void reflectChanges() {
    if (!known.isEmpty()) {
      known.removeIf(object -> !object.isKnown());
      known.forEach(ManagedObject::update);
    }
  }

  /** Sends the reports of the callbacks that were made outside {@link #serve}. */
  public void flush() {
    reporting.flush();
  }

  public void onReportWritten(Input.ReportWritten outcome) {
    reporting.onWritten(outcome);
  }

  public void tick() {
    long now = federation.nowNanos();
    federates.values().forEach(object -> object.tick(now));
    reflectChanges();
    flush();
  }

  public void save(SavedFederation.Builder saved) {
    federates.values().forEach(object -> saved.addFederateObjects(object.save()));
  }

  /** Takes up the instances of a restored federation. It tells no federate anything. */
  public void restore(SavedFederation saved) {
    federationObject = FederationObject.register(federation, parts.saving());
    known.add(federationObject);
    Map<Integer, SavedFederateObject> states = new LinkedHashMap<>();
    saved.getFederateObjectsList().forEach(each -> states.put(each.getFederate(), each));
    for (Federate federate : federation.federates()) {
      FederateObject object =
          new FederateObject(
              parts,
              federate,
              states.getOrDefault(federate.handle(), SavedFederateObject.getDefaultInstance()));
      federates.put(federate, object);
      known.add(object.object());
    }
  }

  /**
   * Restarts the timers and reports of a restored federation. Every conditional attribute then
   * counts as changed.
   */
  public void resume() {
    federates.values().forEach(FederateObject::resume);
    review();
  }

  /** Regions may move very often, so only those that could cover reports cause a review. */
  private boolean movesReportRegion(Federate federate, CallRequest call) {
    if (!call.hasCommitRegionModificationsRequest()) {
      return false;
    }
    Set<Integer> dimensions =
        requireNonNull(
                federation
                    .model()
                    .interactionClass(
                        "HLAmanager.HLAfederate.HLAreport.HLAreportServiceInvocation"))
            .dimensions();
    return federate
        .state()
        .regions()
        .get(Handles.of(call.getCommitRegionModificationsRequest().getRegions()))
        .stream()
        .anyMatch(region -> !Collections.disjoint(region.dimensions(), dimensions));
  }

  private CallRequest joinCall(Federate federate, List<ModuleSource> modules) {
    CallRequest.Builder call = CallRequest.newBuilder();
    FomModuleSet.Builder designators =
        call.getJoinFederationExecutionWithNameAndModulesRequestBuilder()
            .setFederateName(federate.name())
            .setFederateType(federate.type())
            .setFederationName(federation.name())
            .getAdditionalFomModulesBuilder();
    modules.forEach(module -> designators.addFomModuleBuilder().setUrl(module.designator()));
    return call.build();
  }

  private void review() {
    federates.forEach(reporting::review);
  }

  private FederateObject objectOf(Federate federate) {
    return requireNonNull(federates.get(federate));
  }
}
