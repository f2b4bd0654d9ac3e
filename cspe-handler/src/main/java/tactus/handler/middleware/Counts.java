package tactus.handler.middleware;

/**
 * Counts of the messages that a run needed.
 *
 * @param grants time advance grants received from the RTI
 * @param nullMessages null messages sent, one for each link
 * @param bytes the size of what handlers gave their middleware to carry: parameter and attribute
 *     values on HLA, lines on a direct link
 */
public record Counts(long grants, long nullMessages, long bytes) {
  public static final Counts NONE = new Counts(0, 0, 0);

  public Counts plus(Counts other) {
    return new Counts(
        grants + other.grants, nullMessages + other.nullMessages, bytes + other.bytes);
  }
}
