package tactus.core.session;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tactus.core.execution.Directory;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.CallbackResponse;
import tactus.core.fedpro.ConnectionLost;
import tactus.core.fedpro.ExceptionData;
import tactus.core.fedpro.MulticastReport;
import tactus.core.trace.SessionTrace;
import tactus.core.wire.Callback;
import tactus.core.wire.Extensions;
import tactus.core.wire.FrameReader;
import tactus.core.wire.FrameWriter;
import tactus.core.wire.Frames;
import tactus.core.wire.History;
import tactus.core.wire.MalformedMessageException;
import tactus.core.wire.WireReader;
import tactus.core.wire.WireWriter;

/**
 * The executive's end of one Federate Protocol session: bytes in, bytes out. It keeps the session
 * rules, and leaves the meaning of calls to a {@link Client}. A session outlives its link: it goes
 * on making output, which its host clears unwritten, until the client resumes or its time is up.
 */
public final class ExecutiveSession {
  /** For a session that cannot be resumed. Clients send a heartbeat at least once a minute. */
  public static final long SILENCE_LIMIT_NANOS = 180_000_000_000L;

  /** What a stranger may send at once: ample for a connect, and too little to take memory. */
  private static final int STRANGER_BYTES = 64 << 10;

  private enum State {
    NEW,
    RUNNING,
    /** On its way to another thread, or waiting to hear whether a password is right. */
    SUSPENDED,
    ENDED
  }

  private final Sessions sessions;
  private final Host host;
  private final long sessionId;
  private final FrameReader input = new FrameReader(STRANGER_BYTES);
  private final FrameWriter output = new FrameWriter();
  private final History history;
  private final Absence absence = new Absence();
  private final Client client;
  private final Calls calls;
  private final @Nullable SessionTrace trace;
  private State state = State.NEW;
  private boolean admitted;
  private boolean resumed;
  private boolean outOfMemory;
  private int lastTaken = Frames.NONE;
  private int lastAcknowledged = Frames.NONE;
  private long unacknowledgedBytes;
  private int chargedBytes;

  /**
   * Makes a session that waits for its first message, and ends with its link.
   *
   * @param sessionId random, and not 0
   */
  public ExecutiveSession(Directory directory, Host host, long sessionId) {
    this(
        new Sessions(
            directory, new Timers(0, 0, SILENCE_LIMIT_NANOS, SILENCE_LIMIT_NANOS), Limits.DEFAULT),
        host,
        sessionId);
  }

  /** Makes a session that another of {@code sessions} may resume, and that may resume another. */
  public ExecutiveSession(Sessions sessions, Host host, long sessionId) {
    this.sessions = sessions;
    this.host = host;
    this.sessionId = sessionId;
    history = new History(sessions.limits().historyBytes());
    output.keepIn(history);
    client = new Client(sessions, host, absence, this::sendCallback);
    trace = sessions.newTrace(client::speaker);
    calls = new Calls(host, client, output, this::suspend, trace);
  }

  /** Returns what waits to be written to the link. The host clears it. */
  public WireWriter output() {
    return output;
  }

  /** Returns whether its client has given any password that is needed. */
  public boolean isAdmitted() {
    return admitted;
  }

  /** Names its federate, for the log. */
  public String describe() {
    return client.describe();
  }

  /** Returns whether its client is this federate. */
  public boolean isFederate(Directory.Entry federation, String name, int handle) {
    return client.isFederate(federation, name, handle);
  }

  /** Returns the federate whose queue is too full for the host to read on from this one, if any. */
  public @Nullable String heldUpBy() {
    return client.heldUpBy();
  }

  /** Takes bytes from the link, and serves the messages that they complete. */
  public void receive(ByteBuffer bytes) {
    absence.onHeard();
    if (state == State.ENDED) {
      return;
    }
    unacknowledgedBytes += bytes.remaining();
    input.append(bytes);
    serveInput();
    if (!admitted && input.held() > STRANGER_BYTES) {
      end("it sent too much before it was let in");
    } else if (state == State.RUNNING && input.excessBytes() != chargedBytes && !chargeInput()) {
      dropLink("the executive has no room for its large message just now");
    } else if (unacknowledgedBytes > Extensions.ACKNOWLEDGE_BYTES) {
      acknowledge();
    }
  }

  /**
   * Ends a session whose time is up, and moves its federation's wall clock on. To be called a few
   * times a second.
   *
   * @param listening false while the host is not reading the link, when silence means nothing
   */
  public void tick(long nowNanos, boolean listening) {
    if (state == State.ENDED) {
      return;
    }
    client.tick();
    if (client.isConnected() && !client.mayResume()) {
      output.keepIn(null);
    }
    absence.tick(nowNanos, listening);
    Timers timers = sessions.timers();
    if (outOfMemory) {
      end("the executive ran out of memory for a message to it");
    } else if (!admitted && absence.ageNanos() > timers.firstMessageNanos()) {
      host.warn(
          "closing the connection: it was not let in within "
              + Timers.format(timers.firstMessageNanos()),
          null);
      end("it was not let in");
    } else if (absence.hasBeenClosedFor(closedNanos())) {
      end("its connection closed, and it did not come back within " + Timers.format(closedNanos()));
    } else if (absence.silentNanos() > timers.silentNanos()) {
      dismiss("it was silent for " + Timers.format(timers.silentNanos()));
    } else if (absence.silentNanos() > 0) {
      freeMemory(absence.silentNanos() > timers.firstMessageNanos());
    } else if (!listening || unacknowledgedBytes > 0) {
      // librti would otherwise take a link on which it only writes for one that is dead.
      acknowledge();
    }
  }

  /** Says that the peer has closed the link, as happens when its process dies. */
  public void linkClosed() {
    linkBroken();
    if (closedNanos() == 0) {
      end("its connection closed");
    }
    absence.onClosed();
  }

  /** Says that the link has failed with no word from the peer, which may well be alive. */
  public void linkBroken() {
    if (!client.mayResume()) {
      end("its connection closed");
    } else if (state == State.RUNNING) {
      input.reset();
      chargeInput();
    }
  }

  /** Tells the federate that it is lost, and why, and frees the others of it. */
  public void dismiss(String reason) {
    tellLost("the executive gave the federate up: " + reason);
    end(reason);
  }

  /**
   * Tells the federate that the executive is stopping. It stays joined, so that no other is granted
   * more.
   */
  public void shutDown() {
    tellLost("the executive is stopping");
    state = State.ENDED;
    host.close();
  }

  private void tellLost(String reason) {
    if (state != State.ENDED && client.isConnected()) {
      ConnectionLost.Builder lost = ConnectionLost.newBuilder().setFaultDescription(reason);
      sendCallback(
          new Callback.Other(CallbackRequest.newBuilder().setConnectionLost(lost).build()));
    }
  }

  private long closedNanos() {
    return client.resumesPromptly()
        ? sessions.timers().closedNanos()
        : sessions.timers().closedOtherNanos();
  }

  private void serveInput() {
    try {
      int acknowledged = Frames.NONE;
      while ((state == State.NEW || state == State.RUNNING) && input.advance()) {
        acknowledged = input.lastReceived();
        if (state == State.NEW) {
          open(input);
        } else {
          serve(input);
        }
      }
      if (acknowledged != lastAcknowledged) {
        lastAcknowledged = acknowledged;
        history.acknowledge(acknowledged);
      }
    } catch (MalformedMessageException e) {
      host.warn("closing the connection: " + e.getMessage(), null);
      tellLost(String.valueOf(e.getMessage()));
      end("it broke the protocol");
    }
  }

  private void open(FrameReader frame) {
    if (frame.type() == Frames.RESUME_REQUEST) {
      seekEarlier(frame.sessionId(), frame.payload().rawInt(), frame.payload().rawInt());
    } else if (frame.type() != Frames.NEW_SESSION) {
      throw new MalformedMessageException("the first message has type " + frame.type());
    } else if (frame.payload().rawInt() != Frames.PROTOCOL_VERSION) {
      control(Frames.NEW_SESSION_STATUS, Frames.STATUS_UNSUPPORTED_VERSION);
      end("its protocol version is not " + Frames.PROTOCOL_VERSION);
    } else if (!sessions.add(sessionId, this)) {
      host.warn(
          "refusing a session: the limit of "
              + sessions.limits().sessions()
              + " connections is reached",
          null);
      control(Frames.NEW_SESSION_STATUS, Frames.STATUS_OUT_OF_RESOURCES);
      end("there is no room");
    } else {
      state = State.RUNNING;
      output.setSessionId(sessionId);
      control(Frames.NEW_SESSION_STATUS, Frames.STATUS_SUCCESS);
      admitIfAllowed();
    }
  }

  private void admitIfAllowed() {
    if (client.isConnected() || !host.needsPassword()) {
      admitted = true;
      input.setMaxSize(sessions.limits().messageBytes());
    }
  }

  private void seekEarlier(long id, int lastReceived, int oldestHeld) {
    output.setSessionId(id);
    ExecutiveSession earlier = sessions.find(id);
    if (earlier == null) {
      refuseResume(Frames.STATUS_INVALID_SESSION);
      return;
    }
    state = State.SUSPENDED;
    host.moveBeside(
        earlier.host,
        () -> {
          int status = earlier.resumeStatus(lastReceived, oldestHeld);
          if (status != Frames.STATUS_SUCCESS) {
            // The earlier session is left alone: this may be a stale request that has been
            // overtaken.
            refuseResume(status);
          } else if (state != State.ENDED) {
            state = State.ENDED;
            host.giveLinkTo(earlier.host);
            earlier.resume(lastReceived);
          }
        });
  }

  private void refuseResume(int status) {
    host.note(
        "refusing a resume: "
            + (status == Frames.STATUS_INVALID_SESSION
                ? "there is no such session"
                : "messages are missing"));
    control(Frames.RESUME_STATUS, status, Frames.NONE);
    end("it could not resume");
  }

  private int resumeStatus(int lastReceived, int oldestHeld) {
    if (state != State.RUNNING || !client.mayResume() || !output.keepsHistory() || outOfMemory) {
      return Frames.STATUS_INVALID_SESSION;
    }
    boolean clientHasAll = oldestHeld == Frames.NONE || !Frames.isBefore(lastTaken, oldestHeld);
    return clientHasAll && history.hasAllAfter(lastReceived)
        ? Frames.STATUS_SUCCESS
        : Frames.STATUS_MESSAGES_MISSING;
  }

  private void resume(int lastReceived) {
    resumed = true;
    absence.onResumed();
    input.reset();
    chargeInput();
    output.clear();
    output.control(Frames.RESUME_STATUS, Frames.STATUS_SUCCESS, lastTaken);
    output.replayAfter(lastReceived);
    host.note(client.describe() + " resumed");
    host.outputReady();
  }

  private void serve(FrameReader frame) {
    int number = frame.sequenceNumber();
    if (frame.sessionId() != sessionId || number < 0) {
      throw new MalformedMessageException("a message has a wrong session ID or sequence number");
    }
    switch (frame.type()) {
      case Frames.CALL_REQUEST -> {
        if (take(number)) {
          calls.serve(number, frame.payload());
        }
      }
      case Frames.CALLBACK_RESPONSE -> {
        if (take(number)) {
          noteAnswer(frame.payload());
        }
      }
      case Frames.HEARTBEAT -> control(Frames.HEARTBEAT_RESPONSE, number);
      case Frames.TERMINATE_SESSION -> {
        control(Frames.SESSION_TERMINATED);
        end("it ended its session without resigning");
      }
      default -> throw new MalformedMessageException("a message has type " + frame.type());
    }
  }

  /** Returns false for a message that was served before a resume, and has been sent again. */
  private boolean take(int number) {
    if (resumed && !Frames.isBefore(lastTaken, number)) {
      return false;
    }
    lastTaken = number;
    output.acknowledge(number);
    return true;
  }

  private void noteAnswer(WireReader response) {
    int number = response.rawInt();
    int field = response.hasMore() ? response.nextField() : 0;
    if (field == CallbackResponse.MULTICASTREPORT_FIELD_NUMBER) {
      client.onReport(response.nested().parse(MulticastReport.parser()));
      return;
    }
    client.answered(number);
    if (field == CallbackResponse.CALLBACKFAILED_FIELD_NUMBER) {
      ExceptionData failure = response.nested().parse(ExceptionData.parser());
      host.warn(
          "a callback failed: " + failure.getExceptionName() + ": " + failure.getDetails(), null);
    }
  }

  private Consumer<Runnable> suspend() {
    state = State.SUSPENDED;
    return rest -> {
      if (state != State.ENDED) {
        state = State.RUNNING;
        rest.run();
        admitIfAllowed();
        serveInput();
      }
    };
  }

  /** The header of any message acknowledges; this one is there for no other reason. */
  private void acknowledge() {
    unacknowledgedBytes = 0;
    if (state == State.RUNNING && client.resumesPromptly()) {
      control(Frames.HEARTBEAT_RESPONSE, lastTaken);
    }
  }

  private void freeMemory(boolean overdue) {
    input.trim();
    output.trim();
    chargeInput();
    if (overdue && chargedBytes > 0) {
      dropLink("the rest of its large message has not come");
    }
  }

  private boolean chargeInput() {
    int change = input.excessBytes() - chargedBytes;
    chargedBytes += change;
    return change == 0 || sessions.changeInput(change);
  }

  /** A client that is merely slow or unlucky resumes, and sends the message again. */
  private void dropLink(String reason) {
    host.warn("closing the connection of " + client.describe() + ": " + reason, null);
    host.dropLink();
    linkBroken();
  }

  private int sendCallback(Callback callback) {
    int start = output.size();
    int number = Frames.NONE;
    try {
      if (!outOfMemory) {
        if (trace != null) {
          trace.callback(callback);
        }
        number = output.begin(Frames.CALLBACK_REQUEST);
        callback.write(output);
        output.end();
      }
    } catch (OutOfMemoryError e) {
      // Its federation is in the middle of a call, so the federate can only be lost later.
      outOfMemory = true;
      output.truncate(start);
    }
    host.outputReady();
    return number;
  }

  private void control(int type, int... payload) {
    output.control(type, payload);
    host.outputReady();
  }

  private void end(String reason) {
    if (state != State.ENDED) {
      state = State.ENDED;
      sessions.remove(sessionId, this);
      input.reset();
      chargeInput();
      client.lose(reason);
      host.close();
    }
  }
}
