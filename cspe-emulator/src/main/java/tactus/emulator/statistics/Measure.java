package tactus.emulator.statistics;

import java.util.Locale;

/** What is measured at a component, after the warm-up. */
public enum Measure {
  /** Entities made, passed on or ended, per unit of time. */
  THROUGHPUT,
  /** The share of its servers that hold an entity, also while blocked or broken. */
  UTILISATION,
  BUSY,
  QUEUE_LENGTH,
  WAITING_TIME,
  TIME_AT_COMPONENT,
  TIME_IN_SYSTEM,
  /** The share of the entities that came and were refused. */
  REFUSED,
  /** Per unit of time. */
  FAILURES,
  DOWN_TIME;

  /**
   * One figure of a model.
   *
   * @param type the class of entity; empty for all together
   */
  public record Key(String component, Measure measure, String type) {}

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
