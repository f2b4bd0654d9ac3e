package tactus.handler.middleware;

import java.io.IOException;
import java.util.function.Consumer;
import tactus.emulator.transfer.Times;
import tactus.handler.definition.FederateDefinition;

/**
 * What a middleware needs for a run.
 *
 * @param lookahead what the federate promises the others; see {@link #checkLookahead}
 * @param rti the settings string for the RTI, such as {@code host:port}
 * @param links where the handlers are, for a middleware that links them directly
 * @param progress takes lines that tell the user what the federate waits for
 */
public record MiddlewareSettings(
    FederateDefinition federate,
    double lookahead,
    String rti,
    LinkAddresses links,
    Consumer<String> progress) {

  /**
   * The least lookahead above 0, as a share of the most that the model allows. Each cycle moves
   * time by about the lookahead, so a run with less would seem to hang.
   */
  private static final double LEAST_SHARE = 1e-4;

  /** The failure of a run whose times have grown so large that a lookahead adds nothing. */
  public static IOException stuckAt(double time) {
    return new IOException(
        "time cannot move past " + Times.format(time) + ": a federate's lookahead is too small");
  }

  /**
   * Checks a lookahead against the most that the model allows.
   *
   * @throws IllegalArgumentException with the reason, for the user
   */
  public static void checkLookahead(double lookahead, double most) {
    if (lookahead > most) {
      throw new IllegalArgumentException(
          ("lookahead %s is too large: an entity is announced only %s before it leaves, when the"
                  + " last machine starts on it, so a federate cannot promise more")
              .formatted(Times.format(lookahead), Times.format(most)));
    }
    if (lookahead != 0 && !(lookahead >= most * LEAST_SHARE)) {
      throw new IllegalArgumentException(
          "the lookahead is too small, as time would creep by that much each cycle; give 0, or %s to %s"
              .formatted(Times.format(most * LEAST_SHARE), Times.format(most)));
    }
  }
}
