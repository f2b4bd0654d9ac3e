package tactus.core.wire;

import org.jspecify.annotations.Nullable;

/**
 * The time that a message carries.
 *
 * @param retraction present if and only if it was sent in timestamp order
 */
public record Stamp(long time, @Nullable Retraction retraction) {
  public boolean sentInTimestampOrder() {
    return retraction != null;
  }
}
