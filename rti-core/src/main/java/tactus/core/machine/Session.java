package tactus.core.machine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tactus.core.boundary.Input;
import tactus.core.boundary.Output;
import tactus.core.boundary.SessionKey;
import tactus.core.boundary.SessionSnapshot;
import tactus.core.execution.FedExec;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.ConnectionLost;
import tactus.core.status.Words;
import tactus.core.trace.SessionTrace;
import tactus.core.wire.Callback;
import tactus.core.wire.FrameReader;
import tactus.core.wire.Frames;
import tactus.core.wire.MalformedMessageException;

/**
 * The rules of one Federate Protocol session: opening, heartbeats, timers, resuming and ending. It
 * leaves the meaning of calls to {@link Calls}. A session outlives its link: it goes on making
 * output, which it keeps, until the client resumes or its time is up.
 */
final class Session {
  private enum State {
    /** It waits for the connection's first message. */
    NEW,
    /** It waits to hear whether the executive has room for another session. */
    OPENING,
    /** It serves messages, except while a call waits for an answer from outside. */
    OPEN,
    /** It has ended, or has left for another core. */
    GONE
  }

  private final Input.Opened opened;
  private final SessionSettings settings;
  private final Outbox outbox;
  private final LinkState link;
  private final SessionOutput output;
  private final SessionInput input;
  private final Client client;
  private final Calls calls;
  private State state = State.NEW;
  private @Nullable String heldUpBy;

  Session(Input.Opened opened, SessionSettings settings, Outbox outbox) {
    this.opened = opened;
    this.settings = settings;
    this.outbox = outbox;
    SessionTrace trace =
        opened.traced()
            ? new SessionTrace(
                event -> outbox.add(new Output.Traced(event)),
                opened.session().number(),
                () -> client().speaker())
            : null;
    link = new LinkState(opened.peerHost());
    output = new SessionOutput(opened.session(), outbox, settings.historyBytes(), trace);
    input = new SessionInput(output);
    client = new Client(settings, link, output);
    calls = new Calls(client, output, opened.needsPassword(), trace);
  }

  SessionKey key() {
    return opened.session();
  }

  Client client() {
    return client;
  }

  boolean isGone() {
    return state == State.GONE;
  }

  boolean isAdmitted() {
    return input.isAdmitted();
  }

  void apply(Input.ForSession event) {
    if (event instanceof Input.Received received) {
      link.onHeard();
      input.append(received.bytes());
      serveMessages();
    } else if (event instanceof Input.Tick tick) {
      tick(tick.sessionNanos(), tick.listening());
    } else if (event instanceof Input.PartlyReceived part) {
      link.onHeard();
      input.setHeldByTransport(part.heldBytes());
      limitInput();
    } else if (event instanceof Input.LinkChanged changed) {
      onLinkEvent(changed.event());
    } else if (event instanceof Input.UnsentCounted counted) {
      link.setUnsentBytes(counted.unsentBytes());
    } else if (event instanceof Input.OpenAnswered answer) {
      onOpenAnswered(answer.refusal());
    } else if (event instanceof Input.CallAnswer answer) {
      onCallAnswer(answer);
    } else if (event instanceof Input.InputMemoryRefused) {
      dropLink("the executive has no room for its large message just now");
    } else if (event instanceof Input.Dismissed dismissed) {
      dismiss(dismissed.reason());
    } else if (event instanceof Input.Stopping) {
      // The federate stays joined, so that no other is granted more.
      tellLost("the executive is stopping");
      leaveCore(new Output.Ended(key()));
    } else {
      throw new IllegalArgumentException("a session has no rule for " + event);
    }
  }

  // Messages

  private void serveMessages() {
    FrameReader frames = input.frames();
    int acknowledged = Frames.NONE;
    try {
      while (takesMessages() && frames.advance()) {
        acknowledged = frames.lastReceived();
        if (state == State.NEW) {
          serveFirst(frames);
        } else {
          serve(frames);
        }
      }
    } catch (MalformedMessageException e) {
      output.warn("closing the connection: " + e.getMessage(), null);
      tellLost(String.valueOf(e.getMessage()));
      end("it broke the protocol");
    }
    output.onAcknowledged(acknowledged);
    limitInput();
    if (input.isAcknowledgementDue()) {
      acknowledge();
    }
  }

  private boolean takesMessages() {
    return state == State.NEW || isRunning();
  }

  private boolean isRunning() {
    return state == State.OPEN && !calls.isWaiting();
  }

  private void serveFirst(FrameReader frame) {
    if (frame.type() == Frames.RESUME_REQUEST) {
      leaveCore(
          new Output.ResumeWanted(
              key(), frame.sessionId(), frame.payload().rawInt(), frame.payload().rawInt()));
    } else if (frame.type() != Frames.NEW_SESSION) {
      throw new MalformedMessageException("the first message has type " + frame.type());
    } else if (frame.payload().rawInt() != Frames.PROTOCOL_VERSION) {
      output.control(Frames.NEW_SESSION_STATUS, Frames.STATUS_UNSUPPORTED_VERSION);
      end("its protocol version is not " + Frames.PROTOCOL_VERSION);
    } else {
      state = State.OPENING;
      output.tellHost(new Output.OpenWanted(key(), opened.sessionId()));
    }
  }

  private void onOpenAnswered(@Nullable String refusal) {
    if (refusal != null) {
      output.warn("refusing a session: " + refusal, null);
      output.control(Frames.NEW_SESSION_STATUS, Frames.STATUS_OUT_OF_RESOURCES);
      end("there is no room");
      return;
    }
    state = State.OPEN;
    output.setSessionId(opened.sessionId());
    output.control(Frames.NEW_SESSION_STATUS, Frames.STATUS_SUCCESS);
    goOn();
  }

  private void serve(FrameReader frame) {
    int number = frame.sequenceNumber();
    if (frame.sessionId() != opened.sessionId() || number < 0) {
      throw new MalformedMessageException("a message has a wrong session ID or sequence number");
    }
    switch (frame.type()) {
      case Frames.CALL_REQUEST -> {
        if (input.take(number)) {
          calls.serve(number, frame.payload());
        }
      }
      case Frames.CALLBACK_RESPONSE -> {
        if (input.take(number)) {
          client.onCallbackResponse(frame.payload());
        }
      }
      case Frames.HEARTBEAT -> output.control(Frames.HEARTBEAT_RESPONSE, number);
      case Frames.TERMINATE_SESSION -> {
        output.control(Frames.SESSION_TERMINATED);
        end("it ended its session without resigning");
      }
      default -> throw new MalformedMessageException("a message has type " + frame.type());
    }
  }

  /** The header of any message acknowledges, so this sends a message that means nothing else. */
  private void acknowledge() {
    input.onAcknowledgementSent();
    if (isRunning() && client.terms().resumesPromptly()) {
      output.control(Frames.HEARTBEAT_RESPONSE, input.lastTaken());
    }
  }

  private void limitInput() {
    // A session that is opening may be about to be admitted.
    if (state == State.OPENING || state == State.GONE) {
      return;
    }
    if (input.isTooMuchUnadmitted()) {
      dropLink("it sent too much before it was let in");
    } else {
      input.claimMemory();
    }
  }

  // Calls that wait for an answer from outside

  private void onCallAnswer(Input.CallAnswer answer) {
    Calls.Waiting join = calls.onAnswer(answer);
    if (join == null) {
      goOn();
    } else {
      depart(join);
    }
  }

  boolean awaitsFiles() {
    return calls.awaitsFiles();
  }

  void onFilesDone() {
    calls.onFilesDone();
    goOn();
  }

  /** Serves the messages that came while the session waited. */
  private void goOn() {
    if (client.isConnected() || !opened.needsPassword()) {
      input.admit(settings.messageBytes());
    }
    serveMessages();
  }

  /** A federation and all its sessions share one core, so that a call needs no lock. */
  private void depart(Calls.Waiting join) {
    leaveCore(
        new Output.Departed(
            key(),
            new SessionSnapshot(
                opened,
                link.peerHost(),
                link.isClosed(),
                client.terms(),
                client.seemsCpp(),
                input.depart(),
                output.depart(),
                join.sequenceNumber(),
                join.call())));
  }

  /** Takes up a session that has departed from another core, and completes its join. */
  void arrive(SessionSnapshot snapshot, FedExec fedExec) {
    state = State.OPEN;
    link.onNewLink(snapshot.peerHost());
    if (snapshot.linkClosed()) {
      link.onClosed();
    }
    input.restore(snapshot.incoming());
    output.restore(snapshot.outgoing());
    client.restore(snapshot.terms(), snapshot.seemsCpp());
    calls.join(snapshot.joinNumber(), snapshot.join(), fedExec);
    goOn();
  }

  // Full queues

  boolean isHeldUp() {
    return heldUpBy != null;
  }

  /**
   * Tells the host of any change in whose queue this session waits for. Returns whether it waits.
   */
  boolean reviewHold() {
    String receiver = isGone() ? null : client.awaitedReceiver();
    if (!Objects.equals(receiver, heldUpBy)) {
      heldUpBy = receiver;
      output.tellHost(new Output.HeldUp(key(), receiver));
    }
    return isHeldUp();
  }

  // Timers

  private void tick(long nowNanos, boolean listening) {
    client.tick();
    if (client.isConnected() && !client.mayResume()) {
      output.stopKeeping();
    }
    link.tick(nowNanos, listening);
    if (output.hasLostCallback()) {
      end("the executive ran out of memory for a message to it");
    } else if (!input.isAdmitted() && link.ageNanos() > settings.firstMessageNanos()) {
      output.warn(
          "closing the connection: it was not let in within "
              + Words.exactSeconds(settings.firstMessageNanos()),
          null);
      end("it was not let in");
    } else if (link.hasBeenClosedFor(closedNanos())) {
      end(
          "its connection closed, and it did not come back within "
              + Words.exactSeconds(closedNanos()));
    } else if (link.silentNanos() > settings.silentNanos()) {
      dismiss("it was silent for " + Words.exactSeconds(settings.silentNanos()));
    } else if (link.silentNanos() > 0) {
      freeMemory();
    } else if (!listening || input.hasUnacknowledged()) {
      // librti would otherwise take a link on which it only writes for one that is dead.
      acknowledge();
    }
  }

  private long closedNanos() {
    return client.terms().resumesPromptly() ? settings.closedNanos() : settings.closedOtherNanos();
  }

  private void freeMemory() {
    input.trim();
    output.trim();
    if (input.claimsMemory() && link.silentNanos() > settings.firstMessageNanos()) {
      dropLink("the rest of its large message has not come");
    }
  }

  // Losing a link, and resuming

  private void onLinkEvent(Input.LinkEvent event) {
    switch (event) {
      case CLOSED -> {
        onLinkLost();
        if (closedNanos() == 0) {
          end("its connection closed");
        }
        link.onClosed();
      }
      case BROKEN -> onLinkLost();
      case CONGESTED -> link.setCongested(true);
      case DRAINED -> link.setCongested(false);
    }
  }

  private void onLinkLost() {
    if (!client.mayResume()) {
      end("its connection closed");
    } else if (isRunning()) {
      input.discard();
    }
  }

  /** A client that is merely slow or unlucky resumes, and sends its message again. */
  private void dropLink(String reason) {
    output.warn("closing the connection of " + client.describe() + ": " + reason, null);
    output.tellHost(new Output.DropLink(key()));
    onLinkLost();
  }

  int resumeStatus(Output.ResumeWanted request) {
    if (!isRunning() || !client.mayResume() || !output.keepsAll()) {
      return Frames.STATUS_INVALID_SESSION;
    }
    boolean clientHasAll =
        request.oldestHeld() == Frames.NONE
            || !Frames.isBefore(input.lastTaken(), request.oldestHeld());
    return clientHasAll && output.canReplayAfter(request.lastReceived())
        ? Frames.STATUS_SUCCESS
        : Frames.STATUS_MESSAGES_MISSING;
  }

  void resume(int lastReceived, String peerHost) {
    link.onNewLink(peerHost);
    input.resume();
    output.resume(input.lastTaken(), lastReceived);
    output.note(client.describe() + " resumed");
  }

  // Ending

  private void dismiss(String reason) {
    tellLost("the executive gave the federate up: " + reason);
    end(reason);
  }

  private void tellLost(String reason) {
    if (client.isConnected()) {
      ConnectionLost.Builder lost = ConnectionLost.newBuilder().setFaultDescription(reason);
      output.callback(
          new Callback.Other(CallbackRequest.newBuilder().setConnectionLost(lost).build()));
    }
  }

  private void end(String reason) {
    if (state != State.GONE) {
      leaveCore(new Output.Ended(key()));
      input.discard();
      client.lose(reason);
    }
  }

  private void leaveCore(Output.ForSession lastOutput) {
    state = State.GONE;
    outbox.addAfterWrites(lastOutput);
  }
}
