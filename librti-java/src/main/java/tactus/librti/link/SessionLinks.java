package tactus.librti.link;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import tactus.librti.engine.FederateSession;
import tactus.librti.engine.SessionState;

/** Moves bytes between a session and its links, and closes each link when its time has come. */
final class SessionLinks {
  private final FederateSession session;
  private final LongSupplier clock;
  private Link link;

  /** The link that a resume is to replace. It stays open until that has succeeded. */
  private @Nullable Link replaced;

  private @Nullable IOException lastFailure;

  SessionLinks(FederateSession session, Link first, LongSupplier clock) {
    this.session = session;
    this.link = first;
    this.clock = clock;
  }

  Link latest() {
    return link;
  }

  @Nullable IOException lastFailure() {
    return lastFailure;
  }

  /** Gives the session what has arrived, and returns whether that was anything. */
  boolean read() {
    if (!session.state().usesLink()) {
      return false;
    }
    try {
      ByteBuffer bytes = link.read();
      if (bytes == null) {
        return false;
      }
      session.onBytes(bytes, clock.getAsLong());
      closeUnused();
    } catch (IOException e) {
      onFailed(link, e);
    }
    return true;
  }

  /** Writes as much of the session's output as the link takes. */
  void write() {
    try {
      for (ByteBuffer bytes = session.output(); bytes != null; bytes = session.output()) {
        int count = link.write(bytes);
        session.onWritten(count, clock.getAsLong());
        if (count == 0) {
          return;
        }
      }
    } catch (IOException e) {
      onFailed(link, e);
    }
  }

  void onFailed(Link failed, IOException cause) {
    if (failed == link) {
      lastFailure = cause;
      session.onLinkFailed(reasonOf(cause), clock.getAsLong());
      closeUnused();
    }
  }

  void onDialled(Link fresh) {
    if (session.onDialled(clock.getAsLong())) {
      replaced = replaced == null ? link : replaced;
      link = fresh;
    } else {
      fresh.close();
    }
  }

  void onDialFailed(IOException cause) {
    session.onDialFailed(Dialer.classify(cause), reasonOf(cause), clock.getAsLong());
  }

  /** To be called whenever the session's state may have changed. */
  void closeUnused() {
    SessionState state = session.state();
    if (state == SessionState.ENDED || (state == SessionState.UNLINKED && replaced != null)) {
      link.close();
    }
    if (replaced != null && (state == SessionState.LINKED || state == SessionState.ENDED)) {
      replaced.close();
      replaced = null;
    }
  }

  private static String reasonOf(IOException cause) {
    return Objects.requireNonNullElse(cause.getMessage(), "the connection is closed");
  }
}
