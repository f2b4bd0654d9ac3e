package tactus.core.machine;

import org.jspecify.annotations.Nullable;
import tactus.core.status.Words;

/**
 * What a session's inputs have said of its link. Silence and closing are timed by the session's
 * ticks, from the first tick after they began.
 */
final class LinkState {
  private enum Status {
    /** Bytes have come since the last tick. */
    HEARD,
    SILENT,
    /** The peer has closed it since the last tick. */
    JUST_CLOSED,
    CLOSED
  }

  private Status status = Status.HEARD;
  private String peerHost;
  private boolean congested;
  private long unsentBytes;
  private @Nullable Long firstTickNanos;
  private long nowNanos;
  private long heardNanos;
  private long closedNanos;

  LinkState(String peerHost) {
    this.peerHost = peerHost;
  }

  String peerHost() {
    return peerHost;
  }

  boolean isCongested() {
    return congested;
  }

  void setCongested(boolean congested) {
    this.congested = congested;
  }

  long unsentBytes() {
    return unsentBytes;
  }

  void setUnsentBytes(long bytes) {
    unsentBytes = bytes;
  }

  boolean isClosed() {
    return status == Status.JUST_CLOSED || status == Status.CLOSED;
  }

  void onHeard() {
    if (status == Status.SILENT) {
      status = Status.HEARD;
    }
  }

  void onClosed() {
    status = Status.JUST_CLOSED;
  }

  void onNewLink(String newPeerHost) {
    peerHost = newPeerHost;
    congested = false;
    status = Status.HEARD;
  }

  /** If the host is not {@code listening}, silence means nothing. */
  void tick(long now, boolean listening) {
    nowNanos = now;
    if (status == Status.HEARD || status == Status.JUST_CLOSED || !listening) {
      heardNanos = now;
    }
    if (status == Status.JUST_CLOSED) {
      closedNanos = now;
    }
    if (firstTickNanos == null) {
      firstTickNanos = now;
    }
    status = isClosed() ? Status.CLOSED : Status.SILENT;
  }

  long ageNanos() {
    return firstTickNanos == null ? 0 : nowNanos - firstTickNanos;
  }

  long silentNanos() {
    return nowNanos - heardNanos;
  }

  boolean hasBeenClosedFor(long nanos) {
    return status == Status.CLOSED && nowNanos - closedNanos >= nanos;
  }

  /** Says what is wrong with the link, to follow "its connection"; null if nothing is. */
  @Nullable String trouble(long usualSilenceNanos) {
    if (isClosed()) {
      return "has been closed for "
          + Words.seconds(status == Status.CLOSED ? nowNanos - closedNanos : 0);
    }
    if (silentNanos() > usualSilenceNanos) {
      return "has been silent for " + Words.seconds(silentNanos()) + ": is its process paused?";
    }
    return congested ? "is not being read: is it evoking?" : null;
  }
}
