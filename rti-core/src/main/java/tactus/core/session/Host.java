package tactus.core.session;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tactus.core.execution.Directory;

/** What an {@link ExecutiveSession} needs from whoever gives it a link and a thread. */
public interface Host {
  /** Says that {@link ExecutiveSession#output} has something new. It may be written later. */
  void outputReady();

  /** Says that the session has ended: closes the link once the output has been written. */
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

  /** Returns whether so much waits for the peer that best-effort messages are to be dropped. */
  default boolean isCongested() {
    return false;
  }

  /** As {@link #moveTo}, to the thread of another session's host, when that one is not moving. */
  default void moveBeside(Host other, Runnable then) {
    then.run();
  }

  /** Makes this host's link that of another on the same thread, in place of any that it has. */
  default void giveLinkTo(Host other) {
    throw new UnsupportedOperationException(
        "this host shares its sessions, but cannot pass on a link");
  }

  /** Closes the link at once, but not the session, and tells the session nothing of it. */
  default void dropLink() {
    close();
  }

  /** Returns how many bytes wait for the peer. */
  default long unsentBytes() {
    return 0;
  }

  /**
   * Tells {@code then} later, on the session's thread, the executive's status as JSON; null if it
   * cannot be had.
   */
  default void fetchStatus(Consumer<@Nullable String> then) {
    then.accept(null);
  }

  default boolean needsPassword() {
    return false;
  }

  /**
   * Tells {@code then} later, on the session's thread, whether a password is right. It may be
   * missing.
   */
  default void checkPassword(@Nullable String password, Consumer<Boolean> then) {
    then.accept(!needsPassword());
  }
}
