package tactus.core.session;

import static java.util.Objects.requireNonNull;
import static tactus.core.exception.ExceptionName.ALREADY_CONNECTED;
import static tactus.core.exception.ExceptionName.FEDERATE_ALREADY_EXECUTION_MEMBER;
import static tactus.core.exception.ExceptionName.FEDERATE_IS_EXECUTION_MEMBER;
import static tactus.core.exception.ExceptionName.FEDERATE_NOT_EXECUTION_MEMBER;
import static tactus.core.exception.ExceptionName.NOT_CONNECTED;
import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;

import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ServiceException;
import tactus.core.execution.Directory;
import tactus.core.execution.FedExec;
import tactus.core.federation.Federate;
import tactus.core.federation.Recipient;
import tactus.core.fedpro.AdditionalSettingsResultCode;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.ConfigurationResult;
import tactus.core.fedpro.ExceptionData;
import tactus.core.fedpro.Extension;
import tactus.core.fedpro.ExtensionSet;
import tactus.core.fedpro.FederationExecutionMemberInformationSet;
import tactus.core.fedpro.FomModule;
import tactus.core.fedpro.JoinResult;
import tactus.core.fedpro.MulticastReport;
import tactus.core.fedpro.ReportFederationExecutions;
import tactus.core.fedpro.ResignAction;
import tactus.core.fom.Fdd;
import tactus.core.fom.ModuleSource;
import tactus.core.logicaltime.TimeKind;
import tactus.core.model.Transportation;
import tactus.core.trace.SessionTrace;
import tactus.core.wire.Callback;
import tactus.core.wire.Checked;
import tactus.core.wire.Delivery;
import tactus.core.wire.Edition;
import tactus.core.wire.Extensions;
import tactus.core.wire.FastCall;
import tactus.core.wire.Handles;
import tactus.core.wire.Reply;

/** The federate at the other end of a session, from connect through join to disconnect. */
final class Client implements Recipient {
  /** Pitch's Java client zips any module larger than this, and its C++ client never zips. */
  private static final int LARGEST_PLAIN_JAVA_MODULE = 1024;

  private record Membership(Directory.Entry entry, Federate federate) {
    FedExec fedExec() {
      return entry.fedExec();
    }

    String describe() {
      return "'" + federate.name() + "' of '" + fedExec().name() + "'";
    }
  }

  private static final int TICKS_BETWEEN_REPORTS = 20;

  // Longer than each kind of client leaves between heartbeats.
  private static final long LIBRTI_SILENCE_NANOS = 25_000_000_000L;
  private static final long OTHER_SILENCE_NANOS = 75_000_000_000L;

  private final Sessions sessions;
  private final Directory directory;
  private final Host host;
  private final ToIntFunction<Callback> callbacks;
  private final Absence absence;
  private final RemovedInstances removed = new RemovedInstances();
  private boolean connected;
  private Edition edition = Edition.HLA4;
  private boolean fastPath;
  private boolean resumesPromptly;
  private boolean canMulticast;
  private long droppedReported;
  private int ticksSinceReport;
  private boolean mirrored;
  private boolean seemsCpp;
  private @Nullable Membership membership;

  /**
   * Makes a client that has not connected yet.
   *
   * @param callbacks sends a callback, and returns its sequence number
   */
  Client(Sessions sessions, Host host, Absence absence, ToIntFunction<Callback> callbacks) {
    this.absence = absence;
    this.sessions = sessions;
    this.directory = sessions.directory();
    this.host = host;
    this.callbacks = callbacks;
  }

  @Override
  public Edition edition() {
    return edition;
  }

  @Override
  public boolean hasFastPath() {
    return fastPath;
  }

  @Override
  public boolean canMulticast() {
    return canMulticast;
  }

  @Override
  public boolean isCongested() {
    return host.isCongested();
  }

  @Override
  public long unsentBytes() {
    return host.unsentBytes();
  }

  @Override
  public @Nullable String linkTrouble() {
    String trouble = absence.describe(resumesPromptly ? LIBRTI_SILENCE_NANOS : OTHER_SILENCE_NANOS);
    return trouble == null && host.isCongested() ? "is not being read: is it evoking?" : trouble;
  }

  SessionTrace.@Nullable Speaker speaker() {
    Membership member = membership;
    return member == null
        ? null
        : new SessionTrace.Speaker(member.federate().name(), member.fedExec().names());
  }

  boolean isFederate(Directory.Entry federation, String name, int handle) {
    Membership member = membership;
    return member != null
        && member.entry() == federation
        && member.federate().handle() == handle
        && member.federate().name().equals(name);
  }

  boolean isConnected() {
    return connected;
  }

  boolean resumesPromptly() {
    return resumesPromptly;
  }

  /** A librti from before resuming existed does not acknowledge, so nothing can be kept for it. */
  boolean mayResume() {
    return connected && (resumesPromptly || !fastPath);
  }

  String describe() {
    return membership == null
        ? "a client that has not joined"
        : "federate " + membership.describe();
  }

  /**
   * Returns the name of the federate whose full queue this one should wait for, if there is one.
   */
  @Nullable String heldUpBy() {
    Federate receiver =
        membership == null ? null : membership.federate().pressure().awaitedReceiver();
    return receiver == null ? null : receiver.name();
  }

  @Override
  public void send(Callback callback) {
    if (callback instanceof Callback.Other other && other.request().hasMirrorRevoked()) {
      mirrored = false;
    }
    if (!mirrored
        && callback instanceof Delivery delivery
        && delivery.kind() == Delivery.Kind.REMOVAL
        && membership != null) {
      removed.removing(membership.federate().state().objects().get(delivery.object()));
    }
    removed.sent(callbacks.applyAsInt(fastPath ? callback : withStandardTransportation(callback)));
  }

  /** Pitch's clients lose a message of any third type, so it goes as the one that it is like. */
  private Callback withStandardTransportation(Callback callback) {
    if (callback instanceof Delivery delivery
        && delivery.transportation() > Transportation.BEST_EFFORT.handle()) {
      Transportation own =
          requireNonNull(
              member().federate().state().model().transportation(delivery.transportation()));
      return delivery.by(
          (own.reliable() ? Transportation.RELIABLE : Transportation.BEST_EFFORT).handle());
    }
    return callback;
  }

  void onReport(MulticastReport report) {
    Membership member = membership;
    if (member != null && canMulticast) {
      member.fedExec().onReport(member.federate(), report);
    }
  }

  void answered(int callbackNumber) {
    removed.answered(callbackNumber);
  }

  @Override
  public void become(Federate restored) {
    membership = new Membership(member().entry(), restored);
    removed.clear();
  }

  @Override
  public String host() {
    return host.peerHost();
  }

  /** The 2010 edition has no callback for this but the loss of the connection. */
  @Override
  public void dismiss(String reason) {
    Membership member = member();
    leave(member);
    host.note("federate " + member.describe() + " was " + reason);
    CallbackRequest.Builder callback = CallbackRequest.newBuilder();
    if (edition == Edition.HLA4) {
      callback.getFederateResignedBuilder().setReasonForResignDescription(reason);
    } else {
      connected = false;
      callback.getConnectionLostBuilder().setFaultDescription(reason);
    }
    send(new Callback.Other(callback.build()));
  }

  void tick() {
    Membership member = membership;
    if (member == null) {
      return;
    }
    if (++ticksSinceReport >= TICKS_BETWEEN_REPORTS) {
      reportDropped(member);
    }
    // Every session is ticked, and one of them is enough for their federation.
    if (member.federate().position() == 0) {
      member.fedExec().tick();
    }
  }

  private void reportDropped(Membership member) {
    long dropped = member.federate().pressure().dropped();
    if (dropped > droppedReported) {
      host.warn(
          "federate "
              + member.describe()
              + " does not keep up: "
              + dropped
              + " best-effort messages to it were dropped so far",
          null);
      ticksSinceReport = 0;
    }
    droppedReported = dropped;
  }

  Reply call(FastCall call, @Nullable Checked checked) {
    Membership member = member();
    return member.fedExec().call(member.federate(), call, checked);
  }

  /** Serves any call but a join or a {@link FastCall}. */
  Reply call(CallRequest call) {
    Connect connect = Connect.of(call);
    if (connect != null) {
      return connect(call, connect.settings());
    }
    switch (call.getCallRequestCase()) {
      case DISCONNECTREQUEST -> disconnect();
      case DESTROYFEDERATIONEXECUTIONREQUEST ->
          destroy(call.getDestroyFederationExecutionRequest().getFederationName());
      case LISTFEDERATIONEXECUTIONSREQUEST -> listFederations();
      case LISTFEDERATIONEXECUTIONMEMBERSREQUEST ->
          listMembers(call.getListFederationExecutionMembersRequest().getFederationName());
      case RESIGNFEDERATIONEXECUTIONREQUEST ->
          resign(call.getResignFederationExecutionRequest().getResignAction());
      case CALLREQUEST_NOT_SET -> throw RTI_INTERNAL_ERROR.because("the call is of no known kind");
      default -> {
        Create create = Create.of(call);
        if (create == null) {
          Membership member = member();
          Reply ofRemoved = removed.answer(call, member.federate().state());
          return ofRemoved != null ? ofRemoved : member.fedExec().call(member.federate(), call);
        }
        create(create);
      }
    }
    return Reply.NONE;
  }

  /** Returns what to add to the response to a call: nothing unless it asked for extensions. */
  @Nullable ExtensionSet agreedExtensions(CallRequest call) {
    if (!fastPath || !call.hasWantedExtensions()) {
      return null;
    }
    if (!resumesPromptly) {
      return ExtensionSet.newBuilder().addExtensions(Extension.FAST_PATH).build();
    }
    return Extensions.ALL.toBuilder()
        .setClosedMillis(sessions.timers().closedNanos() / 1_000_000)
        .setSilentMillis(sessions.timers().silentNanos() / 1_000_000)
        .setMaxMessageBytes(sessions.limits().messageBytes())
        .build();
  }

  /** Begins a join, which {@link #join} must complete on the federation's thread. */
  Directory.Entry enter(Join join) {
    checkConnected();
    if (membership != null) {
      throw FEDERATE_ALREADY_EXECUTION_MEMBER.because("already joined as " + membership.describe());
    }
    noteLanguage(join.modules());
    return directory.enter(join.federation());
  }

  Reply join(Directory.Entry entry, Join join) {
    mirrored = fastPath;
    Membership member;
    try {
      List<ModuleSource> modules = ModuleSource.allOf(join.modules(), sessions.limits().modules());
      member = new Membership(entry, entry.fedExec().join(join.name(), join.type(), modules, this));
    } catch (RuntimeException e) {
      directory.leave(entry);
      throw e;
    }
    membership = member;
    host.note("federate " + member.describe() + " joined");
    return Reply.of(
        JoinResult.newBuilder()
            .setFederateHandle(Handles.federate(member.federate().handle()))
            .setLogicalTimeImplementationName(entry.fedExec().timeKind().standardName())
            .build());
  }

  /** Resigns the federate if it is still joined, so that the others do not wait for it. */
  void lose(String reason) {
    Membership member = membership;
    if (member != null) {
      host.warn("federate " + member.describe() + " is lost: " + reason, null);
      member.fedExec().lose(member.federate(), reason);
      leave(member);
    }
  }

  ExceptionData describe(ServiceException refusal) {
    return ExceptionData.newBuilder()
        .setExceptionName(edition.wireNameOf(refusal.name(), seemsCpp))
        .setDetails(refusal.details())
        .build();
  }

  private Reply connect(CallRequest call, String settings) {
    if (connected) {
      throw ALREADY_CONNECTED.because("the federate is already connected");
    }
    connected = true;
    edition = Edition.of(settings);
    fastPath = Extensions.hasFastPath(call.getWantedExtensions());
    canMulticast =
        fastPath && call.getWantedExtensions().getExtensionsList().contains(Extension.MULTICAST);
    resumesPromptly = fastPath && Extensions.hasPromptResume(call.getWantedExtensions());
    return Reply.of(
        ConfigurationResult.newBuilder()
            .setAdditionalSettingsResultCode(
                edition == Edition.EVOLVED
                    ? AdditionalSettingsResultCode.SETTINGS_APPLIED
                    : AdditionalSettingsResultCode.SETTINGS_IGNORED)
            .build());
  }

  /** Succeeds even if not connected: after a refused connect, clients disconnect to clean up. */
  private void disconnect() {
    if (membership != null) {
      throw FEDERATE_IS_EXECUTION_MEMBER.because("still joined as " + membership.describe());
    }
    connected = false;
  }

  private void create(Create create) {
    checkConnected();
    noteLanguage(create.modules());
    // Most federates try to create, so spare all but the first the reading of the modules.
    directory.checkAbsent(create.federation());
    TimeKind timeKind = TimeKind.named(create.time());
    Fdd fdd = create.readModules(sessions.limits().modules());
    directory.create(create.federation(), timeKind, fdd);
    host.note("federation '" + create.federation() + "' created");
    fdd.warnings().forEach(warning -> host.warn(warning, null));
  }

  private void destroy(String name) {
    checkConnected();
    directory.destroy(name);
    host.note("federation '" + name + "' destroyed");
  }

  private void listFederations() {
    checkConnected();
    send(
        new Callback.Other(
            CallbackRequest.newBuilder()
                .setReportFederationExecutions(
                    ReportFederationExecutions.newBuilder().setReport(directory.list()))
                .build()));
  }

  private void listMembers(String federation) {
    checkConnected();
    FederationExecutionMemberInformationSet members = directory.members(federation);
    CallbackRequest.Builder report = CallbackRequest.newBuilder();
    if (members == null) {
      report.getReportFederationExecutionDoesNotExistBuilder().setFederationName(federation);
    } else {
      report
          .getReportFederationExecutionMembersBuilder()
          .setFederationName(federation)
          .setReport(members);
    }
    send(new Callback.Other(report.build()));
  }

  private void resign(ResignAction action) {
    Membership member = member();
    member.fedExec().resign(member.federate(), action);
    leave(member);
    host.note("federate " + member.describe() + " resigned");
  }

  private void leave(Membership member) {
    reportDropped(member);
    droppedReported = 0;
    membership = null;
    removed.clear();
    directory.leave(member.entry());
  }

  private void noteLanguage(List<FomModule> modules) {
    seemsCpp |=
        modules.stream()
            .anyMatch(module -> module.getFile().getContent().size() > LARGEST_PLAIN_JAVA_MODULE);
  }

  private Membership member() {
    if (membership == null) {
      checkConnected();
      throw FEDERATE_NOT_EXECUTION_MEMBER.because("the federate has not joined a federation");
    }
    return membership;
  }

  private void checkConnected() {
    if (!connected) {
      throw NOT_CONNECTED.because("the federate has not called connect");
    }
  }
}
