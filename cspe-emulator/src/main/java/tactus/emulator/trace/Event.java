package tactus.emulator.trace;

import java.util.Locale;

/** What can happen at a component. The statistics are made from these alone. */
public enum Event {
  /** A source has made an entity. */
  CREATE,
  ARRIVE,
  /** It has stopped waiting; the row has how long it waited. */
  START,

  /** It has gone on; the row has how long it was at the component. */
  LEAVE,
  /** There was no room for it, or no stock. */
  REFUSE,
  /** It has left the model; the row has its time in the system. */
  EXIT,
  FAIL,
  /** The row has how long the server was down. */
  REPAIRED,
  /** The component's own state has changed, as when a gate opens. */
  CHANGE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
