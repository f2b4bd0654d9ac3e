package tactus.core.machine;

import static java.util.Objects.requireNonNull;
import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tactus.core.boundary.DirectoryRequest;
import tactus.core.boundary.Input;
import tactus.core.boundary.Output;
import tactus.core.exception.ServiceException;
import tactus.core.execution.FedExec;
import tactus.core.execution.ServiceTable;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.trace.SessionTrace;
import tactus.core.wire.Callback;
import tactus.core.wire.Checked;
import tactus.core.wire.Extensions;
import tactus.core.wire.FastCall;
import tactus.core.wire.MalformedMessageException;
import tactus.core.wire.Reply;
import tactus.core.wire.WireReader;

/**
 * Serves the calls of one session, and sees to it that each gets its one response. A call that
 * needs something from outside the core waits for it, and the session serves nothing else
 * meanwhile.
 */
final class Calls {
  /**
   * A call that has not been answered yet.
   *
   * @param reply null while it waits for a {@link Input.CallAnswer}. Otherwise it has been served,
   *     and waits for the file work that it began, so that its callbacks come before it returns.
   */
  record Waiting(int sequenceNumber, CallRequest call, @Nullable Reply reply) {}

  private final Client client;
  private final SessionOutput output;
  private final boolean needsPassword;
  private final @Nullable SessionTrace trace;
  private @Nullable Waiting waiting;

  Calls(Client client, SessionOutput output, boolean needsPassword, @Nullable SessionTrace trace) {
    this.client = client;
    this.output = output;
    this.needsPassword = needsPassword;
    this.trace = trace;
  }

  boolean isWaiting() {
    return waiting != null;
  }

  void serve(int sequenceNumber, WireReader request) {
    try {
      if (trace != null) {
        trace.call(request);
      }
      int start = request.position();
      FastCall fast = readFastCall(request);
      if (fast != null) {
        Checked checked = client.terms().hasFastPath() ? Checked.read(request) : null;
        Reply reply = client.membership().call(fast, checked);
        if (checked == null) {
          output.respond(sequenceNumber, fast.callNumber(), reply, null);
        }
      } else {
        request.rewind(start);
        serve(sequenceNumber, request.parse(CallRequest.parser()));
      }
    } catch (RuntimeException e) {
      refuse(sequenceNumber, e);
    }
  }

  /** Protobuf lets fields come in any order, so the call need not be the first. */
  private static @Nullable FastCall readFastCall(WireReader in) {
    while (in.hasMore()) {
      int field = in.nextField();
      if (field < Extensions.FIRST_FIELD) {
        int outer = in.enter();
        FastCall call = FastCall.read(field, in);
        in.leave(outer);
        return call;
      }
      in.skip();
    }
    return null;
  }

  private void serve(int sequenceNumber, CallRequest call) {
    ServiceTable.Route route = ServiceTable.routeOf(call.getCallRequestCase());
    Output.ForSession question = questionFor(route, call);
    if (question != null) {
      waiting = new Waiting(sequenceNumber, call, null);
      output.tellHost(question);
      return;
    }
    Reply reply =
        switch (route) {
          case CONNECT -> client.connect(call);
          case DISCONNECT -> client.disconnect();
          case RESIGN ->
              client.resign(call.getResignFederationExecutionRequest().getResignAction());
          case NONE -> throw RTI_INTERNAL_ERROR.because("the call is of no known kind");
          default -> client.membership().call(call);
        };
    respondAfterFiles(sequenceNumber, call, reply);
  }

  /** Returns what the call needs from outside the core, or null if it can be served at once. */
  private Output.@Nullable ForSession questionFor(ServiceTable.Route route, CallRequest call) {
    return switch (route) {
      case CONNECT ->
          needsPassword && !client.isConnected()
              ? new Output.CheckPassword(output.key(), Connect.of(call).password())
              : null;
      case CREATE -> {
        client.checkConnected();
        DirectoryRequest.Create create = Create.of(call);
        client.noteModules(create.modules());
        yield askDirectory(create);
      }
      case JOIN -> {
        client.checkMayJoin();
        Join join = Join.of(call);
        client.noteModules(join.modules());
        yield askDirectory(new DirectoryRequest.Enter(join.federation()));
      }
      case DESTROY ->
          askDirectory(
              new DirectoryRequest.Destroy(
                  call.getDestroyFederationExecutionRequest().getFederationName()));
      case LIST_FEDERATIONS ->
          call.getWantedStatus() && client.isConnected()
              ? new Output.FetchStatus(output.key())
              : askDirectory(new DirectoryRequest.ListFederations());
      case LIST_MEMBERS ->
          askDirectory(
              new DirectoryRequest.ListMembers(
                  call.getListFederationExecutionMembersRequest().getFederationName()));
      default -> null;
    };
  }

  private Output.AskDirectory askDirectory(DirectoryRequest request) {
    client.checkConnected();
    return new Output.AskDirectory(output.key(), request);
  }

  /**
   * Goes on with the call that waited for this answer.
   *
   * @return null, unless the call is a join that may go ahead; {@link #join} completes that in the
   *     federation's core
   */
  @Nullable Waiting onAnswer(Input.CallAnswer answer) {
    Waiting call = takeWaiting();
    if (answer instanceof Input.DirectoryAnswered
        && ServiceTable.routeOf(call.call().getCallRequestCase()) == ServiceTable.Route.JOIN) {
      return call;
    }
    answer(call.sequenceNumber(), call.call(), () -> replyFrom(answer, call.call()));
    return null;
  }

  private Reply replyFrom(Input.CallAnswer answer, CallRequest call) {
    if (answer instanceof Input.PasswordChecked password) {
      if (!password.right()) {
        throw Connect.of(call).refusal();
      }
      return client.connect(call);
    }
    if (answer instanceof Input.StatusFetched status) {
      String json = status.json();
      if (json == null) {
        throw RTI_INTERNAL_ERROR.because("a federation's thread is too busy to give its status");
      }
      return Reply.text(json);
    }
    if (answer instanceof Input.DirectoryRefused refused) {
      throw refused.exception().because(refused.details());
    }
    CallbackRequest report = ((Input.DirectoryAnswered) answer).report();
    if (report != null) {
      client.send(new Callback.Other(report));
    }
    return Reply.NONE;
  }

  void join(int sequenceNumber, CallRequest call, FedExec fedExec) {
    if (trace != null) {
      trace.continueCall(call);
    }
    answer(sequenceNumber, call, () -> client.join(fedExec, Join.of(call)));
  }

  boolean awaitsFiles() {
    return waiting != null && waiting.reply() != null;
  }

  void onFilesDone() {
    Waiting call = takeWaiting();
    respond(call.sequenceNumber(), call.call(), requireNonNull(call.reply()));
  }

  private Waiting takeWaiting() {
    Waiting call = requireNonNull(waiting, "no call waits for an answer");
    waiting = null;
    return call;
  }

  private void answer(int sequenceNumber, CallRequest call, Supplier<Reply> service) {
    try {
      respondAfterFiles(sequenceNumber, call, service.get());
    } catch (RuntimeException e) {
      refuse(sequenceNumber, e);
    }
  }

  private void respondAfterFiles(int sequenceNumber, CallRequest call, Reply reply) {
    if (client.awaitsFiles()) {
      waiting = new Waiting(sequenceNumber, call, reply);
    } else {
      respond(sequenceNumber, call, reply);
    }
  }

  private void respond(int sequenceNumber, CallRequest call, Reply reply) {
    output.respond(
        sequenceNumber,
        call.getCallRequestCase().getNumber(),
        reply,
        call.hasWantedExtensions() ? client.agreedExtensions() : null);
  }

  /** Every call gets its one response, whatever went wrong, or its caller would wait for ever. */
  private void refuse(int sequenceNumber, RuntimeException cause) {
    ServiceException refusal;
    if (cause instanceof ServiceException known) {
      refusal = known;
    } else if (cause instanceof MalformedMessageException) {
      refusal = RTI_INTERNAL_ERROR.because("the call is malformed: " + cause.getMessage());
    } else {
      output.warn("a call failed inside the executive", cause);
      refusal = RTI_INTERNAL_ERROR.because("the executive failed; see its log: " + cause);
    }
    output.refuse(sequenceNumber, client.toWire(refusal));
  }
}
