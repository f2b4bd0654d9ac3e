package tactus.core.session;

import tactus.core.fom.ModuleLimits;
import tactus.core.wire.Frames;

/**
 * What an executive takes from its clients.
 *
 * @param messageBytes the largest message
 * @param sessions open at once, those that await a resume included
 * @param inputBytes of all large messages that have arrived in part
 * @param historyBytes of one session's unacknowledged messages; past it a resume may be refused
 */
public record Limits(
    int messageBytes, int sessions, long inputBytes, long historyBytes, ModuleLimits modules) {
  public static final Limits DEFAULT =
      new Limits(Frames.MAX_SIZE, 4096, 1L << 30, 32 << 20, ModuleLimits.DEFAULT);
}
