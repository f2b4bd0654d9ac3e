package tactus.core.boundary;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import tactus.core.wire.WireWriter;

/**
 * Something that the core wants done. Outputs are handed over in order once the input that caused
 * them has been served, so nothing outside runs in the middle of a call.
 */
public sealed interface Output {
  /** A line for the log about a federation. It may quote a user's text. */
  record FederationLog(boolean warning, String text) implements Output {}

  /** An event for the trace, made of maps, lists, text, numbers and truth values. */
  record Traced(Map<String, Object> event) implements Output {}

  /** Work with a file of the core's federation. */
  record FileWork(FileRequest request) implements Output {}

  /** An output for whoever hosts one session. */
  sealed interface ForSession extends Output {
    SessionKey session();
  }

  /** Whole messages for the client. The core reuses {@code bytes} as soon as this is handled. */
  record Write(SessionKey session, WireWriter bytes) implements ForSession {}

  /** The session has ended. Its link is to be closed once all is written. */
  record Ended(SessionKey session) implements ForSession {}

  /** The link is to be closed at once. The session goes on, and needs no word of the closing. */
  record DropLink(SessionKey session) implements ForSession {}

  /**
   * The link is not to be read while a receiver's queue is full.
   *
   * @param receiver the name of that federate; null when reading may go on
   */
  record HeldUp(SessionKey session, @Nullable String receiver) implements ForSession {}

  /** Something about the session that an operator would want in the log. */
  record Note(SessionKey session, String event) implements ForSession {}

  /** A fault of the client's or, if there is a cause, of ours. */
  record Warning(SessionKey session, String fault, @Nullable Throwable cause)
      implements ForSession {}

  /** The client asks for a new session, which counts against the executive's limit. */
  record OpenWanted(SessionKey session, long sessionId) implements ForSession {}

  /**
   * The connection asks to resume another session, and has left this core. The host takes it to the
   * core that holds that session, as {@link Input.ResumeRequested}.
   *
   * @param lastReceived the number of the last message that the client has had
   * @param oldestHeld the client can send again what it sent after this number
   */
  record ResumeWanted(SessionKey session, long sessionId, int lastReceived, int oldestHeld)
      implements ForSession {}

  /** A resume has succeeded: this connection is to carry {@code resumed}, in place of its link. */
  record LinkPassed(SessionKey session, SessionKey resumed) implements ForSession {}

  /** The session's unfinished large message takes so much of the memory that all sessions share. */
  record InputMemory(SessionKey session, long bytes) implements ForSession {}

  /** A connect waits to hear whether its password, which may be missing, is right. */
  record CheckPassword(SessionKey session, @Nullable String password) implements ForSession {
    @Override
    public String toString() {
      return "CheckPassword[session=" + session + "]";
    }
  }

  /** A call waits for the status of the whole executive. */
  record FetchStatus(SessionKey session) implements ForSession {}

  /** A call waits for the directory of federations. */
  record AskDirectory(SessionKey session, DirectoryRequest request) implements ForSession {}

  /** The session has left this core for the federation that it was let into. */
  record Departed(SessionKey session, SessionSnapshot snapshot) implements ForSession {}

  /** The session's federate is no member any more, or failed to become one. */
  record LeftFederation(SessionKey session) implements ForSession {}
}
