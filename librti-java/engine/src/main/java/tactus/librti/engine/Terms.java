package tactus.librti.engine;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.OptionalLong;
import tactus.core.fedpro.ExtensionSet;
import tactus.core.session.Timers;
import tactus.core.wire.Extensions;
import tactus.core.wire.Frames;

/**
 * What holds for a session, given what the executive agreed to at the connect.
 *
 * @param refusedNanos how long to try to resume while every attempt is refused, so that the network
 *     is not the cause
 * @param resumeNanos how long to try in any case
 * @param heartbeatNanos how often the executive is to hear from a federate that only listens
 */
record Terms(
    boolean fastPath,
    int maxMessageBytes,
    long refusedNanos,
    long resumeNanos,
    long heartbeatNanos) {
  private static final long LONGEST_HEARTBEAT_NANOS = SECONDS.toNanos(20);

  /** An executive that announces nothing is taken to have the default timers and limit. */
  static Terms of(ExtensionSet agreed, OptionalLong resumeTimeoutNanos) {
    boolean announced = Extensions.hasPromptResume(agreed);
    long silentNanos =
        announced ? MILLISECONDS.toNanos(agreed.getSilentMillis()) : Timers.DEFAULT.silentNanos();
    return new Terms(
        Extensions.hasFastPath(agreed),
        announced ? agreed.getMaxMessageBytes() : Frames.MAX_SIZE,
        announced ? MILLISECONDS.toNanos(agreed.getClosedMillis()) : Timers.DEFAULT.closedNanos(),
        resumeTimeoutNanos.orElse(silentNanos),
        Math.min(silentNanos / 4, LONGEST_HEARTBEAT_NANOS));
  }
}
