package tactus.core.execution;

import static java.util.Objects.requireNonNull;
import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tactus.core.boundary.Input;
import tactus.core.declaration.AttributeSubscribing;
import tactus.core.declaration.ClassRelevance;
import tactus.core.declaration.DirectedDeclarations;
import tactus.core.declaration.InteractionSubscribing;
import tactus.core.declaration.Publishing;
import tactus.core.distribution.DataDistribution;
import tactus.core.federate.Lookups;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.MisroutedCallException;
import tactus.core.federation.MulticastGroups;
import tactus.core.federation.Recipient;
import tactus.core.federation.ResignDirective;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.FederationRestored;
import tactus.core.fedpro.MulticastReport;
import tactus.core.fedpro.ResignAction;
import tactus.core.fom.ModuleSource;
import tactus.core.management.Executive;
import tactus.core.management.Management;
import tactus.core.management.Parts;
import tactus.core.multicast.Multicast;
import tactus.core.object.NameReservations;
import tactus.core.object.ObjectManagement;
import tactus.core.object.Retractions;
import tactus.core.object.Router;
import tactus.core.object.TransportationTypes;
import tactus.core.object.ValueRequests;
import tactus.core.object.Visibility;
import tactus.core.ownership.OwnershipManagement;
import tactus.core.ownership.Transfers;
import tactus.core.save.Restoring;
import tactus.core.save.Saving;
import tactus.core.saved.SavedFederate;
import tactus.core.saved.SavedFederation;
import tactus.core.status.FederationStatus;
import tactus.core.status.Watch;
import tactus.core.status.Watched;
import tactus.core.support.SupportServices;
import tactus.core.support.Switches;
import tactus.core.synchronization.SynchronizationPoints;
import tactus.core.time.TimeManagement;
import tactus.core.topology.SealGuard;
import tactus.core.wire.Advance;
import tactus.core.wire.Checked;
import tactus.core.wire.FastCall;
import tactus.core.wire.Reply;
import tactus.core.wire.Retraction;
import tactus.core.wire.Send;

/** The service groups of one federation, wired together. A restore replaces the whole of it. */
final class ServiceGroups implements Executive {

  private final Federation federation;
  private final Visibility visibility;
  private final Transfers transfers;
  private final NameReservations names;
  private final Retractions retractions;
  private final Router router;
  private final ObjectManagement objects;
  private final ClassRelevance relevance;
  private final SynchronizationPoints points;
  private final TimeManagement time;
  private final SealGuard guard;
  private final Saving saving;
  private final Restoring restoring;
  private final Publishing publishing;
  private final AttributeSubscribing attributeSubscribing;
  private final InteractionSubscribing interactionSubscribing = new InteractionSubscribing();
  private final DirectedDeclarations directed = new DirectedDeclarations();
  private final ValueRequests valueRequests;
  private final TransportationTypes transportation;
  private final OwnershipManagement ownership;
  private final DataDistribution distribution;
  private final SupportServices support;
  private final Switches switches;
  private final Management management;
  private final Watch watch;
  private final @Nullable Multicast multicast;
  private final Runnable membersChanged;

  ServiceGroups(Federation federation, Restoring.Builder restorer, Runnable membersChanged) {
    this.membersChanged = membersChanged;
    this.federation = federation;
    visibility = new Visibility(federation);
    transfers = new Transfers(visibility::ownersChanged);
    visibility.onDiscovery(transfers::eligibilityChanged);
    names = new NameReservations(federation.instances());
    retractions = new Retractions(federation, visibility);
    router = new Router(federation, visibility, retractions);
    objects = new ObjectManagement(federation, names, visibility, router, transfers);
    relevance = new ClassRelevance(federation, this::rtiSubscribes);
    points = new SynchronizationPoints(federation);
    time = new TimeManagement(federation);
    guard = new SealGuard(federation, time.topology());
    points.onSynchronized(time.topology()::onSynchronized);
    saving = new Saving(federation, time, this::save);
    restoring = new Restoring(federation, restorer);
    watch = new Watch(new Watched(federation, time, points, saving, restoring));
    MulticastGroups groups = federation.context().setup().multicast();
    multicast = groups == null ? null : new Multicast(federation, groups);
    publishing = new Publishing(transfers);
    attributeSubscribing = new AttributeSubscribing(federation, visibility);
    valueRequests = new ValueRequests(federation);
    transportation = new TransportationTypes(federation);
    ownership = new OwnershipManagement(transfers);
    distribution = new DataDistribution(federation, visibility);
    support = new SupportServices(federation);
    switches = new Switches(federation, relevance);
    management =
        new Management(
            new Parts(federation, visibility, transfers, points, time, saving, switches), this);
  }

  Federation federation() {
    return federation;
  }

  FederationStatus status() {
    return watch.status();
  }

  Federate join(String name, String type, List<ModuleSource> modules, Recipient recipient) {
    time.topology().checkJoin(modules);
    Federate federate = federation.add(name, type, modules, recipient);
    management.joined(federate, modules);
    points.joined(federate);
    management.flush();
    membersChanged.run();
    return federate;
  }

  @Override
  public void resign(Federate federate, ResignAction action) {
    CallRequest.Builder call = CallRequest.newBuilder();
    call.getResignFederationExecutionRequestBuilder()
        .setResignActionValue(action == ResignAction.UNRECOGNIZED ? -1 : action.getNumber());
    management.serve(
        federate,
        call.build(),
        () -> {
          ResignDirective directive = new ResignDirective(action);
          objects.checkResign(federate, directive);
          transfers.withdraw(federate, (view, attribute) -> true, directive.cancels());
          remove(federate);
          removed(federate, directive);
          return Reply.NONE;
        });
  }

  /**
   * A lost federate cannot be given an exception, so whatever its resign directive leaves pending
   * or owned is cancelled and divested.
   */
  void lose(Federate federate, String fault) {
    transfers.withdraw(federate, (view, attribute) -> true, true);
    remove(federate);
    management.lost(federate, fault);
    removed(federate, federate.automaticResign());
    management.flush();
  }

  @Override
  public Reply call(Federate federate, CallRequest call) {
    return management.serve(federate, call, () -> serve(federate, call));
  }

  @Override
  public Reply call(Federate federate, FastCall call, @Nullable Checked checked) {
    if (federate.isObserved()) {
      return management.serve(federate, call, () -> serve(federate, call, checked));
    }
    Reply reply = serve(federate, call, checked);
    management.flush();
    return reply;
  }

  private Reply serve(Federate federate, CallRequest call) {
    federate.state().activity().check(call.getCallRequestCase(), federate.recipient().edition());
    if (call.hasQueryGALTRequest() || call.hasQueryLITSRequest()) {
      // They change nothing, and some federates ask at every step.
      return route(federate, call);
    }
    guard.check(federate, call);
    Reply reply = route(federate, call);
    settle();
    return reply;
  }

  private Reply route(Federate federate, CallRequest call) {
    return switch (ServiceTable.routeOf(call.getCallRequestCase())) {
      case SYNCHRONIZATION -> command(points::serve, federate, call);
      case SAVE -> command(saving::serve, federate, call);
      case RESTORE -> command(restoring::serve, federate, call);
      case PUBLISH -> declaration(publishing::serve, federate, call);
      case SUBSCRIBE_ATTRIBUTES -> declaration(attributeSubscribing::serve, federate, call);
      case SUBSCRIBE_INTERACTIONS -> declaration(interactionSubscribing::serve, federate, call);
      case DECLARE_DIRECTED -> command(directed::serve, federate, call);
      case INSTANCE_NAMES -> command(names::serve, federate, call);
      case INSTANCES -> objects.serve(federate, call);
      case VALUE_REQUESTS -> command(valueRequests::serve, federate, call);
      case TRANSPORTATION -> command(transportation::serve, federate, call);
      case RETRACT -> command(retractions::serve, federate, call);
      case OWNERSHIP -> ownership.serve(federate, call);
      case TIME -> time.serve(federate, call);
      case REGIONS -> distribution.serve(federate, call);
      case GET_SWITCH -> switches.get(federate, call);
      case SET_SWITCH -> command(switches::set, federate, call);
      case FEDERATION_LOOKUP -> support.serve(federate, call);
      case FEDERATE_LOOKUP -> requireNonNull(new Lookups(federate.state(), null).answer(call));
      // The first call in a request decides its codec, and protobuf keeps the last.
      case SEND, ADVANCE ->
          throw RTI_INTERNAL_ERROR.because(
              call.getCallRequestCase() + " was sent beside another call");
      case CONNECT,
          DISCONNECT,
          CREATE,
          DESTROY,
          LIST_FEDERATIONS,
          LIST_MEMBERS,
          JOIN,
          RESIGN,
          NONE ->
          throw new MisroutedCallException(call);
    };
  }

  /** Serves a call that returns nothing. */
  private static Reply command(
      BiConsumer<Federate, CallRequest> group, Federate federate, CallRequest call) {
    group.accept(federate, call);
    return Reply.NONE;
  }

  /** Serves a call that may change which classes are relevant to their publishers. */
  private Reply declaration(
      BiConsumer<Federate, CallRequest> group, Federate federate, CallRequest call) {
    group.accept(federate, call);
    relevance.advise();
    return Reply.NONE;
  }

  private Reply serve(Federate federate, FastCall call, @Nullable Checked checked) {
    // librti made a checked call before its federate heard of the save, so it belongs in the save.
    if (checked == null) {
      federate.state().checkActive(call);
    }
    if (call instanceof Advance advance) {
      time.requestAdvance(federate, advance);
      // A next message request may be granted far short of its time.
      if (!advance.mode().stopsAtMessage()) {
        retractions.forgetPassed(federate);
      }
      settleTime();
      return Reply.NONE;
    }
    Send send = (Send) call;
    Retraction retraction = router.send(federate, send, checked);
    if (retraction == null && multicast != null) {
      multicast.onSend(federate, send);
    } else if (retraction != null) {
      // With zero lookahead, a message at exactly GALT completes a Next Message Request Available.
      settleTime();
    }
    if (management.actsOn(send)) {
      management.act(federate, send);
      settle();
    }
    return send.timed() && checked == null ? Retraction.reply(retraction) : Reply.NONE;
  }

  void tick() {
    visibility.tick();
    management.tick();
    watch.tick();
    if (multicast != null) {
      multicast.tick();
    }
  }

  void onFileOutcome(Input.FileOutcome outcome) {
    if (outcome instanceof Input.ReportWritten written) {
      management.onReportWritten(written);
      return;
    }
    if (outcome instanceof Input.SaveWritten written) {
      saving.onWritten(written);
    } else if (outcome instanceof Input.SaveRead read) {
      restoring.onRead(read);
    }
    settle();
    management.flush();
  }

  void onReport(Federate federate, MulticastReport report) {
    if (multicast != null) {
      multicast.onReport(federate, report);
    }
  }

  /** Fills a federation that was just made. It tells no federate anything. */
  void restore(SavedFederation saved, IntFunction<Recipient> recipients) {
    federation.restore(saved, recipients);
    retractions.restore(saved);
    for (SavedFederate each : saved.getFederatesList()) {
      federation.get(each.getState().getHandle()).inbox().restore(each, retractions::find);
    }
    names.restore(saved, federation);
    points.restore(saved);
    time.topology().restore(saved);
    transfers.restore(saved, federation);
    saving.restore(saved);
    management.restore(saved);
    visibility.restore();
    relevance.restore();
  }

  /** Tells the federates that the restore is complete, and lets them go on. */
  void resume() {
    management.resume();
    if (multicast != null) {
      multicast.startAnew();
    }
    for (Federate federate : federation.federates()) {
      federate.recipient().become(federate);
      federation.sendModel(federate);
      CallbackRequest.Builder restored =
          CallbackRequest.newBuilder()
              .setFederationRestored(FederationRestored.getDefaultInstance());
      if (federate.recipient().hasFastPath()) {
        restored.setRestoredState(federate.state().save().toByteString());
      }
      federate.callNow(restored);
      federate.thaw();
    }
    settle();
    management.flush();
  }

  private void save(SavedFederation.Builder saved) {
    federation.save(saved);
    retractions.save(saved);
    names.save(saved);
    points.save(saved);
    time.topology().save(saved);
    transfers.save(saved);
    management.save(saved);
  }

  private boolean rtiSubscribes(int interactionClass) {
    return management.subscribesTo(interactionClass);
  }

  private void remove(Federate federate) {
    federation.remove(federate);
    time.topology().prune();
  }

  private void removed(Federate federate, ResignDirective directive) {
    membersChanged.run();
    saving.resigned(federate);
    restoring.resigned(federate);
    retractions.resigned(federate);
    objects.resigned(federate, directive);
    relevance.advise();
    points.resigned(federate);
    management.resigned(federate);
    settle();
  }

  private void settle() {
    federation.changes().noteEverything();
    settleTime();
    if (multicast != null) {
      multicast.revise();
    }
  }

  /**
   * Makes the grants that are due. This is all that a send or an advance needs, since it notes the
   * federates that it changes.
   */
  private void settleTime() {
    // Before the grants too: a request that is granted at once changes a federate's state twice.
    management.reflectChanges();
    time.grantWhoeverIsReady();
    if (saving.progress()) {
      federation.changes().noteEverything();
      time.grantWhoeverIsReady();
    }
    management.reflectChanges();
  }
}
