package tactus.core.boundary;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ExceptionName;
import tactus.core.fedpro.CallbackRequest;

/**
 * Something that has happened outside the core. The same inputs in the same order give the same
 * outputs, in any JVM.
 */
public sealed interface Input {
  /** Returns when it happened, by the executive's steady clock. The core has no other clock. */
  long nanos();

  /**
   * A connection has been accepted.
   *
   * @param sessionId a random number other than 0, which becomes the ID if it opens a new session
   * @param traced whether its calls and callbacks are to come out as {@link Output.Traced}
   */
  record Opened(
      long nanos,
      SessionKey session,
      long sessionId,
      String peerHost,
      boolean needsPassword,
      boolean traced)
      implements Input {}

  /** A session that {@link Output.Departed} from another core has come to join this federation. */
  record Arrived(long nanos, SessionSnapshot snapshot) implements Input {}

  /**
   * A new connection asks to carry a session on.
   *
   * @param resumed the session that has the ID it gave, or null if none has
   */
  record ResumeRequested(
      long nanos, Output.ResumeWanted request, String peerHost, @Nullable SessionKey resumed)
      implements Input {}

  /**
   * Someone asks for the federation's status. This is an input because working a status out tidies
   * queues and caches, and so might change when a later limit is reached.
   */
  record StatusWanted(long nanos) implements Input {}

  /** An input for a session that the core holds. It is ignored if the session has gone. */
  sealed interface ForSession extends Input {
    SessionKey session();
  }

  /** Bytes have come from the client. Applying this consumes them, and keeps no reference. */
  record Received(long nanos, SessionKey session, ByteBuffer bytes) implements ForSession {}

  /**
   * The transport holds bytes that it cannot hand over yet, such as part of a WebSocket frame.
   *
   * @param heldBytes how many in all; 0 once it has handed them over
   */
  record PartlyReceived(long nanos, SessionKey session, long heldBytes) implements ForSession {}

  /** The state of the session's link has changed. */
  record LinkChanged(long nanos, SessionKey session, LinkEvent event) implements ForSession {}

  /** What can happen to a link. */
  enum LinkEvent {
    /** The peer has closed it, as happens when its process dies. */
    CLOSED,
    /** It has failed with no word from the peer, which may well be alive. */
    BROKEN,
    /** So much waits to be sent that best-effort messages are to be dropped. */
    CONGESTED,
    /** It is congested no more. */
    DRAINED
  }

  /** The host has counted the bytes that wait for the client, because a status is wanted. */
  record UnsentCounted(long nanos, SessionKey session, long unsentBytes) implements ForSession {}

  /**
   * Time has passed. Each session gets a few of these in a second.
   *
   * @param sessionNanos the clock that times the client's absence. It leaves out the time for which
   *     the executive itself was held up.
   * @param listening false while the host is not reading the link, when silence means nothing
   */
  record Tick(long nanos, SessionKey session, long sessionNanos, boolean listening)
      implements ForSession {}

  /** The host or an operator gives the federate up. */
  record Dismissed(long nanos, SessionKey session, String reason) implements ForSession {}

  /** The executive is stopping. */
  record Stopping(long nanos, SessionKey session) implements ForSession {}

  /** The executive cannot spare what the session asked for in {@link Output.InputMemory}. */
  record InputMemoryRefused(long nanos, SessionKey session) implements ForSession {}

  /**
   * Answers {@link Output.OpenWanted}.
   *
   * @param refusal why there is no room, for the log; null if the session may open
   */
  record OpenAnswered(long nanos, SessionKey session, @Nullable String refusal)
      implements ForSession {}

  /** The answer for which a call of the session waits. */
  sealed interface CallAnswer extends ForSession {}

  /** Answers {@link Output.CheckPassword}. */
  record PasswordChecked(long nanos, SessionKey session, boolean right) implements CallAnswer {}

  /**
   * Answers {@link Output.FetchStatus}.
   *
   * @param json null if the status could not be had
   */
  record StatusFetched(long nanos, SessionKey session, @Nullable String json)
      implements CallAnswer {}

  /**
   * A {@link DirectoryRequest} has succeeded.
   *
   * @param report the list that it asked for, if it asked for one
   */
  record DirectoryAnswered(long nanos, SessionKey session, @Nullable CallbackRequest report)
      implements CallAnswer {}

  /** A {@link DirectoryRequest} has been refused. */
  record DirectoryRefused(long nanos, SessionKey session, ExceptionName exception, String details)
      implements CallAnswer {}

  /** The outcome of a {@link FileRequest}. Each {@code failure} is null if there was none. */
  sealed interface FileOutcome extends Input {}

  /** Answers {@link FileRequest.WriteSave}. */
  record SaveWritten(long nanos, int ticket, @Nullable String failure) implements FileOutcome {}

  /**
   * Answers {@link FileRequest.ReadSave}.
   *
   * @param contents null if there is no such save, or it could not be read
   * @param multicastToken a random number, by which the restored federation tells its datagrams
   *     from older ones
   */
  @SuppressWarnings("ArrayRecordComponent") // A save may be too large to copy.
  record SaveRead(
      long nanos,
      int ticket,
      byte @Nullable [] contents,
      @Nullable String failure,
      long multicastToken)
      implements FileOutcome {}

  /** Answers {@link FileRequest.WriteReport}. */
  record ReportWritten(long nanos, String federate, @Nullable String failure)
      implements FileOutcome {}

  /** Answers {@link FileRequest.NameReportFile}. */
  record ReportFileNamed(long nanos, String federate, String file) implements FileOutcome {}
}
