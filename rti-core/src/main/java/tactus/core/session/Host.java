package tactus.core.session;

import org.jspecify.annotations.Nullable;
import tactus.core.execution.Directory;

/** What an {@link ExecutiveSession} needs from whoever gives it a link and a thread. */
public interface Host {
  /** Says that {@link ExecutiveSession#output} has something new. It may be written later. */
  void outputReady();

  /** Closes the link once the output has been written. */
  void close();

  /** Returns the computer at the other end of the link; empty if the link has no such thing. */
  default String peerHost() {
    return "";
  }

  /**
   * Moves the session to the thread that owns a federation, and runs {@code then} there, exactly
   * once, and before any word of the link's closing.
   */
  void moveTo(Directory.Entry federation, Runnable then);

  /** Reports something that an operator would want in the log. It may quote a user's text. */
  void note(String event);

  /** Reports a fault of the peer's or, if there is a cause, of ours. */
  void warn(String fault, @Nullable Throwable cause);
}
