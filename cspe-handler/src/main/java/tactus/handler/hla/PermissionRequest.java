package tactus.handler.hla;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import tactus.handler.emulator.Emulator;

/**
 * Permission Request. The handler asks for the time of the emulator's next event, and is granted
 * that or the time of an earlier arrival.
 */
enum PermissionRequest implements TimeMethod {
  /** The emulator goes as far as the grant. */
  ALONE,
  /** The emulator goes on to the earliest time at which another entity may arrive. */
  WITH_EXTERNAL_CONTROL;

  @Override
  public boolean mixesLookaheads() {
    return true;
  }

  @Override
  public void drive(Federation federation, Emulator emulator)
      throws IOException, RTIexception, InterruptedException {
    EntityExchange exchange = federation.exchange();
    exchange.send(emulator.start());
    while (federation.advanceToNextEvent(emulator.nextEventTime())) {
      double until = exchange.time();
      if (this == WITH_EXTERNAL_CONTROL) {
        until = Math.max(until, federation.minNextEventTime());
      }
      exchange.send(emulator.advance(exchange.takeArrivals(), until));
    }
  }
}
