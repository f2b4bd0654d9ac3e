package tactus.core.status;

import org.jspecify.annotations.Nullable;

/**
 * One federate at one moment. Times are numbers of the federation's kind.
 *
 * @param trouble what is wrong with its link, if anything is
 * @param lookahead null unless it regulates; so is {@code bound}, the least that it may still send
 * @param galt null if nothing bounds it
 * @param seconds since it last asked for time or was granted it
 */
public record FederateStatus(
    String name,
    int handle,
    String type,
    String host,
    @Nullable String trouble,
    boolean regulating,
    boolean constrained,
    Number time,
    @Nullable Number lookahead,
    @Nullable Number bound,
    @Nullable Number galt,
    @Nullable Request request,
    double seconds,
    Queues queues,
    Counts counts,
    Rates rates) {
  /** An advance that has not been granted, by the standard's name of its service. */
  public record Request(String service, Number time) {}

  /**
   * What the executive holds for it.
   *
   * @param bytes of the messages in both queues
   * @param unsentBytes of callbacks that its link has not taken
   */
  public record Queues(int timestampOrder, int receiveOrder, long bytes, long unsentBytes) {}

  /** Messages are updates and interactions. Those that are dropped were best-effort. */
  public record Counts(long sent, long received, long grants, long dropped) {}

  /** Per second, over about the last one. */
  public record Rates(double sent, double received, double grants) {}
}
