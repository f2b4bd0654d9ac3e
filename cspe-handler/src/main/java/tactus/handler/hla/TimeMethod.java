package tactus.handler.hla;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import tactus.handler.emulator.Emulator;
import tactus.handler.middleware.Counts;

/** A way to keep an emulator's clock in step with its federation, for one run. */
interface TimeMethod extends AutoCloseable {
  /** Whether the federates are to seal their topology before they start. */
  default boolean seals() {
    return false;
  }

  /** Whether it works where some federates have a lookahead and others none. */
  default boolean mixesLookaheads() {
    return false;
  }

  /** Called once the federation is complete, before the run is timed. */
  default void prepare() throws RTIexception {}

  /** Starts the emulator, and drives it until the federation's run is over. */
  void drive(Federation federation, Emulator emulator)
      throws IOException, RTIexception, InterruptedException;

  /** What it has sent other than through the {@link Federation}. */
  default Counts counts() {
    return Counts.NONE;
  }

  @Override
  default void close() throws RTIexception {}
}
