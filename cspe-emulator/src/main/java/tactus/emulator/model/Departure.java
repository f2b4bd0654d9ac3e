package tactus.emulator.model;

/** An entity that has been announced. */
public interface Departure {
  /**
   * Runs {@code gone} once the entity has left: at once, unless its receiver blocks, and otherwise
   * when the receiver has admitted it.
   */
  void complete(Runnable gone);
}
