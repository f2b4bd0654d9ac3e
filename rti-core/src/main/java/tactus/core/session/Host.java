package tactus.core.session;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tactus.core.execution.Directory;
import tactus.core.wire.WireWriter;

/**
 * What an {@link ExecutiveSession} needs from whoever gives it a link and a thread. These methods
 * are called between the core's inputs, and may tell any session of the same thread what happens.
 */
public interface Host {
  /** Sends whole messages, or discards them if there is no link. It must not keep {@code bytes}. */
  void write(WireWriter bytes);

  /** Says that the session has ended: closes the link once all has been written. */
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

  /**
   * Says that the link is not to be read while a receiver's queue is full, or that it may be read
   * again. {@link ExecutiveSession#heldUpBy} names the receiver.
   */
  default void setHeldUp(boolean heldUp) {}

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
