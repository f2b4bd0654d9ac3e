package tactus.librti.link;

import java.io.IOException;

/** A connection was made, and was closed or reset before the executive had answered the connect. */
public final class LinkCutException extends IOException {
  LinkCutException(IOException cause) {
    super(cause.getMessage(), cause);
  }
}
