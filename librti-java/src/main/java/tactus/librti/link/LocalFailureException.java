package tactus.librti.link;

import java.io.IOException;

/** A connect failed for a cause on this side, such as a file that the settings name. */
public final class LocalFailureException extends IOException {
  LocalFailureException(String message, Throwable cause) {
    super(message, cause);
  }
}
