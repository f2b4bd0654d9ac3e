package tactus.emulator.model;

/**
 * A model that is written in Java. A model file names its class, and adds how and where to run it.
 */
public interface NetworkBuilder {
  /** Must give the same network each time, as every partition's process calls it. */
  Network build();
}
