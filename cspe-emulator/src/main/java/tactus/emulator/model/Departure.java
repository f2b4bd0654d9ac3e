package tactus.emulator.model;

/** An entity that has been announced. */
public interface Departure {
  /** Runs {@code gone} now, or else when the component that it goes to has admitted it. */
  void complete(Runnable gone);
}
