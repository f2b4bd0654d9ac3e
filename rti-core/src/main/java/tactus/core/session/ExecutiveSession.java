package tactus.core.session;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.boundary.Input;
import tactus.core.boundary.Output;
import tactus.core.boundary.SessionKey;
import tactus.core.execution.Directory;

/**
 * Joins one Federate Protocol session to its {@link Host}. What happens to the link becomes an
 * input of the core that holds the session, and that core's outputs become work for the host. The
 * rules of the session are all in the core.
 *
 * <p>It is made on the lobby's thread, and is then used on whichever thread its host has moved to.
 */
public final class ExecutiveSession {
  /** For a session that cannot be resumed. Clients send a heartbeat at least once a minute. */
  public static final long SILENCE_LIMIT_NANOS = 180_000_000_000L;

  private final Sessions sessions;
  private final Host host;
  private final long sessionId;
  private final SessionKey key;
  private final DirectoryAccess directory;
  private CoreRunner runner;

  /** The inputs that have come while it moves between two cores; null unless it is moving. */
  private @Nullable List<Input> delayed;

  private @Nullable String heldUpBy;
  private long inputMemoryBytes;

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
    key = sessions.directory().newSessionKey();
    directory = new DirectoryAccess(sessions.directory(), sessions.limits().modules(), host);
    runner = sessions.lobby();
    runner.attach(key, this);
    apply(
        new Input.Opened(
            now(), key, sessionId, host.peerHost(), host.needsPassword(), sessions.isTraced()));
  }

  /** Returns whether its client has given any password that is needed. */
  public boolean isAdmitted() {
    return runner.core().isAdmitted(key);
  }

  /** Names its federate, for the log. */
  public String describe() {
    return runner.core().describe(key);
  }

  /** Returns whether its client is this federate. */
  public boolean isFederate(Directory.Entry federation, String name, int handle) {
    return directory.entered() == federation && runner.core().isFederate(key, name, handle);
  }

  /** Returns the federate whose queue is too full for the host to read on from this one, if any. */
  public @Nullable String heldUpBy() {
    return heldUpBy;
  }

  // Inputs

  /** Takes bytes from the link, and serves the messages that they complete. */
  public void receive(ByteBuffer bytes) {
    // The caller may reuse the buffer, so an input that has to wait needs a copy.
    boolean waits = delayed != null || runner.isBusy();
    apply(
        new Input.Received(
            now(), key, waits ? ByteBuffer.allocate(bytes.remaining()).put(bytes).flip() : bytes));
  }

  /** Says how many bytes the transport holds that it cannot pass to {@link #receive} yet. */
  public void partlyReceived(long heldBytes) {
    apply(new Input.PartlyReceived(now(), key, heldBytes));
  }

  /**
   * Ends a session whose time is up, and lets its federation do what waits for the wall clock. To
   * be called a few times a second.
   *
   * @param nowNanos by the clock that is to time the client's absence
   * @param listening false while the host is not reading the link, when silence means nothing
   */
  public void tick(long nowNanos, boolean listening) {
    apply(new Input.Tick(now(), key, nowNanos, listening));
  }

  /** Says that the peer has closed the link, as happens when its process dies. */
  public void linkClosed() {
    linkChanged(Input.LinkEvent.CLOSED);
  }

  /** Says that the link has failed with no word from the peer, which may well be alive. */
  public void linkBroken() {
    linkChanged(Input.LinkEvent.BROKEN);
  }

  /** Says that so much waits for the peer that best-effort messages are to be dropped. */
  public void linkCongested() {
    linkChanged(Input.LinkEvent.CONGESTED);
  }

  /** Says that the link is congested no more. */
  public void linkDrained() {
    linkChanged(Input.LinkEvent.DRAINED);
  }

  /** Tells the federate that it is lost, and why, and resigns it so that the others go on. */
  public void dismiss(String reason) {
    apply(new Input.Dismissed(now(), key, reason));
  }

  /**
   * Tells the federate that the executive is stopping. It stays joined, so that no other is granted
   * more.
   */
  public void shutDown() {
    apply(new Input.Stopping(now(), key));
  }

  void countUnsent() {
    apply(new Input.UnsentCounted(now(), key, host.unsentBytes()));
  }

  private void linkChanged(Input.LinkEvent event) {
    apply(new Input.LinkChanged(now(), key, event));
  }

  private void apply(Input input) {
    if (delayed != null) {
      delayed.add(input);
    } else {
      runner.apply(input);
    }
  }

  private long now() {
    return sessions.directory().environment().nanoTime();
  }

  // Outputs

  void carryOut(Output.ForSession output) {
    if (output instanceof Output.Write write) {
      host.write(write.bytes());
    } else if (output instanceof Output.Note note) {
      host.note(note.event());
    } else if (output instanceof Output.Warning warning) {
      host.warn(warning.fault(), warning.cause());
    } else if (output instanceof Output.HeldUp hold) {
      setHeldUpBy(hold.receiver());
    } else if (output instanceof Output.InputMemory memory) {
      claimInputMemory(memory.bytes());
    } else if (output instanceof Output.OpenWanted) {
      apply(new Input.OpenAnswered(now(), key, sessions.add(sessionId, this)));
    } else if (output instanceof Output.CheckPassword check) {
      host.checkPassword(
          check.password(), right -> apply(new Input.PasswordChecked(now(), key, right)));
    } else if (output instanceof Output.FetchStatus) {
      host.fetchStatus(json -> apply(new Input.StatusFetched(now(), key, json)));
    } else if (output instanceof Output.AskDirectory ask) {
      apply(directory.answer(ask));
    } else if (output instanceof Output.LeftFederation) {
      directory.leave();
    } else if (output instanceof Output.Departed departed) {
      moveToFederation(departed);
    } else if (output instanceof Output.ResumeWanted request) {
      moveToResumed(request);
    } else if (output instanceof Output.LinkPassed passed) {
      runner.detach(key);
      host.giveLinkTo(runner.session(passed.resumed()).host);
    } else if (output instanceof Output.DropLink) {
      host.dropLink();
    } else if (output instanceof Output.Ended) {
      end();
    } else {
      throw new IllegalArgumentException("a host has no rule for " + output);
    }
  }

  private void setHeldUpBy(@Nullable String receiver) {
    boolean changed = (receiver == null) != (heldUpBy == null);
    heldUpBy = receiver;
    if (changed) {
      host.setHeldUp(receiver != null);
    }
  }

  private void claimInputMemory(long bytes) {
    long change = bytes - inputMemoryBytes;
    inputMemoryBytes = bytes;
    if (!sessions.changeInput(change)) {
      apply(new Input.InputMemoryRefused(now(), key));
    }
  }

  private void moveToFederation(Output.Departed departed) {
    Directory.Entry federation = requireNonNull(directory.entered());
    beginMove();
    host.moveTo(
        federation,
        () ->
            endMove(sessions.runnerOf(federation), new Input.Arrived(now(), departed.snapshot())));
  }

  private void moveToResumed(Output.ResumeWanted request) {
    ExecutiveSession resumed = sessions.find(request.sessionId());
    if (resumed == null) {
      apply(new Input.ResumeRequested(now(), request, host.peerHost(), null));
      return;
    }
    beginMove();
    host.moveBeside(
        resumed.host,
        () ->
            endMove(
                resumed.runner,
                new Input.ResumeRequested(now(), request, host.peerHost(), resumed.key)));
  }

  private void beginMove() {
    runner.detach(key);
    delayed = new ArrayList<>(runner.takeWaiting(key));
  }

  private void endMove(CoreRunner destination, Input arrival) {
    List<Input> inputs = requireNonNull(delayed);
    inputs.add(0, arrival);
    delayed = null;
    runner = destination;
    runner.attach(key, this);
    // One at a time, since any of them may set the session moving again.
    inputs.forEach(this::apply);
  }

  private void end() {
    runner.detach(key);
    sessions.remove(sessionId, this);
    directory.leave();
    host.close();
  }
}
