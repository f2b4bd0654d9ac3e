package tactus.tools.predictor.federation;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import tactus.core.wire.Frames;

/**
 * One Federate Protocol message that the real engine or the real executive has written.
 *
 * @param type one of the types in {@link Frames}
 * @param networkBytes its size on the simulated network
 * @param costName the call or callback of the cost model that it is; null if it has no cost of its
 *     own, as a response has none
 * @param tag null unless it carries an update or an interaction
 */
record ProtocolMessage(
    ByteBuffer encoded,
    int type,
    double networkBytes,
    @Nullable String costName,
    @Nullable MessageTag tag) {
  /**
   * These only acknowledge what has come. They are rare, and are left off the simulated network.
   */
  boolean isHeartbeat() {
    return type == Frames.HEARTBEAT || type == Frames.HEARTBEAT_RESPONSE;
  }

  boolean isBestEffort() {
    return tag != null && tag.bestEffort();
  }
}
