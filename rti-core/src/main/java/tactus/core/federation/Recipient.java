package tactus.core.federation;

import org.jspecify.annotations.Nullable;
import tactus.core.wire.Callback;
import tactus.core.wire.Edition;

/**
 * Where a joined federate's callbacks go. Its answers must follow from the inputs so far, and not
 * from a look at a socket or a clock.
 */
public interface Recipient {
  Edition edition();

  /** Returns whether the client mirrors its state, and so needs to be told a little more. */
  boolean hasFastPath();

  /** Sends a callback. It must not call back into the federation. */
  void send(Callback callback);

  /** Returns whether the client follows a multicast plan. */
  default boolean canMulticast() {
    return false;
  }

  /** Returns whether so much waits for it that best-effort messages are to be dropped. */
  default boolean isCongested() {
    return false;
  }

  /** Says what is wrong with its link, to follow "its connection"; null if nothing is. */
  default @Nullable String linkTrouble() {
    return null;
  }

  /** Returns how many bytes of callbacks its link has not taken yet. */
  default long unsentBytes() {
    return 0;
  }

  /** Says that a restore has made the client this federate, in place of the one it was. */
  void become(Federate restored);

  /** Returns the computer that the client runs on. */
  String host();

  /** Says that the federate has been resigned on its behalf. */
  void dismiss(String reason);
}
