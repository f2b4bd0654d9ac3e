package tactus.core.machine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tactus.core.boundary.Input;
import tactus.core.boundary.Output;
import tactus.core.boundary.SessionKey;
import tactus.core.execution.FedExec;
import tactus.core.status.FederationStatus;
import tactus.core.wire.Frames;

/**
 * One federation with its sessions, or the lobby with the sessions that have not joined any yet.
 * {@link #apply} is the only way to change it, so its outputs follow from how it was made and from
 * its inputs. One thread at a time may use it.
 *
 * <p>A session that resigns stays with its federation's core until it joins again.
 */
public final class ExecutiveCore {
  private final SessionSettings settings;
  private final @Nullable FedExec fedExec;
  private final Outbox outbox;
  private final Map<SessionKey, Session> sessions = new LinkedHashMap<>();

  /** The sessions that are not read because a receiver's queue is full. */
  private final List<Session> heldUp = new ArrayList<>();

  private @Nullable FederationStatus status;

  /**
   * Makes a core with no sessions.
   *
   * @param fedExec a federation that has had no call yet, or null for the lobby
   * @param outputs must not apply an input itself, but leave it until {@link #apply} has returned
   */
  public ExecutiveCore(
      SessionSettings settings, @Nullable FedExec fedExec, Consumer<Output> outputs) {
    this.settings = settings;
    this.fedExec = fedExec;
    outbox = new Outbox(fedExec == null ? new ArrayDeque<>() : fedExec.outputs(), outputs);
  }

  /** Serves an input, and then hands over all the outputs that it has caused. */
  public void apply(Input input) {
    try {
      if (fedExec != null) {
        fedExec.advanceClockTo(input.nanos());
      }
      serve(input);
      if (!heldUp.isEmpty()) {
        heldUp.removeIf(session -> !session.reviewHold());
      }
    } finally {
      outbox.flush();
    }
  }

  /** Returns what the latest {@link Input.StatusWanted} found. */
  public FederationStatus status() {
    return requireNonNull(status, "no status has been asked for");
  }

  /** Names a session's federate, for the log. */
  public String describe(SessionKey key) {
    Session session = sessions.get(key);
    return session == null ? Client.NOT_JOINED : session.client().describe();
  }

  /** Returns whether a session's client is this federate. */
  public boolean isFederate(SessionKey key, String name, int handle) {
    Session session = sessions.get(key);
    return session != null && session.client().isFederate(name, handle);
  }

  /** Returns whether a session's client has given any password that is needed. */
  public boolean isAdmitted(SessionKey key) {
    Session session = sessions.get(key);
    return session != null && session.isAdmitted();
  }

  private void serve(Input input) {
    if (input instanceof Input.ForSession event) {
      Session session = sessions.get(event.session());
      if (session != null) {
        session.apply(event);
        review(session);
      }
    } else if (input instanceof Input.Opened opened) {
      add(opened);
    } else if (input instanceof Input.Arrived arrived) {
      Session session = add(arrived.snapshot().opened());
      session.arrive(arrived.snapshot(), federation());
      review(session);
    } else if (input instanceof Input.ResumeRequested resume) {
      resume(resume);
    } else if (input instanceof Input.StatusWanted) {
      status = federation().status();
    } else {
      onFileOutcome((Input.FileOutcome) input);
    }
  }

  private FedExec federation() {
    return requireNonNull(fedExec, "the lobby was given a federation's input");
  }

  private Session add(Input.Opened opened) {
    Session session = new Session(opened, settings, outbox);
    sessions.put(opened.session(), session);
    return session;
  }

  /** Forgets a session that has gone, and holds up one that has just filled a receiver's queue. */
  private void review(Session session) {
    if (session.isGone()) {
      sessions.remove(session.key());
    } else if (!session.isHeldUp() && session.reviewHold()) {
      heldUp.add(session);
    }
  }

  private void resume(Input.ResumeRequested resume) {
    Output.ResumeWanted request = resume.request();
    Session resumed = sessions.get(resume.resumed());
    int status = resumed == null ? Frames.STATUS_INVALID_SESSION : resumed.resumeStatus(request);
    if (resumed != null && status == Frames.STATUS_SUCCESS) {
      outbox.add(new Output.LinkPassed(request.session(), resumed.key()));
      resumed.resume(request.lastReceived(), resume.peerHost());
    } else {
      // The session is left alone: a later request may already have resumed it.
      refuseResume(request, status);
    }
  }

  private void refuseResume(Output.ResumeWanted request, int status) {
    SessionOutput output = new SessionOutput(request.session(), outbox, 0, null);
    output.note(
        "refusing a resume: "
            + (status == Frames.STATUS_INVALID_SESSION
                ? "there is no such session"
                : "messages are missing"));
    output.setSessionId(request.sessionId());
    output.control(Frames.RESUME_STATUS, status, Frames.NONE);
    outbox.addAfterWrites(new Output.Ended(request.session()));
  }

  private void onFileOutcome(Input.FileOutcome outcome) {
    federation().onFileOutcome(outcome);
    for (Session session : sessions.values().stream().filter(Session::awaitsFiles).toList()) {
      if (!federation().awaitsFiles()) {
        session.onFilesDone();
        review(session);
      }
    }
  }
}
