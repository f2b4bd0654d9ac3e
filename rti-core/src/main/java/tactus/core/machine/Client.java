package tactus.core.machine;

import static java.util.Objects.requireNonNull;
import static tactus.core.exception.ExceptionName.ALREADY_CONNECTED;
import static tactus.core.exception.ExceptionName.FEDERATE_ALREADY_EXECUTION_MEMBER;
import static tactus.core.exception.ExceptionName.FEDERATE_IS_EXECUTION_MEMBER;
import static tactus.core.exception.ExceptionName.FEDERATE_NOT_EXECUTION_MEMBER;
import static tactus.core.exception.ExceptionName.NOT_CONNECTED;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.boundary.ClientTerms;
import tactus.core.boundary.Output;
import tactus.core.exception.ServiceException;
import tactus.core.execution.FedExec;
import tactus.core.fedpro.AdditionalSettingsResultCode;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.CallbackResponse;
import tactus.core.fedpro.ConfigurationResult;
import tactus.core.fedpro.ExceptionData;
import tactus.core.fedpro.Extension;
import tactus.core.fedpro.ExtensionSet;
import tactus.core.fedpro.FomModule;
import tactus.core.fedpro.MulticastReport;
import tactus.core.fedpro.ResignAction;
import tactus.core.fom.ModuleSource;
import tactus.core.trace.SessionTrace;
import tactus.core.wire.Callback;
import tactus.core.wire.Edition;
import tactus.core.wire.Extensions;
import tactus.core.wire.Reply;
import tactus.core.wire.WireReader;

/** The federate at the other end of a session, from connect through join to disconnect. */
final class Client {
  static final String NOT_JOINED = "a client that has not joined";

  /** Pitch's Java client zips any module larger than this, and its C++ client never zips. */
  private static final int LARGEST_PLAIN_JAVA_MODULE = 1024;

  private enum State {
    DISCONNECTED,
    CONNECTED,
    /** Exactly in this state, it has a {@link Membership}. */
    JOINED
  }

  private final SessionSettings settings;
  private final LinkState link;
  private final SessionOutput output;
  private State state = State.DISCONNECTED;
  private @Nullable Membership membership;

  /** Those of its latest connect. They outlast a disconnect, as the session does. */
  private ClientTerms terms = ClientTerms.DEFAULT;

  private boolean seemsCpp;

  Client(SessionSettings settings, LinkState link, SessionOutput output) {
    this.settings = settings;
    this.link = link;
    this.output = output;
  }

  /** Takes up a client that is connected, and on its way to join. */
  void restore(ClientTerms agreed, boolean cpp) {
    state = State.CONNECTED;
    terms = agreed;
    seemsCpp = cpp;
  }

  ClientTerms terms() {
    return terms;
  }

  boolean seemsCpp() {
    return seemsCpp;
  }

  boolean isConnected() {
    return state != State.DISCONNECTED;
  }

  boolean mayResume() {
    return isConnected() && terms.kind() != ClientTerms.Kind.FAST_PATH;
  }

  // Connecting

  Reply connect(CallRequest call) {
    if (isConnected()) {
      throw ALREADY_CONNECTED.because("the federate is already connected");
    }
    state = State.CONNECTED;
    terms = Connect.of(call).terms(call.getWantedExtensions());
    return Reply.of(
        ConfigurationResult.newBuilder()
            .setAdditionalSettingsResultCode(
                terms.edition() == Edition.EVOLVED
                    ? AdditionalSettingsResultCode.SETTINGS_APPLIED
                    : AdditionalSettingsResultCode.SETTINGS_IGNORED)
            .build());
  }

  /** Returns what to add to the response to a call that asked for extensions, if anything. */
  @Nullable ExtensionSet agreedExtensions() {
    return switch (terms.kind()) {
      case PLAIN -> null;
      case FAST_PATH -> ExtensionSet.newBuilder().addExtensions(Extension.FAST_PATH).build();
      case PROMPT_RESUME ->
          Extensions.ALL.toBuilder()
              .setClosedMillis(settings.closedNanos() / 1_000_000)
              .setSilentMillis(settings.silentNanos() / 1_000_000)
              .setMaxMessageBytes(settings.messageBytes())
              .build();
    };
  }

  /** Succeeds even if not connected: after a refused connect, clients disconnect to clean up. */
  Reply disconnect() {
    if (state == State.JOINED) {
      throw FEDERATE_IS_EXECUTION_MEMBER.because("still joined as " + membership().describe());
    }
    state = State.DISCONNECTED;
    return Reply.NONE;
  }

  void checkConnected() {
    if (!isConnected()) {
      throw NOT_CONNECTED.because("the federate has not called connect");
    }
  }

  /**
   * Pitch's two clients know some exceptions by different names, and only modules tell them apart.
   */
  void noteModules(List<FomModule> modules) {
    seemsCpp |=
        modules.stream()
            .anyMatch(module -> module.getFile().getContent().size() > LARGEST_PLAIN_JAVA_MODULE);
  }

  ExceptionData toWire(ServiceException refusal) {
    return ExceptionData.newBuilder()
        .setExceptionName(terms.edition().wireNameOf(refusal.name(), seemsCpp))
        .setDetails(refusal.details())
        .build();
  }

  // Joining and leaving

  void checkMayJoin() {
    checkConnected();
    if (state == State.JOINED) {
      throw FEDERATE_ALREADY_EXECUTION_MEMBER.because(
          "already joined as " + membership().describe());
    }
  }

  Reply join(FedExec fedExec, Join join) {
    Membership joining = new Membership(fedExec, terms, link, output, this::onResignedForIt);
    Reply reply;
    try {
      reply =
          joining.join(
              join.name(), join.type(), ModuleSource.allOf(join.modules(), settings.modules()));
    } catch (RuntimeException e) {
      output.tellHost(new Output.LeftFederation(output.key()));
      throw e;
    }
    state = State.JOINED;
    membership = joining;
    output.note(describe() + " joined");
    return reply;
  }

  /** Returns its membership, or throws the exception for a call that needs one. */
  Membership membership() {
    if (state != State.JOINED) {
      checkConnected();
      throw FEDERATE_NOT_EXECUTION_MEMBER.because("the federate has not joined a federation");
    }
    return requireNonNull(membership);
  }

  Reply resign(ResignAction action) {
    membership().resign(action);
    leave(" resigned");
    return Reply.NONE;
  }

  /** Resigns the federate if it is still joined, so that the others do not wait for it. */
  void lose(String reason) {
    if (state == State.JOINED) {
      output.warn(describe() + " is lost: " + reason, null);
      membership().lose(reason);
      leave();
    }
  }

  /** The 2010 edition has no callback for this but the loss of the connection. */
  private void onResignedForIt(String reason) {
    leave(" was " + reason);
    CallbackRequest.Builder callback = CallbackRequest.newBuilder();
    if (terms.edition() == Edition.HLA4) {
      callback.getFederateResignedBuilder().setReasonForResignDescription(reason);
    } else {
      state = State.DISCONNECTED;
      callback.getConnectionLostBuilder().setFaultDescription(reason);
    }
    send(new Callback.Other(callback.build()));
  }

  private void leave(String how) {
    String federate = describe();
    leave();
    output.note(federate + how);
  }

  private void leave() {
    membership().logDropped();
    state = State.CONNECTED;
    membership = null;
    output.tellHost(new Output.LeftFederation(output.key()));
  }

  // What the session passes on, whether or not the client has joined

  void send(Callback callback) {
    if (membership != null) {
      membership.send(callback);
    } else {
      output.callback(callback);
    }
  }

  void onCallbackResponse(WireReader response) {
    int number = response.rawInt();
    int field = response.hasMore() ? response.nextField() : 0;
    if (field == CallbackResponse.MULTICASTREPORT_FIELD_NUMBER) {
      MulticastReport report = response.nested().parse(MulticastReport.parser());
      if (membership != null) {
        membership.onReport(report);
      }
      return;
    }
    if (membership != null) {
      membership.onCallbackAnswered(number);
    }
    if (field == CallbackResponse.CALLBACKFAILED_FIELD_NUMBER) {
      ExceptionData failure = response.nested().parse(ExceptionData.parser());
      output.warn(
          "a callback failed: " + failure.getExceptionName() + ": " + failure.getDetails(), null);
    }
  }

  void tick() {
    if (membership != null) {
      membership.tick();
    }
  }

  boolean awaitsFiles() {
    return membership != null && membership.awaitsFiles();
  }

  /** Returns the name of the federate whose full queue this one should wait for, if any. */
  @Nullable String awaitedReceiver() {
    return membership == null ? null : membership.awaitedReceiver();
  }

  boolean isFederate(String name, int handle) {
    return membership != null && membership.isFederate(name, handle);
  }

  SessionTrace.@Nullable Speaker speaker() {
    return membership == null ? null : membership.speaker();
  }

  String describe() {
    return membership == null ? NOT_JOINED : "federate " + membership.describe();
  }
}
