package tactus.librti.link;

import java.io.IOException;
import java.util.List;

/** None of a host's addresses took a TCP connection. */
public final class NoConnectionException extends IOException {
  private final boolean refused;
  private final boolean loopback;

  /** Takes each address that was tried, with what came of it. */
  NoConnectionException(List<String> attempts, boolean refused, boolean loopback) {
    super(String.join(" and ", attempts));
    this.refused = refused;
    this.loopback = loopback;
  }

  /** Returns whether the host itself said that nothing listens. */
  boolean wasRefused() {
    return refused;
  }

  /** Returns whether the host is this one. */
  public boolean isLoopback() {
    return loopback;
  }
}
